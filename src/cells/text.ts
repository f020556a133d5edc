/** Words as people type them. */
import { Refusal } from "../engine/refusal";
import { isEmpty, type Cell } from "./cell";
import { dateHint } from "./dates";

/** The longest text that is read as a value or a label. */
export const MAX_TEXT = 200;

/** A number for a message: six figures at most, and the same in every locale. */
export function figure(value: number): string {
  const text = String(Number(value.toPrecision(6)));
  return Math.abs(value) >= 1e4 && /^-?\d+$/.test(text) ? text.replace(/\B(?=(\d{3})+$)/g, ",") : text;
}

/** A cell as a message quotes it. */
export function quote(cell: Cell): string {
  if (typeof cell === "number") return figure(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  const text = cell?.trim() ?? "";
  if (text === "") return "an empty cell";
  return `"${text.length > 30 ? `${text.slice(0, 29)}…` : text}"`;
}

/** `a, b or c`. */
export function either(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}

/** Trimmed, in lower case, with one kind each of space, dash and quotation mark. */
export function tidy(text: string): string {
  if (text.length > MAX_TEXT) throw new Refusal(`the text is longer than the limit of ${MAX_TEXT} characters.`);
  return text
    .toLowerCase()
    .replace(/[‐-―−]/g, "-")
    .replace(/[‘’′´`]/g, "'")
    .replace(/[“”″]|''/g, '"')
    .replace(/[\s\u200b]+/g, " ")
    .trim();
}

/** Remembers a pure function of a text, up to a bound. */
export function cached<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    const found = known.get(text);
    if (found !== undefined) return found;
    const value = compute(text);
    if (known.size >= 2000) known.clear();
    if (text.length <= MAX_TEXT) known.set(text, value);
    return value;
  };
}

/** What is left of a label without its case, spaces, hyphens, apostrophes, closing `:` or `=` and plural. */
export const keyOf = cached((text): string =>
  tidy(text.slice(0, MAX_TEXT))
    .replace(/[ \-_'.]/g, "")
    .replace(/[:=]+$/, "")
    .replace(/(..)s$/, "$1"),
);

/** Each word and its synonyms, by key. */
export type Vocabulary<Word extends string> = ReadonlyMap<string, Word>;

export function vocabulary<Word extends string>(synonyms: Readonly<Record<Word, readonly string[]>>): Vocabulary<Word> {
  const words = Object.keys(synonyms) as Word[];
  return new Map(words.flatMap((word) => [word, ...synonyms[word]].map((text) => [keyOf(text), word] as const)));
}

export function wordsOf<Word extends string>(words: Vocabulary<Word>): Word[] {
  return [...new Set(words.values())];
}

export function readChoice<Word extends string>(cell: Cell, words: Vocabulary<Word>): Word {
  const word = cell === null ? undefined : words.get(keyOf(String(cell)));
  if (word !== undefined) return word;
  throw new Refusal(
    `${quote(isEmpty(cell) ? null : cell)} is not one of the choices; use ${either(wordsOf(words))}.${dateHint(cell)}`,
  );
}

export const YES_NO = vocabulary({ Yes: ["y", "true", "1", "on"], No: ["n", "false", "off"] });

export function readFlag(cell: Cell): boolean {
  return readChoice(cell, YES_NO) === "Yes";
}
