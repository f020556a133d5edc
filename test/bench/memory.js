// What designs leave in the heap.
const { ratio } = require("./figures");
const { design, longBeam, varying } = require("./ranges");

/** Designs `count` beams, and gives the MB in use once the garbage is gone. */
function heapAfter(functions, spans, count) {
  const next = varying(longBeam(spans));
  for (let i = 0; i < count; i++) design(functions, next());
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

/** What the cache holds for one design. The long beams are run first, so that their compiled code is not counted. */
const holding =
  (spans) =>
  ({ load }) => {
    const functions = load();
    heapAfter(functions, spans, 2000 / spans);
    const before = heapAfter(functions, 1, 200); // Beams of one span push the rest out.
    return { size: (heapAfter(functions, spans, 8) - before) / 8 };
  };

function growth({ load }) {
  const functions = load();
  const early = heapAfter(functions, 1, 10_000);
  return { size: heapAfter(functions, 1, 90_000) - early };
}

const WORK = { 100: holding(100), 10: holding(10), "Heap growth from beam 10,000 to beam 100,000": growth };

const ROWS = [
  { name: "100 spans against 10, memory", unit: "×", atMost: 15, work: ["100", "10"], figures: ratio, once: true },
  { name: "Heap growth from beam 10,000 to beam 100,000", unit: "MB", atMost: 2, once: true },
];

module.exports = { ROWS, WORK };
