/** Bar sizes, sets of bars, ranges of sizes and stirrups, as typed. */
import type { StirrupSet } from "../engine/beam";
import type { Code } from "../engine/standards/code";
import { Refusal } from "../engine/refusal";
import { NUMBERED_BARS, PLAIN_METRIC_BARS, type Bar, type BarGroup, type BarSet } from "../engine/bars";
import { isEmpty, type Cell } from "./cell";
import { refuseDate } from "./dates";
import { MEASURES } from "./measures";
import { readQuantity } from "./quantity";
import { cached, quote, tidy } from "./text";

const MOST_BARS = 200;
const MOST_LEGS = 24;

/** With `#` for "No." and `ø` for every diameter sign, each close to its number. */
const spelled = cached((text) =>
  tidy(text)
    .replace(/(?:no\.?|#) ?(?=\d)/g, "#")
    .replace(/[øφϕ⌀∅] ?/g, "ø")
    .replace(/ bars?\b/g, ""),
);

function textOf(cell: Cell): string {
  return isEmpty(cell) ? "" : spelled(String(cell));
}

function sample({ system }: Code): string {
  return system === "US" ? "#8" : "#25";
}

export function isNone(cell: Cell): boolean {
  return typeof cell === "string" && textOf(cell) === "none";
}

function barNamed(text: string, typed: Cell, code: Code): Bar {
  const { system } = code;
  const match = /^([#ø]?)(\d+)( ?mm)?$/.exec(text);
  if (!match || (match[1] === "#" && match[3])) {
    throw new Refusal(`${quote(typed)} is not a bar size; write it as ${sample(code)} or Ø25.`);
  }
  const [, mark, size, millimetres] = match;
  const isPlain = mark === "ø" || millimetres !== undefined;
  if (!isPlain && !mark && system === "SI") throw new Refusal(`${size} could be #${size} or Ø${size}; write which.`);
  const series = (isPlain ? PLAIN_METRIC_BARS : NUMBERED_BARS)[system];
  const name = (isPlain ? "Ø" : "#") + size;
  const bar = series.find((each) => each.name === name);
  if (bar) return bar;
  const sizes = series.map((each) => each.name).join(", ");
  throw new Refusal(`${name} is not a bar size in ${system} units; use one of ${sizes}.`);
}

/** One size: `#9`, `No. 9`, `9`, `Ø25`, `25 mm`. */
export function readBar(cell: Cell, code: Code): Bar {
  refuseDate(cell, sample(code));
  return barNamed(textOf(cell), cell, code);
}

function asStirrup(bar: Bar, code: Code): Bar {
  if (bar.diameter <= 1.01 * code.inch) return bar;
  throw new Refusal(`${bar.name} is too large to bend as a stirrup (25.3.2); use ${sample(code)} or smaller.`);
}

export function readStirrupBar(cell: Cell, code: Code): Bar {
  return asStirrup(readBar(cell, code), code);
}

/** `3-#9`, `2 No. 9 + 2#8`, `3Ø25` or `None`. A size alone is one bar, unless the count is `"required"`. */
export function readBars(cell: Cell, code: Code, counts: "optional" | "required" = "optional"): BarSet {
  if (isNone(cell)) return [];
  refuseDate(cell, `3-${sample(code)}`);
  return textOf(cell)
    .split(/ ?(?:\+|&|\band\b) ?/)
    .map((part): BarGroup => {
      const match = /^\(?(\d+)\)?(?: ?[-x×*]? ?(?=[#ø])|(?: ?[-x×*] ?| )(?=\d+ ?mm$))(.*)$/.exec(part);
      if (!match && (counts === "required" || !/^[#ø]?\d+( ?mm)?$/.test(part))) {
        throw new Refusal(`${quote(cell)} is not a count and size of bars; write it as 3-${sample(code)}.`);
      }
      const count = Number(match?.[1] ?? 1);
      if (count < 1 || count > MOST_BARS) throw new Refusal(`${quote(cell)} needs a count of 1 to ${MOST_BARS}.`);
      return { count, bar: barNamed(match?.[2] ?? part, cell, code) };
    });
}

/** One size, a range (`#5 to #11`) or a list (`#6, #8`), smallest first. */
export function readBarRange(cell: Cell, code: Code): Bar[] {
  refuseDate(cell, "#5 to #8");
  const text = textOf(cell);
  const read = (part: string): Bar =>
    barNamed(text.endsWith("mm") && /^\d+$/.test(part) ? `ø${part}` : part, cell, code);
  const sizes = text.split(/ ?(?:,|;|\bor\b) ?/).flatMap((item) => {
    const ends = item.split(/ ?(?:to|-) ?/).map(read);
    const { system } = code;
    const series = (NUMBERED_BARS[system].includes(ends[0]) ? NUMBERED_BARS : PLAIN_METRIC_BARS)[system];
    const places = ends.map((bar) => series.indexOf(bar));
    if (ends.length > 2 || places.includes(-1)) {
      throw new Refusal(`${quote(cell)} is not a range; give its two ends, both as # or both as Ø.`);
    }
    return series.slice(Math.min(...places), Math.max(...places) + 1);
  });
  return [...new Set(sizes)].sort((a, b) => a.diameter - b.diameter);
}

export function readStirrupRange(cell: Cell, code: Code): Bar[] {
  return readBarRange(cell, code).map((bar) => asStirrup(bar, code));
}

/** `#3 @ 8`, `4 legs #4 @ 6 in`, or null for `None`. Two legs unless it says otherwise. */
export function readStirrups(cell: Cell, code: Code): StirrupSet | null {
  if (isNone(cell)) return null;
  const example = code.system === "US" ? "#4 @ 8" : "#13 @ 200";
  refuseDate(cell, example);
  const match = /^(?:(\d+)[ -]?leg(?:s|ged)?,? ?)?(.+?) ?(?:@|\bat\b) ?(.+?)(?: ?(?:o\.?c\.?|c\/c))?$/.exec(
    textOf(cell),
  );
  if (!match || !/^[#ø]?\d+( ?mm)?$/.test(match[2])) {
    throw new Refusal(`${quote(cell)} does not describe stirrups; write ${example}, 4 legs ${example} or None.`);
  }
  const legs = Number(match[1] ?? 2);
  if (legs < 2 || legs > MOST_LEGS) throw new Refusal(`${quote(cell)} needs 2 to ${MOST_LEGS} legs.`);
  return { bar: readStirrupBar(match[2], code), legs, spacing: readQuantity(match[3], MEASURES.spacing, code) };
}
