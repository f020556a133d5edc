import { excelWorkbook } from "../../../src/hosts/excel/workbook";
import { EXAMPLES } from "../../../src/sheets/examples";
import { planFor, readWork } from "../../../src/taskpane/edit/actions";
import { rebuildWarning } from "../../../src/taskpane/edit/rebuild-warning";
import { loadOffice } from "../../support/stand-in/jsdom";
import { headerPng } from "../../support/stand-in/png";

test("with ExcelApi 1.18 a rebuild lists each note among its losses, and warns only of undo", async () => {
  const office = await loadOffice("1.18");
  try {
    const excel = Object.assign(office.open(), { apiLevel: 18, calculates: false });
    const workbook = excelWorkbook(headerPng);
    Object.assign(excel.sheet(await workbook.addSheet(EXAMPLES[0].sheet())), { comments: ["Why?"], notes: ["a", "b"] });
    excel.canUndo = true;
    const work = await readWork(workbook);
    const plan = await planFor(workbook, work, work.source);
    expect(plan.losses).toEqual(["Your “Comment 1”.", "Your “Note 1”.", "Your “Note 2”."]);
    expect(excel.canUndo).toBe(true);

    await workbook.replaceSheet(plan.name, plan.spec, plan.edits);
    expect(excel.canUndo).toBe(false);
    expect(rebuildWarning(workbook)).toMatch(/undo list\.$/);
  } finally {
    office.close();
  }
});
