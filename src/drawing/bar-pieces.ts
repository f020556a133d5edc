/** The bar list as the pieces of the bending schedule, each where it lies, and the laps between them. */
import { within } from "../engine/numbers";
import { cutsOfBars } from "../engine/report/pieces";
import type { BarRun, BeamDesign, ListedEnd } from "../engine/report/result";
import { homeOf } from "./bar-shapes";

export interface LaidPiece {
  readonly mark: string;
  readonly run: BarRun;
  readonly start: ListedEnd;
  readonly end: ListedEnd;
}

/** A bar that is longer than stock is several pieces of equal length, whose laps design has not placed. */
export function piecesOf({ schedule }: BeamDesign, run: BarRun): LaidPiece[] {
  const marks = schedule.marksOf(run);
  const scheduled = schedule.pieces.filter(({ mark }) => marks.includes(mark));
  const lappedAt = (at: number): ListedEnd => ({ ...run.start, at, hooked: false, headed: false, angle: undefined });
  let from = run.start.at;
  return cutsOfBars(run).map(({ shape, A }, i) => {
    const [start, end] = [i === 0 ? run.start : lappedAt(from), i === run.laps ? run.end : lappedAt(from + A)];
    from = end.at - run.lap;
    return { mark: scheduled.find((piece) => piece.shape === shape)?.mark ?? run.mark, run, start, end };
  });
}

/** Where the bars `after` take over from those `before` them. */
export interface DrawnLap {
  readonly before: BarRun;
  readonly after: BarRun;
  readonly from: number;
  readonly to: number;
}

/** Bars that run side by side for more than this many laps are each there for their own strength. */
const LONGEST_LAP = 4;

/** Bars that pass each other by less than either needs to develop, or at two levels of a step, are not spliced. */
function isLap(design: BeamDesign, { before, after, from, to }: DrawnLap): boolean {
  const follows = before.start.at <= from && from < to && to < after.end.at;
  if (before.face !== after.face || !before.end.lapped || !after.start.lapped || !follows) return false;
  const [first, second] = [before, after].map((run) => homeOf(design, run).geometry.span.h);
  return (
    (before.face === "Top" || first === second) &&
    within(Math.min(before.end.length, after.start.length), to - from) &&
    to - from <= LONGEST_LAP * Math.max(before.lap, after.lap)
  );
}

const PREFERENCES: readonly ((lap: DrawnLap) => boolean)[] = [
  ({ before, after }) => before.layer === after.layer,
  ({ before, after }) => before.count === after.count,
];

/** Where one end passes several others, it laps those of its own layer, then of its own count, then the nearest. */
export function lapsOf(design: BeamDesign, runs: readonly BarRun[]): DrawnLap[] {
  const laps = runs
    .flatMap((before) => runs.map((after) => ({ before, after, from: after.start.at, to: before.end.at })))
    .filter((lap) => isLap(design, lap));
  const isBetter = (other: DrawnLap, lap: DrawnLap): boolean => {
    const preferred = PREFERENCES.find((holds) => holds(other) !== holds(lap));
    return preferred ? preferred(other) : !within(lap.to - lap.from, other.to - other.from);
  };
  const sharesEnd = (a: DrawnLap, b: DrawnLap): boolean => a.before === b.before || a.after === b.after;
  return laps.filter((lap) => !laps.some((other) => sharesEnd(other, lap) && isBetter(other, lap)));
}
