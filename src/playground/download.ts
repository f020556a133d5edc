/** The workbook as an .xlsx file, and a beam as a drawing. */
import { designOf } from "../cells/tables";
import { DRAWING_TYPES, drawingFile, type DrawingFormat } from "../hosts/drawing";
import { svgToPng } from "../hosts/png";
import { describeSheets } from "../hosts/univer/describe";
import { readNames } from "../hosts/univer/names";
import { readValues } from "../hosts/univer/read";
import type { UniverWorkbook } from "../hosts/univer/workbook";
import { dismiss, notify, offerFile, reasonOf } from "./page";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** `current` resolves once results and pictures have caught up with the edits. */
export async function download(workbook: UniverWorkbook, live: boolean, current: () => Promise<void>): Promise<void> {
  notify("download", "Writing the file…", {});
  try {
    const { writeXlsx } = await import(/* webpackChunkName: "xlsx" */ "../hosts/xlsx");
    if (workbook.book.isCellEditing()) await workbook.book.endEditingAsync(true);
    await current();
    const { sheets, leftOut } = describeSheets(workbook);
    const file = await writeXlsx(sheets, { live, rasterise: svgToPng });
    const title = sheets.length === 1 ? sheets[0].spec.name : "RC Beam";
    offerFile(`${title}${live ? " (live)" : ""}.xlsx`, new Uint8Array(file), XLSX);
    if (leftOut.length > 0) notify("download", `The file leaves out ${leftOut.join("; ")}.`);
    else dismiss("download");
  } catch (error) {
    notify("download", `The file could not be written: ${reasonOf(error)}`);
  }
}

/** The beam of the sheet on show, as its cells stand. */
export async function downloadDrawing(
  workbook: UniverWorkbook,
  format: DrawingFormat,
  current: () => Promise<void>,
): Promise<void> {
  try {
    if (workbook.book.isCellEditing()) await workbook.book.endEditingAsync(true);
    await current();
    const sheet = workbook.book.getActiveSheet();
    const { Beam } = readNames(sheet);
    if (!Beam)
      return notify("download", "This sheet has no beam to draw. Go to a beam's sheet, or make one in the pane.");
    const design = designOf(readValues(sheet, Beam));
    offerFile(`${sheet.getSheetName()}.${format}`, drawingFile(design, format), DRAWING_TYPES[format]);
    dismiss("download");
  } catch (error) {
    notify("download", `The drawing could not be written: ${reasonOf(error)}`);
  }
}
