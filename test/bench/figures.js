// Arithmetic on the benchmark's figures.
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Each figure of `first` over the same figure of `second`. */
const ratio = (first, second) => Object.fromEntries(Object.keys(first).map((key) => [key, first[key] / second[key]]));

module.exports = { median, ratio };
