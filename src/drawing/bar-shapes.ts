/** Where a bar lies in the depth of the beam, and its line in elevation with its hooks and heads. */
import { coverOn } from "../engine/layout/member";
import { clamp } from "../engine/numbers";
import type { BarRun, BeamDesign, ListedEnd, SpanDesign } from "../engine/report/result";
import { standardOf } from "../engine/standards";
import type { Layer } from "./shapes";
import type { Point } from "./svg";

/** A bend is drawn as this many chords to a right angle. */
const CHORDS = 6;
/** In bar diameters: the tail past a 180° bend, and the width and thickness at which a head is drawn. */
const RETURN = 4;
const HEAD = { across: 2.5, thick: 0.5 };

export function layerOf({ hanger, face }: BarRun): Layer {
  return hanger ? "Hangers" : `${face} bars`;
}

/** The span that sets some bars' level: that of their middle, if they follow its soffit. */
export function homeOf({ spans }: BeamDesign, { start, end, firstSpan, lastSpan }: BarRun): SpanDesign {
  const passed = spans.filter(({ geometry }) => geometry.offset <= (start.at + end.at) / 2).length;
  return spans[clamp(passed - 1, firstSpan, lastSpan)];
}

/** From the top of the beam to the bars' centres: one depth, or one for each row of side bars. */
export function depthsOf({ beam }: BeamDesign, own: SpanDesign, { face, inset, count }: BarRun): number[] {
  const top = coverOn(beam, "Top") + own.stirrup.diameter + inset;
  const bottom = own.geometry.span.h - coverOn(beam, "Bottom") - own.stirrup.diameter - inset;
  if (face !== "Side") return [face === "Top" ? top : bottom];
  const rows = Math.ceil(count / 2);
  return Array.from({ length: rows }, (_, row) => top + ((bottom - top) * (row + 1)) / (rows + 1));
}

/**
 * A bar's centre line from where it leaves the straight to its tip. Each point is a distance back from the bar's end,
 * and one across toward the middle of the beam. Side bars turn across the beam, so their hooks are not seen.
 */
function endOfLine({ beam }: BeamDesign, { bar, face }: BarRun, { angle, headed }: ListedEnd): Point[] {
  const db = bar.diameter;
  if (headed) {
    const [half, beyond] = [(HEAD.across * db) / 2, -HEAD.thick * db];
    return [
      [0, 0],
      [0, half],
      [beyond, half],
      [beyond, -half],
      [0, -half],
      [0, 0],
    ];
  }
  if (!angle || face === "Side") return [[0, 0]];
  const { anchorage } = standardOf(beam.code);
  const radius = (anchorage.hookHeight(db, 180) - db) / 2;
  const centre = db / 2 + radius;
  const bend = Array.from({ length: (CHORDS * angle) / 90 + 1 }, (_, i): Point => {
    const turned = (i * Math.PI) / (2 * CHORDS);
    return [centre - radius * Math.sin(turned), radius * (1 - Math.cos(turned))];
  });
  return [...bend, angle === 90 ? [db / 2, anchorage.hookHeight(db, 90) - db / 2] : [centre + RETURN * db, 2 * radius]];
}

/** The bars' centre lines, each point a place along the beam and a depth. */
export function centreLines(design: BeamDesign, run: BarRun): Point[][] {
  const inward = run.face === "Top" ? 1 : -1;
  const [start, end] = [endOfLine(design, run, run.start).reverse(), endOfLine(design, run, run.end)];
  return depthsOf(design, homeOf(design, run), run).map((depth) => [
    ...start.map(([back, across]): Point => [run.start.at + back, depth + inward * across]),
    ...end.map(([back, across]): Point => [run.end.at - back, depth + inward * across]),
  ]);
}
