/** The references in a formula. */
import { columnIndex, columnName } from "../../layout";
import type { Area } from "../../spec";

export interface Reference {
  /** Undefined on the formula's own sheet. `First:Last` for a run of sheets; `[Book]Sheet` for another workbook's. */
  readonly sheet?: string;
  /** As written, with its `!`. */
  readonly prefix: string;
  /** What follows the prefix: an address, a name, or whole rows or columns. */
  readonly target: string;
  /** For an address. */
  readonly area?: Area;
}

const WORD = String.raw`[\p{L}\p{N}_.\\]`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const LINES = String.raw`\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+`;
const SHEET = String.raw`'(?:[^']|'')+'|(?:\[[^\]]*\])?${WORD}+(?::${WORD}+)?`;
/** Text, errors, a table's columns and the names of functions are matched only to be passed over. */
const TOKEN = new RegExp(
  String.raw`"(?:[^"]|"")*"|#[A-Z/0]+[!?]|(?:(${SHEET})!)?(${CELL}(?::${CELL})?|${LINES}|${WORD}+)(?!${WORD}|[(\[])|${WORD}+|\[[^\]]*\]`,
  "giu",
);
const ADDRESS = /^(\$?)([A-Z]{1,3})(\$?)(\d+)(?::(\$?)([A-Z]{1,3})(\$?)(\d+))?$/i;

function areaOf(target: string): Area | undefined {
  const match = ADDRESS.exec(target);
  if (!match) return undefined;
  const rows = [match[4], match[8] ?? match[4]].map((row) => Number(row) - 1);
  const columns = [match[2], match[6] ?? match[2]].map(columnIndex);
  return {
    row: Math.min(...rows),
    column: Math.min(...columns),
    rows: Math.abs(rows[1] - rows[0]) + 1,
    columns: Math.abs(columns[1] - columns[0]) + 1,
  };
}

/** The formula with each reference replaced by what `change` returns. */
export function mapReferences(formula: string, change: (reference: Reference) => string): string {
  return formula.replace(TOKEN, (token, written?: string, target?: string) => {
    if (target === undefined || /^[\d.]+(E\d*)?$/i.test(target)) return token;
    const sheet = written?.startsWith("'") ? written.slice(1, -1).replaceAll("''", "'") : written;
    return change({ sheet, prefix: written ? `${written}!` : "", target, area: areaOf(target) });
  });
}

export function areasIn(formula: string): Area[] {
  const areas: Area[] = [];
  mapReferences(formula, ({ area }) => {
    if (area) areas.push(area);
    return "";
  });
  return areas;
}

/** The address of `area`, with the dollar signs of `target`. */
export function readdressed(target: string, { row, column, rows, columns }: Area): string {
  const [, c1, , r1, , c2 = c1, , r2 = r1] = ADDRESS.exec(target) ?? [];
  const first = `${c1}${columnName(column)}${r1}${row + 1}`;
  return target.includes(":") ? `${first}:${c2}${columnName(column + columns - 1)}${r2}${row + rows}` : first;
}

/** A formula without its addresses, and without what a host may change in storing it. */
export function shapeOf(formula: string): string {
  return mapReferences(formula, ({ area, target }) => (area ? "□" : target)).replace(
    /("(?:[^"]|"")*")|[^"]+/g,
    (part, text?: string) =>
      text ??
      part
        .toUpperCase()
        .replace(/\s|@|_XL(?:FN|WS|PM)\.|_XLUDF\.|_XLDUDF_(?:([A-Z]+_)(?=\1))?/g, "")
        .replace(/(^|[^\w.])([\d.]+(?:E[-+]?\d+)?)/g, (_, before: string, number: string) => before + Number(number))
        .replaceAll("_", "."),
  );
}
