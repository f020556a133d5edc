/** As,min wherever a face is in tension (9.6.1.2), unless it has a third more steel than it needs (9.6.1.3). */
import { areaOf } from "../bars";
import { designStrength, effectiveDepth } from "../bending";
import { momentOn, type Job } from "../job";
import { FACES, isSimpleEnd, max, meets, min, SIDES, type Face, type Span } from "../model";
import { barsIn } from "../steel";
import { resisting } from "./moment";

/** bw, or up to twice that in a statically determinate span whose flange is in tension. */
function widthFor(span: Span, face: Face) {
  const determinate = span.cantilever || SIDES.every((side) => isSimpleEnd(span, side));
  const flangeInTension = span.shape === "Box" || (face === "Top" && span.shape !== "Rect");
  return determinate && flangeInTension ? min(span.flange, 2 * span.b) : span.b;
}

export function checkMinimumSteel(job: Job) {
  const { beam, steel, span, stations, require } = job;
  const { pick } = beam;
  const ratio = max(pick(3, 0.25) * beam.root, pick(200, 1.4)) / min(beam.fy, pick(80_000, 550));
  for (const station of stations) {
    const { x } = resisting(beam, station);
    for (const face of FACES) {
      const [Mu, bent] = [momentOn(span, face, station), job.bent(face, x)];
      // Every bar that is there counts in full. Whether it is developed is a matter of strength.
      const As = Mu && areaOf(barsIn(steel.sectionAt(span, x)[face]));
      if (As === 0) continue;
      const AsMin = ratio * widthFor(span, face) * effectiveDepth(bent);
      const threeQuarters = () => 3 / 4;
      if (As < AsMin && !meets(Mu, designStrength(bent, Mu, threeQuarters))) {
        require("minimum steel", station.x, AsMin, As);
      }
    }
  }
}
