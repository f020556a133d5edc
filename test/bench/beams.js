// Whole beams. Every call gets another live load, so the cache never answers unless a row is about the cache.
const fs = require("node:fs");
const path = require("node:path");
const v8 = require("node:v8");
const vm = require("node:vm");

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

v8.setFlagsFromString("--expose-gc");
const collect = vm.runInNewContext("gc");

/** MB in use, once the garbage is gone. */
function heap() {
  collect();
  return process.memoryUsage().heapUsed / 1e6;
}

const both = (value) => ({ wall: value, cpu: value });

module.exports = ({ functions, time }) => {
  function design(range) {
    if (functions.RCBEAM_SUMMARY(range)[1][7] !== "OK") throw new Error("The beam fails, so the time means nothing.");
  }

  /** Per call, timed in batches so that the collector's share is counted. */
  async function perCall(calls, run) {
    const { wall, cpu } = await time(() => {
      for (let i = 0; i < calls; i++) run();
    });
    return { wall: wall / calls, cpu: cpu / calls };
  }

  function timeDesign(range, calls) {
    const next = varying(range);
    return perCall(calls, () => design(next()));
  }

  /** What the cache holds for one design: a beam of one span is designed until it has pushed the rest out. */
  function memoryOf(spans) {
    const [small, next] = [varying(longBeam(1)), varying(longBeam(spans))];
    for (let i = 0; i < 200; i++) design(small());
    const before = heap();
    for (let i = 0; i < 8; i++) design(next());
    return (heap() - before) / 8;
  }

  const counting = (count, from) => [Array.from({ length: count }, (_, i) => from + i)];
  return [
    {
      name: "Full design, the three-span example",
      unit: "ms",
      target: 0.7,
      measure: () => timeDesign(threeSpans(), 2000),
    },
    { name: "Full design, 20 spans", unit: "ms", target: 5, measure: () => timeDesign(longBeam(20), 100) },
    {
      name: "100 spans against 10, time",
      unit: "×",
      target: 15,
      async measure() {
        const [few, many] = [await timeDesign(longBeam(10), 200), await timeDesign(longBeam(100), 20)];
        return { wall: many.wall / few.wall, cpu: many.cpu / few.cpu };
      },
    },
    { name: "100 spans against 10, memory", unit: "×", target: 15, measure: () => both(memoryOf(100) / memoryOf(10)) },
    {
      name: "A further table (FLEXURE) of the three spans",
      unit: "ms",
      target: 0.1,
      measure() {
        const range = threeSpans();
        return perCall(2000, () => functions.RCBEAM_FLEXURE(range));
      },
    },
    {
      name: "SIZE, 200 sizes, three spans",
      unit: "ms",
      target: 150,
      measure() {
        const next = varying(threeSpans());
        return time(() => functions.RCBEAM_SIZE(next(), counting(10, 10), counting(20, 12)));
      },
    },
    {
      name: "Heap growth from beam 10,000 to beam 100,000",
      unit: "MB",
      target: 2,
      measure() {
        const next = varying(longBeam(1));
        const [early, late] = [10_000, 90_000].map((count) => {
          for (let i = 0; i < count; i++) design(next());
          return heap();
        });
        return both(late - early);
      },
    },
  ];
};
