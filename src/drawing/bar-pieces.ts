/** The bar list as the pieces of the bending schedule, each where it lies, and the laps between them. */
import { cutsOfBars } from "../engine/report/pieces";
import type { BarRun, BeamDesign, ListedEnd } from "../engine/report/result";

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

/** Whether `b` takes over from `a`, further along the beam. */
export function isLap(a: BarRun, b: BarRun): boolean {
  const overlaps = a.start.at <= b.start.at && b.start.at < a.end.at && a.end.at < b.end.at;
  return a.face === b.face && a.end.lapped && overlaps && (b.start.lapped || a.start.hooked);
}

/** Each length in which some of the bars are lapped, once. */
export function lapsOf(runs: readonly BarRun[]): { from: number; to: number }[] {
  const laps = runs.flatMap((a) => runs.filter((b) => isLap(a, b)).map((b) => ({ from: b.start.at, to: a.end.at })));
  return laps.filter((lap, i) => laps.findIndex(({ from, to }) => from === lap.from && to === lap.to) === i);
}
