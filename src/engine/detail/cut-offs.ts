/** How far each zone's bars must reach. */
import { centreOf } from "../geometry";
import { stopsAt } from "../layout/bond";
import type { BarEnd } from "../layout/layout";
import { bendingOf, holds, outerBar, sideStack, strengthOf, type Stack } from "../layout/stack";
import {
  between,
  byEnd,
  edgeOf,
  otherEnd,
  toward,
  ZONES,
  type BarFace,
  type End,
  type Face,
  type Zone,
} from "../places";
import { isPractical } from "../practice";
import type { ProposedSpan } from "../select";
import { usableStrength } from "../select/continuing";
import { givenTop, reservedIn } from "../select/proposal";
import { anchoredEnd, endBeyond, lengthsOf, passingEnd, type Detailing, type ZoneBars } from "./bar-ends";

/** Bars that must all be present between two ends. Extents overlap; the bar list makes bars of their union. */
export interface Extent extends Readonly<Record<End, BarEnd>> {
  readonly bars: ZoneBars;
}

/** Bars of strength `full` from `from` onward, where bars of strength `continuing` go on toward `limit`. */
interface Cut {
  readonly face: Face;
  readonly stack: Stack;
  readonly from: number;
  readonly limit: number;
  readonly end: End;
  readonly full: number;
  readonly continuing: number;
}

/** Under practical detailing, added bars run at least this share of the clear span each way from their peak. */
const LEAST_PRACTICAL_REACH = 1 / 4;

function furthest(end: End, ...points: number[]): number {
  return end === "Right" ? Math.max(...points) : Math.min(...points);
}

/** The run past the need, or past a point of inflection. */
function overrun({ member }: ProposedSpan, face: Face, stack: Stack, isPastInflection: boolean): number {
  const { detailing } = member.standard;
  const { clear } = member.geometry;
  const [{ dt }, db] = [bendingOf(member, face, stack), outerBar(stack).diameter];
  return isPastInflection ? detailing.pastInflection(dt, db, clear.to - clear.from) : detailing.pastNeed(dt, db);
}

/** Where the bars are last needed, and how far they must reach to be developed wherever they are. */
function cutOff(detailing: Detailing, span: ProposedSpan, cut: Cut): { needed: number; reach: number } {
  const { face, stack, from, limit, end, full, continuing } = cut;
  const { demand } = span;
  const direction = toward(end);
  const { ld } = lengthsOf(detailing, { span: span.member.geometry.index, face, stack });
  const needed = demand.lastAbove(face, between(from, limit), continuing + demand.noise, end) ?? from;
  let developed = needed + direction * ld;
  if (full > continuing) {
    // The strength of the cut bars grows evenly from their end, and need only keep ahead of the moment.
    const gain = (full - continuing) / ld;
    const { value } = demand.peakMoment(face, between(from, needed), direction * gain);
    developed = direction * Math.min(direction * developed, (value - continuing) / gain);
  }
  const past = needed + direction * overrun(span, face, stack, face === "Top" && continuing === 0);
  const { beam, geometry } = span.member;
  const least = Math.max(ld, isPractical(beam) ? LEAST_PRACTICAL_REACH * (geometry.clear.to - geometry.clear.from) : 0);
  return { needed, reach: furthest(end, from + direction * least, developed, past) };
}

/** A zone's strength for setting cut-offs. Compression bars count in it only where the zone cannot do without them. */
function strengthReliedOn(span: ProposedSpan, face: Face, zone: Zone, stack: Stack): number {
  const { strength, compression, needsCompression } = face === "Top" ? span.strengths.top[zone] : span.strengths.bottom;
  if (needsCompression || compression.area === 0) return strength.phiMn;
  return strengthOf(span.member, face, stack.layers, reservedIn(span)).phiMn;
}

function barsAtSupport(span: ProposedSpan, face: BarFace, end: End): Stack {
  if (face === "Side") return sideStack(span.steel.side);
  return face === "Top" ? span.steel.top[end] : span.continuing.bottom;
}

/** Bars run on into the next span's, lap with them, or are anchored. */
function pastSupport(detailing: Detailing, bars: ZoneBars, end: End): BarEnd {
  const { face, stack } = bars;
  const span = detailing.spans[bars.span];
  if (stopsAt(span.member, face, end)) return anchoredEnd(detailing, bars, end);
  const centre = centreOf(span.member.geometry, end);
  const beyond = barsAtSupport(detailing.spans[bars.span + toward(end)], face, otherEnd(end));
  if (holds(beyond, stack)) return passingEnd(detailing, bars.span, centre);
  const { ld, lap } = lengthsOf(detailing, bars);
  const length = Math.max(ld, lap / 2, face === "Side" ? 0 : overrun(span, face, stack, false));
  return endBeyond(detailing, bars, centre + toward(end) * length, end, holds(stack, beyond) ? 0 : "lap");
}

/** The zone beside another toward one end; undefined at the support. */
function nextZone(zone: Zone, end: End): Zone | undefined {
  return ZONES[ZONES.indexOf(zone) + toward(end)];
}

/** A share of the steel at a support runs past the point of inflection, unless the next zone has that much. */
function pastInflection(span: ProposedSpan, zone: Zone, next: Stack, end: End): number {
  const { member, demand, steel } = span;
  const hogging = steel.top[otherEnd(end)];
  const isMet = member.geometry.cantilever || next.area >= member.standard.detailing.sharePastInflection * hogging.area;
  const inflection = isMet ? undefined : demand.hoggingInflection(otherEnd(end));
  return inflection === undefined ? demand.top[zone].x : inflection + toward(end) * overrun(span, "Top", hogging, true);
}

/** Bars of two sizes lap for the ld of the larger or the lap of the smaller, whichever is longer. */
function sharedLap(detailing: Detailing, bars: ZoneBars, other: Stack): number {
  const [smaller, larger] = [bars.stack, other].sort((a, b) => outerBar(a).diameter - outerBar(b).diameter);
  const [ofSmaller, ofLarger] = [smaller, larger].map((stack) => lengthsOf(detailing, { ...bars, stack }));
  return Math.max(ofSmaller.lap, outerBar(larger) === outerBar(smaller) ? ofLarger.lap : ofLarger.ld);
}

/** The ends, toward one end of the span, of all of a top zone's bars and of the longer ones among them. */
function topEnds(detailing: Detailing, bars: ZoneBars, zone: Zone, end: End): { all: BarEnd; longer: BarEnd } {
  const span = detailing.spans[bars.span];
  const { member, demand, steel } = span;
  const { stack } = bars;
  const both = (barEnd: BarEnd): { all: BarEnd; longer: BarEnd } => ({ all: barEnd, longer: barEnd });
  const beside = nextZone(zone, end);
  if (!beside) return both(pastSupport(detailing, bars, end));
  const next = steel.top[beside];
  if (holds(next, stack)) return both(passingEnd(detailing, bars.span, demand.top[beside].x));

  const limit = edgeOf(member.geometry.zones[zone], end);
  const { ld, lap } = lengthsOf(detailing, bars);
  const inflection = pastInflection(span, zone, next, end);
  if (!holds(stack, next)) {
    // Each size is developed at the border by itself, unless the lap is placed there and shared between them.
    const isShared = isPractical(member.beam) && next.area > 0;
    const past = isShared ? sharedLap(detailing, bars, next) / 2 : Math.max(ld, lap / 2);
    const spliced = limit + toward(end) * Math.max(past, overrun(span, "Top", stack, false));
    return both(endBeyond(detailing, bars, furthest(end, spliced, inflection), end, "lap"));
  }
  const longerBars = span.continuing.top[zone];
  const isOneLength = longerBars.area === stack.area;
  const ofNext = usableStrength(span, "Top", zone, next);
  const continuing = isOneLength ? ofNext : usableStrength(span, "Top", zone, longerBars);
  const from = demand.top[zone].x;
  const cut: Cut = {
    face: "Top",
    stack,
    from,
    limit,
    end,
    full: strengthReliedOn(span, "Top", zone, stack),
    continuing,
  };
  const { needed, reach } = cutOff(detailing, span, cut);
  if (isOneLength) {
    const fillsZone = givenTop(member, zone) && !span.restrictions.cutsGivenBars;
    const wholeZone = fillsZone ? limit + (zone === "Mid" ? toward(end) * ld : 0) : from;
    return both(endBeyond(detailing, bars, furthest(end, reach, inflection, wholeZone), end, ofNext));
  }
  const second = cutOff(detailing, span, {
    ...cut,
    stack: longerBars,
    from: needed,
    full: continuing,
    continuing: ofNext,
  });
  const all = endBeyond(detailing, bars, reach, end, continuing);
  const beyond = furthest(end, second.reach, inflection, all.at - member.geometry.offset);
  return { all, longer: endBeyond(detailing, bars, beyond, end, ofNext) };
}

function topExtents(detailing: Detailing, span: number, zone: Zone): Extent[] {
  const { steel, continuing } = detailing.spans[span];
  const [stack, longerBars] = [steel.top[zone], continuing.top[zone]];
  if (stack.area === 0) return [];
  const bars: ZoneBars = { span, face: "Top", stack };
  const { Left, Right } = byEnd((end) => topEnds(detailing, bars, zone, end));
  const all = { bars, Left: Left.all, Right: Right.all };
  if (longerBars.area === stack.area) return [all];
  return [all, { bars: { ...bars, stack: longerBars }, Left: Left.longer, Right: Right.longer }];
}

function throughExtents(detailing: Detailing, bars: ZoneBars): Extent[] {
  if (bars.stack.area === 0) return [];
  return [{ bars, Left: pastSupport(detailing, bars, "Left"), Right: pastSupport(detailing, bars, "Right") }];
}

/** Moments that differ by less than this share are one peak. */
const SAME_PEAK = 1e-6;

/** A symmetric span can peak twice, under mirrored patterns. Practical bars are then set out from both. */
function peakToward({ member, demand }: ProposedSpan, end: End): number {
  const { x, value } = demand.bottom;
  if (!isPractical(member.beam)) return x;
  return demand.lastAbove("Bottom", member.geometry.designed, (1 - SAME_PEAK) * value, end) ?? x;
}

function bottomExtents(detailing: Detailing, index: number): Extent[] {
  const span = detailing.spans[index];
  const { member, steel } = span;
  const stack = steel.bottom;
  const through = throughExtents(detailing, { span: index, face: "Bottom", stack: span.continuing.bottom });
  if (span.continuing.bottom.area === stack.area) return through;
  const bars: ZoneBars = { span: index, face: "Bottom", stack };
  const full = strengthReliedOn(span, "Bottom", "Mid", stack);
  const continuing = usableStrength(span, "Bottom", "Mid", span.continuing.bottom);
  const { Left, Right } = byEnd((end) => {
    const limit = edgeOf(member.geometry.designed, end);
    const { reach } = cutOff(detailing, span, {
      face: "Bottom",
      stack,
      from: peakToward(span, end),
      limit,
      end,
      full,
      continuing,
    });
    return endBeyond(detailing, bars, reach, end, continuing);
  });
  return [...through, { bars, Left, Right }];
}

export function extentsOf(detailing: Detailing): Extent[] {
  const extents: Extent[] = [];
  detailing.spans.forEach(({ steel }, span) => {
    for (const zone of ZONES) extents.push(...topExtents(detailing, span, zone));
    extents.push(...bottomExtents(detailing, span));
    extents.push(...throughExtents(detailing, { span, face: "Side", stack: sideStack(steel.side) }));
  });
  return extents;
}
