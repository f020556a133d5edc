import { MEASURES } from "../../cells/measures";
import { readRatio } from "../../cells/number";
import { readFlag, vocabulary } from "../../cells/text";
import { standardOf } from "../../engine/standards";
import { Refusal } from "../../engine/refusal";
import { DEFAULT_CODE } from "../../engine/standards/code";
import type { StraightBar } from "../../engine/standards/standard";
import { declareFunction, type Declaration, type Values } from "../declaration";
import { choice, factor, optional, parameter, quantity } from "../parameter";
import { size } from "./inputs";
import * as P from "./parameters";
import { CLAUSE, mcCormac } from "./sources";

const STRAIGHT = [
  P.bar,
  P.fc,
  P.fy,
  quantity("cb", "The lesser of the cover to the bar's centre and half the centre spacing.", MEASURES.barDepth),
  P.code,
  optional(factor("psi_t", "1.3 with more than 12 in or 300 mm of fresh concrete below the bar.", [1, 1.3]), "1", 1),
  optional(factor("psi_e", "1.2 or 1.5 for an epoxy-coated bar.", [1, 1.5]), "1", 1),
  P.lambda,
  optional(quantity("Ktr", "Transverse reinforcement index, 40 Atr/(s n).", MEASURES.confinement), "0", 0),
] as const;
const excess = optional(
  parameter("excess", "As required over As provided, up to 1.", (cell) => readRatio(cell, [0, 1]), [0, 1]),
  "1",
  1,
);
const lapClass = optional(
  choice("class", "Class of the splice.", vocabulary({ A: ["Class A"], B: ["Class B"] })),
  "B",
  "B",
);
const { epoxyHookFactor } = standardOf(DEFAULT_CODE).anchorage;
const hookEpoxy = optional(factor("psi_e", "1.2 for an epoxy-coated bar.", [1, epoxyHookFactor]), "1", 1);
const covered = optional(parameter("covered", "TRUE to claim the factor for side cover.", readFlag), "FALSE", false);
const confined = optional(
  parameter("confined", "TRUE to claim the factor for ties round the hook.", readFlag),
  "FALSE",
  false,
);

function straightBar({ bar, fc, fy, cb, psi_t, psi_e, lambda, Ktr, code }: Values<typeof STRAIGHT>): StraightBar {
  if (cb < bar.diameter / 2) {
    throw new Refusal(
      `cb: ${size(cb, code)} is less than the radius of a ${bar.name} bar; measure it to the bar's centre.`,
    );
  }
  return { db: bar.diameter, fc, fy, cb, psiT: psi_t, psiE: psi_e, lambda, Ktr };
}

export const DEVELOPMENT_FUNCTIONS: readonly Declaration[] = [
  declareFunction({
    name: "RCBEAM.LD",
    help: "Development length of a straight bar in tension. Any lambda below 1 counts as 0.75.",
    clause: CLAUSE.development,
    parameters: [...STRAIGHT, excess],
    result: "scalar",
    quantity: "dimension",
    example: {
      args: ["#8", 3500, 60_000, 2, "318-14", 1.3, 1, 0.75, 0.275],
      result: 58,
      tolerance: 0.005,
      source: mcCormac("7.4"),
    },
    run: (given) => standardOf(given.code).anchorage.reducedLength(straightBar(given), given.excess),
  }),
  declareFunction({
    name: "RCBEAM.LAP",
    help: "Length of a tension lap splice.",
    clause: CLAUSE.lap,
    parameters: [...STRAIGHT, lapClass],
    result: "scalar",
    quantity: "dimension",
    example: { args: ["#8", 4000, 60_000, 2.5], result: 36.999, source: "1.3 × (3/40) × 60,000 / (√4000 × 2.5)" },
    run: (given) => {
      const { bar, code } = given;
      const { anchorage } = standardOf(code);
      if (anchorage.canLap(bar.diameter)) return anchorage.lapOfClass(straightBar(given), given.class);
      throw new Refusal(
        `bar: ${bar.name} is too large to lap (${code.clause.largestLapped}); use smaller bars or a mechanical splice.`,
      );
    },
  }),
  declareFunction({
    name: "RCBEAM.LDH",
    help: "Development length of a standard hook in tension.",
    clause: CLAUSE.hook,
    parameters: [P.bar, P.fc, P.fy, P.code, hookEpoxy, P.lambda, covered, confined],
    result: "scalar",
    quantity: "dimension",
    example: { args: ["#9", 4000, 60_000], result: 21.402, source: "60,000 × 1.128 / (50 × √4000)" },
    run: (given) =>
      standardOf(given.code).anchorage.hookLength({ ...given, db: given.bar.diameter, psiE: given.psi_e }),
  }),
];
