import type { Beam } from "../engine/beam";
import { textWidth, writeLabels, type Label } from "./labels";
import { drawLoads } from "./loads";
import { axisOf, bare, measured, type Axis, type Look } from "./look";
import { layersSvg } from "./shapes-svg";
import { SUPPORT_DEPTH, supportShapes } from "./supports";
import { element, FONT_SIZE, picture, stroke, text, through } from "./svg";

export type SketchedBeam = Pick<Beam, "name" | "spans" | "supports" | "loads">;

/** The deepest span's depth in pixels. Lengths are to scale; depths only to one another. */
const DEPTH = 10;

function describe({ name, spans, supports, loads }: SketchedBeam, look: Look): string {
  const lengths = spans.map((span) => measured(span.length, "length", look)).join(", ");
  const rows = new Set(loads.map((load) => load.row)).size;
  return [
    `Sketch of ${name || "the beam"}.`,
    `${spans.length === 1 ? "Span" : "Spans"}: ${lengths}.`,
    `Supports: ${supports.map((support) => support.type).join(", ")}.`,
    `Loads: ${rows || "none"}.`,
  ].join(" ");
}

/** Each span's length, with its unit and its section where every span has room for them. */
function dimensionTexts({ spans }: SketchedBeam, axis: Axis, look: Look): { texts: string[]; unit: string } {
  const withUnit = spans.map((span) => measured(span.length, "length", look));
  const withSection = spans.map(
    ({ b, h }, i) => `${withUnit[i]} · ${bare(b, "dimension", look)} × ${measured(h, "dimension", look)}`,
  );
  const texts = [withSection, withUnit].find((option) =>
    option.every((content, i) => textWidth(content) + 8 <= axis.supports[i + 1] - axis.supports[i]),
  );
  if (texts) return { texts, unit: "" };
  return { texts: spans.map((span) => bare(span.length, "length", look)), unit: look.unit("length").label };
}

/** The beam in elevation: its spans, supports, loads and dimensions. */
export function beamSketch(beam: SketchedBeam, look: Look): string {
  const { palette } = look;
  const axis = axisOf(beam, look.width);
  const loads = drawLoads(beam.loads, axis, look);
  const rises = beam.supports.some(({ type, above }) => type === "Fixed" || above > 0);
  const top = loads.height + (rises || loads.height === 0 ? 11 : 3);
  const deepest = Math.max(...beam.spans.map((span) => span.h));
  const depths = beam.spans.map((span) => Math.max(4, (DEPTH * span.h) / deepest));

  const spans = depths.map((height, i) => {
    const [x, next] = [axis.supports[i], axis.supports[i + 1]];
    return element("rect", { x, y: top, width: next - x, height, fill: palette.concrete, stroke: palette.ink });
  });
  const supports = beam.supports.flatMap((support, i) => {
    const bottom = top + Math.max(depths[i - 1] ?? 0, depths[i] ?? 0);
    const end = i === 0 ? -1 : i === beam.spans.length ? 1 : 0;
    return supportShapes(support, { x: axis.supports[i], top, bottom, end });
  });

  const line = top + DEPTH + SUPPORT_DEPTH + 6;
  const ticks = axis.supports.map((x) => through([x, line - 3], [x, line + 3]));
  const { texts, unit } = dimensionTexts(beam, axis, look);
  const cramped = texts.some((content, i) => textWidth(content) + 5 > axis.supports[i + 1] - axis.supports[i]);
  const rows = cramped ? [line + 13, line + 14 + FONT_SIZE] : [line + 13];
  const dimensions = texts.map((content, i): Label => {
    const middle = axis.at(i, beam.spans[i].length / 2);
    return { text: content, color: palette.ink, places: rows.map((y) => [middle, y]) };
  });

  return picture(look.width, rows[rows.length - 1] + 4, describe(beam, look), [
    loads.shapes,
    ...spans,
    ...layersSvg(supports, palette),
    stroke(through([axis.left, line], [axis.right, line]) + ticks.join(""), palette.faint),
    unit && text([axis.right + 6, line + 3], unit, palette.faint),
    writeLabels([...loads.labels, ...dimensions], look),
  ]);
}
