/**
 * At an end support that holds the beam against turning, a bar in tension has its whole ld or ldh beyond the face, or
 * counts for nothing there: excess steel earns no shorter length (25.4.10.2). At an end that is free to turn the moment
 * dies out, and bars of either face count as far as they are developed.
 */
import type { Bar } from "../bars";
import { developed, embedded } from "../development";
import { atFace, type Job } from "../job";
import { FACES, meets, SIDES } from "../model";
import { tubeOf } from "../web";
import { worstMoment } from "./moment";

export function checkAnchorage(job: Job) {
  const { span, require } = job;
  for (const side of SIDES) {
    const { builtIn, freeToTurn } = span.ends[side];
    if (!span.outer[side] || freeToTurn) continue;
    const station = atFace(job, side);
    const share = (bar: Bar) => (meets(1, embedded(bar, side, station.x)) ? developed(bar, station.x) : 0);
    for (const face of FACES) {
      if (station.Mu[face] === 0 || (face === "Bottom" && !builtIn)) continue;
      const { Mu, phiMn } = worstMoment(job, tubeOf(job), face, station, station.x, share);
      require(`anchorage, ${face}`, station.x, Mu, phiMn);
    }
  }
}
