/** The functions that design a beam more than once. */
import { readBeam, readDraft } from "../../cells/beam";
import { MEASURES } from "../../cells/measures";
import { naming } from "../../cells/place";
import { comparisonTable } from "../../cells/tables/compare";
import { designOf } from "../../cells/tables/design-of";
import { ratingTable } from "../../cells/tables/rating";
import { readDimensions, sizesOf, sizeTable, trySize, TYPICAL_RATES } from "../../cells/tables/size";
import type { Rates, SizeResult } from "../../engine/studies/size";
import { declareFunction, rangeParameter, type CellParameter, type Declaration } from "../declaration";
import { factor, optional } from "../parameter";
import { example, EXISTING_SPAN, SIMPLE_SPAN } from "./examples";
import { BEAM } from "./parameters";

function rate<const Name extends keyof Rates>(name: Name, per: string): CellParameter<Name, number> {
  const typical = `0 if another rate is given, else ${TYPICAL_RATES.US[name]} (${TYPICAL_RATES.SI[name]} in SI)`;
  return optional(factor(name, `Cost or carbon per ${per} of ${name}.`, [0, 1e9]), typical, 0);
}

const SIZE = declareFunction({
  name: "RCBEAM.SIZE",
  help: "Designs the beam in full at each width and depth, and ranks the sizes: those that pass first, cheapest first.",
  clause: "",
  example: example(SIMPLE_SPAN, 41.7, [1, 6], [12, 20]),
  result: "matrix",
  parameters: [
    BEAM,
    rangeParameter("widths", "The widths b to try on all spans (in or mm)."),
    rangeParameter("depths", "The depths h to try with each width (in or mm)."),
    rate("concrete", "ft³ or m³"),
    rate("steel", "lb or kg"),
    rate("formwork", "ft² or m²"),
  ],
  *steps({ beam, widths, depths, concrete, steel, formwork }) {
    const { code } = readBeam(beam);
    const sizes = sizesOf(
      naming("widths", () => readDimensions(widths, MEASURES.width, code)),
      naming("depths", () => readDimensions(depths, MEASURES.height, code)),
    );
    designOf(beam); // A mechanism is refused once, not listed for each size.
    const rates = concrete + steel + formwork > 0 ? { concrete, steel, formwork } : TYPICAL_RATES[code.system];
    const draft = readDraft(beam);
    const results: SizeResult[] = [];
    for (const size of sizes) {
      yield;
      results.push(trySize(draft, size, rates));
    }
    return sizeTable(results, code.system);
  },
});

const COMPARE = declareFunction({
  name: "RCBEAM.COMPARE",
  help: "Each check's ratio and the weight of steel under 318-14 and under 318-19, the beam being designed afresh in each.",
  clause: "",
  example: example(SIMPLE_SPAN, 0.963, [2, 1]),
  result: "matrix",
  parameters: [BEAM],
  *steps({ beam }) {
    designOf(beam); // A mistake in the range is no fault of one edition.
    yield;
    return comparisonTable(readDraft(beam));
  },
});

const RATING = declareFunction({
  name: "RCBEAM.RATING",
  help: "The greatest multiple of all the live loads that given steel carries: overall, then in each check, with what stops it.",
  clause: "",
  example: example(EXISTING_SPAN, 1.062, [2, 1]),
  result: "matrix",
  parameters: [BEAM],
  steps: ({ beam }) => ratingTable(designOf(beam)),
});

export const STUDY_FUNCTIONS: readonly Declaration[] = [SIZE, COMPARE, RATING];
