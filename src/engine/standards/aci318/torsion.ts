/** Torsion (22.7). `AtS` is the area of one stirrup leg per unit length, and `theta` is in degrees. */
import type { Core } from "../../mechanics/core";
import type { Code } from "../code";
import type { TorsionExplanations } from "../explanation";
import type { Concrete, ShearAndTorsion, TorsionFlange, TorsionOutline, TorsionSteel } from "../standard";
import { cappedRoot, shearYield } from "./materials";
import { PHI_SHEAR } from "./reduction";
import { concreteShearStress, maxSteelShearStress } from "./shear";
import { length, times } from "./wording";

/** 22.7.6.1.2a */
export const DEFAULT_THETA = 45;
/** Ao over Aoh (22.7.6.1.1). */
const SHEAR_FLOW_SHARE = 0.85;
/** A longitudinal bar's least diameter over the stirrup spacing (9.7.5.2). */
const BAR_PER_SPACING = 0.042;
/** The least wall inside the stirrup, over Aoh/ph (9.7.6.3.4). */
const WALL_SHARE = 0.5;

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
function shearFlowArea(Aoh: number): number {
  return SHEAR_FLOW_SHARE * Aoh;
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

/** How far torsion steel runs past the need: bt + d (9.7.5.3, 9.7.6.3.2). */
export function torsionReach(width: number, d: number): number {
  return width + d;
}

/** Largest spacing of closed stirrups (9.7.6.3.3). */
export function maxTorsionSpacing(ph: number, code: Code): number {
  return Math.min(ph / 8, code.torsion.maxSpacing);
}

/** The stirrup spacing up to which a longitudinal torsion bar is thick enough; 0 if it never is (9.7.5.2). */
export function spacingForTorsionBar(diameter: number, code: Code): number {
  return diameter < code.torsion.minBar ? 0 : diameter / BAR_PER_SPACING;
}

/** The least distance from a hollow section's stirrup to the inside of its wall (9.7.6.3.4). */
export function minWallInsideStirrup({ Aoh, ph }: Core): number {
  return (WALL_SHARE * Aoh) / ph;
}

export function explainTorsion(code: Code): TorsionExplanations {
  const { clause, maxStirrupYield } = code;
  const { thresholdRoot, crackingRoot, minRoot, minFloor, maxSpacing, minBar } = code.torsion;
  const { maxSteelRoot } = code.shear;
  return {
    thresholdTorque: {
      clause: clause.thresholdTorsion,
      equation: `φ ${times(thresholdRoot)}λ √f'c Acp²/pcp; Ag if hollow`,
      textbook: `φ ${times(thresholdRoot)}λ√f'c (Acp − Ah)²/pcp × √(1 + Nu/(${crackingRoot} Ag λ√f'c))`,
    },
    crackingTorque: {
      clause: clause.crackingTorsion,
      equation: `φ ${crackingRoot} λ √f'c Acp²/pcp`,
      textbook: `φ ${crackingRoot} λ√f'c Acp²/pcp × the same axial factor`,
    },
    solidStress: {
      clause: clause.torsionLimit,
      equation: "√[(Vu/(b d))² + (Tu ph/(1.7 Aoh²))²]",
      textbook: "√[(Vu/(bw d))² + (Tu ph/(1.7 Aoh²))²]",
    },
    hollowStress: {
      clause: clause.torsionLimit,
      equation: "Vu/(b d) + Tu/(1.7 Aoh min(t, Aoh/ph))",
      textbook: "Vu/(bw d) + Tu/(1.7 Aoh min(t, Aoh/ph))",
    },
    maxCombinedStress: {
      clause: clause.torsionLimit,
      equation: `φ (Vc/(b d) + ${maxSteelRoot} √f'c) ≥ v`,
      textbook: `φ (Vc/(bw d) + ${maxSteelRoot}√f'c) ≥ the stress`,
    },
    shearFlowArea: { clause: "22.7.6.1.1", equation: `${SHEAR_FLOW_SHARE} Aoh`, numbers: { share: SHEAR_FLOW_SHARE } },
    stirrupsForTorsion: {
      clause: clause.torsionStrength,
      equation: `Tu/(2 φ Ao fyt); Ao = ${SHEAR_FLOW_SHARE} Aoh, θ = ${DEFAULT_THETA}°`,
      textbook: `Tu/(2 φ Ao fyt cot θ), θ = ${DEFAULT_THETA}°, fyt ≤ ${maxStirrupYield}`,
    },
    barsForTorsion: {
      clause: clause.torsionStrength,
      equation: "Tu ph/(2 φ Ao fy)",
      textbook: `Tu ph cot θ/(2 φ Ao fy), fy ≤ ${maxStirrupYield}`,
    },
    minTorsionBars: {
      clause: clause.minTorsionSteel,
      equation: `[${minRoot} √f'c Acp − max(At/s fyt, ${minFloor} b) ph]/fy`,
      textbook: `${minRoot}√f'c Acp/fy − max(At/s, ${minFloor} bw/fyt) ph fyt/fy`,
    },
    torsionSpacing: { clause: clause.torsionSpacing, equation: `min(ph/8, ${maxSpacing})` },
    torsionBarDiameter: {
      clause: clause.torsionBars,
      equation: `max(${BAR_PER_SPACING} s, ${length(minBar, code)}) ≤ both sizes of bar`,
      numbers: { perSpacing: BAR_PER_SPACING },
    },
    wallInsideStirrup: {
      clause: "9.7.6.3.4",
      equation: `t − cover − ds/2 ≥ ${WALL_SHARE} Aoh/ph`,
      numbers: { share: WALL_SHARE },
    },
  };
}
