/** Cross-sections to scale: near each end of a span and at its middle, with the bars that pass there. */
import { describeBars, describeLegs } from "../engine/bars";
import type { Span } from "../engine/beam";
import { coverOn } from "../engine/layout/member";
import { BAR_FACES } from "../engine/places";
import type { BeamDesign, SpanDesign, StirrupRun } from "../engine/report/result";
import { piecesOf } from "./bar-pieces";
import { layerOf } from "./bar-shapes";
import { marksOfRun } from "./callouts";
import { LINE } from "./labels";
import { bare, measured, type Look } from "./look";
import { barsAt, centresOf, type SeenBars } from "./section-bars";
import { box, circle, line, polygon, words, type Drawn, type Line, type Shape } from "./shapes";
import { figureSvg } from "./shapes-svg";
import type { Point } from "./svg";

/** In pixels: the tallest section on a sheet, the space between two, and the width of a caption. */
const TALLEST = 120;
const BETWEEN = 16;
const CAPTION = 136;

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

/** How much of a flange is drawn on each side of the web. A wider one is broken off. */
function overhangs({ shape, b, bf }: Span): { left: number; right: number; broken: boolean } {
  const whole = shape === "T" ? (bf - b) / 2 : shape === "L" ? bf - b : 0;
  const drawn = Math.min(whole, shape === "T" ? b / 2 : b);
  return { left: shape === "T" ? drawn : 0, right: drawn, broken: drawn < whole };
}

/** From the web's top left corner, in the beam's units, to pixels. */
type Place = (across: number, down: number) => Point;

function concrete({ geometry: { span, width } }: SpanDesign, place: Place): Shape[] {
  const { h, hf, b, shape } = span;
  const { left, right, broken } = overhangs(span);
  const tip = (at: number): Point[] =>
    broken
      ? [
          place(at, 0),
          place(at, 0.3 * hf),
          place(at - hf / 4, 0.45 * hf),
          place(at + hf / 4, 0.55 * hf),
          place(at, 0.7 * hf),
          place(at, hf),
        ]
      : [place(at, 0), place(at, hf)];
  const flanged = (side: number, drawn: number, at: number): Point[] =>
    drawn > 0 ? [...tip(at), place(side, hf), place(side, h)] : [place(side, 0), place(side, h)];
  const outline = [...flanged(width, right, width + right), ...flanged(0, left, -left).reverse()];
  const hollow = box("Outline", place(b / 2, hf), place(width - b / 2, h - hf), "paper");
  return [polygon("Outline", outline, "concrete"), ...(shape === "Box" ? [hollow] : [])];
}

/** By their centre lines. The hooks of a closed stirrup meet at a top corner. */
function stirrup({ beam }: BeamDesign, own: SpanDesign, { bar, legs, closed }: StirrupRun, place: Place): Line[] {
  const { span, width } = own.geometry;
  const [left, top] = [beam.sideCover + bar.diameter / 2, coverOn(beam, "Top") + bar.diameter / 2];
  const [right, bottom] = [width - left, span.h - coverOn(beam, "Bottom") - bar.diameter / 2];
  const tail = Math.min(6 * bar.diameter, width / 5);
  const leg = (at: number): Line => line("Stirrups", place(at, top), place(at, bottom));
  if (legs === 1) return [leg(width / 2)];
  const inner = Array.from({ length: legs - 2 }, (_, i) => {
    const spread = left + ((right - left) * (i + 1)) / (legs - 1);
    const inWeb = i % 2 === 0 ? span.b / 2 - left : width - span.b / 2 + left;
    return leg(span.shape === "Box" ? inWeb : spread);
  });
  const u = [place(left, top), place(left, bottom), place(right, bottom), place(right, top)];
  const hook = (side: number, inward: number): Point[] => [
    place(side + (inward * tail) / 2, top),
    place(side + inward * tail * 1.2, top + tail * 0.7),
  ];
  const outer = closed
    ? [
        polygon("Stirrups", u),
        line("Stirrups", ...hook(left, 1)),
        line("Stirrups", place(left, top + tail / 2), place(left + tail * 0.7, top + tail * 1.2)),
      ]
    : [line("Stirrups", ...hook(left, 1).reverse(), ...u, ...hook(right, -1))];
  return [...outer, ...inner];
}

function barLines(design: BeamDesign, seen: readonly SeenBars[], at: number): string[] {
  return BAR_FACES.flatMap((face) =>
    seen
      .filter(({ run }) => run.face === face)
      .map(({ run, lapping }, i) => {
        const mark = piecesOf(design, run).find(({ end }) => at <= end.at)?.mark ?? run.mark;
        return `${i === 0 ? face : lapping ? "lapping" : "+"} ${describeBars([run])} (${mark})`;
      }),
  );
}

function sizeLines({ shape, b, h, bf, hf }: Span, look: Look): string[] {
  const size = (x: number, y: number): string => `${bare(x, "dimension", look)} × ${measured(y, "dimension", look)}`;
  if (shape === "Box")
    return [size(bf, h), `Webs ${bare(b / 2, "dimension", look)}, slabs ${bare(hf, "dimension", look)}`];
  return shape === "Rect" ? [size(b, h)] : [size(b, h), `Flange ${size(bf, hf)}`];
}

function stirrupLines(design: BeamDesign, run: StirrupRun | undefined, look: Look): string[] {
  if (!run) return ["No stirrups"];
  const marks = marksOfRun(design, run);
  const kind = `${run.bar.name} @ ${bare(run.spacing, "dimension", look)}, ${describeLegs(run.legs)}`;
  return marks.length > 1 ? [kind, `(${marks.join("+")})`] : [`${kind} (${marks[0]})`];
}

function widthOf({ geometry }: SpanDesign): number {
  return geometry.width + overhangs(geometry.span).left + overhangs(geometry.span).right;
}

/** The pixels that each section of some spans needs, with its caption. */
export function cellWidth(spans: readonly SpanDesign[], scale: number): number {
  return Math.max(CAPTION, ...spans.map((own) => widthOf(own) * scale + BETWEEN));
}

/** Three sections of each span, side by side across the look's width, from `top` down. Lapping bars are hollow. */
export function sectionShapes(
  design: BeamDesign,
  spans: readonly SpanDesign[],
  scale: number,
  look: Look,
  top: number,
): Drawn {
  const sections = spans.flatMap((own) => cutsOf(own).map((cut) => ({ own, ...cut })));
  const cell = look.width / sections.length;
  const under = top + 22 + scale * Math.max(...spans.map(({ geometry }) => geometry.span.h));
  let lines = 0;
  const shapes = sections.flatMap(({ own, name, at }, i) => {
    const { span, offset } = own.geometry;
    const middle = cell * (i + 0.5);
    const left = middle + (overhangs(span).left - widthOf(own) / 2) * scale;
    const place: Place = (across, down) => [left + across * scale, top + 20 + down * scale];
    const seen = barsAt(design, own, at);
    const run = own.stirrups.find(({ from, to }) => from <= at && at <= to);
    const caption = [
      ...sizeLines(span, look),
      ...barLines(design, seen, offset + at),
      ...stirrupLines(design, run, look),
    ];
    lines = Math.max(lines, caption.length);
    return [
      words([middle, top + 13], `${name}, x = ${measured(at, "length", look)}`, { centred: true, bold: true }),
      ...concrete(own, place),
      ...(run
        ? stirrup(design, own, run, place).map((leg) => ({ ...leg, width: Math.max(0.8, run.bar.diameter * scale) }))
        : []),
      ...centresOf(design, own, seen).map((bars) =>
        circle(layerOf(bars.run), place(...bars.at), Math.max(1, (bars.run.bar.diameter * scale) / 2), !bars.lapping),
      ),
      ...caption.map((text, row) => words([middle, under + LINE * (row + 1)], text, { centred: true })),
    ];
  });
  return { shapes, bottom: under + LINE * lines };
}

/** The spans from `first` to `last`, counted from 0, all to one scale, as a picture for the sheet. */
export function drawSections(design: BeamDesign, first: number, last: number, look: Look): string {
  const spans = design.spans.slice(first, last + 1);
  const cell = look.width / (3 * spans.length);
  const scale = Math.min(...spans.flatMap((own) => [TALLEST / own.geometry.span.h, (cell - BETWEEN) / widthOf(own)]));
  const { shapes, bottom } = sectionShapes(design, spans, scale, look, 0);
  const names = spans.flatMap(cutsOf).map(({ name }) => name);
  const description = `Cross-sections ${names.join(", ")} of ${design.beam.name || "the beam"}, to scale.`;
  return figureSvg({ shapes, width: look.width, height: bottom + 6, pixel: 1, description }, look.palette);
}
