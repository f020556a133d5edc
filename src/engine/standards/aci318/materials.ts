import type { Code } from "../code";
import type { MaterialExplanations } from "../explanation";

/** √f'c as far as it counts in Vc, Tth, Tcr and development (22.5.3.1, 22.7.2.1, 25.4.1.4). */
export function cappedRoot(fc: number, code: Code): number {
  return Math.min(Math.sqrt(fc), code.maxRoot);
}

/** The yield strength that shear and torsion steel may count (Table 20.2.2.4a). */
export function shearYield(fy: number, code: Code): number {
  return Math.min(fy, code.maxStirrupYield);
}

/** Ec from the density `wc`, in pcf or kg/m³ (19.2.2.1a). */
export function concreteModulus(fc: number, wc: number, code: Code): number {
  return code.modulusRoot * wc ** 1.5 * Math.sqrt(fc);
}

/** n = Es/Ec. */
export function modularRatio(Ec: number, code: Code): number {
  return code.Es / Ec;
}

/** fr (19.2.3.1). */
export function ruptureModulus(fc: number, lambda: number, code: Code): number {
  return code.ruptureRoot * lambda * Math.sqrt(fc);
}

/** Depth of the stress block over that of the neutral axis (Table 22.2.2.4.3). */
export function beta1(fc: number, code: Code): number {
  const { from, step, to } = code.beta1;
  if (fc >= to) return 0.65;
  return Math.min(0.85, 0.85 - (0.05 * (fc - from)) / step);
}

/** λ of all-lightweight concrete (19.2.4). */
export const LEAST_LAMBDA = 0.75;

/** Whether concrete of the density `wc` has a λ below 1 (19.2.4). */
export function isLightweight(wc: number, code: Code): boolean {
  return wc < code.density.normalFrom;
}

export function explainMaterials(code: Code): MaterialExplanations {
  const { clause } = code;
  const beta = `0.85 − 0.05 (f'c − ${code.beta1.from})/${code.beta1.step}`;
  return {
    modulus: { clause: clause.modulus, equation: `${code.modulusRoot} wc^1.5 √f'c, unless given` },
    rupture: { clause: clause.rupture, equation: `${code.ruptureRoot} λ √f'c` },
    beta1: { clause: clause.beta1, equation: `${beta}, 0.65 to 0.85`, textbook: `${beta}, from 0.65 to 0.85` },
    stirrupYield: { clause: clause.yieldCap, equation: `At most ${code.maxStirrupYield} counts` },
  };
}
