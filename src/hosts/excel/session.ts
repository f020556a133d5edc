/** Talking to Excel, and saying what went wrong. */
import type { Area } from "../../sheets/spec";

/** Waits while the user is typing in a cell, where Excel would otherwise fail the batch. */
export function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

/** Uses a range and lets go of it. Or Excel keeps hold of every one, and Office.js spends a request to release them. */
export function withRange<T>(sheet: Excel.Worksheet, area: Area, use: (range: Excel.Range) => T): T {
  const range = sheet.getRangeByIndexes(area.row, area.column, area.rows, area.columns);
  const result = use(range);
  range.untrack();
  return result;
}

export function withWholeSheet(sheet: Excel.Worksheet, use: (range: Excel.Range) => void): void {
  const whole = sheet.getRange();
  use(whole);
  whole.untrack();
}

/** A name that nothing else has, and that needs no escaping. */
export function scratchName(purpose: "draft" | "old" | "test"): string {
  return `RC Beam ${purpose} ${Math.random().toString(36).slice(2, 12)}`;
}

const ADVICE: Readonly<Record<string, string>> = {
  AccessDenied: "Check that the workbook is not read-only and that its structure and sheets are not protected.",
  InvalidOperationInCellEditMode: "Finish typing in the cell, then try again.",
  ItemAlreadyExists: "Someone may have just taken the sheet's name: try again.",
  ItemNotFound: "The sheet may have been renamed or deleted.",
};

export function codeOf(error: unknown): string {
  return (Object(error) as Partial<OfficeExtension.Error>).code ?? "";
}

/** Excel's own words are vague, so they come with the member of its API that failed, where it names one. */
export function reasonFor(error: unknown): string {
  const { message = String(error), debugInfo } = Object(error) as Partial<OfficeExtension.Error>;
  const place = debugInfo?.errorLocation;
  return place ? `${message.trim().replace(/\.$/, "")} (${place}).` : message.trim().replace(/[^.!?]$/, "$&.");
}

export function explained(error: unknown, state = ""): Error {
  return new Error([reasonFor(error), ADVICE[codeOf(error)], state].filter(Boolean).join(" "), { cause: error });
}

const UNCHANGED = "The workbook is unchanged.";

/** Works out a change before anything is sent. */
export function planned<T>(plan: () => Promise<T>): Promise<T> {
  return plan().catch((error: unknown) => Promise.reject(explained(error, UNCHANGED)));
}

/** A change that takes several calls. Excel does not undo the part of a batch before an error, so we must. */
export interface Change {
  make(context: Excel.RequestContext): Promise<void>;
  /** Takes back what `make` did, or completes it if something old has already gone for good. */
  recover(context: Excel.RequestContext): Promise<"undone" | "done">;
  /** What to tell the user if that fails too. */
  readonly leftover: string;
}

/** A change that failed and was taken back in full. */
export class Undone extends Error {}

export async function allOrNothing(change: Change): Promise<void> {
  try {
    await run(change.make);
  } catch (error) {
    const outcome = await run(change.recover).catch(() => "stuck");
    if (outcome === "undone") throw new Undone(explained(error, UNCHANGED).message, { cause: error });
    if (outcome !== "done") throw explained(error, change.leftover);
  }
}
