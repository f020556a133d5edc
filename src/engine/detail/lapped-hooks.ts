/** Smaller hooked bars, lapped to main bars whose own hooks do not fit a support. */
import type { Bar } from "../bars";
import type { Unanchored } from "../check/finding";
import type { Bars } from "../layout/layout";
import { fewestBars, widestSpacing, type Member } from "../layout/member";
import { bendingOf, bySize, leastSteel, stackOf, widthOf, type Stack } from "../layout/stack";
import type { Mark } from "../layout/tips";
import { NOISE, roundUp, sum, within } from "../numbers";
import { edgeOf, otherEnd, toward, type End, type Face } from "../places";
import { longitudinalSizes, placeStepOf } from "../practice";
import { bondLengths, ldhOf } from "../select/anchorage";

/** One face at one support, with the area that it sets aside for torsion. */
export interface TightEnd {
  readonly member: Member;
  readonly face: Face;
  readonly fault: Unanchored;
  readonly reserved: number;
}

/** The bars that give the face its area and its moment, with the spacing and least steel of a face in tension. */
function stackFor({ member, face, fault, reserved }: TightEnd, bar: Bar): Stack | undefined {
  const { flexure } = member.standard;
  const bending = bendingOf(member, face, stackOf(member, [{ count: 2, bar }]));
  const required = flexure.singlySteel(fault.Mu, bending);
  if (!required) return undefined;
  const forMoment = flexure.steelToProvide(required.As, leastSteel(member, face, fault.end, bending)) + reserved;
  const forSpacing = fewestBars(member, bar, widestSpacing(member, face, fault.Mu > 0, false));
  const count = Math.max(forSpacing, Math.ceil(Math.max(fault.area, forMoment) / bar.area - NOISE));
  const stack = Number.isFinite(count) ? stackOf(member, [{ count, bar }]) : undefined;
  return stack?.layers.length === 1 ? stack : undefined;
}

/** In the outer layer if there is room beside its bars, and otherwise inside the others. */
function layerFor(member: Member, { bars, layers }: Stack, main: readonly Mark[]): number {
  const outer = main.filter((mark) => mark.bars.layer === 1).map((mark) => mark.bars);
  const abreast = Math.max(
    layers[0].abreast,
    sum(outer, ({ count }) => count),
  );
  const { taken, room } = widthOf(member, { bars: bySize([...bars, ...outer]), abreast });
  return within(taken, room) ? 1 : 1 + Math.max(...main.map((mark) => mark.bars.layer));
}

/** How far from the face the hooked bars run into the span. A perimeter beam's top steel is lapped toward midspan. */
function reachIntoSpan({ member, face, fault: { marks, end } }: TightEnd, stack: Stack): number {
  const { beam, geometry, standard } = member;
  const lap = Math.max(bondLengths(member, face, stack).lap, ...marks.map(({ tips }) => tips[end].ld));
  const toMiddleHalf = (1 / 2 - standard.detailing.integrityLapReach) * (geometry.clear.to - geometry.clear.from);
  return roundUp(Math.max(lap, face === "Top" && beam.perimeter ? toMiddleHalf : 0), placeStepOf(member.beam));
}

/** The largest size whose hooks fit: as they are if any do, and otherwise in ties. Undefined if none does, or if its lap outruns the span. */
export function lappedHooks(tight: TightEnd): Bars | undefined {
  const { member, face, fault } = tight;
  const { marks, end } = fault;
  const atFace = member.geometry.offset + edgeOf(member.geometry.clear, end);
  const room = Math.max(...marks.map(({ tips }) => toward(end) * (tips[end].at - atFace)));
  const thinnest = Math.min(...marks.map(({ bars }) => bars.bar.diameter));
  const sizes = longitudinalSizes(member.beam, marks[0].bars.bar).filter(({ diameter }) => diameter < thinnest);
  const stacks = sizes.toReversed().flatMap((bar) => stackFor(tight, bar) ?? []);
  const fitting = (tied: boolean): Stack | undefined =>
    stacks.find((stack) => within(ldhOf(member, face, stack, end, tied), room));
  const stack = fitting(false) ?? fitting(true);
  const { clear } = member.geometry;
  if (!stack || reachIntoSpan(tight, stack) > clear.to - clear.from) return undefined;
  const ends = {
    [end]: { at: atFace + toward(end) * room, hooked: true },
    [otherEnd(end)]: { at: atFace - toward(end) * reachIntoSpan(tight, stack), hooked: false },
  } as Pick<Bars, End>;
  return { face, layer: layerFor(member, stack, marks), ...stack.bars[0], hanger: false, ...ends };
}
