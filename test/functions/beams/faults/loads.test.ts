/** Roof loads, rows that carry nothing, and supports that lift. Worked by hand. */
import { rangeOf, rowOf, type Sketch } from "../../../support/beams";
import { call, expectFigure } from "../../../support/call";

const overall = (sketch: Sketch) => rowOf(call("RCBEAM.SUMMARY", rangeOf(sketch)), { Check: "Overall" });
const sagging = (sketch: Sketch, Span = 1) =>
  rowOf(call("RCBEAM.FLEXURE", rangeOf(sketch)), { Span, Face: "Bottom" }).Mu;

describe("roof loads", () => {
  const twoSpans = (Case, settings = {}): Sketch => ({
    settings,
    lengths: [24, 24],
    loads: [{ Value: 0.5 }, { Case, Value: 1.6 }],
  });

  // wu is 3.16 kip/ft on one span and 0.6 on the other: MB = 3.76 × 24²/16 = 135.4, R = 3.16 × 12 − 135.4/24 = 32.28,
  // and M = R²/(2 × 3.16) = 164.9. On both spans at once, M = 9/128 × 3.16 × 24² = 128.0.
  test.each([
    [{}, "164.9"],
    [{ Code: "318-19" }, "164.9"],
    [{ Patterns: "ACI" }, "164.9"],
    [{ Patterns: "None" }, "128.0"],
    // wu = 0.6 + 0.75 × 2.56 = 2.52: MB = 112.3, R = 25.56 and M = 129.6.
    [{ "Pattern ratio": 75 }, "129.6"],
  ])("Lr is patterned as L is, with %j", (settings, Mu) => {
    for (const span of [1, 2]) expectFigure(sagging(twoSpans("Lr", settings), span), Mu);
    expect(overall(twoSpans("Lr", settings)).Note).not.toMatch(/not patterned/);
  });

  test("Lr is patterned in SI", () => {
    // wu = 44 and 12 kN/m: MB = 56 × 8²/16 = 224, R = 176 − 28 = 148, and M = 148²/88.
    const beam = {
      settings: { Code: "318M-19", "f'c": 28, fy: 420, Cover: 40 },
      lengths: [8, 8],
      section: { b: 300, h: 600 },
      loads: [{ Value: 10 }, { Case: "Lr", Value: 20 }],
    };
    expectFigure(sagging(beam), "248.9");
  });

  test("Lr is left off an overhang that would relieve the span", () => {
    // The overhang gives 0.6 × 8²/2 = 19.2, so R = 37.92 − 0.8 = 37.12 and M = R²/(2 × 3.16).
    expectFigure(sagging({ ...twoSpans("Lr"), lengths: [24, 8], supports: ["Pin", "Pin", "Free"] }), "218.0");
  });

  test("L and Lr are patterned together", () => {
    // 1.2 D + 1.6 Lr + L is 4.16 kip/ft against 0.6: MB = 171.4, R = 42.78, and M = R²/(2 × 4.16).
    const beam = twoSpans("Lr");
    expectFigure(sagging({ ...beam, loads: [...beam.loads, { Case: "L", Value: 1 }] }), "220.0");
  });

  test.each([
    ["S", "snow"],
    ["R", "rain"],
  ])("%s stays on both spans, and a note says so", (Case, name) => {
    expectFigure(sagging(twoSpans(Case)), "128.0");
    expect(overall(twoSpans(Case))).toMatchObject({
      Verdict: "OK",
      Note: expect.stringContaining(`The ${name} load is not patterned`),
    });
    expect(overall({ ...twoSpans(Case), lengths: [20] }).Note).not.toMatch(/not patterned/);
  });
});

describe("a load row with no Value", () => {
  const beam = (row): Sketch => ({ lengths: [20], loads: [{ Value: 1 }, { Case: "L", ...row }] });
  const ROWS = [
    ...["Uniform", "Linear", "Line torque"].map((Type) => ({ Type })),
    ...["Point", "Moment", "Torque"].map((Type) => ({ Type, Start: 10 })),
  ];

  test.each(ROWS)("is CHECK as a $Type load, however Excel gives the empty cell", (row) => {
    for (const Value of ["", 0, null]) {
      expect(overall(beam({ ...row, Value }))).toMatchObject({
        Verdict: "CHECK",
        Note: expect.stringContaining("Loads row 2: the Value is empty"),
      });
    }
  });

  test("is a triangle if it is Linear and has an End value", () => {
    expect(overall(beam({ Type: "Linear", "End value": 1 })).Verdict).toBe("OK");
  });

  test("does not soften NG", () => {
    expect(overall({ ...beam({}), bars: [{ Span: 1, Bottom: "2-#3" }] }).Verdict).toBe("NG");
  });
});

describe("a support that lifts", () => {
  // 1.2 × 0.3 × (12/2 − 11²/24) − 1.6 × 8 × 10.5/12 = −10.9 kip.
  const overhung = (first, Case = "L", Value = 8): Sketch => ({
    lengths: [12, 11],
    section: { b: 14, h: 30 },
    supports: [first, "Pin", "Free"],
    loads: [{ Value: 0.3 }, { Case, Span: 2, Type: "Point", Value, Start: 10.5 }],
  });

  test.each([
    ["Pin", "L"],
    ["Pin", "Lr"],
    [{ Type: "Spring", Spring: 5000 }, "L"],
  ])("must be held down, as a %j under %s", (first, Case) => {
    expect(overall(overhung(first, Case)).Note).toContain("Support 1 lifts, and must be held down against 10.9 kip.");
  });

  test("is named at the right end too", () => {
    const loads = [{ Value: 0.3 }, { Case: "L", Span: 1, Type: "Point", Value: 8, Start: 0.5 }];
    const beam = { ...overhung("Pin"), lengths: [11, 12], supports: ["Free", "Pin", "Pin"], loads };
    expect(overall(beam).Note).toContain("Support 3 lifts, and must be held down against 10.9 kip.");
  });

  test("may be lifted by wind", () => {
    // (0.9 × 0.3 − 1) × 20/2 = −7.3 kip.
    const beam = { lengths: [20], loads: [{ Value: 0.3 }, { Case: "W", Value: 1 }] };
    expect(overall(beam).Note).toContain("Supports 1, 2 lift, and must be held down against up to 7.3 kip.");
  });

  test("gets no note while the dead load holds it down", () => {
    // 0.345 − 1.6 × 0.2 × 10.5/12 = 0.065 kip.
    expect(overall(overhung("Pin", "L", 0.2)).Note).not.toMatch(/held down/);
  });
});
