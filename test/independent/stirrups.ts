/** The stirrups of RCBEAM.STIRRUPS, and which of them serve each point of a span. */
import { sizeOf } from "./bars";
import { abs, HAIR, LEFT, max, RIGHT, type Model, type Row, type Span } from "./model";

export interface Stirrup {
  x: number;
  ds: number;
  /** Of one leg. */
  Ab: number;
  legs: number;
  /** The true spacing of its run, whatever the Spacing column says. */
  s: number;
  closed: boolean;
}

/** Av/s. */
export const legsPerLength = (stirrup?: Stirrup) => (stirrup ? (stirrup.legs * stirrup.Ab) / stirrup.s : 0);

/** Every stirrup of a span, from left to right. */
export function stirrupsOf(beam: Model, span: Span, runs: Row[]): Stirrup[] {
  return runs
    .filter((run) => run.Span === span.i + 1 && run.Count > 0)
    .flatMap((run) => {
      const { db: ds, Ab } = sizeOf(beam, run.Size);
      const s = run.Count > 1 ? (beam.long * (run.End - run.Start)) / (run.Count - 1) : run.Spacing;
      const [first, closed] = [span.start + beam.long * run.Start, run.Closed === "Yes"];
      return Array.from({ length: run.Count }, (_, k) => ({ x: first + k * s, ds, Ab, legs: run.Legs, s, closed }));
    })
    .sort((a, b) => a.x - b.x);
}

/** Every tie round hooks, from left to right. `runs` are the Hook ties rows of a Placed steel block. */
export function tiesOf(beam: Model, runs: Row[]): Stirrup[] {
  return runs
    .flatMap((run) => {
      const [, legs = 2, size, spacing] = /^(?:(\d+) legs )?(\S+) @ (.+)$/.exec(run.Bars)!;
      const { db: ds, Ab } = sizeOf(beam, size);
      const [first, length] = [beam.long * run.Start, beam.long * (run.End - run.Start)];
      const spaces = Math.round(length / +spacing);
      const s = spaces > 0 ? length / spaces : +spacing;
      return Array.from({ length: spaces + 1 }, (_, k) => ({ x: first + k * s, ds, Ab, legs: +legs, s, closed: true }));
    })
    .sort((a, b) => a.x - b.x);
}

/**
 * The stirrups that serve `x`. A stirrup serves half its run's spacing each way, and a gap between runs counts as a
 * spacing of its own. The code gives no distance from a face to the first stirrup, so one spacing is allowed,
 * and a wider gap, up to h/2, counts as a spacing of its own too.
 */
export function stirrupAt(span: Span, stirrups: Stirrup[], x: number): Stirrup | undefined {
  let [next, high] = [0, stirrups.length];
  while (next < high) {
    const middle = (next + high) >> 1;
    if (stirrups[middle].x < x) next = middle + 1;
    else high = middle;
  }
  const [before, after] = [stirrups[next - 1], stirrups[next]];
  const serving = [before, after].filter((one) => one && abs(one.x - x) <= one.s / 2 + HAIR);
  if (before && after) {
    const gap = after.x - before.x;
    const wider = before.s > after.s ? before : after;
    // No crack is crossed in a gap longer than the beam is deep.
    if (gap <= max(span.h, wider.s)) serving.push({ ...wider, s: gap, closed: before.closed && after.closed });
  } else if (before ?? after) {
    const last = before ?? after;
    const gap = abs(span.faces[before ? RIGHT : LEFT] - last.x);
    if (gap <= max(span.h / 2, last.s) + HAIR) serving.push({ ...last, s: max(gap, last.s) });
  }
  if (serving.length < 2) return serving[0];
  const best = serving.reduce((a, b) => (legsPerLength(b) > legsPerLength(a) ? b : a));
  const closest = serving.reduce((a, b) => (b.s < a.s ? b : a));
  const closed = serving.some((one) => one.closed);
  // Where two runs meet, the point has the greater area and the closer spacing of the two.
  return { ...best, Ab: (best.Ab * closest.s) / best.s, s: closest.s, closed };
}
