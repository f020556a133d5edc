import { readBars } from "../../cells/bars";
import { MEASURES } from "../../cells/measures";
import { withUnit } from "../../cells/quantity";
import { standardOf } from "../../engine/standards";
import { roundUp, within } from "../../engine/numbers";
import { Refusal } from "../../engine/refusal";
import { areaOf, countOf, describeBars, largestOf } from "../../engine/bars";
import { effectiveDepth } from "../../engine/mechanics/cage";
import { declareFunction, type Declaration } from "../declaration";
import { optional, parameter, quantity } from "../parameter";
import { size } from "./inputs";
import * as P from "./parameters";
import { CLAUSE, SIMPLE_SPAN } from "./sources";

const bars = parameter("bars", 'Count and size, such as "3-#9" or "2-#9 + 2-#8".', readBars);
const aggregate = optional(
  quantity("aggregate", "Largest aggregate size.", MEASURES.aggregate),
  "0.75 in or 20 mm",
  (code) => code.practice.aggregate,
);
const cc = quantity("cc", "Clear cover to the bar, not to the stirrup.", MEASURES.barCover);
const fs = optional(quantity("fs", "Steel stress at service load.", MEASURES.serviceStress), "2/3 of fy", 0);

export const BAR_FUNCTIONS: readonly Declaration[] = [
  declareFunction({
    name: "RCBEAM.BAR_AREA",
    help: "Total area of a set of bars.",
    clause: "",
    parameters: [bars, P.code],
    result: "scalar",
    quantity: "area",
    example: { args: ["2-#9 + 2-#8"], result: 3.58, source: "ASTM A615: 2 × 1.00 + 2 × 0.79" },
    run: ({ bars }) => areaOf(bars),
  }),
  declareFunction({
    name: "RCBEAM.BAR_DIA",
    help: "Nominal diameter of a bar.",
    clause: "",
    parameters: [P.bar, P.code],
    result: "scalar",
    quantity: "dimension",
    example: { args: ["#9"], result: 1.128, source: "ASTM A615" },
    run: ({ bar }) => bar.diameter,
  }),
  declareFunction({
    name: "RCBEAM.D_EFF",
    help: "Effective depth d for one layer of bars.",
    clause: "",
    parameters: [P.h, P.cover, P.stirrup, P.bar, P.code],
    result: "scalar",
    quantity: "dimension",
    example: { args: [20, 1.5, "#3", "#9"], result: 17.56, source: SIMPLE_SPAN },
    run: ({ h, cover, stirrup, bar, code }) => {
      const d = effectiveDepth(h, cover, stirrup, bar.diameter);
      if (d > h / 2) return d;
      throw new Refusal(
        `cover: ${size(cover, code)} puts the bars past the middle of a depth h of ${size(h, code)}; reduce it or increase h.`,
      );
    },
  }),
  declareFunction({
    name: "RCBEAM.BARS",
    help: "Fewest bars of one size, two at least, that give an area in one layer and meet the limits on spacing.",
    clause: `${CLAUSE.clearSpacing}, ${CLAUSE.crackControl}`,
    parameters: [P.As, P.b, P.cover, P.stirrup, P.bar, P.fy, P.code, aggregate],
    result: "scalar",
    example: { args: [2.872, 12, 1.5, "#3", "#9", 60_000], result: "3-#9", source: SIMPLE_SPAN },
    run: ({ As, b, cover, stirrup, bar, fy, aggregate, code }) => {
      const cage = { b, cover, ds: stirrup };
      const { spacing } = standardOf(code);
      const forCracks = spacing.fewestInLayer(bar.diameter, cage, spacing.forCrackControl(fy, cover + stirrup));
      const most = spacing.mostInLayer(bar.diameter, cage, aggregate);
      if (most < 2)
        throw new Refusal(
          `b: ${size(b, code)} cannot hold two ${bar.name} bars in one layer; widen it or use smaller bars.`,
        );
      if (forCracks > most) {
        throw new Refusal(
          `cover: with ${size(cover, code)}, no layer of ${bar.name} bars meets both limits on spacing; reduce the cover or fy.`,
        );
      }
      const count = Math.max(forCracks, roundUp(As / bar.area, 1));
      if (count <= most) return describeBars([{ count, bar }]);
      throw new Refusal(
        `As: ${withUnit(As, "area", code)} needs ${count}-${bar.name} and one layer holds ${most}; use larger bars, a wider b or two layers.`,
      );
    },
  }),
  declareFunction({
    name: "RCBEAM.BAR_SPACING",
    help: "Centre spacing of bars in one layer, the largest sitting in the stirrup's bends.",
    clause: "",
    parameters: [bars, P.b, P.cover, P.stirrup, P.code],
    result: "scalar",
    quantity: "dimension",
    example: { args: ["3-#9", 12, 1.5, "#3"], result: 3.507, source: `${SIMPLE_SPAN}, program output` },
    run: ({ bars, b, cover, stirrup, code }) => {
      const count = countOf(bars);
      if (count < 2) throw new Refusal("bars: a spacing needs two bars at least; give their count and size.");
      const spacing = standardOf(code).spacing.centres(count, largestOf(bars).diameter, { b, cover, ds: stirrup });
      if (spacing > 0) return spacing;
      throw new Refusal(`b: ${size(b, code)} leaves no room for bars inside the cover and the stirrup; widen it.`);
    },
  }),
  declareFunction({
    name: "RCBEAM.BAR_S_MIN",
    help: "Least centre spacing of bars in a layer.",
    clause: CLAUSE.clearSpacing,
    parameters: [P.bar, P.code, aggregate],
    result: "scalar",
    quantity: "dimension",
    example: { args: ["#9"], result: 2.26, source: SIMPLE_SPAN },
    run: ({ bar, aggregate, code }) => standardOf(code).spacing.minCentres(bar.diameter, aggregate),
  }),
  declareFunction({
    name: "RCBEAM.BAR_S_MAX",
    help: "Largest centre spacing of tension bars, for crack control.",
    clause: CLAUSE.crackControl,
    parameters: [P.fy, cc, P.code, fs],
    result: "scalar",
    quantity: "dimension",
    example: { args: [60_000, 1.875], result: 10.31, source: SIMPLE_SPAN },
    run: ({ fy, cc, fs, code }) => {
      if (!within(fs, fy))
        throw new Refusal(`fs: ${withUnit(fs, "stress", code)} is more than fy; give the stress at service load.`);
      const rules = standardOf(code).spacing;
      const spacing = fs > 0 ? rules.forSteelStress(fs, cc) : rules.forCrackControl(fy, cc);
      if (spacing > 0) return spacing;
      throw new Refusal(
        `cc: with ${size(cc, code)} of cover no spacing controls cracking; reduce the cover or the steel stress.`,
      );
    },
  }),
];
