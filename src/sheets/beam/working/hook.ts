/** The beam's hook that comes nearest to not fitting its support. */
import type { Code } from "../../../engine/standards/code";
import { byCode, constant, expressionOf, formula, type Step } from "../../layout";
import { FORMATS } from "../grid";
import { detail } from "./lookup";
import { named, step, unless } from "./part";

const own = (item: string): string => detail(`Hook ${item}`);

/** A factor of Table 25.4.3.2: its values with the condition met and not, in each edition. */
function factor(item: string, in2014: [number, number], in2019: [number, number]): string {
  const value = (i: number): string => constant(({ edition }) => (edition === 2014 ? in2014 : in2019)[i]);
  return `IF(${own(item)}="Yes",${value(0)},${value(1)})`;
}

function concreteFactor({ edition, hook }: Code): ReturnType<typeof formula> {
  return formula(edition === 2014 ? "1" : `IF({fc}<${hook.fullStrength19},{fc}/${hook.strength19}+0.6,1)`);
}

function hookEquation({ edition, hook }: Code): string {
  const length =
    edition === 2014 ? `${hook.factor} fy ψe ψc ψr db/(λ √f'c)` : `fy ψe ψr ψo ψc db^1.5/(${hook.divisor19} λ √f'c)`;
  return `${length} ≥ 8 db, ${hook.min}`;
}

const coverSymbol = byCode(({ edition }) => (edition === 2014 ? "ψc" : "ψo"));

export const HOOK_STEPS: Step[] = unless(`${own("face")}=""`, "No bar is hooked in a support", [
  named("The beam's hook with the least room", `${own("face")}&", support "&${own("support")}`, {}),
  step("Diameter of the hooked bar", "db", own("db"), { unit: "dimension" }),
  step("Hook coating factor", "ψe", own("coating factor"), { equation: "1 if uncoated", clause: "hookFactors" }),
  step("Hook cover factor", coverSymbol, factor("covered", [0.7, 1], [1, 1.25]), {
    equation: ({ edition }) =>
      edition === 2014 ? "0.7 with enough cover, else 1" : "1 with enough side cover, else 1.25",
    clause: "hookFactors",
  }),
  step("Hook confinement factor", "ψr", factor("confined", [0.8, 1], [1, 1.6]), {
    equation: ({ edition }) => (edition === 2014 ? "No ties are counted" : "1 in one layer at s ≥ 6 db, else 1.6"),
    clause: "hookFactors",
  }),
  step(
    "Hook concrete factor",
    byCode(({ edition }) => (edition === 2014 ? "" : "ψc")),
    expressionOf(byCode(concreteFactor)),
    {
      format: FORMATS.three,
      equation: ({ hook }) => `f'c/${hook.strength19} + 0.6 below ${hook.fullStrength19}, else 1`,
      clause: "hookFactors",
      unless: [[`${constant(({ edition }) => edition)}=2014`, "This edition has none"]],
    },
  ),
  step("Hook development length", "ldh", own("ldh"), { unit: "dimension", equation: hookEquation, clause: "hook" }),
  ...unless(`${own("room")}=""`, "c1 is not given: the support must hold ldh", [
    step("The same inside confining ties", "ldh", own("ldh tied"), {
      unit: "dimension",
      equation: ({ edition, system }) =>
        `With ψr = ${edition === 2014 ? 0.8 : 1}, up to ${system === "US" ? "#11" : "#36"}`,
      clause: "hook",
      unless: [[`${own("ldh tied")}=""`, "The hook fits without them"]],
    }),
    step("Room in the support", "", own("room"), {
      unit: "dimension",
      equation: ({ hook }) => `c1 − ${hook.tailCover} ≥ ldh; a deeper span beyond adds to it`,
      clause: "hook",
      verdict: own("verdict"),
    }),
  ]),
]);
