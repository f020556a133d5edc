/** Torsion (22.7). `AtS` is the area of one stirrup leg per unit length, and `theta` is in degrees. */
import type { Code } from "../code";
import { cappedRoot, shearYield } from "./materials";
import { concreteShearStress, maxSteelShearStress, PHI_SHEAR } from "./shear";
import type { Concrete, ShearAndTorsion, TorsionFlange, TorsionOutline, TorsionSteel } from "../standard";
import type { Core } from "../../mechanics/core";

export const DEFAULT_THETA = 45;

function cot(theta: number): number {
  return theta === 45 ? 1 : 1 / Math.tan((theta * Math.PI) / 180);
}

/** Acp and pcp, with flanges as far as they count, and only if they help (9.2.4.4). */
export function torsionOutline(b: number, h: number, flange?: TorsionFlange): TorsionOutline {
  const web = { Acp: b * h, pcp: 2 * (b + h) };
  if (!flange) return web;
  const width = flange.sides * Math.min(flange.overhang, h - flange.hf, 4 * flange.hf);
  const flanged = { Acp: web.Acp + width * flange.hf, pcp: web.pcp + 2 * width };
  return flanged.Acp ** 2 / flanged.pcp < web.Acp ** 2 / web.pcp ? web : flanged;
}

/** Ao (22.7.6.1.1). */
export function shearFlowArea(Aoh: number): number {
  return 0.85 * Aoh;
}

/** λ√f'c with the effect of axial load, common to Tth and Tcr. */
function crackingRoot({ fc, lambda, axialStress }: Concrete, code: Code): number {
  const root = lambda * cappedRoot(fc, code);
  return root * Math.sqrt(Math.max(0, 1 + axialStress / (code.torsion.crackingRoot * root)));
}

/** φTth (22.7.4.1). `Ag` is the concrete's area: below Acp in a hollow section. */
export function thresholdTorque({ Acp, pcp }: TorsionOutline, Ag: number, concrete: Concrete, code: Code): number {
  return (PHI_SHEAR * code.torsion.thresholdRoot * crackingRoot(concrete, code) * Math.min(Acp, Ag) ** 2) / pcp;
}

/** φTcr (22.7.5.1). */
export function crackingTorque({ Acp, pcp }: TorsionOutline, concrete: Concrete, code: Code): number {
  return (PHI_SHEAR * code.torsion.crackingRoot * crackingRoot(concrete, code) * Acp ** 2) / pcp;
}

/** The left side of 22.7.7.1, with the thin wall of 22.7.7.2. */
export function combinedStress({ Vu, Tu, b, d, Aoh, ph, wall }: ShearAndTorsion): number {
  const v = Vu / (b * d);
  const t = Tu / (1.7 * Aoh * (wall > 0 ? Math.min(wall, Aoh / ph) : Aoh / ph));
  return wall > 0 ? v + t : Math.sqrt(v * v + t * t);
}

/** The right side of 22.7.7.1. */
export function maxCombinedStress(concrete: Concrete, code: Code): number {
  return PHI_SHEAR * (concreteShearStress(concrete, code) + maxSteelShearStress(concrete.fc, code));
}

/** At/s: what one leg of the closed stirrups needs, per length of beam, to carry `Tu` (22.7.6.1a). */
export function stirrupsForTorsion(
  { Tu, Aoh, fyt, theta }: { Tu: number; Aoh: number; fyt: number; theta: number },
  code: Code,
): number {
  return Tu / (PHI_SHEAR * 2 * shearFlowArea(Aoh) * shearYield(fyt, code) * cot(theta));
}

/** Al that resists `Tu` (22.7.6.1b). */
export function barsForTorsion(
  { Tu, Aoh, ph, fy, theta }: Core & { Tu: number; fy: number; theta: number },
  code: Code,
): number {
  return (Tu * ph * cot(theta)) / (PHI_SHEAR * 2 * shearFlowArea(Aoh) * shearYield(fy, code));
}

/** φTn of given steel: the lesser of 22.7.6.1a and b. */
export function torsionStrength({ AtS, Al, Aoh, ph, fy, fyt, theta }: TorsionSteel, code: Code): number {
  const byStirrups = AtS / stirrupsForTorsion({ Tu: 1, Aoh, fyt, theta }, code);
  return Math.min(byStirrups, Al / barsForTorsion({ Tu: 1, Aoh, ph, fy, theta }, code));
}

/** Al,min, not below 0 (9.6.4.3). */
export function minTorsionBars(
  { AtS, Acp, ph, b, fc, fy, fyt }: Record<"AtS" | "Acp" | "ph" | "b" | "fc" | "fy" | "fyt", number>,
  code: Code,
): number {
  const [bars, stirrups] = [shearYield(fy, code), shearYield(fyt, code)];
  const counted = Math.max(AtS, (code.torsion.minFloor * b) / stirrups);
  return Math.max(0, (code.torsion.minRoot * Math.sqrt(fc) * Acp - counted * ph * stirrups) / bars);
}

/** Largest spacing of closed stirrups (9.7.6.3.3). */
export function maxTorsionSpacing(ph: number, code: Code): number {
  return Math.min(ph / 8, code.torsion.maxSpacing);
}

/** The stirrup spacing up to which a longitudinal torsion bar is thick enough; 0 if it never is (9.7.5.2). */
export function spacingForTorsionBar(diameter: number, code: Code): number {
  return diameter < code.torsion.minBar ? 0 : diameter / 0.042;
}

/** The least distance from a hollow section's stirrup to the inside of its wall (9.7.6.3.4). */
export function minWallInsideStirrup({ Aoh, ph }: Core): number {
  return (0.5 * Aoh) / ph;
}
