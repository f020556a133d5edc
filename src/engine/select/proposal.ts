/** What the chooser starts from, and what it proposes: the steel of each zone, before any bar has a length. */
import { areaOf, type Bar, type BarSet } from "../bars";
import type { SpanDemand } from "../demand/demand";
import type { Assessment } from "../layout/assess";
import type { Member } from "../layout/member";
import { stackOf, torsionShare, type Stack } from "../layout/stack";
import type { Face, Zone } from "../places";

/** Choices that design has had to rule out in one span, because their layout failed the check. */
export interface SpanRestrictions {
  /** The one size that a face must keep to. */
  readonly size?: Readonly<Partial<Record<Face, Bar>>>;
  /** The narrower spans, by number, whose width a face's layers must keep to. */
  readonly narrowedBy?: Readonly<Partial<Record<Face, readonly number[]>>>;
  /** The width that each layer of a face leaves free, so that its bars have room to be lapped. */
  readonly lapRoom?: Readonly<Partial<Record<Face, number>>>;
  /** Whether the hooks of inner layers, which stand inside the outer ones, must fit the supports too. */
  readonly nestsHooks?: boolean;
  /** Whether a practical design must take the lightest bars of each zone, because few large ones will not do. */
  readonly takesLightest?: boolean;
  /** Whether given top bars stop where the moment lets them, because filling their zones crowds the bars beside them. */
  readonly cutsGivenBars?: boolean;
}

export interface SpanToDesign {
  readonly member: Member;
  readonly demand: SpanDemand;
  /** The longitudinal steel that torsion needs. */
  readonly Al: number;
  /** The stirrup legs that each need a bar in both faces. */
  readonly legs: number;
  /** The ratio to aim at. */
  readonly target: number;
  readonly restrictions: SpanRestrictions;
  readonly narrowedBy: Readonly<Record<Face, readonly Member[]>>;
}

/** Something for each zone of the top, and for the bottom. */
export interface ByZone<T> {
  readonly top: Readonly<Record<Zone, T>>;
  readonly bottom: T;
}

export interface ZoneSteel extends ByZone<Stack> {
  /** Both side faces together. */
  readonly side: BarSet;
  /** Whether every zone that was designed found bars to serve it. */
  readonly isComplete: boolean;
}

export type ZoneStrengths = ByZone<Assessment>;

/** Some bars in their layers, in one face of a span. */
export function stackIn({ member, narrowedBy }: SpanToDesign, face: Face, bars: BarSet): Stack {
  return stackOf(member, bars, narrowedBy[face]);
}

/** The area that each face sets aside for torsion. Side bars that are designed take their full third. */
export function reservedIn({ member, Al }: SpanToDesign): number {
  const { side } = member.geometry.span.given;
  return torsionShare(Al, side ? areaOf(side) : Al);
}

export function givenTop({ geometry }: Member, zone: Zone): BarSet | undefined {
  const { topLeft, topMid, topRight } = geometry.span.given;
  return zone === "Left" ? topLeft : zone === "Mid" ? topMid : topRight;
}
