/** What follows from a span's sizes and supports alone. */
import { rotationalStiffness } from "./analysis/solver";
import type { Beam, Span, Support } from "./beam";
import { grossSection, type GrossSection, type Outline } from "./mechanics/section";
import { byZone, toward, type End, type Range, type Zone } from "./places";
import { Refusal } from "./refusal";
import { standardOf } from "./standards";
import type { Continuity, Standard, TorsionOutline } from "./standards/standard";

/** The concrete of a cross-section. */
export interface CrossSection {
  readonly span: Pick<Span, "shape" | "b" | "h" | "bf" | "hf" | "wall">;
  /** The compression zone under each sign of moment, with the flange cut to its effective width. */
  readonly sagging: Outline;
  readonly hogging: Outline;
  /** The concrete as entered, for weight and volume. */
  readonly area: number;
  /** The outside width round which the stirrups go. */
  readonly width: number;
  readonly outline: TorsionOutline;
  /** Whether statics alone gives the moment in each zone. The bottom counts as Mid. */
  readonly determinate: Readonly<Record<Zone, boolean>>;
}

export interface SpanGeometry extends CrossSection {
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
  /** Between the sections where hogging is designed, and that stretch as three zones. */
  readonly designed: Range;
  readonly zones: Readonly<Record<Zone, Range>>;
  readonly gross: GrossSection;
}

/** The zones meet at these shares of the clear span. */
const MID_ZONE: Range = { from: 0.35, to: 0.65 };

export function supportAt({ left, right }: SpanGeometry, end: End): Support {
  return end === "Left" ? left : right;
}

/** A span's support, counted from 0 along the beam. */
export function supportIndex({ index }: SpanGeometry, end: End): number {
  return end === "Left" ? index : index + 1;
}

/** The centre of a span's support, in the span's own terms. */
export function centreOf({ span }: SpanGeometry, end: End): number {
  return end === "Left" ? 0 : span.length;
}

export function spanBeyond({ spans }: Beam, { index }: SpanGeometry, end: End): Span | undefined {
  return spans[index + toward(end)];
}

export function zoneAt({ zones }: SpanGeometry, x: number): Zone {
  return x <= zones.Left.to ? "Left" : x <= zones.Mid.to ? "Mid" : "Right";
}

export function isBuiltIn({ type }: Support): boolean {
  return type === "Column" || type === "Fixed";
}

export function resistsTurning({ Ec }: Beam, support: Support): boolean {
  return rotationalStiffness(support, Ec) > 0;
}

/** Whether the beam runs on over support `index`, or is fixed there. */
export function isContinuous({ supports }: Beam, index: number): boolean {
  return supports[index].type === "Fixed" || (index > 0 && index < supports.length - 1);
}

function halfWidth({ type, c1 }: Support): number {
  return type === "Free" ? 0 : c1 / 2;
}

function effectiveOutline({ proportions }: Standard, { shape, b, bf, hf }: Span, ln: number): Outline {
  if (shape === "Rect") return { b, bf: b, hf: 0 };
  return { b, bf: Math.min(bf, proportions.flangeWidth({ b, hf, ln, sw: Infinity }, shape === "L" ? "L" : "T")), hf };
}

function outlineForTorsion({ torsion }: Standard, { shape, b, h, bf, hf }: Span): TorsionOutline {
  if (shape === "Rect" || shape === "Box") return torsion.outline(bf, h);
  const sides = shape === "T" ? 2 : 1;
  return torsion.outline(b, h, { hf, sides, overhang: (bf - b) / sides });
}

function isSimplySupported(beam: Beam): boolean {
  const holding = beam.supports.filter(({ type }) => type !== "Free");
  return holding.length === 2 && !holding.some((support) => resistsTurning(beam, support));
}

function spanGeometry(beam: Beam, index: number, offset: number, simplySupported: boolean): SpanGeometry {
  const standard = standardOf(beam.code);
  const span = beam.spans[index];
  const { length, b, h, bf, hf } = span;
  const [left, right] = [beam.supports[index], beam.supports[index + 1]];
  const clear = { from: halfWidth(left), to: length - halfWidth(right) };
  const ln = clear.to - clear.from;
  if (ln <= 0) throw new Refusal(`Spans row ${index + 1}, Length: its supports leave no clear span; check c1.`);
  // Hogging is designed at the face only where the beam is built into its support.
  const momentOffset = (support: Support): number =>
    isBuiltIn(support) ? standard.proportions.momentOffset(halfWidth(support), length) : 0;
  const designed = { from: momentOffset(left), to: length - momentOffset(right) };
  const mid = { from: clear.from + MID_ZONE.from * ln, to: clear.from + MID_ZONE.to * ln };
  const cantilever = left.type === "Free" || right.type === "Free";
  const continuousEnds = Number(isContinuous(beam, index)) + Number(isContinuous(beam, index + 1));
  // A cantilever's moment is determinate on both sides of its root.
  const backsCantilever = (zone: Zone): boolean =>
    zone !== "Mid" && beam.supports[zone === "Left" ? index - 1 : index + 2]?.type === "Free";
  const box = span.shape === "Box";
  const sagging = effectiveOutline(standard, span, ln);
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
    zones: { Left: { from: designed.from, to: mid.from }, Mid: mid, Right: { from: mid.to, to: designed.to } },
    determinate: byZone((zone) => cantilever || simplySupported || backsCantilever(zone)),
    sagging,
    hogging: box ? sagging : { b, bf: b, hf: 0 },
    gross: grossSection(sagging, h, box ? hf : 0),
    area: b * h + (bf - b) * hf * (box ? 2 : 1),
    width: box ? bf : b,
    outline: outlineForTorsion(standard, span),
  };
}

export function geometryOf(beam: Beam): SpanGeometry[] {
  const simplySupported = isSimplySupported(beam);
  let offset = 0;
  return beam.spans.map(({ length }, index) => {
    const geometry = spanGeometry(beam, index, offset, simplySupported);
    offset += length;
    return geometry;
  });
}
