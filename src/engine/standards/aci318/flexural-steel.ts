/** The steel that a moment needs, in a section kept tension-controlled. */
import { blockDepth } from "../../mechanics/strain";
import { within } from "../../numbers";
import type { Code } from "../code";
import type { SteelExplanations } from "../explanation";
import type { DesignSection, RequiredSteel } from "../standard";
import { editionOf } from "./editions";
import type { EditionTerms } from "./editions/edition";
import {
  blockForce,
  blockMoment,
  blockStress,
  CRUSHING_STRAIN,
  netStress,
  strainAt,
  tensionControlledStrain,
} from "./flexure";
import { beta1 } from "./materials";
import { PHI_TENSION } from "./reduction";

/** Not the code's: as a share of d, it keeps the neutral axis above the steel however far `dt` is from `d`. */
const DEEPEST_AXIS = 0.95;

/** Steel of this many times the need may be below the minimum (9.6.1.3). */
export const WAIVER_EXCESS = 4 / 3;

/** The deepest tension-controlled neutral axis. */
function deepestAxis({ d, dt, fy }: DesignSection, code: Code): number {
  return Math.min((dt * CRUSHING_STRAIN) / (CRUSHING_STRAIN + tensionControlledStrain(fy, code)), DEEPEST_AXIS * d);
}

/** The most tension steel that leaves the section tension-controlled without compression steel (21.2.2). */
export function maxSteel(section: DesignSection, code: Code): number {
  const c = deepestAxis(section, code);
  return blockForce(section, beta1(section.fc, code) * c) / netStress(section, section.d, c, code);
}

/** φMn with that steel. */
export function maxSinglyMoment(section: DesignSection, code: Code): number {
  const a = beta1(section.fc, code) * deepestAxis(section, code);
  return PHI_TENSION * (blockForce(section, a) * section.d - blockMoment(section, a));
}

/** Tension steel alone for `Mu` ≥ 0 (22.2, 9.5.1.1); undefined past `maxSinglyMoment`. */
export function singlySteel(Mu: number, section: DesignSection, code: Code): RequiredSteel | undefined {
  if (Mu === 0) return { As: 0, Asp: 0, epsT: Infinity };
  if (!within(Mu, maxSinglyMoment(section, code))) return undefined;
  const a = blockDepth(section, blockStress(section.fc), section.d, Mu / PHI_TENSION);
  const c = a / beta1(section.fc, code);
  return { As: blockForce(section, a) / netStress(section, section.d, c, code), Asp: 0, epsT: strainAt(section.dt, c) };
}

/**
 * Tension steel, and compression steel at depth `dp` for what the concrete cannot take.
 * Undefined where steel at `dp` is needed but would not be in compression.
 */
export function doublySteel(Mu: number, section: DesignSection, dp: number, code: Code): RequiredSteel | undefined {
  const singly = singlySteel(Mu, section, code);
  if (singly) return singly;
  const c = deepestAxis(section, code);
  const compression = -netStress(section, dp, c, code);
  if (compression <= 0) return undefined;
  const couple = (Mu - maxSinglyMoment(section, code)) / PHI_TENSION / (section.d - dp);
  const As = maxSteel(section, code) + couple / netStress(section, section.d, c, code);
  return { As, Asp: couple / compression, epsT: strainAt(section.dt, c) };
}

/** As,min (9.6.1.2). `b` is the web, or `minSteelWidth` where that applies. */
export function minSteel({ b, d, fc, fy }: Pick<DesignSection, "b" | "d" | "fc" | "fy">, code: Code): number {
  const { root, floor } = code.minSteel;
  return (Math.max(root * Math.sqrt(fc), floor) * b * d) / editionOf(code).minSteelYield(fy, code);
}

/** The width for As,min in a statically determinate beam whose flange is in tension (9.6.1.2). */
export function minSteelWidth(b: number, bf: number): number {
  return Math.min(bf, 2 * b);
}

/** The steel to provide: the minimum, unless a third more than the need is less (9.6.1.3). */
export function steelToProvide(AsRequired: number, AsMin: number): number {
  return Math.max(AsRequired, Math.min(AsMin, WAIVER_EXCESS * AsRequired));
}

/** The steel at depth `dp` that keeps a section with `As` tension-controlled; infinite where none can. */
export function balancingSteel(As: number, section: DesignSection, dp: number, code: Code): number {
  const c = deepestAxis(section, code);
  const surplus = (As - maxSteel(section, code)) * netStress(section, section.d, c, code);
  return surplus <= 0 ? 0 : surplus / Math.max(0, -netStress(section, dp, c, code));
}

/** The steel that an axial tension needs (22.4.3.1). */
export function steelForTension(tension: number, fy: number): number {
  return tension / (PHI_TENSION * fy);
}

export function explainSteel({ clause, minSteel: { root, floor } }: Code, terms: EditionTerms): SteelExplanations {
  return {
    maxSteel: {
      clause: clause.phi,
      equation: "For a tension-controlled section",
      textbook: `Steel at εt = ${terms.tensionControlledStrain}`,
    },
    minSteel: {
      clause: clause.minSteel,
      equation: `max(${root} √f'c, ${floor}) b d/fy`,
      textbook: `max(${root}√f'c, ${floor}) bw d/fy; with a flange in tension, its width up to 2bw`,
    },
    minSteelWithFlange: { clause: clause.minSteel, equation: `max(${root} √f'c, ${floor}) min(bf, 2b) d/fy` },
  };
}
