/** The laps among a face's marks: the length that each needs, and the steel that it passes on. */
import { sum, within } from "../numbers";
import { otherEnd, type End } from "../places";
import type { AnchorageRules, Standard, StraightBar } from "../standards/standard";
import { spacingOf } from "./bond";
import { toleranceOf } from "./member";
import { type SeatedBars } from "./seating";
import { isLap, type Segment } from "./segments";
import { bondAmong, type Lap, type Mark } from "./tips";

/** Bars of two sizes lap for the ld of the larger or the lap of the smaller, whichever is longer. */
function lapRequired(left: Mark, right: Mark): number {
  const [first, second] = [left.tips.Right, right.tips.Left];
  const step = left.bars.bar.diameter - right.bars.bar.diameter;
  return Math.max(step > 0 ? first.ld : first.lap, step < 0 ? second.ld : second.lap);
}

/** A bar that lies beside the one that it laps is a diameter, `beside`, nearer to the next pair. */
function inPairs(straight: StraightBar, spacing: number, beside: number): StraightBar {
  return { ...straight, cb: Math.min(straight.cb, Math.max(straight.db, spacing - beside) / 2) };
}

/** The lap that two marks need if they lie side by side. */
export function lapSideBySide({ Left, Right }: Pick<Lap, "Left" | "Right">, anchorage: AnchorageRules): number {
  const lengthOf = ({ tips, bars }: Mark, end: End, partner: Mark): number => {
    const paired = inPairs(tips[end].straight, tips[end].spacing, partner.bars.bar.diameter);
    const isLarger = bars.bar.diameter > partner.bars.bar.diameter;
    return isLarger ? anchorage.developmentLength(paired) : anchorage.lapLength(paired);
  };
  return Math.max(lengthOf(Left, "Right", Right), lengthOf(Right, "Left", Left));
}

/** The lap that a mark would need with bars of its own size, in one of the segments that it lies in. */
export function lapIn({ member, marks }: Segment, seated: SeatedBars, sideBySide: boolean): number {
  const { place, straight } = bondAmong(member, seated, marks);
  const lapped = sideBySide ? inPairs(straight, spacingOf(member, place), straight.db) : straight;
  return member.standard.anchorage.lapLength(lapped);
}

/** Finds the laps among the marks of one face, and enters each at both its ends. */
export function findLaps(marks: readonly Mark[], standard: Standard): void {
  const tolerance = toleranceOf(standard);
  const steel = marks.filter(({ bars }) => !bars.hanger).sort((a, b) => a.start - b.start);
  steel.forEach((Left, i) => {
    for (let j = i + 1; steel[j]?.start < Left.end; j++) {
      const Right = steel[j];
      if (!isLap(Left, Right)) continue;
      const [length, required] = [Left.end - Right.start, lapRequired(Left, Right)];
      const apart = Math.abs(Left.level - Left.inset - (Right.level - Right.inset));
      const isNear = within(apart, standard.anchorage.widestLapGap(required));
      const lap = { Left, Right, length, required, isNear, isFull: isNear && length + 2 * tolerance >= required };
      Left.laps.Right.push(lap);
      Right.laps.Left.push(lap);
    }
  });
}

/** Whether a full lap joins equal bars, so that each has its own partner. */
export function isOneForOne({ isFull, Left, Right }: Lap): boolean {
  return isFull && Left.bars.bar === Right.bars.bar && Left.bars.count === Right.bars.count;
}

/** The area that a lap passes on toward `end`. Bars that take over from several marks are shared among them. */
function areaTakenOver(lap: Lap, end: End): number {
  if (!lap.isFull) return 0;
  if (isOneForOne(lap)) return lap[end].area;
  const rivals = lap[end].laps[otherEnd(end)].filter(({ isFull }) => isFull);
  if (rivals.some(isOneForOne)) return 0;
  return (lap[end].area * lap[otherEnd(end)].area) / sum(rivals, (rival) => rival[otherEnd(end)].area);
}

/** The share of some bars' area that `laps`, which are at one of their ends, pass on to others. */
export function splicedShare(mark: Mark, end: End, laps: readonly Lap[] = mark.laps[end]): number {
  if (laps.length === 0) return 0;
  const takenOver = sum(laps, (lap) => areaTakenOver(lap, end));
  return within(mark.area, takenOver) ? 1 : takenOver / mark.area;
}
