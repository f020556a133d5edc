/** The functions that return a table of a whole beam. */
import type { Cell } from "../../cells/cell";
import { naming } from "../../cells/place";
import { TABLES, type TableName } from "../../cells/tables";
import { readCombination, readPattern } from "../../cells/tables/arguments";
import { designOf } from "../../cells/tables/design-of";
import { declareFunction, type CellParameter, type Declaration } from "../declaration";
import { example, FOUR_SPANS, SIMPLE_SPAN, THREE_SPANS, TORSION_CANTILEVER } from "./examples";
import { BEAM, combination, pattern } from "./parameters";

interface TableFunction extends Pick<Declaration, "help" | "clause" | "example"> {
  readonly optional?: readonly CellParameter<"combination" | "pattern", Cell>[];
}

const GOVERNING = "the one that governs flexure";

const DESCRIPTIONS: Readonly<Record<TableName, TableFunction>> = {
  "RCBEAM.SUMMARY": {
    help: "Designs and checks a whole beam: the overall verdict, then each check at its worst place.",
    clause: "",
    example: example(SIMPLE_SPAN, 201.88, [2, 3]),
  },
  "RCBEAM.REACTIONS": {
    help: "Each support's reaction, moment and torque: unfactored for each load case, then the factored extremes of each.",
    clause: "5.3.1",
    example: example(SIMPLE_SPAN, 32.3, [3, 2]),
  },
  "RCBEAM.FORCES": {
    help: "Factored moment, shear and torque along the beam, with its strength, at stations that take in every jump and peak.",
    clause: "6.4.2",
    optional: [combination("the envelope of all"), pattern("the envelope of all")],
    example: example(SIMPLE_SPAN, 32.3, [1, 5]),
  },
  "RCBEAM.FLEXURE": {
    help: "The moment, the steel needed, the bars and their strength, for each span's three top zones and its bottom.",
    clause: "9.5.1.1",
    example: example(SIMPLE_SPAN, 2.872, [4, 9]),
  },
  "RCBEAM.SHEAR": {
    help: "The shear, the stirrups and their strength, at the critical section of each supported span end.",
    clause: "22.5.1.1",
    example: example(SIMPLE_SPAN, 28.52, [1, 3]),
  },
  "TORSION.DESIGN": {
    help: "The torque, the section's limit and the steel for torsion, at the critical section of each supported span end.",
    clause: "22.7",
    example: example(TORSION_CANTILEVER, 1.265, [1, 13]),
  },
  "RCBEAM.STIRRUPS": {
    help: "The stirrup list: each run of equal spacing, with its start and end from the span's left support.",
    clause: "9.7.6",
    example: example(TORSION_CANTILEVER, "Yes", [1, 7]),
  },
  "RCBEAM.REBAR": {
    help: "The bar list: each mark with its ends from the beam's left end, its development length, hooks, lap and weight.",
    clause: "9.7.3",
    example: example(THREE_SPANS, "2-#8", [1, 3]),
  },
  "RCBEAM.TAKEOFF": {
    help: "The weight of steel, the volume of concrete and the area of formwork, in all and per foot or metre of beam.",
    clause: "",
    example: example(SIMPLE_SPAN, 41.7, [6, 1]),
  },
  "RCBEAM.REDISTRIBUTION": {
    help: "The redistribution allowed and applied on each side of each support that hogs, and the steel before and after.",
    clause: "6.6.5",
    example: example(THREE_SPANS, 15.26, [2, 6]),
  },
  "RCBEAM.REDIST_STEPS": {
    help: "Each iteration of moment redistribution, on each side of each support that hogs.",
    clause: "6.6.5",
    example: example(THREE_SPANS, 83.53, [1, 3]),
  },
  "RCBEAM.PATTERNS": {
    help: "The moments before and after redistribution under each live-load pattern of the ACI set, at five places a span.",
    clause: "6.4.2",
    optional: [combination(GOVERNING)],
    example: example(THREE_SPANS, -100.54, [16, 3], ["1.2D + 1.6L"]),
  },
  "RCBEAM.MOMENT_DIST": {
    help: "Hardy Cross moment distribution, step by step: elastic end moments, counter-clockwise positive, in kip-ft or kN·m.",
    clause: "",
    optional: [combination(GOVERNING), pattern("All")],
    example: example(THREE_SPANS, -110.4, [3, 2], ["1.2D + 1.6L", "1+2"]),
  },
  "RCBEAM.COEFFICIENTS": {
    help: "Approximate moments and shears by the code's coefficients, or the condition that the beam does not meet.",
    clause: "6.5",
    example: example(FOUR_SPANS, 101.82, [2, 3]),
  },
  "DEFL.STIFFNESS": {
    help: "The effective inertia of each span at each level of service load, with the zones that it is averaged from.",
    clause: "24.2.3.5",
    example: example(SIMPLE_SPAN, 4337, [2, 8]),
  },
  "DEFL.BEAM": {
    help: "Each span's immediate and long-term deflections, downward positive, against their limits.",
    clause: "24.2.2",
    example: example(SIMPLE_SPAN, 1.881, [1, 8]),
  },
  "DEFL.CURVE": {
    help: "The deflection along the beam, downward positive, each span under the pattern that governs it.",
    clause: "24.2.3",
    example: example(SIMPLE_SPAN, 1.881, [11, 5]),
  },
  "RCBEAM.PLACED": {
    help: "All the steel as the rows of a Placed steel block: bars with their hooks and heads, stirrups, and ties round hooks.",
    clause: "",
    example: example(THREE_SPANS, "2-#8", [1, 1]),
  },
  "RCBEAM.STEEL": {
    help: "A row of a drawing's beam schedule for each span: its size, its bars by zone, and its stirrups from left to right.",
    clause: "",
    example: example(SIMPLE_SPAN, "3-#9", [1, 2]),
  },
  "RCBEAM.BBS": {
    help: "The bending schedule: each distinct piece, stirrups and ties included, with its shape, dimensions and cut length.",
    clause: "25.3",
    example: example(SIMPLE_SPAN, "#9", [1, 2]),
  },
};

function declareTable(name: TableName): Declaration {
  const { optional = [], ...heading } = DESCRIPTIONS[name];
  return declareFunction({
    name,
    ...heading,
    result: "matrix",
    parameters: [BEAM, ...optional],
    run(values) {
      const design = designOf(values.beam);
      const { model } = design.analysis;
      return TABLES[name].write(design, {
        combination: naming("combination", () => readCombination(values.combination, model)),
        pattern: naming("pattern", () => readPattern(values.pattern, model)),
      });
    },
  });
}

export const TABLE_FUNCTIONS: readonly Declaration[] = (Object.keys(TABLES) as TableName[]).map(declareTable);
