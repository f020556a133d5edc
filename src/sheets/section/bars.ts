/** The tension bars, for flexure and torsion together, and their strength. */
import { standardOf } from "../../engine/standards";
import { asInTextbook, atMost, byCode, expressionOf, formula, passIf } from "../layout";
import { AXIAL_ADVICE, AXIAL_GOVERNS, OVERLOADED } from "./flexure";
import { fewestAcross, layer, NO_FIT } from "./sides";
import { BENDING, SOLID, TOO_SMALL, TWISTED, STEEL_AREA, type Chapter } from "./terms";

/** Without a share of Al, the steel on the tension face is not known. */
export const TORSION_FAILS = [`AND(${TWISTED},${TOO_SMALL[0]})`, TOO_SMALL[1]] as const;
const SIZED = [OVERLOADED, TORSION_FAILS] as const;
const PLACED = [...SIZED, [`{bars}="${NO_FIT}"`, "The bars do not fit"]] as const;
/** The engine's limit is linear in fy, so two values of it give the expression. */
const LEAST_STRAIN = expressionOf(
  byCode((code) => {
    const { flexure } = standardOf(code);
    const [atZero, atEs] = [flexure.leastStrain(0), flexure.leastStrain(code.Es)];
    return atZero === atEs ? atZero : formula(`({fy}/${code.Es}+${atZero})`);
  }),
);

export const BARS: Chapter = {
  title: "Tension bars",
  steps: [
    {
      key: "AsTotal",
      description: "Steel on the tension face",
      ...STEEL_AREA,
      value: "{As}+N({third})",
      equation: "As + Al/3",
      clause: "shearWithTorsion",
      unless: SIZED,
    },
    {
      key: "closest",
      description: "Least spacing, on centres",
      unit: "dimension",
      value: "RCBEAM.BAR_S_MIN({bar},{codeName},{aggregate})",
      ...asInTextbook("clearSpacing"),
    },
    {
      key: "crack",
      description: "Largest spacing, for crack control",
      unit: "dimension",
      value: "MAX(0,IFERROR(RCBEAM.BAR_S_MAX({fy},{cover}+{ds},{codeName}),0))",
      ...asInTextbook("crackControl"),
      verdict: passIf(atMost("{closest}", "{crack}")),
      topic: "bars",
      advice: { NG: "No spacing of these bars controls cracking: use less cover, a lower fy or a smaller bar." },
    },
    {
      key: "bars",
      description: "Use",
      value: layer(`MAX({AsTotal},${fewestAcross("{db}")}*{Ab})`, "{bar}"),
      equation: "The fewest for that area and those spacings, in one layer, with one at each leg",
      unless: SIZED,
      verdict: passIf(`{bars}<>"${NO_FIT}"`),
      topic: "bars",
      advice: { NG: "One layer cannot hold the bars: use another size of bar or fewer legs, or increase b or h." },
    },
    {
      key: "spacing",
      description: "Their spacing",
      unit: "dimension",
      value: "RCBEAM.BAR_SPACING({bars},{b},{cover},{stirrup},{codeName})",
      equation: "On centres, allowing for the stirrup's bend",
      unless: PLACED,
    },
    {
      key: "embedded",
      description: "From the bars to the void",
      unit: "dimension",
      value: "{wall}-{cover}-{ds}-MAX({db},N({dside}))",
      equation: "t − cover − ds − db, at least db",
      unless: [SOLID],
      verdict: passIf(atMost("MAX({db},N({dside}))", "{embedded}")),
      topic: "bars",
      advice: { NG: "The wall is too thin to hold the bars: make it thicker, or use smaller bars." },
    },
    {
      key: "AsProv",
      description: "Steel provided",
      symbol: "As,prov",
      ...STEEL_AREA,
      value: "RCBEAM.BAR_AREA({bars},{codeName})",
      unless: PLACED,
    },
    {
      key: "c",
      description: "Depth of the neutral axis",
      symbol: "c",
      unit: "dimension",
      value: `RCBEAM.C_NA({AsProv},${BENDING})`,
      equation: "Equilibrium, with all the steel provided",
      clause: "stressBlock",
      unless: PLACED,
    },
    {
      key: "a",
      description: "Depth of the stress block",
      symbol: "a",
      unit: "dimension",
      value: "{beta1}*{c}",
      equation: "β1 c",
      clause: "stressBlock",
      unless: PLACED,
    },
    {
      key: "epsT",
      description: "Net tensile strain",
      symbol: "εt",
      format: "0.00000",
      value: `RCBEAM.EPS_T({AsProv},${BENDING})`,
      ...asInTextbook("leastStrain"),
      unless: PLACED,
      verdict: passIf(atMost(LEAST_STRAIN, "{epsT}")),
      topic: "bars",
      advice: { NG: "The bars are too much steel for a ductile section: use a smaller bar, or increase h, b or f'c." },
    },
    {
      key: "phi",
      description: "Strength reduction factor",
      symbol: "φ",
      format: "0.000",
      value: "RCBEAM.PHI({epsT},{fy},{codeName})",
      ...asInTextbook("reductionFactor"),
      unless: PLACED,
    },
    {
      key: "phiMn",
      description: "Flexural strength",
      symbol: "φMn",
      unit: "moment",
      value: `{phi}*RCBEAM.MN({AsProv}-N({third}),${BENDING})`,
      equation: "φ × Mn of (As,prov − Al/3) ≥ |Mu|",
      clause: "strength",
      unless: [...PLACED, ["{Mu}=0", "There is no moment"]],
      verdict: `IF(${atMost("ABS({Mu})", "{phiMn}")},${passIf(`NOT(${AXIAL_GOVERNS})`, "CHECK")},"NG")`,
      topic: "bars",
      advice: {
        NG: "φ has fallen and the strength is below Mu: use a smaller bar, or increase h, b or f'c.",
        CHECK: AXIAL_ADVICE,
      },
    },
  ],
};
