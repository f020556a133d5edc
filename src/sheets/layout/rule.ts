/** A step's equation and clause, in the rule's own words. */
import type { Code } from "../../engine/standards/code";
import { explanationsOf } from "../../engine/standards/explain";
import type { Explanations, Rule } from "../../engine/standards/explanation";
import { constant } from "./formula";

type Wording = Readonly<Record<"equation" | "clause", (code: Code) => string>>;

/** As the beam sheet writes it. */
export function explained(rule: Rule): Wording {
  return {
    equation: (code) => explanationsOf(code)[rule].equation,
    clause: (code) => explanationsOf(code)[rule].clause,
  };
}

/** As the section sheet writes it. */
export function asInTextbook(rule: Rule): Wording {
  const { equation, clause } = explained(rule);
  return { equation: (code) => explanationsOf(code)[rule].textbook ?? equation(code), clause };
}

/** An expression for one of the numbers in a rule. */
export function numberIn(pick: (rules: Explanations) => number): string {
  return constant((code) => pick(explanationsOf(code)));
}
