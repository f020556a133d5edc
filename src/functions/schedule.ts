import { placed } from "../cells/place";
import { scheduleTable } from "../cells/schedule";
import { declareFunction, rangeParameter, type Declaration } from "./declaration";
import { CODE } from "./parameter";
import { CLAUSE, SIMPLE_SPAN } from "./sections/sources";

const TABLE = {
  ...rangeParameter(
    "table",
    "A header and a row for each section: Name, b, h, f'c, fy, Cover, Bar, Stirrup, Mu, Vu and, if wanted, Tu, Nu, bf, hf, fyt, lambda.",
  ),
  takesErrors: true,
};

export const SCHEDULE: Declaration = declareFunction({
  name: "RCBEAM.SCHEDULE",
  help: "Designs many sections for moment, shear and torsion, such as an analysis program's export. A bad row gets ERROR and its reason.",
  clause: CLAUSE.strength,
  parameters: [TABLE, CODE],
  result: "matrix",
  example: {
    args: [
      [
        ["Name", "b", "h", "f'c", "fy", "Cover", "Bar", "Stirrup", "Mu", "Vu"],
        ["B1", 12, 20, 4350, 60_000, 1.5, "#9", "#3", 201.88, 28.52],
      ],
    ],
    result: "3-#9",
    at: [1, 4],
    source: SIMPLE_SPAN,
  },
  *steps({ table, code }) {
    try {
      return yield* scheduleTable(table, code);
    } catch (error) {
      throw placed("table", error);
    }
  },
});
