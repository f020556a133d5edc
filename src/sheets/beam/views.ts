/** Each table spills once under Data. The printed pages show views of it: a few columns, with the notes underneath. */
import { titleOf } from "../../cells/tables";
import { area, byCode, colourVerdicts, firstOf, formula, quote, STYLES, table, type SheetBuilder } from "../layout";
import type { Content } from "../layout";
import { columnKey, columnsOf, formatOf, placeOf, SOURCES, type TableKey } from "./catalogue";
import { SMALL } from "./grid";

export const TITLE = { ...STYLES.columnTitle, align: "center", wrap: true, size: SMALL } as const;
export const BODY = { ...STYLES.line, align: "center", size: SMALL } as const;
/** Columns that take more than one of the grid's. A spill cannot be merged, so their text runs on to the right. */
const WIDE: Readonly<Record<string, number>> = { Combination: 3, Pattern: 2, Bars: 2, Stirrups: 3, "Side bars": 2 };
const WIDE_IN_SUMMARY: typeof WIDE = { x: 2, Capacity: 1, Demand: 2, Unit: 2, Clause: 2 };
/** Characters that are sure to fit in one of the grid's columns, and on a line across the page. */
const [COLUMN_TEXT, NOTE_LINE] = [10, 160];
/** A longer view repeats its titles, and may go on over the page. */
const MOST_ROWS = 28;

/** Calls the function, with room for `rows` under its titles, and defines a key for each column. */
export function spillTable(sheet: SheetBuilder, key: TableKey, rows: number): void {
  const titles = columnsOf(key).map(({ title }) => title);
  const columns = titles.map((title) => (title === "Note" ? { style: { align: "left" as const } } : {}));
  const { row } = table(sheet, { key, expression: `IF({ready},${SOURCES[key]}(Beam),"")`, rows, columns });
  sheet.style(area(row, 0, rows + 1, titles.length), { size: SMALL });
  titles.forEach((title, i) => sheet.define(columnKey(key, title), area(row + 1, i, rows)));
}

/** An expression for some rows of a column, counted from 1. */
function rowsOf(key: TableKey, title: string, from: number, rows: number): string {
  return `{${columnKey(key, title)}@${from - 1},${rows}}`;
}

/** An expression for a column's value in one row, counted from 1. */
export function valueAt(key: TableKey, title: string, row: number | string): string {
  return typeof row === "number" ? rowsOf(key, title, row, 1) : `INDEX({${key}},1+(${row}),${placeOf(key, title) + 1})`;
}

/** Text cut to so many characters, and marked if it was. */
export function shortened(text: string, most: number): string {
  return `IF(LEN(${text})>${most},LEFT(${text},${most - 1})&"…",${text})`;
}

/** `Span 1, Top Left`, from the columns that say which row it is. */
function labelOf(labels: readonly string[], cells: (title: string) => string): string {
  const [span, ...rest] = labels.map(cells);
  const place = labels.includes("Zone") ? `${rest[0]}&IF(${rest[1]}="Span",""," "&${rest[1]})` : rest[0];
  return labels[0] === "Span" ? `"Span "&${span}${place ? `&", "&${place}` : ""}` : span;
}

/** A column's title with its unit, in the symbols of the working. */
function heading(key: TableKey, title: string): ReturnType<typeof byCode> {
  const own = { ...columnsOf(key)[placeOf(key, title)], title: title.replace("phi ", "φ").replace("eps ", "ε") };
  const withUnit = byCode(({ system }) => titleOf(own, system));
  return typeof withUnit === "object" ? firstOf([['{codeName}=""', own.title]], withUnit) : withUnit;
}

export interface View {
  readonly key: TableKey;
  /** For where it is continued. */
  readonly name: string;
  /** Columns that are joined into a first one. */
  readonly labels?: readonly string[];
  readonly titles: readonly string[];
  /** The table's rows, counted from 1. */
  readonly from?: number;
  readonly to: number;
  /** An expression that is true while these rows are empty, and their titles are not wanted. */
  readonly unused?: string;
}

function blankIf(condition: string | undefined, content: Content): Content {
  return condition ? firstOf([[condition, ""]], content) : content;
}

/** A printed page may start here, so it says what goes on. */
export function continued(sheet: SheetBuilder, name: string, unused?: string): void {
  sheet.startSection();
  sheet.text(sheet.across(sheet.take()), blankIf(unused, `${name}, continued`), { ...STYLES.aside, size: SMALL });
}

export function view(sheet: SheetBuilder, { key, name, labels, titles, from = 1, to, unused }: View): void {
  const rows = Math.min(MOST_ROWS, to - from + 1);
  const header = sheet.take(rows + 1);
  const cells = (title: string): string => rowsOf(key, title, from, rows);
  const widths = titles.map((title) => (key === "summary" ? WIDE_IN_SUMMARY : WIDE)[title] ?? 1);
  let left = labels ? 1 : 0;
  const across = widths.reduce((sum, each) => sum + each, left);
  sheet.style(area(header, 0, 1, across), TITLE);
  sheet.style(area(header + 1, 0, rows, across), BODY);
  if (unused) sheet.highlight(area(header, 0, 1, across), unused, { fill: "#FFFFFF" });
  if (labels) {
    sheet.put(area(header, 0), blankIf(unused, "Place"));
    sheet.spill(area(header + 1, 0, rows), `IF(${cells(labels[0])}="","",${labelOf(labels, cells)})`);
  }
  if (labels || key === "summary") sheet.style(area(header, 0, rows + 1), { align: "left" });
  titles.forEach((title, i) => {
    const body = area(header + 1, left, rows);
    const runsOn = key !== "summary" && widths[i] > 1;
    const shown = runsOn ? shortened(cells(title), COLUMN_TEXT * widths[i]) : cells(title);
    sheet.put(area(header, left), blankIf(unused, heading(key, title)));
    sheet.fit(area(header, left, 1, widths[i]), heading(key, title), TITLE);
    sheet.spill(body, `IF(${cells(title)}="","",${shown})`);
    if (runsOn) sheet.style(area(header, left, rows + 1), { align: "left", wrap: false });
    if (formatOf(key, title) !== "General") sheet.style(body, { numberFormat: formatOf(key, title) });
    if (title === "Verdict") {
      sheet.style(body, { bold: true });
      colourVerdicts(sheet, body);
    }
    left += widths[i];
  });
  if (from + rows > to) return;
  const empty = `${valueAt(key, columnsOf(key)[0].title, from + rows)}=""`;
  continued(sheet, name, empty);
  view(sheet, { key, name, labels, titles, from: from + rows, to, unused: empty });
}

/** Text of unknown length in a box of so many lines. What would not fit is cut, with a word on where the rest is. */
export function noteBox(sheet: SheetBuilder, expression: string, lines: number): void {
  const more = " … (in full under Data, below the printed pages)";
  const room = lines * NOTE_LINE - more.length;
  const row = sheet.take();
  const text = `LEFT(${expression},${room})&IF(LEN(${expression})>${room},${quote(more)},"")`;
  sheet.put(sheet.across(row), formula(`IF({ready},${text},"")`), { size: SMALL, wrap: true, verticalAlign: "top" });
  sheet.height(row, 3 + 12 * lines);
}

/** The notes of a run of rows, each after its label. */
export function notesOf(key: TableKey, labels: readonly string[], from: number, to: number): string {
  const notes = Array.from({ length: to - from + 1 }, (_, i) => {
    const cell = (title: string): string => valueAt(key, title, from + i);
    return `IF(${cell("Note")}="","",${labelOf(labels, cell)}&": "&${cell("Note")}&"   ")`;
  });
  return notes.join("&");
}
