/** The arguments that only the beam can judge. */
import type { Model } from "../../engine/analysis/model";
import { ALL, EVEN, NONE, ODD, type Pattern } from "../../engine/analysis/patterns";
import type { Combination } from "../../engine/beam";
import { maxBy } from "../../engine/numbers";
import { Refusal } from "../../engine/refusal";
import { isEmpty, type Cell } from "../cell";
import { MEASURES } from "../measures";
import { refuseDate } from "../dates";
import { readQuantity, withUnit } from "../quantity";
import { either, MAX_TEXT, quote, readChoice, tidy, vocabulary } from "../text";
import type { Bound } from "./forces";
import { withoutNoise } from "./table";

const BOUNDS = vocabulary<Bound>({ max: ["maximum"], min: ["minimum"] });
const NAMED_PATTERNS = new Map([
  ["all", ALL],
  ["none", NONE],
  ["odd", ODD],
  ["even", EVEN],
]);
/** How many combinations a refusal lists. */
const LISTED = 4;
/** An `x` this close to a load or an end, as a share of the span, is that place: 8.3333 ft and 100 in are one. */
const SNAP = 1e-5;

function squeezed(text: string): string {
  return tidy(text.slice(0, MAX_TEXT)).replaceAll(" ", "");
}

/** By its name, in any case and however spaced. Undefined for an empty cell. */
export function readCombination(cell: Cell, { combinations }: Model): Combination | undefined {
  if (isEmpty(cell)) return undefined;
  const key = squeezed(String(cell));
  const found =
    combinations.find(({ name }) => name === cell) ?? combinations.find(({ name }) => squeezed(name) === key);
  if (found) return found;
  const names = combinations.slice(0, LISTED).map(({ name }) => quote(name));
  if (combinations.length > LISTED) names.push(`one of its ${combinations.length - LISTED} others`);
  throw new Refusal(`${quote(cell)} is not a combination of this beam; use ${either(names)}.`);
}

function spanNumbers({ geometry }: Model): string {
  return geometry.length === 1 ? "1" : `1 to ${geometry.length}`;
}

/** `1+3`, `All`, `None`, `Odd` or `Even`. Undefined for an empty cell. */
export function readPattern(cell: Cell, model: Model): Pattern | undefined {
  if (isEmpty(cell)) return undefined;
  refuseDate(cell, '"1+2+3"');
  const text = String(cell).trim().toLowerCase();
  const named = NAMED_PATTERNS.get(text);
  if (named) return named;
  const parts = text.split(/[+,]/).map((part) => part.trim());
  if (!parts.every((part) => /^\d{1,9}$/.test(part))) {
    throw new Refusal(
      `${quote(cell)} is not a pattern; list the loaded spans as "1+3", or use All, None, Odd or Even.`,
    );
  }
  const loaded = new Set(parts.map(Number));
  const stray = [...loaded].find((span) => span < 1 || span > model.geometry.length);
  if (stray !== undefined) throw new Refusal(`the beam has no span ${stray}; use ${spanNumbers(model)}.`);
  return (span) => loaded.has(span + 1);
}

/** A span's number, counted from 0 for the engine. */
export function readSpanNumber(cell: Cell, model: Model): number {
  const span = typeof cell === "string" && /^\d+$/.test(cell.trim()) ? Number(cell) : cell;
  if (typeof span === "number" && Number.isInteger(span) && span >= 1 && span <= model.geometry.length) return span - 1;
  throw new Refusal(`${quote(cell)} is not a span of this beam; use ${spanNumbers(model)}.`);
}

/** A position in a span, from the centre of its left support. */
export function readPosition(cell: Cell, model: Model, span: number): number {
  const { code } = model.beam;
  const { breaks, length } = model.actions[span][0].loading;
  const stretch = `span ${span + 1}; give 0 to ${withUnit(length, "length", code)} from its left support`;
  const typed = typeof cell === "number" && withoutNoise(cell) === 0 ? 0 : cell;
  if (typeof typed === "number" && typed < 0) throw new Refusal(`${quote(cell)} is before the start of ${stretch}.`);
  const x = readQuantity(typed, MEASURES.position, code);
  const nearest = maxBy(breaks, (at) => -Math.abs(at - x));
  if (Math.abs(nearest - x) <= SNAP * length) return nearest;
  if (x > length) throw new Refusal(`${withUnit(x, "length", code)} is past the end of ${stretch}.`);
  return x;
}

export function readBound(cell: Cell): Bound | undefined {
  return isEmpty(cell) ? undefined : readChoice(cell, BOUNDS);
}
