/** What the formulas in sheets saved with release 1.0.0 take for granted. The formulas are read from those sheets. */
import { mistakesIn, readDraft } from "../../src/cells/beam";
import { Form } from "../../src/cells/beam/form";
import { checkFormat } from "../../src/cells/beam/format-1";
import { CODE_NAMES } from "../../src/cells/code";
import { TABLES } from "../../src/cells/tables";
import { CODES } from "../../src/engine/standards/code";
import { Refusal } from "../../src/engine/refusal";
import { planRebuild, readForEdit } from "../../src/sheets/beam/edit";
import { asEntered } from "../../src/taskpane/wizard/entered";
import { rangeOf, rowOf } from "../support/beams";
import { call } from "../support/call";
import { randomBeam, seeds } from "../support/random-beam";
import { FORMAT_1_FILES, readStored, storedRange } from "./stored";

const SHEETS = FORMAT_1_FILES.map((file) => ({ file, sheet: readStored(file) }));
const formulasOf = ({ cells }) => cells.flatMap(({ formula }) => formula ?? []);

/** The rows under its titles that release 1.0.0 kept clear for each table, in a sheet of `n` spans. */
const ROOM = {
  "RCBEAM.DETAILS": () => 160,
  "RCBEAM.SUMMARY": () => 10,
  "RCBEAM.REACTIONS": (n) => 9 * (n + 1),
  "RCBEAM.REDISTRIBUTION": (n) => 2 * n,
  "RCBEAM.FLEXURE": (n) => 4 * n,
  "RCBEAM.SHEAR": (n) => 2 * n,
  "TORSION.DESIGN": (n) => 2 * n,
  "DEFL.STIFFNESS": (n) => 12 * n,
  "DEFL.BEAM": (n) => n,
  "RCBEAM.TAKEOFF": () => 7,
  "RCBEAM.STIRRUPS": (n) => 7 * n,
  "RCBEAM.REBAR": (n) => 16 * n + 4,
  "RCBEAM.MOMENT_DIST": () => 45,
  "RCBEAM.PATTERNS": (n) => 5 * n * Math.min(n + 4, 2 ** n),
  "RCBEAM.CHART": (n) => 30 + 40 * n,
};

/** Each table that the sheet calls for, and how to call it as the sheet does. */
function spillsOf({ cells }) {
  return cells.flatMap((cell) => {
    const [, name, rows] = /([A-Z]+\.[A-Z_]+)\(Beam(?:,(\d+)\))?/.exec(cell.spill ? cell.formula : "") ?? [];
    const more = name === "RCBEAM.DETAILS" ? [1] : rows ? [Number(rows)] : [];
    return name ? [{ ...cell, name, tableOf: (range) => call(name, range, ...more) }] : [];
  });
}

function unlessRefused(tableOf, range) {
  try {
    return [tableOf(range)];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

describe.each(SHEETS)("$file", ({ sheet }) => {
  const range = storedRange(sheet);
  const spans = readDraft(range).blocks.Spans.length;
  const spills = spillsOf(sheet);

  test("has the room that is written down here", () => {
    expect(spills).toHaveLength(spans > 1 ? 15 : 13);
    for (const { name, spill } of spills) expect([name, spill.rows - 1]).toEqual([name, ROOM[name](spans)]);
  });

  test("no table runs into a cell, or past the rows that its formulas read, whatever beam is typed in", () => {
    const others = seeds(12).map((seed) =>
      randomBeam(seed, {
        mode: seed % 2 ? "wild" : "realistic",
        minSpans: spans,
        maxSpans: spans,
        settings: { Format: 1 },
      }),
    );
    const sizes = [range, ...others].flatMap((beam) =>
      spills.flatMap((each) =>
        unlessRefused(each.tableOf, beam).map((table) => ({ ...each, rows: table.length, columns: table[0].length })),
      ),
    );
    expect(sizes.length).toBeGreaterThan(10 * spills.length);
    const isBlocked = ({ row, column, rows, columns, spill }) =>
      rows > spill.rows ||
      sheet.cells.some(
        (cell) =>
          (cell.row !== row || cell.column !== column) &&
          cell.row >= row &&
          cell.row < row + rows &&
          cell.column < column + columns,
      );
    expect(sizes.filter(isBlocked).map(({ name, rows, columns }) => `${name}: ${rows} × ${columns}`)).toEqual([]);
  });

  test("gets the summary's rows that it prints, with the verdict first", () => {
    expect(call("RCBEAM.SUMMARY", range).map(([check]) => check)).toEqual([
      ...["Check", "Overall", "Flexure", "Ductility", "Shear", "Torsion", "Bar spacing", "Development"],
      ...["Live deflection", "Long-term deflection", "Deep beam"],
    ]);
  });

  test("takes a code only if its formulas read that code's name rightly", () => {
    const text = formulasOf(sheet).join();
    expect(text).toContain('MID($L$1,8,1)="M"');
    expect(text).toContain('RIGHT($L$1,2)="19"');
    const { settings, blocks } = readDraft(range);
    const isTaken = (Code) =>
      !mistakesIn({ settings: { ...settings, Code }, blocks }).some((each) => each.setting === "Code");
    const asRead = (shown) => `318${shown[7] === "M" ? "M" : ""}-${shown.endsWith("19") ? 19 : 14}`;
    const taken = CODE_NAMES.filter(isTaken);
    expect(taken).toHaveLength(4);
    expect(taken.map((name) => asRead(`ACI ${call("RCBEAM.CODE", name)}`))).toEqual(taken);
  });

  test("rebuilds with none of its own cells taken for the user's, and its results followed", () => {
    const { row, column } = sheet.names.TotalSteel;
    const address = ({ row, column }) => `$${"ABCDEFGHIJKLM"[column]}$${row + 1}`;
    const sheets = [
      { ...sheet, name: "Old" },
      { name: "Mine", names: {}, cells: [{ row: 0, column: 0, formula: `=Old!${address({ row, column })}` }] },
    ];
    const { source, everySpan } = readForEdit(sheets[0]);
    const plan = planRebuild(sheets, { source, draft: source.draft, entered: asEntered(source.draft), everySpan });
    // A cell that is listed here has been reworded or removed: see src/sheets/beam/edit/retired.ts.
    expect(plan.losses).toEqual([]);
    expect(plan.edits).toMatchObject([{ formula: `=Old!${address(plan.spec.names.TotalSteel)}` }]);
  });
});

test("no table may be declared longer than a saved sheet of any size has room for", () => {
  const tooLong = Object.keys(ROOM).filter((name) =>
    [1, 2, 3, 7, 12, 100].some((spans) => name in TABLES && !(TABLES[name].maxRows(spans) <= ROOM[name](spans))),
  );
  expect(tooLong).toEqual([]);
});

test("a range that says Format 1 refuses a later code, and says to update the sheet", () => {
  const refusals = (settings) => {
    const found = [];
    checkFormat(
      new Form(settings, { ...CODES["318M-19"], name: "A23.3-19" as never }, (each) => found.push(each.message)),
    );
    return found;
  };
  expect(refusals({ Format: 1 })).toEqual([expect.stringMatching(/^Code: .*A23\.3-19; update the sheet/)]);
  expect(refusals({})).toEqual([]);
});

test("the shear note gives a higher ratio in the words that the sheet looks for, and new sheets get it as a number", () => {
  // 12 × 24 with 3-#8 and #3 stirrups has d = 21.625 in, so φVc = 0.75 × 2 √4000 × 12 × 21.625 = 24.62 kip. The middle
  // third has no stirrups, and the load at midspan gives it Vu = 20 kip.
  const range = rangeOf({
    settings: { Format: 1 },
    lengths: [18],
    loads: [{ Type: "Point", Value: 40, Start: 9 }],
    combinations: [{ D: 1 }],
    bars: [{ Bottom: "3-#8", "Stirrups left": "#3 @ 4", "Stirrups mid": "None", "Stirrups right": "#3 @ 4" }],
  });
  const [, lead] = /FIND\("([^"]{9,})"/.exec(formulasOf(SHEETS[0].sheet).find((each) => each.includes("See note")));
  const { Note, Ratio } = rowOf(call("RCBEAM.SHEAR", range), { End: "Left" });
  expect(Ratio).toBeLessThan(0.5);
  expect(Note).toContain(`${lead}0.812`);
  expect(rowOf(call("RCBEAM.DETAILS", range, 1), { Item: "Highest shear ratio" }).Value).toBeCloseTo(20 / 24.618, 4);
});
