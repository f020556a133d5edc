/** The provisions that have changed from one edition of ACI 318 to another. All the rest are common. */
import type { Code } from "../../code";
import type { Explanations } from "../../explanation";
import type { BarMaterials, Concrete, HeadPlace, HookedBar, HookPlace, TiesAlongHook, Web } from "../../standard";
import type { Clauses } from "../clauses";
import type { Constants } from "../constants";

export type HookConditions = Pick<HookedBar, "covered" | "confined">;
export type Inertias = Readonly<Record<"Ma" | "Mcr" | "Ig" | "Icr", number>>;

export interface Edition {
  readonly clause: Clauses;
  /** The highest yield strength that flexural steel may be designed for (Table 20.2.2.4a). */
  maxFlexureYield(constants: Constants): number;
  /** λ of lightweight concrete of which only the density is known (19.2.4). */
  lightweightFactor(wc: number, code: Code): number;

  /** The net tensile strain from which a section is tension-controlled (Table 21.2.2). */
  tensionControlledStrain(fy: number, code: Code): number;
  /** The least net tensile strain that a beam may have (9.3.3.1). */
  minBeamStrain(fy: number, code: Code): number;
  /** The yield strength that As,min may count (9.6.1.2). */
  minSteelYield(fy: number, code: Code): number;

  /** Vc/(b d) with at least minimum stirrups, and with less (22.5.5). */
  concreteShearStress(concrete: Concrete, code: Code): number;
  plainShearStress(web: Web, As: number, code: Code): number;
  /** Whether `plainShearStress` depends on As. */
  readonly shearCountsTensionSteel: boolean;
  /** The largest Vu without stirrups in a beam that is not shallow, given its φVc without them (9.6.3.1). */
  shearWithoutStirrups(phiVc: number, web: Web, code: Code): number;
  /** The largest spacing of legs across the web, before high shear halves it (Table 9.7.6.2.2). */
  maxLegSpacing(d: number, code: Code): number;

  /** ψg of a straight bar (25.4.2). */
  gradeFactor(fy: number, code: Code): number;
  /** What the edition asks of bars of this grade that is not checked; empty if nothing. */
  uncheckedAt(fy: number, code: Code): string;
  /** Which factors a hook's place earns (Table 25.4.3.2). */
  hookConditions(place: HookPlace, code: Code): HookConditions;
  /** ldh over fy ψe/(λ √f'c), before any minimum (25.4.3.1). */
  hookMultiple(db: number, fc: number, conditions: HookConditions, code: Code): number;
  /** Whether some ties earn a hook its factor for confinement (Table 25.4.3.2). */
  tiesConfine(ties: TiesAlongHook): boolean;
  /** ldt over fy ψe, before any minimum (25.4.4.2); undefined where the edition's own conditions forbid heads. */
  headMultiple(materials: BarMaterials, place: HeadPlace, code: Code): number | undefined;

  /** Ie (24.2.3.5). */
  effectiveInertia(values: Inertias): number;
}

/** An edition's own parts of equations that are otherwise common. */
export interface EditionTerms {
  readonly tensionControlledStrain: string;
  readonly minBeamStrain: string;
  /** Vc as the section sheet writes it, with no axial force. */
  readonly concreteShear: string;
  readonly bondFactors: string;
  readonly hookLength: string;
  readonly tiedHookFactor: number;
}

export interface EditionExplanations {
  readonly terms: EditionTerms;
  readonly rules: Pick<
    Explanations,
    | "concreteShearInCompression"
    | "concreteShearInTension"
    | "withoutStirrups"
    | "hookCover"
    | "hookConfinement"
    | "hookConcrete"
    | "effectiveInertia"
  >;
}
