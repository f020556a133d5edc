/** One section with known forces: flexure, then shear and torsion, one step to a line. */
import { heading, inputCell, LINE_GRID, paragraph, SheetBuilder, steps, stepTitles, titleBlock } from "../layout";
import type { SheetSpec } from "../spec";
import { BARS } from "./bars";
import { SECTION_EXAMPLES, type SectionInputs } from "./examples";
import { FLEXURE, OUTLINE } from "./flexure";
import { inputBlock, inputData } from "./inputs";
import { SHEAR } from "./shear";
import { SIDES } from "./sides";
import { STIRRUPS } from "./stirrups";
import { summary } from "./summary";
import { TORSION } from "./torsion";

const CHAPTERS = [OUTLINE, FLEXURE, TORSION, SHEAR, STIRRUPS, SIDES, BARS];

const NOT_COVERED =
  "Not checked here: deep beams (clear span ≤ 4h, or a load within 2h of a support), deflection, development, " +
  "the cover that exposure needs, the limits on bf, bars spread in a tension flange, and seismic detailing. " +
  "Torsion steel runs bt + d past where it is needed and develops fy at both ends. An engineer must check the results.";

function working(sheet: SheetBuilder): void {
  const runs = CHAPTERS.map((chapter) => {
    heading(sheet, chapter.title);
    stepTitles(sheet);
    return steps(sheet, chapter.steps);
  });
  for (const column of ["values", "verdicts"] as const) {
    const first = runs[0][column];
    sheet.define(column, { ...first, rows: sheet.row - first.row });
  }
}

/** The sheet, with the builder that knows where each of its keys is. */
export function layOutSection(inputs: SectionInputs): SheetBuilder {
  const sheet = new SheetBuilder(inputs.name, LINE_GRID);
  titleBlock(
    sheet,
    "Beam section: flexure, shear and torsion",
    "Type in the yellow cells. The formulas need the RC Beam add-in.",
  );
  for (const [label, value] of [
    ["Project", ""],
    ["Section", inputs.name],
    ["Engineer and date", ""],
  ]) {
    const row = sheet.take();
    sheet.put(sheet.part(row, "description"), label);
    inputCell(sheet, sheet.part(row, "symbol", "verdict"), { value, style: { align: "left" } });
  }
  summary(
    sheet,
    CHAPTERS.flatMap((chapter) => chapter.steps),
  );
  inputBlock(sheet, inputs);
  sheet.take();
  paragraph(sheet, NOT_COVERED);
  working(sheet);
  sheet.endPrinting();
  inputData(sheet);
  return sheet;
}

/** The section sheet, holding the US example, the SI example or the inputs given. */
export function sectionSheet(inputs: keyof typeof SECTION_EXAMPLES | SectionInputs = "US"): SheetSpec {
  return layOutSection(typeof inputs === "string" ? SECTION_EXAMPLES[inputs] : inputs).build();
}
