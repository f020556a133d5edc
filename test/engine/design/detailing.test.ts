import { deadAndLive, rangeOf, rowOf, rowsOf, UNFACTORED } from "../../support/beams";
import { call, expectFigure } from "../../support/call";
import { SIMPLY_SUPPORTED } from "../../support/published-beams";

const checkOf = (beam, Check) => rowOf(call("RCBEAM.SUMMARY", beam), { Check });

describe("bar lengths", () => {
  test("the third bar of the simple span runs d past where two suffice, to the next inch", () => {
    const twoBars = (0.9 * 2 * 60 * (17.561 - (2 * 60) / (0.85 * 4.35 * 12) / 2)) / 12;
    const needed = 12.5 * (1 - Math.sqrt(1 - twoBars / 201.875));
    const early = needed - 17.561 / 12 - rowOf(call("RCBEAM.REBAR", SIMPLY_SUPPORTED), { Bars: "1-#9" }).Start;
    expect(early).toBeGreaterThanOrEqual(0);
    expect(early).toBeLessThan(1 / 12);
  });

  test("a support of no given size is told the hook that it must hold", () => {
    const ldh = (60_000 * 1.128) / (50 * Math.sqrt(4350));
    expect(checkOf(SIMPLY_SUPPORTED, "Development")).toMatchObject({
      Verdict: "OK",
      Note: expect.stringContaining(`Support 2 must hold a hook of ${Math.ceil(10 * ldh) / 10} in`),
    });
  });

  const onColumns = (c1, settings = {}) =>
    rangeOf({
      settings,
      lengths: [24],
      section: { b: 16 },
      supports: Array(2).fill({ Type: "Column", c1, c2: 20, Below: 12 }),
      loads: deadAndLive(1.5, 1),
    });

  test("design picks bars whose hooks fit the column", () => {
    const hooked = rowsOf(call("RCBEAM.REBAR", onColumns(12))).filter(({ Hooks }) => Hooks !== "None");
    expect(hooked.length).toBeGreaterThan(0);
    for (const { Bars } of hooked) expect(Bars).toMatch(/#[56]$/);
    expect(checkOf(onColumns(12), "Development").Verdict).toBe("OK");
  });

  test("the total weight is that of the lists", () => {
    const takeoff = call("RCBEAM.TAKEOFF", SIMPLY_SUPPORTED);
    const listed = rowsOf(call("RCBEAM.REBAR", SIMPLY_SUPPORTED)).reduce(
      (total, { Bars, Length }) => total + parseInt(Bars) * Length * (Bars.endsWith("#9") ? 3.4 : 0.668),
      0,
    );
    expectFigure(
      rowOf(takeoff, { Item: "Total steel" }).Quantity - rowOf(takeoff, { Item: "Stirrups" }).Quantity,
      listed.toFixed(1),
    );
  });
});

describe("the critical section for shear", () => {
  const leftEnd = (sketch) =>
    rowOf(call("RCBEAM.SHEAR", rangeOf({ combinations: UNFACTORED, ...sketch })), { Span: 1, End: "Left" });

  test("moves to the face for a point load within d", () => {
    expect(leftEnd({ lengths: [20], loads: [{ Type: "Point", Value: 40, Start: 1 }] })).toMatchObject({ x: 0, Vu: 38 });
  });

  test("moves to the face of a support that pulls down", () => {
    const loads = [{ Span: 2, Type: "Point", Value: 10, Start: 10 }];
    expect(leftEnd({ lengths: [20, 10], supports: ["Pin", "Pin", "Free"], loads })).toMatchObject({ x: 0, Vu: 5 });
  });
});

describe("what the method does not cover is CHECK", () => {
  const withPoint = (Start) => rangeOf({ lengths: [20], loads: [{ Value: 1 }, { Type: "Point", Value: 10, Start }] });

  test("a point load within 2h of a support", () => {
    expect(checkOf(withPoint(4), "Deep beam").Verdict).toBe("CHECK");
    expect(checkOf(withPoint(4.1), "Overall").Verdict).toBe("OK");
  });

  test("a point load with no position", () => {
    expect(checkOf(withPoint(""), "Overall")).toMatchObject({
      Verdict: "CHECK",
      Note: expect.stringMatching(/Loads row 2/),
    });
  });
});

test("a pin redistributes only what both its sides allow", () => {
  const beam = rangeOf({
    lengths: [20, 20],
    supports: ["Pin", { Type: "Pin", "Redistribute left": 20, "Redistribute right": 5 }, "Pin"],
    loads: [{ Value: 1 }],
    combinations: UNFACTORED,
  });
  expectFigure(call("RCBEAM.MU", beam, 1, 20), "-47.50");
  expectFigure(call("RCBEAM.MU", beam, 2, 0), "-47.50");
});

test("a cantilever's moment is never redistributed", () => {
  const beam = rangeOf({
    lengths: [10],
    supports: [{ Type: "Fixed", "Redistribute right": 20 }, "Free"],
    loads: [{ Value: 1 }],
    combinations: UNFACTORED,
  });
  expectFigure(call("RCBEAM.MU", beam, 1, 0), "-50.00");
});

test("a load with no value is named beside the verdict", () => {
  const beam = rangeOf({ lengths: [20], loads: [{ Value: 1 }, { Case: "L", Value: "" }] });
  expect(checkOf(beam, "Overall").Note).toMatch(/Loads row 2: the Value is empty/);
});

test("a shear row tells of a higher ratio away from its critical section", () => {
  const bars = [{ Span: 1, "Stirrups left": "#4 @ 4", "Stirrups mid": "#3 @ 10", "Stirrups right": "#4 @ 4" }];
  const loads = [{ Type: "Point", Value: 60, Start: 10 }];
  const beam = rangeOf({
    settings: { "Bottom bar": "#11" },
    lengths: [20],
    section: { b: 16 },
    loads,
    combinations: UNFACTORED,
    bars,
  });
  const d = 24 - 1.5 - 0.5 - 1.41 / 2;
  const phiVn = 0.75 * ((2 * Math.sqrt(4000) * 16 * d) / 1000 + (0.22 * 60 * d) / 10);
  expect(rowOf(call("RCBEAM.SHEAR", beam), { End: "Left" }).Note).toContain((30 / phiVn).toFixed(3));
});

test("where no size can be anchored, closed stirrups stand in for integrity steel", () => {
  // In a 10 in support a #5 hook needs 8.3 in, and has 8.
  const support = { Type: "Pin", c1: 10, c2: 20 };
  const beam = rangeOf({
    lengths: [20],
    section: { b: 14 },
    supports: [support, support],
    loads: [{ Value: 2.9 }],
    combinations: UNFACTORED,
  });
  expect(checkOf(beam, "Development")).toMatchObject({ Verdict: "OK", Note: expect.stringMatching(/Closed stirrups/) });
  expect(rowsOf(call("RCBEAM.STIRRUPS", beam)).map(({ Closed }) => Closed)).not.toContain("No");
});
