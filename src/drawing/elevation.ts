/** The reinforced beam in elevation: a few spans at a time on its sheet, or all of it for a drafter. */
import { clamp } from "../engine/numbers";
import type { BeamDesign } from "../engine/report/result";
import { bodyOf, STUB, type Level } from "./beam-body";
import { barCallouts, faceCallouts, hungLoadsOn, spanCallouts, stirrupCallouts, type Strip } from "./callouts";
import { cutsOf } from "./cross-section";
import { paragraphs, textWidth } from "./labels";
import { inLanes } from "./lanes";
import type { Look } from "./look";
import { line, words, type Drawn, type Shape } from "./shapes";
import { figureSvg } from "./shapes-svg";

export const MARGIN = 22;
/** Pixels of depth on a sheet: a slender beam is drawn deeper than it is, and a stubby one shorter than the page. */
const DEPTH = { least: 36, most: 120 };

/** The spans from `first` to `last`, counted from 0. */
export interface SpanRange {
  readonly first: number;
  readonly last: number;
}

/** Pixels to a unit of length, and how many times deeper than that the beam is drawn. */
export interface View {
  readonly scale: number;
  readonly stretch: number;
  readonly setsOut: boolean;
}

/** The first and last places that are drawn: the supports' far faces, or any steel beyond the beam's ends. */
export function extentOf({ spans, bars, ties }: BeamDesign, { first, last }: SpanRange): [low: number, high: number] {
  const [start, end] = [spans[first].geometry, spans[last].geometry];
  const steel = [...bars.flatMap((run) => [run.start.at, run.end.at]), ...ties.flatMap((run) => [run.start, run.end])];
  return [
    Math.min(start.offset - start.left.c1 / 2, ...(first === 0 ? steel : [])),
    Math.max(end.offset + end.span.length + end.right.c1 / 2, ...(last === spans.length - 1 ? steel : [])),
  ];
}

function deepestOf({ beam }: BeamDesign, { first, last }: SpanRange): number {
  return Math.max(...beam.spans.slice(Math.max(0, first - 1), last + 2).map(({ h }) => h));
}

function stripOf(design: BeamDesign, range: SpanRange, { scale, setsOut }: View, look: Look): Strip {
  const [low, high] = extentOf(design, range);
  const from = range.first === 0 ? -Infinity : design.spans[range.first].geometry.offset;
  const to = design.spans[range.last + 1]?.geometry.offset ?? Infinity;
  return {
    design,
    spans: design.spans.slice(range.first, range.last + 1),
    look,
    low,
    high,
    setsOut,
    x: (at) => look.width / 2 + (clamp(at, low, high) - (low + high) / 2) * scale,
    shows: (start, end) => end >= from && start < to,
  };
}

/** Where the sections are cut. On a very short span a name that has no room is left out. */
function cutMarks({ spans, x }: Strip, top: number): Shape[] {
  const cuts = spans.flatMap((own) => cutsOf(own).map(({ name, at }) => ({ name, at: x(own.geometry.offset + at) })));
  let taken = -Infinity;
  return cuts.flatMap(({ name, at }) => {
    const [tick, half] = [line("Dimensions", [at, top - 8], [at, top - 1]), textWidth(name) / 2];
    const middle = Math.max(at, taken + half + 3);
    if (middle > at + half) return [tick];
    taken = middle + half;
    return [tick, words([middle, top - 10], name, { centred: true })];
  });
}

function notesOf({ design, spans, look, low, high, shows }: Strip): string[] {
  const [start, end] = [spans[0].geometry, spans[spans.length - 1].geometry];
  const [length, dimension] = [look.unit("length").label, look.unit("dimension").label];
  const hasHungLoad = spans.some((own) => hungLoadsOn(design, own).length > 0);
  const hasTies = design.ties.some((run) => shows(run.start, run.end));
  const leavesSupport =
    (start.left.c1 === 0 && low < start.offset) || (end.right.c1 === 0 && high > end.offset + end.span.length);
  return [
    `Positions (${length}) run from the centre of support 1. Laps and spacings (${dimension}); a spacing is the most allowed. □ closed` +
      `${hasTies ? "; HT ties round hooks" : ""}${hasHungLoad ? "; ▼ at a hung load" : ""}.`,
    ...(leavesSupport
      ? ["An end support has no size (c1): its bars are drawn to the anchorage that they need in it."]
      : []),
    ...(design.bars.some((run) => run.laps > 0 && shows(run.start.at, run.end.at))
      ? [
          "( ) A bar is longer than stock, and is shown as equal pieces. Its laps are not placed or checked: place them before issue.",
        ]
      : []),
  ];
}

/** From `top` down, in the middle of the look's width. */
export function elevationShapes(design: BeamDesign, range: SpanRange, view: View, look: Look, top: number): Drawn {
  const strip = stripOf(design, range, view, look);
  const { width } = look;
  const [topBars, otherBars] = [true, false].map((isTop) =>
    design.bars.filter(({ face }) => (face === "Top") === isTop),
  );
  const above = inLanes(barCallouts(topBars, strip), top, width);
  const y: Level = (depth) => above.bottom + 24 + depth * view.scale * view.stretch;
  const below = inLanes(barCallouts(otherBars, strip), y(deepestOf(design, range)) + STUB + 2, width);
  const stirrups = inLanes(stirrupCallouts(strip), below.bottom + 2, width);
  const faces = inLanes(view.setsOut ? faceCallouts(strip) : [], stirrups.bottom + 2, width);
  const spans = inLanes(spanCallouts(strip), faces.bottom, width);
  const notes = paragraphs(notesOf(strip), [2, spans.bottom + 2], width, { tint: "faint" });
  const written = [above, below, stirrups, faces, spans, notes].flatMap(({ shapes }) => shapes);
  return { shapes: [...bodyOf(strip, y), ...cutMarks(strip, y(0)), ...written], bottom: notes.bottom };
}

/** The spans from `first` to `last`, counted from 0, as a picture for the sheet. */
export function drawElevation(design: BeamDesign, first: number, last: number, look: Look): string {
  const range = { first, last };
  const [[low, high], deepest] = [extentOf(design, range), deepestOf(design, range)];
  const scale = Math.min((look.width - 2 * MARGIN) / (high - low), DEPTH.most / deepest);
  const stretch = Math.ceil(DEPTH.least / (deepest * scale));
  const spans = first === last ? `span ${first + 1}` : `spans ${first + 1} to ${last + 1}`;
  const caption = `Elevation, ${spans}. ${stretch > 1 ? `Lengths to scale, depths × ${stretch}` : "To scale"}.`;
  const { shapes, bottom } = elevationShapes(design, range, { scale, stretch, setsOut: false }, look, 16);
  const figure = {
    shapes: [words([2, 11], caption, { tint: "faint" }), ...shapes],
    width: look.width,
    height: bottom + 4,
    pixel: 1,
    description: `Elevation of ${design.beam.name || "the beam"}, ${spans}, with its bars and stirrups.`,
  };
  return figureSvg(figure, look.palette);
}
