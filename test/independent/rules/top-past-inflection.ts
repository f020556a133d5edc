/**
 * A third of the top steel provided at a support runs d, 12 db or ln/16 past the point of inflection (9.7.3.8.4). That
 * is the furthest point at which an arrangement that hogs at the support turns to sagging. Other bars may take over
 * on the way, so long as the area never falls under the third. The tails of the next span's bars are not part of the
 * steel provided, where this side of the support does not need them.
 */
import { areaOf, type Bar } from "../bars";
import { effectiveDepth } from "../bending";
import { lapsOnce } from "../development";
import { atFace, type Job } from "../job";
import { centreOf, intoClearSpan, isSimpleEnd, max, min, outward, RIGHT, SIDES, sum, TOLERANCE } from "../model";
import { barsIn } from "../steel";
import { carriedWithout } from "./moment";

function furthestInflection({ forces, span, clear }: Job, side: number): number | undefined {
  const inward = side === RIGHT ? [...clear].reverse() : clear;
  const firstSagging = inward[0].M.map((M, k) =>
    M < 0 ? inward.findIndex((station) => station.M[k] > 0 && station.Mu.Bottom > 0) : -1,
  );
  const furthest = firstSagging.reduce((a, b) => max(a, b));
  if (furthest < 1) return undefined;
  const last = firstSagging.flatMap((index, k) => (index === furthest ? [k] : []));
  let [hogs, sags] = [inward[furthest - 1].x, inward[furthest].x];
  for (let halving = 0; halving < 10; halving++) {
    const middle = (hogs + sags) / 2;
    const { M } = forces.spans[span.i].at(middle);
    if (last.some((k) => M[k] < 0)) hogs = middle;
    else sags = middle;
  }
  return hogs;
}

/** A tail is a bar that lies mostly beyond the support. The shortest are left out first. */
function providedAt(job: Job, side: number) {
  const { steel, span, stations } = job;
  const [{ x }, centre] = [atFace(job, side), centreOf(span, side)];
  const reachOf = ({ ends }: Bar, way: number) => (ends[way] - centre) * outward(way);
  const bars = barsIn(steel.sectionAt(span, x).Top);
  const tails = bars.filter((bar) => reachOf(bar, 1 - side) < min(reachOf(bar, side), span.L / 2));
  const spare: Bar[] = [];
  for (const tail of tails.sort((a, b) => reachOf(a, 1 - side) - reachOf(b, 1 - side))) {
    const beside = stations.filter((station) => (station.x - tail.ends[1 - side]) * outward(side) >= 0);
    if (carriedWithout(job, "Top", beside, [...spare, tail])) spare.push(tail);
  }
  const kept = bars.filter((bar) => !spare.includes(bar));
  const once = lapsOnce(kept, x);
  return sum(kept.map((bar) => bar.area * once(bar)));
}

export function checkTopPastInflection(job: Job) {
  const { steel, span, clear, require } = job;
  const topAt = (x: number) => barsIn(steel.sectionAt(span, x).Top);
  for (const side of SIDES) {
    const face = atFace(job, side);
    if (span.cantilever || isSimpleEnd(span, side) || face.Mu.Top === 0 || topAt(face.x).length === 0) continue;
    const inflection = furthestInflection(job, side);
    if (inflection === undefined) continue;
    const db = min(...topAt(face.x).map((bar) => bar.db));
    const d = min(...[face.x, inflection].map((x) => effectiveDepth(job.bent("Top", x))));
    const reach = intoClearSpan(span, inflection - (outward(side) * max(d, 12 * db, span.ln / 16)) / TOLERANCE);
    const third = providedAt(job, side) / 3;
    for (const x of [...clear.map((station) => station.x), reach]) {
      if ((x - reach) * outward(side) >= 0) require("top bars past inflection", x, third, areaOf(topAt(x)));
    }
  }
}
