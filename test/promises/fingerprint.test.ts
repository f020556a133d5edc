/** A saved sheet says that its drawings are out of date unless today's fingerprint is the one that it holds. */
import { designOf } from "../../src/cells/tables";
import { fingerprintOf } from "../../src/functions/working/fingerprint";
import { rangeOf } from "../support/beams";
import { constantAt, readStored, storedRange } from "./stored";

const DRAWN = [
  ["format-1-simply-supported", 2997659991],
  ["format-1-torsion-cantilever", 445527700],
  ["format-1-three-span", 3070567974],
] as const;

const storedDesign = (file) => designOf(storedRange(readStored(file)));

test.each(DRAWN)("%s holds the fingerprint that is pinned here", (file, drawn) => {
  const sheet = readStored(file);
  expect(constantAt(sheet, sheet.names.Drawn.row, sheet.names.Drawn.column)).toBe(drawn);
});

test("the three spans are still the beam that was drawn", () => {
  expect(fingerprintOf(storedDesign(DRAWN[2][0]))).toBe(DRAWN[2][1]);
});

test("the simple span's drawing is out of date only by its hangers, which were #9", () => {
  const design = storedDesign(DRAWN[0][0]);
  const asDrawn = design.bars.map((run) => (run.hanger ? { ...run, bar: design.beam.topBars[0] } : run));
  expect(fingerprintOf(design)).not.toBe(DRAWN[0][1]);
  expect(fingerprintOf({ ...design, bars: asDrawn })).toBe(DRAWN[0][1]);
});

test("the cantilever's drawing is out of date only by the ties at its tip", () => {
  const design = storedDesign(DRAWN[1][0]);
  expect(fingerprintOf(design)).not.toBe(DRAWN[1][1]);
  expect(fingerprintOf({ ...design, ties: [] })).toBe(DRAWN[1][1]);
});

/** Every object in `value` with its fields in the opposite order, and one more. */
function rearranged(value) {
  if (Array.isArray(value)) return value.map(rearranged);
  if (typeof value !== "object" || value === null) return value;
  const fields = Object.entries(value).map(([key, each]) => [key, rearranged(each)]);
  return { added: 1, ...Object.fromEntries(fields.reverse()) };
}

const design = designOf(
  rangeOf({
    lengths: [20, 24],
    loads: [{ Value: 2 }],
    combinations: [{ D: 1.2, L: 1.6 }],
    bars: [{ Span: 1, Bottom: "3-#8", "Stirrups left": "#3 @ 6", "Stirrups mid": "None" }],
  }),
);

test("fields that the engine adds or reorders do not move it", () => {
  const spans = design.spans.map((span) => ({ ...span, stirrups: rearranged(span.stirrups) }));
  expect(fingerprintOf({ ...design, beam: rearranged(design.beam), spans })).toBe(fingerprintOf(design));
});

test("it follows where placed steel lies", () => {
  const bar = design.beam.bottomBars[0];
  const placedAt = (barStart, stirrupStart) => {
    const ends = { layer: 1, hookLeft: false, hookRight: false };
    const bars = [{ face: "bottom" as const, bar, count: 2, start: barStart, end: barStart + 100, ...ends }];
    const stirrups = [{ bar, legs: 2, spacing: 8, start: stirrupStart, end: 200, closed: false }];
    return fingerprintOf({ ...design, beam: { ...design.beam, placed: { bars, stirrups } } });
  };
  expect(new Set([fingerprintOf(design), placedAt(0, 0), placedAt(6, 0), placedAt(0, 8)]).size).toBe(4);
});
