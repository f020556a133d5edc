import { MEASURES } from "../../cells/measures";
import { vocabulary } from "../../cells/text";
import { standardOf } from "../../engine/standards";
import type { Continuity } from "../../engine/standards/standard";
import { declareFunction, type Declaration } from "../declaration";
import { choice, optional, quantity } from "../parameter";
import * as P from "./parameters";
import { CLAUSE, SIMPLE_SPAN } from "./sources";

const support = choice(
  "support",
  "Which ends are continuous.",
  vocabulary<Continuity>({
    simple: ["simply supported"],
    "one end": ["one end continuous"],
    "both ends": ["both ends continuous"],
    cantilever: [],
  }),
);
const fy = optional(P.fy, "60,000 psi or 420 MPa", (code) => code.grade60);
const hf = quantity("hf", "Slab thickness.", MEASURES.thickness);
const ln = quantity("ln", "Clear span.", MEASURES.span);
const sw = quantity("sw", "Clear distance to the next web.", MEASURES.span);
const shape = choice("shape", "A slab on both sides or on one.", vocabulary({ T: ["Tee"], L: ["Ell"] }));

export const MATERIAL_FUNCTIONS: readonly Declaration[] = [
  declareFunction({
    name: "RCBEAM.EC",
    help: "Modulus of elasticity of concrete, from its strength and density.",
    clause: CLAUSE.modulus,
    parameters: [P.fc, P.code, P.wc],
    result: "scalar",
    quantity: "stress",
    example: { args: [4350], result: 3_998_480, source: SIMPLE_SPAN },
    run: ({ fc, wc, code }) => standardOf(code).materials.modulus(fc, wc),
  }),
  declareFunction({
    name: "RCBEAM.FR",
    help: "Modulus of rupture.",
    clause: CLAUSE.rupture,
    parameters: [P.fc, P.code, P.lambda],
    result: "scalar",
    quantity: "stress",
    example: { args: [4350], result: 494.66, source: SIMPLE_SPAN },
    run: ({ fc, lambda, code }) => standardOf(code).materials.rupture(fc, lambda),
  }),
  declareFunction({
    name: "RCBEAM.BETA1",
    help: "β1, the depth of the stress block over that of the neutral axis.",
    clause: CLAUSE.beta1,
    parameters: [P.fc, P.code],
    result: "scalar",
    example: { args: [4350], result: 0.83, source: SIMPLE_SPAN },
    run: ({ fc, code }) => standardOf(code).materials.beta1(fc),
  }),
  declareFunction({
    name: "RCBEAM.H_MIN",
    help: "Least overall depth for which the code asks for no deflection check.",
    clause: CLAUSE.minDepth,
    parameters: [P.span, support, P.code, fy, P.wc],
    result: "scalar",
    quantity: "dimension",
    example: { args: [25, "simple"], result: 18.75, source: SIMPLE_SPAN },
    run: ({ span, support, fy, wc, code }) => standardOf(code).service.minDepth(span, support, { fy, wc }),
  }),
  declareFunction({
    name: "RCBEAM.BF_EFF",
    help: "Effective flange width of a T or L beam.",
    clause: CLAUSE.flangeWidth,
    parameters: [P.b, hf, ln, sw, shape, P.code],
    result: "scalar",
    quantity: "dimension",
    example: { args: [12, 4, 24, 9, "T"], result: 76, source: "12 + 2 × 8 × 4" },
    run: (given) => standardOf(given.code).proportions.flangeWidth(given, given.shape),
  }),
];
