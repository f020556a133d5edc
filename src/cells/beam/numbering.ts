/** Spans and supports by their numbers. */
import { Refusal } from "../../engine/refusal";
import { isEmpty, type Cell } from "../cell";
import { refuseDate } from "../dates";
import { readWhole } from "../number";
import { quote, tidy } from "../text";
import type { Form } from "./form";

/** The rows in the order of the numbers under `label`. A row with no number keeps its place. */
export function inOrder(forms: readonly Form[], label: string): readonly Form[] {
  const ordered: Form[] = [];
  let isSound = true;
  forms.forEach((form, i) => {
    const number = form.has(label) ? form.required(label, (cell) => readWhole(cell, [1, forms.length]), 0) : i + 1;
    if (ordered[number - 1])
      form.refuse(label, `${label.toLowerCase()} ${number} is given twice; number them 1 to ${forms.length}.`);
    if (number === 0 || ordered[number - 1]) isSound = false;
    else ordered[number - 1] = form;
  });
  return isSound ? ordered : forms;
}

function spanIndex(number: number, count: number): number {
  if (Number.isInteger(number) && number >= 1 && number <= count) return number - 1;
  throw new Refusal(`there is no span ${number}; the beam has ${count === 1 ? "only span 1" : `spans 1 to ${count}`}.`);
}

/** One span's number, as an index from 0. */
export function readSpanNumber(cell: Cell, count: number): number {
  const [span, other] = readSpanList(cell, count);
  if (other === undefined) return span;
  throw new Refusal(`${quote(cell)} names several spans; give one, and each of the others a row of its own.`);
}

/** `2`, `All`, `1 to 3` or `1, 3`, as indexes from 0. */
export function readSpanList(cell: Cell, count: number): number[] {
  refuseDate(cell, "1 to 3");
  if (typeof cell === "number" && cell !== 0) return [spanIndex(cell, count)];
  const text = isEmpty(cell) ? "" : tidy(String(cell));
  if (/^all( spans)?$/.test(text)) return Array.from({ length: count }, (_, i) => i);
  const spans = text.split(/ ?(?:[,;+&]|and) ?/).flatMap((item) => {
    const match = /^(\d+)(?: ?(?:to|-) ?(\d+))?$/.exec(item);
    if (!match)
      throw new Refusal(`${quote(text && cell)} names no span; give its number, All, or a run such as 1 to 3.`);
    const ends = [match[1], match[2] ?? match[1]].map((number) => spanIndex(Number(number), count));
    return Array.from({ length: Math.abs(ends[1] - ends[0]) + 1 }, (_, i) => Math.min(...ends) + i);
  });
  if (new Set(spans).size < spans.length) throw new Refusal(`${quote(cell)} names a span twice; name each once.`);
  return spans;
}
