/** What a worksheet needs beyond the design equations: its inputs as the functions read them, and two limits. */
import { readBar, readStirrupBar } from "../cells/bars";
import type { Cell, Shown } from "../cells/cell";
import { readCode } from "../cells/code";
import { MEASURES } from "../cells/measures";
import { naming } from "../cells/place";
import { vocabulary } from "../cells/text";
import { toCellUnits } from "../cells/units";
import { standardOf } from "../engine/standards";
import type { Code } from "../engine/standards/code";
import { Refusal } from "../engine/refusal";
import { declareFunction, rawParameter, type CellParameter, type Declaration } from "./declaration";
import { choice, quantity } from "./parameter";
import { refuseMisplacedSteel, webOf } from "./sections/inputs";
import * as P from "./sections/parameters";
import { CLAUSE, SIMPLE_SPAN } from "./sections/sources";
import { wall } from "./sections/torsion-inputs";

type Reader = (cell: Cell, code: Code) => Shown;

function inCellUnits({ name, read, quantity }: CellParameter<string, number>): [string, Reader] {
  return [name, (cell, code) => (quantity ? toCellUnits(read(cell, code), quantity, code.system) : read(cell, code))];
}

const Mu = quantity("Mu", "Factored moment.", MEASURES.moment);
const aggregate = quantity("aggregate", "Largest aggregate size.", MEASURES.aggregate);
const NUMBERS = [
  Mu,
  P.Vu,
  P.Tu,
  P.Nu,
  P.fc,
  P.lambda,
  aggregate,
  P.fy,
  P.fyt,
  P.b,
  P.h,
  P.d,
  P.cover,
  P.bf,
  P.hf,
  wall,
];

const READERS: Readonly<Record<string, Reader>> = {
  ...Object.fromEntries(NUMBERS.map(inCellUnits)),
  bar: (cell, code) => readBar(cell, code).name,
  stirrup: (cell, code) => readStirrupBar(cell, code).name,
  code: (cell) => readCode(cell).name,
};

const ENTRY = [
  rawParameter("value", "What was typed."),
  choice(
    "name",
    "The argument to read it as.",
    vocabulary(Object.fromEntries(Object.keys(READERS).map((name) => [name, []]))),
  ),
  P.code,
] as const;

const WEB_OPTIONS = [P.code, P.lambda, P.Nu, P.Ag] as const;

export const LOOKUP_FUNCTIONS: readonly Declaration[] = [
  declareFunction({
    name: "RCBEAM.CODE",
    isHelper: true,
    help: "The proper name of a code, however it is spelled: 318-14, 318-19, 318M-14 or 318M-19.",
    clause: "",
    parameters: [P.code],
    result: "scalar",
    example: { args: ["ACI 318-19 SI"], result: "318M-19", source: "ACI 318M-19 is the SI edition of ACI 318-19" },
    run: ({ code }) => code.name,
  }),
  declareFunction({
    name: "RCBEAM.READ",
    isHelper: true,
    help: "An entry as the functions read it: a plain number in the code's units, or a bar's proper name.",
    clause: "",
    parameters: ENTRY,
    result: "scalar",
    example: { args: ["4 ksi", "fc"], result: 4000, source: "1 ksi is 1000 psi" },
    run: ({ value, name, code }) => naming(name, () => READERS[name](value, code)),
  }),
  declareFunction({
    name: "RCBEAM.PROBLEM",
    isHelper: true,
    help: "Why an entry would be refused, as text that a cell can show; empty if it would be taken.",
    clause: "",
    parameters: ENTRY,
    result: "scalar",
    example: {
      args: [25, "bar", "318M-14"],
      result: "25 could be #25 or Ø25; write which.",
      source: "ASTM A615M has a #25 bar",
    },
    run: ({ value, name, code }) => {
      try {
        READERS[name](value, code);
        return "";
      } catch (error) {
        if (error instanceof Refusal) return error.message;
        throw error;
      }
    },
  }),
  declareFunction({
    name: "RCBEAM.VU_NO_STIRRUPS",
    help: "The largest Vu for which a beam needs no stirrups. Only 318-19 counts the tension steel.",
    clause: CLAUSE.stirrupsRequired,
    parameters: [P.As, P.b, P.h, P.d, P.fc, ...WEB_OPTIONS],
    result: "scalar",
    quantity: "force",
    example: { args: [3, 12, 20, 17.561, 4350], result: 10.42, source: `${SIMPLE_SPAN}: half of φVc = 20.85 kip` },
    run: (given) => {
      if (given.d >= given.h) throw new Refusal("d: it must be less than the overall depth h; check their order.");
      refuseMisplacedSteel({ ...given, Asp: 0, dp: 0 });
      return standardOf(given.code).shear.withoutStirrups(webOf(given), given.h, given.As);
    },
  }),
  declareFunction({
    name: "RCBEAM.LEG_S_MAX",
    help: "Largest spacing of stirrup legs across the web, halved under high shear. 318-14 sets none, and gives b.",
    clause: CLAUSE.stirrupSpacing,
    parameters: [P.Vu, P.b, P.d, P.fc, ...WEB_OPTIONS],
    result: "scalar",
    quantity: "dimension",
    example: { args: [50, 36, 20, 4000, "318-19"], result: 20, source: "The lesser of d and 24 in" },
    run: (given) => {
      const limit = standardOf(given.code).shear.maxLegSpacing(given.Vu, webOf(given));
      return limit === Infinity ? given.b : limit;
    },
  }),
];
