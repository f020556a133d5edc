// The beams that the benchmark designs.
const fs = require("node:fs");
const path = require("node:path");

function rectangle(rows) {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: width }, (_, i) => row[i] ?? ""));
}

function threeSpans() {
  const text = fs.readFileSync(path.join(__dirname, "../../assets/examples/three-span.csv"), "utf8");
  const lines = text.trim().split(/\r?\n/);
  return rectangle(lines.map((line) => line.split(",").map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell))));
}

/** Unequal spans on columns, with 20 % redistribution at every support and the default ranges of bar sizes. */
function longBeam(spans) {
  return rectangle([
    ["f'c", 4000],
    ["fy", 60_000],
    ["Cover", 1.5],
    ["Spans"],
    ["Span", "Length", "b", "h"],
    ...Array.from({ length: spans }, (_, i) => [i + 1, 20 + ((7 * i) % 9), 14, 24]),
    ["Supports"],
    ["Support", "Type", "c1", "c2", "Below", "Redistribute left", "Redistribute right"],
    ...Array.from({ length: spans + 1 }, (_, i) => [i + 1, "Column", 18, 18, 12, 20, 20]),
    ["Loads"],
    ["Case", "Span", "Type", "Value"],
    ["D", "All", "Uniform", 1.2],
    ["L", "All", "Uniform", 1],
  ]);
}

let serial = 0;

/** Gives the range with a live load that no earlier call has had. Its last row is that load. */
function varying(range) {
  const live = range.at(-1);
  const value = live[3];
  return () => {
    live[3] = value * (1 + 1e-7 * ++serial);
    return range;
  };
}

/** Designs a beam in full, and makes sure that it passes. */
function design(functions, range) {
  if (functions.RCBEAM_SUMMARY(range)[1][7] !== "OK") throw new Error("The beam fails, so the figure means nothing.");
}

module.exports = { design, longBeam, threeSpans, varying };
