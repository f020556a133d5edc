/**
 * Stirrups can be placed: concrete passes between them and between their legs, as between any parallel bars (25.2.1),
 * and each corner has a bar or a hanger to go round (25.7.1.3). The product's own 3 in (75 mm) is not asked for.
 * In Placed steel, a stirrup that neither shear nor torsion needs may have bare corners.
 */
import { countOf } from "../bars";
import type { Job } from "../job";
import { FACES, HAIR, inClearSpan, most } from "../model";
import { barsIn } from "../steel";
import { tubeOf } from "../web";
import { clearGap } from "./room";
import { shearNeedsStirrups } from "./shear";

function isNeeded(job: Job, x: number) {
  const [station, tube] = [job.stationAt(x), tubeOf(job)];
  return shearNeedsStirrups(job, station) || station.Tu.some((Tu) => tube.designTorque(Tu) > 0);
}

export function checkStirrupRoom(job: Job) {
  const { beam, steel, span, require } = job;
  steel.stirrups[span.i].forEach(({ x, ds, legs }, k, all) => {
    const [gap, next] = [clearGap(beam, ds), all[k + 1]];
    if (next) require("room between stirrups", x, (ds + next.ds) / 2 + gap, next.x - x);
    require("room between legs", x, legs * ds + (legs - 1) * gap, span.width - 2 * beam.sideCover);
    if (!inClearSpan(span, x)) return;
    // A bar that ends at the stirrup itself is in its corner.
    const sections = [x - HAIR, x + HAIR].map((at) => steel.sectionAt(span, at));
    for (const face of FACES) {
      const counts = sections.map((section) => countOf(barsIn([...section[face], ...section.hangers[face]])));
      // Bars that are hooked past a support of no size lie under these stirrups, unless the support takes their place.
      const passing = countOf(
        steel.bars.filter(
          (bar) =>
            bar.face === face &&
            bar.ends[0] <= x &&
            x <= bar.ends[1] &&
            bar.hooked.some(Boolean) &&
            span.ends.some(({ c1 }) => c1 === 0) &&
            bar.soffit > span.h,
        ),
      );
      if (most(counts) + passing < 2 && (!beam.isPlaced || isNeeded(job, x)))
        require("bars in stirrup corners", x, 2, most(counts));
    }
  });
}
