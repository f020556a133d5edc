/**
 * A deep beam cannot be passed by these rules (9.9.1.1): a clear span of 4h or less, 2h in a cantilever, or a
 * concentrated load that presses down within 2h of a face. A line load no longer than h is concentrated at its centroid.
 */
import type { Job } from "../job";
import { HAIR, outward, SIDES } from "../model";

export function checkDeepBeam({ forces, span, require }: Job) {
  if (span.ln <= (span.cantilever ? 2 : 4) * span.h + HAIR) require("deep beam", span.start, 1, 0);
  for (const { from, to, force } of forces.spans[span.i].loads) {
    if (to - from > span.h || force[0] + force[1] <= 0) continue;
    const x = span.start + from + ((to - from) * (force[0] + 2 * force[1])) / (3 * (force[0] + force[1]));
    for (const side of SIDES) {
      const fromFace = (span.faces[side] - x) * outward(side);
      if (span.ends[side].type !== "Free" && fromFace > HAIR) require("deep beam", x, 2 * span.h, fromFace);
    }
  }
}
