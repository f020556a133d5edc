import { MEASURES } from "../../cells/measures";
import { isBlank, withUnit } from "../../cells/quantity";
import { standardOf } from "../../engine/standards";
import { within } from "../../engine/numbers";
import { Refusal } from "../../engine/refusal";
import { declareFunction, type CellParameter, type Declaration } from "../declaration";
import { optional, quantity } from "../parameter";
import { refuseMisplacedSteel, webOf } from "./inputs";
import * as P from "./parameters";
import { CLAUSE, SIMPLE_SPAN } from "./sources";

const OPTIONS = [P.code, P.lambda, P.Nu, P.Ag] as const;
const Av = quantity("Av", "Area of all the legs of one stirrup.", MEASURES.stirrupArea);
const spacing = quantity("s", "Stirrup spacing.", MEASURES.spacing);
/** May be empty where there are no stirrups. */
const s: CellParameter<"s", number> = {
  ...spacing,
  read: (cell, code) => (isBlank(cell) ? 0 : spacing.read(cell, code)),
};
const As = optional(P.As, "none; 318-19 needs it below minimum stirrups", 0);

export const SHEAR_FUNCTIONS: readonly Declaration[] = [
  declareFunction({
    name: "RCBEAM.PHI_VC",
    help: "Design shear strength of the concrete, φVc, with at least minimum stirrups.",
    clause: CLAUSE.concreteShear,
    parameters: [P.b, P.d, P.fc, ...OPTIONS],
    result: "scalar",
    quantity: "force",
    example: { args: [12, 17.561, 4350], result: 20.85, source: SIMPLE_SPAN },
    run: (given) => standardOf(given.code).shear.concreteStrength(webOf(given)),
  }),
  declareFunction({
    name: "RCBEAM.PHI_VC_NO_STIRRUPS",
    help: "φVc with less than minimum stirrups. 318-19 counts the tension steel and the size effect.",
    clause: CLAUSE.concreteShear,
    parameters: [P.As, P.b, P.d, P.fc, ...OPTIONS],
    result: "scalar",
    quantity: "force",
    example: {
      args: [3, 12, 36, 4000, "318-19"],
      result: 20.62,
      source: "0.75 × 8 × √(2/4.6) × ∛(3/432) × √4000 × 432 lb",
    },
    run: (given) => {
      refuseMisplacedSteel({ ...given, Asp: 0, dp: 0 });
      return standardOf(given.code).shear.plainStrength(webOf(given), given.As);
    },
  }),
  declareFunction({
    name: "RCBEAM.AV_S",
    help: "Stirrup area per unit length, all legs, for strength alone. Minimum stirrups are assumed, even where this gives 0: see RCBEAM.AV_S_MIN.",
    clause: CLAUSE.stirrupShear,
    parameters: [P.Vu, P.b, P.d, P.fc, P.fyt, ...OPTIONS],
    result: "scalar",
    quantity: "areaPerLength",
    example: { args: [28.52, 12, 17.561, 4350, 60_000], result: 0.0097, source: SIMPLE_SPAN },
    run: (given) => {
      const { Vu, fyt, code } = given;
      const web = webOf(given);
      const { shear } = standardOf(code);
      const ceiling = shear.maxStrength(web);
      if (within(Vu, ceiling)) return shear.stirrupsFor(Vu, web, fyt);
      const [demand, most] = [Vu, ceiling].map((V) => withUnit(V, "force", code));
      throw new Refusal(
        `Vu: ${demand} is more than any stirrups can give this section, ${most} (${code.clause.shearLimit}); increase b, d or f'c.`,
      );
    },
  }),
  declareFunction({
    name: "RCBEAM.AV_S_MIN",
    help: "Minimum stirrup area per unit length, all legs.",
    clause: CLAUSE.minStirrups,
    parameters: [P.b, P.fc, P.fyt, P.code],
    result: "scalar",
    quantity: "areaPerLength",
    example: { args: [12, 4000, 40_000], result: 0.015, source: "50 × 12 / 40,000" },
    run: (given) => standardOf(given.code).shear.minStirrups(given, given.fyt),
  }),
  declareFunction({
    name: "RCBEAM.STIRRUP_S_MAX",
    help: "Largest stirrup spacing along the beam, halved under high shear.",
    clause: CLAUSE.stirrupSpacing,
    parameters: [P.Vu, P.b, P.d, P.fc, ...OPTIONS],
    result: "scalar",
    quantity: "dimension",
    example: { args: [28.52, 12, 17.561, 4350], result: 8.78, source: SIMPLE_SPAN },
    run: (given) => standardOf(given.code).shear.maxSpacing(given.Vu, webOf(given)),
  }),
  declareFunction({
    name: "RCBEAM.PHI_VN",
    help: "Design shear strength φVn with given stirrups, up to the section's ceiling. It does not check their spacing: see RCBEAM.STIRRUP_S_MAX.",
    clause: CLAUSE.shearStrength,
    parameters: [Av, s, P.b, P.d, P.fc, P.fyt, ...OPTIONS, As],
    result: "scalar",
    quantity: "force",
    example: { args: [0.22, 8.3, 12, 17.561, 4350, 60_000], result: 41.79, source: SIMPLE_SPAN },
    run: (given) => {
      const { Av, s, fyt, As, code } = given;
      if (Av > 0 && s === 0) throw new Refusal("s: it is empty or 0; give the stirrups' spacing.");
      refuseMisplacedSteel({ ...given, Asp: 0, dp: 0 });
      const [web, AvS] = [webOf(given), Av && Av / s];
      const { shear } = standardOf(code);
      if (shear.countsTensionSteel && As === 0 && !within(shear.minStirrups(web, fyt), AvS)) {
        throw new Refusal(`As: below minimum stirrups, Vc in ACI ${code.name} depends on the tension steel; give As.`);
      }
      return shear.strength({ AvS, fyt, As }, web);
    },
  }),
  declareFunction({
    name: "RCBEAM.PHI_VN_MAX",
    help: "The largest φVn that any stirrups can give the section.",
    clause: CLAUSE.shearLimit,
    parameters: [P.b, P.d, P.fc, ...OPTIONS],
    result: "scalar",
    quantity: "force",
    example: { args: [12, 21.5, 4000], result: 122.38, source: "0.75 × (2 + 8) × √4000 × 12 × 21.5 lb" },
    run: (given) => standardOf(given.code).shear.maxStrength(webOf(given)),
  }),
];
