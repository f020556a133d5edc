import type { Cell } from "../cell";

export const PLACED = "Placed steel";

export const BLOCK_NAMES = ["Spans", "Supports", "Loads", "Combinations", "Bars", PLACED] as const;
export type BlockName = (typeof BLOCK_NAMES)[number];

/** Cells as typed, under their standard label or header (`f'c`, `End value`). Empty cells are left out. */
export type Entries = Readonly<Record<string, Cell>>;

type Rows = readonly Entries[];

/**
 * A beam range with its layout taken off and its values not yet judged: what the pane edits and a sheet lays out.
 * A unit from a header or a neighbouring cell is folded into the value (`"100 in"`), unless it is the usual one.
 */
export interface BeamDraft {
  readonly settings: Entries;
  /** Placed steel may be left out, as it is in every draft that release 1.0.0 stored. */
  readonly blocks: Readonly<Record<Exclude<BlockName, typeof PLACED>, Rows> & { [PLACED]?: Rows }>;
}

/** None for a block that is left out. */
export function rowsIn({ blocks }: BeamDraft, block: BlockName): Rows {
  return blocks[block] ?? [];
}

/** A draft's blocks, from the rows of each. Placed steel is left out if it has none. */
export function blocksFrom(rowsOf: (block: BlockName) => Rows): BeamDraft["blocks"] {
  const all = BLOCK_NAMES.map((block) => [block, rowsOf(block)] as const);
  return Object.fromEntries(all.filter(([block, rows]) => block !== PLACED || rows.length > 0)) as BeamDraft["blocks"];
}
