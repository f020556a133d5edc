import { TABLES, withoutNoise, type TableName } from "../../../src/cells/tables";
import { designOf } from "../../../src/cells/tables/design-of";
import { rangeOf, rowOf, rowsOf } from "../../support/beams";
import { call } from "../../support/call";
import { SIMPLY_SUPPORTED, SPRING_SUPPORT, THREE_SPAN, TORSION_CANTILEVER } from "../../support/published-beams";
import { randomBeam, seeds } from "../../support/random-beam";

/** Workbooks rely on these. A new column goes at the end. */
const CONTRACT: Record<TableName, string> = {
  "RCBEAM.SUMMARY": "Check, Span, x, Demand, Capacity, Unit, Ratio, Verdict, Clause, Note",
  "RCBEAM.REACTIONS": "Support, Case, R, M, T",
  "RCBEAM.FORCES":
    "Span, x, Distance, Mu max, Mu min, Vu max, Vu min, Tu, Mu max elastic, Mu min elastic, phi Mn sag, phi Mn hog, phi Vn",
  "RCBEAM.FLEXURE":
    "Span, Face, Zone, x, Mu elastic, Mu, Combination, Pattern, d, As req, As min, As max, As comp, Bars, As prov, Spacing, eps t, phi Mn, Ratio, Verdict, Note",
  "RCBEAM.SHEAR":
    "Span, End, x, Vu, Combination, Pattern, d, phi Vc, Av/s, Av/s min, s max, Stirrups, phi Vn, Ratio, Verdict, Note",
  "TORSION.DESIGN":
    "Span, End, x, Tu, Vu, phi Tth, phi Tcr, Tu design, Stress, Stress max, At/s, Av+2At/s, s max, Al, Al min, Side bars, Ratio, Verdict, Note",
  "RCBEAM.STIRRUPS": "Span, Start, End, Size, Legs, Count, Spacing, Closed",
  "RCBEAM.REBAR": "Mark, Face, Layer, Bars, Start, End, Length, ld, Hooks, Lap, Weight",
  "RCBEAM.TAKEOFF": "Item, Quantity, Unit, Per length",
  "RCBEAM.REDISTRIBUTION": "Support, Side, Mu, eps t, Allowed, Limit, Applied, Iterations, As before, As after",
  "RCBEAM.REDIST_STEPS": "Support, Side, Iteration, Mu, Rn/f'c, eps t, Allowed",
  "RCBEAM.PATTERNS": "Pattern, Span, Place, Mu elastic, Mu",
  "RCBEAM.MOMENT_DIST": "Step, 1 Left, 1 Right, 2 Left, 2 Right",
  "RCBEAM.COEFFICIENTS": "Span, Zone, Coefficient, Mu, Vu",
  "DEFL.STIFFNESS": "Span, Level, Zone, Weight, Ma, Ig, Icr, Mcr, Ie",
  "DEFL.BEAM":
    "Span, x, h min, Dead, Live, Total, Creep, Creep + live, Long-term, Live sustained, Live unsustained, Creep + unsustained, Upward, Live limit, Long-term limit, Ratio, Verdict, Note",
  "DEFL.CURVE": "Span, x, Distance, Dead, Total, Long-term",
  "RCBEAM.PLACED": "Face, Bars, Start, End, Layer, Hooks, Closed, Mark, Heads",
  "RCBEAM.STEEL": "Span, Size, Bottom, Top left, Top mid, Top right, Stirrups, Side bars, Note",
  "RCBEAM.BBS": "Mark, Use, Size, Count, Shape, A, B, C, Length, Cut, Weight",
};
const NAMES = Object.keys(CONTRACT) as TableName[];

test.each(NAMES)("%s keeps its columns", (name) => {
  expect(
    TABLES[name]
      .columns(2)
      .map(({ title }) => title)
      .join(", "),
  ).toBe(CONTRACT[name]);
});

test("titles carry the beam's units", () => {
  expect(call("RCBEAM.REACTIONS", THREE_SPAN)[0]).toEqual(["Support", "Case", "R (kip)", "M (kip-ft)", "T (kip-ft)"]);
  expect(call("RCBEAM.REACTIONS", SPRING_SUPPORT)[0]).toEqual(["Support", "Case", "R (kN)", "M (kN·m)", "T (kN·m)"]);
});

test("a table with no rows keeps its titles", () => {
  expect(call("RCBEAM.REDISTRIBUTION", SIMPLY_SUPPORTED)).toEqual([expect.arrayContaining(["Support", "Allowed (%)"])]);
});

test("rounding noise goes, and small results stay", () => {
  expect([1e-14, -3e-12, -0, 0.1 + 0.2, 2.5e-5, -201.87500000000003].map(withoutNoise)).toEqual([
    0, 0, 0, 0.3, 2.5e-5, -201.875,
  ]);
});

test("a support's torque is a size, from its least to its largest", () => {
  const torques = rowsOf(call("RCBEAM.REACTIONS", TORSION_CANTILEVER), { Support: 1 }).map(({ T }) => T);
  expect(torques).toEqual([10, 10, 28, 12]);
});

test("FORCES reaches the design moments, and Distance runs on over the supports", () => {
  const rows = rowsOf(call("RCBEAM.FORCES", THREE_SPAN), { Span: 3 });
  const bottom = rowOf(call("RCBEAM.FLEXURE", THREE_SPAN), { Span: 3, Face: "Bottom" });
  expect(Math.max(...rows.map((row) => row["Mu max"]))).toBeCloseTo(bottom.Mu, 8);
  expect(Math.max(...rows.map((row) => row["Mu max elastic"]))).toBeCloseTo(bottom["Mu elastic"], 8);
  expect([rows[0].Distance, rows.at(-1)?.Distance]).toEqual([40, 60]);
});

function expectSound(range: ReturnType<typeof randomBeam>): void {
  const design = designOf(range);
  const spans = design.spans.length;
  const settles = design.beam.supports.some(({ spring }) => spring > 0);
  for (const name of NAMES) {
    if (name === "RCBEAM.COEFFICIENTS" || (name === "RCBEAM.MOMENT_DIST" && settles)) continue;
    const [, ...rows] = TABLES[name].write(design);
    const columns = TABLES[name].columns(spans);
    const isSound = (cell: unknown, i: number) =>
      ["text", "note", "verdict"].includes(columns[i].kind)
        ? typeof cell === "string" && !/NaN|Infinity|undefined/.test(cell)
        : cell === "" || Object.is(cell, 0) || (Number.isFinite(cell) && Math.abs(Number(cell)) >= 1e-8);
    const unsound = rows.filter((row) => row.length !== columns.length || !row.every(isSound));
    const excess = Math.max(0, rows.length - (TABLES[name].maxRows?.(spans) ?? Infinity));
    expect({ name, unsound, excess }).toEqual({ name, unsound: [], excess: 0 });
  }
}

describe("every table is a full rectangle of plain values, within its largest size", () => {
  test.each(seeds(60))("beam %d", (seed) => expectSound(randomBeam(seed, { mode: seed % 3 ? "wild" : "realistic" })));
  test("with no load at all", () => expectSound(rangeOf({ lengths: [20, 20], loads: [] })));
});
