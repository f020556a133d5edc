/** ACI 318-14, in the provisions that later editions change. `Edition` says what each one is. */
import { within } from "../../../numbers";
import type { Code } from "../../code";
import type { BarMaterials, Concrete, HeadPlace, HookPlace } from "../../standard";
import { CLAUSES_2014 } from "../clauses";
import { areCloseAlongHook } from "../hook-ties";
import { cappedRoot, LEAST_LAMBDA } from "../materials";
import { length } from "../wording";
import type { Edition, EditionExplanations, HookConditions, Inertias } from "./edition";

/** Table 21.2.2 */
const TENSION_CONTROLLED_STRAIN = 0.005;
/** 9.3.3.1 */
const MIN_BEAM_STRAIN = 0.004;
/** ψc and ψr (Table 25.4.3.2). */
const HOOK_COVER = { met: 0.7, unmet: 1 };
const HOOK_CONFINEMENT = { met: 0.8, unmet: 1 };

/** 22.5.5.1; with axial compression 22.5.6.1, and with tension 22.5.7.1. */
function concreteShearStress({ fc, lambda, axialStress }: Concrete, code: Code): number {
  const { concreteRoot, compression, tension } = code.shear;
  const axialFactor = Math.max(0, 1 + axialStress / (axialStress > 0 ? compression : tension));
  return concreteRoot * lambda * cappedRoot(fc, code) * axialFactor;
}

/** Table 25.4.3.2. The ties that a discontinuous end must have earn nothing (25.4.3.3). */
function hookConditions({ sideCover, tailCover, tied, needsTies }: HookPlace, { hook }: Code): HookConditions {
  return {
    covered: within(hook.sideCover, sideCover) && within(hook.tailCover, tailCover),
    confined: tied && !needsTies,
  };
}

/** 25.4.3.1a */
function hookMultiple(db: number, _fc: number, { covered, confined }: HookConditions, code: Code): number {
  const psiC = covered ? HOOK_COVER.met : HOOK_COVER.unmet;
  const psiR = confined ? HOOK_CONFINEMENT.met : HOOK_CONFINEMENT.unmet;
  return code.hook.factor * psiC * psiR * db;
}

/** 25.4.4.1, 25.4.4.2a */
function headMultiple({ fc, fy }: BarMaterials, { db, spacing }: HeadPlace, code: Code): number | undefined {
  if (!within(fy, code.grade60) || !within(4 * db, spacing - db)) return undefined;
  return (code.head.factor * db) / Math.sqrt(Math.min(fc, code.head.maxFc));
}

/** Branson's equation (24.2.3.5a). */
function effectiveInertia({ Ma, Mcr, Ig, Icr }: Inertias): number {
  return Ma <= Mcr ? Ig : Math.min(Ig, Icr + (Ig - Icr) * (Mcr / Ma) ** 3);
}

export const EDITION_2014: Edition = {
  clause: CLAUSES_2014,
  maxFlexureYield: ({ grade80 }) => grade80,
  lightweightFactor: () => LEAST_LAMBDA, // Table 19.2.4.2 goes by the aggregate, which is not known.
  tensionControlledStrain: () => TENSION_CONTROLLED_STRAIN,
  minBeamStrain: () => MIN_BEAM_STRAIN,
  minSteelYield: (fy) => fy,
  concreteShearStress,
  plainShearStress: (web, _As, code) => concreteShearStress(web, code),
  shearCountsTensionSteel: false,
  shearWithoutStirrups: (phiVc) => phiVc / 2,
  maxLegSpacing: () => Infinity,
  gradeFactor: () => 1,
  uncheckedAt: () => "",
  hookConditions,
  hookMultiple,
  tiesConfine: areCloseAlongHook,
  headMultiple,
  effectiveInertia,
};

export function explain2014(code: Code): EditionExplanations {
  const { clause, shear, hook } = code;
  const Vc = `${shear.concreteRoot} λ√f'c bw d`;
  return {
    terms: {
      tensionControlledStrain: `${TENSION_CONTROLLED_STRAIN}`,
      minBeamStrain: `${MIN_BEAM_STRAIN}`,
      concreteShear: Vc,
      bondFactors: "ψt ψe ψs",
      hookLength: `${hook.factor} fy ψe ψc ψr db/(λ √f'c)`,
      tiedHookFactor: HOOK_CONFINEMENT.met,
    },
    rules: {
      concreteShearInCompression: {
        clause: clause.concreteShearCompression,
        equation: `${Vc} (1 + Nu/(${shear.compression} Ag))`,
      },
      concreteShearInTension: {
        clause: clause.concreteShearTension,
        equation: `${Vc} (1 + Nu/(${shear.tension} Ag)) ≥ 0`,
      },
      withoutStirrups: {
        clause: clause.stirrupsRequired,
        equation: "φVc/2; φVc if shallow",
        textbook: `φVc/2; φVc if h ≤ ${length(shear.shallow, code)}`,
      },
      hookCover: {
        clause: clause.hookFactors,
        symbol: "ψc",
        equation: `${HOOK_COVER.met} with enough cover, else ${HOOK_COVER.unmet}`,
        numbers: HOOK_COVER,
      },
      hookConfinement: {
        clause: clause.hookFactors,
        equation: `${HOOK_CONFINEMENT.met} in ties at s ≤ 3 db, else ${HOOK_CONFINEMENT.unmet}`,
        numbers: HOOK_CONFINEMENT,
      },
      hookConcrete: undefined,
      effectiveInertia: { clause: clause.effectiveInertia, equation: "Icr + (Ig − Icr)(Mcr/Ma)³ ≤ Ig" },
    },
  };
}
