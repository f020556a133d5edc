import type { Selection, Surroundings } from "../sheets/share/recompute/scope";
import type { Reentry } from "../sheets/share/repair";
import type { ShownSheet, Snapshot } from "../sheets/share/snapshot";
import type { Area, Picture, SheetCell, SheetSpec } from "../sheets/spec";

/** A cell that is not empty. A spilled result is left out: only its formula's cell is given. */
export interface ReadCell {
  readonly row: number;
  readonly column: number;
  /** What it holds or shows; an error is its text, such as `#NAME?`. */
  readonly value: string | number | boolean;
  /** With its leading `=`. Text that merely starts with one has none. */
  readonly formula?: string;
}

/** A sheet as it stands now. Rows and columns count from 0. */
export interface SheetContents {
  readonly name: string;
  readonly cells: readonly ReadCell[];
  /** Its sheet-scoped names that refer to one area of it. */
  readonly names: Readonly<Record<string, Area>>;
  /** The names of its charts, pictures, shapes and tables, and one entry for each comment and note. */
  readonly objects: readonly string[];
}

/** A new value or formula for one cell of a named sheet. */
export type CellEdit = SheetCell & { readonly sheet: string };

/** A part of a sheet that the spreadsheet would not take. The sheet calculates without it. */
export interface Skipped {
  readonly kind:
    | "Formatting"
    | "Validation"
    | "Colour rules"
    | "Page set-up"
    | "Charts"
    | "Drawings"
    | "Charts, pictures and comments";
  /** Which one: a chart's name, or a rule's cells. */
  readonly name: string;
  /** In whole sentences. */
  readonly reason: string;
}

/** Hears of each part that was left out, once the change has succeeded. */
export type OnSkipped = (part: Skipped) => void;

/** Says how a snapshot differs from its sheet, or throws to refuse one. */
export type SnapshotPlan = (sheet: ShownSheet, surroundings?: Surroundings) => Snapshot;

/** What tells one workbook from another. */
export interface WorkbookIdentity {
  /** Where it is. No two open workbooks share this, but it changes when the file is saved elsewhere. */
  readonly place: string;
  /** Goes with the file wherever it is saved, and into its copies. */
  readonly mark: string;
  /** Writes the mark into the file, if it is not there yet. */
  keepMark(): void;
}

/**
 * What the pane needs of a spreadsheet. Excel and the playground each provide it. A change that fails leaves the
 * workbook as it was, and the error's message says why.
 */
export interface Workbook {
  /** Writes a new sheet, shows it and resolves to its name. Never overwrites: a taken name gets a suffix. */
  addSheet(sheet: SheetSpec, onSkipped?: OnSkipped): Promise<string>;
  /** The sheet with this name, or the one on show. */
  readSheet(name?: string): Promise<SheetContents>;
  /** Every sheet, in tab order. */
  readSheets(): Promise<SheetContents[]>;
  /** The selected cell, with all that its sheet shows and refers to. */
  readSelection(): Promise<Selection>;
  /** Whether a sheet may hold notes that a reading does not list. */
  hidesNotes?(): boolean;
  /**
   * Puts a new sheet in the place of the one called `name`, under that name. `edits` are the formulas of other sheets
   * that refer to it, as they should read afterwards. Names defined outside it that refer to it follow too: `repoint`
   * gets each one's formula, such as `='B1'!$C$9`, and gives what it should become, or throws to refuse the change.
   * Without it such a name stops the change, rather than be left on what may now be another cell.
   */
  replaceSheet(
    name: string,
    sheet: SheetSpec,
    edits: readonly CellEdit[],
    repoint?: (formula: string) => string,
    onSkipped?: OnSkipped,
  ): Promise<void>;
  /** Replaces the add-in's pictures on a sheet, and writes the cells that say what they show. */
  replacePictures(name: string, pictures: readonly Picture[], cells: readonly SheetCell[]): Promise<void>;
  /** Enters a formula in the selected cell and resolves to its address. Refuses a cell that is not empty. */
  insertFormula(formula: string): Promise<string>;
  /**
   * Copies the sheet on show, with its charts and pictures, changes the copy as `plan` says, shows it and resolves to its
   * name.
   */
  addSnapshot(plan: SnapshotPlan, onSkipped?: OnSkipped): Promise<string>;
  /**
   * Enters formulas again, but for any that has changed since it was read, and resolves to how many. Those entered before
   * a failure stay, since each means what it did before.
   */
  reenterFormulas(name: string, cells: readonly Reentry[]): Promise<number>;
  /** What the formulas show on a scratch sheet once they have answered, or after `milliseconds`. The sheet is removed. */
  tryFormulas(formulas: readonly string[], milliseconds: number): Promise<ReadCell["value"][]>;
  /** Calls `listener` when another sheet is shown; the result stops that. */
  onSheetShown(listener: () => void): () => void;
}
