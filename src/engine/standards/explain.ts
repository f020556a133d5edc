/** Kept apart from `standardOf`, so that a bundle which only calculates carries none of the text. */
import { explainAci318 } from "./aci318/explain";
import type { Code, CodeName } from "./code";
import type { Explanations } from "./explanation";

const known = new Map<CodeName, Explanations>();

export function explanationsOf(code: Code): Explanations {
  const explanations = known.get(code.name) ?? explainAci318(code);
  known.set(code.name, explanations);
  return explanations;
}
