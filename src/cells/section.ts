/** Values of one section that must agree with each other, whether they come as arguments or as a schedule's row. */
import type { Code } from "../engine/standards/code";
import { within } from "../engine/numbers";
import { Refusal } from "../engine/refusal";
import type { Outline } from "../engine/mechanics/section";
import type { Concrete } from "../engine/standards/standard";
import { withUnit } from "./quantity";

/** Numeric arguments by name, in engine units, with their code. */
export type Given<Name extends string> = Readonly<Record<Name, number>> & { readonly code: Code };

export function size(value: number, code: Code): string {
  return withUnit(value, "dimension", code);
}

export function outlineOf({ b, bf, hf, code }: Given<"b" | "bf" | "hf">): Outline {
  if (bf === 0 && hf > 0) throw new Refusal("bf: a flange needs its width as well as hf; give both or neither.");
  if (bf > 0 && !within(b, bf)) {
    throw new Refusal(
      `bf: ${size(bf, code)} is narrower than the web (${size(b, code)}); give the flange's whole width.`,
    );
  }
  if (within(bf, b)) return { b, bf: b, hf: 0 };
  if (hf === 0) throw new Refusal("hf: a flange needs its thickness as well as bf; give both or neither.");
  return { b, bf, hf };
}

export function concreteOf({ fc, lambda, Nu, Ag, code }: Given<"fc" | "lambda" | "Nu" | "Ag">): Concrete {
  if (Nu !== 0 && Ag === 0) throw new Refusal("Ag: an axial force needs the gross area; give Ag, or leave out Nu.");
  const axialStress = Nu && Nu / Ag;
  if (axialStress > 0.85 * fc) {
    throw new Refusal(
      `Nu: ${withUnit(Nu, "force", code)} on this Ag is more than 0.85 f'c; check both and their units.`,
    );
  }
  return { fc, lambda, axialStress };
}
