/** Shear strength (9.5.1.1, 22.5.1.2), and the least stirrups and their spacing where any are needed (9.6.3, 9.7.6.2). */
import { areaOf } from "../bars";
import type { Job, Station } from "../job";
import { FACES, max, meets, min, most, sum, type Face } from "../model";
import { barsIn } from "../steel";
import { PHI, shearStrength, shearWith } from "../web";
import { carriedWithout } from "./moment";

/** In lb or N. Less is only the rounding of a sum that should be zero. */
const NO_SHEAR = 1e-6;

/** The beams of Table 9.6.3.1 that need no stirrups up to φVc: shallow ones, and those that are mostly slab. */
function isExempt({ beam: { pick }, span: { h, hf, b, shape } }: Job) {
  const inSlab = (shape === "T" || shape === "L") && h <= min(pick(24, 600), max(2.5 * hf, b / 2));
  return h <= pick(10, 250) || inSlab;
}

/** The shear above which a beam has the least stirrups (9.6.3.1). */
const thresholdOf = (job: Job, { unit, VcBare }: ReturnType<typeof shearStrength>) =>
  PHI * (isExempt(job) ? VcBare : job.beam.is19 ? job.beam.pick(1, 0.083) * unit : VcBare / 2);

export const shearNeedsStirrups = (job: Job, station: Station) =>
  FACES.some((face) => {
    const web = shearStrength(job, station, face);
    return !meets(shearWith(station, face), min(thresholdOf(job, web), PHI * web.VcBare));
  });

/** d of the fewest layers that carry the moment. An inner layer that nothing needs must not call for closer stirrups. */
function depthOfNeededBars(job: Job, station: Station, face: Face) {
  const placed = job.steel.sectionAt(job.span, station.x)[face];
  const depths = placed.map(({ bar: { layer } }) => {
    const outer = placed.filter(({ bar }) => bar.layer <= layer);
    const inner = barsIn(placed).filter((bar) => bar.layer > layer);
    const d = sum(outer.map((one) => one.bar.area * one.d)) / areaOf(barsIn(outer));
    return inner.length > 0 && carriedWithout(job, face, [station], inner) ? d : 0;
  });
  return most(depths);
}

function checkStation(job: Job, station: Station, face: Face) {
  const { beam, span, require } = job;
  const { pick } = beam;
  const { x, stirrup } = station;
  const Vu = shearWith(station, face);
  if (Vu < NO_SHEAR) return;
  const web = shearStrength(job, station, face);
  const { d, Av, AvMin, Vc, VcBare, VsMax, phiVn } = web;
  require("shear", x, Vu, phiVn);

  const threshold = thresholdOf(job, web);
  if (!meets(Vu, threshold)) require("minimum stirrups", x, AvMin, Av);
  if (!stirrup || meets(Vu, min(threshold, PHI * VcBare))) return;
  const halved = meets(Vu, PHI * (Vc + VsMax / 2)) ? 1 : 1 / 2;
  const depth = meets(stirrup.s, (halved * d) / 2) ? d : max(d, depthOfNeededBars(job, station, face));
  require("stirrup spacing", x, stirrup.s, halved * min(depth / 2, pick(24, 600)));
  // Each web of a box has its leg, and nothing can stand in the void.
  if (beam.is19 && span.shape !== "Box") {
    const across = (span.b - 2 * beam.sideCover - stirrup.ds) / max(1, stirrup.legs - 1);
    require("leg spacing", x, across, halved * min(d, pick(24, 600)));
  }
}

export function checkShear(job: Job) {
  for (const station of job.clear) for (const face of FACES) checkStation(job, station, face);
}
