/** Arguments that must agree with each other, put together as the engine takes them. */
import { withUnit } from "../../cells/quantity";
import { concreteOf, outlineOf, size, type Given } from "../../cells/section";
import { within } from "../../engine/numbers";
import { Refusal } from "../../engine/refusal";
import type { DesignSection, Web } from "../../engine/standards/standard";
import type { Outline } from "../../engine/mechanics/section";

export { concreteOf, outlineOf, size, type Given };

export function refuseThickFlange({ hf, h, code }: Given<"hf" | "h">): void {
  if (hf >= h)
    throw new Refusal(
      `hf: ${size(hf, code)} leaves no web in a depth h of ${size(h, code)}; give the flange's thickness.`,
    );
}

export function sectionOf(given: Given<"b" | "d" | "fc" | "fy" | "bf" | "hf" | "dt">): DesignSection {
  const { d, fc, fy, code } = given;
  const dt = given.dt || d;
  if (!within(d, dt) || dt > 1.5 * d) {
    throw new Refusal(
      `dt: ${size(dt, code)} cannot be the outermost bars' depth when d is ${size(d, code)}; give d to 1.5 d.`,
    );
  }
  const { b, bf, hf } = outlineOf(given);
  return { b, bf, hf, d, dt, fc, fy };
}

/** The size of a moment. Under hogging a flange is in tension, so the two together are refused. */
export function momentOn({ b, bf }: Outline, Mu: number): number {
  if (Mu < 0 && bf > b) throw new Refusal("Mu: under a negative moment the flange is in tension; leave out bf and hf.");
  return Math.abs(Mu);
}

export function refuseDeepCompressionSteel({ d, dp, code }: Given<"d" | "dp">): void {
  if (dp >= d)
    throw new Refusal(
      `dp: ${size(dp, code)} is not less than d (${size(d, code)}); measure it from the compression face.`,
    );
}

/** A bound on the absurd, not a check of bar spacing. */
export function hasRoomFor(steelArea: number, { b, d }: Readonly<Record<"b" | "d", number>>): boolean {
  return steelArea <= (b * d) / 2;
}

/** Refuses steel that has no depth, or no room in the section. */
export function refuseMisplacedSteel(given: Given<"As" | "Asp" | "b" | "d" | "dp">): void {
  const { As, Asp, dp, code } = given;
  if (Asp > 0 && dp === 0) throw new Refusal("dp: compression steel needs its depth; give dp, or leave out Asp.");
  refuseDeepCompressionSteel(given);
  if (!hasRoomFor(As + Asp, given)) {
    throw new Refusal(
      `As: ${withUnit(As + Asp, "area", code)} of steel is more than half of b × d; check the areas and their unit.`,
    );
  }
}

export function webOf(given: Given<"b" | "d" | "fc" | "lambda" | "Nu" | "Ag">): Web {
  const { b, d, Ag, code } = given;
  if (Ag > 0 && !within(b * d, Ag))
    throw new Refusal(`Ag: ${withUnit(Ag, "area", code)} is less than b × d; give the whole section's area.`);
  const { fc, lambda, axialStress } = concreteOf(given);
  return { b, d, fc, lambda, axialStress };
}
