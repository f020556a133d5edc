import { sum } from "../numbers";
import { stirrupHookAllowance } from "../standards/aci318/development";
import type { ReinforcedSpan } from "./reinforce";
import type { Quantities } from "./result";
import type { BarRun, StirrupRun } from "./steel";

/** The outer stirrup with its two hooks, and each further leg as a hooked tie. */
function stirrupWeight({ member, web }: ReinforcedSpan, { bar, legs, count, closed }: StirrupRun): number {
  const hooks = 2 * stirrupHookAllowance(bar.diameter, member.beam.code);
  const outer = legs > 1 ? 2 * web.y1 + (closed ? 2 : 1) * web.x1 + hooks : 0;
  return count * bar.weight * (outer + (legs > 1 ? legs - 2 : 1) * (web.y1 + hooks));
}

/** Per length: the soffit and sides, the undersides of flanges, and the void of a box. */
function formedPerimeter({ member }: ReinforcedSpan): number {
  const { shape, b, h, bf, hf } = member.geometry.span;
  if (shape === "Box") return bf + 2 * h + 2 * (bf - b + h - 2 * hf);
  return bf + 2 * h - (shape === "T" ? 2 * hf : shape === "L" ? hf : 0);
}

/** Concrete and formwork are measured between the supports' centres. */
export function quantitiesOf(spans: readonly ReinforcedSpan[], bars: readonly BarRun[]): Quantities {
  const [top, bottom, side] = ["Top", "Bottom", "Side"].map((face) =>
    sum(bars, (run) => (run.face === face ? run.weight : 0)),
  );
  const stirrups = sum(spans, (span) => sum(span.stirrups, (run) => stirrupWeight(span, run)));
  return {
    top,
    bottom,
    side,
    stirrups,
    steel: top + bottom + side + stirrups,
    concrete: sum(spans, ({ member: { geometry } }) => geometry.area * geometry.span.length),
    formwork: sum(spans, (span) => formedPerimeter(span) * span.member.geometry.span.length),
  };
}
