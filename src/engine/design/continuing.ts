/** Which of a zone's bars run on when the rest are cut off (9.7.3). */
import { NOISE, within } from "../numbers";
import { countOf } from "../bars";
import { ldOf } from "./bond";
import type { ZoneStrength } from "./check-flexure";
import { clearsInflections } from "./choose-zone";
import type { SpanDemand } from "./demand";
import { fewestBars, holds, stackOf, widestSpacing, type Member } from "./member";
import type { Face, SpanSteel, Stack } from "./steel";
import { leastSteel, sectionOf, strengthOf, torsionShare } from "./strength";

export interface Continuing {
  /** Left, Mid and Right: the longer of each zone's bars, which may be all of them. */
  readonly top: readonly Stack[];
  /** The bottom bars that enter the supports. */
  readonly bottom: Stack;
}

/** At least `share` of the bars, and enough for spacing, minimum steel and torsion. */
function fewestOf(member: Member, face: Face, zone: number, stack: Stack, share: number, Al: number): number {
  const [{ count, bar }] = stack.bars;
  const area = leastSteel(member, face, zone, sectionOf(member, face, stack)) + torsionShare(member, Al);
  const forSpacing = fewestBars(member, bar, widestSpacing(member, true, Al > 0));
  return Math.max(Math.ceil(share * count), forSpacing, Math.ceil(area / bar.area - NOISE));
}

function continuingTop(member: Member, steel: SpanSteel, zone: number): Stack {
  const { cantilever, span } = member.geometry;
  const [stack, middle] = [steel.top[zone], steel.top[1]];
  const given = zone === 0 ? span.given.topLeft : span.given.topRight;
  if (zone === 1 || cantilever || given || countOf(stack.bars) < 4 || !holds(stack, middle)) return stack;
  const count = fewestOf(member, "Top", zone, stack, 1 / 2, steel.Al);
  const worthIt = count + 2 <= countOf(stack.bars) && count > countOf(middle.bars);
  return worthIt ? stackOf(member, [{ count, bar: stack.bars[0].bar }]) : stack;
}

/** A third at least (9.7.3.8.1), which also covers integrity (9.7.7). Bars that count in compression all run on. */
function continuingBottom(
  member: Member,
  demand: SpanDemand,
  steel: SpanSteel,
  strengths: readonly ZoneStrength[],
): Stack {
  const { geometry } = member;
  const { bottom } = steel;
  const inCompression = strengths.some(
    ({ compression }, zone) => zone < 3 && compression.area > 0 && demand.top[zone].value > 0,
  );
  if (countOf(bottom.bars) < 3 || geometry.cantilever || geometry.span.given.bottom || inCompression) return bottom;
  const [{ count: all, bar }] = bottom.bars;
  const inflections = demand.inflections;
  const ld = ldOf(member, "Bottom", bottom);
  for (let count = fewestOf(member, "Bottom", 1, bottom, 1 / 3, steel.Al); count < all; count++) {
    const stack = stackOf(member, [{ count, bar }]);
    const { Mn } = strengthOf(member, "Bottom", stack.layers, torsionShare(member, steel.Al));
    if (clearsInflections({ member, inflections }, stack, Mn, ld)) return stack;
  }
  return bottom;
}

export function continuingOf(
  member: Member,
  demand: SpanDemand,
  steel: SpanSteel,
  strengths: readonly ZoneStrength[],
): Continuing {
  return {
    top: steel.top.map((_, zone) => continuingTop(member, steel, zone)),
    bottom: continuingBottom(member, demand, steel, strengths),
  };
}

/** The least steel in a face that is ever in tension. */
export function leastTensionSteel(demand: SpanDemand, { top, bottom }: Continuing): number {
  const hogs = demand.top.some(({ value }) => value > 0);
  const areas = [
    ...(hogs ? top.filter(({ area }, zone) => area > 0 || demand.top[zone].value > 0) : []),
    ...(demand.bottom.value > 0 || !hogs ? [bottom] : []),
  ];
  return Math.min(...areas.map(({ area }) => area));
}

/** The moment that continuing bars may be trusted with: none if too far apart, less if below the minimum (9.6.1.3). */
export function usableStrength(member: Member, face: Face, zone: number, stack: Stack, Al: number): number {
  if (stack.area === 0) return 0;
  const outer = stack.layers[0].bars;
  if (countOf(outer) < fewestBars(member, outer[0].bar, widestSpacing(member, true, Al > 0))) return 0;
  const reserved = torsionShare(member, Al);
  const ample = within(leastSteel(member, face, zone, sectionOf(member, face, stack)), stack.area);
  return strengthOf(member, face, stack.layers, ample ? reserved : reserved + (stack.area - reserved) / 4).phiMn;
}
