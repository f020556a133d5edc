/** What is to be changed in a layout that has failed its check. */
import type { BarEnd, Bars, Layout } from "../layout/layout";
import type { End } from "../places";

/** The new ends of some of a layout's bars. */
export type NewEnds = Map<Bars, Partial<Record<End, BarEnd>>>;

export interface Changes extends Partial<Pick<Layout, "stirrups" | "ties">> {
  readonly ends: NewEnds;
  readonly added?: readonly Bars[];
}

export function setEnd(ends: NewEnds, bars: Bars, end: End, barEnd: BarEnd): void {
  ends.set(bars, { ...ends.get(bars), [end]: barEnd });
}
