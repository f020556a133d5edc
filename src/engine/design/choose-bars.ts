/** The longitudinal bars of a whole beam. Given bars stay as they are, and no compression steel is invented to save them. */
import { describeBars, type Bar, type BarSet } from "../bars";
import { chooseSideBars } from "./side-bars";
import { chooseShared, chooseZone, suffices, type Choice, type Place } from "./choose-zone";
import type { SpanDemand } from "./demand";
import { NO_BARS, opposite, stackOf, type Member } from "./member";
import type { Face, SpanSteel, Stack } from "./steel";
import { torsionShare } from "./strength";

export interface SpanBrief {
  readonly member: Member;
  readonly demand: SpanDemand;
  /** The longitudinal steel that torsion needs. */
  readonly Al: number;
}

/** A span while its bars are chosen. `compression` is what each face must offer the other, through the span. */
interface Work extends SpanBrief {
  readonly beside: Place["beside"];
  top: (Stack | undefined)[];
  bottom: Stack;
  readonly compression: Record<Face, number>;
  /** The top steel that must run through the span of a perimeter beam. */
  integrity: number;
  raised: boolean;
}

const MAX_PASSES = 4;

function placeOf(work: Work, face: Face, zone: number): Place {
  const { member, demand, Al } = work;
  const Mu = (face === "Top" ? demand.top[zone] : demand.bottom).value;
  const inflections = face === "Bottom" ? demand.inflections : [];
  return {
    member,
    beside: work.beside,
    demand,
    face,
    zone,
    Mu,
    reserved: torsionShare(member, Al),
    outer: work.compression[face],
    least: face === "Top" ? work.integrity : 0,
    inflections,
  };
}

function adopt(work: Work, face: Face, bars: BarSet, compression: number): Stack {
  if (compression > work.compression[opposite(face)]) {
    work.compression[opposite(face)] = compression;
    work.raised = true;
  }
  return stackOf(work.member, bars);
}

function adoptTop(work: Work, zone: number, { bars, compression }: Choice, place = 0): void {
  work.top[zone] = adopt(work, "Top", bars, compression[place]);
}

function sizesIn(...stacks: (Stack | undefined)[]): Bar[] {
  const sizes: Bar[] = [];
  for (const stack of stacks) for (const { bar } of stack?.bars ?? []) if (!sizes.includes(bar)) sizes.push(bar);
  return sizes;
}

/** The same bars run over a support wherever one set serves both sides. */
function chooseOverSupport(before: Work | undefined, after: Work | undefined): void {
  const sides = [before && { work: before, zone: 2 }, after && { work: after, zone: 0 }].filter((side) => !!side);
  const open = sides.filter(({ work, zone }) => !work.top[zone]);
  if (!open.some(({ work, zone }) => work.demand.top[zone].value > 0)) return;
  const places = open.map(({ work, zone }) => placeOf(work, "Top", zone));
  const given = sides.map(({ work, zone }) => work.top[zone]).find((stack) => stack);
  const shared =
    given && suffices(places[0], given.bars)
      ? { bars: given.bars, compression: [0] }
      : chooseShared(places, sizesIn(given));
  open.forEach(({ work, zone }, i) => adoptTop(work, zone, shared ?? chooseZone(places[i]), shared ? i : 0));
}

/** Equal sets on the two sides of a support are the same bars, so they are layered alike. */
function layerAlike(before: Work, after: Work): void {
  const bars = before.top[2]?.bars ?? [];
  if (describeBars(bars) !== describeBars(after.top[0]?.bars ?? [])) return;
  before.top[2] = stackOf(before.member, bars, [after.member]);
  after.top[0] = stackOf(after.member, bars, [before.member]);
}

/** The middle of the top, then any end that no support has settled, in their neighbours' size where that serves. */
function chooseAlongTop(work: Work): void {
  const { member, demand, top } = work;
  const { perimeter } = member.beam;
  const through = perimeter || work.Al > 0 || work.compression.Top > 0;
  if (!top[1] && (through || demand.top[1].value > 0)) {
    adoptTop(work, 1, chooseZone(placeOf(work, "Top", 1), sizesIn(top[0], top[2])));
  }
  for (const zone of [0, 2]) {
    if (top[zone]) continue;
    const place = placeOf(work, "Top", zone);
    const middle = top[1] ?? NO_BARS;
    if (place.Mu === 0 && (middle.area > 0 ? suffices(place, middle.bars) : !through)) top[zone] = middle;
    else adoptTop(work, zone, chooseZone(place, sizesIn(middle)));
  }
}

/** A sixth of the steel at either support (9.7.7.1). */
function raiseIntegrity(work: Work): void {
  const { beam, geometry } = work.member;
  const areas = work.top.map((stack) => stack?.area ?? 0);
  const sixth = Math.max(areas[0], areas[2]) / 6;
  if (!beam.perimeter || geometry.cantilever || sixth <= Math.max(work.integrity, Math.min(...areas))) return;
  work.integrity = sixth;
  work.raised = true;
}

function chooseBottom(work: Work): Stack {
  const { cantilever, span } = work.member.geometry;
  if (span.given.bottom) return stackOf(work.member, span.given.bottom);
  const place = placeOf(work, "Bottom", 1);
  if (cantilever && place.Mu + place.reserved + place.outer === 0) return NO_BARS;
  const { bars, compression } = chooseZone(place);
  return adopt(work, "Bottom", bars, compression[0]);
}

function choosePass(works: readonly Work[]): void {
  for (const work of works) {
    const { topLeft, topMid, topRight } = work.member.geometry.span.given;
    work.raised = false;
    work.bottom = chooseBottom(work);
    work.top = [topLeft, topMid, topRight].map((bars) => bars && stackOf(work.member, bars));
  }
  works[0].member.beam.supports.forEach(({ type }, support) => {
    if (type !== "Free") chooseOverSupport(works[support - 1], works[support]);
  });
  works.forEach(chooseAlongTop);
  for (let span = 1; span < works.length; span++) layerAlike(works[span - 1], works[span]);
  works.forEach(raiseIntegrity);
}

export function chooseBars(briefs: readonly SpanBrief[]): SpanSteel[] {
  const works = briefs.map(({ member, demand, Al }, span): Work => ({
    beside: [briefs[span - 1]?.member, briefs[span + 1]?.member],
    member,
    demand,
    Al,
    top: [],
    bottom: NO_BARS,
    compression: { Top: 0, Bottom: 0 },
    integrity: 0,
    raised: true,
  }));
  for (let pass = 0; pass < MAX_PASSES && works.some(({ raised }) => raised); pass++) choosePass(works);
  return works.map(({ member, Al, bottom, top: [left = NO_BARS, middle = NO_BARS, right = NO_BARS] }) => ({
    stirrup: member.stirrup,
    top: [left, middle, right],
    bottom,
    side: member.geometry.span.given.side ?? chooseSideBars(member, Al),
    Al,
  }));
}
