/**
 * Where torsion counts, longitudinal bars stand round the perimeter, developed, at most 12 in (300 mm) apart and stout
 * enough not to buckle (9.7.5). What torsion takes from a tension face is also set aside in moment.ts.
 */
import { countOf } from "../bars";
import { effectiveDepth } from "../bending";
import type { Job, Station } from "../job";
import { abs, FACES, max, most } from "../model";
import { barsIn } from "../steel";
import { tensionFace, torsionArea, torsionSteel, torsionYield, tubeOf, type Tube } from "../web";
import { outerLayer, spacingAcross } from "./crack-control";

function checkStation(job: Job, tube: Tube, station: Station) {
  const { beam, steel, span, require } = job;
  const { x, M, stirrup } = station;
  const torsion = torsionSteel(job, tube, station);
  if (!torsion) return;
  const section = steel.sectionAt(span, x);
  const widest = beam.pick(12, 300);

  let height = -span.h;
  for (const face of FACES) {
    // Compression from bending relieves a face, down to the minimum (9.5.4.5). The product does not take this.
    const perMoment = 1 / (0.9 * effectiveDepth(job.bent(face, x)) * torsionYield(job));
    const Al = torsion.needs.reduce((largest, need, k) => {
      const relief = tensionFace(M[k]) === face ? 0 : abs(M[k]) * perMoment;
      return need > 0 ? max(largest, need - relief, torsion.least) : largest;
    }, 0);
    require(`torsion bars, ${face}`, x, Al, torsionArea(job, barsIn(section[face]), x));

    const corners = outerLayer(section[face]);
    require(`torsion bars, ${face}`, x, 2, countOf(corners));
    if (corners.length === 0) return;
    require("torsion bar spacing", x, spacingAcross(job, corners), widest);
    // Inner layers have bars at the sides too.
    const own = section[face].filter(({ bar }) => bar.soffit === corners[0].soffit);
    height += Math.min(...own.map(({ d }) => d));
  }
  require("torsion bar spacing", x, height / (Math.floor(countOf(section.Side) / 2) + 1), widest);
  if (stirrup && section.Side.length > 0) {
    require("torsion bar size", x, max(0.042 * stirrup.s, beam.pick(0.375, 9.5)), most(
      section.Side.map(({ db }) => db),
    ));
  }
}

export function checkTorsionBars(job: Job) {
  const tube = tubeOf(job);
  for (const station of job.clear) checkStation(job, tube, station);
}
