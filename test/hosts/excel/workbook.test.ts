import fc from "fast-check";
import { excelWorkbook } from "../../../src/hosts/excel/workbook";
import { MARGINS } from "../../../src/sheets/layout/page";
import { loadOffice, type OfficePage } from "../../support/stand-in/jsdom";
import { addressOf, emptySheet, formatAt, overlap } from "../../support/stand-in/model";
import { headerPng } from "../../support/stand-in/png";
import { StandIn } from "../../support/stand-in/stand-in";
import { pointsOf, refuseSecondTry } from "./failing";
import { area, DRAWN, SMALL, spec } from "./specs";

let office: OfficePage;
let excel: StandIn;
const workbook = excelWorkbook(headerPng);
beforeAll(async () => {
  office = await loadOffice();
  // The first build also asks for the list separator, which would put the count of syncs out.
  office.open();
  await workbook.addSheet(spec());
});
afterAll(() => office.close());
beforeEach(() => (excel = office.open()));

const sheetNames = () => excel.book.sheets.map((sheet) => sheet.name);
const column = (values: string[]) => values.map((value, row) => ({ row, column: 0, value }));
/** Text of three bytes a character, 30 kB a cell. */
const megabytes = (size: number) => spec({ cells: column(Array(Math.round(size / 0.03)).fill("≤".repeat(10_000))) });

describe("a new sheet", () => {
  test("holds the cells, names and layout, and is shown, in two syncs", async () => {
    expect(await workbook.addSheet(SMALL)).toBe("B1");
    const sheet = excel.sheet("B1");
    expect(sheet.cells).toEqual({
      A1: { value: "Section" },
      B2: { value: 12 },
      B3: { value: true },
      B4: { formula: "=2*Width" },
    });
    expect(sheet.names).toEqual({ Width: area(1, 1) });
    expect(sheet.merges).toEqual([area(0, 0, 1, 3)]);
    expect([sheet.columnWidths, sheet.rowHeights]).toEqual([{ 0: 120, 1: 48 }, { 0: 24 }]);
    expect(sheetNames()).toEqual(["Sheet1", "B1"]);
    expect(excel.book.activeId).toBe(sheet.id);
    expect(excel.syncs).toHaveLength(2);
  });

  test("has its styles, later ones on top", async () => {
    const sheet = excel.sheet(await workbook.addSheet(SMALL));
    const base = { "font.name": "Calibri", "font.size": 10 };
    expect(formatAt(sheet, 500, 50)).toEqual(base);
    expect(formatAt(sheet, 0, 1)).toEqual({
      ...base,
      "font.bold": true,
      "font.italic": true,
      "font.size": 14,
      "font.color": "#112233",
      horizontalAlignment: "Center",
    });
    expect(formatAt(sheet, 0, 0)).toEqual({ ...formatAt(sheet, 0, 1), "font.bold": false });
    expect(formatAt(sheet, 2, 2)).toEqual({
      ...base,
      "fill.color": "#FFFF99",
      numberFormat: "0.00",
      wrapText: true,
      verticalAlignment: "Top",
    });
  });

  test("gives each cell the last value laid on it, however the styles overlap", async () => {
    const [at, size] = [fc.nat(5), fc.integer({ min: 1, max: 4 })];
    const [fill, numberFormat] = [fc.constantFrom("#111111", "#222222"), fc.constantFrom("0", "0.0")];
    const style = fc.record({ bold: fc.boolean(), fill, numberFormat }, { requiredKeys: [] });
    const layer = fc.record({ area: fc.record({ row: at, column: at, rows: size, columns: size }), style });
    for (const styles of fc.sample(fc.array(layer, { minLength: 6 }), { seed: 1, numRuns: 15 })) {
      const sheet = excel.sheet(await workbook.addSheet(spec({ styles })));
      for (let i = 0; i < 100; i++) {
        const cell = area(Math.floor(i / 10), i % 10);
        const over = styles.filter((layer) => overlap(layer.area, cell)).map((layer) => layer.style);
        const format = formatAt(sheet, cell.row, cell.column);
        const found = { bold: format["font.bold"], fill: format["fill.color"], numberFormat: format.numberFormat };
        expect(found).toEqual(Object.assign({}, ...over));
      }
    }
  });

  test("keeps merges that stand one above another apart", async () => {
    const merges = [area(0, 0, 1, 2), area(1, 0, 1, 2), area(2, 0, 1, 3), area(4, 0, 1, 2), area(5, 0, 2, 2)];
    expect(excel.sheet(await workbook.addSheet(spec({ merges }))).merges).toEqual(merges);
  });

  test("has its charts, with their own series and none of Excel's guessing", async () => {
    const { charts } = excel.sheet(await workbook.addSheet(DRAWN));
    const demand = { name: "Mu", x: area(0, 10, 5), y: area(0, 11, 5), settings: { "line.color": "#0000FF" } };
    const capacity = { name: "φMn", y: area(0, 12, 5), settings: { "line.lineStyle": "Dash" } };
    expect(charts).toMatchObject([
      { name: "RC Beam moment", area: area(6, 0, 4, 3), series: [demand, capacity] },
      { name: "RC Beam shear", type: "XYScatterLinesNoMarkers", area: area(6, 3, 4, 3), series: [demand] },
    ]);
    expect(charts.map(({ settings }) => settings["y.reversePlotOrder"])).toEqual([true, false]);
  });

  test("has its pictures in the middle of their areas, undistorted", async () => {
    const { shapes } = excel.sheet(await workbook.addSheet(DRAWN));
    // Both areas start 24 + 9 × 15 points down and are 60 high; the first is 168 wide and the next 96.
    expect(shapes.map(({ settings }) => settings)).toMatchObject([
      { left: 0, top: 168, width: 168, height: 42, altTextDescription: "The elevation" },
      { left: 201, top: 159, width: 30, height: 60 },
    ]);
  });

  test("prints one page wide, with page numbers, and on its side if it is wide", async () => {
    const { page, pageBreaks } = excel.sheet(await workbook.addSheet(DRAWN));
    expect(page).toMatchObject({
      orientation: "Portrait",
      zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
      leftMargin: MARGINS.side,
      bottomMargin: MARGINS.bottom,
      rightFooter: expect.stringContaining("&P of &N"),
      printArea: area(0, 0, 14, 6),
    });
    expect(pageBreaks).toEqual([6, 10]);
    const wide = excel.sheet(await workbook.addSheet(spec({ columnWidths: [500, 500] })));
    expect(wide.page.orientation).toBe("Landscape");
  });

  test.each([
    [1, 1],
    [1, 3],
    [3, 1],
    [2, 2],
  ])("has a line under each row, or round each cell, of %i × %i", async (rows, columns) => {
    const styles = (["bottom", "all"] as const).map((sides, index) => ({
      area: area(0, 5 * index, rows, columns),
      style: { border: { sides, color: "#808080" } },
    }));
    const sheet = excel.sheet(await workbook.addSheet(spec({ styles })));
    for (let r = 0; r < rows; r++) {
      for (let c = 0; c < columns; c++) {
        expect(formatAt(sheet, r, c)).toMatchObject({ "EdgeBottom.color": "#808080", "EdgeBottom.weight": "Thin" });
        expect(formatAt(sheet, r, c)["EdgeLeft.style"]).toBeUndefined();
        for (const side of ["Top", "Bottom", "Left", "Right"]) {
          expect(formatAt(sheet, r, 5 + c)[`Edge${side}.style`]).toBe("Continuous");
        }
      }
    }
  });

  test("has validation that warns, and conditional formats", async () => {
    const sheet = excel.sheet(await workbook.addSheet(SMALL));
    const warning = (message: string) => ({ showAlert: true, style: "Warning", title: "RC Beam", message });
    expect(sheet.validations).toEqual([
      { area: area(1, 1), rule: { custom: { formula: "=B2>0" } }, errorAlert: warning("Enter a width.") },
      {
        area: area(4, 1, 2, 1),
        rule: { list: { inCellDropDown: true, source: "Pin,Fixed" } },
        errorAlert: warning("Pick a support."),
      },
    ]);
    const format = { "font.bold": true, "font.color": "#990000", "fill.color": "#FFCCCC" };
    expect(sheet.conditionalFormats).toEqual([{ area: area(3, 1), formula: "=B4>20", format }]);
  });

  test("shortens an alert that Excel would refuse", async () => {
    const validations = [{ ...SMALL.validations[0], message: "x".repeat(300) }];
    const sheet = excel.sheet(await workbook.addSheet(spec({ validations })));
    expect(sheet.validations[0].errorAlert?.message).toBe(`${"x".repeat(224)}…`);
  });

  test("keeps a formula live under a text format", async () => {
    const styles = [{ area: area(3, 1), style: { numberFormat: "@" } }];
    const sheet = excel.sheet(await workbook.addSheet({ ...SMALL, styles }));
    expect(sheet.cells.B4).toEqual({ formula: "=2*Width" });
  });

  test("keeps text as text", async () => {
    const tricky = ['=HYPERLINK("x")', "+1", "-A1", "@SUM(1)", "1-3", "1/2", "'tis", "''", "007", "TRUE", "5%", "=("];
    const random = fc.sample(fc.string({ minLength: 1, unit: fc.constantFrom(..."=+-@'1/ .A(") }), {
      seed: 1,
      numRuns: 300,
    });
    const texts = [...tricky, ...random];
    const sheet = excel.sheet(await workbook.addSheet(spec({ cells: column(texts) })));
    expect(texts.map((_, row) => sheet.cells[addressOf(row, 0)])).toEqual(texts.map((value) => ({ value })));
  });

  test("leaves empty text and the room for a spill empty", async () => {
    const cells = [
      { row: 0, column: 0, formula: "=SEQUENCE(2,2)", spill: { rows: 2, columns: 2 } },
      { row: 2, column: 2, value: "" },
    ];
    expect(Object.keys(excel.sheet(await workbook.addSheet(spec({ cells }))).cells)).toEqual(["A1"]);
  });

  test("waits while the user types in a cell", async () => {
    const finishTyping = excel.editCell();
    const arrived = new Promise((resolve) => (excel.beforeSync = resolve));
    const added = workbook.addSheet(SMALL);
    await arrived;
    expect(sheetNames()).toEqual(["Sheet1"]);
    finishTyping();
    expect(await added).toBe("B1");
  });
});

describe("its name", () => {
  test("gets a suffix when taken in any case, and the other sheet is untouched", async () => {
    excel = office.open(new StandIn(["b1"]));
    const before = structuredClone(excel.sheet("b1"));
    expect(await workbook.addSheet(SMALL)).toBe("B1 (2)");
    expect(excel.sheet("b1")).toEqual(before);
  });

  test.each(["A/B:[1]", "'quoted'", "History", "", "x".repeat(40)])("is made legal from %j", async (name) => {
    const given = await workbook.addSheet(spec({ name }));
    expect(sheetNames()).toEqual(["Sheet1", given]);
  });

  test("differs for builds started together, even after one fails", async () => {
    excel.failures.push({ sync: 1 });
    const results = await Promise.allSettled([1, 2, 3].map(() => workbook.addSheet(SMALL)));
    expect(results).toMatchObject([{ status: "rejected" }, { value: "B1" }, { value: "B1 (2)" }]);
  });
});

describe("a large sheet", () => {
  test("of 20 MB goes in six syncs, each under 5 MB", async () => {
    const large = megabytes(20);
    const sheet = excel.sheet(await workbook.addSheet(large));
    expect(Object.keys(sheet.cells)).toHaveLength(large.cells.length);
    expect(excel.syncs).toHaveLength(6);
  });

  test("of short entries allows for the pieces that Office.js cuts it into", async () => {
    const cells = Array.from({ length: 9000 }, (_, i) => ({ row: 5 * i, column: 19, value: i }));
    const sheet = excel.sheet(await workbook.addSheet(spec({ cells })));
    expect([Object.keys(sheet.cells).length, sheet.cells.T44996]).toEqual([9000, { value: 8999 }]);
    expect(excel.syncs.reduce((sum, { bytes }) => sum + bytes, 0)).toBeGreaterThan(5e6);
  });

  test("of 3,000 styled rows takes fewer actions than it has rows", async () => {
    const style = { ...SMALL.styles[0].style, ...SMALL.styles[1].style };
    const styles = Array.from({ length: 3000 }, (_, i) => ({ area: area(2 * i, 0, 1, 8), style }));
    const sheet = excel.sheet(await workbook.addSheet(spec({ styles })));
    expect(excel.syncs[1].actions).toBeLessThan(1500);
    expect([5997, 5998].map((row) => formatAt(sheet, row, 7)["fill.color"])).toEqual([undefined, "#FFFF99"]);
  });
});

describe("a failure", () => {
  test("at any action of any sync leaves the workbook as it was, and says why", async () => {
    await workbook.addSheet(SMALL);
    const points = pointsOf(excel);
    expect(points.length).toBeGreaterThan(50);
    for (const point of points) {
      excel = office.open(new StandIn(["Notes", "B1", "Last"]));
      const before = structuredClone(excel.book);
      excel.failures.push({ ...point, message: "The connection was lost" });
      refuseSecondTry(excel);
      const reason = point.sync === 1 ? "The connection was lost" : "(WorksheetCollection.add)";
      await expect(workbook.addSheet(SMALL)).rejects.toThrow(`${reason}. The workbook is unchanged.`);
      expect(excel.book).toEqual(before);
    }
  });

  test("in a later request of a large sheet does too", async () => {
    const before = structuredClone(excel.book);
    excel.failures.push({ sync: 3, after: 2 });
    refuseSecondTry(excel);
    await expect(workbook.addSheet(megabytes(6))).rejects.toThrow("unchanged");
    expect(excel.book).toEqual(before);
  });

  test("that lasts, from any sync of the second try on, leaves the unfinished sheet named", async () => {
    excel.failures.push({ sync: 2 });
    await workbook.addSheet(DRAWN);
    const FIRST_OF_SECOND_TRY = 4;
    for (let from = FIRST_OF_SECOND_TRY, last = excel.syncs.length; from <= last; from++) {
      const failing = office.open();
      failing.failures.push({ sync: 2 });
      failing.beforeSync = (sync) =>
        sync >= from && failing.failures.push({ sync, message: "The connection was lost." });
      await expect(workbook.addSheet(DRAWN)).rejects.toThrow("The connection was lost. If an unfinished sheet is left");
    }
  });

  test("that passes is got over by the second try", async () => {
    const skipped = jest.fn();
    excel.failures.push({ sync: 3, after: 20 });
    const { charts, shapes } = excel.sheet(await workbook.addSheet(DRAWN, skipped));
    expect([sheetNames(), charts.length, shapes.length]).toEqual([["Sheet1", "B1"], 2, 2]);
    expect(skipped).not.toHaveBeenCalled();
  });

  test("spares the sheet of a co-author who takes the name meanwhile", async () => {
    const theirs = emptySheet("B1");
    excel.beforeSync = (sync) => sync === 2 && excel.book.sheets.push(theirs);
    expect(await workbook.addSheet(SMALL)).toBe("B1 (2)");
    expect(sheetNames()).toEqual(["Sheet1", "B1", "B1 (2)"]);
    expect(excel.sheet("B1")).toBe(theirs);
  });

  test("that cannot be undone says so, and keeps the first reason", async () => {
    excel.failures.push({ sync: 2, after: 9, message: "First." }, { sync: 3, message: "Second." });
    await expect(workbook.addSheet(SMALL)).rejects.toThrow(/First\. If an unfinished sheet is left.*delete it/);
  });

  test("in a protected workbook says what to check", async () => {
    excel.failures.push({ sync: 1, code: "AccessDenied" });
    await expect(workbook.addSheet(SMALL)).rejects.toThrow(/read-only.*protected/);
  });

  const list = (items: string[]) => spec({ validations: [{ area: area(0, 0), rule: { list: items }, message: "" }] });
  test.each([
    ["too large", megabytes(24)],
    ["row 3, column 2", spec({ cells: [{ row: 2, column: 1, value: NaN }] })],
    ['"1,000"', list(["500", "1,000"])],
    ['"=A1"', list(["=A1"])],
    ["255 characters", list(Array(60).fill("Fixed"))],
  ])("that can be foreseen (%s) sends nothing", async (reason, unfit) => {
    await expect(workbook.addSheet(unfit)).rejects.toThrow(reason);
    expect(excel.syncs).toEqual([]);
  });
});
