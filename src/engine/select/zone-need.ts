/** What one zone of a span asks of its bars. */
import { countOf, type Bar } from "../bars";
import { peakOf } from "../demand/demand";
import { supportAt } from "../geometry";
import { stopsAt } from "../layout/bond";
import { perLayer, sizesFor, type Member } from "../layout/member";
import { bendingOf, outerBar, stackOf, type Stack, type Steel } from "../layout/stack";
import { within } from "../numbers";
import { ENDS, opposite, toward, type End, type Face, type Zone } from "../places";
import { isPractical } from "../practice";
import { bondLengths, canBeAnchored, isAnchored, ldhOf } from "./anchorage";
import { givenTop, reservedIn, type SpanToDesign } from "./proposal";
import type { SpanLimits, ZoneNeed } from "./zone-search";

/** The most compression steel that one layer of the opposite face can offer. */
function compressionRoom({ member, restrictions }: SpanToDesign, face: Face, zone: Zone): Steel {
  const given = face === "Top" ? member.geometry.span.given.bottom : givenTop(member, zone);
  if (given) return stackOf(member, given).layers[0] ?? { area: 0, inset: 0 };
  const only = restrictions.size?.[opposite(face)];
  const sizes = only ? [only] : sizesFor(member, opposite(face));
  const area = Math.max(...sizes.map((bar) => perLayer(member, bar) * bar.area));
  return { area, inset: sizes[sizes.length - 1].diameter / 2 };
}

/** Whether the bars gain their strength, from a hook at a free end, as fast as the moment grows. */
function clearsTip(
  { member, demand }: SpanToDesign,
  face: Face,
  zone: Zone,
  stack: Stack,
  phiMn: number,
  end: End,
): boolean {
  const { geometry } = member;
  if (supportAt(geometry, end).type !== "Free") return true;
  const gain = phiMn / ldhOf(member, face, stack, end);
  const { value } = demand.peakMoment(
    face,
    face === "Top" ? geometry.zones[zone] : geometry.designed,
    toward(end) * gain,
  );
  return value <= (end === "Right" ? gain * geometry.span.length : 0) + demand.noise;
}

/** Whether bottom bars of strength `Mn` develop from each point of inflection. */
export function clearsInflections({ member, demand }: SpanToDesign, stack: Stack, Mn: number, ld: number): boolean {
  const { detailing } = member.standard;
  const la = detailing.pastNeed(bendingOf(member, "Bottom", stack).d, outerBar(stack).diameter);
  return demand.saggingInflections().every(({ Vu }) => within(ld, detailing.longestDevelopment(Mn, Vu, la)));
}

/**
 * The lightest design looks for bars that plain hooks will anchor. A practical one leaves a tight support to be
 * resolved as it is detailed, and only keeps the top bars that it needs there to a size that can be anchored.
 */
function anchors({ member, demand, restrictions, Al }: SpanToDesign, face: Face, stack: Stack, end: End): boolean {
  if (!isPractical(member.beam) || restrictions.takesLightest)
    return isAnchored(member, face, stack, end, restrictions.nestsHooks);
  const isNeeded = face === "Top" && (demand.top[end].value > 0 || member.beam.perimeter || Al > 0);
  return !isNeeded || canBeAnchored(member, face, stack, end);
}

function limitsOf(span: SpanToDesign, face: Face, zone: Zone, beside: Partial<Record<End, Member>>): SpanLimits {
  const { member, demand } = span;
  const endsReached = face === "Bottom" ? ENDS : ENDS.filter((end) => end === zone);
  const hasInflections = face === "Bottom" && demand.saggingInflections().length > 0;
  return {
    canPass: (stack) =>
      endsReached.every((end) => {
        const next = beside[end];
        return !next || stopsAt(member, face, end) || countOf(stack.layers[0].bars) <= perLayer(next, outerBar(stack));
      }),
    canAnchor: (stack) => endsReached.every((end) => anchors(span, face, stack, end)),
    develop: (stack, { Mn, phiMn }) =>
      ENDS.every((end) => clearsTip(span, face, zone, stack, phiMn, end)) &&
      (!hasInflections || clearsInflections(span, stack, Mn, bondLengths(member, face, stack).ld)),
  };
}

/** What the span's other zones and its neighbours add to a zone's own moment. */
export interface Surroundings {
  readonly beside: Partial<Record<End, Member>>;
  readonly leastOuterArea: number;
  readonly leastArea: number;
  /** The size that a plan for the whole beam gives it. */
  readonly planned: Bar | undefined;
}

export function zoneNeed(span: SpanToDesign, face: Face, zone: Zone, around: Surroundings): ZoneNeed {
  const only = span.restrictions.size?.[face] ?? around.planned;
  return {
    section: span.member,
    face,
    zone,
    Mu: peakOf(span.demand, face, zone).value / span.target,
    reserved: reservedIn(span),
    leastOuterArea: around.leastOuterArea,
    leastArea: around.leastArea,
    leastCount: span.legs,
    sizes: only ? [only] : sizesFor(span.member, face),
    narrowedBy: span.narrowedBy[face],
    compressionRoom: () => compressionRoom(span, face, zone),
    limits: limitsOf(span, face, zone, around.beside),
  };
}
