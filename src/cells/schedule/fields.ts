/** The columns that a schedule reads, and how a header cell names one. */
import type { Cell } from "../cell";
import { fieldSet, type Field, type Labelled } from "../fields";
import { MAX_TEXT } from "../text";
import { unitNamed } from "../unit-names";
import type { QuantityKind } from "../units";

function field(names: string, holds: QuantityKind | "text" | "number" | "sizes", required = false): Field {
  const [label, ...synonyms] = names.split("|");
  const form: Pick<Field, "kind" | "quantity"> =
    holds === "text" || holds === "number" || holds === "sizes"
      ? { kind: holds }
      : { kind: "quantity", quantity: holds };
  return { label, synonyms, ...form, required, help: "" };
}

export const NAME = field("Name", "text");
export const COLUMNS = fieldSet([
  NAME,
  field("b|bw|Width|Web width", "dimension", true),
  field("h|Depth|Height", "dimension", true),
  field("f'c|Concrete strength", "stress", true),
  field("fy|Yield strength", "stress", true),
  field("Cover|Clear cover", "dimension", true),
  field("Bar|Bar size", "sizes", true),
  field("Stirrup|Stirrup size", "sizes", true),
  field("Mu|M|M3|Moment", "moment", true),
  field("Vu|V|V2|Shear", "force", true),
  field("Tu|T|Torsion|Torque", "moment"),
  field("Nu", "force"),
  field("bf|Flange width", "dimension"),
  field("hf|Flange thickness|Slab thickness", "dimension"),
  field("fyt|fyv", "stress"),
  field("lambda|λ", "number"),
  field("M2", "moment"),
  field("V3", "force"),
]);

/** Here, as in an analysis program's tables, a moment is one of the forces. */
export function isForce({ quantity }: Field): boolean {
  return quantity === "force" || quantity === "moment";
}

const FORCE_UNIT = /^(m?ton(ne)?s?f?|tf|kg[fm]?|kp|dan|[km]n|kips?|lb[fs]?)([-.·*\s]*(mm|cm|m|ft|in))?$|^t[-.·*\s]*m$/i;

/** Whether a text is a unit of force or moment, including those that we do not read, such as `ton` or `daN.m`. */
export function isForceUnit(text: string): boolean {
  const measures = unitNamed(text)?.measures;
  return measures === "force" || measures === "moment" || FORCE_UNIT.test(text);
}

export interface Title {
  readonly name: string;
  readonly unit: string;
}

/** A header cell's name and unit: `Mx (kNm)`, `Torque[k-ft]`, or with no brackets, as STAAD writes it, `Mx kNm`. */
export function splitTitle(text: string): Title {
  const title = text.slice(0, MAX_TEXT).replaceAll("_", " ").trim();
  const bracketed = /^(.+?) *[([]([^([]*)[)\]]$/.exec(title);
  if (bracketed) return { name: bracketed[1], unit: bracketed[2].trim() };
  const words = title.split(/\s+/);
  for (let i = 1; i < words.length; i++) {
    const unit = words.slice(i).join(" ");
    // The last letter of "Max M" or "Max N" is a symbol, not metres or newtons.
    const isUnit = !/^[A-Z]$/.test(unit) && (unitNamed(unit) !== undefined || isForceUnit(unit));
    if (isUnit) return { name: words.slice(0, i).join(" "), unit };
  }
  return { name: title, unit: "" };
}

/** The column of ours that a header cell names, if any. */
export function columnNamed(cell: Cell): Labelled | undefined {
  if (typeof cell !== "string") return undefined;
  const { name, unit } = splitTitle(cell);
  const found = COLUMNS.find(cell) ?? COLUMNS.find(`${name} (${unit})`);
  if (!found) return undefined;
  // "Fy kN" is a shear, not a yield strength.
  if (!isForce(found.field)) return isForceUnit(found.unit) ? undefined : found;
  // "M-" holds the sizes of hogging moments, which under Mu would be designed as sagging.
  return /^[-‐-―−]|[-‐-―−]$/.test(name) ? undefined : found;
}
