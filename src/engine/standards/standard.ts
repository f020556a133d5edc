/**
 * Every rule of one edition of one code, as the rest of the engine asks for it. Resistances come back factored.
 * Lengths, forces and stresses are in the engine units of `code`.
 */
import type { Combination, Exposure, LoadCase, Support } from "../beam";
import type { Cage } from "../mechanics/cage";
import type { Core } from "../mechanics/core";
import type { GrossSection } from "../mechanics/section";
import type { Code } from "./code";
import type {
  Concrete,
  Continuity,
  DeflectionKind,
  DesignSection,
  FlexuralStrength,
  FlexureSection,
  HookAngle,
  HookedBar,
  RedistributionStep,
  RequiredSteel,
  ShearAndTorsion,
  ShearSteel,
  SteelLayer,
  StraightBar,
  TorsionFlange,
  TorsionOutline,
  TorsionSteel,
  Web,
} from "./terms";

export type * from "./terms";
export type { Cage, Core };

type Numbers<Name extends string> = Readonly<Record<Name, number>>;

/** `wc` is the concrete's density, in pcf or kg/m³. */
export interface MaterialRules {
  modulus(fc: number, wc: number): number;
  rupture(fc: number, lambda: number): number;
  /** Depth of the stress block over that of the neutral axis. */
  beta1(fc: number): number;
  /** The lightweight factor, where only the density is known. */
  lambda(wc: number): number;
}

/** The approximate method for continuous beams. A moment is wu ln² over its divisor, which is negative for hogging. */
export interface CoefficientRules {
  /** The method's limits: on adjacent clear spans, and on the unfactored loads. */
  readonly maxSpanRatio: number;
  readonly maxLiveToDead: number;
  /** Undefined at an end that is free to turn. */
  atEnd(support: Support): number | undefined;
  atInteriorSupport(inEndSpan: boolean, spans: number): number;
  /** `end` is the outer support of an end span. */
  atMidspan(end: Support | undefined): number;
  /** The shear at an end span's inner support, over wu ln/2. */
  readonly endSpanShear: number;
}

export interface LoadRules {
  readonly coefficients: CoefficientRules;
  combinations(present: readonly LoadCase[]): readonly Combination[];
}

export interface ProportionRules {
  /** How far from the centre of a built-in support hogging may be designed. */
  momentOffset(halfWidth: number, span: number): number;
  flangeWidth(sizes: Numbers<"b" | "hf" | "ln" | "sw">, shape: "T" | "L"): number;
  /** A clear span or a cantilever no longer than its limit is deep, as is one with a point load within `load` of a face. */
  deepBeam(h: number): Numbers<"span" | "cantilever" | "load">;
}

/** The forces on a section at its strength, for a reader who checks it by hand. Depths are from the compression face. */
export interface SectionForces {
  /** Mean stresses with all the steel: `fs` in tension, and `fsp` in compression less the concrete displaced. */
  readonly fs: number;
  readonly fsp: number;
  /** The rest are without the steel set aside for torsion. */
  readonly T: number;
  readonly dT: number;
  readonly Cs: number;
  readonly dC: number;
  readonly a: number;
  /** To the block's centroid. */
  readonly y: number;
}

/** The bars of a section. The share `reserved` of those in tension is set aside for torsion. */
export interface SectionSteel {
  readonly tension: readonly SteelLayer[];
  readonly compression: readonly SteelLayer[];
  readonly reserved: number;
  /** Whether that steel is taken from the first layers of `tension`, and not from all alike. */
  readonly reservesOutermost?: boolean;
}

export interface FlexureRules {
  /** The moment leaves out the reserved steel. The strain is that of all the steel. */
  strength(section: FlexureSection, steel: SectionSteel): FlexuralStrength;
  /** The forces behind `strength`. */
  forces(section: FlexureSection, steel: SectionSteel): SectionForces;
  /** The design moment over the nominal one. It is for showing: every strength already has it. */
  reductionFactor(epsT: number, fy: number): number;
  /** The axial compression, as Nu/Ag, below which flexure may leave it out. */
  negligibleAxialStress(fc: number): number;
  /** The steel that an axial tension needs. */
  steelForTension(tension: number, fy: number): number;
  /** Tension steel alone; undefined past `maxSinglyMoment`. */
  singlySteel(Mu: number, section: DesignSection): RequiredSteel | undefined;
  /** Tension steel, and compression steel at depth `dp` where it is needed; undefined where no steel will do. */
  requiredSteel(Mu: number, section: DesignSection, dp: number): RequiredSteel | undefined;
  /** The most tension steel that design may use without compression steel, and the moment that it resists. */
  maxSteel(section: DesignSection): number;
  maxSinglyMoment(section: DesignSection): number;
  /** The compression steel at depth `dp` that lets design use `As`. */
  balancingSteel(As: number, section: DesignSection, dp: number): number;
  /** The least net tensile strain that a beam may have. */
  leastStrain(fy: number): number;
  /** Minimum steel, on the width that `minSteelWidth` gives where a determinate moment puts a flange in tension. */
  minSteel(section: Pick<DesignSection, "b" | "d" | "fc" | "fy">): number;
  minSteelWidth(b: number, bf: number): number;
  /** The steel to provide, with the minimum as far as it is not waived. */
  steelToProvide(AsRequired: number, AsMin: number): number;
  /** The share of its area for which steel below the minimum may be relied on. */
  readonly shareBelowMinimum: number;
}

export interface RedistributionRules {
  /** The share of a moment that may be redistributed at a net tensile strain. */
  allowed(epsT: number): number;
  /** The rounds by which the steel needed and the share allowed settle; the last is the result. */
  iterate(Mu: number, section: DesignSection): RedistributionStep[];
  /** The one round of bars that are already chosen. */
  atStrain(Mu: number, section: DesignSection, epsT: number): RedistributionStep;
}

/** `AvS` is stirrup area, all legs, per unit length. */
export interface ShearRules {
  /** From a support's face to the critical section, under spread load. */
  criticalDistance(web: Web): number;
  /** The concrete's part, with at least minimum stirrups, and with less. */
  concreteStrength(web: Web): number;
  plainStrength(web: Web, As: number): number;
  /** Whether `plainStrength` depends on As. */
  readonly countsTensionSteel: boolean;
  /** The stirrups' part. */
  stirrupStrength(AvS: number, web: Web, fyt: number): number;
  /** Both parts together. */
  strength(steel: ShearSteel, web: Web): number;
  /** The most that any stirrups can give the section. */
  maxStrength(web: Web): number;
  /** The largest Vu that needs no stirrups. */
  withoutStirrups(web: Web, h: number, As: number): number;
  stirrupsFor(Vu: number, web: Web, fyt: number): number;
  minStirrups(web: Pick<Web, "b" | "fc">, fyt: number): number;
  /** Along the beam, and between legs across it. */
  maxSpacing(Vu: number, web: Web): number;
  maxLegSpacing(Vu: number, web: Web): number;
  /** The area of stirrups that lifts a load hung from the side, and how far each side of it they may stand. */
  stirrupsToHang(Pu: number, fyt: number): number;
  hangingReach(h: number): number;
}

/** `AtS` is the area of one stirrup leg per unit length. */
export interface TorsionRules {
  outline(b: number, h: number, flange?: TorsionFlange): TorsionOutline;
  /** The torque below which torsion may be neglected, and that which cracks the section. */
  threshold(outline: TorsionOutline, Ag: number, concrete: Concrete): number;
  cracking(outline: TorsionOutline, concrete: Concrete): number;
  combinedStress(forces: ShearAndTorsion): number;
  maxCombinedStress(concrete: Concrete): number;
  /** The struts' angle in degrees, where no `theta` is given. */
  readonly strutAngle: number;
  stirrupsFor(Tu: number, core: Pick<Core, "Aoh">, fyt: number, theta?: number): number;
  barsFor(Tu: number, core: Core, fy: number, theta?: number): number;
  strength(steel: TorsionSteel): number;
  minBars(values: Numbers<"AtS" | "Acp" | "ph" | "b" | "fc" | "fy" | "fyt">): number;
  /** How far torsion steel runs past the need. */
  reach(width: number, d: number): number;
  maxStirrupSpacing(core: Pick<Core, "ph">): number;
  /** That limit in a section of any size. */
  readonly widestStirrupSpacing: number;
  /** The stirrup spacing up to which a longitudinal bar is thick enough; 0 if it never is. */
  spacingForBar(diameter: number): number;
  /** Between longitudinal bars, round the section. */
  readonly maxBarSpacing: number;
  /** The thinnest longitudinal bar. */
  readonly minBarDiameter: number;
  minWallInsideStirrup(core: Core): number;
}

export interface SpacingRules {
  /** The least clear distance between bars side by side, and between layers. */
  clearBetweenBars(db: number, aggregate: number): number;
  readonly clearBetweenLayers: number;
  /** The least distance between the centres of bars side by side. */
  minCentres(db: number, aggregate: number): number;
  /** From a side face to the centre of a corner bar. */
  cornerDistance(cage: Cage, db: number): number;
  /** Centre spacing of `count` ≥ 2 bars in one layer, `db` being the corner bars'. Not positive if they cannot fit. */
  centres(count: number, db: number, cage: Cage): number;
  /** The most bars that one layer holds; under 2 if the corners cannot both be filled. */
  mostInLayer(db: number, cage: Cage, aggregate: number): number;
  /** The fewest bars, two at least, that are no further apart than `maxSpacing`; infinite if that is not positive. */
  fewestInLayer(db: number, cage: Cage, maxSpacing: number): number;
  /** The widest centre spacing that controls cracks, at the clear cover `cc` to the bar. It can be negative. */
  forCrackControl(fy: number, cc: number): number;
  /** The same where the steel stress at service load is known. */
  forSteelStress(fs: number, cc: number): number;
  /** A beam deeper than `skinDepth` needs them. */
  needsSkinBars(h: number): boolean;
  readonly skinDepth: number;
  /** The least clear cover to a bar or stirrup. */
  leastCover(exposure: Exposure, db: number): number;
}

/** Lateral support for compression bars. */
export interface TieRules {
  minDiameter(db: number): number;
  /** `db` is the smallest bar's diameter, `ds` the tie's, and `size` the section's least dimension. */
  maxSpacing(db: number, ds: number, size: number): number;
  minLegs(count: number, clearSpacing: number): number;
}

export interface BarMaterials {
  readonly fc: number;
  readonly fy: number;
  readonly lambda: number;
  readonly epoxy: boolean;
}

/** Where a straight bar lies: its least clear cover, its centre spacing, and the concrete cast below it. */
export type StraightPlace = Numbers<"db" | "cover" | "spacing" | "concreteBelow">;

/** Where a hook lies. `spacing` is between the centres of the hooked bars, and 0 where they are in layers. */
export interface HookPlace extends Numbers<"db" | "sideCover" | "tailCover" | "spacing"> {
  readonly inColumn: boolean;
  readonly tied: boolean;
  /** Whether it lies at a discontinuous end with so little cover that it must have ties. */
  readonly needsTies: boolean;
}

/** The ties that lie along a hook's development length. */
export interface TiesAlongHook extends Numbers<"db" | "ldh"> {
  /** Each tie's distance from the outside of the bend, the nearest first. */
  readonly places: readonly number[];
  /** The area of all their legs, and that of all the hooked bars. */
  readonly Ath: number;
  readonly Ahs: number;
}

/** Where a headed bar lies. `cover` is the least clear cover to it, and `spacing` is between centres. */
export interface HeadPlace extends Numbers<"db" | "cover" | "sideCover" | "spacing"> {
  readonly inColumn: boolean;
}

export interface AnchorageRules {
  /** A bar with the factors that its place earns it. */
  straightBar(materials: BarMaterials, place: StraightPlace): StraightBar;
  hookedBar(materials: BarMaterials, place: HookPlace): HookedBar;
  /** The coating factor of an epoxy-coated hook. */
  readonly epoxyHookFactor: number;
  developmentLength(bar: StraightBar): number;
  /** The same under the most confinement that counts. A bar that develops sooner leaves a section less ductile. */
  shortestLength(bar: StraightBar): number;
  /** The same with more steel than is needed: `excess` is As required over As provided. */
  reducedLength(bar: StraightBar, excess: number): number;
  hookLength(bar: HookedBar): number;
  /** Whether some ties shorten a hook. */
  tiesConfine(ties: TiesAlongHook): boolean;
  /** Whether a hook at a discontinuous end must have ties, by its clear covers, and whether some ties will do. */
  endNeedsTies(covers: Numbers<"side" | "face">): boolean;
  tiesHoldEnd(ties: TiesAlongHook): boolean;
  /** ldt of a headed bar; undefined where heads are not allowed. */
  headLength(materials: BarMaterials, place: HeadPlace): number | undefined;
  /** The tension lap that needs no excess of steel. */
  lapLength(bar: StraightBar): number;
  lapOfClass(bar: StraightBar, lapClass: "A" | "B"): number;
  canLap(db: number): boolean;
  /** How far apart the centres of two bars may lie, whose lap must be `lap` long. */
  widestLapGap(lap: number): number;
  /** The concrete beyond a hook's tail that design leaves in a support. */
  readonly tailCover: number;
  /** How tall a hook stands, out to out. */
  hookHeight(db: number, angle: HookAngle): number;
  /** The length that a hook adds to a bar's out-to-out dimension, and that which one hook adds to a stirrup's. */
  hookAllowance(db: number, angle: HookAngle): number;
  stirrupHookAllowance(db: number): number;
  /** What the code asks of bars of this grade that is not checked; empty if nothing. */
  uncheckedAt(fy: number): string;
}

/** What acts where bars would stop in a face in tension. */
export interface CutOff extends Numbers<"Vu" | "phiVn" | "Mu" | "db"> {
  /** The strength of the bars that run on. */
  readonly phiMnContinuing: number;
  /** The stirrups along the last stretch of the bars, where they are to be counted. */
  readonly stirrups?: Numbers<"excessAvS" | "spacing" | "fyt" | "b" | "d" | "shareCut">;
}

export interface DetailingRules {
  /** How far bars run past the point where they are needed, and past a point of inflection. */
  pastNeed(d: number, db: number): number;
  pastInflection(d: number, db: number, ln: number): number;
  mayStopInTension(cut: CutOff): boolean;
  /** The share of the top steel at a support that runs past the point of inflection. */
  readonly sharePastInflection: number;
  /** The share of the bottom steel that enters a support, and how far. */
  shareIntoSupport(isSimple: boolean): number;
  readonly intoSupport: number;
  /** The longest ld of bottom bars of strength `Mn` where the moment is nil, and they run on by `la`. */
  longestDevelopment(Mn: number, Vu: number, la: number): number;
  /** Integrity steel: the least bars, and the shares of the bottom steel and of a perimeter beam's top steel. */
  readonly integrity: Numbers<"bars" | "bottom" | "top">;
  /** A lap of integrity steel reaches within this share of the clear span of a support if bottom, or of midspan if top. */
  readonly integrityLapReach: number;
}

export interface ServiceRules {
  minDepth(span: number, continuity: Continuity, materials: Numbers<"fy" | "wc">): number;
  modularRatio(Ec: number): number;
  crackingMoment(gross: GrossSection, concrete: Numbers<"fc" | "lambda">): number;
  effectiveInertia(values: Numbers<"Ma" | "Mcr" | "Ig" | "Icr">): number;
  /** The weight of each continuous end in a span's inertia. */
  readonly endWeight: number;
  longTermMultiplier(months: number, rhoPrime: number): number;
  /** The n of L/n. */
  readonly deflectionLimits: Numbers<DeflectionKind>;
}

export interface Standard {
  readonly code: Code;
  readonly materials: MaterialRules;
  readonly loads: LoadRules;
  readonly proportions: ProportionRules;
  readonly flexure: FlexureRules;
  readonly redistribution: RedistributionRules;
  readonly shear: ShearRules;
  readonly torsion: TorsionRules;
  readonly spacing: SpacingRules;
  readonly ties: TieRules;
  readonly anchorage: AnchorageRules;
  readonly detailing: DetailingRules;
  readonly service: ServiceRules;
}
