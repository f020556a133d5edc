import { readBar, readBarRange, readBars, readStirrupRange, readStirrups } from "../../src/cells/bars";
import { BLOCK_NAMES, BLOCKS, draftToRange, mistakesIn, SETTINGS } from "../../src/cells/beam";
import { readSpanList } from "../../src/cells/beam/numbering";
import { MEASURES } from "../../src/cells/measures";
import { readMonths, readNumber, readRatio, readShare, readSpanRatio } from "../../src/cells/number";
import { readQuantity } from "../../src/cells/quantity";
import { CODES } from "../../src/engine/standards/code";
import { call } from "../support/call";
import { randomBeam, randomDraft } from "../support/random-beam";
import { anyCell, fuzz, garbled, NUMBERS, TEXTS } from "./fuzz";

const READERS = {
  readBar,
  readBars,
  readBarRange,
  readStirrupRange,
  readStirrups,
  readMonths,
  readSpanRatio,
  readShare: (cell) => readShare(cell),
  readRatio: (cell) => readRatio(cell, [0, 1]),
  readNumber: (cell) => readNumber(cell, [-5, 5]),
  readSpanList: (cell) => readSpanList(cell, 3),
};
const TABLES = ["SUMMARY", "REACTIONS", "FORCES", "FLEXURE", "SHEAR", "STIRRUPS", "TAKEOFF", "COMPARE"];
const LABELS = [...BLOCK_NAMES, ...[...SETTINGS, ...Object.values(BLOCKS).flat()].map(({ label }) => label)];
const anyCode = (random) => random.pick(Object.keys(CODES));

fuzz(
  "quantities",
  4000,
  (random) => [anyCell(random), random.pick(Object.keys(MEASURES)), anyCode(random)],
  ([cell, measure, code]) => readQuantity(cell, MEASURES[measure], CODES[code]),
);

fuzz(
  "bars, stirrups, plain numbers and lists of spans",
  4000,
  (random) => [anyCell(random), random.pick(Object.keys(READERS)), anyCode(random)],
  ([cell, reader, code]) => READERS[reader](cell, CODES[code]),
);

const designed = (range) => TABLES.map((name) => call(`RCBEAM.${name}`, range));

/** Sound in layout, with a few odd entries, so that many reach the design. */
function oddDraft(random, seed) {
  const draft = structuredClone(randomDraft(seed, { mode: random.pick(["wild", "realistic"]), maxSpans: 3 }));
  if (random.chance(0.3)) draft.blocks.Bars.push({ Span: 1 });
  else if (random.chance(0.25)) {
    draft.blocks["Placed steel"] = [
      { Face: "Bottom", Bars: "3-Ø20", End: 1 },
      { Face: "Stirrups", Bars: "Ø10 @ 6 in", Start: 0.1, End: 1 },
    ];
  }
  for (let edits = random.whole(1, 2); edits > 0; edits--) {
    const block = random.pick([undefined, ...BLOCK_NAMES.filter((name) => draft.blocks[name]?.length > 0)]);
    const entries = block ? random.pick(draft.blocks[block]) : draft.settings;
    const { label, choices } = random.pick(block ? BLOCKS[block] : SETTINGS);
    const scaled = Number(entries[label]) * random.pick([-1, 1e-6, 0.01, 0.3, 3, 10, 100]) || 1;
    entries[label] = random.pick(
      choices ?? [scaled, scaled, random.pick(NUMBERS), random.pick(TEXTS), anyCell(random)],
    );
  }
  return draft;
}

fuzz("a beam with odd entries, through to its tables", 200, oddDraft, (draft) => {
  // The pane reads on past a mistake.
  const mistakes = mistakesIn(draft);
  expect(mistakes.map(({ message }) => message).join()).not.toMatch(/NaN|undefined|Infinity/);
  return designed(draftToRange(draft));
});

function damagedRange(random, seed) {
  const rows = randomBeam(seed, { maxSpans: 3 }).map((row) => [...row]);
  for (let edits = random.whole(1, 3); edits > 0; edits--) {
    const at = random.whole(0, rows.length - 1);
    const [row, column] = [rows[at], random.whole(0, Math.min(rows[at].length, 6))];
    random.pick([
      () => rows.splice(at, random.whole(1, 3)),
      () => rows.splice(at, 0, [...random.pick(rows)]),
      () => row.splice(column, 1),
      () => row.splice(column, 0, ""),
      () => row.splice(column, 1, anyCell(random)),
      () => row.splice(column, 1, garbled(random.pick(LABELS), random)),
      () => row.splice(column, 1, garbled(String(row[column] ?? ""), random)),
    ])();
  }
  return rows;
}

fuzz("a damaged beam range, through to its tables", 300, damagedRange, designed);
