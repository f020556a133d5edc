/** The project summary: a live row for each beam sheet, totals, and the steel of every span. */
import { UNITS } from "../../cells/units";
import { Refusal } from "../../engine/refusal";
import { area, colourVerdicts, formula, LINE_GRID, quote, SheetBuilder, STYLES, verdictCell } from "../layout";
import type { Area, SheetSpec } from "../spec";
import { isBeamSheet, PROJECT_VERDICT, type ListedSheet } from "./beams";
import { COLUMNS, KEYS, ROW_HEIGHT, rowOf, styleOf, type ColumnKey } from "./row";
import { steelData, steelList, type ListedBeam } from "./steel";

export { isBeamSheet, isProjectSummary } from "./beams";

const PRINTED = KEYS.indexOf("note") + 1;
const at = (row: number, key: ColumnKey, rows = 1): Area => area(row, KEYS.indexOf(key), rows);
const printed = (row: number, from = 0): Area => area(row, from, 1, PRINTED - from);
const count = (verdict: string): string => `COUNTIF({verdict},"${verdict}")`;

function head(sheet: SheetBuilder): void {
  sheet.put(area(sheet.take(), 0), "Project summary", STYLES.title);
  sheet.height(0, 26);
  for (const line of [
    "This sheet and the beam sheets that it reads need the RC Beam add-in for Excel. An engineer must check the results.",
    "It lists the beam sheets that there were when it was made: after adding one, make a new summary from the pane.",
  ])
    sheet.text(printed(sheet.take()), line, STYLES.aside);
  sheet.take();
  const row = sheet.take();
  const rest = `IF(${count("ERROR")}>0,"ERROR",IF(${count("CHECK")}>0,"CHECK",IF(${count("OK")}>0,"OK","ERROR")))`;
  const verdict = `IF(${count("NG")}>0,"NG",${rest})`;
  sheet.name(PROJECT_VERDICT, verdictCell(sheet, area(row, 0), verdict, { size: 20 }));
  const tally = ["OK", "CHECK", "NG", "ERROR"].map((each) => `"   ${each}: "&${count(each)}`).join("&");
  sheet.put(printed(row, 1), formula(tally), { bold: true });
  sheet.height(row, 32);
  sheet.take();
}

function list(sheet: SheetBuilder, beams: readonly ListedSheet[]): ListedBeam[] {
  const titles = sheet.take();
  const first = sheet.take(beams.length);
  for (const key of KEYS) {
    sheet.put(at(titles, key), COLUMNS[key].title, { ...STYLES.columnTitle, align: styleOf(key).align });
    // With the titles, so that deleting any one beam's row leaves the totals whole.
    sheet.define(key, at(titles, key, beams.length + 1));
    sheet.style(at(first, key, beams.length), { ...STYLES.line, ...styleOf(key) });
  }
  colourVerdicts(sheet, at(first, "verdict", beams.length));
  beams.forEach((beam, i) => {
    const cells = rowOf(beam, first + i);
    for (const key of KEYS) sheet.put(at(first + i, key), cells[key] ?? "");
    sheet.height(first + i, ROW_HEIGHT);
  });
  return beams.map((beam, i) => ({ beam, row: first + i }));
}

/** A row for each unit system, empty while no beam is in it. */
function totals(sheet: SheetBuilder): void {
  const left = `IF(${count("ERROR")}>0,"INCOMPLETE: beams marked ERROR are left out.","")`;
  for (const system of ["US", "SI"] as const) {
    const row = sheet.take();
    const isIn = `{steelUnit},${quote(UNITS.weight[system].label)}`;
    const put = (key: ColumnKey, expression: string): Area =>
      sheet.put(at(row, key), formula(`IF(COUNTIF(${isIn})=0,"",${expression})`), {
        ...styleOf(key),
        bold: true,
        color: "#000000",
      });
    put("sheet", quote(`Total, ${system} units`));
    for (const key of ["spans", "length", "steel", "concrete"] as const) put(key, `SUMIF(${isIn},{${key}})`);
    put("lengthUnit", quote(UNITS.length[system].label));
    put("steelUnit", quote(UNITS.weight[system].label));
    put("concreteUnit", quote(UNITS.volume[system].label));
    put("note", left);
  }
  const key = "b and h are those of the span that governs. ERROR is a beam that is not checked.";
  sheet.text(printed(sheet.take()), key, STYLES.aside);
}

/** Takes every sheet of the workbook, in tab order. */
export function projectSheet(sheets: readonly ListedSheet[]): SheetSpec {
  const beams = sheets.filter(isBeamSheet);
  if (beams.length === 0) throw new Refusal("This workbook has no live beam sheet; build one first.");
  const columnWidths = KEYS.map((key) => COLUMNS[key].width);
  const sheet = new SheetBuilder("Project summary", { ...LINE_GRID, columnWidths });
  head(sheet);
  const listed = list(sheet, beams);
  totals(sheet);
  steelList(sheet, listed);
  const { rows } = sheet.endPrinting();
  steelData(sheet, listed);
  return { ...sheet.build(), printArea: area(0, 0, rows, PRINTED) };
}
