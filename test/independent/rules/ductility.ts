/** The least net tensile strain (9.3.3.1), wherever a face is in tension. Bars that are there for torsion count too. */
import { netTensileStrain } from "../bending";
import { momentOn, type Job } from "../job";
import { FACES, intoClearSpan, max } from "../model";

export function checkDuctility(job: Job) {
  const { beam, span, stations, require } = job;
  const least = beam.is19 ? beam.fy / beam.Es + 0.003 : 0.004;
  for (const station of stations) {
    for (const face of FACES) {
      if (momentOn(span, face, station) === 0) continue;
      const inEndSupport = span.outer[station.x < span.start + span.L / 2 ? 0 : 1];
      const bent = job.bent(face, inEndSupport ? intoClearSpan(span, station.x) : station.x);
      const singly = netTensileStrain(bent, false);
      if (singly < least) require("ductility", station.x, least, max(singly, netTensileStrain(bent, true)));
    }
  }
}
