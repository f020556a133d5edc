/** The concrete's share of the shear, and whether the section is large enough. */
import type { Code } from "../../engine/standards/code";
import { asInTextbook, atMost, byCode, firstOf, numberIn, passIf, type Content } from "../layout";
import { CONCRETE, NO_TORSION, SOLID, TWISTED, type Chapter } from "./terms";

export const WEB = "{bw},{d},{fc}";
/** The tension steel that is sure to be there: what flexure needs, and two bars at least. */
export const SURE_STEEL = "MAX(N({As}),2*{Ab})";
export const NOT_NEEDED = "None needed";

/** φ for shear, for the steps that show nominal strengths. */
export const REDUCTION = numberIn(({ concreteShear }) => concreteShear.numbers.reduction);
const WALL_SHARE = numberIn(({ wallInsideStirrup }) => wallInsideStirrup.numbers.share);

/** The equation or the clause of Vc. An edition may have one for each sign of Nu. */
function bySign(part: "equation" | "clause", code: Code): Content {
  const compression = asInTextbook("concreteShearInCompression")[part](code);
  const tension = asInTextbook("concreteShearInTension")[part](code);
  const none = asInTextbook("concreteShear")[part](code);
  if (compression === none) return none;
  return firstOf(
    [
      ["N({Nu})>0", compression],
      ["N({Nu})<0", tension],
    ],
    none,
  );
}

export const SHEAR: Chapter = {
  title: "Shear, and the size of the section",
  steps: [
    {
      key: "Vc",
      description: "Shear strength of the concrete",
      symbol: "Vc",
      unit: "force",
      value: `RCBEAM.PHI_VC(${WEB},${CONCRETE})/${REDUCTION}`,
      equation: (code) => bySign("equation", code),
      clause: (code) => bySign("clause", code),
    },
    {
      key: "Vbare",
      description: "Most shear without stirrups",
      unit: "force",
      value: `RCBEAM.VU_NO_STIRRUPS(${SURE_STEEL},{bw},{h},{d},{fc},${CONCRETE})`,
      ...asInTextbook("withoutStirrups"),
    },
    {
      key: "needed",
      description: "Are stirrups needed?",
      value: `IF(AND(NOT(${TWISTED}),${atMost("ABS({Vu})", "{Vbare}")}),"${NOT_NEEDED}","Stirrups needed")`,
      equation: "|Vu| is above that, or torsion counts",
      clause: "stirrupsRequired",
    },
    {
      key: "phiVnMax",
      description: "Most shear with stirrups",
      symbol: "φVn,max",
      unit: "force",
      value: `RCBEAM.PHI_VN_MAX(${WEB},${CONCRETE})`,
      ...asInTextbook("maxShear"),
      verdict: passIf(atMost("ABS({Vu})", "{phiVnMax}")),
      topic: "stirrups",
      advice: { NG: "Too small for Vu, whatever the stirrups: increase the web's width, h or f'c." },
    },
    {
      key: "stress",
      description: "Stress from shear and torsion",
      unit: "stress",
      value: "TORSION.STRESS({Vu},{T},{bw},{d},{Aoh},{ph},{codeName},{wall})",
      equation: firstOf(
        [["N({wall})>0", byCode(asInTextbook("hollowStress").equation)]],
        byCode(asInTextbook("solidStress").equation),
      ),
      clause: "torsionLimit",
      unless: [NO_TORSION],
    },
    {
      key: "stressMax",
      description: "Its limit: is the section large enough?",
      unit: "stress",
      value: `TORSION.STRESS_MAX({fc},${CONCRETE})`,
      ...asInTextbook("maxCombinedStress"),
      unless: [NO_TORSION],
      verdict: passIf(atMost("{stress}", "{stressMax}")),
      topic: "stirrups",
      advice: { NG: "Too small for Vu with Tu, whatever the steel: increase b, h, f'c or a hollow section's wall." },
    },
    {
      key: "inside",
      description: "From the stirrup to the void",
      unit: "dimension",
      value: "{wall}-{cover}-{ds}/2",
      ...asInTextbook("wallInsideStirrup"),
      unless: [SOLID, NO_TORSION],
      verdict: passIf(atMost(`${WALL_SHARE}*{Aoh}/{ph}`, "{inside}")),
      topic: "stirrups",
      advice: { NG: "The stirrup is too near the void: make the wall thicker." },
    },
  ],
};
