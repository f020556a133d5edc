/** Which of a zone's bars run on when the rest are cut off. */
import { countOf } from "../bars";
import { isEverInTension, peakOf } from "../demand/demand";
import { zoneAt } from "../geometry";
import { assess, type Assessment } from "../layout/assess";
import { fewestBars, widestSpacing } from "../layout/member";
import { bendingOf, holds, leastSteel, outerBar, strengthOf, type Stack } from "../layout/stack";
import { NOISE, within } from "../numbers";
import { byZone, ZONES, type Face, type Zone } from "../places";
import { isPractical } from "../practice";
import { bondLengths } from "./anchorage";
import {
  givenTop,
  reservedIn,
  stackIn,
  type ByZone,
  type SpanToDesign,
  type ZoneSteel,
  type ZoneStrengths,
} from "./proposal";
import { clearsInflections } from "./zone-need";

/** The longer of each top zone's bars, which may be all of them, and the bottom bars that enter the supports. */
export type Continuing = ByZone<Stack>;

/** Top bars are cut off in two lengths only where there are this many, half run on, and a pair at least is saved. */
const TWO_LENGTHS = { from: 4, share: 1 / 2, saved: 2 };

export function zoneStrengths(span: SpanToDesign, steel: ZoneSteel): ZoneStrengths {
  const { member, demand } = span;
  const reserved = reservedIn(span);
  const assessed = (face: Face, zone: Zone, stack: Stack, other: Stack): Assessment =>
    assess(
      member,
      { face, stack, Mu: peakOf(demand, face, zone).value, reserved },
      () => other,
      member.beam.countCompressionBars,
    );
  return {
    top: byZone((zone) => assessed("Top", zone, steel.top[zone], steel.bottom)),
    bottom: assessed("Bottom", "Mid", steel.bottom, steel.top[zoneAt(member.geometry, demand.bottom.x)]),
  };
}

/** At least `share` of the bars, and enough for spacing, minimum steel and torsion. */
function fewestOf(span: SpanToDesign, face: Face, zone: Zone, stack: Stack, share: number): number {
  const { member, Al } = span;
  const [{ count, bar }] = stack.bars;
  const area = leastSteel(member, face, zone, bendingOf(member, face, stack)) + reservedIn(span);
  const forSpacing = fewestBars(member, bar, widestSpacing(member, face, true, Al > 0));
  return Math.max(Math.ceil(share * count), span.legs, forSpacing, Math.ceil(area / bar.area - NOISE));
}

function continuingTop(span: SpanToDesign, steel: ZoneSteel, zone: Zone): Stack {
  const { member } = span;
  const [stack, middle] = [steel.top[zone], steel.top.Mid];
  const all = countOf(stack.bars);
  const isFixed = zone === "Mid" || member.geometry.cantilever || givenTop(member, zone) || isPractical(member.beam);
  if (isFixed || all < TWO_LENGTHS.from || !holds(stack, middle)) return stack;
  const count = fewestOf(span, "Top", zone, stack, TWO_LENGTHS.share);
  const isWorthIt = count + TWO_LENGTHS.saved <= all && count > countOf(middle.bars);
  return isWorthIt ? stackIn(span, "Top", [{ count, bar: stack.bars[0].bar }]) : stack;
}

/** The share that a simple support needs, which also covers integrity. Bars that count in compression all run on. */
function continuingBottom(span: SpanToDesign, { bottom }: ZoneSteel, strengths: ZoneStrengths): Stack {
  const { member, demand } = span;
  const { geometry, standard } = member;
  const inCompression = ZONES.some((zone) => strengths.top[zone].compression.area > 0 && demand.top[zone].value > 0);
  if (countOf(bottom.bars) <= 2 || geometry.cantilever || geometry.span.given.bottom || inCompression) return bottom;
  const [{ count: all, bar }] = bottom.bars;
  const { ld } = bondLengths(member, "Bottom", bottom);
  for (
    let count = fewestOf(span, "Bottom", "Mid", bottom, standard.detailing.shareIntoSupport(true));
    count < all;
    count++
  ) {
    const stack = stackIn(span, "Bottom", [{ count, bar }]);
    const { Mn } = strengthOf(member, "Bottom", stack.layers, reservedIn(span));
    if (clearsInflections(span, stack, Mn, ld)) return stack;
  }
  return bottom;
}

export function continuingOf(span: SpanToDesign, steel: ZoneSteel, strengths: ZoneStrengths): Continuing {
  return { top: byZone((zone) => continuingTop(span, steel, zone)), bottom: continuingBottom(span, steel, strengths) };
}

/** The least steel in a face that is ever in tension. */
export function leastTensionSteel({ demand }: SpanToDesign, { top, bottom }: Continuing): number {
  const hogs = isEverInTension(demand, "Top");
  const inTop = hogs ? ZONES.filter((zone) => top[zone].area > 0 || demand.top[zone].value > 0) : [];
  return Math.min(...inTop.map((zone) => top[zone].area), demand.bottom.value > 0 || !hogs ? bottom.area : Infinity);
}

/** The moment that continuing bars may be trusted with: none if too far apart, and less if below the minimum. */
export function usableStrength(span: SpanToDesign, face: Face, zone: Zone, stack: Stack): number {
  const { member, Al } = span;
  if (stack.area === 0) return 0;
  if (stack.layers[0].abreast < fewestBars(member, outerBar(stack), widestSpacing(member, face, true, Al > 0)))
    return 0;
  const reserved = reservedIn(span);
  const isAmple = within(leastSteel(member, face, zone, bendingOf(member, face, stack)), stack.area);
  const distrusted = isAmple ? 0 : (stack.area - reserved) * (1 - member.standard.flexure.shareBelowMinimum);
  return strengthOf(member, face, stack.layers, reserved + distrusted).phiMn;
}
