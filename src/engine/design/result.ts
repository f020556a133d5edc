/** What designing a beam gives, in engine units. `x` runs from the centre of a span's left support. */
import type { Analysis } from "../analysis/analysis";
import type { Arrangement } from "../analysis/arrangement";
import type { Beam } from "../beam";
import type { BarSet } from "../bars";
import type { RedistributionStep } from "../standards/standard";
import type { CheckName, Finding, Verdict } from "./finding";
import type { SpanGeometry } from "../geometry";
import type { BarRun, Face, SpanSteel, StirrupRun } from "./steel";

export type End = "Left" | "Right";

interface Judged {
  readonly ratio: number;
  readonly verdict: Verdict;
  /** What to change, or what a checker should know; may be empty. */
  readonly note: string;
}

/** One face of one zone, at its largest moment. Moments are sizes. */
export interface FlexureResult extends Judged {
  readonly face: Face;
  readonly zone: "Left" | "Mid" | "Right" | "Span";
  readonly x: number;
  readonly MuElastic: number;
  readonly Mu: number;
  /** Undefined where the face is never in tension. */
  readonly governs: Arrangement | undefined;
  /** The compression flange that counts: `bf` is the web's width where there is none. */
  readonly bf: number;
  readonly hf: number;
  readonly d: number;
  readonly dt: number;
  /** For `Mu` alone. Undefined where no steel would do. */
  readonly AsReq: number | undefined;
  readonly AsComp: number;
  readonly AsMin: number;
  readonly AsMax: number;
  readonly bars: BarSet;
  readonly layers: number;
  readonly AsProv: number;
  /** The part of `AsProv` set aside for torsion, which `phiMn` leaves out. */
  readonly AsTorsion: number;
  /** The compression bars that `phiMn` counts, and their depth. */
  readonly Asp: number;
  readonly dp: number;
  /** Centre spacing in the outer layer, and its limits; 0 without bars. */
  readonly spacing: number;
  readonly spacingMin: number;
  readonly spacingMax: number;
  /** Of all the bars. `epsT` is infinite without any. */
  readonly c: number;
  readonly a: number;
  readonly epsT: number;
  readonly phi: number;
  readonly phiMn: number;
}

/** The critical section at one supported end. Verdict and note speak for that half of the span. */
export interface ShearResult extends Judged {
  readonly end: End;
  readonly x: number;
  readonly Vu: number;
  readonly governs: Arrangement;
  readonly d: number;
  /** The tension steel that 318-19 counts below minimum stirrups. */
  readonly As: number;
  readonly phiVc: number;
  readonly AvS: number;
  readonly AvSMin: number;
  readonly sMax: number;
  /** The largest Vu that needs no stirrups. */
  readonly VuWithoutStirrups: number;
  readonly stirrups: StirrupRun | undefined;
  /** With the stirrup area that torsion leaves. */
  readonly phiVn: number;
  /** The highest Vu/φVn in that half of the span, and never less than `ratio`. */
  readonly highestRatio: number;
}

/** The same sections, under the torque and shear that together need the most stirrups. */
export interface TorsionResult extends Judged {
  readonly end: End;
  readonly x: number;
  readonly Tu: number;
  readonly Vu: number;
  readonly Acp: number;
  readonly pcp: number;
  readonly Aoh: number;
  readonly ph: number;
  readonly phiTth: number;
  readonly phiTcr: number;
  /** 0 below the threshold, as are `AtS`, `sMax`, `Al` and `AlMin`. */
  readonly TuDesign: number;
  readonly stress: number;
  readonly stressMax: number;
  readonly AtS: number;
  /** (Av + 2At)/s for strength. */
  readonly combined: number;
  readonly sMax: number;
  readonly Al: number;
  readonly AlMin: number;
  readonly sideBars: BarSet;
}

/** One side of a support with a hogging moment. Shares are fractions. */
export interface RedistributionResult {
  readonly support: number;
  /** The side of the support: `Left` is the right end of the span before it. */
  readonly side: End;
  /** The elastic envelope's, as a size. */
  readonly Mu: number;
  readonly epsT: number;
  readonly allowed: number;
  readonly limit: number;
  readonly applied: number;
  readonly steps: readonly RedistributionStep[];
  /** Tension steel needed; undefined where no steel would do. */
  readonly AsBefore: number | undefined;
  readonly AsAfter: number | undefined;
}

export const LEVELS = ["Dead", "Sustained", "Total"] as const;
export type Level = (typeof LEVELS)[number];

export interface ZoneStiffness {
  readonly zone: "Left" | "Mid" | "Right";
  readonly weight: number;
  readonly Ma: number;
  readonly Ig: number;
  readonly Icr: number;
  readonly Mcr: number;
  readonly Ie: number;
}

export interface SpanStiffness {
  readonly zones: readonly ZoneStiffness[];
  readonly Ie: number;
}

/** Downward deflections at one point under one pattern. Live is `total − dead`; long-term is `total + creep`. */
export interface Deflections {
  readonly dead: number;
  readonly sustained: number;
  readonly total: number;
  readonly creep: number;
}

/** A span's deflections at the point and under the pattern that come nearest to a limit, downward. */
export interface DeflectionResult extends Deflections, Judged {
  readonly x: number;
  readonly hMin: number;
  readonly stiffness: Readonly<Record<Level, SpanStiffness>>;
  readonly rhoPrime: number;
  readonly multiplier: number;
  /** The largest upward long-term deflection, as a size. */
  readonly upward: number;
  readonly liveLimit: number;
  readonly longTermLimit: number;
  /** The curve under that same pattern. */
  at(x: number): Deflections;
}

export interface SpanDesign {
  readonly geometry: SpanGeometry;
  readonly steel: SpanSteel;
  /** Top Left, Top Mid, Top Right, Bottom Span. */
  readonly flexure: readonly FlexureResult[];
  /** Each supported end. */
  readonly shear: readonly ShearResult[];
  readonly torsion: readonly TorsionResult[];
  readonly stirrups: readonly StirrupRun[];
  readonly deflection: DeflectionResult;
  /** Sizes at `x`, counting each bar as far as it is developed. */
  capacityAt(x: number): { readonly sagging: number; readonly hogging: number; readonly shear: number };
}

export interface Quantities {
  /** Weights, hooks and laps included. */
  readonly top: number;
  readonly bottom: number;
  readonly side: number;
  readonly stirrups: number;
  readonly steel: number;
  /** Volume and area. */
  readonly concrete: number;
  readonly formwork: number;
}

export type SummaryRow = Omit<Finding, "check"> & {
  readonly check: CheckName | "Overall";
  /** In the Overall row, the check whose figures it shows. */
  readonly governs?: CheckName;
};

export interface BeamDesign {
  readonly beam: Beam;
  /** Before and after redistribution; one object where there is none. */
  readonly elastic: Analysis;
  readonly analysis: Analysis;
  readonly redistribution: readonly RedistributionResult[];
  readonly spans: readonly SpanDesign[];
  readonly bars: readonly BarRun[];
  readonly quantities: Quantities;
  /** Overall, then each of `CHECKS` at its worst place. */
  readonly summary: readonly SummaryRow[];
  readonly verdict: Verdict;
}
