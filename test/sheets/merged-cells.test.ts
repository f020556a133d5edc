/** Nothing says that Excel calculates a custom function in a merged cell, and nothing can spill in one. */
import { FUNCTIONS } from "../../src/functions";
import { isIn } from "../../src/sheets/beam/edit/cells";
import { beamSheet } from "../../src/sheets/beam/sheet";
import { EXAMPLES } from "../../src/sheets/examples";
import { a1, area, formula, LINE_GRID, SheetBuilder } from "../../src/sheets/layout";
import { projectSheet } from "../../src/sheets/project/sheet";
import { draftOf } from "../support/beams";

const callsOurs = (text) => FUNCTIONS.some(({ name }) => text.replace(/"[^"]*"/g, "").includes(`${name}(`));

function dependingOnMerges({ cells, merges }) {
  const overlaps = (a, b) =>
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns;
  return cells
    .filter((cell) =>
      cell.spill
        ? merges.some((merge) => overlaps(merge, { ...cell, ...cell.spill }))
        : cell.formula && merges.some((merge) => isIn(cell, merge)) && callsOurs(cell.formula),
    )
    .map(({ row, column }) => a1(area(row, column)));
}

const beamOf = (spans, settings = {}) => draftOf({ lengths: Array(spans).fill(20), loads: [{ Value: 1 }], settings });

test.each([
  ...EXAMPLES.map(({ id, sheet }) => [id, sheet] as const),
  ["every span written out", () => beamSheet(beamOf(2), { everySpan: true })],
  ["too many spans for hand checks", () => beamSheet(beamOf(13))],
  [
    "placed steel",
    () => beamSheet(draftOf({ lengths: [20], loads: [], placed: [{ Face: "Top", Bars: "2-#5", End: 9 }] })),
  ],
  ["a bad input", () => beamSheet(beamOf(1, { Cover: "thick" }))],
  ["the project summary", () => projectSheet([beamSheet(beamOf(1))])],
] as const)("no custom function and no spill stands in a merged cell: %s", (_, sheet) => {
  expect(dependingOnMerges(sheet())).toEqual([]);
});

test("the search finds both", () => {
  const sheet = new SheetBuilder("Sheet", LINE_GRID);
  sheet.put(area(0, 0, 1, 2), formula("1+DEFL.IG(12,20)"));
  sheet.spill(area(1, 0, 3), "A1:A3");
  sheet.put(area(3, 0, 1, 2), "");
  expect(dependingOnMerges(sheet.build())).toEqual(["A1", "A2"]);
});
