/** A result table as data: what its columns hold, how long it can grow, and how it is written to cells. */
import type { Combination } from "../../engine/beam";
import type { Pattern } from "../../engine/analysis/patterns";
import type { UnitSystem } from "../../engine/standards/code";
import type { BeamDesign } from "../../engine/report/result";
import type { Shown, Table } from "../cell";
import { UNITS, type QuantityKind } from "../units";

/** `whole` counts things; `number` has no unit, or one that its row gives; `note` is a sentence or more. */
type PlainKind = "text" | "note" | "verdict" | "whole" | "number" | "ratio" | "strain" | "percent";

export interface Column {
  /** Without its unit. */
  readonly title: string;
  readonly kind: PlainKind | "quantity";
  readonly quantity?: QuantityKind;
}

/** In engine units, and a share as a fraction. Undefined where there is nothing to say. */
export type Value = string | number | undefined;

/** What the optional arguments choose. */
export interface Selection {
  readonly combination?: Combination;
  readonly pattern?: Pattern;
}

export interface TableDefinition {
  columns(spans: number): readonly Column[];
  /** The most rows under the titles. Left out where the loads, not the spans, set their number. */
  readonly maxRows?: (spans: number) => number;
  /** The titles, then the rows, in the units of cells. */
  write(design: BeamDesign, selection?: Selection): Table;
}

export type ColumnOf<Row> = readonly [title: string, holds: PlainKind | QuantityKind, value: (row: Row) => Value];

export function column(title: string, holds: PlainKind | QuantityKind): Column {
  return holds in UNITS
    ? { title, kind: "quantity", quantity: holds as QuantityKind }
    : { title, kind: holds as PlainKind };
}

/** `Mu (kip-ft)`. */
export function titleOf({ title, kind, quantity }: Column, system: UnitSystem): string {
  if (quantity) return `${title} (${UNITS[quantity][system].label})`;
  return kind === "percent" ? `${title} (%)` : title;
}

/** A number in the units of cells without the dust of floating point: 1e-14 is 0, and 12.500000000000002 is 12.5. */
export function withoutNoise(value: number): number {
  const size = Math.abs(value);
  if (size < 1e-8) return 0;
  const scale = size < 1 ? 1e12 : size < 1e3 ? 1e10 : size < 1e6 ? 1e7 : 1e3;
  return (Math.sign(value) * Math.round(size * scale)) / scale;
}

/** Turns one row of values into cells. */
export function rowWriter(columns: readonly Column[], system: UnitSystem): (row: readonly Value[]) => Shown[] {
  const sizes = columns.map(({ kind, quantity }) =>
    quantity ? UNITS[quantity][system].size : kind === "percent" ? 0.01 : 1,
  );
  const shown = (value: Value, i: number): Shown => {
    if (typeof value !== "number") return value ?? "";
    if (!Number.isFinite(value)) throw new Error(`${columns[i].title} is ${value}`);
    return withoutNoise(value / sizes[i]);
  };
  return (row) => row.map(shown);
}

export function writeRows(columns: readonly Column[], rows: readonly (readonly Value[])[], system: UnitSystem): Table {
  return [columns.map((each) => titleOf(each, system)), ...rows.map(rowWriter(columns, system))];
}

export function defineTable<Row>(
  rows: (design: BeamDesign, selection: Selection) => readonly Row[],
  parts: readonly ColumnOf<NoInfer<Row>>[],
  maxRows?: (spans: number) => number,
): TableDefinition {
  const columns = parts.map(([title, holds]) => column(title, holds));
  return {
    columns: () => columns,
    maxRows,
    write(design, selection = {}) {
      const values = rows(design, selection).map((row) => parts.map((part) => part[2](row)));
      return writeRows(columns, values, design.beam.code.system);
    },
  };
}
