import ExcelJS from "exceljs";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeSheets } from "../../../src/hosts/univer/describe";
import { openHeadless, type HeadlessWorkbook } from "../../../src/hosts/univer/headless";
import { writeXlsx } from "../../../src/hosts/xlsx";
import { rasterise } from "../../../src/hosts/xlsx/rasterise-node";
import { EXAMPLES } from "../../../src/sheets/examples";
import { YELLOW } from "../../../src/sheets/layout";
import { explainCell } from "../../../src/sheets/share/explain";
import { repair, selfTest, takeSnapshot } from "../../../src/taskpane/share/actions";
import { convert, testInLibreOffice } from "../../support/libreoffice";
import { expectPublished } from "../excel/published";
import { cellsOf, spec } from "./specs";

let workbook: HeadlessWorkbook;
beforeEach(async () => (workbook = await openHeadless()));
afterEach(() => workbook.dispose());

const sheetNames = () => workbook.book.getSheets().map((sheet) => sheet.getSheetName());

testInLibreOffice("a snapshot stands without its beam, and holds no error once LibreOffice has opened it", async () => {
  const live = await workbook.addSheet(EXAMPLES[0].sheet());
  await workbook.set(live, "AC2", "=DEFL.IG(12,20)");
  const [{ spec: before }] = describeSheets(workbook).sheets;
  await takeSnapshot(workbook, new Date(2026, 2, 4));
  expect(describeSheets(workbook).sheets[0].spec).toEqual(before);
  workbook.book.deleteSheet(workbook.book.getSheetByName(live)!);
  await workbook.calculated();

  const [copy] = describeSheets(workbook).sheets;
  expectPublished("simply-supported", copy.values);
  const { charts, pictures, conditionalFormats, printArea } = before;
  expect(copy.spec).toMatchObject({ charts, pictures, conditionalFormats, printArea, validations: [] });
  expect(copy.spec.names.Beam).toBeUndefined();
  expect(copy.spec.styles.filter(({ style }) => style.fill === YELLOW)).toEqual([]);

  const folder = mkdtempSync(join(tmpdir(), "rcbeam-"));
  try {
    // The live form, so that a formula left in the snapshot would reach LibreOffice.
    writeFileSync(join(folder, "snapshot.xlsx"), await writeXlsx([copy], { live: true, rasterise }));
    const [saved] = convert([join(folder, "snapshot.xlsx")], "xlsx");
    const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(saved)).worksheets;
    const cells = sheet.getSheetValues().flat();
    // With no formula, no later recalculation can make an error. LibreOffice saves the constant TRUE as TRUE().
    const isLive = (cell) => cell?.error || (cell?.formula && !/^(TRUE|FALSE)\(\)$/.test(cell.formula));
    expect(cells.filter(isLive)).toEqual([]);
    expect(cells).toContain("3-#9");
    expect(sheet.getCell("AC2").value).toBe(8000);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test("a snapshot of a sheet with an error is refused", async () => {
  await workbook.set("Sheet1", "B2", "=RCBEAM.EC(-1)");
  await expect(takeSnapshot(workbook)).rejects.toThrow("holds an error in B2");
  expect(sheetNames()).toEqual(["Sheet1"]);
});

test("repair makes a stored formula work, and the self-test passes and leaves nothing", async () => {
  await workbook.addSheet(spec({ cells: cellsOf([["=_xldudf_DEFL_IG(12,20)", "=A1/2"]]) }));
  expect(await repair(workbook)).toBe("Re-entered 1 formula on “B1”.");
  expect(workbook.values("B1", "A1:B1")).toEqual([[8000, 4000]]);
  workbook.book.setActiveSheet(workbook.book.getSheetByName("Sheet1")!);
  expect((await selfTest(workbook)).map(({ text }) => text)).toEqual(["works", "works", "works"]);
  expect([sheetNames(), workbook.book.getActiveSheet().getSheetName()]).toEqual([["Sheet1", "B1"], "Sheet1"]);
});

test("a workbook's name follows a rebuild, or stops it", async () => {
  await workbook.addSheet(spec({ name: "Beam one", cells: cellsOf([[20]]) }));
  workbook.book.insertDefinedName("Depth", "'Beam one'!$A$1");
  await workbook.set("Sheet1", "A1", "=Depth*2");
  const next = spec({ cells: cellsOf([[7], [24]]) });
  const repoint = (formula: string) => formula.replace(/^(=.*)\$1$/, "$1$$2");

  await expect(workbook.replaceSheet("Beam one", next, [])).rejects.toThrow("The name Depth");
  const lost = [{ sheet: "Gone", row: 0, column: 0, value: 1 }];
  await expect(workbook.replaceSheet("Beam one", next, lost, repoint)).rejects.toThrow("Gone");
  await workbook.calculated();
  expect(workbook.value("Sheet1", "A1")).toBe(40);
  await workbook.replaceSheet("Beam one", next, [], repoint);
  expect(workbook.value("Sheet1", "A1")).toBe(48);
});

test("the selected cell is explained, through a name of the workbook's", async () => {
  await workbook.set("Sheet1", "B1", -1);
  workbook.book.insertDefinedName("Enclosed", "Sheet1!$B$1");
  await workbook.set("Sheet1", "A1", "=TORSION.AT_S(28,Enclosed,60000)");
  workbook.book.getActiveSheet().getRange("A1").activate();
  const { title, lines } = explainCell(await workbook.readSelection());
  expect([title, ...lines]).toEqual(["A1 shows #VALUE!", expect.stringMatching(/^TORSION.AT_S says: Aoh/)]);
});
