/**
 * A bar that stops in a span runs d or 12 db past the point where it is needed (9.7.3.3), and stops in tension only where
 * shear allows (9.7.3.5). An end is no cut-off if it is hooked or headed, in a support, at a tip, or lapped to bars that
 * carry on. Bars that no moment needs anywhere along them may stop where they like.
 */
import { areaOf, countOf, type Bar } from "../bars";
import { designStrength, effectiveDepth } from "../bending";
import { lappedTo } from "../development";
import { momentOn, type Job, type Station } from "../job";
import { abs, FACES, HAIR, LEFT, max, meets, min, outward, RIGHT, SIDES, TOLERANCE, type Face } from "../model";
import { barsIn } from "../steel";
import { PHI, shearStrength, shearWith } from "../web";
import { carriedWithout, resisting } from "./moment";

/** The bars of a face that stop at one place, going one way. */
interface CutOff {
  face: Face;
  side: number;
  x: number;
  bars: Bar[];
}
type Finding = [rule: string, x: number, demand: number, capacity: number];

/** `lapped` is the share of the bars that are spliced, and so not cut off. */
function pastTheNeed(job: Job, { face, side, x: end, bars }: CutOff, lapped: number): Finding[] {
  const { span, stations } = job;
  const inside = end - outward(side) * HAIR;
  const ownDepths = job.steel.sectionAt(span, inside)[face].filter(({ bar }) => bars.includes(bar));
  const d = min(effectiveDepth(job.bent(face, inside)), ...ownDepths.map((placed) => placed.d));
  const reach = max(d, 12 * min(...bars.map(({ db }) => db))) / TOLERANCE;
  const furthest = end - outward(side) * reach;
  const within = stations.filter(({ x }) => (x - furthest) * (end - x) > 0);
  if (furthest > span.start && furthest < span.end) within.push(job.stationAt(furthest));
  return within.map((station) => {
    const Mu = momentOn(span, face, station);
    const { x, share } = resisting(job.beam, station);
    const left = (bar: Bar) => share(bar) * (bars.includes(bar) ? lapped : 1);
    return ["extension past the need", station.x, Mu, Mu && designStrength(job.bent(face, x), Mu, left)];
  });
}

/** Vu is the largest that acts while this face is in tension. */
function inTension(job: Job, { face, side, x, bars }: CutOff, lapped: number): Finding[] {
  const { beam, steel, span } = job;
  const beyond = job.stationAt(x + outward(side) * HAIR);
  const [Mu, Vu] = [beyond.Mu[face], shearWith(beyond, face)];
  if (Mu === 0) return [];
  const { phiVn, Av, Vc, d } = shearStrength(job, beyond, face);

  // (c): stirrups to spare, closely spaced.
  const spare = Av - max(0, Vu / PHI - Vc) / (beam.fyt * d);
  const all = barsIn(steel.sectionAt(span, x - outward(side) * HAIR)[face]);
  const shareCut = ((1 - lapped) * areaOf(bars)) / areaOf(all);
  const close = beyond.stirrup !== undefined && meets(beyond.stirrup.s, d / (8 * shareCut));
  if (close && meets((beam.pick(60, 0.41) * span.b) / beam.fyt, spare)) return [];

  // (b): twice the steel that is needed carries on. Otherwise (a).
  const half = () => 1 / 2;
  const doubled = meets(Mu, designStrength(job.bent(face, beyond.x), Mu, half));
  return [["cut-off in tension", x, Vu, (doubled ? 3 / 4 : 2 / 3) * phiVn]];
}

/** The tail of a shallower span's bottom bar lies above this span's steel, and is only anchorage. */
function cutOffsOf({ steel, span }: Job, face: Face, side: number): CutOff[] {
  const stopping = steel.bars.filter(
    (bar) =>
      bar.face === face &&
      !(bar.hanger || bar.hooked[side] || bar.held[side] || bar.atTip[side]) &&
      (face === "Top" || bar.soffit === span.h) &&
      span.faces.every((at, k) => (bar.ends[side] - at) * outward(k) < -2 * HAIR),
  );
  return stopping.flatMap((first) => {
    const bars = stopping.filter(({ ends }) => abs(ends[side] - first.ends[side]) < HAIR);
    return bars[0] === first ? [{ face, side, x: first.ends[side], bars }] : [];
  });
}

function isSpare(job: Job, { face, bars }: CutOff) {
  const besideThem = ({ x }: Station) => bars.some(({ ends }) => ends[LEFT] <= x && x <= ends[RIGHT]);
  return job.all.every((parts) => carriedWithout({ ...job, ...parts }, face, parts.stations.filter(besideThem), bars));
}

export function checkCutOffs(job: Job) {
  const { beam, steel, require } = job;
  const breachesOf = (cutOff: CutOff, lapped: number) =>
    [...pastTheNeed(job, cutOff, lapped), ...inTension(job, cutOff, lapped)].filter(
      ([, , demand, capacity]) => !meets(demand, capacity),
    );
  for (const face of FACES) {
    for (const side of SIDES) {
      // A bar that carries on can splice only one that stops, so laps are spent on the ends that fail without them.
      const spent = new Map<Bar, number>();
      for (const cutOff of cutOffsOf(job, face, side)) {
        if (breachesOf(cutOff, 0).length === 0 || isSpare(job, cutOff)) continue;
        let lapped = 0;
        for (const other of new Set(cutOff.bars.flatMap((bar) => lappedTo(beam, steel, bar, side)))) {
          // Bar for bar, or area for area, whichever splices more.
          const offers = max(other.count / countOf(cutOff.bars), other.area / areaOf(cutOff.bars));
          const taken = min(1 - lapped, offers * (1 - (spent.get(other) ?? 0)));
          spent.set(other, (spent.get(other) ?? 0) + taken / offers);
          lapped += taken;
        }
        if (!meets(1, lapped)) for (const breach of breachesOf(cutOff, lapped)) require(...breach);
      }
    }
  }
}
