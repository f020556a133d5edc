/** Reads a beam back from its sheet. It judges no value, so that the form can show and mend a wrong one. */
import {
  BLOCK_NAMES,
  blocksFrom,
  loadQuantity,
  systemOf,
  type BeamDraft,
  type BlockName,
  type Entries,
  type Place,
} from "../../../cells/beam";
import { readFormat } from "../../../cells/beam/labels";
import { isEmpty, type Cell } from "../../../cells/cell";
import { NOTES, readRow, type Column } from "../../../cells/columns";
import { foldUnit } from "../../../cells/fields";
import { naming } from "../../../cells/place";
import { unitNamed } from "../../../cells/unit-names";
import type { UnitSystem } from "../../../engine/standards/code";
import { quote } from "../../layout";
import { byPosition, isError, keyAt, type Filled, type Position, type Sheet } from "./cells";
import { labelAt, layoutOf, type BlockLayout, type Layout } from "./layout";
import { formulaMark, ORIGIN } from "./marks";

/** A cell that the draft was read from, empty or not. */
export interface Input extends Position {
  readonly place: Place;
}

export interface Reading {
  /** With its marks. */
  readonly draft: BeamDraft;
  readonly inputs: readonly Input[];
  readonly layout: Layout;
}

type CellAt = (position: Position) => Filled | undefined;

const NUMBERED: Partial<Record<BlockName, string>> = { Spans: "Span", Supports: "Support" };

/** Keeps a typed 0, which switches a load off, and the formula, with any unit that was folded into its value. */
function keep(entries: Record<string, Cell>, label: string, cell: Filled | undefined): void {
  if (cell?.value === 0) entries[label] = 0;
  if (!cell?.formula) return;
  const unit = label in entries ? String(entries[label]).slice(String(cell.value).length) : "";
  entries[formulaMark(label)] = unit ? `=(${cell.formula.slice(1)})&${quote(unit)}` : cell.formula;
}

/** A unit, or a word so short that it must be a slip for one. */
function unitIn(cell: Filled | undefined): string {
  const text = typeof cell?.value === "string" && !isError(cell) ? cell.value.trim() : "";
  return unitNamed(text) || /^\p{L}\S{0,6}$/u.test(text) ? text : "";
}

function readSettings({ settings }: Layout, at: CellAt, system: UnitSystem): Entries {
  const entries: Record<string, Cell> = {};
  for (const { field, unit, row, column } of settings) {
    const cell = at({ row, column });
    const beside = field.kind === "text" ? "" : unitIn(at({ row, column: column + 1 }));
    if (!isEmpty(cell?.value)) entries[field.label] = foldUnit(cell?.value ?? "", beside || unit, field, system);
    keep(entries, field.label, cell);
  }
  return entries;
}

/** What stands under no header is not input, unless it is the unit of the value to its left. */
function valueUnder(column: Column, left: Column | undefined, cell: Filled | undefined): Cell {
  if (labelAt(column)) return cell?.value ?? null;
  const isMeasured = typeof left === "object" && (left.field.quantity !== undefined || left.field.kind === "load");
  return isMeasured ? unitIn(cell) : null;
}

function readRows(block: BlockLayout, at: CellAt, system: UnitSystem): { row: number; entries: Entries }[] {
  const { columns, first, end } = block;
  return Array.from({ length: end - first }, (_, i) => first + i).flatMap((row) => {
    const cells = columns.map((_, column) => at({ row, column }));
    const values = columns.map((column, i) => valueUnder(column, columns[i - 1], cells[i]));
    const entries = readRow(values, columns, system, ({ Type }) => loadQuantity(Type)) ?? {};
    const isFilled = Object.keys(entries).length > 0 || cells.some((cell, i) => cell?.formula && labelAt(columns[i]));
    const notes = values[columns.indexOf(NOTES)];
    if (!isEmpty(notes)) entries[NOTES] = notes;
    columns.forEach((column, i) => labelAt(column) && keep(entries, labelAt(column) ?? "", cells[i]));
    return isFilled ? [{ row, entries }] : [];
  });
}

/** The form shows spans and supports from the left, and numbers them itself. */
function inOrder<T extends { entries: Entries }>(rows: T[], label: string | undefined): T[] {
  if (!label) return rows;
  const ordered = rows.map((_, i) => rows.find(({ entries }) => Number(entries[label]) === i + 1));
  const sound = ordered.every((row) => row !== undefined) ? ordered : rows;
  return sound.map((row, i) => ({ ...row, entries: { ...row.entries, [label]: i + 1 } }));
}

export function readBack(sheet: Sheet): Reading {
  const layout = layoutOf(sheet);
  const cells = byPosition(sheet.cells);
  const at: CellAt = (position) => cells.get(keyAt(position));
  const [format, code] = ["Format", "Code"].map((label) => {
    const setting = layout.settings.find(({ field }) => field.label === label);
    return setting && at(setting)?.value;
  });
  if (!isEmpty(format)) naming("Format", () => readFormat(format ?? null));
  const system = systemOf(code);

  const inputs: Input[] = layout.settings.map(({ field, row, column }) => ({
    place: { setting: field.label },
    row,
    column,
  }));
  const blocks = {} as Record<BlockName, Entries[]>;
  for (const block of BLOCK_NAMES) {
    const found = layout.blocks[block];
    const rows = found ? inOrder(readRows(found, at, system), NUMBERED[block]) : [];
    blocks[block] = rows.map(({ row, entries }, index) => {
      found?.columns.map(labelAt).forEach((label, column) => {
        if (label) inputs.push({ place: { block, row: index, column: label }, row, column });
      });
      return { ...entries, [ORIGIN]: index };
    });
  }
  // A span typed into an inserted row may have no support yet; the form then asks for its type.
  const missing = blocks.Supports.length === 0 ? { Type: "Pin" } : undefined;
  while (blocks.Supports.length <= blocks.Spans.length) {
    blocks.Supports.push({ Support: blocks.Supports.length + 1, ...missing });
  }
  return {
    draft: { settings: readSettings(layout, at, system), blocks: blocksFrom((block) => blocks[block]) },
    inputs,
    layout,
  };
}

export function entriesAt({ settings, blocks }: BeamDraft, { block, row = 0 }: Place): Entries {
  return (block ? blocks[block]?.[row] : settings) ?? {};
}

export function labelOfPlace({ setting, column }: Place): string {
  return setting ?? column ?? "";
}

/** The beam range as a function receives it. */
export function beamRange(sheet: Sheet): Cell[][] {
  const { row, column, rows, columns } = layoutOf(sheet).range;
  const cells = byPosition(sheet.cells);
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => cells.get(keyAt({ row: row + i, column: column + j }))?.value ?? ""),
  );
}
