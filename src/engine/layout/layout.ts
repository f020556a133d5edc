/** Steel as it is placed: all that a placer is told, and all that the check is told. */
import type { Bar } from "../bars";
import type { StirrupSet } from "../beam";
import type { BarFace, End, Range } from "../places";

/** Where a bar stops. */
export interface BarEnd {
  /** From the centre of the beam's first support, so negative inside that support. */
  readonly at: number;
  readonly hooked: boolean;
  /** A headed bar ends at the bearing face of its head. */
  readonly headed?: boolean;
}

/** Equal bars side by side: one mark of the bar list. */
export interface Bars extends Readonly<Record<End, BarEnd>> {
  readonly face: BarFace;
  /** From 1, outermost first. */
  readonly layer: number;
  readonly bar: Bar;
  /** Side bars count both faces together. */
  readonly count: number;
  /** They only carry stirrups: they take up room, and add no strength. */
  readonly hanger: boolean;
}

export interface Stirrups extends StirrupSet {
  readonly closed: boolean;
}

/**
 * `count` stirrups from `start` to `end`, in their span's terms, evenly and no more than `spacing` apart. `from` and
 * `to` are the stretch for which they are drawn; the check works from where the stirrups stand.
 */
export interface StirrupRun extends Stirrups, Range {
  readonly start: number;
  readonly end: number;
  readonly count: number;
}

/** `count` closed ties round hooks, evenly from `start` to `end`, which run from the centre of the first support. */
export interface HookTies extends StirrupSet {
  readonly start: number;
  readonly end: number;
  readonly count: number;
}

/** Where each tie or stirrup of a run stands. */
export function placesOf({ start, end, count }: Pick<HookTies, "start" | "end" | "count">): number[] {
  return Array.from({ length: count }, (_, i) => (count > 1 ? start + ((end - start) * i) / (count - 1) : start));
}

export interface Layout {
  readonly bars: readonly Bars[];
  /** By span, from left to right. */
  readonly stirrups: readonly (readonly StirrupRun[])[];
  readonly ties: readonly HookTies[];
}

/** In a support whose size is not given, steel may pass the centre by this many bar diameters, more than any hook needs. */
export const LONGEST_HOOK = 80;

/** Places this close, in inches, are one: a position typed to three decimals of a foot is off by less. */
export const SAME_PLACE = 0.01;
