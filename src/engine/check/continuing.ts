/** The steel that must run on: past the points of inflection, into the supports, and through the span for integrity. */
import { countOf } from "../bars";
import { isContinuous, resistsTurning, supportAt, supportIndex } from "../geometry";
import { toleranceOf } from "../layout/member";
import { bendingOf, outerBar } from "../layout/stack";
import { developedShare } from "../layout/tips";
import { crossingsOf, marksAt, withoutLaps, type Crossing } from "../layout/zone-bars";
import { clamp, sum, within } from "../numbers";
import { edgeOf, ENDS, otherEnd, toward, type End, type Face } from "../places";
import { describeDimension } from "./finding";
import { crossingsAlong, inspectorAt, isStrongEnough, type CheckedSpan } from "./span";

/** The first place that has less than `area`, going toward one end. */
function firstShortOf(crossings: readonly Crossing[], area: number, end: End): Crossing | undefined {
  return crossings.filter((crossing) => !within(area, crossing.area)).sort((a, b) => toward(end) * (a.x - b.x))[0];
}

/** The top steel provided at a support. A lap counts once, unless it is so long that both its sides are developed. */
function topSteelAtFace({ member: { geometry }, steel }: CheckedSpan, end: End): number {
  const x = edgeOf(geometry.clear, end);
  const marks = marksAt(steel, "Top", x);
  const once = withoutLaps(steel, marks, x);
  return sum(marks, (mark) => (once.includes(mark) || developedShare(mark, geometry.offset + x) === 1 ? mark.area : 0));
}

function checkPastInflection(span: CheckedSpan, end: End): void {
  const { member, steel, demand } = span;
  const { detailing } = member.standard;
  const { clear, offset } = member.geometry;
  const { stack, Mu, peak } = span.zones.top[end];
  if (Mu === 0 || stack.area === 0) return;
  const onward = otherEnd(end);
  const area = detailing.sharePastInflection * Math.max(stack.area, topSteelAtFace(span, end));
  const farFace = edgeOf(clear, onward);
  const short = firstShortOf(crossingsOf(steel, "Top", peak.x, farFace, onward), area, onward);
  const inflection = short && demand.hoggingInflection(end);
  if (!short || inflection === undefined) return;
  const past = detailing.pastInflection(
    bendingOf(member, "Top", stack).d,
    outerBar(stack).diameter,
    clear.to - clear.from,
  );
  const reach = clamp(inflection + toward(onward) * past, clear.from, clear.to);
  if (toward(onward) * (short.x - reach) >= -toleranceOf(member.standard)) return;
  const remedy =
    "Too little of the top steel at the support runs past the point of inflection: lengthen a third of it.";
  const fault = { kind: "short", at: offset + reach, end: onward, past: 0 } as const;
  inspectorAt(span, "Development", short.x, "Top").insist("cutoff", "area", area, short.area, remedy, fault);
}

/** An end support that leaves the beam free to turn. */
export function isSimpleSupport({ member: { beam, geometry } }: CheckedSpan, end: End): boolean {
  return !isContinuous(beam, supportIndex(geometry, end)) && !resistsTurning(beam, supportAt(geometry, end));
}

function checkIntoSupport(span: CheckedSpan, end: End): void {
  const { member, steel } = span;
  const { detailing, code } = member.standard;
  const { clear, offset } = member.geometry;
  const { stack, Mu, peak } = span.zones.bottom;
  if (Mu === 0) return;
  const area = detailing.shareIntoSupport(isSimpleSupport(span, end)) * stack.area;
  const reach = edgeOf(clear, end) + toward(end) * detailing.intoSupport;
  const short = firstShortOf(crossingsOf(steel, "Bottom", peak.x, reach, end), area, end);
  if (!short) return;
  const support = `support ${supportIndex(member.geometry, end) + 1}`;
  const isAtShortLap = steel.marks.Bottom.some(
    (mark) => mark.tips[end].origin - offset === short.x && mark.laps[end].some(({ isFull }) => !isFull),
  );
  const remedy = isAtShortLap
    ? `The bottom bars are lapped too short to carry on to ${support}: lengthen the lap.`
    : `Too little of the bottom steel runs ${describeDimension(detailing.intoSupport, code)} into ${support}: lengthen the bars, or increase c1.`;
  const fault = { kind: "short", at: offset + reach, end, past: 0 } as const;
  const x = clamp(short.x, clear.from, clear.to);
  inspectorAt(span, "Development", x, "Bottom").insist("cutoff", "area", area, short.area, remedy, fault);
}

export interface IntegritySteel {
  readonly area: number;
  readonly count: number;
}

/** In a beam that is not on the perimeter, closed stirrups along the clear span do instead of integrity steel. */
export function isEnclosed({ member, covers }: CheckedSpan): boolean {
  return !member.beam.perimeter && covers.every(({ stirrups }) => stirrups?.closed && stirrups.legs > 1);
}

/** The steel of one face that must be continuous for integrity; undefined where none need be. */
export function integritySteel(span: CheckedSpan, face: Face, enclosed = isEnclosed(span)): IntegritySteel | undefined {
  const { beam, geometry, standard } = span.member;
  const { bars, bottom, top } = standard.detailing.integrity;
  const { zones } = span;
  if (face === "Top") {
    if (!beam.perimeter) return undefined;
    const atSupports = ENDS.map((end) => Math.max(zones.top[end].stack.area, topSteelAtFace(span, end)));
    return { area: top * Math.max(...atSupports), count: bars };
  }
  return enclosed || geometry.cantilever ? undefined : { area: bottom * zones.bottom.stack.area, count: bars };
}

const INTEGRITY_REMEDIES = {
  Top: "A perimeter beam needs two top bars, and a sixth of its top steel, through the span.",
  Bottom: "Integrity needs two continuous bottom bars, and a quarter of the bottom steel.",
};

function checkIntegrity(span: CheckedSpan, face: Face): void {
  const needed = integritySteel(span, face);
  if (!needed) return;
  const { offset } = span.member.geometry;
  const hasBars = face === "Top" || countOf(span.zones.bottom.stack.bars) >= needed.count;
  for (const { x, area, count } of crossingsAlong(span.steel, face)) {
    const integrity = inspectorAt(span, "Development", x, face);
    const fault = hasBars ? ({ kind: "short", at: offset + x } as const) : undefined;
    if (!integrity.insist("integrity", "number", needed.count, count, INTEGRITY_REMEDIES[face], fault)) return;
    if (!integrity.insist("integrity", "area", needed.area, area, INTEGRITY_REMEDIES[face], fault)) return;
  }
}

export function checkContinuing(span: CheckedSpan): void {
  checkIntegrity(span, "Bottom");
  checkIntegrity(span, "Top");
  if (span.member.geometry.cantilever) return;
  for (const end of ENDS) {
    if (isStrongEnough(span, "Top")) checkPastInflection(span, end);
    if (isStrongEnough(span, "Bottom")) checkIntoSupport(span, end);
  }
}
