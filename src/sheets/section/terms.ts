/** What the parts of the section sheet's working share. */
import { UNITS, type QuantityKind } from "../../cells/units";
import type { Code } from "../../engine/standards/code";
import { constant, type Step } from "../layout";

/** The three things that the sheet chooses. Every check belongs to one. */
export type Topic = "bars" | "stirrups" | "sides";

/** A step that can fail says what to change. */
export type SectionStep =
  | (Step & { readonly verdict?: undefined })
  | (Step & { readonly key: string; readonly verdict: string; readonly topic: Topic; readonly advice: Advice });

export type Advice = Readonly<Partial<Record<"NG" | "CHECK", string>>>;

export interface Chapter {
  readonly title: string;
  readonly steps: readonly SectionStep[];
}

type Exemption = NonNullable<Step["unless"]>[number];

export const FLANGED = '{flange}<>"None"';
export const HOLLOW = "{wall}>0";
export const HOGGING = "{Mu}<0";
/** The area inside the outline, flange included, and that of a hollow section's void. */
export const UNPIERCED = "{b}*{h}+({bf}-{b})*{hf}";
export const VOID = "({b}-2*{wall})*({h}-{wall}-MAX({wall},{hf}))";
export const CONSIDER = "Consider torsion";
export const TWISTED = `{torsion}="${CONSIDER}"`;

export const SOLID: Exemption = [`NOT(${HOLLOW})`, "The section is solid"];
export const NO_TORSION: Exemption = [`NOT(${TWISTED})`, "Torsion may be neglected"];
export const TOO_SMALL: Exemption = [
  'OR({phiVnMax.verdict}="NG",{stressMax.verdict}="NG")',
  "The section is too small",
];

/** The closing arguments of the flexure functions and of the shear functions. `N` turns n/a into "not given". */
export const BENDING = "{bw},{d},{fc},{fy},{codeName},N({bfUsed}),N({hfUsed})";
export const CONCRETE = "{codeName},{lambda},{Nu},{Ag}";

/** Three decimals of an in², and whole mm². */
export const STEEL_AREA = { unit: "area", format: "[<100]0.000;#,##0" } as const;

/** An expression for the engine units in one cell unit. */
export function unitSize(kind: QuantityKind): string {
  return constant(({ system }) => UNITS[kind][system].size);
}

/** `12 in` or `300 mm`. */
export function dimension(value: number, { system }: Code): string {
  return `${value} ${UNITS.dimension[system].label}`;
}

/** The least whole number that is not below `expression`, forgiving rounding noise. */
export function wholeAbove(expression: string): string {
  return `ROUNDUP(ROUND(${expression},9),0)`;
}
