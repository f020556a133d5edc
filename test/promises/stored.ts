/** The stored beam sheets, read without a spreadsheet. */
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

export const FORMAT_1_FILES = ["format-1-simply-supported", "format-1-torsion-cantilever", "format-1-three-span"];

export const pathOf = (file) => `test/promises/${file}.json.gz`;

export const readStored = (file) => JSON.parse(gunzipSync(readFileSync(pathOf(file))).toString());

export function constantAt({ cells }, row, column) {
  return cells.find((cell) => cell.row === row && cell.column === column)?.value ?? "";
}

/** The beam range. Its only formulas are headers and units, which show their first text while the code is unknown. */
export function storedRange({ cells, names: { Beam } }) {
  const range = Array.from({ length: Beam.rows }, () => Array(Beam.columns).fill(""));
  for (const { row, column, value, formula } of cells) {
    if (range[row - Beam.row] && column < Beam.columns) {
      range[row - Beam.row][column] = value ?? /^=IF\(\$L\$1="","([^"]*)"/.exec(formula)?.[1] ?? "";
    }
  }
  return range;
}
