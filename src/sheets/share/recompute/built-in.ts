/** The few operators and functions of Excel's own that stand in the arguments of ours. Each takes single cells. */
import type { Cell } from "../../../cells/cell";

/** The pane cannot be sure what Excel makes of this, and so does not say. */
export class Unsure extends Error {}

/** Excel compares numbers to so many digits. */
const DIGITS = 15;

/** How Excel reads text as a number depends on the user's locale. */
export function numberOf(cell: Cell): number {
  if (typeof cell === "string") throw new Unsure();
  return Number(cell);
}

/** So does how it writes a fraction or a truth. */
function textOf(cell: Cell): string {
  if (cell === null || typeof cell === "string" || Number.isSafeInteger(cell)) return String(cell ?? "");
  throw new Unsure();
}

const rounded = (cell: Cell): number => Number(numberOf(cell).toPrecision(DIGITS));

function isEqual(a: Cell, b: Cell): boolean {
  if (a === null || b === null) return !a && !b;
  if (typeof a !== typeof b) return false;
  return typeof a === "string" ? a.toLowerCase() === String(b).toLowerCase() : rounded(a) === rounded(b);
}

/** In a reference these pass over an empty cell, which elsewhere counts as 0. */
function filled(cells: Cell[], type: "number" | "boolean"): number[] {
  if (cells.some((cell) => typeof cell !== "number" && typeof cell !== type)) throw new Unsure();
  return cells.map(Number);
}

export const BUILT_IN: Readonly<Record<string, ((...cells: Cell[]) => Cell) | undefined>> = {
  "+": (a, b) => numberOf(a) + numberOf(b),
  "-": (a, b) => numberOf(a) - numberOf(b),
  "*": (a, b) => numberOf(a) * numberOf(b),
  "/": (a, b) => numberOf(a) / numberOf(b),
  "^": (a, b) => numberOf(a) ** numberOf(b),
  "&": (a, b) => textOf(a) + textOf(b),
  "=": isEqual,
  "<>": (a, b) => !isEqual(a, b),
  "<": (a, b) => rounded(a) < rounded(b),
  ">": (a, b) => rounded(a) > rounded(b),
  "<=": (a, b) => rounded(a) <= rounded(b),
  ">=": (a, b) => rounded(a) >= rounded(b),
  ABS: (a) => Math.abs(numberOf(a)),
  SQRT: (a) => Math.sqrt(numberOf(a)),
  MIN: (...cells) => Math.min(...filled(cells, "number")),
  MAX: (...cells) => Math.max(...filled(cells, "number")),
  N: (a) => (typeof a === "string" ? 0 : Number(a)),
  NOT: (a) => !numberOf(a),
  AND: (...cells) => filled(cells, "boolean").every(Boolean),
  OR: (...cells) => filled(cells, "boolean").some(Boolean),
  TRIM: (a) => textOf(a).split(" ").filter(Boolean).join(" "),
};
