/** Finds the formulas that Excel has not connected to our functions, and how each should read. */
import { FUNCTIONS, functionNamed } from "../../functions";
import { idOf } from "../../functions/declaration";
import type { Filled } from "../beam/edit/cells";
import type { FormulaCell } from "../spec";

/** A formula to enter in a cell, if that still holds `was`. */
export interface Reentry extends FormulaCell {
  readonly was: string;
}

/** Typed names by stored name. Where the add-in is split in three, Excel stores each one's namespace before the id. */
const STORED = new Map<string, string>(
  FUNCTIONS.flatMap(({ name }) => {
    const [namespace] = name.split(".");
    return [idOf({ name }), `${namespace}_${idOf({ name })}`].map((id) => [`_XLDUDF_${id}`, name] as const);
  }),
);

/** Text, a quoted sheet's name or a table's column, which are passed over; or a word, with any `!` before and `(` after. */
const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:'.|[^[\]'])*\]|(!?)([\p{L}\p{N}_.\\]+)(\(?)/gu;

/** The formula with our functions under their typed names, if it calls any. */
function retyped(formula: string): string | undefined {
  let callsOurs = false;
  const typed = formula.replace(TOKEN, (token, outside?: string, word?: string, bracket?: string) => {
    if (!word || !bracket || outside) return token;
    const stored = STORED.get(word.toUpperCase());
    callsOurs ||= stored !== undefined || functionNamed(word) !== undefined;
    return stored ? `${stored}(` : token;
  });
  return callsOurs ? typed : undefined;
}

export function repairsOf(cells: readonly Filled[]): Reentry[] {
  return cells.flatMap(({ row, column, value, formula: was }) => {
    const formula = was && retyped(was);
    return formula && (formula !== was || value === "#NAME?") ? [{ row, column, formula, was }] : [];
  });
}
