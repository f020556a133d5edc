/**
 * Stirrups within h/2 each side of a hung load carry all of it, Pu/(0.75 fyt), on top of what shear and torsion need by
 * strength along that length (318-19 R9.7.6.2.1). Loads that stand close together share none of their stirrups.
 */
import { factored } from "../forces";
import type { Job } from "../job";
import { HAIR, intoClearSpan, LEFT, max, RIGHT, sum } from "../model";
import { PHI, shearStrength, tensionFace, tubeOf } from "../web";

/** Even steps along the length, each taken at its middle. */
const STEPS = 16;

/** The area of legs that shear and torsion need between two places, in each arrangement. */
function legsForStrength(job: Job, from: number, to: number) {
  const tube = tubeOf(job);
  const step = (to - from) / STEPS;
  const areas = job.stations[0].M.map(() => 0);
  for (let n = 0; n < STEPS; n++) {
    const station = job.stationAt(from + (n + 0.5) * step);
    const webs = { Top: shearStrength(job, station, "Top"), Bottom: shearStrength(job, station, "Bottom") };
    station.M.forEach((M, k) => {
      const { Vc, d } = webs[tensionFace(M)];
      const forShear = max(0, station.Vu[k] / PHI - Vc) / (job.beam.fyt * d);
      areas[k] += step * (forShear + 2 * tube.legFor(tube.designTorque(station.Tu[k])));
    });
  }
  return areas;
}

export function checkHungLoads(job: Job) {
  const { beam, steel, forces, span, require } = job;
  const { loads, loadings, loadingOf } = forces.spans[span.i];
  // A load on a support goes straight into it.
  const onSupport = (x: number) =>
    (span.ends[LEFT].type !== "Free" && x < span.faces[LEFT] + HAIR) ||
    (span.ends[RIGHT].type !== "Free" && x > span.faces[RIGHT] - HAIR);
  const places = [...new Set(loads.filter(({ hung }) => hung).map(({ from }) => span.start + from))].filter(
    (x) => !onSupport(x),
  );
  for (const first of places) {
    for (const last of places.filter((x) => x >= first)) {
      const [from, to] = [first - span.h / 2, last + span.h / 2].map((x) => intoClearSpan(span, x));
      const hungHere = loads.map(({ hung, from: at, force }) =>
        hung && span.start + at >= first && span.start + at <= last ? force[0] : 0,
      );
      const Pu = factored(loadings, hungHere);
      const stirrups = steel.stirrups[span.i].filter(({ x }) => x > from - HAIR && x < to + HAIR);
      const provided = sum(stirrups.map(({ legs, Ab }) => legs * Ab));
      legsForStrength(job, from, to).forEach((area, k) => {
        const hung = Pu[loadingOf[k]];
        if (hung > 0) require("hung load", first, area + hung / (PHI * beam.fyt), provided);
      });
    }
  }
}
