/** Takes out the differences that save too little to be worth a mark of their own. */
import { centreOf, supportAt } from "../geometry";
import type { Bars, Layout } from "../layout/layout";
import { coverAtTip } from "../layout/member";
import { seatBars } from "../layout/seating";
import { within } from "../numbers";
import { byEnd, ENDS, toward, type End } from "../places";
import { roundFigures } from "../practice";
import type { Proposal } from "../select";
import { isSameKind, joined, merged } from "./bar-list";

/** The end of other bars of the same kind that pass this end and stop soon after it, if there are any. */
function endNearby(bars: Bars, end: End, others: readonly Bars[], near: number): Bars[End] {
  const past = (other: Bars): number => toward(end) * (other[end].at - bars[end].at);
  const passing = others.filter(
    (other) => isSameKind(other, bars) && other.Left.at <= bars[end].at && bars[end].at <= other.Right.at,
  );
  const soon = passing.filter((other) => past(other) > 0 && past(other) < near).sort((a, b) => past(b) - past(a));
  return bars[end].hooked || bars[end].headed || soon.length === 0 ? bars[end] : soon[0][end];
}

/** The bottom bars of a cantilever that never sags or twists only carry its stirrups, and need no hook at its tip. */
function withoutIdleHooks(bars: Bars, { spans }: Proposal): Bars {
  const { Left, Right } = byEnd((end) => {
    const { member, demand, Al } = spans.at(end === "Left" ? 0 : -1)!;
    const { geometry } = member;
    const fromEnd = Math.abs(bars[end].at - geometry.offset - centreOf(geometry, end));
    const isAtTip = supportAt(geometry, end).type === "Free" && within(fromEnd, coverAtTip(member));
    const isIdle = bars.face === "Bottom" && isAtTip && demand.bottom.value === 0 && Al === 0;
    return isIdle ? { at: bars[end].at, hooked: false } : bars[end];
  });
  return { ...bars, Left, Right };
}

/** Open and closed stirrups are easily swapped on site, so where a beam needs some closed, all are. */
export function ofOneShape(stirrups: Layout["stirrups"]): Layout["stirrups"] {
  const isAnyClosed = stirrups.some((runs) => runs.some(({ closed }) => closed));
  return isAnyClosed ? stirrups.map((runs) => runs.map((run) => ({ ...run, closed: true }))) : stirrups;
}

export function tidied(main: readonly Bars[], proposal: Proposal): Bars[] {
  const members = proposal.spans.map(({ member }) => member);
  const { worthCutting } = roundFigures(members[0].beam);
  const levelsOf = (all: readonly Bars[]): Map<Bars, number> =>
    new Map(seatBars(all, members).map(({ bars, level }) => [bars, level]));
  const levels = levelsOf(joined(levelsOf(main), worthCutting));
  const extended = [...levels].map(([bars, level]) => {
    const atLevel = [...levels.keys()].filter((other) => levels.get(other) === level);
    const [Left, Right] = ENDS.map((end) => endNearby(bars, end, atLevel, worthCutting));
    return withoutIdleHooks({ ...bars, Left, Right }, proposal);
  });
  return merged(extended);
}
