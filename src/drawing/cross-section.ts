/** Cross-sections to scale: near each end of a span and at its middle, with the bars that pass there. */
import type { Span } from "../engine/beam";
import type { BeamDesign, SpanDesign } from "../engine/report/result";
import type { BarRun, StirrupRun } from "../engine/report/result";
import { describeBars, type Bar } from "../engine/bars";
import { bare, measured, type Look } from "./look";
import { element, picture, stroke, text, through, type Point } from "./svg";

const TALLEST = 120;
const LINE = 13;

export interface Cut {
  readonly name: string;
  /** From the centre of the span's left support. */
  readonly at: number;
}

export function cutsOf({ geometry: { index, clear, span } }: SpanDesign): Cut[] {
  const inside = Math.min(span.h / 2, (clear.to - clear.from) / 8);
  const places = [clear.from + inside, (clear.from + clear.to) / 2, clear.to - inside];
  return places.map((at, i) => ({ name: `${index + 1}${"ABC"[i]}`, at }));
}

/** A hanger is left out where it laps the bars that take over from it. */
function barsAt({ bars }: BeamDesign, { geometry: { index, offset } }: SpanDesign, at: number): BarRun[] {
  const here = bars.filter(
    ({ start, end, firstSpan, lastSpan }) =>
      firstSpan <= index && index <= lastSpan && start.at <= offset + at && offset + at <= end.at,
  );
  return here.filter((run) => !run.hanger || !here.some(({ face, hanger }) => face === run.face && !hanger));
}

/** How much of a flange is drawn on each side of the web. A wider one is broken off. */
function overhangs({ shape, b, bf }: Span): { left: number; right: number; broken: boolean } {
  const whole = shape === "T" ? (bf - b) / 2 : shape === "L" ? bf - b : 0;
  const drawn = Math.min(whole, shape === "T" ? b / 2 : b);
  return { left: shape === "T" ? drawn : 0, right: drawn, broken: drawn < whole };
}

/** From the web's top left corner, in the beam's units, to pixels. */
type Place = (across: number, down: number) => Point;

function concrete({ geometry: { span, width } }: SpanDesign, place: Place, { palette }: Look): string {
  const { h, hf, b, shape } = span;
  const { left, right, broken } = overhangs(span);
  const tip = (at: number, drawn: number): Point[] =>
    broken && drawn > 0
      ? [
          place(at, 0),
          place(at, 0.3 * hf),
          place(at - hf / 4, 0.45 * hf),
          place(at + hf / 4, 0.55 * hf),
          place(at, 0.7 * hf),
          place(at, hf),
        ]
      : [place(at, 0), place(at, hf)];
  const outline = through(
    ...tip(width + right, right),
    place(width, hf),
    place(width, h),
    place(0, h),
    place(0, hf),
    ...tip(-left, left).reverse(),
  );
  const hollow = through(
    place(b / 2, hf),
    place(width - b / 2, hf),
    place(width - b / 2, h - hf),
    place(b / 2, h - hf),
  );
  return stroke(`${outline}Z${shape === "Box" ? `${hollow}Z` : ""}`, palette.ink, {
    fill: palette.concrete,
    "fill-rule": "evenodd",
  });
}

function stirrup({ beam }: BeamDesign, own: SpanDesign, { bar, legs, closed }: StirrupRun, place: Place): string {
  const { span, width } = own.geometry;
  const [left, top] = [beam.sideCover + bar.diameter / 2, beam.cover + bar.diameter / 2];
  const [right, bottom, tail] = [width - left, span.h - top, Math.min(6 * bar.diameter, width / 5)];
  if (legs === 1) return through(place(width / 2, top), place(width / 2, bottom));
  const inner = Array.from({ length: legs - 2 }, (_, i) => {
    const spread = left + ((right - left) * (i + 1)) / (legs - 1);
    const inWeb = i % 2 === 0 ? span.b / 2 - left : width - span.b / 2 + left;
    const at = span.shape === "Box" ? inWeb : spread;
    return through(place(at, top), place(at, bottom));
  });
  const u = [place(left, top), place(left, bottom), place(right, bottom), place(right, top)];
  const outer = closed
    ? `${through(...u)}Z`
    : through(place(left + tail, top + tail / 2), ...u, place(right - tail, top + tail / 2));
  return outer + inner.join("");
}

/** Each bar's centre. In a layer the longest bars take the corners. */
function centres({ beam }: BeamDesign, own: SpanDesign, runs: readonly BarRun[]): { bar: Bar; at: Point }[] {
  const { span, width } = own.geometry;
  const [edge, face] = [beam.sideCover + own.stirrup.diameter, beam.cover + own.stirrup.diameter];
  const layers = new Set(runs.map((run) => `${run.face} ${run.layer}`));
  return [...layers].flatMap((layer) => {
    const each = runs
      .filter((run) => `${run.face} ${run.layer}` === layer)
      .sort((a, b) => b.length - a.length)
      .flatMap((run) => Array<BarRun>(run.count).fill(run));
    return each.map(({ bar, inset, face: side }, i) => {
      const first = edge + bar.diameter / 2;
      const fromEdge =
        side === "Side"
          ? first
          : each.length === 1
            ? width / 2
            : first + ((width - 2 * first) * (i >> 1)) / (each.length - 1);
      const up = ((span.h - 2 * face) * ((i >> 1) + 1)) / (Math.ceil(each.length / 2) + 1);
      const down = { Top: face + inset, Bottom: span.h - face - inset, Side: face + up }[side];
      return { bar, at: [i % 2 === 0 ? fromEdge : width - fromEdge, down] as const };
    });
  });
}

/** Whether `b` takes over from `a`, of two bars that both pass a section. */
function isLap(a: BarRun, b: BarRun): boolean {
  return a.bar !== b.bar && a.end.lapped && b.start.lapped && a.start.at < b.start.at && a.end.at < b.end.at;
}

function captionOf(
  { geometry: { span } }: SpanDesign,
  runs: readonly BarRun[],
  tie: StirrupRun | undefined,
  look: Look,
): string[] {
  const size = (a: number, b: number): string => `${bare(a, "dimension", look)} × ${measured(b, "dimension", look)}`;
  const faces = (["Top", "Bottom", "Side"] as const).flatMap((face) => {
    const counts = new Map<Bar, number>();
    for (const { bar, count } of runs.filter((run) => run.face === face))
      counts.set(bar, count + (counts.get(bar) ?? 0));
    const own = runs.filter((run) => run.face === face);
    const lapping = (bar: Bar): boolean =>
      own.some((a) => own.some((b) => (a.bar === bar || b.bar === bar) && isLap(a, b)));
    return [...counts].map(
      ([bar, count], i) => `${i === 0 ? face : lapping(bar) ? "lapping" : "+"} ${describeBars([{ bar, count }])}`,
    );
  });
  return [
    size(span.shape === "Box" ? span.bf : span.b, span.h),
    ...(span.shape === "Box"
      ? [`Webs ${bare(span.b / 2, "dimension", look)}, slabs ${bare(span.hf, "dimension", look)}`]
      : []),
    ...(span.shape === "T" || span.shape === "L" ? [`Flange ${size(span.bf, span.hf)}`] : []),
    ...faces,
    tie
      ? `${tie.bar.name} @ ${bare(tie.spacing, "dimension", look)}, ${tie.legs} ${tie.legs === 1 ? "leg" : "legs"}`
      : "No stirrups",
  ];
}

/** Three sections of each span from `first` to `last`, counted from 0, all to one scale. */
export function drawSections(design: BeamDesign, first: number, last: number, look: Look): string {
  const { palette, width } = look;
  const spans = design.spans.slice(first, last + 1);
  const cell = width / (3 * spans.length);
  const widthOf = ({ geometry }: SpanDesign): number =>
    geometry.width + overhangs(geometry.span).left + overhangs(geometry.span).right;
  const scale = Math.min(...spans.flatMap((own) => [TALLEST / own.geometry.span.h, (cell - 16) / widthOf(own)]));
  const under = 22 + scale * Math.max(...spans.map(({ geometry }) => geometry.span.h));
  const sections = spans.flatMap((own) => cutsOf(own).map((cut) => ({ own, ...cut })));
  let lines = 0;
  const parts = sections.flatMap(({ own, name, at }, i) => {
    const middle = cell * (i + 0.5);
    const left = middle + (overhangs(own.geometry.span).left - widthOf(own) / 2) * scale;
    const place: Place = (across, down) => [left + across * scale, 20 + down * scale];
    const runs = barsAt(design, own, at);
    const tie = own.stirrups.find(({ from, to }) => from <= at && at <= to);
    const caption = captionOf(own, runs, tie, look);
    lines = Math.max(lines, caption.length);
    return [
      text([middle, 13], `${name}, x = ${measured(at, "length", look)}`, palette.ink, {
        "text-anchor": "middle",
        "font-weight": "bold",
      }),
      concrete(own, place, look),
      tie
        ? stroke(stirrup(design, own, tie, place), palette.shear, {
            "stroke-width": Math.max(0.8, tie.bar.diameter * scale),
          })
        : "",
      ...centres(design, own, runs).map(({ bar, at: centre }) => {
        const [cx, cy] = place(...centre);
        return element("circle", { cx, cy, r: Math.max(1, (bar.diameter * scale) / 2), fill: palette.live });
      }),
      ...caption.map((line, row) =>
        text([middle, under + LINE * (row + 1)], line, palette.ink, { "text-anchor": "middle" }),
      ),
    ];
  });
  const description = `Cross-sections ${sections.map(({ name }) => name).join(", ")} of ${design.beam.name || "the beam"}, to scale.`;
  return picture(width, under + LINE * lines + 6, description, parts);
}
