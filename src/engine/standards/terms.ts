/** What the rules of a `Standard` take and give. */
import type { Core } from "../mechanics/core";
import type { Outline } from "../mechanics/section";

export type { SteelLayer } from "../mechanics/strain";

export interface FlexureSection extends Outline {
  readonly fc: number;
  readonly fy: number;
  /** From the compression face to the outermost tension bars. */
  readonly dt: number;
}

export interface FlexuralStrength {
  readonly c: number;
  readonly a: number;
  readonly epsT: number;
  readonly phi: number;
  readonly Mn: number;
  readonly phiMn: number;
}

export interface DesignSection extends FlexureSection {
  /** From the compression face to the centroid of the tension steel. */
  readonly d: number;
}

export interface RequiredSteel {
  readonly As: number;
  readonly Asp: number;
  /** Infinite where there is no moment. */
  readonly epsT: number;
}

/** One round: the moment tried, the strain of the steel that it needs, and the share that this strain allows. */
export interface RedistributionStep {
  readonly Mu: number;
  /** Rn/f'c = Mu/(φ b d² f'c). */
  readonly resistance: number;
  /** 0 where the section would not be tension-controlled without compression steel. */
  readonly epsT: number;
  readonly allowed: number;
}

export interface Concrete {
  readonly fc: number;
  readonly lambda: number;
  /** Nu/Ag, positive in compression. */
  readonly axialStress: number;
}

export interface Web extends Concrete {
  readonly b: number;
  readonly d: number;
}

export interface ShearSteel {
  readonly AvS: number;
  readonly fyt: number;
  /** The tension steel. Some editions count it, and only below minimum stirrups. */
  readonly As: number;
}

/** The outside of the concrete. */
export interface TorsionOutline {
  readonly Acp: number;
  readonly pcp: number;
}

export interface TorsionFlange {
  readonly hf: number;
  /** The slab available on each flanged side. */
  readonly overhang: number;
  readonly sides: number;
}

export interface ShearAndTorsion extends Core {
  readonly Vu: number;
  readonly Tu: number;
  readonly b: number;
  readonly d: number;
  /** 0 for a solid section. */
  readonly wall: number;
}

export interface TorsionSteel extends Core {
  readonly AtS: number;
  readonly Al: number;
  readonly fy: number;
  readonly fyt: number;
  readonly theta: number;
}

export interface Bond {
  readonly db: number;
  readonly fc: number;
  readonly fy: number;
  readonly lambda: number;
  readonly psiE: number;
}

export interface StraightBar extends Bond {
  /** The lesser of the cover to the bar's centre and half the bar spacing. */
  readonly cb: number;
  readonly psiT: number;
  readonly Ktr: number;
}

export interface HookedBar extends Bond {
  /** Whether the side cover, and the ties or bar spacing, earn their factors. */
  readonly covered: boolean;
  readonly confined: boolean;
}

export type HookAngle = 90 | 180;

export type Continuity = "simple" | "one end" | "both ends" | "cantilever";

export type DeflectionKind = "roof" | "floor" | "long-term" | "partitions";
