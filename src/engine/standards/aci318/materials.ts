import type { Code } from "../code";
import { clamp } from "../../numbers";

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

/** λ where only the density is known (19.2.4). 318-14 goes by the aggregate, so its lowest value is taken. */
export function lambdaFromDensity(wc: number, code: Code): number {
  const { normalFrom, lambdaPerUnit } = code.density;
  if (wc >= normalFrom) return 1;
  return code.edition === 2014 ? 0.75 : clamp(lambdaPerUnit * wc, 0.75, 1);
}
