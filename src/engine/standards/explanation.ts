/** What the rules of a `Standard` say of themselves, for the working on a sheet. */

export interface Explanation {
  readonly clause: string;
  /** With the code's own numbers in it. */
  readonly equation: string;
  /** The same as the section sheet writes it, after its textbook, where that differs. */
  readonly textbook?: string;
}

/** For a rule that a sheet's formula works out itself. */
interface WithNumbers<Name extends string> extends Explanation {
  readonly numbers: Readonly<Record<Name, number>>;
}

type Explained<Rule extends string> = Readonly<Record<Rule, Explanation>>;

export type MaterialExplanations = Explained<"modulus" | "rupture" | "beta1" | "stirrupYield">;

export type FlexureExplanations = Explained<"reductionFactor" | "leastStrain">;

export type SteelExplanations = Explained<"maxSteel" | "minSteel" | "minSteelWithFlange">;

export interface ShearExplanations extends Explained<
  | "concreteShearInCompression"
  | "concreteShearInTension"
  | "withoutStirrups"
  | "maxShear"
  | "stirrupsForShear"
  | "minStirrups"
  | "stirrupSpacing"
  | "legSpacing"
> {
  /** The design strength is `reduction` times the nominal one. */
  readonly concreteShear: WithNumbers<"reduction">;
}

export interface TorsionExplanations extends Explained<
  | "thresholdTorque"
  | "crackingTorque"
  | "solidStress"
  | "hollowStress"
  | "maxCombinedStress"
  | "stirrupsForTorsion"
  | "barsForTorsion"
  | "minTorsionBars"
  | "torsionSpacing"
> {
  readonly shearFlowArea: WithNumbers<"share">;
  readonly wallInsideStirrup: WithNumbers<"share">;
  readonly torsionBarDiameter: WithNumbers<"perSpacing">;
}

export type SpacingExplanations = Explained<"clearSpacing" | "crackControl">;

export interface AnchorageExplanations extends Explained<
  "sizeFactor" | "castingFactor" | "coatingFactor" | "developmentLength" | "hookLength" | "tiedHook" | "hookRoom"
> {
  /** A hook's factors, with their conditions met and not. */
  readonly hookCover: WithNumbers<"met" | "unmet"> & { readonly symbol: string };
  readonly hookConfinement: WithNumbers<"met" | "unmet">;
  /** f'c/`divisor` + `base` where f'c is under `below`, and otherwise 1. Some editions have no such factor. */
  readonly hookConcrete: (WithNumbers<"below" | "divisor" | "base"> & { readonly symbol: string }) | undefined;
}

export type ServiceExplanations = Explained<"minDepth" | "effectiveInertia" | "longTerm">;

export type Explanations = MaterialExplanations &
  FlexureExplanations &
  SteelExplanations &
  ShearExplanations &
  TorsionExplanations &
  SpacingExplanations &
  AnchorageExplanations &
  ServiceExplanations &
  Explained<"redistribution" | "noRedistribution">;

/** The rules that every edition explains. */
export type Rule = Exclude<keyof Explanations, "hookConcrete">;
