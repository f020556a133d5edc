/** The cells that a formula can reach, as they were read from the workbook. */
import { byPosition, keyAt, type Position } from "../../beam/edit/cells";
import type { Reference } from "../../beam/edit/references";
import type { Area } from "../../spec";
import type { ShownCell, ShownSheet } from "../snapshot";
import { parse } from "./parse";

/** What a sheet's formulas refer to outside it. */
export interface Surroundings {
  readonly sheets: readonly ShownSheet[];
  /** The workbook's own names, and their formulas. */
  readonly names: Readonly<Record<string, string>>;
}

/** The selected cell. */
export interface Selection extends Position {
  readonly sheet: ShownSheet;
  readonly surroundings: Surroundings;
}

export const ALONE: Surroundings = { sheets: [], names: {} };

const indexes = new WeakMap<ShownSheet, Map<string, ShownCell>>();

export function cellAt(sheet: ShownSheet, position: Position): ShownCell | undefined {
  if (!indexes.has(sheet)) indexes.set(sheet, byPosition(sheet.cells));
  return indexes.get(sheet)?.get(keyAt(position));
}

/** Excel tells neither sheets nor names apart by case. */
const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function named<T>(names: Readonly<Record<string, T>>, wanted: string): T | undefined {
  return Object.entries(names).find(([name]) => isSameName(name, wanted))?.[1];
}

/** Where a reference on `home` points. Undefined if that is not one fixed area of a sheet that was read. */
export function locate(
  reference: Reference,
  home: ShownSheet,
  { sheets, names }: Surroundings,
): { sheet: ShownSheet; area: Area } | undefined {
  const sheet = [home, ...sheets].find(({ name }) => isSameName(name, reference.sheet ?? home.name));
  if (!sheet) return undefined;
  const area = reference.area ?? named(sheet.names, reference.target);
  if (area) return { sheet, area };
  const meaning = parse(named(names, reference.target) ?? "");
  // A name without its dollar signs moves with the cell that uses it.
  const isFixed = meaning?.kind === "reference" && /^\$[A-Z]+\$\d+(:\$[A-Z]+\$\d+)?$/.test(meaning.reference.target);
  return isFixed ? locate(meaning.reference, home, { sheets, names }) : undefined;
}
