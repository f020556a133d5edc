/** The weight of the steel, and the concrete and formwork. */
import type { CheckedSpan } from "../check/span";
import type { SpanGeometry } from "../geometry";
import type { StirrupRun } from "../layout/layout";
import { sum } from "../numbers";
import { BAR_FACES } from "../places";
import type { BarRun, Quantities } from "./result";

/** The outer stirrup with its two hooks, and each further leg as a hooked tie. */
function stirrupWeight({ member, web }: CheckedSpan, { bar, legs, count, closed }: StirrupRun): number {
  const { x1, y1 } = web.section;
  const hooks = 2 * member.standard.anchorage.stirrupHookAllowance(bar.diameter);
  const outer = legs > 1 ? 2 * y1 + (closed ? 2 : 1) * x1 + hooks : 0;
  return count * bar.weight * (outer + (legs > 1 ? legs - 2 : 1) * (y1 + hooks));
}

/** Per length: the soffit and sides, the undersides of flanges, and the void of a box. */
function formedPerimeter({ span: { shape, b, h, bf, hf } }: SpanGeometry): number {
  if (shape === "Box") return bf + 2 * h + 2 * (bf - b + h - 2 * hf);
  return bf + 2 * h - (shape === "T" ? 2 * hf : shape === "L" ? hf : 0);
}

/** Concrete and formwork are measured between the supports' centres. */
export function quantitiesOf(spans: readonly CheckedSpan[], bars: readonly BarRun[]): Quantities {
  const [top, bottom, side] = BAR_FACES.map((face) => sum(bars, (run) => (run.face === face ? run.weight : 0)));
  const stirrups = sum(spans, (span) => sum(span.steel.stirrups, (run) => stirrupWeight(span, run)));
  return {
    top,
    bottom,
    side,
    stirrups,
    steel: top + bottom + side + stirrups,
    concrete: sum(spans, ({ member: { geometry } }) => geometry.area * geometry.span.length),
    formwork: sum(spans, ({ member: { geometry } }) => formedPerimeter(geometry) * geometry.span.length),
  };
}
