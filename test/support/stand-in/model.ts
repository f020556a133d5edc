import type { Area } from "../../../src/sheets/spec";

/** What the stand-in workbook holds. Plain data, so that a test can clone and compare it. */
export interface Book {
  sheets: Sheet[];
  activeId: string;
  /** The address of the selected cell. */
  selection: string;
  /** The workbook's own names, and their formulas. */
  names: Record<string, string>;
}

/** What the objects of the API work on. */
export interface Host {
  readonly book: Book;
  /** What a sheet's formulas show, from A1, spills included. */
  results(sheet: Sheet): Promise<unknown[][]>;
  /** Office.js has asked to hear of each sheet that is shown. */
  watched: boolean;
  readonly calculationState: string;
  readonly calculationMode: string;
  readonly listSeparator: string;
  /** Whether the user's last edits can still be undone. */
  canUndo: boolean;
}

export interface Chart {
  name: string;
  type: string;
  area?: Area;
  series: { name: string; x?: Area; y?: Area; settings: Format }[];
  settings: Format;
}

export interface Shape {
  readonly id: string;
  name: string;
  type: string;
  base64?: string;
  settings: Format;
}

export type Content = { value: string | number | boolean } | { formula: string };

/** Settings under their Office.js paths, such as `font.bold` or `EdgeBottom.color`. */
export type Format = Record<string, unknown>;

export interface Sheet {
  readonly id: string;
  name: string;
  showGridlines: boolean;
  /** By address, as `B3`. */
  cells: Record<string, Content>;
  numberFormats: Record<string, string>;
  /** In the order applied. `formatAt` gives the outcome for one cell. */
  formats: { area: Area; format: Format }[];
  merges: Area[];
  columnWidths: Record<number, number>;
  rowHeights: Record<number, number>;
  names: Record<string, Area>;
  validations: { area: Area; rule?: Excel.DataValidationRule; errorAlert?: Excel.DataValidationErrorAlert }[];
  conditionalFormats: { area: Area; formula?: string; format: Format }[];
  /** Its names for anything but an area of its own, and their formulas. */
  formulaNames: Record<string, string>;
  charts: Chart[];
  shapes: Shape[];
  tables: string[];
  comments: string[];
  notes: string[];
  page: Format;
  pageBreaks: number[];
  tabColor: string;
  protected: boolean;
}

export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: 1_048_576, columns: 16_384 };

export function emptySheet(name: string): Sheet {
  return {
    id: `{${crypto.randomUUID().toUpperCase()}}`,
    name,
    showGridlines: true,
    cells: {},
    numberFormats: {},
    formats: [],
    merges: [],
    columnWidths: {},
    rowHeights: {},
    names: {},
    validations: [],
    conditionalFormats: [],
    formulaNames: {},
    charts: [],
    shapes: [],
    tables: [],
    comments: [],
    notes: [],
    page: {},
    pageBreaks: [],
    tabColor: "",
    protected: false,
  };
}

export function formatAt(sheet: Sheet, row: number, column: number): Format {
  const cell = { row, column, rows: 1, columns: 1 };
  const numberFormat = sheet.numberFormats[addressOf(row, column)];
  return Object.assign(
    numberFormat ? { numberFormat } : {},
    ...sheet.formats.filter(({ area }) => overlap(area, cell)).map(({ format }) => format),
  );
}

export function overlap(a: Area, b: Area): boolean {
  const inRows = a.row < b.row + b.rows && b.row < a.row + a.rows;
  return inRows && a.column < b.column + b.columns && b.column < a.column + a.columns;
}

export function addressOf(row: number, column: number): string {
  let letters = "";
  for (let n = column + 1; n > 0; n = Math.floor((n - 1) / 26)) {
    letters = String.fromCharCode(65 + ((n - 1) % 26)) + letters;
  }
  return letters + (row + 1);
}

export function placeOf(address: string): { row: number; column: number } {
  const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(address)!;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}
