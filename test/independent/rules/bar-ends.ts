/** Bars stop inside the concrete, and their hooks fit its depth. */
import { layersOutside, type Bar } from "../bars";
import type { Job } from "../job";
import { centreOf, insideCover, min, outward, SIDES, spanAt, type Model, type Span } from "../model";

/** A 180° hook, the lower of the two kinds, out to out (Table 25.3.1). */
function hookHeight({ pick }: Model, { db }: Bar) {
  const bend = db <= pick(1, 25.4) ? 6 : db <= pick(1.41, 36) ? 8 : 10;
  return (bend + 2) * db;
}

/** The product keeps 2 in (50 mm) over the end of a bar. The code asks only for the cover. */
export const endCover = (beam: Model) => min(beam.cover.Bottom, beam.sideCover, beam.pick(2, 50));

/** The concrete between `x` and the end of the beam on one side, or Infinity if that is not known to end in this span. */
export function concreteBeyond(span: Span, side: number, x: number) {
  const { type, c1 } = span.ends[side];
  return span.outer[side] && (c1 > 0 || type === "Free")
    ? c1 / 2 - (x - centreOf(span, side)) * outward(side)
    : Infinity;
}

export function checkBarEnds({ beam, steel, span, require }: Job) {
  for (const side of SIDES) {
    for (const bar of steel.bars) {
      const end = bar.listed[side];
      require("end cover", end, endCover(beam), concreteBeyond(span, side, end));

      if (!bar.hooked[side] || bar.face === "Side" || spanAt(beam, end) !== span) continue;
      // A hook in a column may turn into the column. Elsewhere it has the depth of the deeper span beside it.
      if (span.ends.some((support, k) => support.builtIn && (end - span.faces[k]) * outward(k) > 0)) continue;
      const depth = bar.soffit || Math.max(span.h, spanAt(beam, (bar.ends[0] + bar.ends[1]) / 2).h);
      const room = insideCover(beam, depth) - steel.ds(span) - layersOutside(beam, bar);
      require("hook in the depth", end, hookHeight(beam, bar), room);
    }
  }
}
