/** What a values-only copy of a sheet holds, and when there must be none. */
import { Refusal } from "../../engine/refusal";
import { VERSION } from "../../engine/version";
import { picturesOf } from "../beam/edit";
import { byPosition, isIn, keyAt, type Position } from "../beam/edit/cells";
import { STAMP } from "../beam/pictures";
import { a1, area } from "../layout/address";
import type { Area, ValueCell } from "../spec";
import { isBusy } from "./busy";
import { unclaimed, VALUES_ONLY } from "./claims";
import { deadlineFromNow } from "./recompute/evaluate";
import { ALONE, type Surroundings } from "./recompute/scope";
import { staleCells } from "./stale";

export interface ShownCell extends ValueCell {
  readonly formula?: string;
  /** It shows part of another cell's result. */
  readonly spilled?: boolean;
  /** Its value is an error, not text that reads like one. */
  readonly error?: boolean;
}

/** A sheet with all that it shows, spilled results included. */
export interface ShownSheet {
  readonly name: string;
  readonly cells: readonly ShownCell[];
  readonly names: Readonly<Record<string, Area>>;
}

/** How the copy differs from its sheet. It also has no validation. */
export interface Snapshot {
  /** The name wanted. The host makes it legal and unique. */
  readonly name: string;
  /** Constants in place of every formula and spilled result, and the lines that are reworded or added. */
  readonly cells: readonly ValueCell[];
  /** The names that mark a live beam, which the copy must not have. */
  readonly dropNames: readonly string[];
  /** Where to look for yellow cells, which the copy shows plain. */
  readonly inputs: Area;
}

/** How far a yellow cell may lie past A1 or the beam range, with room for many inserted rows and columns. */
const REACH = { rows: 300, columns: 20 };
/** What is left of a sheet name's 31 characters beside the date and a suffix such as " (2)". */
const NAME_ROOM = 16;

function listed(cells: readonly Position[]): string {
  const first = cells.slice(0, 3).map(({ row, column }) => a1(area(row, column)));
  return first.join(", ") + (cells.length > 3 ? ` and ${cells.length - 3} more` : "");
}

function refuseUnfinished({ name, cells }: ShownSheet): void {
  if (cells.length === 0) throw new Refusal(`“${name}” is empty. Show the sheet that you want to copy.`);
  const errors = cells.filter(({ error }) => error);
  if (errors.some(({ value }) => isBusy(value))) {
    throw new Refusal(`“${name}” is still calculating. Wait until it has finished.`);
  }
  if (errors.length > 0) {
    const cure = errors.some(({ value }) => value === "#NAME?") ? "Try Repair first." : "Mend that first.";
    throw new Refusal(`“${name}” holds an error in ${listed(errors)}. ${cure}`);
  }
  // Our sheets catch an error and say this in its place.
  const caught = cells.filter(({ formula, value }) => formula !== undefined && value === "ERROR");
  if (caught.length > 0) {
    throw new Refusal(`“${name}” shows ERROR in ${listed(caught)}. Mend its inputs, or try Repair if they are good.`);
  }
}

/** The sheets that it reads count too: a project summary is only as current as its beams. */
function refuseStaleResults(sheet: ShownSheet, { sheets, names }: Surroundings): void {
  const all = [sheet, ...sheets];
  const deadline = deadlineFromNow();
  for (const each of all) {
    const stale = staleCells(each, { sheets: all, names }, deadline);
    if (stale.length === 0) continue;
    throw new Refusal(
      `“${each.name}” has results that do not yet follow from its inputs, in ${listed(stale)}. ` +
        "Wait until Excel has finished, or recalculate everything with Ctrl+Alt+F9.",
    );
  }
}

function refuseStaleDrawings(sheet: ShownSheet): void {
  if (!sheet.names.Beam || !sheet.names[STAMP]) return;
  const [now] = picturesOf(sheet).cells;
  if ("value" in now && now.value === byPosition(sheet.cells).get(keyAt(now))?.value) return;
  throw new Refusal(`The drawings on “${sheet.name}” are out of date. Choose Redraw pictures, under Start, first.`);
}

/** The user's own day, written the same in every locale. */
function dayOf(date: Date): string {
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return parts.map((part) => String(part).padStart(2, "0")).join("-");
}

export function planSnapshot(sheet: ShownSheet, date: Date, surroundings = ALONE): Snapshot {
  refuseUnfinished(sheet);
  refuseStaleResults(sheet, surroundings);
  refuseStaleDrawings(sheet);
  const { Beam } = sheet.names;
  const stamp = `Snapshot taken on ${dayOf(date)} with RC Beam ${VERSION}. ${VALUES_ONLY}`;
  let isStamped = false;
  const cells = sheet.cells.flatMap(({ row, column, value, formula, spilled }): ValueCell[] => {
    // The text in the beam range is the user's.
    let text = typeof value !== "string" || (Beam && isIn({ row, column }, Beam)) ? value : unclaimed(value);
    if (text !== value && String(text).startsWith(VALUES_ONLY) && !isStamped) {
      text = stamp + String(text).slice(VALUES_ONLY.length);
      isStamped = true;
    }
    return text !== value || formula !== undefined || spilled ? [{ row, column, value: text }] : [];
  });
  const lastRow = sheet.cells.reduce((last, { row }) => Math.max(last, row), 0);
  if (!isStamped) cells.push({ row: lastRow + 2, column: 0, value: stamp });
  const { row, column, rows, columns } = Beam ?? area(0, 0);
  return {
    name: `${sheet.name.slice(0, NAME_ROOM).replace(/[\uD800-\uDBFF]$/, "")} ${dayOf(date)}`,
    cells,
    dropNames: ["Beam", "Verdict", STAMP].filter((name) => name in sheet.names),
    inputs: area(0, 0, row + rows + REACH.rows, column + columns + REACH.columns),
  };
}
