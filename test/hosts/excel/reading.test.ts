import { excelWorkbook } from "../../../src/hosts/excel/workbook";
import { rebuildWarning } from "../../../src/taskpane/edit/rebuild-warning";
import { loadOffice, type OfficePage } from "../../support/stand-in/jsdom";
import { addressOf } from "../../support/stand-in/model";
import { headerPng } from "../../support/stand-in/png";
import { StandIn } from "../../support/stand-in/stand-in";
import { area, DRAWN, spec } from "./specs";

let office: OfficePage;
let excel: StandIn;
beforeAll(async () => (office = await loadOffice()));
afterAll(() => office.close());
beforeEach(() => (excel = office.open(new StandIn(["Notes", "Empty"]))));

describe("reading", () => {
  test("gives values, formulas, names and objects, and no spilled results", async () => {
    const workbook = excelWorkbook(headerPng);
    const cells = [
      { row: 1, column: 1, value: 12 },
      { row: 1, column: 2, formula: "=SEQUENCE(2,1,Width)" },
      { row: 2, column: 1, value: "=2*Width" },
      { row: 3, column: 1, formula: "=1/0" },
      { row: 3, column: 2, value: false },
    ];
    const names = { Width: area(1, 1), Far: area(2, 26, 3, 2) };
    const sheet = excel.sheet(await workbook.addSheet({ ...DRAWN, name: "Bob's B1", cells, names }));
    Object.assign(sheet, { tables: ["Costs"], comments: ["Why?"], formulaNames: { Away: "=Notes!$A$1", Two: "=2" } });

    expect(await workbook.readSheet()).toEqual({
      name: "Bob's B1",
      cells: [cells[0], { ...cells[1], value: 12 }, cells[2], { ...cells[3], value: "#DIV/0!" }, cells[4]],
      names,
      objects: ["RC Beam moment", "RC Beam shear", "RC Beam elevation", "RC Beam section", "Costs", "Comment 1"],
    });
  });

  test("says that this Excel hides notes, and does not ask for them", async () => {
    excel.sheet("Notes").notes = ["Checked"];
    expect((await excelWorkbook().readSheet()).objects).toEqual([]);
    expect(rebuildWarning(excelWorkbook())).toMatch(/cannot be undone.*notes .* discarded/);
  });

  test("gives every sheet in tab order, in three syncs", async () => {
    excel.sheet("Notes").cells.C5 = { value: 0 };
    expect(await excelWorkbook().readSheets()).toEqual([
      { name: "Notes", cells: [{ row: 4, column: 2, value: 0 }], names: {}, objects: [] },
      { name: "Empty", cells: [], names: {}, objects: [] },
    ]);
    expect(excel.syncs).toHaveLength(3);
  });

  test("passes over the empty space before a far cell", async () => {
    excel.sheet("Notes").cells = { A1: { value: 1 }, XFD1048576: { value: 2 } };
    expect((await excelWorkbook().readSheet("Notes")).cells).toEqual([
      { row: 0, column: 0, value: 1 },
      { row: 1_048_575, column: 16_383, value: 2 },
    ]);
    expect(excel.syncs).toHaveLength(3);
  });

  test.each([
    ["many cells", 60_000, "a"],
    ["12 MB of text", 300, "x".repeat(20_000)],
  ])("takes %s in answers under 5 MB", async (_, count, value) => {
    const cells = Array.from({ length: count }, (_, i) => ({ row: Math.floor(i / 3), column: i % 3, value }));
    for (const { row, column } of cells) excel.sheet("Notes").cells[addressOf(row, column)] = { value };
    const [notes] = await excelWorkbook().readSheets();
    expect(JSON.stringify(notes.cells) === JSON.stringify(cells)).toBe(true);
  });

  test("a sheet that has gone says so", async () => {
    await expect(excelWorkbook().readSheet("B9")).rejects.toThrow("renamed or deleted");
  });
});

describe("inserting a formula", () => {
  test("puts it in the selected cell", async () => {
    excel.book.selection = "C4";
    expect(await excelWorkbook().insertFormula("=1+1")).toBe("C4");
    expect(excel.sheet("Notes").cells).toEqual({ C4: { formula: "=1+1" } });
  });

  test.each(["A1", "B1", "C1", "C2"])("refuses %s, which holds a zero, a formula or its spill", async (address) => {
    excel.sheet("Notes").cells = { A1: { value: 0 }, B1: { formula: '=""' }, C1: { formula: "=SEQUENCE(2)" } };
    excel.book.selection = address;
    const before = structuredClone(excel.book);
    await expect(excelWorkbook().insertFormula("=1+1")).rejects.toThrow(`${address} is not empty`);
    expect(excel.book).toEqual(before);
  });

  test("in a protected sheet says what to check", async () => {
    excel.sheet("Notes").protected = true;
    await expect(excelWorkbook().insertFormula("=1+1")).rejects.toThrow(/not protected. The workbook is unchanged/);
  });
});

test("a listener hears of each sheet shown, until it is stopped", async () => {
  const workbook = excelWorkbook();
  const settled = () => workbook.readSheet("Empty");
  const listener = jest.fn();
  const stop = workbook.onSheetShown(listener);
  await settled();
  await excel.show("Empty");
  await workbook.addSheet(spec());
  await settled();
  expect(listener).toHaveBeenCalledTimes(2);
  stop();
  await excel.show("Notes");
  await settled();
  expect(listener).toHaveBeenCalledTimes(2);
});
