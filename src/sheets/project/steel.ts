/** The project summary's beam schedule: a row for each span of each beam, read from `RCBEAM.STEEL`. */
import { LIMITS } from "../../cells/beam";
import { TABLES } from "../../cells/tables";
import { shortened } from "../beam/views";
import { absolute, area, formula, quote, STYLES, type SheetBuilder } from "../layout";
import type { Area } from "../spec";
import type { ListedSheet } from "./beams";
import { isListable, KEYS, NOTE_LENGTH, onSheet, ROW_HEIGHT, sheetNameIn, type ColumnKey } from "./row";

const TITLES = TABLES["RCBEAM.STEEL"].columns(1).map(({ title }) => title);

/** Each printed column, and the first and last of the sheet's columns that it takes. */
const SHOWN: readonly (readonly [title: string, first: ColumnKey, last: ColumnKey])[] = [
  ["Size", "name", "name"],
  ["Bottom", "code", "code"],
  ["Top left", "spans", "length"],
  ["Top mid", "lengthUnit", "b"],
  ["Top right", "h", "sizeUnit"],
  ["Stirrups", "verdict", "steelUnit"],
  ["Side bars", "concrete", "concreteUnit"],
  ["Note", "note", "note"],
];

const BODY = { ...STYLES.line, align: "left", wrap: true, size: 9 } as const;

/** A beam sheet, and its row in the list above. */
export interface ListedBeam {
  readonly beam: ListedSheet;
  readonly row: number;
}

function across(row: number, first: ColumnKey, last = first): Area {
  return area(row, KEYS.indexOf(first), 1, KEYS.indexOf(last) - KEYS.indexOf(first) + 1);
}

/** The sheet of every release says so in the formula that refuses more. */
function spansOf({ cells }: ListedSheet): number {
  const counts = cells.flatMap((cell) => /"This sheet has room for (\d+) span/.exec(cell.formula ?? "")?.[1] ?? []);
  return Number(counts[0] ?? 1);
}

function spanRow(sheet: SheetBuilder, { row: listed }: ListedBeam, span: number, isLast: boolean): void {
  const row = sheet.take();
  const cell = (title: string, of = span): string => `INDEX({steel${listed}},${of + 1},${TITLES.indexOf(title) + 1})`;
  const put = (place: Area, text: string): void => {
    sheet.put(place, formula(`IFERROR(IF(${cell("Span")}="","",${text}),"")`), BODY);
  };
  put(across(row, "sheet"), sheetNameIn(listed));
  for (const [title, first, last] of SHOWN) {
    const place = across(row, first, last);
    if (title === "Size") put(place, `"Span ${span}: "&${cell(title)}`);
    else if (title !== "Note") put(place, cell(title));
    else {
      const more = `IF(${cell("Span", span + 1)}="","","INCOMPLETE: it has more spans now; make a new summary. ")&`;
      put(place, (isLast ? more : "") + shortened(cell(title), NOTE_LENGTH));
    }
  }
  sheet.height(row, ROW_HEIGHT);
}

export function steelList(sheet: SheetBuilder, beams: readonly ListedBeam[]): void {
  sheet.take();
  sheet.startSection();
  sheet.put(area(sheet.take(), 0), "Steel", { ...STYLES.title, size: 11 });
  const titles = sheet.take();
  for (const [title, first, last] of [["Sheet", "sheet", "sheet"] as const, ...SHOWN])
    sheet.put(across(titles, first, last), title, { ...STYLES.columnTitle, align: "left" });
  for (const listed of beams.filter(({ beam }) => isListable(beam))) {
    sheet.startSection();
    const spans = spansOf(listed.beam);
    for (let span = 1; span <= spans; span++) spanRow(sheet, listed, span, span === spans);
  }
}

/** Each beam's table, with room for any number of spans that a rebuild may give it. A beam that reads ERROR has none. */
export function steelData(sheet: SheetBuilder, beams: readonly ListedBeam[]): void {
  sheet.take();
  sheet.text(sheet.across(sheet.take()), "Data: what the steel above is read from. It is not printed.", STYLES.aside);
  for (const { beam, row } of beams.filter((each) => isListable(each.beam))) {
    const rows = LIMITS.spans + 2;
    const room = area(sheet.take(rows), 0, rows, TITLES.length);
    const isGood = `${absolute(across(row, "verdict"))}<>${quote("ERROR")}`;
    sheet.spill(room, `IFERROR(IF(${isGood},RCBEAM.STEEL(${onSheet(beam, "Beam")}),""),"")`, true);
    sheet.define(`steel${row}`, room);
  }
}
