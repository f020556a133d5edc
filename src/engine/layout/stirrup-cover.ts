/** Which stirrups reinforce each length of a span, from where they stand. */
import { maxBy, within } from "../numbers";
import type { Range } from "../places";
import type { StirrupRun, Stirrups } from "./layout";
import { areaPerLength } from "./web";

/** A length with one kind of stirrups, or none. */
export interface Cover extends Range {
  readonly stirrups: Stirrups | undefined;
  /** The run that they belong to; in a gap, the weaker of those beside it. */
  readonly run: StirrupRun | undefined;
}

const coveredBy = (run: StirrupRun, from: number, to: number): Cover => ({ from, to, stirrups: run, run });

/** A space wider than its neighbours' spacing, reinforced as if the weaker of them stood that far apart. */
function oddSpace(beside: readonly StirrupRun[], from: number, to: number): Cover {
  const run = maxBy(beside, ({ legs, bar }) => -legs * bar.area);
  const closed = beside.every((neighbour) => neighbour.closed);
  return { from, to, run, stirrups: { bar: run.bar, legs: run.legs, spacing: to - from, closed } };
}

/** The space from the last stirrup of `before` to the first of `after`. Either is missing at a support's face. */
function gapCover(gap: Range, before: StirrupRun | undefined, after: StirrupRun | undefined, widest: number): Cover[] {
  const { from, to } = gap;
  const length = to - from;
  const beside = [before, after].filter((run) => run !== undefined);
  if (length <= 0 || beside.length === 0) return [];
  const widerRun = maxBy(beside, ({ spacing }) => spacing);
  if (within(length, widerRun.spacing)) {
    if (!before || !after) return [coveredBy(widerRun, from, to)];
    // The closer run reaches half its spacing, and the wider takes the rest.
    const reach = Math.min(before.spacing, after.spacing, length) / 2;
    const border = before.spacing <= after.spacing ? from + reach : to - reach;
    return [coveredBy(before, from, border), coveredBy(after, border, to)];
  }
  if (within(length, widest)) return [oddSpace(beside, from, to)];
  return [
    ...(before ? [coveredBy(before, from, from + before.spacing / 2)] : []),
    ...(after ? [coveredBy(after, to - after.spacing / 2, to)] : []),
  ];
}

/**
 * From face to face. A gap wider than `widest` is bare, but for half a spacing beside each run. Where runs overlap,
 * only the stronger counts.
 */
export function stirrupCover(runs: readonly StirrupRun[], clear: Range, widest: number, tolerance: number): Cover[] {
  const pieces: Cover[] = [];
  let last: StirrupRun | undefined;
  for (const run of runs) {
    pieces.push(...gapCover({ from: (last?.end ?? clear.from) + tolerance, to: run.start }, last, run, widest));
    pieces.push(coveredBy(run, run.start, run.end + tolerance));
    if (!last || run.end > last.end) last = run;
  }
  if (last) pieces.push(...gapCover({ from: last.end + tolerance, to: clear.to }, last, undefined, widest));

  const inside = pieces
    .flatMap(({ from, to }) => [from, to])
    .filter((x) => x > clear.from + 2 * tolerance && x < clear.to);
  const edges = [clear.from, ...inside.sort((a, b) => a - b), clear.to];
  const covers: Cover[] = [];
  for (let i = 1; i < edges.length; i++) {
    const to = edges[i];
    if (to === edges[i - 1]) continue;
    let best: Cover | undefined;
    for (const piece of pieces) {
      if (piece.from < to && piece.to >= to && areaPerLength(piece.stirrups) > areaPerLength(best?.stirrups))
        best = piece;
    }
    const previous = covers.at(-1);
    if (previous && previous.stirrups === best?.stirrups) covers[covers.length - 1] = { ...previous, to };
    else covers.push({ from: edges[i - 1], to, stirrups: best?.stirrups, run: best?.run });
  }
  return covers;
}

export function coverAt(covers: readonly Cover[], x: number): Cover {
  return covers.find(({ to }) => x <= to) ?? covers[covers.length - 1];
}
