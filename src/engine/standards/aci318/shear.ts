/** One-way shear (22.5). `AvS` is stirrup area, all legs, per unit length. */
import type { Code } from "../code";
import { clamp, within } from "../../numbers";
import { cappedRoot, shearYield } from "./materials";
import type { Concrete, ShearSteel, Web } from "../standard";

/** Shear and torsion (Table 21.2.1). */
export const PHI_SHEAR = 0.75;

/** 318-19: adds the axial term to a concrete stress and bounds the sum (22.5.5.1). */
function withAxialTerm(stress: number, { fc, lambda, axialStress }: Concrete, code: Code): number {
  const ceiling = code.shear.maxConcreteRoot * lambda * cappedRoot(fc, code);
  return clamp(stress + Math.min(axialStress / 6, 0.05 * fc), 0, ceiling);
}

/** Vc/(b d) with at least minimum stirrups (22.5.5.1; in 318-14 also 22.5.6.1 and 22.5.7.1). */
export function concreteShearStress(concrete: Concrete, code: Code): number {
  const { fc, lambda, axialStress } = concrete;
  const stress = code.shear.concreteRoot * lambda * cappedRoot(fc, code);
  if (code.edition === 2019) return withAxialTerm(stress, concrete, code);
  return stress * Math.max(0, 1 + axialStress / (axialStress > 0 ? code.shear.compression : code.shear.tension));
}

/** Vc with at least minimum stirrups. */
export function concreteShear(web: Web, code: Code): number {
  return concreteShearStress(web, code) * web.b * web.d;
}

/** Vc with less than minimum stirrups: 318-19 counts the tension steel `As` and the size (Table 22.5.5.1c). */
export function plainConcreteShear(web: Web, As: number, code: Code): number {
  if (code.edition === 2014) return concreteShear(web, code);
  const { b, d, fc, lambda } = web;
  const sizeFactor = Math.min(1, Math.sqrt(2 / (1 + d / code.shear.sizeDepth))); // 22.5.5.1.3
  const stress = code.shear.plainRoot * sizeFactor * lambda * Math.cbrt(As / (b * d)) * cappedRoot(fc, code);
  return withAxialTerm(stress, web, code) * b * d;
}

/** The most that stirrups may add, as a stress (22.5.1.2). */
export function maxSteelShearStress(fc: number, code: Code): number {
  return code.shear.maxSteelRoot * Math.sqrt(fc);
}

/** The largest φVn that the section can have (22.5.1.2). */
export function maxShearStrength(web: Web, code: Code): number {
  return PHI_SHEAR * (concreteShearStress(web, code) + maxSteelShearStress(web.fc, code)) * web.b * web.d;
}

/** The Vs that `Vu` calls for (22.5.10.1). */
function requiredSteelShear(Vu: number, web: Web, code: Code): number {
  return Math.max(0, Vu / PHI_SHEAR - concreteShear(web, code));
}

/** Av/s for strength alone (22.5.10.5.3). It does not look at the section's ceiling. */
export function stirrupsForShear(Vu: number, web: Web, fyt: number, code: Code): number {
  return requiredSteelShear(Vu, web, code) / (shearYield(fyt, code) * web.d);
}

/** Minimum Av/s (9.6.3.3), and minimum (Av + 2At)/s (9.6.4.2). */
export function minStirrups({ b, fc }: Pick<Web, "b" | "fc">, fyt: number, code: Code): number {
  return (Math.max(code.shear.minRoot * Math.sqrt(fc), code.shear.minFloor) * b) / shearYield(fyt, code);
}

/** The largest Vu that a beam of depth `h` may carry without minimum stirrups (9.6.3.1). */
export function shearWithoutStirrups(web: Web, h: number, As: number, code: Code): number {
  const strength = PHI_SHEAR * plainConcreteShear(web, As, code);
  if (h <= code.shear.shallow) return strength;
  if (code.edition === 2014) return strength / 2;
  return Math.min(
    strength,
    PHI_SHEAR * code.shear.thresholdRoot * web.lambda * cappedRoot(web.fc, code) * web.b * web.d,
  );
}

/** The Vu above which the spacing limits halve (Table 9.7.6.2.2). */
function halvingShear(web: Web, code: Code): number {
  return PHI_SHEAR * (concreteShear(web, code) + code.shear.halvingRoot * Math.sqrt(web.fc) * web.b * web.d);
}

/** Largest stirrup spacing along the beam (Table 9.7.6.2.2). */
export function maxStirrupSpacing(Vu: number, web: Web, code: Code): number {
  const limit = Math.min(web.d / 2, code.shear.maxSpacing);
  return within(Vu, halvingShear(web, code)) ? limit : limit / 2;
}

/** Largest spacing of legs across the web (Table 9.7.6.2.2). 318-14 sets none. */
export function maxLegSpacing(Vu: number, web: Web, code: Code): number {
  if (code.edition === 2014) return Infinity;
  const limit = Math.min(web.d, code.shear.maxSpacing);
  return within(Vu, halvingShear(web, code)) ? limit : limit / 2;
}

export function hasMinStirrups(AvS: number, web: Web, fyt: number, code: Code): boolean {
  return within(minStirrups(web, fyt, code), AvS);
}

/** Vs, as far as it counts (22.5.10.5.3, 22.5.1.2). */
export function steelShear(AvS: number, web: Web, fyt: number, code: Code): number {
  return Math.min(AvS * shearYield(fyt, code), maxSteelShearStress(web.fc, code) * web.b) * web.d;
}

/** φVn (22.5.1.1). */
export function shearStrength({ AvS, fyt, As }: ShearSteel, web: Web, code: Code): number {
  const Vc = hasMinStirrups(AvS, web, fyt, code) ? concreteShear(web, code) : plainConcreteShear(web, As, code);
  return PHI_SHEAR * (Vc + steelShear(AvS, web, fyt, code));
}
