/**
 * A beam as the engine takes it: every default filled in, every value in lb, in, psi or N, mm, MPa
 * (densities in pcf or kg/m³), shares as fractions, and spans and supports counted from 0.
 */
import type { Code } from "./standards/code";
import type { Bar, BarSet } from "./bars";

export const LOAD_CASES = ["D", "L", "Lr", "S", "R", "W", "E"] as const;
export type LoadCase = (typeof LOAD_CASES)[number];

/** The cases that are patterned: floor live load and roof live load. */
export const LIVE_CASES = ["L", "Lr"] as const;
export type LiveCase = (typeof LIVE_CASES)[number];

export type Shape = "Rect" | "T" | "L" | "Box";

export interface Span {
  /** Centre to centre. */
  readonly length: number;
  readonly shape: Shape;
  /** The web width; in a box, the sum of its two webs. */
  readonly b: number;
  readonly h: number;
  /** The top flange as entered; `b` and 0 in a rectangle. In a box, its outside width and its top and bottom slabs. */
  readonly bf: number;
  readonly hf: number;
  /** A box's thinnest wall; otherwise 0. */
  readonly wall: number;
  readonly given: GivenSteel;
}

/** Stirrups of one size and spacing. */
export interface StirrupSet {
  readonly bar: Bar;
  readonly legs: number;
  readonly spacing: number;
}

/** One row of the Bars block. What is left out is designed; `[]` and `null` mean none. */
export interface GivenSteel {
  readonly topLeft?: BarSet;
  readonly topMid?: BarSet;
  readonly topRight?: BarSet;
  readonly bottom?: BarSet;
  readonly stirrupsLeft?: StirrupSet | null;
  readonly stirrupsMid?: StirrupSet | null;
  readonly stirrupsRight?: StirrupSet | null;
  /** Both side faces together. */
  readonly side?: BarSet;
}

/** Equal bars side by side, from one row of the Placed steel block. */
export interface PlacedBars {
  readonly face: "top" | "bottom" | "side";
  readonly bar: Bar;
  /** Side bars count both faces together. */
  readonly count: number;
  /** From the centre of support 1, so negative to its left. `end` is past `start`. */
  readonly start: number;
  readonly end: number;
  /** 1 is the outermost. */
  readonly layer: number;
  readonly hookLeft: boolean;
  readonly hookRight: boolean;
  readonly headLeft: boolean;
  readonly headRight: boolean;
}

/** One run of stirrups. Their count is its length over `spacing`, rounded to the nearest, plus one. */
export interface PlacedStirrups extends StirrupSet {
  /** The first stirrup and the last, from the centre of support 1. They are equal where there is only one. */
  readonly start: number;
  readonly end: number;
  readonly closed: boolean;
}

/** All of a beam's steel as it lies, in the order of its rows. Any list may be empty, but not all. */
export interface PlacedSteel {
  readonly bars: readonly PlacedBars[];
  readonly stirrups: readonly PlacedStirrups[];
  /** Closed ties round hooks. They resist no shear. */
  readonly ties: readonly PlacedStirrups[];
}

export type SupportType = "Pin" | "Fixed" | "Free" | "Column" | "Spring";

export interface Support {
  readonly type: SupportType;
  /** Size along and across the span; 0 where not given. */
  readonly c1: number;
  readonly c2: number;
  /** The column above; the same as `c1` and `c2` unless given. */
  readonly c1Above: number;
  readonly c2Above: number;
  /** Column heights; 0 where there is none. */
  readonly above: number;
  readonly below: number;
  readonly farEnds: "Fixed" | "Pinned";
  /** Vertical stiffness; 0 means rigid. */
  readonly spring: number;
  /** Moment per radian; 0 means none. */
  readonly rotationSpring: number;
  /** The user's limits on redistribution each side, 0 to 0.2. */
  readonly redistributeLeft: number;
  readonly redistributeRight: number;
}

export type LoadType = "Uniform" | "Linear" | "Point" | "Moment" | "Torque" | "Line torque";

/** One load on one span. Downward and clockwise are positive. */
export interface Load {
  readonly loadCase: LoadCase;
  readonly span: number;
  readonly type: LoadType;
  readonly value: number;
  /** From the centre of the span's left support, within the span. `end` equals `start` for a concentrated load. */
  readonly start: number;
  readonly end: number;
  /** The intensity at `end`; equal to `value` unless the load is `Linear`. */
  readonly endValue: number;
  readonly eccentricity: number;
  /** Whether a point load comes from a beam that frames into the side. */
  readonly hung?: boolean;
  /** Its row in the Loads block, from 1, for notes. */
  readonly row: number;
}

export interface Combination {
  readonly name: string;
  readonly factors: Readonly<Partial<Record<LoadCase, number>>>;
}

export type Exposure = "Interior" | "Weather" | "Earth";

/** How the steel is to be detailed. Each may be left out, and practice.ts then gives its default. */
export interface DetailingSettings {
  readonly detailing?: "Least steel" | "Practical";
  readonly stirrupStep?: number;
  readonly stirrupsThroughout?: boolean;
  readonly stockLength?: number;
  readonly hangerBar?: Bar;
  readonly targetRatio?: number;
  readonly headedBars?: boolean;
  readonly topCover?: number;
  /** Cover is checked only where this is given. */
  readonly exposure?: Exposure;
}

export interface Beam extends DetailingSettings {
  readonly name: string;
  readonly project: string;
  readonly engineer: string;
  readonly code: Code;
  readonly fc: number;
  readonly fy: number;
  readonly fyt: number;
  readonly wc: number;
  readonly lambda: number;
  readonly Ec: number;
  readonly aggregate: number;
  /** Clear to the stirrup. */
  readonly cover: number;
  readonly sideCover: number;
  /** The sizes that design may use, smallest first. */
  readonly topBars: readonly Bar[];
  readonly bottomBars: readonly Bar[];
  readonly stirrupBars: readonly Bar[];
  readonly firstStirrup: number;
  readonly epoxy: boolean;
  readonly selfWeight: boolean;
  readonly patterns: "Exact" | "ACI" | "None";
  readonly patternRatio: number;
  readonly perimeter: boolean;
  readonly torsion: "Equilibrium" | "Compatibility";
  readonly sustainedLive: number;
  /** Months. */
  readonly duration: number;
  /** The n of L/n. */
  readonly liveLimit: number;
  readonly longTermLimit: number;
  readonly countCompressionBars: boolean;
  readonly spans: readonly Span[];
  /** One more than the spans. */
  readonly supports: readonly Support[];
  /** Without self-weight, which the engine adds. */
  readonly loads: readonly Load[];
  /** The rows of the Loads block, from 1, whose Value is empty or 0. */
  readonly idleLoadRows: readonly number[];
  /** Empty means those of Table 5.3.1. */
  readonly combinations: readonly Combination[];
  /** Where it is given, nothing is designed, and no span has `given` steel. */
  readonly placed?: PlacedSteel;
}
