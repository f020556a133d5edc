/** The strength of given steel (22.2, 22.3). */
import * as strain from "../../mechanics/strain";
import { clamp, sum } from "../../numbers";
import type { Code } from "../code";
import type { FlexureExplanations } from "../explanation";
import type { FlexuralStrength, FlexureSection, SectionForces, SectionSteel, SteelLayer } from "../standard";
import { editionOf } from "./editions";
import type { EditionTerms } from "./editions/edition";
import { beta1 } from "./materials";
import { PHI_COMPRESSION, PHI_TENSION } from "./reduction";

/** 22.2.2.1 */
export const CRUSHING_STRAIN = 0.003;

/** 22.2.2.4.1 */
export function blockStress(fc: number): number {
  return 0.85 * fc;
}

/** 20.2.2.1, 22.2.2 */
function materialsOf({ fc, fy }: FlexureSection, code: Code): strain.UltimateMaterials {
  return { crushingStrain: CRUSHING_STRAIN, blockStress: blockStress(fc), beta1: beta1(fc, code), Es: code.Es, fy };
}

/** The net tensile strain from which a section is tension-controlled (Table 21.2.2). */
export function tensionControlledStrain(fy: number, code: Code): number {
  return editionOf(code).tensionControlledStrain(fy, code);
}

/** The least net tensile strain that a beam may have (9.3.3.1). */
export function minBeamStrain(fy: number, code: Code): number {
  return editionOf(code).minBeamStrain(fy, code);
}

/** The axial compression, as Nu/Ag, below which a beam's flexure may leave it out (9.5.2.1). */
export function negligibleAxialStress(fc: number): number {
  return 0.1 * fc;
}

/** φ for flexure (Table 21.2.2). */
export function phiFlexure(epsT: number, fy: number, code: Code): number {
  const epsY = fy / code.Es;
  const share = (epsT - epsY) / (tensionControlledStrain(fy, code) - epsY);
  return PHI_COMPRESSION + (PHI_TENSION - PHI_COMPRESSION) * clamp(share, 0, 1);
}

/** Strain at `depth`, positive in tension (22.2.1.2). */
export function strainAt(depth: number, c: number): number {
  return strain.strainAt(CRUSHING_STRAIN, depth, c);
}

/** The force in a stress block of depth `a`. */
export function blockForce(section: FlexureSection, a: number): number {
  return strain.blockForce(section, blockStress(section.fc), a);
}

/** That force's moment about the compression face. */
export function blockMoment(section: FlexureSection, a: number): number {
  return strain.blockMoment(section, blockStress(section.fc), a);
}

/** Steel stress, positive in tension, less the concrete that a bar inside the block displaces. */
export function netStress(section: FlexureSection, depth: number, c: number, code: Code): number {
  return strain.netStress(materialsOf(section, code), depth, c);
}

/** Mn and φMn (22.3.1.1). With no steel they are 0 and `epsT` is infinite. */
export function flexuralStrength(section: FlexureSection, layers: readonly SteelLayer[], code: Code): FlexuralStrength {
  if (!layers.some(({ area }) => area > 0)) return { c: 0, a: 0, epsT: Infinity, phi: PHI_TENSION, Mn: 0, phiMn: 0 };
  const materials = materialsOf(section, code);
  const c = strain.neutralAxis(section, materials, layers);
  const Mn = strain.resistingMoment(section, materials, layers, c);
  const epsT = strainAt(section.dt, c);
  const phi = phiFlexure(epsT, section.fy, code);
  return { c, a: materials.beta1 * c, epsT, phi, Mn, phiMn: phi * Mn };
}

/** The steel that torsion leaves for flexure, the tension layers first (9.5.4.3). */
function withoutReserve({ tension, compression, reserved, reservesOutermost }: SectionSteel): SteelLayer[] {
  if (reserved >= 1) return [];
  let owed = reserved * sum(tension, ({ area }) => area);
  const left = tension.map(({ area, depth }) => {
    if (!reservesOutermost) return { area: (1 - reserved) * area, depth };
    const taken = Math.min(area, owed);
    owed -= taken;
    return { area: area - taken, depth };
  });
  return [...left, ...compression];
}

/** Mn is of the steel that torsion leaves (9.5.4.3). The strain, and so φ, is that of all the steel. */
export function sectionStrength(section: FlexureSection, steel: SectionSteel, code: Code): FlexuralStrength {
  const { tension, compression, reserved } = steel;
  const layers = compression.length > 0 && tension.length > 0 ? [...tension, ...compression] : tension;
  const whole = flexuralStrength(section, layers, code);
  if (reserved === 0) return whole;
  const { Mn } = flexuralStrength(section, withoutReserve(steel), code);
  return { ...whole, Mn, phiMn: whole.phi * Mn };
}

/** The forces behind `sectionStrength`. */
export function sectionForces(section: FlexureSection, steel: SectionSteel, code: Code): SectionForces {
  const materials = materialsOf(section, code);
  const whole = sectionStrength(section, steel, code);
  const meanStress = (layers: readonly SteelLayer[]): number => {
    const area = sum(layers, (layer) => layer.area);
    return area === 0 ? 0 : strain.resultant(materials, layers, whole.c).force / area;
  };
  const left = steel.tension.length > 0 ? withoutReserve(steel) : [];
  const { c, a } = flexuralStrength(section, left, code);
  const tension = strain.resultant(materials, left.slice(0, steel.tension.length), c);
  const compression = strain.resultant(materials, steel.compression, c);
  // Subtracting from 0 turns compression positive, and never gives −0.
  return {
    fs: meanStress(steel.tension),
    fsp: 0 - meanStress(steel.compression),
    T: tension.force,
    dT: tension.depth,
    Cs: 0 - compression.force,
    dC: compression.depth,
    a,
    y: a === 0 ? 0 : blockMoment(section, a) / blockForce(section, a),
  };
}

export function explainFlexure({ clause }: Code, terms: EditionTerms): FlexureExplanations {
  const [least, most] = [PHI_COMPRESSION.toFixed(2), PHI_TENSION.toFixed(2)];
  return {
    reductionFactor: {
      clause: clause.phi,
      equation: `${least} to ${most}, by εt`,
      textbook: `From ${least} at yield to ${most} if tension-controlled`,
    },
    leastStrain: {
      clause: clause.ductility,
      equation: `${CRUSHING_STRAIN} (dt − c)/c ≥ ${terms.minBeamStrain}`,
      textbook: `${CRUSHING_STRAIN} (d − c)/c ≥ ${terms.minBeamStrain}`,
    },
  };
}
