/** Whether torsion counts, and the stirrup's outline. */
import { asInTextbook, atMost, firstOf, numberIn } from "../layout";
import { REDUCTION } from "./shear";
import { CONSIDER, NO_TORSION, type Chapter } from "./terms";

const SIDES = 'IF({flange}="T",2,1)';
const OUTLINE = `{b},{h},{codeName},{hf},IF({hf}>0,({bf}-{b})/${SIDES},0),IF({hf}>0,${SIDES},0)`;
const CAGE = "{b},{h},{cover},{stirrup},{codeName}";
/** The functions take Ag as the concrete within Acp, so Nu is cut to its share and the axial stress is kept. */
const CONCRETE = "{Acp},{pcp},{fc},{codeName},{lambda},{Nu}*({Acp}-N({void}))/{Ag},{Acp}-N({void})";
const COMPATIBILITY = '{kind}="Compatibility"';

export const TORSION: Chapter = {
  title: "Torsion",
  steps: [
    {
      key: "Acp",
      description: "Area inside the outline",
      symbol: "Acp",
      unit: "area",
      format: "#,##0.0",
      value: `TORSION.ACP(${OUTLINE})`,
      equation: "b h, with flanges as far as they count",
      clause: "torsionFlanges",
    },
    {
      key: "pcp",
      description: "Its perimeter",
      symbol: "pcp",
      unit: "dimension",
      value: `TORSION.PCP(${OUTLINE})`,
      equation: "2 (b + h), with the same flanges",
      clause: "torsionFlanges",
    },
    {
      key: "phiTth",
      description: `Threshold torque, with φ = ${REDUCTION}`,
      symbol: "φTth",
      unit: "moment",
      format: "0.000",
      value: `TORSION.PHI_TTH(${CONCRETE})`,
      ...asInTextbook("thresholdTorque"),
    },
    {
      key: "torsion",
      description: "Does torsion count?",
      value: `IF(AND({Tu}<>0,${atMost("{phiTth}", "ABS({Tu})")}),"${CONSIDER}","Neglect torsion")`,
      equation: "|Tu| ≥ φTth",
      clause: () => "22.7.1.1",
    },
    {
      key: "phiTcr",
      description: "Cracking torque",
      symbol: "φTcr",
      unit: "moment",
      value: `TORSION.PHI_TCR(${CONCRETE})`,
      ...asInTextbook("crackingTorque"),
      unless: [NO_TORSION, [`NOT(${COMPATIBILITY})`, "Equilibrium torsion cannot be reduced"]],
    },
    {
      key: "T",
      description: "Design torque",
      symbol: "Tu",
      unit: "moment",
      value: `IF(${COMPATIBILITY},MIN(ABS({Tu}),{phiTcr}),ABS({Tu}))`,
      equation: firstOf([[COMPATIBILITY, "min(|Tu|, φTcr); adjoining members take the rest"]], "|Tu|, all of it"),
      clause: "compatibilityTorsion",
      unless: [NO_TORSION],
    },
    {
      key: "x1",
      description: "Stirrup width, on centres",
      symbol: "x1",
      unit: "dimension",
      value: "{b}-2*{cover}-{ds}",
      equation: "b − 2 cover − ds",
    },
    {
      key: "y1",
      description: "Stirrup height, on centres",
      symbol: "y1",
      unit: "dimension",
      value: "{h}-2*{cover}-{ds}",
      equation: "h − 2 cover − ds",
    },
    {
      key: "Aoh",
      description: "Area inside the stirrup",
      symbol: "Aoh",
      unit: "area",
      format: "#,##0.00",
      value: `TORSION.AOH(${CAGE})`,
      equation: "x1 y1",
      unless: [NO_TORSION],
    },
    {
      key: "Ao",
      description: "Area inside the shear flow",
      symbol: "Ao",
      unit: "area",
      format: "#,##0.00",
      value: `${numberIn(({ shearFlowArea }) => shearFlowArea.numbers.share)}*{Aoh}`,
      ...asInTextbook("shearFlowArea"),
      unless: [NO_TORSION],
    },
    {
      key: "ph",
      description: "Perimeter of the stirrup",
      symbol: "ph",
      unit: "dimension",
      value: `TORSION.PH(${CAGE})`,
      equation: "2 (x1 + y1)",
      unless: [NO_TORSION],
    },
  ],
};
