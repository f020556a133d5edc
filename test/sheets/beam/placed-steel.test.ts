/** A beam with Placed steel loses nothing on its way through a file, the form, a sheet and a rebuild. */
import { beamFromDraft, LIMITS, PLACED, readBeam } from "../../../src/cells/beam";
import { CODES } from "../../../src/engine/standards/code";
import { readBeamFile } from "../../../src/hosts/files";
import { writeXlsx } from "../../../src/hosts/xlsx";
import { planRebuild, readForEdit } from "../../../src/sheets/beam/edit";
import { readBack } from "../../../src/sheets/beam/edit/read";
import { beamSheet, inputCellOf } from "../../../src/sheets/beam/sheet";
import { importFile } from "../../../src/taskpane/import/read-file";
import { beamToSketch } from "../../../src/taskpane/preview/outcome";
import { convertDraft } from "../../../src/taskpane/wizard/convert";
import { withCell } from "../../../src/taskpane/wizard/edits";
import { asEntered } from "../../../src/taskpane/wizard/entered";
import { describeInsertion, describeRemoval, withoutRow, withRow } from "../../../src/taskpane/wizard/rows";
import { draftOf } from "../../support/beams";
import { addressOf, built, cellOf, typed } from "./edit/user";
import { errorsIn, openBeam } from "./page";

const PIN = { Type: "Pin", c1: 24 };
const BEAM = { lengths: [24, 20], supports: [PIN, PIN, PIN], loads: [{ Value: 1 }] };
const ROWS = [
  { Face: "Top", Bars: "2-#6 + 1-#5", Start: -0.75, End: 44.75, Hooks: "Both", Mark: "T1" },
  { Face: "Bottom", Bars: "3-#8", End: 44.5, Layer: 2, Notes: "from the survey" },
  { Face: "Stirrups", Bars: "4 legs #3 @ 10", Start: 1.1667, End: `18'-10"`, Closed: "Yes", Span: 2 },
];
const DRAFT = draftOf({ ...BEAM, placed: ROWS });
const at = (row, column) => ({ block: PLACED, row, column }) as const;
const beamOf = (draft) => beamFromDraft(asEntered(draft));

function rebuilt(sheet, change = (draft) => draft, others = []) {
  const { source, everySpan } = readForEdit(sheet);
  const draft = change(source.draft);
  return planRebuild([sheet, ...others], { source, draft, entered: asEntered(draft), everySpan });
}

test("the sheet's range holds it, in the grid and in a saved file, and a mistake in it is shown", async () => {
  const page = await openBeam(DRAFT);
  try {
    expect(page.draft().blocks[PLACED]).toEqual(ROWS);
    expect(errorsIn(page)).toEqual([]);
    const file = await writeXlsx([{ spec: { ...page.spec, pictures: [] }, values: page.rows() }]);
    expect(readBeam((await readBeamFile(file)).range)).toEqual(beamFromDraft(DRAFT));

    await page.typeIn(PLACED, 2, "End", 50);
    expect(page.message()).toMatch(/^Placed steel row 2, End: 50 ft .* outside the beam/);
    expect(page.verdict()).toBe("ERROR");
  } finally {
    page.close();
  }
}, 120_000);

test("a sheet has the block only if its beam has, and then has room for the longest lists", () => {
  const hasBlock = ({ cells }) => cells.some(({ value }) => value === PLACED);
  expect([hasBlock(beamSheet(draftOf(BEAM))), hasBlock(beamSheet(draftOf({ ...BEAM, placed: [] })))]).toEqual([
    false,
    false,
  ]);
  const sheet = built(DRAFT);
  const roomOf = (name) => sheet.cells.find(({ formula }) => formula?.includes(`${name}(`)).spill.rows - 1;
  expect(roomOf("RCBEAM.REBAR")).toBeGreaterThanOrEqual(2 * LIMITS.placedBarsPerSpan);
  expect(roomOf("RCBEAM.STIRRUPS")).toBeGreaterThanOrEqual(2 * LIMITS.placedRunsPerSpan);
  expect(cellOf(sheet, inputCellOf(sheet, at(1, "Start"))).value).toBe(0);
});

test("a rebuild keeps its rows, a row typed since, a formula in it and a reference to it", () => {
  let sheet = built(DRAFT);
  for (const [column, value] of Object.entries({ Face: "Side", Bars: "2-#4", Start: 1, End: 9 })) {
    sheet = typed(sheet, inputCellOf(sheet, at(3, column)), value);
  }
  sheet = typed(sheet, inputCellOf(sheet, at(1, "End")), 25, "=Survey!A1");
  const mine = {
    name: "Mine",
    names: {},
    cells: [{ row: 0, column: 0, formula: `='B1'!${addressOf(inputCellOf(sheet, at(2, "Bars")))}` }],
  };
  const { spec, losses, edits } = rebuilt(sheet, (draft) => withoutRow(draft, PLACED, 0), [mine]);
  expect(losses).toEqual([]);
  expect(cellOf(spec, inputCellOf(spec, at(0, "End"))).formula).toBe("=Survey!A1");
  expect(edits).toMatchObject([{ formula: `='B1'!${addressOf(inputCellOf(spec, at(1, "Bars")))}` }]);
  expect(readBack(spec).draft.blocks[PLACED]).toMatchObject([
    { Notes: "from the survey" },
    ROWS[2],
    { Face: "Side", End: 9 },
  ]);
});

test("a rebuild adds the block, or takes an emptied one away, with no loss", () => {
  const fill = (draft) => withCell(withCell(withRow(draft, PLACED), at(0, "Bars"), "3-#8"), at(0, "End"), "44");
  const added = rebuilt(built(draftOf(BEAM)), fill);
  expect(added.losses).toEqual([]);
  expect(beamOf(readBack(added.spec).draft).placed.bars).toMatchObject([{ face: "bottom", start: 0, end: 528 }]);

  const sheet = built(DRAFT);
  const isYellow = (cell) =>
    sheet.inputs.some(({ place, row }) => place.block === PLACED && row === cell.row && "value" in cell);
  const emptied = rebuilt({ ...sheet, cells: sheet.cells.filter((cell) => !isYellow(cell)) });
  expect(emptied.losses).toEqual([]);
  expect(emptied.spec.cells).toEqual(beamSheet(draftOf(BEAM)).cells);
});

test.each([
  [",", "Top,2-#4,-0.75,24.75\nStirrups,#3 @ 7.5,1.25,22.75,,,Yes"],
  [";", "Top;2-#4;-0,75;24,75\nStirrups;#3 @ 7,5;1,25;22,75;;;Yes"],
])("a CSV file with %s opens in the form", async (mark, rows) => {
  const head =
    "f'c,4000\nfy,60000\nCover,2\nSpans\nLength,b,h\n24,12,24\nPlaced steel\nFace,Bars,Start,End,Layer,Hooks,Closed\n";
  const { draft } = await importFile(new Blob([head.replaceAll(",", mark) + rows]));
  expect(beamOf(draft).placed).toMatchObject({
    bars: [{ face: "top", count: 2, start: -9, end: 297 }],
    stirrups: [{ spacing: 7.5, start: 15, end: 273, closed: true }],
  });
});

test("it converts to SI and back", () => {
  const [us, si] = [CODES["318-14"], CODES["318M-14"]];
  const metric = convertDraft(DRAFT, us, si);
  expect(metric.blocks[PLACED]).toMatchObject([
    { Bars: "2-#19 + 1-#16", Start: -0.2286, End: 13.6398 },
    { Bars: "3-#25", End: 13.5636, Layer: 2 },
    { Bars: "4 legs #10 @ 254", Start: 0.35561, End: `18'-10"`, Span: 2 },
  ]);
  expect(beamOf(metric).placed.stirrups[0].end).toBeCloseTo(25.4 * (288 + 226), 6);
  expect(convertDraft(metric, si, us).blocks[PLACED]).toEqual(ROWS);
});

test("a row follows the span that it names, and the form says that the others cannot", () => {
  const inserted = withRow(DRAFT, "Spans", 0);
  expect(inserted.blocks[PLACED]).toEqual([ROWS[0], ROWS[1], { ...ROWS[2], Span: 3 }]);
  expect(describeInsertion(inserted, 0)).toMatch(/Placed steel keeps its distances/);
  const removed = withoutRow(DRAFT, "Spans", 1);
  expect(describeRemoval(DRAFT, removed, "Spans", 1)).toMatch(/1 row of placed steel\. Placed steel keeps/);
});

test("a half-typed row does not take the sketch away", () => {
  expect(beamToSketch(withRow(DRAFT, PLACED), []).spans).toHaveLength(2);
});
