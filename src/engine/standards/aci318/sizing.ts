import type { Code } from "../code";
import type { ServiceExplanations } from "../explanation";
import type { Continuity } from "../standard";

/** Span over minimum depth (Table 9.3.1.1). */
const SPAN_TO_DEPTH = { simple: 16, "one end": 18.5, "both ends": 21, cantilever: 8 } as const;

/** The depth from which the code asks for no deflection check (9.3.1.1). */
export function minDepth(
  span: number,
  continuity: Continuity,
  { fy, wc }: { fy: number; wc: number },
  code: Code,
): number {
  const { lightDepthTo, depthPerUnit } = code.density;
  const light = wc <= lightDepthTo ? Math.max(1.65 - depthPerUnit * wc, 1.09) : 1;
  return (span / SPAN_TO_DEPTH[continuity]) * (0.4 + fy / code.depthYield) * light;
}

/** Effective flange width; `ln` is the clear span and `sw` the clear distance to the next web (Table 6.3.2.1). */
export function effectiveFlangeWidth(
  { b, hf, ln, sw }: Record<"b" | "hf" | "ln" | "sw", number>,
  shape: "T" | "L",
): number {
  return shape === "T" ? b + 2 * Math.min(8 * hf, sw / 2, ln / 8) : b + Math.min(6 * hf, sw / 2, ln / 12);
}

/**
 * How far from the centre of a built-in support hogging may be designed: at its face (9.4.2.1). The cap for a very
 * wide support is that of the equivalent frame (318-14, 8.11.6.1).
 */
export function momentOffset(halfWidth: number, span: number): number {
  return Math.min(halfWidth, 0.175 * span);
}

/** The longest clear span of a deep beam, and how near a face a concentrated load makes one (9.9.1.1). */
export function deepBeam(h: number): Record<"span" | "cantilever" | "load", number> {
  // A cantilever is half of a simple span.
  return { span: 4 * h, cantilever: 2 * h, load: 2 * h };
}

export function explainSizing({ clause, depthYield }: Code): Pick<ServiceExplanations, "minDepth"> {
  const { simple, "one end": oneEnd, "both ends": bothEnds, cantilever } = SPAN_TO_DEPTH;
  const equation = `L/(${simple}, ${oneEnd}, ${bothEnds} or ${cantilever}) × (0.4 + fy/${depthYield})`;
  return { minDepth: { clause: clause.minDepth, equation } };
}
