import type { Code } from "../code";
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
