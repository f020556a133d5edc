/** Excel makes a date of an entry such as `3/4`, `1-3` or `12-6`, and the date arrives in its place. */
import { Refusal } from "../engine/refusal";
import type { Cell } from "./cell";

/** Excel counts days from 1900, so these are the years 1982 to 2119. */
const [FIRST_DAY, LAST_DAY] = [30_000, 80_000];
/** A multiple of this is far more likely a grade of steel in the wrong cell. */
const GRADE_STEP = 5000;

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";
/** As a CSV file holds it (`4-Mar`), or as our reader of .xlsx files marks it. */
const WRITTEN_DATE = new RegExp(String.raw`^(?:\d\d?-${MONTH}|${MONTH}-\d\d|the date [\d-]+)(?: |$)`, "i");
/** A day's number, with the unit of its header folded in. */
const DAY_AND_UNIT = /^(\d{5}) \D/;

function isDayNumber(value: number): boolean {
  return Number.isInteger(value) && value > FIRST_DAY && value < LAST_DAY && value % GRADE_STEP !== 0;
}

function mayBeDate(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number" && isDayNumber(cell);
  return WRITTEN_DATE.test(cell) || isDayNumber(Number(DAY_AND_UNIT.exec(cell)?.[1]));
}

/** A sentence to put after the refusal of a cell that may hold a date; otherwise nothing. */
export function dateHint(cell: Cell, instead = "what you meant"): string {
  return mayBeDate(cell) ? ` Excel makes a date of an entry such as 3/4 or 12-6; if it did, type ${instead}.` : "";
}

/** For a cell in which no large number has a meaning, so that one can only be a date. */
export function refuseDate(cell: Cell, instead: string): void {
  if (!mayBeDate(cell)) return;
  const shown = String(cell).replace(/^the date /, "");
  throw new Refusal(`${shown} is a date, which Excel makes of an entry such as 1-3; type ${instead} instead.`);
}
