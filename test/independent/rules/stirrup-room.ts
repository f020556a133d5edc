/**
 * Stirrups can be placed: concrete passes between them and between their legs, as between any parallel bars (25.2.1),
 * and each corner has a bar or a hanger to go round (25.7.1.3). The product's own 3 in (75 mm) is not asked for.
 */
import { countOf } from "../bars";
import type { Job } from "../job";
import { FACES, inClearSpan } from "../model";
import { barsIn } from "../steel";
import { clearGap } from "./room";

export function checkStirrupRoom({ beam, steel, span, require }: Job) {
  steel.stirrups[span.i].forEach(({ x, ds, legs }, k, all) => {
    const [gap, next] = [clearGap(beam, ds), all[k + 1]];
    if (next) require("room between stirrups", x, (ds + next.ds) / 2 + gap, next.x - x);
    require("room between legs", x, legs * ds + (legs - 1) * gap, span.width - 2 * beam.sideCover);
    if (!inClearSpan(span, x)) return;
    const section = steel.sectionAt(span, x);
    for (const face of FACES) {
      require("bars in stirrup corners", x, 2, countOf(barsIn([...section[face], ...section.hangers[face]])));
    }
  });
}
