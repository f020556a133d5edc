/** Beam sheets as they were once built, which must go on opening with the figures of their publications. */
import { existsSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { beamFromDraft, readBeam, readDraft } from "../../src/cells/beam";
import { openHeadless } from "../../src/hosts/univer/headless";
import { planRebuild, readForEdit } from "../../src/sheets/beam/edit";
import { readBack } from "../../src/sheets/beam/edit/read";
import { EXAMPLES } from "../../src/sheets/examples";
import { isBeamSheet } from "../../src/sheets/project/sheet";
import { asEntered } from "../../src/taskpane/wizard/entered";
import { call, expectFigure } from "../support/call";
import { pathOf, readStored } from "./stored";

/** The figures are those of the StructurePoint publication that each example names, by their line of the working. */
const STORED = [
  {
    file: "format-1-simply-supported",
    example: "simply-supported",
    verdict: "NG",
    figures: {
      "Factored moment": "201.9",
      "Steel for strength": "2.872",
      "Factored shear": "28.52",
      "Long-term deflection": "1.881",
    },
  },
  {
    file: "format-1-torsion-cantilever",
    example: "torsion-cantilever",
    figures: {
      "Factored moment": "228.25",
      "Steel for strength": "2.550",
      "Factored shear": "57.14",
      "Factored torque": "28.00",
    },
  },
  {
    file: "format-1-three-span",
    example: "three-span",
    figures: { "Factored moment": "69.82", "Steel for strength": "1.182", "Factored shear": "22.99" },
  },
];
const VALUE_COLUMN = 4;
const NO_LOOKS = { merges: [], columnWidths: [], rowHeights: {}, validations: [], conditionalFormats: [] };

/** Cells, formulas, names and number formats. A file that exists is never written again. */
function storedSheet(file, example) {
  const path = pathOf(file);
  if (process.env.RCBEAM_RECORD && !existsSync(path)) {
    const { name, font, cells, names, styles } = EXAMPLES.find(({ id }) => id === example).sheet();
    const formats = styles.flatMap(({ area, style: { numberFormat } }, i) =>
      numberFormat || i === 0 ? [{ area, style: { numberFormat } }] : [],
    );
    writeFileSync(path, gzipSync(JSON.stringify({ name, font, cells, names, styles: formats }), { level: 9 }));
  }
  return { ...NO_LOOKS, ...readStored(file) };
}

describe.each(STORED)("$file", ({ file, example, verdict, figures }) => {
  let values, range, sheet;
  beforeAll(async () => {
    const spec = storedSheet(file, example);
    const book = await openHeadless();
    const name = await book.addSheet(spec);
    [values, range, sheet] = [book.values(name), book.values(name, spec.names.Beam), await book.readSheet(name)];
    book.dispose();
  });

  test("gives its published figures in the grid, and no error", () => {
    expect(readDraft(range).settings.Format).toBe(1);
    const working = values.slice(values.findIndex(([title]) => title === "Description"));
    for (const [line, printed] of Object.entries(figures)) {
      const found = working.find((row) => row[0] === line && typeof row[VALUE_COLUMN] === "number");
      expectFigure(found?.[VALUE_COLUMN], printed);
    }
    const { row, column } = sheet.names.Verdict;
    expect(values[row][column]).toBe(verdict ?? call("RCBEAM.SUMMARY", range)[1][7]);
    expect(values.flat().filter((cell) => /^#[A-Z/0]{3,}/.test(String(cell)))).toEqual([]);
  });

  test("opens in the pane as the same beam, and rebuilds as it", () => {
    const { source, everySpan } = readForEdit(sheet);
    const entered = asEntered(source.draft);
    expect(beamFromDraft(entered)).toEqual(readBeam(range));
    const { spec, changes } = planRebuild([sheet], { source, draft: source.draft, entered, everySpan });
    expect(changes).toEqual([]);
    expect(beamFromDraft(asEntered(readBack(spec).draft))).toEqual(readBeam(range));
    expect(isBeamSheet(sheet)).toBe(true);
  });
});
