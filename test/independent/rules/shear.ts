/** Shear strength (9.5.1.1, 22.5.1.2), and the least stirrups and their spacing where any are needed (9.6.3, 9.7.6.2). */
import type { Job, Station } from "../job";
import { FACES, max, meets, min, type Face } from "../model";
import { PHI, shearStrength, shearWith } from "../web";

/** The beams of Table 9.6.3.1 that need no stirrups up to φVc: shallow ones, and those that are mostly slab. */
function isExempt({ beam: { pick }, span: { h, hf, b, shape } }: Job) {
  const inSlab = (shape === "T" || shape === "L") && h <= min(pick(24, 600), max(2.5 * hf, b / 2));
  return h <= pick(10, 250) || inSlab;
}

function checkStation(job: Job, station: Station, face: Face) {
  const { beam, span, require } = job;
  const { pick } = beam;
  const { x, stirrup } = station;
  const Vu = shearWith(station, face);
  if (Vu === 0) return;
  const { d, Av, AvMin, unit, Vc, VcBare, VsMax, phiVn } = shearStrength(job, station, face);
  require("shear", x, Vu, phiVn);

  const threshold = PHI * (isExempt(job) ? VcBare : beam.is19 ? pick(1, 0.083) * unit : VcBare / 2);
  if (!meets(Vu, threshold)) require("minimum stirrups", x, AvMin, Av);
  if (!stirrup || meets(Vu, min(threshold, PHI * VcBare))) return;
  const halved = meets(Vu, PHI * (Vc + VsMax / 2)) ? 1 : 1 / 2;
  require("stirrup spacing", x, stirrup.s, halved * min(d / 2, pick(24, 600)));
  // Each web of a box has its leg, and nothing can stand in the void.
  if (beam.is19 && span.shape !== "Box") {
    const across = (span.b - 2 * beam.sideCover - stirrup.ds) / max(1, stirrup.legs - 1);
    require("leg spacing", x, across, halved * min(d, pick(24, 600)));
  }
}

export function checkShear(job: Job) {
  for (const station of job.clear) for (const face of FACES) checkStation(job, station, face);
}
