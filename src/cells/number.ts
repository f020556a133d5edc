/** Numbers that have no physical unit: factors, percentages, durations and deflection limits. */
import { Refusal } from "../engine/refusal";
import { isEmpty, type Cell } from "./cell";
import { dateHint } from "./dates";
import type { Bounds } from "./measures";
import { numeralOf, type Numeral } from "./numeral";
import { inBounds } from "./quantity";
import { figure, quote } from "./text";

/** The number in a cell, followed by nothing or by one of `suffixes`. An empty cell counts as 0. */
function plain(cell: Cell, suffixes?: RegExp): Numeral {
  if (typeof cell === "number") return { value: cell, unit: "" };
  if (isEmpty(cell)) return { value: 0, unit: "" };
  const numeral = typeof cell === "string" ? numeralOf(cell) : undefined;
  if (numeral && (numeral.unit === "" || suffixes?.test(numeral.unit))) return numeral;
  throw new Refusal(`${quote(cell)} is not a plain number; give one.${dateHint(cell, "a decimal")}`);
}

function bounded(cell: Cell, value: number, bounds: Bounds, unit = ""): number {
  if (inBounds(value, bounds)) return value;
  const allowed = `${figure(bounds[0])} to ${figure(bounds[1])}${unit}`;
  if (isEmpty(cell)) throw new Refusal(`it is empty or 0; give ${allowed}.`);
  throw new Refusal(`${quote(cell)} is outside ${allowed}; give a value in that range.${dateHint(cell, "a decimal")}`);
}

export function readNumber(cell: Cell, bounds: Bounds, suffixes?: RegExp): number {
  const { value, asDecimalComma } = plain(cell, suffixes);
  return bounded(cell, asDecimalComma !== undefined && !inBounds(value, bounds) ? asDecimalComma : value, bounds);
}

export function readWhole(cell: Cell, bounds: Bounds): number {
  const value = readNumber(cell, bounds);
  if (!Number.isInteger(value)) throw new Refusal(`${quote(cell)} is not a whole number; give one.`);
  return value;
}

/** `20%`, `20` or `0.2`, as a fraction up to `most`. Exactly 1 is 100 % where that is allowed, and otherwise 1 %. */
export function readShare(cell: Cell, most = 1): number {
  const { value, unit } = plain(cell, /^%$/);
  const isPercent = unit === "%" || value > 1 || (value === 1 && most < 1);
  const percent = isPercent ? value : 100 * value;
  bounded(isPercent || value < -1 ? cell : `${figure(percent)}%`, percent, [0, 100 * most], " %");
  return Math.min(isPercent ? value / 100 : value, most);
}

/** A ratio that is never read as a percentage unless it has the sign: `0.005` or `0.5%`. */
export function readRatio(cell: Cell, bounds: Bounds): number {
  const { value, unit } = plain(cell, /^%$/);
  return bounded(cell, unit === "%" ? value / 100 : value, bounds);
}

/** The table of time factors starts at 3 months (Table 24.2.4.1.3). */
export const MONTHS: Bounds = [3, 2400];

/** Months, or text such as `5 years`. */
export function readMonths(cell: Cell): number {
  const { value, unit } = plain(cell, /^(months?|mos?|years?|yrs?|y)\.?$/);
  return bounded(cell, unit.startsWith("y") ? 12 * value : value, MONTHS, " months");
}

/** The n of `L/n`. */
export function readSpanRatio(cell: Cell): number {
  return readNumber(typeof cell === "string" ? cell.replace(/^\s*(?:l|span|1) ?\//i, "") : cell, [100, 5000]);
}
