/** Telling the user which parts of a sheet the spreadsheet would not take. */
import type { OnSkipped, Skipped, Workbook } from "../hosts/workbook";
import type { SheetSpec } from "../sheets/spec";

/** The end of a task that succeeded, perhaps with parts left out. */
export interface Done {
  readonly message: string;
  /** A line for each kind of part. */
  readonly skipped: readonly string[];
}

/** The parts of one kind that are named before the rest are only counted. */
const MOST_NAMED = 4;

const distinct = <T>(items: readonly T[]): T[] => [...new Set(items)];

function linesOf(skipped: readonly Skipped[]): string[] {
  return distinct(skipped.map(({ kind }) => kind)).map((kind) => {
    const alike = skipped.filter((part) => part.kind === kind);
    const names = distinct(alike.map(({ name }) => name));
    const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
    const reasons = distinct(alike.map(({ reason }) => reason));
    return `${kind}: ${names.slice(0, MOST_NAMED).join(", ")}${more}. ${reasons.join(" ")}`;
  });
}

/** Runs a change that resolves to its message, and gathers what it skips. */
export async function sayingSkipped(change: (onSkipped: OnSkipped) => Promise<string>): Promise<Done> {
  const skipped: Skipped[] = [];
  const message = await change((part) => skipped.push(part));
  return { message, skipped: linesOf(skipped) };
}

export function addedSheet(workbook: Workbook, sheet: SheetSpec): Promise<Done> {
  return sayingSkipped(async (onSkipped) => {
    const name = await workbook.addSheet(sheet, onSkipped);
    return `Added the sheet “${name}”. Change a yellow cell and the results follow.`;
  });
}
