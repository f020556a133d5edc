/** φMn ≥ Mu at every station, with each bar as far as it is developed, less what torsion takes (9.5.1.1, 9.5.4.3). */
import type { Bar } from "../bars";
import { designStrength, type Share } from "../bending";
import { embedded } from "../development";
import { momentOn, type Job, type Station } from "../job";
import { clamp, FACES, inClearSpan, LEFT, max, min, RIGHT, type Face } from "../model";
import { tensionFace, torsionSteel, torsionYield, tubeOf, type Tube } from "../web";

/** Of the moments at a station, the one that comes nearest its strength. Each acts with its own torque. */
export function worstMoment(job: Job, tube: Tube, face: Face, station: Station, x: number, share: Share) {
  const torsion = inClearSpan(job.span, station.x) ? torsionSteel(job, tube, station) : undefined;
  const strengthWith = (Mu: number, Al: number) => ({
    Mu,
    phiMn: designStrength(job.bent(face, x), Mu, share, (Al * torsionYield(job)) / job.beam.fy),
  });
  const together = strengthWith(station.Mu[face], torsion?.largest ?? 0);
  if (!torsion || together.Mu <= together.phiMn) return together;

  const largestWith = new Map<number, number>();
  station.M.forEach((M, k) => {
    const Al = torsion.needs[k];
    if (tensionFace(M) === face) largestWith.set(Al, max(largestWith.get(Al) ?? 0, M, -M));
  });
  return [...largestWith]
    .filter(([, Mu]) => Mu > 0)
    .map(([Al, Mu]) => strengthWith(Mu, Al))
    .reduce((worst, one) => (one.Mu * worst.phiMn > worst.Mu * one.phiMn ? one : worst));
}

export function checkMoment(job: Job) {
  const { beam, span, stations, require } = job;
  const tube = tubeOf(job);
  const [first, last] = [beam.spans[0].faces[LEFT], beam.spans[beam.spans.length - 1].faces[RIGHT]];
  for (const station of stations) {
    // Inside an end support a bar's anchorage counts from the face (9.7.3.2), and its other end from the station.
    const x = clamp(station.x, first, last);
    const share = (bar: Bar) =>
      clamp(min(embedded(bar, LEFT, max(x, station.x)), embedded(bar, RIGHT, min(x, station.x))), 0, 1);
    for (const face of FACES) {
      if (momentOn(span, face, station) === 0) continue;
      const { Mu, phiMn } = worstMoment(job, tube, face, station, x, share);
      require(`moment, ${face}`, station.x, Mu, phiMn);
    }
  }
}
