/** Ties round hooks can be placed: they lie inside the concrete, and it passes between them (25.2.1). */
import type { Job } from "../job";
import { SIDES, spanAt } from "../model";
import { concreteBeyond, endCover } from "./bar-ends";
import { clearGap } from "./room";

export function checkHookTies({ beam, steel, span, require }: Job) {
  steel.ties.forEach(({ x, ds }, k) => {
    if (spanAt(beam, x) !== span) return;
    for (const side of SIDES) require("end cover", x, endCover(beam), concreteBeyond(span, side, x) - ds / 2);
    const next = steel.ties[k + 1];
    if (next) require("room between ties", x, (ds + next.ds) / 2 + clearGap(beam, ds), next.x - x);
  });
}
