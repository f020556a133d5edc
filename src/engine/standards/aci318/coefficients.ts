/** The figures of the approximate method for continuous beams (6.5). */
import type { Support } from "../../beam";
import type { CoefficientRules } from "../standard";

/** Table 6.5.2. A rotation spring stands for a spandrel beam. */
function atEnd({ type, rotationSpring }: Support): number | undefined {
  if (type === "Column" || type === "Fixed") return -16;
  return rotationSpring > 0 ? -24 : undefined;
}

/** Table 6.5.2 */
function atInteriorSupport(inEndSpan: boolean, spans: number): number {
  if (!inEndSpan) return -11;
  return spans === 2 ? -9 : -10;
}

/** Table 6.5.2 */
function atMidspan(end: Support | undefined): number {
  if (!end) return 16;
  return atEnd(end) ? 14 : 11;
}

export const COEFFICIENTS: CoefficientRules = {
  maxSpanRatio: 1.2, // 6.5.1e
  maxLiveToDead: 3, // 6.5.1c
  atEnd,
  atInteriorSupport,
  atMidspan,
  endSpanShear: 1.15, // Table 6.5.4
};
