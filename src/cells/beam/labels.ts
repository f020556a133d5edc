/** The schema, indexed for reading. */
import { DEFAULT_CODE, type UnitSystem } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";
import type { Cell } from "../cell";
import { readCode } from "../code";
import { fieldSet, type Field, type FieldSet } from "../fields";
import { readWhole } from "../number";
import { BLOCK_NAMES, PLACED, type BlockName } from "./draft";
import { BLOCKS, FORMAT, SETTINGS } from "./schema";

export const SETTING_LABELS = fieldSet(SETTINGS);

/** What `RCBEAM.REBAR` works out from its other columns, so that its table can be pasted back whole. */
const UNREAD_COLUMNS: Partial<Record<BlockName, string[]>> = { [PLACED]: ["Length", "ld", "Lap", "Weight"] };

export const COLUMN_LABELS = Object.fromEntries(
  BLOCK_NAMES.map((name) => [name, fieldSet(BLOCKS[name], UNREAD_COLUMNS[name])]),
) as Readonly<Record<BlockName, FieldSet>>;

const TITLE_SYNONYMS: Partial<Record<BlockName, string[]>> = {
  Combinations: ["Load combinations", "Combos"],
  [PLACED]: ["Placed bars", "Placed reinforcement"],
};

export const BLOCK_TITLES = fieldSet(
  BLOCK_NAMES.map((label): Field => ({
    label,
    synonyms: TITLE_SYNONYMS[label] ?? [],
    kind: "text",
    required: false,
    help: "",
  })),
);

/** The unit system of a Code cell; US while the cell holds a mistake. */
export function systemOf(code: Cell | undefined): UnitSystem {
  try {
    return readCode(code).system;
  } catch {
    return DEFAULT_CODE.system;
  }
}

export function readFormat(cell: Cell): number {
  const format = readWhole(cell, [1, 1e6]);
  if (format <= FORMAT) return format;
  throw new Refusal(`this beam is in format ${format} and this version reads format ${FORMAT}; update the add-in.`);
}
