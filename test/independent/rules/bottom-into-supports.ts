/**
 * A third of the bottom steel runs 6 in (150 mm) into a simple support, and a quarter into any other (9.7.3.8.1,
 * 9.7.3.8.2). In a frame that resists wind or earthquake, that quarter develops fy at the face.
 */
import { areaOf } from "../bars";
import { designStrength, workingArea } from "../bending";
import { unbrokenAt } from "../development";
import { atFace, type Job, type Station } from "../job";
import { isSimpleEnd, meets, min, outward, SIDES, type Face } from "../model";
import { barsIn } from "../steel";

/**
 * The steel that the largest moment among `stations` needs. The code's fractions of "the reinforcement" are taken of
 * this and not of all that lies there, so that a bar which nothing needs cannot fail the beam.
 */
export function neededArea(job: Job, face: Face, stations: Station[]) {
  const { x, Mu } = stations.reduce((peak, one) => (one.Mu[face] > peak.Mu[face] ? one : peak));
  const bent = job.bent(face, x);
  return Mu[face] && workingArea(bent) * min(1, Mu[face] / designStrength(bent, Mu[face]));
}

export function checkBottomIntoSupports(job: Job) {
  const { beam, steel, span, clear, require } = job;
  if (span.cantilever) return;
  const As = neededArea(job, "Bottom", clear);
  const lateralLoad = beam.loads.some(({ Case }) => Case === "W" || Case === "E");
  for (const side of SIDES) {
    const { x } = atFace(job, side);
    const bars = barsIn(steel.sectionAt(span, x).Bottom);
    const entering = bars.filter(({ ends }) => meets(beam.pick(6, 150), (ends[side] - x) * outward(side)));
    require("bottom bars into a support", x, As / (isSimpleEnd(span, side) ? 3 : 4), areaOf(entering));
    // Only a support that is built in makes the beam part of a frame.
    if (lateralLoad && span.ends[side].builtIn) {
      require("bottom bars of a frame", x, As / 4, unbrokenAt(beam, steel, bars, x).area);
    }
  }
}
