/** Pieces of formulas. An expression has no leading `=`, and refers to a defined cell or range as `{key}`. */
import { CODES, type Code } from "../../engine/standards/code";
import { NOISE } from "../../engine/numbers";

export interface Formula {
  readonly formula: string;
  /** The longest text that it can show, for the height of its row. */
  readonly longest?: string;
  /** A user's own formula: braces in it are not keys. */
  readonly verbatim?: boolean;
}

/** What a cell is given: a constant, which stays one whatever it starts with, or a formula. */
export type Content = string | number | boolean | Formula;

/** Excel refuses a formula with a longer string in it. */
const LONGEST_STRING = 255;

export function formula(expression: string, longest?: string): Formula {
  return { formula: expression, longest };
}

export function quote(text: string): string {
  const literal = `"${text.slice(0, LONGEST_STRING).replaceAll('"', '""')}"`;
  return text.length > LONGEST_STRING ? `${literal}&${quote(text.slice(LONGEST_STRING))}` : literal;
}

export function expressionOf(content: Content): string {
  if (typeof content === "object") return content.formula;
  return typeof content === "string" ? quote(content) : String(content).toUpperCase();
}

export function longestOf(...contents: readonly Content[]): string {
  const texts = contents.map((content) => (typeof content === "object" ? (content.longest ?? "") : String(content)));
  return texts.reduce((longest, text) => (text.length > longest.length ? text : longest), "");
}

/** The content of the first case whose condition holds. */
export function firstOf(cases: readonly (readonly [when: string, then: Content])[], otherwise: Content): Formula {
  const nested = cases.reduceRight(
    (rest, [when, then]) => `IF(${when},${expressionOf(then)},${rest})`,
    expressionOf(otherwise),
  );
  return formula(nested, longestOf(otherwise, ...cases.map(([, then]) => then)));
}

/**
 * `value ≤ limit`, forgiving rounding noise only. It subtracts, so that text on either side is an error:
 * compared directly, any text would count as larger than any number.
 */
export function atMost(value: string, limit: string): string {
  return `(${value})-(${limit})<=${expressionOf(NOISE)}*ABS(${limit})`;
}

export const IS_SI = 'MID({codeName},8,1)="M"';
export const IS_2019 = 'RIGHT({codeName},2)="19"';

/** Content that follows the Code cell, by way of `{codeName}`. A constant if the four codes agree. */
export function byCode(pick: (code: Code) => Content): Content {
  const either = (when: string, yes: Content, no: Content): Content =>
    expressionOf(yes) === expressionOf(no) ? no : firstOf([[when, yes]], no);
  return either(
    IS_SI,
    either(IS_2019, pick(CODES["318M-19"]), pick(CODES["318M-14"])),
    either(IS_2019, pick(CODES["318-19"]), pick(CODES["318-14"])),
  );
}

/** An expression for one of the code's constants. */
export function constant(pick: (code: Code) => number): string {
  return expressionOf(byCode(pick));
}
