/**
 * Where sagging begins, bottom bars are small enough to develop as fast as the moment grows: ld ≤ Mn/Vu + la
 * (9.7.3.8.3). A large bar that fails may be left out of Mn, and the rest tried alone.
 */
import type { Bar } from "../bars";
import { effectiveDepth, strength } from "../bending";
import { atFace, type Job } from "../job";
import { abs, centreOf, HAIR, isSimpleEnd, max, min, outward, SIDES } from "../model";
import { barsIn } from "../steel";

/** The code allows this much more where a reaction confines the bars. The product does not take it. */
const CONFINED = 1.3;

function checkSizes(
  job: Job,
  rule: string,
  x: number,
  ldOf: (bar: Bar) => number,
  room: (bar: Bar, Mn: number) => number,
) {
  const bars = barsIn(job.steel.sectionAt(job.span, x).Bottom);
  const trials = bars.map((largest) => {
    const { Mn } = strength(job.bent("Bottom", x), (bar) => (ldOf(bar) <= ldOf(largest) ? 1 : 0));
    return { ld: ldOf(largest), allowed: room(largest, Mn) };
  });
  if (trials.length === 0) return;
  const best = trials.reduce((a, b) => (b.ld * a.allowed < a.ld * b.allowed ? b : a));
  job.require(rule, x, best.ld, best.allowed);
}

function checkSimpleEnd(job: Job, side: number) {
  const { x, V } = atFace(job, side);
  const Vu = V.reduce((largest, shear) => max(largest, -outward(side) * shear), 0);
  if (Vu === 0) return;
  const pastCentre = (bar: Bar) => (bar.ends[side] - centreOf(job.span, side)) * outward(side);
  const room = (bar: Bar, Mn: number) =>
    bar.held[side] && pastCentre(bar) > 0 ? Infinity : (CONFINED * Mn) / Vu + max(0, pastCentre(bar));
  checkSizes(job, "bar size at a support", x, (bar) => bar.needs[side], room);
}

function checkInflections(job: Job) {
  job.clear.slice(1).forEach((after, n) => {
    const before = job.clear[n];
    // A moment that jumps through zero at an applied couple has no point of inflection.
    if (after.x - before.x < 3 * HAIR || max(before.Mu.Bottom, after.Mu.Bottom) === 0) return;
    let Vu = 0;
    for (let k = 0; k < after.M.length; k++) {
      if (before.M[k] * after.M[k] < 0) Vu = max(Vu, min(abs(before.V[k]), abs(after.V[k])));
    }
    if (Vu === 0) return;
    const x = (before.x + after.x) / 2;
    const d = effectiveDepth(job.bent("Bottom", x));
    const room = (bar: Bar, Mn: number) => Mn / Vu + max(d, 12 * bar.db);
    checkSizes(job, "bar size at inflection", x, (bar) => min(...bar.ld), room);
  });
}

export function checkBottomBarSize(job: Job) {
  if (job.span.cantilever) return;
  for (const side of SIDES) if (isSimpleEnd(job.span, side)) checkSimpleEnd(job, side);
  checkInflections(job);
}
