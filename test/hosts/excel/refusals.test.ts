/** Excels that differ from an American one, or that refuse part of a sheet. */
import { excelWorkbook } from "../../../src/hosts/excel/workbook";
import { EXAMPLES } from "../../../src/sheets/examples";
import { YELLOW } from "../../../src/sheets/layout";
import { addedSheet, sayingSkipped } from "../../../src/taskpane/skipped";
import { takeSnapshot } from "../../../src/taskpane/share/actions";
import { loadOffice, type OfficePage } from "../../support/stand-in/jsdom";
import { formatAt, type Sheet } from "../../support/stand-in/model";
import { headerPng } from "../../support/stand-in/png";
import type { StandIn } from "../../support/stand-in/stand-in";
import { area, DRAWN, SMALL, spec } from "./specs";

let office: OfficePage;
beforeAll(async () => (office = await loadOffice()));
afterAll(() => office.close());

function open(settings: Partial<StandIn> = {}): StandIn {
  return Object.assign(office.open(), { calculates: false }, settings);
}

/** Builds as the pane does, and gives what it says. */
async function build(sheetSpec, settings: Partial<StandIn> = {}, render = headerPng) {
  const excel = open(settings);
  const said = await addedSheet(excelWorkbook(render), sheetSpec);
  expect(excel.book.sheets.map(({ id }) => id).slice(1)).toEqual([excel.book.activeId]);
  return { excel, sheet: excel.book.sheets[1], message: said.message, skipped: said.skipped.join("\n") };
}

/** Without the ids, and with each format once however often it was laid. */
function contents({ id: _id, shapes, formats, ...rest }: Sheet) {
  const laid = [...new Set(formats.map((format) => JSON.stringify(format)))].sort();
  return { ...rest, formats: laid, shapes: shapes.map(({ id: _shape, ...shape }) => shape) };
}

const refusing = (...members: string[]) => ({ refuses: (member: string) => members.includes(member) });

describe.each(EXAMPLES)("$title, where the list separator is a semicolon", (example) => {
  let sheetSpec;
  let whole: ReturnType<typeof contents>;
  beforeAll(async () => {
    sheetSpec = example.sheet();
    whole = contents((await build(sheetSpec)).sheet);
  });

  test("is built just as where it is a comma", async () => {
    const { excel, sheet, skipped } = await build(sheetSpec, { listSeparator: ";" });
    expect(contents(sheet)).toEqual(whole);
    expect(skipped).toBe("");
    expect(excel.syncs.length).toBeLessThanOrEqual(6);
  });

  test("is built without the charts, validation and page set-up that Excel refuses, and the pane says so", async () => {
    const refused = refusing("ChartCollection.add", "DataValidation.rule", "PageLayout.orientation");
    const { sheet, message, skipped } = await build(sheetSpec, { listSeparator: ";", ...refused });
    expect(contents(sheet)).toEqual({ ...whole, charts: [], validations: [], page: sheet.page });
    expect(message).toContain("Added the sheet");
    expect(skipped).toMatch(/Validation: .*DataValidation\.rule/);
    expect(skipped).toMatch(/Page set-up: .*PageLayout\.orientation/);
    expect(/Charts: Moment, Shear, .*ChartCollection\.add/.test(skipped)).toBe(sheetSpec.charts !== undefined);
  });
});

describe("the list separator", () => {
  const striped = spec({ styles: [0, 2, 4].map((row) => ({ area: area(row, 0), style: { fill: YELLOW } })) });
  const fills = (sheet: Sheet) => [0, 1, 2, 3, 4].map((row) => formatAt(sheet, row, 0)["fill.color"] === YELLOW);

  test.each([",", ";", "|"])("%s is asked for once, and serves a build, a rebuild and a snapshot", async (mark) => {
    const asked: unknown[] = [];
    const refuses = (member: string, [addresses]) => void (member === "Worksheet.getRanges" && asked.push(addresses));
    const [excel, workbook] = [open({ listSeparator: mark, refuses }), excelWorkbook()];
    const skipped = jest.fn();
    await workbook.addSheet(striped, skipped);
    asked.length = 0;
    await workbook.replaceSheet("B1", { ...striped, cells: SMALL.cells }, [], undefined, skipped);
    expect(asked).toEqual(mark === "|" ? [] : [["A1", "A3", "A5"].join(mark)]);
    expect(fills(excel.sheet("B1"))).toEqual([true, false, true, false, true]);
    expect((await takeSnapshot(workbook)).skipped).toEqual([]);
    expect(fills(excel.book.sheets[2])).not.toContain(true);
    expect(skipped).not.toHaveBeenCalled();
  });

  test("is asked for again if the question was lost on the way", async () => {
    const [excel, workbook] = [open(), excelWorkbook()];
    excel.failures.push({ sync: 1 });
    expect(fills(excel.sheet(await workbook.addSheet(striped)))).toEqual([true, false, true, false, true]);
    const asked: unknown[] = [];
    excel.refuses = (member, [addresses]) => void (member === "Worksheet.getRanges" && asked.push(addresses));
    await workbook.addSheet(striped);
    expect(asked.at(-1)).toBe("A1,A3,A5");
  });
});

describe("a part that Excel refuses is left out alone, and named", () => {
  let whole: ReturnType<typeof contents>;
  beforeAll(async () => (whole = contents((await build(DRAWN)).sheet)));
  const when = (refused: string, text: string) => (member: string, args: unknown[]) =>
    member === refused && JSON.stringify(args).includes(text);

  test.each<[string, StandIn["refuses"], (all: typeof whole) => object]>([
    ["Charts: moment.", when("ChartSeriesCollection.add", "φMn"), ({ charts }) => ({ charts: charts.slice(1) })],
    ["Charts: shear.", when("Chart.name", "shear"), ({ charts }) => ({ charts: charts.slice(0, 1) })],
    ["Drawings: elevation.", when("Shape.name", "elevation"), ({ shapes }) => ({ shapes: shapes.slice(1) })],
    ["Drawings: section.", when("Shape.altTextDescription", "section"), ({ shapes }) => ({ shapes: [shapes[0]] })],
    ["Validation: B2.", when("DataValidation.rule", "custom"), (all) => ({ validations: all.validations.slice(1) })],
    // Without its alert, a rule would stop an entry that it should only warn of.
    ["Validation: B5:B6.", when("DataValidation.errorAlert", "Pick"), (all) => ({ validations: [all.validations[0]] })],
    ["Colour rules: B4.", when("ConditionalFormatCollection.add", ""), () => ({ conditionalFormats: [] })],
    ["Page set-up: the break above row 7, the", when("PageBreakCollection.add", ""), () => ({ pageBreaks: [] })],
    ["Formatting: merged cells.", when("Range.merge", ""), () => ({ merges: [] })],
  ])("%s", async (named, refuses, left) => {
    const { sheet, skipped } = await build(DRAWN, { refuses });
    expect(contents(sheet)).toEqual({ ...whole, ...left(whole) });
    expect(skipped.split("\n")).toEqual([expect.stringContaining(named)]);
  });

  test("a picture that cannot be rendered", async () => {
    const { sheet, skipped } = await build(DRAWN, {}, () => Promise.reject(new Error("No canvas.")));
    expect(contents(sheet)).toEqual({ ...whole, shapes: [] });
    expect(skipped).toBe("Drawings: elevation, section. No canvas.");
  });

  test("a half-made chart that Excel will not delete", async () => {
    const { skipped } = await build(DRAWN, refusing("ChartSeries.setValues", "Chart.delete"));
    expect(skipped).toContain("An unfinished one may be left");
  });

  test("in a rebuild, after which the other sheets follow the new one", async () => {
    const { excel } = await build(DRAWN);
    const edit = { sheet: "Sheet1", row: 0, column: 0, formula: "='B1'!B2" };
    excel.sheet("Sheet1").cells.A1 = { formula: edit.formula };
    Object.assign(excel, refusing("ChartCollection.add"));
    const { skipped } = await sayingSkipped(async (onSkipped) => {
      await excelWorkbook(headerPng).replaceSheet("B1", DRAWN, [edit], undefined, onSkipped);
      return "Rebuilt.";
    });
    expect(excel.book.sheets.map(({ name }) => name)).toEqual(["Sheet1", "B1"]);
    expect(contents(excel.sheet("B1"))).toEqual({ ...whole, charts: [] });
    expect(excel.sheet("Sheet1").cells.A1).toEqual({ formula: edit.formula });
    expect(skipped).toEqual([expect.stringContaining("Charts: moment, shear.")]);
  });

  test("in a snapshot, which still holds no formula", async () => {
    const { excel } = await build({ ...DRAWN, styles: [{ area: area(1, 1), style: { fill: YELLOW } }] });
    Object.assign(excel, refusing("DataValidation.clear", "RangeFill.clear"));
    excel.beforeSync = () => excel.book.sheets[2]?.charts.splice(1);
    const { skipped } = await takeSnapshot(excelWorkbook());
    expect(excel.book.sheets[2].cells.B4).toEqual({ value: 0 });
    expect(skipped).toEqual([
      expect.stringMatching(/^Formatting: clearing the yellow fill\..*RangeFill\.clear/),
      expect.stringMatching(/^Validation: clearing it\./),
      "Charts, pictures and comments: 1 of 4. Excel did not copy every one.",
    ]);
  });
});

test.each(["Range.formulas", "NamedItemCollection.add"])(
  "a refusal at %s leaves no sheet, and the message says where it was",
  async (member) => {
    const excel = open(refusing(member));
    const before = structuredClone(excel.book);
    await expect(excelWorkbook(headerPng).addSheet(DRAWN)).rejects.toThrow(`(${member}). The workbook is unchanged.`);
    expect(excel.book).toEqual(before);
  },
);
