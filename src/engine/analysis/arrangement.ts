/** One span under one combination and one pattern, and the exact peaks of a set of them. */
import type { Combination } from "../beam";
import type { Range } from "../places";
import { pieceAt, STRIDE, type Loading } from "./loading";
import type { Pattern } from "./patterns";

export interface Arrangement {
  readonly combination: Combination;
  readonly pattern: Pattern;
  readonly loading: Loading;
  /** The moments at the supports' centres, sagging positive. */
  readonly left: number;
  readonly right: number;
}

/** 1 looks for sagging or positive shear, −1 for hogging or negative shear. */
export type Sense = 1 | -1;

/** At a jump, `before` picks the side to its left. */
export function momentAt({ loading, left, right }: Arrangement, x: number, before = false): number {
  const { breaks, terms, length } = loading;
  const piece = pieceAt(breaks, x, before);
  const t = x - breaks[piece];
  const at = piece * STRIDE;
  return (
    terms[at] + t * (terms[at + 1] + t * (terms[at + 2] + t * terms[at + 3])) + left + ((right - left) * x) / length
  );
}

export function shearAt({ loading, left, right }: Arrangement, x: number, before = false): number {
  const { breaks, terms, length } = loading;
  const piece = pieceAt(breaks, x, before);
  const t = x - breaks[piece];
  const at = piece * STRIDE;
  return terms[at + 1] + t * (2 * terms[at + 2] + 3 * t * terms[at + 3]) + (right - left) / length;
}

export interface Peak {
  x: number;
  value: number;
  arrangement: Arrangement;
}

/** Ties go to the first found, so that rounding noise does not pick the pattern. */
const TIE = 1e-11;

function offer(peak: Peak, value: number, x: number, arrangement: Arrangement): void {
  if (value - peak.value <= TIE * Math.abs(value)) return;
  peak.value = value;
  peak.x = x;
  peak.arrangement = arrangement;
}

/** Where a + b t + c t² + d t³ has its local maximum; not a number, or infinite, if it has none. */
function crestOf(b: number, c: number, d: number): number {
  const root = Math.sqrt(c * c - 3 * b * d);
  return c < 0 ? b / (root - c) : -(c + root) / (3 * d);
}

/** The largest `sense` × M + `slope` × x over a range, from the ends and the turning points of each piece. */
export function peakMoment(arrangements: readonly Arrangement[], { from, to }: Range, sense: Sense, slope = 0): Peak {
  const peak = { x: from, value: -Infinity, arrangement: arrangements[0] };
  const { breaks, length } = arrangements[0].loading;
  const first = pieceAt(breaks, from);
  const last = Math.max(first, pieceAt(breaks, to, true));
  for (const arrangement of arrangements) {
    const { left, right, loading } = arrangement;
    const tilt = (sense * (right - left)) / length + slope;
    for (let piece = first; piece <= last; piece++) {
      const start = breaks[piece];
      const a = sense * (loading.terms[piece * STRIDE] + left) + tilt * start;
      const b = sense * loading.terms[piece * STRIDE + 1] + tilt;
      const c = sense * loading.terms[piece * STRIDE + 2];
      const d = sense * loading.terms[piece * STRIDE + 3];
      const low = Math.max(from, start) - start;
      const high = Math.min(to, breaks[piece + 1]) - start;
      const crest = crestOf(b, c, d);
      offer(peak, a + low * (b + low * (c + low * d)), start + low, arrangement);
      if (crest > low && crest < high)
        offer(peak, a + crest * (b + crest * (c + crest * d)), start + crest, arrangement);
      offer(peak, a + high * (b + high * (c + high * d)), start + high, arrangement);
    }
  }
  return peak;
}

/** The largest `sense` × `force` at one side of `x`. */
export function extremeAt(
  arrangements: readonly Arrangement[],
  force: (arrangement: Arrangement, x: number, before: boolean) => number,
  sense: Sense,
  x: number,
  before: boolean,
): Peak {
  const peak = { x, value: -Infinity, arrangement: arrangements[0] };
  for (const arrangement of arrangements) offer(peak, sense * force(arrangement, x, before), x, arrangement);
  return peak;
}

/** Going from `near` to `far`, the last t at which a + b t + c t² + d t³ is positive; undefined if it never is. */
function lastPositive(a: number, b: number, c: number, d: number, near: number, far: number): number | undefined {
  if (a + far * (b + far * (c + far * d)) > 0) return far;
  const crest = crestOf(b, c, d);
  const rises = (crest - near) * (far - crest) > 0 && a + crest * (b + crest * (c + crest * d)) > 0;
  if (!rises && a + near * (b + near * (c + near * d)) <= 0) return undefined;
  let inside = rises ? crest : near;
  let outside = far;
  for (let halving = 0; halving < 32; halving++) {
    const t = (inside + outside) / 2;
    if (a + t * (b + t * (c + t * d)) > 0) inside = t;
    else outside = t;
  }
  return inside;
}

/** Going in `direction` through a range, the last point at which `sense` × M exceeds `level`; undefined if none does. */
export function lastAbove(
  arrangements: readonly Arrangement[],
  { from, to }: Range,
  sense: Sense,
  level: number,
  direction: 1 | -1,
): number | undefined {
  const { breaks, length } = arrangements[0].loading;
  const first = pieceAt(breaks, from);
  const last = Math.max(first, pieceAt(breaks, to, true));
  for (let piece = direction > 0 ? last : first; piece >= first && piece <= last; piece -= direction) {
    const start = breaks[piece];
    const low = Math.max(from, start) - start;
    const high = Math.min(to, breaks[piece + 1]) - start;
    const at = piece * STRIDE;
    let found: number | undefined;
    for (const { left, right, loading } of arrangements) {
      const { terms } = loading;
      const tilt = (right - left) / length;
      const a = sense * (terms[at] + left + tilt * start) - level;
      const b = sense * (terms[at + 1] + tilt);
      const near = found ?? (direction > 0 ? low : high);
      found =
        lastPositive(a, b, sense * terms[at + 2], sense * terms[at + 3], near, direction > 0 ? high : low) ?? found;
    }
    if (found !== undefined) return start + found;
  }
  return undefined;
}
