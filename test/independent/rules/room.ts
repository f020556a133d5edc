/**
 * Bars fit across the beam and down it (25.2.1, 25.2.2), hangers too, wherever they overlap. Lapped bars may touch in
 * pairs. Nothing is taken off the width for the bends of the stirrups.
 */
import { layerGap, placesOf, type Bar } from "../bars";
import type { Job } from "../job";
import { abs, FACES, HAIR, inClearSpan, LEFT, max, min, outward, RIGHT, sum, type Model } from "../model";
import { barsIn, type Placed, type Section } from "../steel";

export const clearGap = ({ pick, aggregate }: Model, db: number) => max(pick(1, 25), db, (4 / 3) * aggregate);

/** With the larger bars together at one side, each place but the last is followed by a gap that suits its own bar. */
function widthOf(beam: Model, bars: Bar[]) {
  const gaps: number[] = [];
  for (const size of [...new Set(bars.map(({ db }) => db))].sort((a, b) => b - a)) {
    const places = placesOf(bars.filter(({ db }) => db >= size));
    while (gaps.length < places) gaps.push(clearGap(beam, size));
  }
  return sum(bars.map(({ count, db }) => count * db)) + sum(gaps.slice(0, -1));
}

/** Bars of one layer, or of two soffits where a step brings them to the same height. */
const sideBySide = (a: Placed, b: Placed) =>
  a.bar.soffit === b.bar.soffit ? a.bar.layer === b.bar.layer : abs(a.d - b.d) < (a.bar.db + b.bar.db) / 2;

/** Within a support, bars have the widest of the two spans and the support itself. */
function widthAt({ beam, steel, span }: Job, x: number) {
  if (inClearSpan(span, x)) return steel.clearWidth(span);
  const side = x < span.faces[LEFT] ? LEFT : RIGHT;
  const next = beam.spans[span.i + outward(side)] ?? span;
  const inSupport = steel.clearWidth(span) + span.ends[side].c2 - span.width;
  return max(steel.clearWidth(span), steel.clearWidth(next), inSupport);
}

function checkSection(job: Job, x: number, section: Section) {
  const { beam, span, require } = job;
  const innerEdges = FACES.map((face) => {
    const placed = [...section[face], ...section.hangers[face]];
    for (const one of placed) {
      const layer = placed.filter((other) => sideBySide(one, other) && one.bar.soffit <= other.bar.soffit);
      const besideVoid = span.shape === "Box" && inClearSpan(span, x) && (one.bar.soffit || span.h) - one.d > span.hf;
      const width = widthAt(job, x) - (besideVoid ? span.bf - span.b : 0);
      require("room across", x, widthOf(beam, barsIn(layer)), width);
    }
    const own = placed.filter(({ bar }) => face === "Top" || bar.soffit === span.h);
    return max(beam.cover[face], ...own.map(({ bar, d }) => span.h - d + bar.db / 2));
  });
  if (!inClearSpan(span, x)) return;
  const rows = section.Side.length > 0 ? Math.ceil(placesOf(section.Side) / 2) : 0;
  const db = rows && min(...section.Side.map((bar) => bar.db));
  require("room in the depth", x, sum(innerEdges) + rows * db + (rows + 1) * layerGap(beam), span.h);
}

export function checkRoom(job: Job) {
  const { steel, span } = job;
  const changes = [span.start, span.end, ...span.faces, ...steel.bars.flatMap(({ ends }) => ends)]
    .filter((x) => x >= span.start && x <= span.end)
    .sort((a, b) => a - b);
  changes.slice(1).forEach((to, k) => {
    const x = (changes[k] + to) / 2;
    if (to - changes[k] > 10 * HAIR) checkSection(job, x, steel.sectionAt(span, x));
  });
}
