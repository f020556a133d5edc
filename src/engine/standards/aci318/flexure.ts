/** The strength of given steel, by strain compatibility (22.2). */
import type { Code } from "../code";
import { clamp, positiveRoot } from "../../numbers";
import { beta1 } from "./materials";
import type { FlexuralStrength, FlexureSection, SteelLayer } from "../standard";

/** 22.2.2.1 */
export const CRUSHING_STRAIN = 0.003;
export const PHI_TENSION = 0.9;
const PHI_COMPRESSION = 0.65;

/** The net tensile strain from which a section is tension-controlled (Table 21.2.2). */
export function tensionControlledStrain(fy: number, code: Code): number {
  return code.edition === 2014 ? 0.005 : fy / code.Es + 0.003;
}

/** The least net tensile strain that a beam may have (9.3.3.1). */
export function minBeamStrain(fy: number, code: Code): number {
  return code.edition === 2014 ? 0.004 : tensionControlledStrain(fy, code);
}

/** φ for flexure (Table 21.2.2). */
export function phiFlexure(epsT: number, fy: number, code: Code): number {
  const epsY = fy / code.Es;
  const share = (epsT - epsY) / (tensionControlledStrain(fy, code) - epsY);
  return PHI_COMPRESSION + (PHI_TENSION - PHI_COMPRESSION) * clamp(share, 0, 1);
}

/** Strain at `depth`, positive in tension (22.2.1.2). */
export function strainAt(depth: number, c: number): number {
  return (CRUSHING_STRAIN * (depth - c)) / c;
}

/** The force in a stress block of depth `a` (22.2.2.4.1). */
export function blockForce({ b, bf, hf, fc }: FlexureSection, a: number): number {
  return 0.85 * fc * (b * a + (bf - b) * Math.min(a, hf));
}

/** That force's moment about the compression face. */
export function blockMoment({ b, bf, hf, fc }: FlexureSection, a: number): number {
  return (0.85 * fc * (b * a ** 2 + (bf - b) * Math.min(a, hf) ** 2)) / 2;
}

/** Steel stress, positive in tension (20.2.2.1), less the concrete that a bar inside the block displaces. */
export function netStress({ fc, fy }: FlexureSection, depth: number, c: number, code: Code): number {
  const stress = clamp(code.Es * strainAt(depth, c), -fy, fy);
  return depth < beta1(fc, code) * c ? stress + 0.85 * fc : stress;
}

/** The next neutral-axis depth past `c` at which a layer yields or unyields, or the block reaches it or the web. */
function nextChange(section: FlexureSection, layers: readonly SteelLayer[], c: number, code: Code): number {
  const beta = beta1(section.fc, code);
  const yieldShare = section.fy / code.Es / CRUSHING_STRAIN;
  let next = section.hf / beta > c ? section.hf / beta : Infinity;
  for (const { depth } of layers) {
    for (const change of [depth / (1 + yieldShare), depth / beta, depth / (1 - yieldShare)]) {
      if (change > c && change < next) next = change;
    }
  }
  return next;
}

/** Solves equilibrium, a quadratic in c, with every part in the state that it has at the depth `trial`. */
function balance(section: FlexureSection, layers: readonly SteelLayer[], trial: number, code: Code): number {
  const { b, bf, hf, fc, fy } = section;
  const beta = beta1(fc, code);
  const inFlange = beta * trial < hf;
  const elastic = code.Es * CRUSHING_STRAIN;
  let linear = inFlange ? 0 : 0.85 * fc * (bf - b) * hf;
  let constant = 0;
  for (const { area, depth } of layers) {
    const stress = code.Es * strainAt(depth, trial);
    if (depth < beta * trial) linear -= 0.85 * fc * area;
    if (Math.abs(stress) >= fy) linear -= Math.sign(stress) * fy * area;
    else {
      linear += elastic * area;
      constant -= elastic * area * depth;
    }
  }
  return positiveRoot(0.85 * fc * beta * (inFlange ? bf : b), linear, constant);
}

function neutralAxis(section: FlexureSection, layers: readonly SteelLayer[], code: Code): number {
  for (let from = 0; ;) {
    const to = nextChange(section, layers, from, code);
    const c = balance(section, layers, to === Infinity ? 2 * from : (from + to) / 2, code);
    if (!(c > to)) return c;
    from = to;
  }
}

/** Mn and φMn (22.3.1.1). With no steel they are 0 and `epsT` is infinite. */
export function flexuralStrength(section: FlexureSection, layers: readonly SteelLayer[], code: Code): FlexuralStrength {
  if (!layers.some(({ area }) => area > 0)) return { c: 0, a: 0, epsT: Infinity, phi: PHI_TENSION, Mn: 0, phiMn: 0 };
  const c = neutralAxis(section, layers, code);
  const a = beta1(section.fc, code) * c;
  let Mn = -blockMoment(section, a);
  for (const { area, depth } of layers) Mn += area * netStress(section, depth, c, code) * depth;
  const epsT = strainAt(section.dt, c);
  const phi = phiFlexure(epsT, section.fy, code);
  return { c, a, epsT, phi, Mn, phiMn: phi * Mn };
}
