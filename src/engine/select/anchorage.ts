/** How a zone's bars would develop, and be anchored where they cannot run on. */
import type { Bar } from "../bars";
import { spanBeyond, supportAt } from "../geometry";
import { endNeedsTies, headLengthIn, hookedBarIn, stopsAt, straightBarIn, type BarPlace } from "../layout/bond";
import { coverInSupport, type Member } from "../layout/member";
import { outerBar, type Stack } from "../layout/stack";
import { clamp, roundUp, sum, within } from "../numbers";
import type { BarFace, End } from "../places";
import { isPractical, placeStepOf, roundFigures } from "../practice";

function placeOf(face: BarFace, { layers }: Stack): BarPlace {
  return { face, layer: layers[0], layered: layers.length > 1 };
}

export interface BondLengths {
  readonly ld: number;
  readonly lap: number;
}

/** Of `bar` where it lies in `stack`. */
export function bondLengths(member: Member, face: BarFace, stack: Stack, bar: Bar = outerBar(stack)): BondLengths {
  const { anchorage } = member.standard;
  const straight = straightBarIn(member, placeOf(face, stack), bar);
  return { ld: anchorage.developmentLength(straight), lap: anchorage.lapLength(straight) };
}

/** ldh at one end of a span, with no credit for ties unless it is `tied`. */
export function ldhOf(member: Member, face: BarFace, stack: Stack, end: End, tied = false): number {
  const { anchorage } = member.standard;
  const support = supportAt(member.geometry, end);
  const tailCover = support.type === "Free" ? member.beam.cover : anchorage.tailCover;
  const setting = { support, tailCover, tied, needsTies: tied && endNeedsTies(member, face, end) };
  return anchorage.hookLength(hookedBarIn(member, placeOf(face, stack), outerBar(stack), setting));
}

export interface Anchorage {
  readonly hooked: boolean;
  /** How far the bars go past the support's face. */
  readonly embedded: number;
  /** The length that they have to spare; negative if they do not fit. */
  readonly spare: number;
}

/**
 * Bars that stop at a support develop their yield strength at its face, in the support or in a deeper span beyond it:
 * straight if there is room, else hooked. A support whose size is not given has room for any hook.
 */
export function anchorageOf(member: Member, face: BarFace, stack: Stack, end: End, ld: number): Anchorage {
  const { beam, geometry } = member;
  const { type, c1 } = supportAt(geometry, end);
  if (type === "Free") return { hooked: true, embedded: 0, spare: Infinity };
  const next = spanBeyond(beam, geometry, end);
  const concrete = next && next.h > geometry.span.h ? c1 / 2 + next.length : c1;
  const room = Math.max(0, concrete - coverInSupport(member));
  const rounded = (length: number): number => (isPractical(beam) ? roundUp(length, placeStepOf(beam)) : length);
  // Practical bars run nearly to the far side of an end support, and leave room only to round their length.
  const wanted = isPractical(beam) && !next ? room - roundFigures(beam).lengthStep : 0;
  if (within(ld, room)) return { hooked: false, embedded: clamp(wanted, rounded(ld), room), spare: Infinity };
  const ldh = ldhOf(member, face, stack, end);
  if (concrete === 0) return { hooked: true, embedded: rounded(ldh), spare: Infinity };
  return { hooked: true, embedded: room, spare: within(ldh, room) ? Math.max(0, room - ldh) : room - ldh };
}

/** Whether bars either run on at one end of a span, or can be anchored there: if need be in ties, or with heads. */
export function canBeAnchored(member: Member, face: BarFace, stack: Stack, end: End): boolean {
  if (isAnchored(member, face, stack, end, true)) return true;
  const support = supportAt(member.geometry, end);
  const room = support.c1 - coverInSupport(member);
  const ldt = member.beam.headedBars ? headLengthIn(member, placeOf(face, stack), outerBar(stack), support) : undefined;
  return within(Math.min(ldhOf(member, face, stack, end, true) + setBackOf(member, stack), ldt ?? Infinity), room);
}

/** How far the hooks of the innermost layer stand inside those of the outermost. */
function setBackOf({ standard }: Member, { layers }: Stack): number {
  return sum(layers.slice(0, -1), ({ bars }) => bars[0].bar.diameter + standard.spacing.clearBetweenLayers);
}

/** Whether bars either run on at one end of a span, or are anchored there without more ado. */
export function isAnchored(member: Member, face: BarFace, stack: Stack, end: End, nestsHooks = false): boolean {
  if (!stopsAt(member, face, end)) return true;
  const setBack = nestsHooks ? setBackOf(member, stack) : 0;
  return anchorageOf(member, face, stack, end, bondLengths(member, face, stack).ld).spare >= setBack;
}
