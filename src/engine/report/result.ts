/** What designing a beam gives, in engine units. `x` runs from the centre of a span's left support. */
import type { Analysis } from "../analysis/analysis";
import type { Arrangement } from "../analysis/arrangement";
import type { Bar, BarSet } from "../bars";
import type { Beam } from "../beam";
import type { AnchoredHook } from "../check/anchorage";
import type { CheckName, Finding, Verdict } from "../check/finding";
import type { SpanStiffness } from "../check/stiffness";
import type { Deflections, Level } from "../demand/service";
import type { SpanGeometry } from "../geometry";
import type { HookTies, StirrupRun } from "../layout/layout";
import type { BarFace, End, Face, Range, Zone } from "../places";
import type {
  FlexuralStrength,
  HookAngle,
  RedistributionStep,
  SectionForces,
  StraightBar,
} from "../standards/standard";

export { LEVELS, type Deflections, type Level } from "../demand/service";
export type { ZoneStiffness } from "../check/stiffness";
export type { HookTies, StirrupRun };

interface Judged {
  readonly ratio: number;
  readonly verdict: Verdict;
  /** What to change, or what a checker should know; may be empty. */
  readonly note: string;
}

/** One face of one zone, at its largest moment. Moments are sizes. The strain is that of all its bars. */
export interface FlexureResult extends Judged, FlexuralStrength {
  readonly face: Face;
  readonly zone: Zone | "Span";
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
  /** As a beam schedule names them: `bars`, but in a zone with no moment those at its middle, though they be lapped. */
  scheduled(): BarSet;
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
  /** The width that `AsMin` is of. */
  readonly minSteelWidth: number;
  /** The forces behind `phiMn`. */
  forces(): SectionForces;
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
  /** With the stirrups that are there, or without any. */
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
  /** The stirrup that sets the depth of the bars. */
  readonly stirrup: Bar;
  /** The longitudinal steel that torsion needs, kept through the whole span. */
  readonly Al: number;
  /** Top Left, Top Mid, Top Right, Bottom Span. */
  readonly flexure: readonly FlexureResult[];
  /** Each supported end. */
  readonly shear: readonly ShearResult[];
  readonly torsion: readonly TorsionResult[];
  readonly sideBars: BarSet;
  readonly stirrups: readonly StirrupRun[];
  /** The lengths of the clear span that have none. */
  readonly bare: readonly Range[];
  /** Where the stirrups change, so that the shear strength jumps. */
  readonly stirrupChanges: readonly number[];
  readonly deflection: DeflectionResult;
  /** All that the checks found in it. */
  readonly findings: readonly Finding[];
  /** Sizes at `x`, counting each bar as far as it is developed. */
  capacityAt(x: number): { readonly sagging: number; readonly hogging: number; readonly shear: number };
}

/** How a bar ends. */
export interface ListedEnd {
  /** From the centre of the beam's first support, so negative inside that support. */
  readonly at: number;
  readonly hooked: boolean;
  readonly headed: boolean;
  /** The angle of its hook, and the length that the hook adds; undefined and 0 without one. */
  readonly angle: HookAngle | undefined;
  readonly added: number;
  /** It is spliced here to other bars. */
  readonly lapped: boolean;
  /** The bar's strength grows from nothing at `origin` to its whole over `length`. */
  readonly origin: number;
  readonly length: number;
}

/** Equal bars side by side: one mark of the bar list. */
export interface BarRun {
  /** T, B, S or H (hanger), then a number. Under practical detailing, equal pieces share one. */
  readonly mark: string;
  readonly face: BarFace;
  /** From 1, outermost first. */
  readonly layer: number;
  readonly inset: number;
  readonly bar: Bar;
  readonly count: number;
  /** It only carries stirrups. */
  readonly hanger: boolean;
  readonly start: ListedEnd;
  readonly end: ListedEnd;
  /** The spans whose soffit it follows. */
  readonly firstSpan: number;
  readonly lastSpan: number;
  /**
   * The longest of its face and size anywhere in the beam, or under practical detailing its own, and what sets that.
   * A hanger has none.
   */
  readonly ld: number;
  readonly bond?: StraightBar;
  /** A Class B lap, and how many a bar needs because it is longer than stock. */
  readonly lap: number;
  readonly laps: number;
  /** The steel in one bar, hooks and laps included; the weight of them all. */
  readonly length: number;
  readonly weight: number;
}

export type PieceUse = BarFace | "Hanger" | "Stirrup" | "Cross tie" | "Hook tie";

/** One row of the bending schedule: all the pieces that are cut and bent alike. Dimensions are out to out. */
export interface Piece {
  readonly mark: string;
  readonly use: PieceUse;
  readonly bar: Bar;
  readonly count: number;
  /** In words. */
  readonly shape: string;
  /**
   * Of a bar or a cross tie, its straight run, and what each of its hooks adds. Of a stirrup, its width, its height,
   * and what each of its two hooks adds. 0 where there is none.
   */
  readonly A: number;
  readonly B: number;
  readonly C: number;
  /** The steel in one piece, and the weight of them all. */
  readonly length: number;
  readonly weight: number;
}

export interface BendingSchedule {
  readonly pieces: readonly Piece[];
  /** The marks of the pieces that make up one run of stirrups or ties, or one row of the bar list. */
  marksOf(steel: StirrupRun | HookTies | BarRun): readonly string[];
}

export interface Quantities {
  /** Weights, hooks and laps included. */
  readonly top: number;
  readonly bottom: number;
  readonly side: number;
  /** With the ties round hooks. */
  readonly stirrups: number;
  readonly steel: number;
  /** Volume and area. */
  readonly concrete: number;
  readonly formwork: number;
}

export type SummaryRow = Omit<Finding, "check" | "face" | "fault" | "underLessRedistribution"> & {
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
  /** The ties round hooks. */
  readonly ties: readonly HookTies[];
  readonly schedule: BendingSchedule;
  /** At each support where bars stop, the tightest hook of each face. */
  readonly hooks: readonly AnchoredHook[];
  readonly quantities: Quantities;
  /** Overall, then each of `CHECKS` at its worst place. */
  readonly summary: readonly SummaryRow[];
  /** Doubts about the loads, which keep the beam from being `OK`. */
  readonly doubts: readonly string[];
  readonly verdict: Verdict;
}
