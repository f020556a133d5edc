/** Beam ranges for tests, and reading the tables that come of them. */
import { draftToRange, type BeamDraft, type Entries } from "../../src/cells/beam";
import type { Shown, Table } from "../../src/cells/cell";

export interface Sketch {
  settings?: Entries;
  lengths: readonly (number | string)[];
  section?: Entries;
  /** Types, or whole rows; all pins if left out. */
  supports?: readonly (string | Entries)[];
  loads: readonly Entries[];
  combinations?: readonly Entries[];
  bars?: readonly Entries[];
  placed?: readonly Entries[];
}

/** 12 × 24 in, 4000 psi, Grade 60 and no self-weight, unless the sketch says otherwise. */
export function draftOf({
  settings,
  lengths,
  section,
  supports = [],
  loads,
  combinations = [],
  bars = [],
  placed,
}: Sketch): BeamDraft {
  return {
    settings: { "f'c": 4000, fy: 60_000, Cover: 1.5, "Self-weight": "No", ...settings },
    blocks: {
      Spans: lengths.map((Length, i) => ({ Span: i + 1, Length, b: 12, h: 24, ...section })),
      Supports: supports.map((row, i) => ({ Support: i + 1, ...(typeof row === "string" ? { Type: row } : row) })),
      Loads: loads.map((load) => ({ Case: "D", Span: "All", Type: "Uniform", ...load })),
      Combinations: combinations,
      Bars: bars,
      ...(placed && { "Placed steel": placed }),
    },
  };
}

export const rangeOf = (sketch: Sketch): Table => draftToRange(draftOf(sketch));

export const UNFACTORED = [{ Name: "U", D: 1 }];

export const deadAndLive = (dead: number, live: number, more: Entries = {}): Entries[] => [
  { Case: "D", Value: dead, ...more },
  { Case: "L", Value: live, ...more },
];

/** A table's rows that match `where`, each keyed by its column titles without their units. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each test knows the columns that it asks for
export function rowsOf([titles, ...rows]: Table, where: Record<string, Shown> = {}): Record<string, any>[] {
  const keys = titles.map((title) => String(title).replace(/ \(.*\)$/, ""));
  return rows
    .map((row) => Object.fromEntries(keys.map((key, i) => [key, row[i]])))
    .filter((row) => Object.entries(where).every(([key, value]) => row[key] === value));
}

/** The one row that matches. */
export function rowOf(table: Table, where: Record<string, Shown> = {}) {
  const rows = rowsOf(table, where);
  if (rows.length !== 1) throw new Error(`${rows.length} rows match ${JSON.stringify(where)}`);
  return rows[0];
}
