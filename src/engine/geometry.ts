/** What follows from a span's sizes alone. */
import type { Beam, Span, Support } from "./beam";
import { grossSection, type Outline, type GrossSection } from "./mechanics/section";
import { effectiveFlangeWidth } from "./standards/aci318/sizing";
import type { Continuity, TorsionOutline } from "./standards/standard";
import { torsionOutline } from "./standards/aci318/torsion";
import { Refusal } from "./refusal";

export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface SpanGeometry {
  readonly index: number;
  readonly span: Span;
  /** Of its left support's centre, from that of the first. */
  readonly offset: number;
  readonly left: Support;
  readonly right: Support;
  readonly cantilever: boolean;
  readonly continuity: Continuity;
  /** Between the supports' faces. */
  readonly clear: Range;
  /** Between the sections where hogging is designed, and that stretch as Left, Mid and Right. */
  readonly designed: Range;
  readonly zones: readonly [Range, Range, Range];
  /** The compression zone under each sign of moment, with the flange cut to its effective width. */
  readonly sagging: Outline;
  readonly hogging: Outline;
  readonly gross: GrossSection;
  /** The concrete as entered, for weight and volume. */
  readonly area: number;
  /** The outside width round which the stirrups go. */
  readonly width: number;
  readonly outline: TorsionOutline;
}

function halfWidth({ type, c1 }: Support): number {
  return type === "Free" ? 0 : c1 / 2;
}

/** Hogging is designed at the face only where the beam is built into its support (9.4.2.1). */
function momentOffset(support: Support, length: number): number {
  return support.type === "Column" || support.type === "Fixed" ? Math.min(halfWidth(support), 0.175 * length) : 0;
}

/** Whether the beam runs on over support `index`, or is fixed there. */
export function isContinuous({ supports }: Beam, index: number): boolean {
  return supports[index].type === "Fixed" || (index > 0 && index < supports.length - 1);
}

function effectiveOutline({ shape, b, bf, hf }: Span, ln: number): Outline {
  if (shape === "Rect") return { b, bf: b, hf: 0 };
  return { b, bf: Math.min(bf, effectiveFlangeWidth({ b, hf, ln, sw: Infinity }, shape === "L" ? "L" : "T")), hf };
}

function outlineForTorsion({ shape, b, h, bf, hf }: Span): TorsionOutline {
  if (shape === "Rect" || shape === "Box") return torsionOutline(bf, h);
  const sides = shape === "T" ? 2 : 1;
  return torsionOutline(b, h, { hf, sides, overhang: (bf - b) / sides });
}

function spanGeometry(beam: Beam, index: number, offset: number): SpanGeometry {
  const span = beam.spans[index];
  const { length, b, h, bf, hf } = span;
  const [left, right] = [beam.supports[index], beam.supports[index + 1]];
  const clear = { from: halfWidth(left), to: length - halfWidth(right) };
  const ln = clear.to - clear.from;
  if (ln <= 0) throw new Refusal(`Spans row ${index + 1}, Length: its supports leave no clear span; check c1.`);
  const designed = { from: momentOffset(left, length), to: length - momentOffset(right, length) };
  const [first, second] = [clear.from + 0.35 * ln, clear.from + 0.65 * ln];
  const cantilever = left.type === "Free" || right.type === "Free";
  const continuousEnds = Number(isContinuous(beam, index)) + Number(isContinuous(beam, index + 1));
  const box = span.shape === "Box";
  const sagging = effectiveOutline(span, ln);
  return {
    index,
    span,
    offset,
    left,
    right,
    cantilever,
    continuity: cantilever ? "cantilever" : (["simple", "one end", "both ends"] as const)[continuousEnds],
    clear,
    designed,
    zones: [
      { from: designed.from, to: first },
      { from: first, to: second },
      { from: second, to: designed.to },
    ],
    sagging,
    hogging: box ? sagging : { b, bf: b, hf: 0 },
    gross: grossSection(sagging, h, box ? hf : 0),
    area: b * h + (bf - b) * hf * (box ? 2 : 1),
    width: box ? bf : b,
    outline: outlineForTorsion(span),
  };
}

export function geometryOf(beam: Beam): SpanGeometry[] {
  let offset = 0;
  return beam.spans.map(({ length }, index) => {
    const geometry = spanGeometry(beam, index, offset);
    offset += length;
    return geometry;
  });
}
