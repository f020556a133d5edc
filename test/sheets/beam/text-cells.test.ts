/** The cells for bars and lists of spans are formatted as text, so that Excel keeps `1-3` as it was typed. */
import { readBeam } from "../../../src/cells/beam";
import { excelWorkbook } from "../../../src/hosts/excel/workbook";
import { planRebuild, readForEdit } from "../../../src/sheets/beam/edit";
import { beamRange } from "../../../src/sheets/beam/edit/read";
import { beamSheet, inputCellOf } from "../../../src/sheets/beam/sheet";
import { asEntered } from "../../../src/taskpane/wizard/entered";
import { draftOf } from "../../support/beams";
import { loadOffice } from "../../support/stand-in/jsdom";
import { headerPng } from "../../support/stand-in/png";
import { typed as entered } from "../../support/stand-in/typing";
import { addressOf, built, cellOf, typed } from "./edit/user";

const DRAFT = draftOf({ lengths: [20, 20, 20], loads: [{ Value: 1, Span: 2 }] });
const LOAD_SPAN = { block: "Loads", row: 0, column: "Span" } as const;

function formatAt({ styles }, { row, column }) {
  const isOver = ({ area }) =>
    row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
  return styles.filter(isOver).findLast(({ style }) => style.numberFormat)?.style.numberFormat;
}

/** The sheet after typing `text` as Excel takes it in that cell's format. */
function afterTyping(sheet, place, text) {
  const cell = inputCellOf(sheet, place);
  return typed(sheet, cell, Object.values(entered(text, formatAt(sheet, cell)))[0]);
}

/** Our own headers and units are formulas, which nothing calculates here. */
function beamOn(sheet) {
  const shown = ({ formula }) => /^=IF\(\$L\$1="","([^"]*)"/.exec(formula ?? "")?.[1];
  return readBeam(beamRange({ ...sheet, cells: sheet.cells.map((cell) => ({ value: shown(cell), ...cell })) }));
}

function rebuilt(sheet) {
  const { source, everySpan } = readForEdit(sheet);
  return planRebuild([sheet], { source, draft: source.draft, entered: asEntered(source.draft), everySpan });
}

test("1-3 stays a list of spans, and 6-8 a range of sizes, through a rebuild", () => {
  const sheet = afterTyping(afterTyping(built(DRAFT), LOAD_SPAN, "1-3"), { setting: "Top bar" }, "6-8");
  const { spec, losses } = rebuilt(sheet);
  expect(losses).toEqual([]);
  for (const beam of [beamOn(sheet), beamOn(spec)]) {
    expect(beam.loads.map(({ span }) => span)).toEqual([0, 1, 2]);
    expect(beam.topBars.map(({ name }) => name)).toEqual(["#6", "#7", "#8"]);
  }
});

test("a span's number is read as well when it has become text", () => {
  expect(beamOn(afterTyping(built(DRAFT), LOAD_SPAN, "3")).loads).toMatchObject([{ span: 2 }]);
});

test("just the cells for bars, sizes and spans are text, spare rows included, and none of them holds a formula", () => {
  const sheet = beamSheet(DRAFT);
  const labelOf = ({ place }) => place.setting ?? (place.block === "Bars" ? "Bars" : `${place.block} ${place.column}`);
  const labels = (isText) =>
    new Set(sheet.inputs.filter((cell) => (formatAt(sheet, cell) === "@") === isText).map(labelOf));
  const expected = ["Top bar", "Bottom bar", "Stirrup", "Hanger bar", "Loads Span", "Bars"];
  expect([...labels(true)]).toEqual(expected);
  expect(expected.filter((label) => labels(false).has(label))).toEqual([]);
  expect(sheet.cells.filter((cell) => "formula" in cell && formatAt(sheet, cell) === "@")).toEqual([]);
});

test("a formula typed in a text cell is refused with the remedy", () => {
  expect(() => beamOn(afterTyping(built(DRAFT), LOAD_SPAN, "=Other!A1"))).toThrow(
    /^Loads row 1, Span: "=Other!A1" is a formula kept as text.*General/,
  );
});

test("a formula behind such a cell is still one after a rebuild in Excel, and its neighbour is text", async () => {
  const sheet = built(DRAFT);
  const { spec } = rebuilt(typed(sheet, inputCellOf(sheet, LOAD_SPAN), 2, "=Other!A1"));
  const cell = inputCellOf(sheet, LOAD_SPAN);
  expect(cellOf(spec, cell).formula).toBe("=Other!A1");

  const office = await loadOffice();
  try {
    const excel = office.open();
    const { cells, numberFormats } = excel.sheet(await excelWorkbook(headerPng).addSheet(spec));
    expect(cells[addressOf(cell)]).toEqual({ formula: "=Other!A1" });
    expect(numberFormats[addressOf(cell)]).toBeUndefined();
    expect(numberFormats[addressOf({ ...cell, row: cell.row + 1 })]).toBe("@");
  } finally {
    office.close();
  }
});
