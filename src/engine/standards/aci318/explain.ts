/** Gathers the explanations, each of which stands in the file of its equation. */
import type { Code } from "../code";
import type { Explanations } from "../explanation";
import { explainAnchorage } from "./development";
import { explain2014 } from "./editions/2014";
import { explain2019 } from "./editions/2019";
import type { EditionExplanations } from "./editions/edition";
import { explainSteel } from "./flexural-steel";
import { explainFlexure } from "./flexure";
import { explainMaterials } from "./materials";
import { explainRedistribution } from "./redistribution";
import { explainShear } from "./shear";
import { explainSizing } from "./sizing";
import { explainSpacing } from "./spacing";
import { explainStiffness } from "./stiffness";
import { explainTorsion } from "./torsion";

const EDITIONS: Readonly<Record<Code["edition"], (code: Code) => EditionExplanations>> = {
  2014: explain2014,
  2019: explain2019,
};

export function explainAci318(code: Code): Explanations {
  const edition = EDITIONS[code.edition](code);
  return {
    ...explainMaterials(code),
    ...explainSizing(code),
    ...explainFlexure(code, edition.terms),
    ...explainSteel(code, edition.terms),
    ...explainRedistribution(code),
    ...explainShear(code, edition.terms),
    ...explainTorsion(code),
    ...explainSpacing(code),
    ...explainAnchorage(code, edition.terms),
    ...explainStiffness(code),
    ...edition.rules,
  };
}
