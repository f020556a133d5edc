import { MEASURES } from "../../cells/measures";
import { MONTHS, readMonths, readRatio } from "../../cells/number";
import { naming } from "../../cells/place";
import { readQuantity } from "../../cells/quantity";
import { vocabulary } from "../../cells/text";
import { standardOf } from "../../engine/standards";
import { crackedSection, grossSection, type GrossSection } from "../../engine/mechanics/section";
import { elasticDeflection } from "../../engine/mechanics/deflection";
import { declareFunction, rawParameter, type Declaration, type Values } from "../declaration";
import { choice, factor, magnitude, optional, parameter, quantity } from "../parameter";
import { outlineOf, refuseMisplacedSteel, refuseThickFlange, type Given } from "./inputs";
import * as P from "./parameters";
import { CLAUSE, SIMPLE_SPAN } from "./sources";

const CRACKED = [
  P.As,
  P.b,
  P.d,
  factor("n", "Modular ratio Es/Ec.", [2, 60]),
  P.code,
  P.bf,
  P.hf,
  P.Asp,
  P.optionalDp,
] as const;
const EFFECTIVE = [
  magnitude("Ma", "Largest service moment; its sign is ignored.", MEASURES.moment),
  quantity("Mcr", "Cracking moment.", MEASURES.crackingMoment),
  quantity("Ig", "Gross moment of inertia.", MEASURES.inertia),
  quantity("Icr", "Cracked moment of inertia.", MEASURES.inertia),
  P.code,
] as const;
const ELASTIC = [
  rawParameter("load", "Service load: uniform (kip/ft or kN/m), or a point load at midspan or the tip (kip or kN)."),
  P.span,
  quantity("Ec", "Modulus of the concrete.", MEASURES.Ec),
  quantity("I", "Moment of inertia, usually Ie.", MEASURES.inertia),
  choice(
    "case",
    "Supports and load.",
    vocabulary({ "simple uniform": [], "simple point": [], "cantilever uniform": [], "cantilever point": [] }),
  ),
  P.code,
] as const;
const months = parameter("months", "Months under sustained load, 3 or more.", readMonths, MONTHS);
const RHO = [0, 0.08] as const;
const rhoPrime = optional(
  parameter("rho_p", "Ratio of compression steel, A's/(b d).", (cell) => readRatio(cell, RHO), RHO),
  "0",
  0,
);
const kind = choice(
  "kind",
  "In order L/180, L/360, L/240 and L/480:",
  vocabulary({ roof: [], floor: [], "long-term": [], partitions: [] }),
);

function grossOf(given: Given<"b" | "h" | "bf" | "hf">): GrossSection {
  refuseThickFlange(given);
  return grossSection(outlineOf(given), given.h);
}

function crackedOf(given: Values<typeof CRACKED>): ReturnType<typeof crackedSection> {
  refuseMisplacedSteel(given);
  return crackedSection({ ...given, ...outlineOf(given) });
}

export const DEFLECTION_FUNCTIONS: readonly Declaration[] = [
  declareFunction({
    name: "DEFL.N",
    help: "Modular ratio Es/Ec.",
    clause: CLAUSE.modulus,
    parameters: [P.fc, P.code, P.wc],
    result: "scalar",
    example: { args: [4350], result: 7.25, source: SIMPLE_SPAN },
    run: ({ fc, wc, code }) => {
      const { materials, service } = standardOf(code);
      return service.modularRatio(materials.modulus(fc, wc));
    },
  }),
  declareFunction({
    name: "DEFL.IG",
    help: "Moment of inertia of the gross concrete section, without the steel.",
    clause: CLAUSE.effectiveInertia,
    parameters: [P.b, P.h, P.code, P.bf, P.hf],
    result: "scalar",
    quantity: "inertia",
    example: { args: [12, 20], result: 8000, source: SIMPLE_SPAN },
    run: (given) => grossOf(given).Ig,
  }),
  declareFunction({
    name: "DEFL.MCR",
    help: "Cracking moment, with any flange in compression.",
    clause: CLAUSE.effectiveInertia,
    parameters: [P.b, P.h, P.fc, P.code, P.bf, P.hf, P.lambda],
    result: "scalar",
    quantity: "moment",
    example: { args: [12, 20, 4350], result: 32.98, source: SIMPLE_SPAN },
    run: (given) => standardOf(given.code).service.crackingMoment(grossOf(given), given),
  }),
  declareFunction({
    name: "DEFL.KD",
    help: "Depth of the neutral axis of the cracked elastic section.",
    clause: CLAUSE.effectiveInertia,
    parameters: CRACKED,
    result: "scalar",
    quantity: "dimension",
    example: { args: [3, 12, 17.561, 7.2527], result: 6.37, source: SIMPLE_SPAN },
    run: (given) => crackedOf(given).kd,
  }),
  declareFunction({
    name: "DEFL.ICR",
    help: "Moment of inertia of the cracked transformed section.",
    clause: CLAUSE.effectiveInertia,
    parameters: CRACKED,
    result: "scalar",
    quantity: "inertia",
    example: { args: [3, 12, 17.561, 7.2527], result: 3759, source: SIMPLE_SPAN },
    run: (given) => crackedOf(given).Icr,
  }),
  declareFunction({
    name: "DEFL.IE",
    help: "Effective moment of inertia: Branson's in 318-14, Bischoff's in 318-19.",
    clause: CLAUSE.effectiveInertia,
    parameters: EFFECTIVE,
    result: "scalar",
    quantity: "inertia",
    example: { args: [64.06, 32.98, 8000, 3759], result: 4337, source: SIMPLE_SPAN },
    run: (given) => standardOf(given.code).service.effectiveInertia(given),
  }),
  declareFunction({
    name: "DEFL.DELTA",
    help: "Largest immediate deflection of a simple span or a cantilever.",
    clause: CLAUSE.immediateDeflection,
    parameters: ELASTIC,
    result: "scalar",
    quantity: "dimension",
    example: { args: [0.82, 25, 3_998_480, 4337, "simple uniform"], result: 0.416, source: SIMPLE_SPAN },
    run: ({ load, span, Ec, I, case: kind, code }) => {
      const measure = kind.endsWith("point") ? MEASURES.force : MEASURES.lineLoad;
      const value = naming("load", () => readQuantity(load, measure, code));
      return elasticDeflection(kind, value, span, Ec * I);
    },
  }),
  declareFunction({
    name: "DEFL.LAMBDA",
    help: "Multiplier λΔ that gives creep and shrinkage deflection from the sustained deflection, interpolated between the code's durations.",
    clause: CLAUSE.longTerm,
    parameters: [months, P.code, rhoPrime],
    result: "scalar",
    example: { args: [12, "318-14", 0.005], result: 1.12, source: "1.4 / (1 + 50 × 0.005)" },
    run: ({ months, rho_p, code }) => standardOf(code).service.longTermMultiplier(months, rho_p),
  }),
  declareFunction({
    name: "DEFL.LIMIT",
    help: "Largest deflection allowed.",
    clause: CLAUSE.deflectionLimit,
    parameters: [P.span, kind, P.code],
    result: "scalar",
    quantity: "dimension",
    example: { args: [25, "floor"], result: 0.833, source: SIMPLE_SPAN },
    run: ({ span, kind, code }) => span / standardOf(code).service.deflectionLimits[kind],
  }),
];
