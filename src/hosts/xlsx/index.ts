/** Sheets as an .xlsx file. It uses no Node API, so the playground writes the same file as the command. */
import ExcelJS from "exceljs";
import { absolute } from "../../sheets/layout/address";
import { freeSheetName } from "../sheet-name";
import type { CalculatedSheet } from "./calculated";
import { addDrawing, type Rasterise } from "./drawing";
import { addAddIn, addDynamicArrays, keepSavedResults } from "./live";
import { Package } from "./package";
import { SIDELOADED, type Store } from "./store";
import { plainLine, sheetPrefix } from "./text";
import { asValuesOnly } from "./values-only";
import { writeWorksheet } from "./worksheet";

export type { CalculatedSheet, Rasterise };

export interface XlsxOptions {
  /** Keeps the formulas, which need the add-in. Otherwise the file holds values only, and opens anywhere. */
  readonly live?: boolean;
  /** How the add-in of those who open a live file was installed. By default, sideloaded. */
  readonly store?: Store;
  /** Needed if a sheet has pictures. */
  readonly rasterise?: Rasterise;
}

export async function writeXlsx(sheets: readonly CalculatedSheet[], options: XlsxOptions = {}): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = "RC Beam";
  const called = options.live ? new Set<string>() : undefined;
  const titles: string[] = [];
  const names = sheets.flatMap(({ spec, values }, localSheetId) => {
    const title = freeSheetName(plainLine(spec.name), titles);
    titles.push(title);
    writeWorksheet(workbook.addWorksheet(title), { spec: called ? spec : asValuesOnly(spec), values }, called);
    const areas = { ...(spec.printArea && { "_xlnm.Print_Area": spec.printArea }), ...spec.names };
    return Object.entries(areas).map(([name, area]) => ({
      name,
      localSheetId,
      ranges: [sheetPrefix(title) + absolute(area)],
    }));
  });
  // exceljs has no call for a name scoped to a sheet, but writes one that it finds in its model.
  Object.defineProperty(workbook.definedNames, "model", { value: names });

  const file = new Package(new Uint8Array(await workbook.xlsx.writeBuffer({ zip: { compression: "STORE" } })));
  const paths = sheets.map((_, i) => `xl/worksheets/sheet${i + 1}.xml`);
  for (const [i, sheet] of sheets.entries()) {
    await addDrawing(file, paths[i], sheetPrefix(titles[i]), sheet, options.rasterise);
  }
  if (called) addDynamicArrays(file, paths);
  if (called?.size) addAddIn(file, called, options.store ?? SIDELOADED);
  keepSavedResults(file);
  return file.bytes();
}
