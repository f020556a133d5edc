/** Labels and headers: found by name, with the unit that they or a neighbouring cell may carry. */
import type { UnitSystem } from "../engine/standards/code";
import type { Cell } from "./cell";
import { cached, keyOf, MAX_TEXT, quote } from "./text";
import { unitNamed, usualUnit } from "./unit-names";
import type { QuantityKind } from "./units";

/** A setting or a column. */
export interface Field {
  readonly label: string;
  readonly synonyms: readonly string[];
  /**
   * `sizes` is a bar size or a range of them; `spans` is `2`, `All` or `1 to 3`; `load` has its load type's unit;
   * `steel` is bars or stirrups, as its row's Face says.
   */
  readonly kind:
    | "text"
    | "number"
    | "quantity"
    | "load"
    | "percent"
    | "months"
    | "choice"
    | "sizes"
    | "bars"
    | "stirrups"
    | "steel"
    | "spans";
  readonly quantity?: QuantityKind;
  readonly choices?: readonly string[];
  /** What an empty cell means, as shown to the user; a number is in the usual unit. */
  readonly default?: Readonly<Record<UnitSystem, string>>;
  readonly required: boolean;
  readonly help: string;
}

export interface Labelled {
  readonly field: Field;
  /** From `(in)`, `[in]` or `, in`; otherwise `""`. */
  readonly unit: string;
}

export interface FieldSet {
  readonly fields: readonly Field[];
  readonly find: (text: string) => Labelled | null;
  /** Whether a header is one that may stand among these, and whose column is not read. */
  readonly passesOver: (text: string) => boolean;
}

function splitLabel(text: string): [name: string, unit: string] {
  const label = text.slice(0, MAX_TEXT).replace(/[\s:=]+$/, "");
  const match = /^([^([,]+)(?:[([](.*)[)\]]|,(.*))$/.exec(label);
  return match ? [match[1], (match[2] ?? match[3]).trim()] : [label, ""];
}

export function fieldSet(fields: readonly Field[], unread: readonly string[] = []): FieldSet {
  const byKey = new Map(
    fields.flatMap((field) => [field.label, ...field.synonyms].map((name) => [keyOf(name), field])),
  );
  const find = cached((text): Labelled | null => {
    const [name, unit] = splitLabel(text);
    const field = byKey.get(keyOf(name));
    return field ? { field, unit } : null;
  });
  const passesOver = (text: string): boolean => unread.some((name) => keyOf(name) === keyOf(splitLabel(text)[0]));
  return { fields, find, passesOver };
}

/** Insertions, deletions, changes and swaps of neighbours that turn one text into the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** The label nearest to an unknown text, and whether it is so near that the text must be a slip. */
export function nearestLabel(text: string, { fields }: FieldSet): { label: string; isNearMiss: boolean } {
  const key = keyOf(splitLabel(text)[0]).slice(0, 30);
  let [label, least] = ["", Infinity];
  for (const field of fields) {
    for (const name of [field.label, ...field.synonyms]) {
      const distance = editDistance(key, keyOf(name));
      if (distance < least) [label, least] = [field.label, distance];
    }
  }
  return { label, isNearMiss: least <= (key.length > 6 ? 2 : 1) };
}

export function unknownLabel(text: Cell, what: string, set: FieldSet): string {
  return `${quote(text)} is not a known ${what}; the nearest is ${nearestLabel(String(text), set).label}.`;
}

/** Of a header's list such as `kip, kip/ft`, the unit that suits the quantity. */
export function suitedUnit(units: string, quantity: QuantityKind): string {
  const measures = usualUnit(quantity, "US")?.measures;
  return units.split(/[,;]| or /).find((unit) => unitNamed(unit)?.measures === measures) ?? units;
}

/** Whether a value, or the spacing in a stirrup, is a number with no unit of its own. */
export function isBare(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  return !/[a-df-z'"‘’“”′″%]/i.test(cell.split(/@|\bat\b/i).at(-1) ?? "");
}

/** The value with a unit from outside its cell written into it, unless it has its own or that unit is the usual one. */
export function foldUnit(cell: Cell, unit: string, field: Field, system: UnitSystem, quantity = field.quantity): Cell {
  if (unit === "") return cell;
  if (field.kind === "sizes") return /^mm$/i.test(unit) && /^[\d\s,to-]+$/i.test(String(cell)) ? `${cell} mm` : cell;
  // Stirrups have a spacing to take the unit, and bars have none.
  if (field.kind === "steel" && !/@|\bat\b/i.test(String(cell))) return cell;
  if (field.kind === "months") return isBare(cell) && !/^mo/i.test(unit) ? `${cell} ${unit}` : cell;
  if (field.kind === "percent") return unitNamed(unit) && isBare(cell) ? `${cell} ${unit}` : cell;
  if (!quantity && field.kind !== "load") return cell;
  const typed = quantity && !unitNamed(unit) ? suitedUnit(unit, quantity).trim() : unit;
  const [named, usual] = [unitNamed(typed), quantity && usualUnit(quantity, system)];
  if (named && usual && named.system === system && named.measures === usual.measures && named.size === usual.size) {
    return cell;
  }
  return isBare(cell) ? `${cell} ${typed}` : cell;
}
