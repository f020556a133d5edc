/** The beam's hook that comes nearest to not fitting its support. */
import { CODES, type Code } from "../../../engine/standards/code";
import { explanationsOf } from "../../../engine/standards/explain";
import { byCode, explained, expressionOf, formula, IS_2019, numberIn, type Formula, type Step } from "../../layout";
import { FORMATS } from "../grid";
import { detail } from "./lookup";
import { named, step, unless } from "./part";

const own = (item: string): string => detail(`Hook ${item}`);

/** A factor whose condition the hook meets or not. */
function factor(item: string, rule: "hookCover" | "hookConfinement"): string {
  const [met, unmet] = [numberIn((rules) => rules[rule].numbers.met), numberIn((rules) => rules[rule].numbers.unmet)];
  return `IF(${own(item)}="Yes",${met},${unmet})`;
}

function concreteFactor(code: Code): Formula {
  const numbers = explanationsOf(code).hookConcrete?.numbers;
  return formula(numbers ? `IF({fc}<${numbers.below},{fc}/${numbers.divisor}+${numbers.base},1)` : "1");
}

/** One equation for each unit system. In an edition without the factor, the step says so in its place. */
function concreteEquation({ system }: Code): string {
  const editions = Object.values(CODES).filter((code) => code.system === system);
  return editions.map((code) => explanationsOf(code).hookConcrete).find(Boolean)?.equation ?? "";
}

const coverSymbol = byCode((code) => explanationsOf(code).hookCover.symbol);

export const HOOK_STEPS: Step[] = unless(`${own("face")}=""`, "No bar is hooked in a support", [
  named("The beam's hook with the least room", `${own("face")}&", support "&${own("support")}`, {}),
  step("Diameter of the hooked bar", "db", own("db"), { unit: "dimension" }),
  step("Hook coating factor", "ψe", own("coating factor"), { equation: "1 if uncoated", clause: "hookFactors" }),
  step("Hook cover factor", coverSymbol, factor("covered", "hookCover"), {
    ...explained("hookCover"),
  }),
  step("Hook confinement factor", "ψr", factor("confined", "hookConfinement"), {
    ...explained("hookConfinement"),
  }),
  step(
    "Hook concrete factor",
    byCode((code) => explanationsOf(code).hookConcrete?.symbol ?? ""),
    expressionOf(byCode(concreteFactor)),
    {
      format: FORMATS.three,
      equation: concreteEquation,
      clause: "hookFactors",
      unless: [[`IF(${IS_2019},2019,2014)=2014`, "This edition has none"]],
    },
  ),
  step("Hook development length", "ldh", own("ldh"), { unit: "dimension", ...explained("hookLength") }),
  ...unless(`${own("room")}=""`, "c1 is not given: the support must hold ldh", [
    step("The same inside confining ties", "ldh", own("ldh tied"), {
      unit: "dimension",
      ...explained("tiedHook"),
      unless: [[`${own("ldh tied")}=""`, "The hook fits as it is detailed"]],
    }),
    step("Room in the support", "", own("room"), {
      unit: "dimension",
      ...explained("hookRoom"),
      verdict: own("verdict"),
    }),
  ]),
]);
