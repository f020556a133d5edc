/** Bars stop inside the concrete, and their hooks fit its depth. */
import type { Bar } from "../bars";
import type { Job } from "../job";
import { centreOf, min, outward, SIDES, spanAt, type Model } from "../model";

/** A 180° hook, the lower of the two kinds, out to out (Table 25.3.1). */
function hookHeight({ pick }: Model, { db }: Bar) {
  const bend = db <= pick(1, 25.4) ? 6 : db <= pick(1.41, 36) ? 8 : 10;
  return (bend + 2) * db;
}

export function checkBarEnds({ beam, steel, span, require }: Job) {
  // The product keeps 2 in (50 mm) over the end of a bar. The code asks only for the cover.
  const endCover = min(beam.cover, beam.sideCover, beam.pick(2, 50));
  for (const side of SIDES) {
    const { type, c1 } = span.ends[side];
    const concreteEnds = span.outer[side] && (c1 > 0 || type === "Free");
    for (const bar of steel.bars) {
      const end = bar.listed[side];
      if (concreteEnds) require("end cover", end, endCover, c1 / 2 - (end - centreOf(span, side)) * outward(side));

      if (!bar.hooked[side] || bar.face === "Side" || spanAt(beam, end) !== span) continue;
      // A hook in a column may turn into the column. Elsewhere it has the depth of the deeper span beside it.
      if (span.ends.some((support, k) => support.builtIn && (end - span.faces[k]) * outward(k) > 0)) continue;
      const depth = bar.soffit || Math.max(span.h, spanAt(beam, (bar.ends[0] + bar.ends[1]) / 2).h);
      const outerLayers = (bar.layer - 1) * (bar.db + beam.pick(1, 25));
      require("hook in the depth", end, hookHeight(beam, bar), depth - 2 * beam.cover - steel.ds(span) - outerLayers);
    }
  }
}
