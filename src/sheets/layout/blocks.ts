/** The parts that every sheet has: title block, headings, yellow inputs, verdicts and tables. */
import { UNITS, type QuantityKind } from "../../cells/units";
import type { Area, Style, Validation } from "../spec";
import { a1, area, topLeft } from "./address";
import type { SheetBuilder } from "./builder";
import { byCode, firstOf, formula, type Content } from "./formula";
import { STYLES, VERDICT_STYLES } from "./style";

/**
 * The title, with the code's proper name beside it. It needs `{code}`, the Code cell, and defines `{codeName}`,
 * which is empty while the code is not known. Every unit and clause follows that one call.
 */
export function titleBlock(sheet: SheetBuilder, title: Content, subtitle: Content): void {
  const row = sheet.take();
  sheet.put(sheet.part(row, "description", "equation"), title, STYLES.title);
  sheet.height(row, 26);
  const style: Style = { ...STYLES.title, size: 12, align: "left" };
  const name = formula('IFERROR("ACI "&RCBEAM.CODE({code}),"")');
  sheet.define("codeName", sheet.put(topLeft(sheet.part(row, "clause")), name, style));
  paragraph(sheet, subtitle);
}

/** A gap, then a band across the sheet. A printed page may start here. */
export function heading(sheet: SheetBuilder, text: Content): void {
  sheet.take();
  sheet.startSection();
  const row = sheet.take();
  sheet.text(sheet.across(row), text, STYLES.heading);
  sheet.height(row, 18);
}

/** Text across the sheet. */
export function paragraph(sheet: SheetBuilder, text: Content, style: Style = STYLES.aside): Area {
  return sheet.put(sheet.across(sheet.take()), text, { ...style, wrap: true });
}

/** The label of a unit in the sheet's code. */
export function unitOf(kind: QuantityKind): Content {
  return firstOf(
    [['{codeName}=""', ""]],
    byCode(({ system }) => UNITS[kind][system].label),
  );
}

export interface Input {
  readonly value: Content;
  /** Without one, anything may be typed. */
  readonly check?: Pick<Validation, "rule" | "message">;
  readonly style?: Style;
}

/** A yellow cell. */
export function inputCell(sheet: SheetBuilder, place: Area, { value, check, style }: Input): Area {
  const cell = sheet.put(place, value, { ...STYLES.input, ...style });
  if (check) sheet.validate(cell, check.rule, check.message);
  return cell;
}

/** A drop-down. */
export function oneOf(list: readonly string[]): NonNullable<Input["check"]> {
  return { rule: { list }, message: `Expected one of: ${list.join(", ")}.` };
}

/** A number, for the cell at `place`. Text passes, as it may carry a unit: the functions judge it. */
export function quantity(place: Area, sign: "positive" | "not negative" | "any"): NonNullable<Input["check"]> {
  const cell = a1(topLeft(place));
  const [test, expected] = {
    positive: [`AND(ISNUMBER(${cell}),${cell}>0)`, "a number above 0"],
    "not negative": [`AND(ISNUMBER(${cell}),${cell}>=0)`, "a number, 0 or more"],
    any: [`ISNUMBER(${cell})`, "a number"],
  }[sign];
  return {
    rule: { formula: `=OR(ISTEXT(${cell}),${test})` },
    message: `Expected ${expected}, in the unit shown or followed by its own.`,
  };
}

/** Colours each cell of `place` by the verdict that it shows. */
export function colourVerdicts(sheet: SheetBuilder, place: Area): void {
  for (const [verdict, style] of Object.entries(VERDICT_STYLES)) {
    sheet.highlight(place, `${a1(topLeft(place))}="${verdict}"`, style);
  }
}

/** One verdict, in words and colour. For a run of steps, use `steps`, which shares the colour rules. */
export function verdictCell(sheet: SheetBuilder, place: Area, expression: string, style: Style = {}): Area {
  const cell = sheet.put(place, formula(expression), { ...STYLES.verdict, ...style });
  colourVerdicts(sheet, cell);
  return cell;
}

export interface SpilledTable {
  /** Defines `{key}` as the whole room, titles included. */
  readonly key: string;
  readonly expression: string;
  /** The most rows that can come under the titles. */
  readonly rows: number;
  readonly columns: readonly { readonly format?: string; readonly verdict?: boolean; readonly style?: Style }[];
}

/** A function's table, titles first, spilled with one grid column for each of its own. */
export function table(sheet: SheetBuilder, { key, expression, rows, columns }: SpilledTable): Area {
  const row = sheet.take(rows + 1);
  const room = area(row, 0, rows + 1, columns.length);
  sheet.spill(room, expression);
  sheet.define(key, room);
  sheet.style(area(row, 0, 1, columns.length), { ...STYLES.columnTitle, align: "center", wrap: true });
  sheet.height(row, 41);
  columns.forEach(({ format, verdict, style }, column) => {
    const body = area(row + 1, column, rows);
    sheet.style(body, { align: "center", ...(format && { numberFormat: format }), ...style });
    if (verdict) colourVerdicts(sheet, body);
  });
  return room;
}
