/** The yellow cells. Formulas see each as `{typed.key}`, and as `{key}` once it has been read. */
import type { QuantityKind } from "../../cells/units";
import { NUMBERED_BARS } from "../../engine/bars";
import { FLANGES, TORSION_KINDS, type SectionInputs } from "./examples";

interface Labelled {
  readonly key: Exclude<keyof SectionInputs, "name" | "code">;
  readonly description: string;
  readonly symbol?: string;
  readonly note?: string;
}

/** Read as the section functions read their argument of that name. */
export interface ArgumentField extends Labelled {
  readonly argument: string;
  readonly unit?: QuantityKind;
  /** A sign for a quantity, or the sizes that a drop-down offers. */
  readonly expect: "positive" | "not negative" | "any" | readonly string[];
  /** Without this an empty cell is refused, so that a forgotten force is not taken for none. */
  readonly optional?: boolean;
}

export interface ChoiceField extends Labelled {
  readonly choices: readonly string[];
}

export type Field = ArgumentField | ChoiceField;

/** Both series, since the Code cell can change. */
function sizes(count?: number): string[] {
  return [...new Set(Object.values(NUMBERED_BARS).flatMap((bars) => bars.slice(0, count).map(({ name }) => name)))];
}

function quantity(
  key: Labelled["key"],
  description: string,
  unit: QuantityKind | undefined,
  more: Partial<ArgumentField> = {},
): ArgumentField {
  return { key, description, symbol: key, argument: key, unit, expect: "positive", ...more };
}

const OPTIONAL = { optional: true, expect: "not negative" } as const;

export const FIELDS: readonly Field[] = [
  quantity("Mu", "Factored moment", "moment", { expect: "any", note: "Sagging is positive" }),
  quantity("Vu", "Factored shear", "force", { expect: "any", note: "At the critical section" }),
  quantity("Tu", "Factored torque", "moment", { expect: "any", note: "Acting with that shear" }),
  quantity("Nu", "Factored axial force", "force", { ...OPTIONAL, expect: "any", note: "Compression is positive" }),
  {
    key: "kind",
    description: "Kind of torsion",
    choices: TORSION_KINDS,
    note: "Compatibility only if other members can take it",
  },
  quantity("fc", "Concrete strength", "stress", { symbol: "f'c" }),
  quantity("lambda", "Lightweight factor", undefined, { symbol: "λ", note: "1 for normalweight concrete" }),
  quantity("aggregate", "Largest aggregate", "dimension", { symbol: "dagg" }),
  quantity("fy", "Yield strength of bars", "stress"),
  quantity("fyt", "Yield strength of stirrups", "stress"),
  quantity("b", "Width", "dimension", { note: "Of the web; of a hollow section, outside" }),
  quantity("h", "Overall depth", "dimension"),
  quantity("cover", "Cover", "dimension", { symbol: "", note: "Clear to the stirrup, on every face" }),
  { key: "flange", description: "Flange", choices: FLANGES, note: "At the top: T on both sides, L on one" },
  quantity("bf", "Effective flange width", "dimension", { ...OPTIONAL, note: "With the web; see RCBEAM.BF_EFF" }),
  quantity("hf", "Flange thickness", "dimension", { ...OPTIONAL, note: "Empty without a flange" }),
  quantity("wall", "Wall of a hollow section", "dimension", { ...OPTIONAL, symbol: "t", note: "Empty if solid" }),
  { key: "bar", description: "Tension bar", argument: "bar", expect: sizes(), note: "In one layer" },
  {
    key: "side",
    description: "Side bar",
    argument: "bar",
    expect: sizes(6),
    note: "For torsion on the other three faces, and skin",
  },
  { key: "stirrup", description: "Stirrup", argument: "stirrup", expect: sizes(3) },
  { key: "legs", description: "Stirrup legs", symbol: "n", choices: ["2", "3", "4", "5", "6"] },
];
