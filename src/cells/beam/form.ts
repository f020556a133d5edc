/** Reads the cells of one part of a draft, and reports each mistake with its place. */
import type { Code } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";
import type { Cell } from "../cell";
import { NOTES } from "../columns";
import { unknownLabel } from "../fields";
import type { Measure } from "../measures";
import { isBlank, readQuantity } from "../quantity";
import { quote, readChoice, type Vocabulary } from "../text";
import type { BlockName, Entries } from "./draft";
import { COLUMN_LABELS, SETTING_LABELS } from "./labels";

/** A setting; or a block, with the row (from 0) and the column where the mistake lies in one cell. */
export interface Place {
  readonly setting?: string;
  readonly block?: BlockName;
  readonly row?: number;
  readonly column?: string;
}

export interface Mistake extends Place {
  /** What is wrong and what to do, to show at its field. */
  readonly problem: string;
  /** The same after its place: `Loads row 3, Start: …`. */
  readonly message: string;
}

/** Takes a mistake. It may throw, which ends the reading. */
export type Report = (mistake: Mistake) => void;

export function mistake(place: Place, problem: string): Mistake {
  const { setting, block, row, column } = place;
  const where = setting ?? (row === undefined ? block : `${block} row ${row + 1}, ${column}`);
  return { ...place, problem: problem[0].toUpperCase() + problem.slice(1), message: `${where}: ${problem}` };
}

/** A cell that is formatted as text, as those for bars and spans are, does not calculate what is typed in it. */
function isFormulaAsText(cell: Cell): boolean {
  return typeof cell === "string" && cell.startsWith("=");
}

function formulaAsText(cell: Cell): string {
  return `${quote(cell)} is a formula kept as text; in a sheet, set the cell's number format to General and enter it again.`;
}

/**
 * The settings, or one row of a block. A number that cannot be read comes back as NaN, which fails every later
 * comparison, so that one mistake is reported once.
 */
export class Form {
  constructor(
    private readonly entries: Entries,
    readonly code: Code,
    private readonly report: Report,
    private readonly block?: BlockName,
    readonly row = 0,
  ) {}

  has(label: string): boolean {
    return !isBlank(this.entries[label]);
  }

  /** Whether any cell but the notes is filled. */
  isFilled(): boolean {
    for (const label in this.entries) if (label !== NOTES && this.has(label)) return true;
    return false;
  }

  refuse(label: string, problem: string): void {
    const { block, row } = this;
    this.report(mistake(block ? { block, row, column: label } : { setting: label }, problem));
  }

  /** Refuses whichever of the cells are filled. */
  forbid(labels: readonly string[], problem: string): void {
    for (const label of labels) if (this.has(label)) this.refuse(label, problem);
  }

  /** A draft made by a program may hold a label that no reader would look at. */
  refuseUnknown(): this {
    const labels = this.block ? COLUMN_LABELS[this.block] : SETTING_LABELS;
    for (const label in this.entries) {
      if (label === NOTES || labels.find(label)?.field.label === label) continue;
      this.refuse(label, unknownLabel(label, this.block ? "column" : "setting", labels));
    }
    return this;
  }

  /** Reads a cell even if it is empty. `failed` stands in for one that is refused. */
  required<T, F>(label: string, read: (cell: Cell, code: Code) => T, failed: F): T | F {
    const cell = this.entries[label] ?? null;
    try {
      return read(cell, this.code);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refuse(label, isFormulaAsText(cell) ? formulaAsText(cell) : error.message);
      return failed;
    }
  }

  optional<T>(label: string, read: (cell: Cell, code: Code) => T, empty: T): T {
    return this.has(label) ? this.required(label, read, empty) : empty;
  }

  /** Required, unless there is a value for an `empty` cell. */
  quantity(label: string, measure: Measure, empty?: number): number {
    if (empty !== undefined && !this.has(label)) return empty;
    return this.required(label, (cell, code) => readQuantity(cell, measure, code), NaN);
  }

  /** Undefined if the cell is refused. */
  choice<Word extends string>(label: string, words: Vocabulary<Word>, empty?: Word): Word | undefined {
    if (empty !== undefined && !this.has(label)) return empty;
    return this.required(label, (cell) => readChoice(cell, words), undefined);
  }

  text(label: string): string {
    return this.has(label) ? String(this.entries[label]).trim() : "";
  }
}
