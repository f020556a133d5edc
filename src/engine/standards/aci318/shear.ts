/** One-way shear (22.5). `AvS` is stirrup area, all legs, per unit length. */
import { within } from "../../numbers";
import type { Code } from "../code";
import type { ShearExplanations } from "../explanation";
import type { Concrete, ShearSteel, Web } from "../standard";
import { editionOf } from "./editions";
import type { EditionExplanations, EditionTerms } from "./editions/edition";
import { shearYield } from "./materials";
import { PHI_SHEAR } from "./reduction";
import { length } from "./wording";

/** From a support's face to the critical section (9.4.3.2). */
export function criticalDistance({ d }: Web): number {
  return d;
}

/** Vc/(b d) with at least minimum stirrups (22.5.5). */
export function concreteShearStress(concrete: Concrete, code: Code): number {
  return editionOf(code).concreteShearStress(concrete, code);
}

/** Vc with at least minimum stirrups. */
export function concreteShear(web: Web, code: Code): number {
  return concreteShearStress(web, code) * web.b * web.d;
}

/** Vc with less than minimum stirrups, over the tension steel `As` (22.5.5). */
export function plainConcreteShear(web: Web, As: number, code: Code): number {
  return editionOf(code).plainShearStress(web, As, code) * web.b * web.d;
}

/** φVc with at least minimum stirrups. */
export function concreteStrength(web: Web, code: Code): number {
  return PHI_SHEAR * concreteShear(web, code);
}

/** φVc with less. */
export function plainStrength(web: Web, As: number, code: Code): number {
  return PHI_SHEAR * plainConcreteShear(web, As, code);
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
  const phiVc = plainStrength(web, As, code);
  return h <= code.shear.shallow ? phiVc : editionOf(code).shearWithoutStirrups(phiVc, web, code);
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

/** Largest spacing of legs across the web; infinite in an edition that sets none (Table 9.7.6.2.2). */
export function maxLegSpacing(Vu: number, web: Web, code: Code): number {
  const limit = editionOf(code).maxLegSpacing(web.d, code);
  if (limit === Infinity) return limit;
  return within(Vu, halvingShear(web, code)) ? limit : limit / 2;
}

export function hasMinStirrups(AvS: number, web: Web, fyt: number, code: Code): boolean {
  return within(minStirrups(web, fyt, code), AvS);
}

/** Vs, as far as it counts (22.5.10.5.3, 22.5.1.2). */
export function steelShear(AvS: number, web: Web, fyt: number, code: Code): number {
  return Math.min(AvS * shearYield(fyt, code), maxSteelShearStress(web.fc, code) * web.b) * web.d;
}

/** φVs. */
export function stirrupStrength(AvS: number, web: Web, fyt: number, code: Code): number {
  return PHI_SHEAR * steelShear(AvS, web, fyt, code);
}

/** φVn (22.5.1.1). */
export function shearStrength({ AvS, fyt, As }: ShearSteel, web: Web, code: Code): number {
  const Vc = hasMinStirrups(AvS, web, fyt, code) ? concreteShear(web, code) : plainConcreteShear(web, As, code);
  return PHI_SHEAR * (Vc + steelShear(AvS, web, fyt, code));
}

/** R9.7.6.2.1 asks for stirrups that hang a load which enters from the side. Ours is the simple rule: for all of it. */
export function stirrupsToHang(Pu: number, fyt: number, code: Code): number {
  return Pu / (PHI_SHEAR * shearYield(fyt, code));
}

/** How far each side of a hung load those stirrups may stand. */
export function hangingReach(h: number): number {
  return h / 2;
}

export function explainShear(
  code: Code,
  terms: EditionTerms,
): Omit<ShearExplanations, keyof EditionExplanations["rules"]> {
  const { clause } = code;
  const { concreteRoot, maxSteelRoot, minRoot, minFloor, maxSpacing, halvingRoot } = code.shear;
  return {
    concreteShear: {
      clause: clause.concreteShear,
      equation: `${PHI_SHEAR} × ${concreteRoot} λ √f'c b d`,
      textbook: terms.concreteShear,
      numbers: { reduction: PHI_SHEAR },
    },
    maxShear: {
      clause: clause.shearLimit,
      equation: `φ (Vc + ${maxSteelRoot} √f'c b d) ≥ Vu`,
      textbook: `φ (Vc + ${maxSteelRoot}√f'c bw d) ≥ |Vu|`,
    },
    stirrupsForShear: {
      clause: clause.stirrupShear,
      equation: "(Vu − φVc)/(φ fyt d)",
      textbook: `Vs/(fyt d), fyt ≤ ${code.maxStirrupYield}`,
    },
    minStirrups: {
      clause: clause.minStirrups,
      equation: `max(${minRoot} √f'c, ${minFloor}) b/fyt`,
      textbook: `max(${minRoot}√f'c, ${minFloor}) bw/fyt`,
    },
    stirrupSpacing: {
      clause: clause.stirrupSpacing,
      equation: `min(d/2, ${maxSpacing}); half if Vs > ${halvingRoot} √f'c b d`,
      textbook: `min(d/2, ${length(maxSpacing, code)}), halved if Vs > ${halvingRoot}√f'c bw d`,
    },
    legSpacing: {
      clause: clause.stirrupSpacing,
      equation: `x1/(n − 1), or t if hollow, ≤ min(d, ${length(maxSpacing, code)}), halved likewise`,
    },
  };
}
