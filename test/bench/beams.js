// Whole beams. Every call gets another live load, so the cache never answers unless a row is about the cache.
const { ratio } = require("./figures");
const { design, longBeam, threeSpans, varying } = require("./ranges");

/** The time for each of `count` designs, after `before` that are not timed. */
const designing =
  (range, count, before = 0) =>
  ({ load, time }) => {
    const [functions, next] = [load(), varying(range)];
    const designs = (total) => {
      for (let i = 0; i < total; i++) design(functions, next());
    };
    designs(before);
    return time(() => designs(count), count);
  };

function firstBeam({ load, time }) {
  const range = threeSpans();
  return time(() => design(load(), range));
}

async function sizeSearch({ load, time }) {
  const [functions, range] = [load(), threeSpans()];
  const counting = (count, from) => [Array.from({ length: count }, (_, i) => from + i)];
  let table;
  const times = await time(
    async () => (table = await functions.RCBEAM_SIZE(range, counting(10, 10), counting(20, 12))),
  );
  if (table.length !== 201 || !table[1].includes("OK")) throw new Error("No size passes, so the time means nothing.");
  return times;
}

function furtherTable({ load, time }) {
  const [functions, range] = [load(), threeSpans()];
  design(functions, range);
  return time(() => functions.RCBEAM_FLEXURE(range));
}

function withSetting(range, label, value) {
  return [range[0].map((_, column) => [label, value][column] ?? ""), ...range];
}

const WORK = {
  "A first three-span beam, loading included": firstBeam,
  "The next 200, each": designing(threeSpans(), 200, 1),
  "A first beam of 20 spans": designing(longBeam(20), 1),
  "SIZE, 200 sizes, three spans": sizeSearch,
  "A further table (FLEXURE) of the three spans": furtherTable,
  practical: designing(withSetting(threeSpans(), "Detailing", "Practical"), 200, 1),
  "one of 100": designing(longBeam(100), 1),
  "one of 10": designing(longBeam(10), 1),
  // Compiling hides how the time of a first beam grows. With as many spans in all, both sides pay alike for it.
  "ten of 100": designing(longBeam(100), 10),
  "a hundred of 10": designing(longBeam(10), 100),
};

const GROWTH = { unit: "×", atMost: 15, figures: ratio };

const ROWS = [
  { name: "A first three-span beam, loading included", unit: "ms", timesOther: 1.5, quick: true },
  { name: "The next 200, each", unit: "ms", timesOther: 1.5, quick: true },
  { name: "A first beam of 20 spans", unit: "ms", timesOther: 1.5, quick: true },
  { name: "SIZE, 200 sizes, three spans", unit: "ms", timesOther: 1, quick: true },
  { name: "100 spans against 10, a first beam", ...GROWTH, work: ["one of 100", "one of 10"], quick: true },
  { name: "100 spans against 10, over 1,000 spans of each", ...GROWTH, work: ["ten of 100", "a hundred of 10"] },
  {
    name: "Practical against least steel, the next 200",
    unit: "×",
    atMost: 3,
    figures: ratio,
    work: ["practical", "The next 200, each"],
    quick: true,
  },
  { name: "A further table (FLEXURE) of the three spans", unit: "ms" },
];

module.exports = { ROWS, WORK };
