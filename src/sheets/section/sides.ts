/** Longitudinal steel for torsion, and the bars on the sides and the compression face. */
import { standardOf } from "../../engine/standards";
import { asInTextbook, atMost, constant, numberIn, passIf } from "../layout";
import { dimension, NO_TORSION, TOO_SMALL, TWISTED, wholeAbove, STEEL_AREA, type Chapter } from "./terms";

export const NO_FIT = "Do not fit";
const SKIN_DEPTH = constant((code) => standardOf(code).spacing.skinDepth);
export const SKIN = `{h}>${SKIN_DEPTH}`;

const AROUND = constant((code) => standardOf(code).torsion.maxBarSpacing);
const BAR_PER_SPACING = numberIn(({ torsionBarDiameter }) => torsionBarDiameter.numbers.perSpacing);
const THINNEST = constant((code) => standardOf(code).torsion.minBarDiameter);
const NO_SIDE_BARS = [`NOT(OR(${TWISTED},${SKIN}))`, "Neither torsion nor the depth calls for them"] as const;
const BETWEEN_CORNERS = "({y1}-{ds}-MIN({db},{dside}))";
const SIDE_LEAST = "RCBEAM.BAR_S_MIN({side},{codeName},{aggregate})";

/** The fewest bars of a size on a face: one at each stirrup leg and, under torsion, none too far apart (9.7.5.1). */
export function fewestAcross(diameter: string): string {
  return `MAX({legs},IF(${TWISTED},1+${wholeAbove(`({x1}-{ds}-${diameter})/${AROUND}`)},2))`;
}

/** One layer of a size that gives an area, or a text that says there is none. A trifle in mm² would be refused as in². */
export function layer(As: string, size: string): string {
  return `IFERROR(RCBEAM.BARS(MAX(${As},{ds}^2),{b},{cover},{stirrup},${size},{fy},{codeName},{aggregate}),"${NO_FIT}")`;
}

export const SIDES: Chapter = {
  title: "Longitudinal steel for torsion, and side bars",
  steps: [
    {
      key: "AlReq",
      description: "For strength",
      symbol: "Al",
      ...STEEL_AREA,
      value: "TORSION.AL({T},{Aoh},{ph},{fy},{codeName})",
      ...asInTextbook("barsForTorsion"),
      unless: [NO_TORSION, TOO_SMALL],
    },
    {
      key: "AlMin",
      description: "Minimum",
      symbol: "Al,min",
      ...STEEL_AREA,
      value: "TORSION.AL_MIN({AtS},{Acp},{ph},{bw},{fc},{fy},{fyt},{codeName})",
      ...asInTextbook("minTorsionBars"),
      unless: [NO_TORSION, TOO_SMALL],
    },
    {
      key: "third",
      description: "To the top, the bottom and the sides",
      symbol: "Al/3",
      ...STEEL_AREA,
      value: "MAX({AlReq},{AlMin})/3",
      equation: "A third each of the greater",
      unless: [NO_TORSION, TOO_SMALL],
    },
    {
      key: "dside",
      description: "Side bar diameter",
      value: "RCBEAM.BAR_DIA({side},{codeName})",
      format: "0.0##",
      unit: "dimension",
      unless: [NO_SIDE_BARS, TOO_SMALL],
    },
    {
      key: "Aside",
      description: "Area of one side bar",
      value: "RCBEAM.BAR_AREA({side},{codeName})",
      unit: "area",
      unless: [NO_SIDE_BARS, TOO_SMALL],
    },
    {
      key: "thinnest",
      description: "Least diameter of a torsion bar",
      format: "0.0##",
      unit: "dimension",
      value: `MAX(${BAR_PER_SPACING}*{s},${THINNEST})`,
      ...asInTextbook("torsionBarDiameter"),
      unless: [NO_TORSION, TOO_SMALL],
      verdict: passIf(atMost("{thinnest}", "MIN({db},{dside})")),
      topic: "sides",
      advice: { NG: "A bar is too thin for torsion at this stirrup spacing: use a larger side bar or tension bar." },
    },
    {
      key: "farFace",
      description: "Bars on the compression face",
      value: layer(`MAX({third},${fewestAcross("{dside}")}*{Aside})`, "{side}"),
      equation: (code) =>
        `Al/3, in the corners and at most ${dimension(standardOf(code).torsion.maxBarSpacing, code)} apart`,
      clause: "torsionBars",
      unless: [NO_TORSION, TOO_SMALL],
      verdict: passIf(`{farFace}<>"${NO_FIT}"`),
      topic: "sides",
      advice: {
        NG: "The compression face cannot hold its torsion bars in one layer: use a larger side bar or increase b.",
      },
    },
    {
      key: "sideLimit",
      description: "Largest spacing on the sides",
      unit: "dimension",
      value: `MIN(IF(${TWISTED},${AROUND},{h}),IF(${SKIN},{crack},{h}))`,
      equation: (code) =>
        `Torsion: ${dimension(standardOf(code).torsion.maxBarSpacing, code)}. Skin, if h > ${dimension(standardOf(code).spacing.skinDepth, code)}: as for crack control`,
      clause: ({ clause }) => ({
        formula: `IF(N({h})>${SKIN_DEPTH},"${clause.skin}","${clause.torsionBars}")`,
      }),
      unless: [NO_SIDE_BARS, TOO_SMALL],
    },
    {
      key: "perSide",
      description: "Bars on each side, between corners",
      format: "0",
      value: `MAX(${wholeAbove("N({third})/2/{Aside}")},${wholeAbove(`${BETWEEN_CORNERS}/MAX({sideLimit},{dside})`)}-1)`,
      equation: "The fewest for Al/6 and that spacing",
      unless: [NO_SIDE_BARS, TOO_SMALL],
    },
    {
      key: "sideSpacing",
      description: "Their spacing",
      unit: "dimension",
      value: `${BETWEEN_CORNERS}/({perSide}+1)`,
      equation: "At least the least spacing of that bar",
      clause: "clearSpacing",
      unless: [NO_SIDE_BARS, TOO_SMALL],
      verdict: passIf(atMost(SIDE_LEAST, "{sideSpacing}")),
      topic: "sides",
      advice: { NG: "The side bars would be too close: use a larger side bar, less cover or a deeper section." },
    },
  ],
};
