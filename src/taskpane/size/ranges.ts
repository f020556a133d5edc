/** The widths and depths to try, as the user types them. */
import { MEASURES, type Measure } from "../../cells/measures";
import { naming } from "../../cells/place";
import { readQuantity } from "../../cells/quantity";
import { sizesOf } from "../../cells/tables/size";
import type { Size } from "../../engine/studies/size";
import type { Beam } from "../../engine/beam";
import type { Code } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";

export const SIDES = ["Width", "Depth"] as const;
export const ENDS = ["from", "to", "step"] as const;

export type Series = Readonly<Record<(typeof ENDS)[number], string>>;
export type Ranges = Readonly<Record<(typeof SIDES)[number], Series>>;

/** The increment in which forms are commonly built. */
const MODULE = { US: 2, SI: 50 };
const STEP: Measure = { quantity: "dimension", bounds: { US: [0.5, 48], SI: [10, 1200] } };
/** A cantilever needs about the depth of a span this many times as long. */
const CANTILEVER = 2.5;

/** Whole modules that cover `least` to `most`, in `count` steps or fewer. */
function covering(least: number, most: number, count: number, measure: Measure, { system }: Code): Series {
  const module = MODULE[system];
  const [smallest, largest] = measure.bounds[system];
  const from = Math.max(smallest, module * Math.floor(least / module));
  const step = module * Math.max(1, Math.ceil((Math.min(most, largest) - from) / count / module));
  const steps = Math.min(Math.ceil((most - from) / step), Math.floor((largest - from) / step));
  return { from: String(from), to: String(from + steps * step), step: String(step) };
}

/** Around the present size, with depths from a 24th to an 8th of the longest span. */
export function usualRanges({ spans, supports, code }: Beam): Ranges {
  const module = MODULE[code.system];
  const isCantilever = (i: number): boolean => [supports[i], supports[i + 1]].some(({ type }) => type === "Free");
  const length = Math.max(...spans.map((span, i) => span.length * (isCantilever(i) ? CANTILEVER : 1)));
  const [b, h] = [Math.max(...spans.map((span) => span.b)), Math.max(...spans.map((span) => span.h))];
  const deepest = Math.max(1.5 * h, length / 8);
  const narrowest = Math.min(b, Math.max(5 * module, 0.6 * b));
  return {
    Width: covering(narrowest, Math.max(1.5 * b, deepest / 2), 7, MEASURES.width, code),
    Depth: covering(Math.min(h, Math.max(5 * module, length / 24)), deepest, 19, MEASURES.height, code),
  };
}

function dimensionsOf(side: keyof Ranges, ranges: Ranges, measure: Measure, code: Code): number[] {
  const [from, to, step] = ENDS.map((end) =>
    naming(`${side} ${end}`, () => readQuantity(ranges[side][end], end === "step" ? STEP : measure, code)),
  );
  if (to < from) throw new Refusal(`${side} to: it is less than ${side} from; give the smaller first.`);
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  return Array.from({ length: count }, (_, i) => Number((from + i * step).toPrecision(6)));
}

/** Throws a `Refusal` that names the field. */
export function sizesIn(ranges: Ranges, code: Code): Size[] {
  return sizesOf(
    dimensionsOf("Width", ranges, MEASURES.width, code),
    dimensionsOf("Depth", ranges, MEASURES.height, code),
  );
}
