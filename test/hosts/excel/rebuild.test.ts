import { excelWorkbook } from "../../../src/hosts/excel/workbook";
import type { Workbook } from "../../../src/hosts/workbook";
import { loadOffice, type OfficePage } from "../../support/stand-in/jsdom";
import type { Book } from "../../support/stand-in/model";
import { headerPng } from "../../support/stand-in/png";
import { StandIn } from "../../support/stand-in/stand-in";
import { pointsOf, refuseSecondTry } from "./failing";
import { area, DRAWN, picture, spec } from "./specs";

let office: OfficePage;
let excel: StandIn;
let start: Book;
const workbook = excelWorkbook(headerPng);

/** A beam between two sheets of the user's, which refer to it. */
beforeAll(async () => {
  office = await loadOffice();
  excel = office.open(new StandIn(["Notes", "Last"]));
  const beam = excel.sheet(await workbook.addSheet(DRAWN));
  excel.book.sheets.splice(1, 0, excel.book.sheets.pop()!);
  beam.tabColor = "#00FF00";
  beam.shapes.push({ id: "logo", name: "Logo", type: "Image", settings: {} });
  excel.sheet("Notes").cells = { A1: { formula: "='B1'!B2*2" }, A2: { formula: `="'B1'!B2"&Last!A1` } };
  excel.sheet("Last").cells = { A1: { formula: "='B1'!Width" } };
  excel.sheet("Last").formulaNames = { Local: "=2*'B1'!$B$2" };
  excel.book.names = { Wide: "='B1'!$B$2", Other: "=Notes!$B$2", Linked: "='[Old.xlsx]B1'!$B$2" };
  await excel.show("Last");
  start = excel.book;
});
afterAll(() => office.close());
beforeEach(reset);

function reset() {
  excel = office.open();
  excel.calculates = false;
  Object.assign(excel.book, structuredClone(start));
}

const NEW = spec({
  name: "Ignored",
  cells: [
    { row: 2, column: 1, value: 14 },
    { row: 3, column: 1, formula: "='B1'!B3+Notes!C1" },
  ],
  names: { Width: area(2, 1) },
  pictures: [picture("elevation", area(10, 0, 4, 2), 400, 100)],
});
const EDITS = [
  { sheet: "Notes", row: 0, column: 0, formula: "='B1'!B3*2" },
  { sheet: "Last", row: 0, column: 0, formula: "='B1'!Width" },
];
const build = (book: Workbook) =>
  book.addSheet({ ...NEW, name: "B1", charts: DRAWN.charts!.slice(1), pageBreaks: [4] });
const rebuild = (book: Workbook) => book.replaceSheet("B1", NEW, EDITS, (formula) => formula.replace("$B$2", "$B$3"));
const redraw = (book: Workbook) =>
  book.replacePictures(
    "B1",
    [picture("elevation", area(10, 0, 4, 2), 800, 100), picture("plan", area(14, 0, 4, 2), 100, 100)],
    [
      { row: 0, column: 0, value: "=drawn" },
      { row: 3, column: 1, value: "" },
      { row: 9, column: 0, value: 7 },
    ],
  );

describe("a rebuild", () => {
  test("takes the old sheet's name and place, and everything that referred to it follows", async () => {
    await rebuild(workbook);
    expect(excel.syncs).toHaveLength(3);
    expect(excel.book.sheets.map(({ name }) => name)).toEqual(["Notes", "B1", "Last"]);
    expect(excel.sheet("B1")).toMatchObject({ id: excel.book.activeId, tabColor: "#00FF00", charts: [] });
    expect(excel.book.sheets.map(({ cells }) => cells)).toEqual([
      { A1: { formula: "='B1'!B3*2" }, A2: { formula: `="'B1'!B2"&Last!A1` } },
      { B3: { value: 14 }, B4: { formula: "='B1'!B3+Notes!C1" } },
      { A1: { formula: "='B1'!Width" } },
    ]);
    expect(excel.book.names).toEqual({ ...start.names, Wide: "='B1'!$B$3" });
    expect(excel.sheet("Last").formulaNames).toEqual({ Local: "=2*'B1'!$B$3" });
  });

  test("loses a formula that is left out of the edits, as Excel does", async () => {
    await workbook.replaceSheet("B1", NEW, EDITS.slice(1), (formula) => formula);
    expect(excel.sheet("Notes").cells.A1).toEqual({ formula: "=#REF!B2*2" });
  });

  test("is refused if nothing says where a name should go", async () => {
    await expect(workbook.replaceSheet("B1", NEW, EDITS)).rejects.toThrow(/name Wide .* Name Manager.* unchanged/);
    expect(excel.book).toEqual(start);
  });

  test("is taken back when a name cannot follow", async () => {
    const refuse = () => {
      throw new Error("Its cell has gone.");
    };
    await expect(workbook.replaceSheet("B1", NEW, EDITS, refuse)).rejects.toThrow(/Wide.*has gone.*unchanged/);
    expect(excel.book).toEqual(start);
  });

  test("that fails once, even after the names were swapped, is whole at the second try", async () => {
    await rebuild(workbook);
    const { sheets, names } = structuredClone(excel.book);
    const { actions } = excel.syncs[2];
    reset();
    excel.failures.push({ sync: 3, after: actions - 1 });
    await rebuild(workbook);
    expect(excel.book.sheets.map(({ name, cells }) => [name, cells])).toEqual(
      sheets.map(({ name, cells }) => [name, cells]),
    );
    expect(excel.book.names).toEqual(names);
  });

  test("of a sheet that has gone changes nothing", async () => {
    await expect(workbook.replaceSheet("B9", NEW, [])).rejects.toThrow("renamed or deleted. The workbook is unchanged");
    expect(excel.book).toEqual(start);
  });

  test("that cannot be taken back says where the old sheet is", async () => {
    excel.sheet("Last").protected = true;
    excel.failures.push({ sync: 4 });
    const { message } = await rebuild(workbook).catch((error) => error);
    expect(excel.sheet(/“(RC Beam old \w+)” is left/.exec(message)![1]).cells).toEqual(start.sheets[1].cells);
  });
});

test("a redraw replaces our pictures and the cells, and nothing of the user's", async () => {
  await redraw(workbook);
  const { shapes, charts, cells } = excel.sheet("B1");
  expect(shapes.map(({ name }) => name)).toEqual(["Logo", "RC Beam elevation", "RC Beam plan"]);
  expect(shapes[1].settings).toMatchObject({ width: 168, height: 21 });
  expect(charts).toEqual(start.sheets[1].charts);
  expect(cells).toEqual({ A1: { value: "=drawn" }, B2: { value: 12 }, B3: { value: true }, A10: { value: 7 } });
  expect(excel.syncs).toHaveLength(2);
});

test.each([
  ["rebuild", rebuild, "Last"],
  ["redraw", redraw, "B1"],
])("a %s that meets a protected sheet is taken back", async (_, change, locked) => {
  excel.sheet(locked).protected = true;
  const before = structuredClone(excel.book);
  await expect(change(workbook)).rejects.toThrow("not protected. The workbook is unchanged.");
  expect(excel.book).toEqual(before);
});

// `kept` counts the points, at the very end, by which something old has been deleted.
test.each([
  ["build", build, 0],
  ["rebuild", rebuild, 1],
  ["redraw", redraw, 3],
])("a %s that fails at any action of any sync is taken back, or is whole", async (_, change, kept) => {
  const withoutIds = () => JSON.stringify(excel.book, (key, value) => (/^(id|activeId)$/.test(key) ? null : value));
  await change(workbook);
  const whole = withoutIds();
  const points = pointsOf(excel);
  for (const [index, point] of points.entries()) {
    reset();
    excel.failures.push({ ...point, message: "The connection was lost" });
    if (index < points.length - kept) {
      refuseSecondTry(excel);
      await expect(change(workbook)).rejects.toThrow(
        /(was lost|WorksheetCollection\.add\))\. The workbook is unchanged/,
      );
      expect(excel.book).toEqual(start);
    } else {
      await change(workbook);
      expect(withoutIds()).toEqual(whole);
    }
  }
});
