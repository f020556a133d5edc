/** Pieces of the equations that the rules print. */
import type { Code } from "../code";

/** `12 in` or `300 mm`. */
export function length(value: number, { system }: Code): string {
  return `${value} ${system === "US" ? "in" : "mm"}`;
}

/** A factor before a symbol; nothing if it is 1. */
export function times(factor: number): string {
  return factor === 1 ? "" : `${factor} `;
}
