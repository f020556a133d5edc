/** The concrete's share of the shear, and whether the section is large enough. */
import type { Code } from "../../engine/standards/code";
import { PHI_SHEAR } from "../../engine/standards/aci318/shear";
import { minWallInsideStirrup } from "../../engine/standards/aci318/torsion";
import { atMost, firstOf, passIf, type Content } from "../layout";
import { CONCRETE, dimension, NO_TORSION, SOLID, TWISTED, type Chapter } from "./terms";

export const WEB = "{bw},{d},{fc}";
/** The tension steel that is sure to be there: what flexure needs, and two bars at least. */
export const SURE_STEEL = "MAX(N({As}),2*{Ab})";
export const NOT_NEEDED = "None needed";

/** 318-14 has an equation for each sign of Nu. */
function bySign(compression: Content, tension: Content, none: Content): Content {
  if (compression === none) return none;
  return firstOf(
    [
      ["N({Nu})>0", compression],
      ["N({Nu})<0", tension],
    ],
    none,
  );
}

function concreteEquation({ edition, shear }: Code): Content {
  const stress = `${shear.concreteRoot} λ√f'c`;
  if (edition === 2019) return `(${stress} + Nu/(6 Ag)) bw d, within the code's caps`;
  const axial = (divisor: number): string => `${stress} bw d (1 + Nu/(${divisor} Ag))`;
  return bySign(axial(shear.compression), `${axial(shear.tension)} ≥ 0`, `${stress} bw d`);
}

function withoutStirrups(code: Code): string {
  const { thresholdRoot, shallow } = code.shear;
  const limit = `h ≤ ${dimension(shallow, code)}`;
  if (code.edition === 2014) return `φVc/2; φVc if ${limit}`;
  return `φVc without stirrups, and φ ${thresholdRoot === 1 ? "" : `${thresholdRoot} `}λ√f'c bw d unless ${limit}`;
}

export const SHEAR: Chapter = {
  title: "Shear, and the size of the section",
  steps: [
    {
      key: "Vc",
      description: "Shear strength of the concrete",
      symbol: "Vc",
      unit: "force",
      value: `RCBEAM.PHI_VC(${WEB},${CONCRETE})/${PHI_SHEAR}`,
      equation: concreteEquation,
      clause: ({ clause }) =>
        bySign(clause.concreteShearCompression, clause.concreteShearTension, clause.concreteShear),
    },
    {
      key: "Vbare",
      description: "Most shear without stirrups",
      unit: "force",
      value: `RCBEAM.VU_NO_STIRRUPS(${SURE_STEEL},{bw},{h},{d},{fc},${CONCRETE})`,
      equation: withoutStirrups,
      clause: "stirrupsRequired",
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
      equation: ({ shear }) => `φ (Vc + ${shear.maxSteelRoot}√f'c bw d) ≥ |Vu|`,
      clause: "shearLimit",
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
        [["N({wall})>0", "Vu/(bw d) + Tu/(1.7 Aoh min(t, Aoh/ph))"]],
        "√[(Vu/(bw d))² + (Tu ph/(1.7 Aoh²))²]",
      ),
      clause: "torsionLimit",
      unless: [NO_TORSION],
    },
    {
      key: "stressMax",
      description: "Its limit: is the section large enough?",
      unit: "stress",
      value: `TORSION.STRESS_MAX({fc},${CONCRETE})`,
      equation: ({ shear }) => `φ (Vc/(bw d) + ${shear.maxSteelRoot}√f'c) ≥ the stress`,
      clause: "torsionLimit",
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
      equation: "t − cover − ds/2 ≥ 0.5 Aoh/ph",
      clause: () => "9.7.6.3.4",
      unless: [SOLID, NO_TORSION],
      verdict: passIf(atMost(`${minWallInsideStirrup({ Aoh: 1, ph: 1 })}*{Aoh}/{ph}`, "{inside}")),
      topic: "stirrups",
      advice: { NG: "The stirrup is too near the void: make the wall thicker." },
    },
  ],
};
