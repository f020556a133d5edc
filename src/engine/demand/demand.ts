/**
 * What a member must resist: the questions that design and the checks ask of it. `x` runs from the centre of a span's
 * left support. A moment is a size, positive where it puts the face that is asked about in tension.
 */
import type { Arrangement } from "../analysis/arrangement";
import type { ConcentratedLoad } from "../analysis/spread";
import type { Forces } from "../analysis/web-forces";
import type { Beam } from "../beam";
import type { SpanGeometry } from "../geometry";
import type { End, Face, Range, Zone } from "../places";
import type { ServiceDemand } from "./service";

export type { Forces };

/** The combination and pattern under which a force peaks. */
export type Governing = Arrangement;

export interface Peak {
  readonly x: number;
  readonly value: number;
  readonly arrangement: Governing;
}

/** A point of inflection of the sagging moment, the end that it lies toward, and the shear there. */
export interface Inflection {
  readonly end: End;
  readonly x: number;
  readonly Vu: number;
}

/** The largest factored load that beams framing into the side bring to one place. */
export interface HungLoad {
  readonly x: number;
  readonly Pu: number;
}

export interface SpanDemand {
  readonly geometry: SpanGeometry;
  /** The largest moments; 0 where the face is never in tension. */
  readonly top: Readonly<Record<Zone, Peak>>;
  readonly bottom: Peak;
  /** A moment this small is rounding noise. */
  readonly noise: number;
  /** The largest moment + `slope` × x in a range. */
  peakMoment(face: Face, range: Range, slope?: number): Peak;
  /** Going through a range toward `end`, the last point at which the moment exceeds `level`. */
  lastAbove(face: Face, range: Range, level: number, end: End): number | undefined;
  /** Beside each end that hogs, the outermost point at which the span can sag. */
  saggingInflections(): readonly Inflection[];
  /** The furthest point of inflection of the hogging at one end. */
  hoggingInflection(end: End): number | undefined;
  /** The places at which a load starts or stops, the span's ends included. */
  readonly breaks: readonly number[];
  /** The shears and torques that act together, over a range between two breaks. At a jump, `before` picks its left. */
  forcesOver(range: Range, before: boolean): readonly Forces[];
  peakShear(x: number, before: boolean): Peak;
  /** The sections for shear and torque, where the code allows them `distance` from each face. */
  criticalSections(distance: number): Range;
  /** The point loads, and the line loads no longer than `longest`. */
  concentratedLoads(longest: number): readonly ConcentratedLoad[];
  /** From left to right. */
  hungLoads(): readonly HungLoad[];
}

/** A figure for each end of each span. */
export type AtEnds = readonly Readonly<Record<End, number>>[];

export interface Demand {
  readonly beam: Beam;
  readonly spans: readonly SpanDemand[];
  /** Whether wind or earthquake acts, which makes the beam part of a lateral system. */
  readonly isLateral: boolean;
  /** Undefined where the source knows no service loads. Deflection is then never `OK`. */
  readonly service?: ServiceDemand;
  /** The most that a support, counted from 0, pulls the beam down; 0 if it never does. */
  upliftAt(support: number): number;
  /**
   * The same loads, with moments redistributed as far as the user asks and `allowed` permits. A span whose forces do
   * not change keeps its `SpanDemand`. Undefined where the user asks for none.
   */
  readonly redistributedUpTo?: (allowed: AtEnds) => Demand;
}

export function peakOf({ top, bottom }: SpanDemand, face: Face, zone: Zone): Peak {
  return face === "Top" ? top[zone] : bottom;
}

export function isEverInTension({ top, bottom }: SpanDemand, face: Face): boolean {
  return face === "Top" ? top.Left.value + top.Mid.value + top.Right.value > 0 : bottom.value > 0;
}

/** The moment at one point; 0 where the face is not in tension. */
export function momentAt(demand: SpanDemand, face: Face, x: number): number {
  const { value } = demand.peakMoment(face, { from: x, to: x });
  return value > demand.noise ? value : 0;
}
