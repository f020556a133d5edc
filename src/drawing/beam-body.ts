/** The beam itself in elevation: its concrete and supports, and its steel where it lies. */
import { placesOf } from "../engine/layout/layout";
import { coverOn } from "../engine/layout/member";
import type { BarRun, HookTies, ListedEnd, SpanDesign } from "../engine/report/result";
import { centreLines, layerOf } from "./bar-shapes";
import { hungLoadsOn, type Strip } from "./callouts";
import { box, line, polygon, type Layer, type Shape } from "./shapes";
import { supportShapes } from "./supports";
import type { Point } from "./svg";

/** The pixels of a column that are drawn under the beam. Half as much is drawn over it. */
export const STUB = 14;
/** The slash that shows where a straight bar stops, in pixels each way. */
const SLASH = 4.5;

/** From a depth under the beam's top to pixels. */
export type Level = (depth: number) => number;

function supportsOf({ design: { beam }, spans, x }: Strip, y: Level): Shape[] {
  const [first, last] = [spans[0].geometry, spans[spans.length - 1].geometry];
  const places = [...spans.map(({ geometry }) => geometry.offset), last.offset + last.span.length];
  return places.flatMap((at, i) => {
    const index = first.index + i;
    const support = beam.supports[index];
    const bottom = y(Math.max(beam.spans[index - 1]?.h ?? 0, beam.spans[index]?.h ?? 0));
    const end = index === 0 ? -1 : index === beam.spans.length ? 1 : 0;
    if (support.type === "Free" || support.c1 === 0)
      return supportShapes(support, { x: x(at), top: y(0), bottom, end });
    const top = support.type === "Fixed" || support.above > 0 ? y(0) - STUB / 2 : y(0);
    return box("Supports", [x(at - support.c1 / 2), top], [x(at + support.c1 / 2), bottom + STUB], "concrete");
  });
}

function uprights(layer: Layer, run: HookTies, offset: number, h: number, { design, x }: Strip, y: Level): Shape[] {
  const [top, bottom] = [y(coverOn(design.beam, "Top")), y(h - coverOn(design.beam, "Bottom"))];
  return placesOf(run).map((at) => line(layer, [x(offset + at), top], [x(offset + at), bottom]));
}

function spanOf(own: SpanDesign, strip: Strip, y: Level): Shape[] {
  const { offset, span, clear } = own.geometry;
  const [left, right] = [strip.x(offset + clear.from), strip.x(offset + clear.to)];
  const slabs = span.shape === "Box" ? [span.hf, span.h - span.hf] : span.hf > 0 ? [span.hf] : [];
  const hungLoads = hungLoadsOn(strip.design, own).map((at) => strip.x(offset + at));
  return [
    box("Outline", [left, y(0)], [right, y(span.h)], "paper"),
    ...slabs.map((depth) => line("Hidden", [left, y(depth)], [right, y(depth)])),
    ...own.stirrups.flatMap((run) => uprights("Stirrups", run, offset, span.h, strip, y)),
    ...hungLoads.map((at) =>
      polygon(
        "Dimensions",
        [
          [at, y(0)],
          [at - 4, y(0) - 7],
          [at + 4, y(0) - 7],
        ],
        "faint",
      ),
    ),
  ];
}

/** Ties are as deep as the span that holds them, or the nearest. */
function tiesOf(strip: Strip, y: Level): Shape[] {
  const { ties, spans } = strip.design;
  return ties
    .filter(({ start, end }) => strip.shows(start, end))
    .flatMap((run) => {
      const passed = spans.filter(({ geometry }) => geometry.offset <= (run.start + run.end) / 2);
      return uprights("Ties", run, 0, (passed.at(-1) ?? spans[0]).geometry.span.h, strip, y);
    });
}

/** Bars of one layer hide one another, so a slash leans back from where each stops. Ends beyond the strip are not drawn. */
function barsOf(run: BarRun, { design, low, high, x }: Strip, y: Level): Shape[] {
  const inward = run.face === "Top" ? SLASH : -SLASH;
  const stops = [run.start, run.end].filter(({ at, angle, headed }) => !angle && !headed && low <= at && at <= high);
  const shown = (end: ListedEnd): ListedEnd =>
    low <= end.at && end.at <= high ? end : { ...end, angle: undefined, headed: false };
  return centreLines(design, { ...run, start: shown(run.start), end: shown(run.end) }).flatMap((points) => [
    line(layerOf(run), ...points.map(([at, depth]): Point => [x(at), y(depth)])),
    ...stops.map((stop) => {
      const [at, depth] = stop === run.start ? points[0] : points[points.length - 1];
      const back = stop === run.start ? SLASH : -SLASH;
      return line(layerOf(run), [x(at), y(depth)], [x(at) + back, y(depth) + inward]);
    }),
  ]);
}

export function bodyOf(strip: Strip, y: Level): Shape[] {
  return [
    ...strip.spans.flatMap((own) => spanOf(own, strip, y)),
    ...supportsOf(strip, y),
    ...tiesOf(strip, y),
    ...strip.design.bars
      .filter(({ start, end }) => strip.shows(start.at, end.at))
      .flatMap((run) => barsOf(run, strip, y)),
  ];
}
