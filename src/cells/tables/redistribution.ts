/** The tables of moment redistribution. */
import type { BeamDesign, RedistributionResult } from "../../engine/report/result";
import { unlessInfinite } from "./rows";
import { defineTable, type ColumnOf } from "./table";

const PLACE: readonly ColumnOf<Pick<RedistributionResult, "support" | "side">>[] = [
  ["Support", "whole", ({ support }) => support + 1],
  ["Side", "text", ({ side }) => side],
];

export const REDISTRIBUTION = defineTable(
  ({ redistribution }: BeamDesign) => redistribution,
  [
    ...PLACE,
    ["Mu", "moment", ({ Mu }) => Mu],
    ["eps t", "strain", ({ epsT }) => unlessInfinite(epsT)],
    ["Allowed", "percent", ({ allowed }) => allowed],
    ["Limit", "percent", ({ limit }) => limit],
    ["Applied", "percent", ({ applied }) => applied],
    ["Iterations", "whole", ({ steps }) => steps.length],
    ["As before", "area", ({ AsBefore }) => AsBefore],
    ["As after", "area", ({ AsAfter }) => AsAfter],
  ],
  (spans) => 2 * spans,
);

export const REDIST_STEPS = defineTable(
  ({ redistribution }: BeamDesign) =>
    redistribution.flatMap(({ support, side, steps }) => steps.map((step, round) => ({ support, side, round, step }))),
  [
    ...PLACE,
    ["Iteration", "whole", ({ round }) => round + 1],
    ["Mu", "moment", ({ step }) => step.Mu],
    ["Rn/f'c", "strain", ({ step }) => step.resistance],
    ["eps t", "strain", ({ step }) => unlessInfinite(step.epsT)],
    ["Allowed", "percent", ({ step }) => step.allowed],
  ],
);
