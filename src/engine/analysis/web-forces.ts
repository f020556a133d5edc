/** Shear and the torque that acts with it, as upper bounds over short stretches of a span. */
import type { Range } from "../places";
import type { Arrangement } from "./arrangement";
import { pieceAt, STRIDE, type Loading } from "./loading";

/** Sizes that act together. */
export interface Forces {
  readonly Vu: number;
  readonly Tu: number;
}

/** Arrangements with the same loads on a span share their torque, and their shears differ only by a constant. */
export interface LoadGroup {
  readonly loading: Loading;
  /** The least and the greatest shear that the end moments add. */
  least: number;
  greatest: number;
}

export function groupsOf(arrangements: readonly Arrangement[]): LoadGroup[] {
  const groups = new Map<Loading, LoadGroup>();
  for (const { loading, left, right } of arrangements) {
    const shear = (right - left) / loading.length;
    const group = groups.get(loading);
    if (!group) groups.set(loading, { loading, least: shear, greatest: shear });
    else if (shear < group.least) group.least = shear;
    else if (shear > group.greatest) group.greatest = shear;
  }
  return [...groups.values()];
}

/** The largest |constant + linear t + square t²| for t from `start` to `end`. */
function largestSize(constant: number, linear: number, square: number, start: number, end: number): number {
  const vertex = -linear / (2 * square);
  const atStart = Math.abs(constant + start * (linear + start * square));
  const atEnds = Math.max(atStart, Math.abs(constant + end * (linear + end * square)));
  return vertex > start && vertex < end ? Math.max(atEnds, Math.abs(constant + (vertex * linear) / 2)) : atEnds;
}

/** `start` and `end` are measured from the start of the piece. */
function largestShear({ loading, least, greatest }: LoadGroup, piece: number, start: number, end: number): number {
  const { terms } = loading;
  const at = piece * STRIDE;
  // Shear is the slope of the moment's cubic.
  const constant = terms[at + 1];
  const linear = 2 * terms[at + 2];
  const square = 3 * terms[at + 3];
  return Math.max(
    largestSize(constant + least, linear, square, start, end),
    largestSize(constant + greatest, linear, square, start, end),
  );
}

function largestTorque({ terms }: Loading, piece: number, start: number, end: number): number {
  const at = piece * STRIDE;
  return largestSize(terms[at + 4], terms[at + 5], terms[at + 6], start, end);
}

/**
 * Over a range in which no load starts or stops; a single point takes the side that `before` picks. The first entry
 * stands for all the arrangements that have no torque.
 */
export function forcesOver(groups: readonly LoadGroup[], { from, to }: Range, before: boolean): Forces[] {
  const { breaks } = groups[0].loading;
  const piece = pieceAt(breaks, (from + to) / 2, before);
  const start = from - breaks[piece];
  const end = to - breaks[piece];
  const untwisted = { Vu: 0, Tu: 0 };
  const forces = [untwisted];
  for (const group of groups) {
    const Vu = largestShear(group, piece, start, end);
    const Tu = largestTorque(group.loading, piece, start, end);
    if (Tu > 0) forces.push({ Vu, Tu });
    else untwisted.Vu = Math.max(untwisted.Vu, Vu);
  }
  return forces;
}
