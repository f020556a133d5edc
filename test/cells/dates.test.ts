/** What Excel makes of `3/4`, `1/2` or `12-6` is refused with a word on why, in whichever cell it was typed. */
import { BLOCK_NAMES, BLOCKS, mistakesIn, readBeam, SETTINGS } from "../../src/cells/beam";
import { draftOf, rangeOf } from "../support/beams";
import { call } from "../support/call";
import { typed } from "../support/stand-in/typing";

const BEAM = { lengths: [20], loads: [{ Value: 1 }] };
const [DAY] = Object.values(typed("3/4", "General"));
/** In these, tens of thousands are a value like any other. */
const TAKE_LARGE_NUMBERS = ["fy", "fyt", "Spring", "Rotation spring", "Format"];
const isTried = ({ kind, label }) => kind !== "text" && !TAKE_LARGE_NUMBERS.includes(label);

test.each(SETTINGS.filter(isTried))("the setting $label", ({ label }) => {
  const [{ message }] = mistakesIn(draftOf({ ...BEAM, settings: { [label]: DAY } }));
  expect(message).toMatch(new RegExp(`^${label}: .*a date`));
});

const ROWS = {
  Spans: { Length: 20, b: 12, h: 30, Shape: "Box", bf: 30, hf: 6 },
  Supports: { Type: "Column", c1: 16, c2: 16, Above: 10 },
  Loads: { Case: "D", Span: 1, Type: "Linear", Value: 1 },
  "Placed steel": { Face: "Top", Bars: "2-#5", End: 10 },
};

test.each(BLOCK_NAMES)("every column of %s", (block) => {
  for (const { label } of BLOCKS[block].filter(isTried)) {
    const { settings, blocks } = draftOf(BEAM);
    const rows = [{ ...ROWS[block], [label]: DAY }, ...(block === "Supports" ? [{ Type: "Pin" }] : [])];
    const mistakes = mistakesIn({ settings, blocks: { ...blocks, [block]: rows } });
    const found = mistakes.find((each) => each.block === block && each.column === label);
    expect({ label, problem: found?.problem }).toEqual({ label, problem: expect.stringContaining("a date") });
  }
});

test("the hint says what to type instead, in a function's argument too", () => {
  expect(() => readBeam(rangeOf({ ...BEAM, lengths: [46_362] }))).toThrow(/Length: 46,362 is outside.*12'-6"/);
  expect(() => call("RCBEAM.D_EFF", 24, 46_085, "#3", "#8")).toThrow(/46,085 is outside.*a date.*3\/4 in/);
});

test.each(["4-Mar", "Jan-32", "the date 2026-03-04", "46085 mm"])("%s, from a file or under a unit", (Aggregate) => {
  expect(() => readBeam(rangeOf({ ...BEAM, settings: { Aggregate } }))).toThrow(/^Aggregate: .*makes a date/);
});

test.each([60_000, 46_085.5, 400])("%d is not taken for a date", (fc) => {
  const [{ message }] = mistakesIn(draftOf({ ...BEAM, settings: { "f'c": fc } }));
  expect(message).toMatch(/is outside/);
  expect(message).not.toMatch(/date/);
});
