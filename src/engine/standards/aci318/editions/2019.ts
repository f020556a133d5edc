/** What ACI 318-19 changes in 318-14. `Edition` says what each provision is. */
import { clamp, within } from "../../../numbers";
import type { Code } from "../../code";
import type { BarMaterials, Concrete, HeadPlace, HookPlace, TiesAlongHook, Web } from "../../standard";
import { CLAUSES_2019 } from "../clauses";
import { widestSpace } from "../hook-ties";
import { cappedRoot, LEAST_LAMBDA } from "../materials";
import { PHI_SHEAR } from "../reduction";
import { length, times } from "../wording";
import { EDITION_2014, explain2014 } from "./2014";
import type { Edition, EditionExplanations, HookConditions, Inertias } from "./edition";

/** How far past yield a tension-controlled section is strained (Table 21.2.2). */
const STRAIN_PAST_YIELD = 0.003;
/** A grade's value in the other unit system is within 2 %, and counts as that grade. */
const SAME_GRADE = 1.02;
/** ψo, ψr, and the constant in ψc (Table 25.4.3.2). */
const HOOK_COVER = { met: 1, unmet: 1.25 };
const HOOK_CONFINEMENT = { met: 1, unmet: 1.6 };
const HOOK_CONCRETE_BASE = 0.6;

/** Table 21.2.2 */
function tensionControlledStrain(fy: number, code: Code): number {
  return fy / code.Es + STRAIN_PAST_YIELD;
}

/** Adds the axial term to a concrete stress and bounds the sum (22.5.5.1, 22.5.5.1.1, 22.5.5.1.2). */
function withAxialTerm(stress: number, { fc, lambda, axialStress }: Concrete, code: Code): number {
  const ceiling = code.shear.maxConcreteRoot * lambda * cappedRoot(fc, code);
  return clamp(stress + Math.min(axialStress / 6, 0.05 * fc), 0, ceiling);
}

/** Table 22.5.5.1a */
function concreteShearStress(concrete: Concrete, code: Code): number {
  return withAxialTerm(code.shear.concreteRoot * concrete.lambda * cappedRoot(concrete.fc, code), concrete, code);
}

/** Table 22.5.5.1c, with the size factor of 22.5.5.1.3. */
function plainShearStress(web: Web, As: number, code: Code): number {
  const { b, d, fc, lambda } = web;
  const sizeFactor = Math.min(1, Math.sqrt(2 / (1 + d / code.shear.sizeDepth)));
  const stress = code.shear.plainRoot * sizeFactor * lambda * Math.cbrt(As / (b * d)) * cappedRoot(fc, code);
  return withAxialTerm(stress, web, code);
}

/** 9.6.3.1 */
function shearWithoutStirrups(phiVc: number, { b, d, fc, lambda }: Web, code: Code): number {
  return Math.min(phiVc, PHI_SHEAR * code.shear.thresholdRoot * lambda * cappedRoot(fc, code) * b * d);
}

/** Table 25.4.2.5 */
function gradeFactor(fy: number, { grade60, grade80 }: Code): number {
  if (fy <= SAME_GRADE * grade60) return 1;
  return fy <= SAME_GRADE * grade80 ? 1.15 : 1.3;
}

function uncheckedAt(fy: number, { grade80 }: Code): string {
  if (!within(grade80, SAME_GRADE * fy)) return "";
  return "Bars of this grade also need Ktr ≥ 0.5 db where they develop or lap (9.7.1.4), which is not checked.";
}

/** Whether ψo is 1 (Table 25.4.3.2, Table 25.4.4.3). */
function isCovered({ db, sideCover, inColumn }: HookPlace | HeadPlace, { hook }: Code): boolean {
  return (inColumn && within(hook.sideCover, sideCover)) || within(6 * db, sideCover);
}

/** Table 25.4.3.2 */
function hookConditions(place: HookPlace, code: Code): HookConditions {
  return { covered: isCovered(place, code), confined: place.tied || within(6 * place.db, place.spacing) };
}

/** ψr ψo ψc of a hook (Table 25.4.3.2), which are also ψp ψo ψc of a head (Table 25.4.4.3). */
function anchorFactors(fc: number, { covered, confined }: HookConditions, { hook }: Code): number {
  const psiR = confined ? HOOK_CONFINEMENT.met : HOOK_CONFINEMENT.unmet;
  const psiO = covered ? HOOK_COVER.met : HOOK_COVER.unmet;
  const psiC = fc < hook.fullStrength19 ? fc / hook.strength19 + HOOK_CONCRETE_BASE : 1;
  return psiR * psiO * psiC;
}

/** 25.4.3.1a */
function hookMultiple(db: number, fc: number, conditions: HookConditions, code: Code): number {
  return (anchorFactors(fc, conditions, code) * db ** 1.5) / code.hook.divisor19;
}

/** Two ties at least, at 8 db or closer, whose legs have 0.4 of the hooked bars' area (Table 25.4.3.2, 25.4.3.3). */
function tiesConfine(ties: TiesAlongHook): boolean {
  return ties.places.length >= 2 && within(widestSpace(ties), 8 * ties.db) && within(0.4 * ties.Ahs, ties.Ath);
}

/** 25.4.4.1, 25.4.4.2a. No parallel ties are counted. */
function headMultiple({ fc }: BarMaterials, place: HeadPlace, code: Code): number | undefined {
  const { db, spacing } = place;
  if (!within(3 * db, spacing)) return undefined;
  const factors = anchorFactors(fc, { covered: isCovered(place, code), confined: within(6 * db, spacing) }, code);
  return (factors * db ** 1.5) / (code.head.divisor19 * cappedRoot(fc, code));
}

/** Bischoff's equation (Table 24.2.3.5). */
function effectiveInertia({ Ma, Mcr, Ig, Icr }: Inertias): number {
  const cracksAt = (2 / 3) * Mcr;
  return Ma <= cracksAt ? Ig : Math.min(Ig, Icr / (1 - (cracksAt / Ma) ** 2 * (1 - Icr / Ig)));
}

export const EDITION_2019: Edition = {
  ...EDITION_2014,
  clause: CLAUSES_2019,
  maxFlexureYield: ({ grade100 }) => grade100,
  lightweightFactor: (wc, { density }) => clamp(density.lambdaPerUnit * wc, LEAST_LAMBDA, 1),
  tensionControlledStrain,
  minBeamStrain: tensionControlledStrain,
  minSteelYield: (fy, { grade80 }) => Math.min(fy, grade80),
  concreteShearStress,
  plainShearStress,
  shearCountsTensionSteel: true,
  shearWithoutStirrups,
  maxLegSpacing: (d, { shear }) => Math.min(d, shear.maxSpacing),
  gradeFactor,
  uncheckedAt,
  hookConditions,
  hookMultiple,
  tiesConfine,
  headMultiple,
  effectiveInertia,
};

export function explain2019(code: Code): EditionExplanations {
  const { clause, shear, hook } = code;
  const before = explain2014(code);
  const strain = `fy/Es + ${STRAIN_PAST_YIELD}`;
  const Vc = `(${shear.concreteRoot} λ√f'c + Nu/(6 Ag)) bw d, within the code's caps`;
  const threshold = `φ ${times(shear.thresholdRoot)}λ`;
  return {
    terms: {
      ...before.terms,
      tensionControlledStrain: strain,
      minBeamStrain: strain,
      concreteShear: Vc,
      bondFactors: "ψt ψe ψs ψg",
      hookLength: `fy ψe ψr ψo ψc db^1.5/(${hook.divisor19} λ √f'c)`,
      tiedHookFactor: HOOK_CONFINEMENT.met,
    },
    rules: {
      ...before.rules,
      concreteShearInCompression: { clause: clause.concreteShearCompression, equation: Vc },
      concreteShearInTension: { clause: clause.concreteShearTension, equation: Vc },
      withoutStirrups: {
        clause: clause.stirrupsRequired,
        equation: `${threshold} √f'c b d ≤ φVc; φVc if shallow`,
        textbook: `φVc without stirrups, and ${threshold}√f'c bw d unless h ≤ ${length(shear.shallow, code)}`,
      },
      hookCover: {
        clause: clause.hookFactors,
        symbol: "ψo",
        equation: `${HOOK_COVER.met} with enough side cover, else ${HOOK_COVER.unmet}`,
        numbers: HOOK_COVER,
      },
      hookConfinement: {
        clause: clause.hookFactors,
        equation: `${HOOK_CONFINEMENT.met} in ties, or in one layer at s ≥ 6 db, else ${HOOK_CONFINEMENT.unmet}`,
        numbers: HOOK_CONFINEMENT,
      },
      hookConcrete: {
        clause: clause.hookFactors,
        symbol: "ψc",
        equation: `f'c/${hook.strength19} + ${HOOK_CONCRETE_BASE} below ${hook.fullStrength19}, else 1`,
        numbers: { below: hook.fullStrength19, divisor: hook.strength19, base: HOOK_CONCRETE_BASE },
      },
      effectiveInertia: { clause: clause.effectiveInertia, equation: "Icr/[1 − (⅔ Mcr/Ma)² (1 − Icr/Ig)] ≤ Ig" },
    },
  };
}
