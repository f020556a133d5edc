/** The weight of the steel, and the concrete and formwork. */
import type { Checked } from "../check";
import type { SpanGeometry } from "../geometry";
import { sum } from "../numbers";
import { BAR_FACES } from "../places";
import { cutsOfStirrups, weightOf } from "./pieces";
import type { BarRun, Quantities } from "./result";

/** Per length: the soffit and sides, the undersides of flanges, and the void of a box. */
function formedPerimeter({ span: { shape, b, h, bf, hf } }: SpanGeometry): number {
  if (shape === "Box") return bf + 2 * h + 2 * (bf - b + h - 2 * hf);
  return bf + 2 * h - (shape === "T" ? 2 * hf : shape === "L" ? hf : 0);
}

/** Concrete and formwork are measured between the supports' centres. */
export function quantitiesOf(checked: Checked, bars: readonly BarRun[]): Quantities {
  const { spans } = checked;
  const [top, bottom, side] = BAR_FACES.map((face) => sum(bars, (run) => (run.face === face ? run.weight : 0)));
  const stirrups = sum(cutsOfStirrups(checked), ([, cuts]) => sum(cuts, weightOf));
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
