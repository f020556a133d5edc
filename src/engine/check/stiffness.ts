/** A span's effective inertia at each level of service load. */
import { LEVELS, type Level, type ServiceDemand } from "../demand/service";
import { isContinuous, resistsTurning, supportAt, supportIndex } from "../geometry";
import { fromFace, type Member } from "../layout/member";
import { stackOfMarks } from "../layout/segments";
import { bendingOf, centroidInset, NO_BARS, type Stack } from "../layout/stack";
import { marksAt, withoutLaps } from "../layout/zone-bars";
import { crackedSection, grossSection } from "../mechanics/section";
import { maxBy, once, sum } from "../numbers";
import { edgeOf, ENDS, middleOf, opposite, pointAt, ZONES, type End, type Face, type Zone } from "../places";
import type { CheckedSpan } from "./span";
import type { ZoneBars } from "./zones";

export interface ZoneStiffness {
  readonly zone: Zone;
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

/** A zone that counts in the span's inertia, with the bars of the face that is usually in tension there. */
interface WeightedZone {
  readonly zone: Zone;
  readonly weight: number;
  readonly bars: ZoneBars;
}

/** For inertia an end column is a continuous end. So is a rotation spring, in a span that has no other. */
function countsAsContinuous({ beam, geometry }: Member, end: End): boolean {
  const support = supportAt(geometry, end);
  if (support.type === "Column" || isContinuous(beam, supportIndex(geometry, end))) return true;
  return geometry.continuity === "simple" && resistsTurning(beam, support);
}

/** From left to right. A cantilever has its root alone, with the bottom bars if it sags more than it hogs. */
function weightedZones({ member, zones }: CheckedSpan): WeightedZone[] {
  const { geometry, standard } = member;
  if (geometry.cantilever) {
    const zone = geometry.left.type === "Free" ? "Right" : "Left";
    return [{ zone, weight: 1, bars: maxBy([zones.top[zone], zones.bottom], ({ Mu }) => Mu) }];
  }
  const { endWeight } = standard.service;
  const ends = ENDS.filter((end) => countsAsContinuous(member, end));
  return ZONES.flatMap((zone): WeightedZone[] => {
    if (zone === "Mid") return [{ zone, weight: 1 - ends.length * endWeight, bars: zones.bottom }];
    return ends.includes(zone) ? [{ zone, weight: endWeight, bars: zones.top[zone] }] : [];
  });
}

/** Hogging uses the web alone. */
function grossProperties({ standard, beam, geometry }: Member, face: Face): { Ig: number; Mcr: number } {
  const isWhole = face === "Bottom" || geometry.span.shape === "Box";
  const gross = isWhole ? geometry.gross : grossSection(geometry.hogging, geometry.span.h);
  return { Ig: gross.Ig, Mcr: standard.service.crackingMoment(gross, beam) };
}

function crackedInertia(member: Member, face: Face, stack: Stack, compression: Stack): number {
  const { b, bf, hf, d } = bendingOf(member, face, stack);
  const Asp = stack.area > 0 ? compression.area : 0;
  const dp = Asp > 0 ? fromFace(member, opposite(face), centroidInset(compression)) : 0;
  const n = member.standard.service.modularRatio(member.beam.Ec);
  return crackedSection({ b, bf, hf, As: stack.area, d, Asp, dp, n }).Icr;
}

/** Gives one face's stiffness at each level in turn, the lightest first. Cracks do not heal, so Ma never falls. */
function stiffnessOfFace(
  member: Member,
  { zone, weight }: WeightedZone,
  face: Face,
  momentAt: (level: Level) => number,
  Icr: () => number,
): (level: Level) => ZoneStiffness {
  const { Ig, Mcr } = grossProperties(member, face);
  let Ma = 0;
  return (level) => {
    Ma = Math.max(Ma, momentAt(level));
    const cracked = Icr();
    return {
      zone,
      weight,
      Ma,
      Ig,
      Icr: cracked,
      Mcr,
      Ie: member.standard.service.effectiveInertia({ Ma, Mcr, Ig, Icr: cracked }),
    };
  };
}

/**
 * A zone is usually cracked by sagging at midspan and by hogging at an end. Where the other sign of moment cracks it
 * further, as at the middle of a span that hogs throughout, that governs.
 */
function stiffnessOfZone(
  span: CheckedSpan,
  service: ServiceDemand,
  weighted: WeightedZone,
): (level: Level) => ZoneStiffness {
  const { member, steel, zones } = span;
  const { index, designed, clear } = member.geometry;
  const { zone, bars } = weighted;
  const range = bars.face === "Bottom" ? designed : member.geometry.zones[zone];
  const usual = stiffnessOfFace(
    member,
    weighted,
    bars.face,
    (level) => service.peakMoment(level, index, bars.face, range),
    once(() => crackedInertia(member, bars.face, bars.stack, bars.compression)),
  );
  const face = opposite(bars.face);
  if ((face === "Top" ? zones.top[zone] : zones.bottom).Mu === 0) return usual;
  const x = zone === "Mid" ? middleOf(clear) : edgeOf(designed, zone);
  const barsThere = (): Stack =>
    face === "Top" ? zones.top[zone].stack : stackOfMarks(member, withoutLaps(steel, marksAt(steel, face, x), x));
  const reversed = stiffnessOfFace(
    member,
    weighted,
    face,
    (level) => service.peakMoment(level, index, face, pointAt(x)),
    once(() => crackedInertia(member, face, barsThere(), NO_BARS)),
  );
  return (level) => {
    const [first, second] = [usual(level), reversed(level)];
    return second.Ie < second.Ig && second.Ie < first.Ie ? second : first;
  };
}

export function stiffnessOf(span: CheckedSpan, service: ServiceDemand): Record<Level, SpanStiffness> {
  const byZone = weightedZones(span).map((zone) => stiffnessOfZone(span, service, zone));
  const [Dead, Sustained, Total] = LEVELS.map((level): SpanStiffness => {
    const zones = byZone.map((stiffnessAt) => stiffnessAt(level));
    return { zones, Ie: sum(zones, ({ weight, Ie }) => weight * Ie) };
  });
  return { Dead, Sustained, Total };
}

/** ρ' of the zone that counts most: the middle, or a cantilever's root. */
export function compressionRatio(span: CheckedSpan): number {
  const { face, stack, compression } = maxBy(weightedZones(span), ({ weight }) => weight).bars;
  const { bf, d } = bendingOf(span.member, face, stack);
  return compression.area / (bf * d);
}
