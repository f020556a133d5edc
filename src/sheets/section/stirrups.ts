/** The stirrups for shear and torsion together. */
import { standardOf } from "../../engine/standards";
import { asInTextbook, atMost, constant, expressionOf, IS_2019, passIf, unitOf } from "../layout";
import { NOT_NEEDED, REDUCTION, SURE_STEEL, WEB } from "./shear";
import { CONCRETE, dimension, HOLLOW, NO_TORSION, TOO_SMALL, TWISTED, type Chapter } from "./terms";

const BARE = `{needed}="${NOT_NEEDED}"`;
const DESIGNED = [TOO_SMALL, [BARE, "No stirrups are needed"]] as const;
const TOO_CLOSE = ['{s.verdict}="NG"', "The stirrups would be too close"] as const;
const PER_LENGTH = { unit: "areaPerLength", format: "0.0000" } as const;

const STEP = constant(({ practice }) => practice.step);
const roundedDown = (spacing: string): string => `ROUNDDOWN(ROUND(${spacing}/${STEP},9),0)*${STEP}`;
const LIMIT = "MIN({sShear},{sTorsion})"; // MIN passes over a cell that says n/a.
/** Closer than usual only where the limits themselves are. */
const CLOSEST = `MIN(${constant(({ practice }) => practice.closest)},${roundedDown(LIMIT)})`;

export const STIRRUPS: Chapter = {
  title: "Stirrups",
  steps: [
    {
      key: "AtS",
      description: "For torsion, one leg",
      symbol: "At/s",
      ...PER_LENGTH,
      value: "TORSION.AT_S({T},{Aoh},{fyt},{codeName})",
      ...asInTextbook("stirrupsForTorsion"),
      unless: [NO_TORSION],
    },
    {
      key: "Vs",
      description: "Shear for the stirrups",
      symbol: "Vs",
      unit: "force",
      value: `MAX(0,ABS({Vu})/${REDUCTION}-{Vc})`,
      equation: "|Vu|/φ − Vc ≥ 0",
      clause: "shearStrength",
      unless: DESIGNED,
    },
    {
      key: "AvS",
      description: "For shear, all legs",
      symbol: "Av/s",
      ...PER_LENGTH,
      value: `RCBEAM.AV_S({Vu},${WEB},{fyt},${CONCRETE})`,
      ...asInTextbook("stirrupsForShear"),
      unless: DESIGNED,
    },
    {
      key: "both",
      description: "For both",
      symbol: "(Av + 2At)/s",
      ...PER_LENGTH,
      value: "{AvS}+2*N({AtS})",
      equation: "Av/s + 2 At/s",
      clause: "shearWithTorsion",
      unless: DESIGNED,
    },
    {
      key: "least",
      description: "Minimum",
      ...PER_LENGTH,
      value: "RCBEAM.AV_S_MIN({bw},{fc},{fyt},{codeName})",
      equation: asInTextbook("minStirrups").equation,
      clause: ({ clause }) => ({
        formula: `IF(IFERROR(${TWISTED},FALSE),"${clause.minTorsionStirrups}","${clause.minStirrups}")`,
      }),
      unless: DESIGNED,
    },
    {
      key: "governs",
      description: "Is the need above the minimum?",
      value: `IF(${atMost("{least}", "{both}")},"Above it","Below it")`,
      unless: DESIGNED,
    },
    {
      key: "sStrength",
      description: "Spacing for that area",
      symbol: "s",
      unit: "dimension",
      value: "{Aleg}/MAX(N({AtS})+{AvS}/{legs},{least}/{legs})",
      equation: "Aleg/max(At/s + (Av/s)/n, minimum/n)",
      unless: DESIGNED,
    },
    {
      key: "sPerimeter",
      description: "Torsion: an eighth of the perimeter",
      symbol: "ph/8",
      unit: "dimension",
      value: "{ph}/8",
      clause: "torsionSpacing",
      unless: [NO_TORSION],
    },
    {
      key: "sCap",
      description: "Torsion: in any section",
      unit: "dimension",
      value: constant((code) => standardOf(code).torsion.widestStirrupSpacing),
      clause: "torsionSpacing",
      unless: [NO_TORSION],
    },
    {
      key: "sTorsion",
      description: "Largest spacing for torsion",
      symbol: "s,max",
      unit: "dimension",
      value: "TORSION.S_MAX({ph},{codeName})",
      equation: "The lesser of those two",
      clause: "torsionSpacing",
      unless: [NO_TORSION],
    },
    {
      key: "sShear",
      description: "Largest spacing for shear",
      symbol: "s,max",
      unit: "dimension",
      value: `RCBEAM.STIRRUP_S_MAX({Vu},${WEB},${CONCRETE})`,
      ...asInTextbook("stirrupSpacing"),
      unless: DESIGNED,
    },
    {
      key: "s",
      description: "Spacing to use",
      symbol: "s",
      unit: "dimension",
      format: "0.0",
      value: roundedDown(`MIN({sStrength},${LIMIT})`),
      equation: (code) => `The least, rounded down; ${dimension(code.practice.closest, code)} or more for placing`,
      unless: DESIGNED,
      verdict: passIf(atMost(`MAX(${CLOSEST},RCBEAM.BAR_S_MIN({stirrup},{codeName},{aggregate}))`, "{s}")),
      topic: "stirrups",
      advice: { NG: "The stirrups would be too close to place: use a larger stirrup, more legs or a larger section." },
    },
    {
      key: "across",
      description: "Spacing of legs across the web",
      unit: "dimension",
      value: `IF(${HOLLOW},{wall},{x1}/({legs}-1))`,
      ...asInTextbook("legSpacing"),
      unless: [[`NOT(${IS_2019})`, "This edition sets no limit"], ...DESIGNED],
      verdict: passIf(atMost("{across}", `RCBEAM.LEG_S_MAX({Vu},${WEB},${CONCRETE})`)),
      topic: "stirrups",
      advice: { NG: "The stirrup's legs are too far apart across the web: use more legs." },
    },
    {
      key: "phiVn",
      description: "Shear strength",
      symbol: "φVn",
      unit: "force",
      value:
        `IF(${BARE},RCBEAM.PHI_VC_NO_STIRRUPS(${SURE_STEEL},${WEB},${CONCRETE}),` +
        `RCBEAM.PHI_VN({legs}*{Aleg},{s},${WEB},{fyt},${CONCRETE},${SURE_STEEL}))`,
      equation: "φ (Vc + n Aleg fyt d/s) ≥ |Vu|",
      clause: "strength",
      unless: [TOO_SMALL, TOO_CLOSE, [TWISTED, "The stirrups serve torsion too: see their spacing"]],
      verdict: passIf(atMost("ABS({Vu})", "{phiVn}")),
      topic: "stirrups",
      advice: { NG: "The shear strength is below Vu: use a larger stirrup or a larger section." },
    },
    {
      key: "stirrups",
      description: "Use",
      longest: "4 legs #13 closed at 200 mm",
      value:
        `IF(${BARE},"${NOT_NEEDED}",IF({legs}>2,{legs}&" legs ","")&{stirrup}&` +
        `IF(${TWISTED}," closed","")&" at "&{s}&" "&${expressionOf(unitOf("dimension"))})`,
      equation: "Closed stirrups have 135° hooks",
      unless: [TOO_SMALL, TOO_CLOSE],
    },
  ],
};
