import type { Area } from "../../../../src/sheets/spec";
import { addressOf, formatAt, overlap, placeOf, WHOLE_SHEET, type Host, type Sheet } from "../model";
import { demand, NULL_OBJECT, type ApiObject } from "../object";
import { typed } from "../typing";
import { rangeFormat } from "./format";
import { conditionalFormats, dataValidation } from "./rules";

const MOST_CELLS = 5_000_000;
const TYPES: Record<string, string> = { string: "String", number: "Double", boolean: "Boolean" };

export interface RangeObject extends ApiObject {
  readonly sheet: Sheet;
  readonly area: Area;
}

export function range(host: Host, sheet: Sheet, area: Area): RangeObject {
  const { row, column, rows, columns } = area;
  const whole =
    [row, column, rows, columns].every(Number.isInteger) && Math.min(row, column, rows - 1, columns - 1) >= 0;
  const fits = row + rows <= WHOLE_SHEET.rows && column + columns <= WHOLE_SHEET.columns;
  demand(whole && fits, `There is no range ${JSON.stringify(area)}.`);

  const write = (entries: unknown) =>
    forEachEntry(area, entries, (entry, r, c) => {
      demand(!sheet.protected, "The sheet is protected.", "AccessDenied");
      const content = typed(entry, sheet.numberFormats[addressOf(r, c)]);
      if (content) sheet.cells[addressOf(r, c)] = content;
      else delete sheet.cells[addressOf(r, c)];
    });

  const across = (end: number) => extent(sheet.columnWidths, 48, end);
  const down = (end: number) => extent(sheet.rowHeights, 15, end);

  return {
    type: "Range",
    sheet,
    area,
    get: {
      format: () => rangeFormat(sheet, [area]),
      rowIndex: () => row,
      columnIndex: () => column,
      rowCount: () => rows,
      columnCount: () => columns,
      left: () => across(column),
      top: () => down(row),
      width: () => across(column + columns) - across(column),
      height: () => down(row + rows) - down(row),
      formulas: () => mapCells(area, (r, c) => Object.values(sheet.cells[addressOf(r, c)] ?? { value: "" })[0]),
      async values() {
        const results = await host.results(sheet);
        return mapCells(area, (r, c) => {
          const content = sheet.cells[addressOf(r, c)];
          return content && "value" in content ? content.value : (results[r]?.[c] ?? "");
        });
      },
      async valueTypes() {
        const results = await host.results(sheet);
        return mapCells(area, (r, c) => {
          const content = sheet.cells[addressOf(r, c)];
          const isConstant = content && "value" in content;
          const value = isConstant ? content.value : (results[r]?.[c] ?? "");
          if (!isConstant && /^#[A-Z_/0]+[!?]?$/.test(String(value))) return "Error";
          return value === "" && !content ? "Empty" : TYPES[typeof value];
        });
      },
      dataValidation: () => dataValidation(sheet, area),
      conditionalFormats: () => conditionalFormats(sheet, area),
    },
    set: {
      formulas: write,
      values: write,
      numberFormat: (formats) =>
        forEachEntry(area, formats, (numberFormat, r, c) => {
          sheet.numberFormats[addressOf(r, c)] = String(numberFormat);
        }),
    },
    call: {
      getRow(index) {
        demand(index >= 0 && index < rows, `The range has no row ${index}.`);
        return range(host, sheet, { ...area, row: row + index, rows: 1 });
      },
      getBoundingRect({ area: other }: RangeObject) {
        const [top, left] = [Math.min(row, other.row), Math.min(column, other.column)];
        const bottom = Math.max(row + rows, other.row + other.rows);
        const right = Math.max(column + columns, other.column + other.columns);
        return range(host, sheet, { row: top, column: left, rows: bottom - top, columns: right - left });
      },
      _ValidateArraySize: (height, width) => demand(height === rows && width === columns, misfit(area)),
      getUsedRangeOrNullObject: () => usedRange(host, sheet, area),
      getCellProperties(wanted) {
        demand(wanted?.format?.fill?.color, "The stand-in gives only the colour of cells.", "NotImplemented");
        const fills = sheet.formats.filter(({ format }) => "fill.color" in format);
        const colorAt = (r: number, c: number) => formatAt({ ...sheet, formats: fills }, r, c)["fill.color"];
        return mapCells(area, (r, c) => ({ format: { fill: { color: colorAt(r, c) ?? "#FFFFFF" } } }));
      },
      merge(across) {
        const parts = across ? Array.from({ length: rows }, (_, r) => ({ ...area, row: row + r, rows: 1 })) : [area];
        // Merging the same cells again changes nothing.
        const met = sheet.merges.filter((other) => overlap(other, area));
        if (JSON.stringify(met) === JSON.stringify(parts)) return;
        demand(met.length === 0, `The merge at ${addressOf(row, column)} overlaps.`);
        mapCells(area, (r, c) => (c > column || (r > row && !across)) && delete sheet.cells[addressOf(r, c)]);
        sheet.merges.push(...parts);
      },
    },
  };
}

function misfit({ row, column, rows, columns }: Area): string {
  return `The array does not fit the range of ${rows} × ${columns} at ${addressOf(row, column)}.`;
}

/** Visits each entry of an array that fits the area exactly. A `null` leaves its cell alone. */
function forEachEntry(area: Area, entries: unknown, visit: (entry: unknown, row: number, column: number) => void) {
  demand(
    Array.isArray(entries) &&
      entries.length === area.rows &&
      entries.every((line) => Array.isArray(line) && line.length === area.columns),
    misfit(area),
  );
  entries.forEach((line: unknown[], r) =>
    line.forEach((entry, c) => entry !== null && visit(entry, area.row + r, area.column + c)),
  );
}

function mapCells<T>({ row, column, rows, columns }: Area, visit: (row: number, column: number) => T): T[][] {
  demand(rows * columns <= MOST_CELLS, "The range has too many cells.", "RangeExceedsLimit");
  return Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, (_, c) => visit(row + r, column + c)));
}

/** The smallest range round the area's entries and spilled results. */
export async function usedRange(host: Host, sheet: Sheet, area: Area): Promise<ApiObject> {
  const results = (await host.results(sheet)).flatMap((line, row) =>
    line.flatMap((value, column) => (value === null ? [] : [{ row, column }])),
  );
  const places = [...Object.keys(sheet.cells).map(placeOf), ...results].filter((place) =>
    overlap(area, { ...place, rows: 1, columns: 1 }),
  );
  if (places.length === 0) return NULL_OBJECT;
  const [[row, bottom], [column, right]] = (["row", "column"] as const).map((along) =>
    [Math.min, Math.max].map((pick) => places.reduce((so, place) => pick(so, place[along]), places[0][along])),
  );
  return range(host, sheet, { row, column, rows: bottom - row + 1, columns: right - column + 1 });
}

/** Several areas, from their addresses. */
export function rangeAreas(sheet: Sheet, addresses: string, separator: string): ApiObject {
  const areas = addresses.split(separator).map((address) => {
    demand(/^[A-Z]+[1-9]\d*(:[A-Z]+[1-9]\d*)?$/.test(address), `${address} is not an address.`);
    const [first, last = first] = address.split(":").map(placeOf);
    return { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
  });
  demand(addresses.length + areas.length * (sheet.name.length + 3) <= 8192, "The list of addresses is too long.");
  return { type: "RangeAreas", get: { areaCount: () => areas.length, format: () => rangeFormat(sheet, areas) } };
}

/** Points from the first row or column up to `end`. Excel rounds each to a pixel. */
function extent(sizes: Record<number, number>, usual: number, end: number): number {
  const { round } = Math;
  const set = Object.keys(sizes)
    .map(Number)
    .filter((index) => index < end);
  return set.reduce((sum, index) => sum + 0.75 * round(sizes[index] / 0.75) - usual, usual * end);
}
