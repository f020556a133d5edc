/** φMn ≥ Mu at every station, with each bar as far as it is developed, less what torsion takes (9.5.1.1, 9.5.4.3). */
import type { Bar } from "../bars";
import { designStrength, type Share } from "../bending";
import { embedded } from "../development";
import { momentOn, type Job, type Station } from "../job";
import { clamp, FACES, inClearSpan, LEFT, max, meets, min, RIGHT, type Face, type Model } from "../model";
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

/**
 * The section that resists a station's moment, and how far each of its bars is developed. Inside an end support that is
 * the face: a bar's anchorage counts from there (9.7.3.2), and its other end from the station.
 */
export function resisting({ spans }: Model, station: Station) {
  const x = clamp(station.x, spans[0].faces[LEFT], spans[spans.length - 1].faces[RIGHT]);
  const share = (bar: Bar) =>
    clamp(min(embedded(bar, LEFT, max(x, station.x)), embedded(bar, RIGHT, min(x, station.x))), 0, 1);
  return { x, share };
}

/** Whether the other bars of a face carry the moments of `stations` without `bars`. */
export function carriedWithout(job: Job, face: Face, stations: Station[], bars: Bar[]) {
  const tube = tubeOf(job);
  return stations.every((station) => {
    if (momentOn(job.span, face, station) === 0) return true;
    const { x, share } = resisting(job.beam, station);
    const { Mu, phiMn } = worstMoment(job, tube, face, station, x, (bar) => (bars.includes(bar) ? 0 : share(bar)));
    return meets(Mu, phiMn);
  });
}

export function checkMoment(job: Job) {
  const { beam, span, stations, require } = job;
  const tube = tubeOf(job);
  for (const station of stations) {
    const { x, share } = resisting(beam, station);
    for (const face of FACES) {
      if (momentOn(span, face, station) === 0) continue;
      const { Mu, phiMn } = worstMoment(job, tube, face, station, x, share);
      require(`moment, ${face}`, station.x, Mu, phiMn);
    }
  }
}
