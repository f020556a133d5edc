/** The section's outline, and the steel that the moment needs. */
import { asInTextbook, atMost, passIf } from "../layout";
import { BENDING, FLANGED, HOGGING, HOLLOW, SOLID, unitSize, UNPIERCED, VOID, STEEL_AREA, type Chapter } from "./terms";

export const OVERLOADED = ['{phiMnMax.verdict}="NG"', "The section is too small for the moment"] as const;
/** Nu enters shear and torsion only, so past these limits nothing can be said of flexure. */
export const AXIAL_GOVERNS = "OR({Nu}<0,{axial}>=0.1-1E-9)";
export const AXIAL_ADVICE = "Flexure here leaves out the axial force: design the section for Mu and Nu together.";

const TOP_FLANGE = `AND(${FLANGED},NOT(${HOGGING}))`;
const WEB_ALONE = [`NOT(OR(${TOP_FLANGE},${HOLLOW}))`, "No flange is in compression"] as const;
const TENSION_FLANGE = `AND(${HOGGING},${FLANGED})`;
/** A box has a flange in tension whichever way it bends. */
const MIN_WIDTH = `MIN(2*{bw},IF(${TENSION_FLANGE},{bf},{b}))`;

export const OUTLINE: Chapter = {
  title: "Section",
  steps: [
    {
      key: "ds",
      description: "Stirrup diameter",
      symbol: "ds",
      value: "RCBEAM.BAR_DIA({stirrup},{codeName})",
      format: "0.0##",
      unit: "dimension",
    },
    {
      key: "Aleg",
      description: "Area of one stirrup leg",
      symbol: "Aleg",
      value: "RCBEAM.BAR_AREA({stirrup},{codeName})",
      unit: "area",
    },
    {
      key: "db",
      description: "Tension bar diameter",
      symbol: "db",
      value: "RCBEAM.BAR_DIA({bar},{codeName})",
      format: "0.0##",
      unit: "dimension",
    },
    {
      key: "Ab",
      description: "Area of one tension bar",
      symbol: "Ab",
      value: "RCBEAM.BAR_AREA({bar},{codeName})",
      unit: "area",
    },
    {
      key: "d",
      description: "Effective depth",
      symbol: "d",
      unit: "dimension",
      value: "RCBEAM.D_EFF({h},{cover},{stirrup},{bar},{codeName})",
      equation: "h − cover − ds − db/2",
    },
    {
      key: "bw",
      description: "Web width",
      symbol: "bw",
      unit: "dimension",
      value: `IF(${HOLLOW},2*{wall},{b})`,
      equation: "b, or 2t if hollow",
    },
    {
      key: "void",
      description: "Area of the void",
      symbol: "Ah",
      unit: "area",
      format: "#,##0.0",
      value: VOID,
      equation: "(b − 2t)(h − t − max(t, hf))",
      unless: [SOLID],
    },
    {
      key: "Ag",
      description: "Gross area",
      symbol: "Ag",
      unit: "area",
      format: "#,##0.0",
      value: `${UNPIERCED}-N({void})`,
      equation: "b h + (bf − b) hf − Ah",
    },
  ],
};

export const FLEXURE: Chapter = {
  title: "Flexure",
  steps: [
    {
      key: "axial",
      description: "Axial force small enough to leave out",
      symbol: "Nu/(f'c Ag)",
      format: "0.000",
      value: `{Nu}*${unitSize("force")}/({fc}*{Ag})`,
      equation: "No tension, and under 0.10",
      clause: () => "9.5.2.1",
      verdict: passIf(`NOT(${AXIAL_GOVERNS})`, "CHECK"),
      topic: "bars",
      advice: { CHECK: AXIAL_ADVICE },
    },
    {
      key: "bfUsed",
      description: "Width of the compression flange",
      symbol: "bf",
      unit: "dimension",
      value: `IF(${TOP_FLANGE},{bf},{b})`,
      equation: "The flange if sagging, else the box's wall",
      unless: [WEB_ALONE],
    },
    {
      key: "hfUsed",
      description: "Its thickness",
      symbol: "hf",
      unit: "dimension",
      value: `IF(${TOP_FLANGE},{hf},{wall})`,
      unless: [WEB_ALONE],
    },
    {
      key: "beta1",
      description: "Stress block factor",
      symbol: "β1",
      format: "0.000",
      value: "RCBEAM.BETA1({fc},{codeName})",
      ...asInTextbook("beta1"),
    },
    {
      key: "AsMax",
      description: "Most steel if tension-controlled",
      symbol: "As,max",
      ...STEEL_AREA,
      value: `RCBEAM.AS_MAX(${BENDING})`,
      ...asInTextbook("maxSteel"),
    },
    {
      key: "phiMnMax",
      description: "Strength with that steel",
      symbol: "φMn,max",
      unit: "moment",
      value: `RCBEAM.PHI_MN({AsMax},${BENDING})`,
      equation: "At least |Mu|",
      clause: "strength",
      verdict: passIf(atMost("ABS({Mu})", "{phiMnMax}")),
      topic: "bars",
      advice: { NG: "Too small for Mu: increase h, b or f'c, or add compression steel (RCBEAM.AS_DOUBLY)." },
    },
    {
      key: "AsReq",
      description: "Steel for strength",
      symbol: "As,req",
      ...STEEL_AREA,
      value: `RCBEAM.AS_REQ(ABS({Mu}),${BENDING})`,
      equation: "|Mu| = 0.9 As fy × lever arm of the stress block",
      clause: "flexure",
      unless: [OVERLOADED],
    },
    {
      key: "AsMin",
      description: "Minimum steel",
      symbol: "As,min",
      ...STEEL_AREA,
      value: `RCBEAM.AS_MIN({bw},{d},{fc},{fy},{codeName})*${MIN_WIDTH}/{bw}`,
      ...asInTextbook("minSteel"),
    },
    {
      key: "As",
      description: "Steel for flexure",
      symbol: "As",
      ...STEEL_AREA,
      value: "MAX({AsReq},MIN({AsMin},4/3*{AsReq}))",
      equation: "max(As,req, min(As,min, 4/3 As,req))",
      clause: "minSteelWaiver",
      unless: [OVERLOADED],
    },
  ],
};
