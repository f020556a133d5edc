import { MEASURES } from "../../cells/measures";
import { readRatio } from "../../cells/number";
import { withUnit } from "../../cells/quantity";
import { standardOf } from "../../engine/standards";
import { Refusal } from "../../engine/refusal";
import type { FlexuralStrength } from "../../engine/standards/standard";
import { declareFunction, type Declaration, type Values } from "../declaration";
import { parameter, quantity } from "../parameter";
import { hasRoomFor, momentOn, refuseDeepCompressionSteel, refuseMisplacedSteel, sectionOf, size } from "./inputs";
import * as P from "./parameters";
import { CLAUSE, DOUBLY_REINFORCED, mcCormac, SIMPLE_SPAN, THREE_SPANS } from "./sources";

const Mu = quantity(
  "Mu",
  "Factored moment; with a flange it must be sagging, else its sign is ignored.",
  MEASURES.moment,
);
const epsT = parameter("eps_t", "Net tensile strain, such as 0.005.", (cell) => readRatio(cell, [-0.003, 1000]));
const SECTION = [P.b, P.d, P.fc, P.fy, P.code, P.bf, P.hf, P.dt] as const;
const DEMAND = [Mu, ...SECTION] as const;
const STEEL = [P.As, ...SECTION, P.Asp, P.optionalDp] as const;

function requiredSteel(given: Values<typeof DEMAND>): number {
  const { Mu, code } = given;
  const section = sectionOf(given);
  const { flexure } = standardOf(code);
  const steel = flexure.singlySteel(momentOn(section, Mu), section);
  if (steel) return steel.As;
  const [demand, most] = [Math.abs(Mu), flexure.maxSinglyMoment(section)].map((M) => withUnit(M, "moment", code));
  throw new Refusal(
    `Mu: ${demand} is more than the largest tension-controlled φMn, ${most}; enlarge the section or use RCBEAM.AS_DOUBLY.`,
  );
}

function strengthOf(given: Values<typeof STEEL>): FlexuralStrength {
  const { As, d, Asp, dp, code } = given;
  refuseMisplacedSteel(given);
  const tension = [{ area: As, depth: d }];
  const compression = Asp > 0 ? [{ area: Asp, depth: dp }] : [];
  return standardOf(code).flexure.strength(sectionOf(given), { tension, compression, reserved: 0 });
}

export const FLEXURE_FUNCTIONS: readonly Declaration[] = [
  declareFunction({
    name: "RCBEAM.AS_REQ",
    help: "Tension steel for strength alone, in a tension-controlled section. Minimum steel is not included: see RCBEAM.AS_DESIGN.",
    clause: CLAUSE.strength,
    parameters: DEMAND,
    result: "scalar",
    quantity: "area",
    example: { args: [201.88, 12, 17.561, 4350, 60_000], result: 2.872, source: SIMPLE_SPAN },
    run: requiredSteel,
  }),
  declareFunction({
    name: "RCBEAM.AS_DESIGN",
    help: "Tension steel to provide: that for strength, raised to the minimum or to 4/3 of the need, whichever is less.",
    clause: CLAUSE.minSteelWaiver,
    parameters: DEMAND,
    result: "scalar",
    quantity: "area",
    example: {
      args: [70, 12, 21.5, 4000, 60_000],
      result: 0.86,
      source: "The minimum governs: 200 × 12 × 21.5 / 60,000",
    },
    run: (given) => {
      const { flexure } = standardOf(given.code);
      return flexure.steelToProvide(requiredSteel(given), flexure.minSteel(given));
    },
  }),
  declareFunction({
    name: "RCBEAM.AS_MIN",
    help: "Minimum tension steel. Where a determinate beam's flange is in tension, give the lesser of bf and twice the web as b.",
    clause: CLAUSE.minSteel,
    parameters: [P.b, P.d, P.fc, P.fy, P.code],
    result: "scalar",
    quantity: "area",
    example: { args: [12, 17.561, 4350, 60_000], result: 0.702, source: SIMPLE_SPAN },
    run: (given) => standardOf(given.code).flexure.minSteel(given),
  }),
  declareFunction({
    name: "RCBEAM.AS_MAX",
    help: "Most tension steel that leaves the section tension-controlled.",
    clause: CLAUSE.phi,
    parameters: SECTION,
    result: "scalar",
    quantity: "area",
    example: { args: [12, 17.556, 4350, 60_000], result: 4.053, source: SIMPLE_SPAN },
    run: (given) => standardOf(given.code).flexure.maxSteel(sectionOf(given)),
  }),
  declareFunction({
    name: "RCBEAM.AS_DOUBLY",
    help: "One row of two cells: the tension steel and the compression steel for a tension-controlled section. Minimum steel is not included.",
    clause: CLAUSE.strength,
    parameters: [Mu, P.b, P.d, P.dp, P.fc, P.fy, P.code, P.bf, P.hf, P.dt],
    result: "matrix",
    quantity: "area",
    example: { args: [943.2, 14, 26, 3, 5000, 60_000], result: 9.42, at: [0, 0], source: DOUBLY_REINFORCED },
    run: (given) => {
      const { Mu, dp, code } = given;
      refuseDeepCompressionSteel(given);
      const section = sectionOf(given);
      const steel = standardOf(code).flexure.requiredSteel(momentOn(section, Mu), section, dp);
      if (!steel)
        throw new Refusal(
          `dp: steel at ${size(dp, code)} would not be in compression; deepen the section or reduce dp.`,
        );
      if (!hasRoomFor(steel.As + steel.Asp, section)) {
        throw new Refusal(
          `Mu: ${withUnit(Math.abs(Mu), "moment", code)} needs more steel than half of b × d; enlarge the section.`,
        );
      }
      return [[steel.As, steel.Asp]];
    },
  }),
  declareFunction({
    name: "RCBEAM.PHI_MN",
    help: "Design moment strength φMn of given steel, by strain compatibility. It does not check the least strain that a beam needs: see RCBEAM.EPS_T.",
    clause: CLAUSE.flexure,
    parameters: STEEL,
    result: "scalar",
    quantity: "moment",
    example: { args: [3, 12, 17.556, 4350, 60_000], result: 209.62, source: SIMPLE_SPAN },
    run: (given) => strengthOf(given).phiMn,
  }),
  declareFunction({
    name: "RCBEAM.MN",
    help: "Nominal moment strength Mn of given steel, by strain compatibility.",
    clause: CLAUSE.flexure,
    parameters: STEEL,
    result: "scalar",
    quantity: "moment",
    example: {
      args: [1530, 250, 500, 20, 420, "318M-14"],
      result: 273,
      tolerance: 0.003,
      source: "Wight, Reinforced Concrete: Mechanics and Design, Example 4-1M",
    },
    run: (given) => strengthOf(given).Mn,
  }),
  declareFunction({
    name: "RCBEAM.EPS_T",
    help: "Net tensile strain in the outermost tension bars at nominal strength.",
    clause: CLAUSE.strain,
    parameters: STEEL,
    result: "scalar",
    example: { args: [2.872, 12, 17.561, 4350, 60_000], result: 0.0083, source: SIMPLE_SPAN },
    run: (given) => {
      if (given.As === 0) throw new Refusal("As: with no tension steel there is no strain to give; give its area.");
      return strengthOf(given).epsT;
    },
  }),
  declareFunction({
    name: "RCBEAM.C_NA",
    help: "Depth of the neutral axis at nominal strength.",
    clause: CLAUSE.stressBlock,
    parameters: STEEL,
    result: "scalar",
    quantity: "dimension",
    example: {
      args: [10.12, 14, 30, 4000, 60_000, "318-14", 30, 4],
      result: 9.64,
      tolerance: 0.003,
      source: mcCormac("5.2"),
    },
    run: (given) => strengthOf(given).c,
  }),
  declareFunction({
    name: "RCBEAM.PHI",
    help: "Strength reduction factor φ for flexure.",
    clause: CLAUSE.phi,
    parameters: [epsT, P.fy, P.code],
    result: "scalar",
    example: { args: [0.004, 60_000], result: 0.8147, source: "0.65 + 0.25 × (0.004 − 0.002069) / (0.005 − 0.002069)" },
    run: ({ eps_t, fy, code }) => standardOf(code).flexure.reductionFactor(eps_t, fy),
  }),
  declareFunction({
    name: "RCBEAM.REDIST",
    help: "Moment redistribution allowed, in percent, iterated with the steel that the reduced moment needs.",
    clause: CLAUSE.redistribution,
    parameters: [Mu, P.b, P.d, P.fc, P.fy, P.code],
    result: "scalar",
    example: { args: [91.92, 12, 14, 4000, 60_000], result: 15.26, source: THREE_SPANS },
    run: (given) => {
      const section = sectionOf({ ...given, bf: 0, hf: 0, dt: 0 });
      const steps = standardOf(given.code).redistribution.iterate(Math.abs(given.Mu), section);
      return 100 * steps[steps.length - 1].allowed;
    },
  }),
];
