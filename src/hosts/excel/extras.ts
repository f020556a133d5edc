/** The parts that a sheet calculates without. One that Excel refuses is left out, and the rest are still written. */
import type { Skipped } from "../workbook";
import { reasonFor } from "./session";
import { intoRequests, send, type Staged, type Step } from "./step";

export interface Extra extends Staged {
  /** What the user knows it by. */
  readonly name: string;
  /** Takes away what a refusal may have left of it, where that would mislead. */
  readonly remove?: (sheet: Excel.Worksheet) => void | Promise<void>;
}

export interface Extras {
  readonly kind: Skipped["kind"];
  readonly parts: readonly Extra[];
  /** Takes them all away. A kind that has many parts gives this, so that they can be tried in one request first. */
  readonly clear?: (sheet: Excel.Worksheet) => void;
}

/** An extra that goes in one phase. */
export function extra(name: string, steps: readonly Step[], remove?: Extra["remove"]): Extra {
  return { name, first: steps, second: [], remove };
}

export function stagesOf(parts: readonly Staged[]): Staged {
  return { first: parts.flatMap(({ first }) => first), second: parts.flatMap(({ second }) => second) };
}

/** Resolves to Excel's reason if it refuses. */
async function refusalOf(sheet: Excel.Worksheet, parts: readonly Extra[]): Promise<string | undefined> {
  try {
    const { first, second } = stagesOf(parts);
    await send(sheet, intoRequests(first, second));
    return undefined;
  } catch (error) {
    return reasonFor(error);
  }
}

/** Resolves to whether it worked. A sheet with a stray piece on it is better than none. */
async function tidy(sheet: Excel.Worksheet, remove: Extra["remove"]): Promise<boolean> {
  try {
    await remove?.(sheet);
    await sheet.context.sync();
    return true;
  } catch {
    return false;
  }
}

/** Writes the extras so that each fails alone. Resolves to those that Excel refused. */
export async function sendApart(sheet: Excel.Worksheet, extras: readonly Extras[]): Promise<Skipped[]> {
  const skipped: Skipped[] = [];
  for (const { kind, parts, clear } of extras) {
    if (clear) {
      if ((await refusalOf(sheet, parts)) === undefined) continue;
      await tidy(sheet, clear);
    }
    for (const part of parts) {
      const refusal = await refusalOf(sheet, [part]);
      if (refusal === undefined) continue;
      const isGone = await tidy(sheet, part.remove);
      skipped.push({ kind, name: part.name, reason: isGone ? refusal : `${refusal} An unfinished one may be left.` });
    }
  }
  return skipped;
}
