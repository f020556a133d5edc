/** A header row and the rows under it, in any column order. */
import type { UnitSystem } from "../engine/standards/code";
import { Refusal } from "../engine/refusal";
import { isEmpty, type Cell } from "./cell";
import { foldUnit, nearestLabel, unknownLabel, type Field, type FieldSet, type Labelled } from "./fields";
import { keyOf, quote, vocabulary } from "./text";
import type { QuantityKind } from "./units";

/** What stands under a header cell: a field, the unit of the field to its left, notes, or nothing that is read. */
export type Column = Labelled | "Unit" | "Notes" | "Skip" | "Empty";

export const NOTES = "Notes";

const OTHER_HEADERS = vocabulary({ Unit: [], Notes: ["Comment", "Remark", "Description"] });

export function isNotesHeader(cell: Cell): boolean {
  return typeof cell === "string" && OTHER_HEADERS.get(keyOf(cell)) === NOTES;
}

/** Refuses a header given twice, a near miss, and any other unknown one unless `others` is `"skip"`. */
export function readHeader(row: readonly Cell[], set: FieldSet, others: "refuse" | "skip" = "refuse"): Column[] {
  const seen = new Set<Field>();
  return Array.from(row, (cell): Column => {
    if (isEmpty(cell)) return "Empty";
    const text = String(cell);
    const column = set.find(text);
    if (!column) {
      const other = OTHER_HEADERS.get(keyOf(text));
      if (other) return other;
      if (set.passesOver(text)) return "Skip";
      if (others === "skip" && !nearestLabel(text, set).isNearMiss) return "Skip";
      throw new Refusal(unknownLabel(cell, "column", set));
    }
    if (seen.has(column.field)) throw new Refusal(`the column ${column.field.label} is given twice; keep one.`);
    seen.add(column.field);
    return column;
  });
}

function holdsUnit(columns: readonly Column[], row: readonly Cell[], i: number): boolean {
  const [column, left] = [columns[i] ?? "Empty", columns[i - 1]];
  if (typeof left !== "object" || typeof row[i] !== "string" || isEmpty(row[i])) return false;
  // A file's cells are all text, and a figure that has slipped a column must not pass for a unit.
  if (/^\s*[-+]?[.,]?\d/.test(row[i])) return false;
  const { kind, quantity } = left.field;
  return column === "Unit" || (column === "Empty" && (quantity !== undefined || kind === "load" || kind === "percent"));
}

/** A Unit column after one of a load's values serves the other too. */
function sharedUnit(columns: readonly Column[], row: readonly Cell[], { kind }: Field): string {
  if (kind !== "load") return "";
  const at = columns.findIndex(
    (left, i) => typeof left === "object" && left.field.kind === kind && columns[i + 1] === "Unit",
  );
  return at >= 0 && holdsUnit(columns, row, at + 1) ? String(row[at + 1]).trim() : "";
}

/**
 * A row's cells under their standard labels, with units folded in; undefined if it holds nothing but notes.
 * `quantityOf` gives the quantity of the `load` fields, which depends on the rest of the row.
 */
export function readRow(
  row: readonly Cell[],
  columns: readonly Column[],
  system: UnitSystem,
  quantityOf?: (entries: Readonly<Record<string, Cell>>) => QuantityKind | undefined,
): Record<string, Cell> | undefined {
  const entries: Record<string, Cell> = {};
  const units: [Field, string][] = [];
  let filled = false;
  for (let i = 0; i < row.length; i++) {
    const [cell, column] = [row[i], columns[i] ?? "Empty"];
    if (isEmpty(cell) || column === "Skip") continue;
    if (typeof column === "object") {
      filled = true;
      entries[column.field.label] = cell;
      const unit = holdsUnit(columns, row, i + 1)
        ? String(row[i + 1]).trim()
        : column.unit || sharedUnit(columns, row, column.field);
      if (unit !== "") units.push([column.field, unit]);
    } else if (column === NOTES) entries[NOTES] = cell;
    else if (!holdsUnit(columns, row, i)) {
      const where = column === "Unit" ? "is not a unit beside its value" : "stands under no header";
      throw new Refusal(`${quote(cell)} ${where}; move it to its column, or to one headed ${NOTES}.`);
    }
  }
  for (const [field, unit] of units) {
    const quantity = field.kind === "load" ? quantityOf?.(entries) : field.quantity;
    entries[field.label] = foldUnit(entries[field.label], unit, field, system, quantity);
  }
  return filled ? entries : undefined;
}
