/** The reinforced beam in elevation, a few spans at a time. */
import type { BeamDesign, SpanDesign } from "../engine/report/result";
import type { BarRun } from "../engine/report/result";
import { clamp } from "../engine/numbers";
import { pulledOut } from "./bar-lanes";
import { cutsOf } from "./cross-section";
import { writeLabels, type Label } from "./labels";
import { bare, measured, type Look } from "./look";
import { drawSupport } from "./supports";
import { element, picture, stroke, text, through } from "./svg";

const MARGIN = 22;
/** Pixels of depth: a slender beam is drawn deeper than it is, and a stubby one shorter than the page. */
const DEPTH = { least: 36, most: 120 };
const STUB = 14;

/** One strip's places in pixels. `at` runs from the beam's left end, and `depth` down from its top. */
interface Frame {
  x(at: number): number;
  y(depth: number): number;
}

function drawSupports({ beam }: BeamDesign, spans: readonly SpanDesign[], { x, y }: Frame, { palette }: Look): string {
  const [first, last] = [spans[0].geometry, spans[spans.length - 1].geometry];
  const places = [...spans.map(({ geometry }) => geometry.offset), last.offset + last.span.length];
  const drawn = places.map((at, i) => {
    const index = first.index + i;
    const support = beam.supports[index];
    const bottom = y(Math.max(beam.spans[index - 1]?.h ?? 0, beam.spans[index]?.h ?? 0));
    const end = index === 0 ? -1 : index === beam.spans.length ? 1 : 0;
    if (support.type === "Free" || support.c1 === 0)
      return drawSupport(support, { x: x(at), top: y(0), bottom, end }, palette);
    const top = support.type === "Fixed" || support.above > 0 ? y(0) - STUB / 2 : y(0);
    const left = x(at - support.c1 / 2);
    const box = { x: left, y: top, width: x(at + support.c1 / 2) - left, height: bottom + STUB - top };
    return element("rect", { ...box, fill: palette.concrete, stroke: palette.ink, "stroke-width": 0.7 });
  });
  return drawn.join("");
}

function drawSpan({ beam, bars }: BeamDesign, own: SpanDesign, { x, y }: Frame, { palette }: Look): string {
  const { offset, span, index } = own.geometry;
  const [left, right] = [
    index === 0 ? -Infinity : offset,
    index === beam.spans.length - 1 ? Infinity : offset + span.length,
  ];
  const stirrups = own.stirrups.flatMap(({ start, end, count }) =>
    Array.from({ length: count }, (_, i) => {
      const at = x(offset + start + ((end - start) * i) / Math.max(1, count - 1));
      return through([at, y(beam.cover)], [at, y(span.h - beam.cover)]);
    }),
  );
  const lines = (run: BarRun): string[] => {
    const inset = beam.cover + own.stirrup.diameter + run.inset;
    const rows = run.face === "Side" ? Math.ceil(run.count / 2) : 1;
    return Array.from({ length: rows }, (_, row) => {
      const depth = {
        Top: inset,
        Bottom: span.h - inset,
        Side: inset + ((span.h - 2 * inset) * (row + 1)) / (rows + 1),
      }[run.face];
      const leg =
        run.face === "Side" ? 0 : (run.face === "Top" ? 1 : -1) * Math.min(12 * run.bar.diameter, span.h / 2.5);
      const hooks = [run.start, run.end]
        .filter(
          ({ at, hooked }) =>
            hooked && at >= left - beam.supports[index].c1 && at <= right + beam.supports[index + 1].c1,
        )
        .map(({ at }) => through([x(at), y(depth)], [x(at), y(depth + leg)]));
      const from = run.firstSpan === index ? run.start.at : Math.max(left, run.start.at);
      const to = run.lastSpan === index ? run.end.at : Math.min(right, run.end.at);
      return through([x(from), y(depth)], [x(to), y(depth)]) + hooks.join("");
    });
  };
  const here = bars.filter(
    (run) => run.firstSpan <= index && index <= run.lastSpan && run.end.at > left && run.start.at < right,
  );
  const soffit = span.shape === "Box" ? [span.hf, span.h - span.hf] : span.hf > 0 ? [span.hf] : [];
  const flanges = soffit.map((depth) => through([x(offset), y(depth)], [x(offset + span.length), y(depth)]));
  return [
    stroke(flanges.join(""), palette.faint, { "stroke-width": 0.6, "stroke-dasharray": "5 3" }),
    stroke(stirrups.join(""), palette.shear, { "stroke-width": 0.6 }),
    stroke(here.flatMap(lines).join(""), palette.live, { "stroke-width": 1.4 }),
  ].join("");
}

/** A dimension line for each run, with its count, size and spacing. */
function stirrupRuns(spans: readonly SpanDesign[], { x }: Frame, line: number, look: Look): string {
  const runs = spans.flatMap(({ stirrups, geometry: { offset } }) =>
    stirrups.map((run) => ({ ...run, left: x(offset + run.start), right: x(offset + run.end) })),
  );
  const lines = runs.map(
    ({ left, right }) =>
      through([left, line - 3], [left, line + 3]) +
      through([left, line], [right, line]) +
      through([right, line - 3], [right, line + 3]),
  );
  const labels = runs.map(({ left, right, count, bar, legs, spacing, closed }): Label => {
    const more = (legs === 2 ? "" : `, ${legs} ${legs === 1 ? "leg" : "legs"}`) + (closed ? " □" : "");
    const content = `${count}-${bar.name} @ ${bare(spacing, "dimension", look)}${more}`;
    return {
      text: content,
      color: look.palette.shear,
      places: [13, 25, 37].map((dy) => [(left + right) / 2, line + dy]),
    };
  });
  return stroke(lines.join(""), look.palette.shear) + writeLabels(labels, look);
}

function dimensions(spans: readonly SpanDesign[], { x }: Frame, line: number, look: Look): string {
  const labels = spans.map(({ geometry: { index, offset, span } }): Label => {
    const content = `Span ${index + 1}: ${measured(span.length, "length", look)}`;
    return {
      text: content,
      color: look.palette.ink,
      places: [-4, 13].map((dy) => [x(offset + span.length / 2), line + dy]),
    };
  });
  const lines = spans.map(({ geometry: { offset, span } }) => {
    const ends = [x(offset), x(offset + span.length)];
    return (
      through([ends[0], line], [ends[1], line]) + ends.map((at) => through([at, line - 6], [at, line + 4])).join("")
    );
  });
  return stroke(lines.join(""), look.palette.faint) + writeLabels(labels, look);
}

/** The spans from `first` to `last`, counted from 0. */
export function drawElevation(design: BeamDesign, first: number, last: number, look: Look): string {
  const { palette, width } = look;
  const spans = design.spans.slice(first, last + 1);
  const [start, end] = [spans[0].geometry, spans[spans.length - 1].geometry];
  const [from, to] = [start.offset, end.offset + end.span.length];
  const bars = design.bars.filter(
    (run) => run.end.at > from && run.start.at < to && run.firstSpan <= last && run.lastSpan >= first,
  );
  const low = Math.min(from - start.left.c1 / 2, ...(first === 0 ? bars.map((run) => run.start.at) : []));
  const high = Math.max(
    to + end.right.c1 / 2,
    ...(last === design.spans.length - 1 ? bars.map((run) => run.end.at) : []),
  );
  const deepest = Math.max(...design.beam.spans.slice(Math.max(0, first - 1), last + 2).map(({ h }) => h));
  const scale = Math.min((width - 2 * MARGIN) / (high - low), DEPTH.most / deepest);
  const stretch = Math.ceil(DEPTH.least / (deepest * scale));
  const x = (at: number): number => width / 2 + (clamp(at, low, high) - (low + high) / 2) * scale;

  const above = pulledOut(
    bars.filter(({ face }) => face === "Top"),
    x,
    [low, high],
    16,
    look,
  );
  const top = above.bottom + 24;
  const frame: Frame = { x, y: (depth) => top + depth * scale * stretch };
  const below = pulledOut(
    bars.filter(({ face }) => face !== "Top"),
    x,
    [low, high],
    frame.y(deepest) + STUB + 2,
    look,
  );
  const outlines = spans.map(({ geometry: { offset, span } }) => {
    const box = { x: x(offset), y: top, width: span.length * scale, height: frame.y(span.h) - top };
    return element("rect", { ...box, fill: palette.paper, stroke: palette.ink });
  });
  const cuts = spans.flatMap((own) => cutsOf(own).map(({ name, at }) => ({ name, at: x(own.geometry.offset + at) })));
  const range = first === last ? `span ${first + 1}` : `spans ${first + 1} to ${last + 1}`;
  const caption =
    `Elevation, ${range}. ${stretch > 1 ? `Lengths to scale, depths × ${stretch}` : "To scale"}. ` +
    `Bar ends in ${look.unit("length").label} from the centre of support 1; stirrup spacing in ${look.unit("dimension").label}; □ closed.`;
  const isBeyond = (at: number, end: number, { c1 }: { c1: number }): boolean => c1 === 0 && Math.abs(at - end) > 0;
  const anchorage =
    isBeyond(low, from, start.left) || isBeyond(high, to, end.right)
      ? "An end support has no size (c1): its bars are drawn to the anchorage that they need in it."
      : "";
  return picture(
    width,
    below.bottom + (anchorage ? 94 : 80),
    `Elevation of ${design.beam.name || "the beam"}, ${range}, with its bars and stirrups.`,
    [
      text([2, 11], caption, palette.faint),
      anchorage && text([2, below.bottom + 90], anchorage, palette.faint),
      above.markup,
      ...outlines,
      drawSupports(design, spans, frame, look),
      ...spans.map((own) => drawSpan(design, own, frame, look)),
      stroke(cuts.map(({ at }) => through([at, top - 8], [at, top - 1])).join(""), palette.ink),
      writeLabels(
        cuts.map(({ name, at }) => ({ text: name, color: palette.ink, places: [[at, top - 10]] })),
        look,
      ),
      below.markup,
      stirrupRuns(spans, frame, below.bottom + 12, look),
      dimensions(spans, frame, below.bottom + 64, look),
    ],
  );
}
