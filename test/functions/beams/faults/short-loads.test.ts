/** Load near a support is not lost between the face and the critical section. The figures are statics, worked by hand. */
import fc from "fast-check";
import { rangeOf, rowOf, rowsOf, UNFACTORED, type Sketch } from "../../../support/beams";
import { call, expectFigure } from "../../../support/call";

const PIN = { Type: "Pin", c1: 24 };
const FIXED = { Type: "Fixed", c1: 24 };
const line = (Value, Start, End, more = {}) => ({ Span: 1, Value, Start, End, ...more });
const sloping = (first, last, Start, End) => line(first, Start, End, { Type: "Linear", "End value": last });
const twisting = (Value, Start, End) => line(Value, Start, End, { Type: "Line torque" });

/** The same loads seen from the other end of a span. */
const mirrored = (loads, length) =>
  loads.map((load) => ({
    ...load,
    Start: length - load.End,
    End: length - load.Start,
    ...(load.Type === "Linear" && { Value: load["End value"], "End value": load.Value }),
  }));

const at = (name, sketch: Sketch, End) => rowOf(call(name, rangeOf(sketch)), { End });
const verdictOn = (Check, sketch: Sketch) => rowOf(call("RCBEAM.SUMMARY", rangeOf(sketch)), { Check }).Verdict;

describe.each([
  ["318-14", "Left"],
  ["318-14", "Right"],
  ["318-19", "Left"],
  ["318-19", "Right"],
])("under %s, at the %s end", (Code, End) => {
  // 24 ft under 1 kip/ft, unfactored. The face is at 1 ft and d = 26.5 − 1.5 − 0.5 − 0.5 = 24 in, so the critical
  // section is at 3 ft. The uniform load alone gives 11 kip at the face and 9 kip there.
  const span = (...loads): Sketch => ({
    settings: { Code, Stirrup: "#4" },
    lengths: [24],
    section: { b: 18, h: 26.5 },
    supports: [PIN, PIN],
    loads: [{ Value: 1 }, ...(End === "Left" ? loads : mirrored(loads, 24))],
    combinations: UNFACTORED,
    bars: [{ Span: 1, Bottom: "5-#8" }],
  });

  test.each([
    // 48 kip at 2 ft: 48 × 22/24 = 44.
    ["a short load within d", [line(48, 1.5, 2.5)], 11 + 44],
    // 48 kip at 2.5 ft: 48 × 21.5/24 = 43.
    ["a short load across the section", [line(24, 1.5, 3.5)], 11 + 43],
    // 48 kip at 1 ft: 46, less the 24 kip that stands on the support.
    ["a short load across the face", [line(48, 0.5, 1.5)], 11 + 22],
    // 48 kip at 3.5 ft: 41. The section stops at 2.5 ft, where the load begins.
    ["a short load that begins within d", [line(24, 2.5, 4.5)], 9.5 + 41],
    // 48 kip at 3 ft: 42.
    ["a steep triangle that runs past 2d", [sloping(16, 0, 1, 7)], 11 + 42],
    // What is left is 48 kip at 1.5 ft: 45, less the 16 kip that stands on the support.
    ["a short load written as one row less another", [line(16, 0, 24), line(-16, 3, 24)], 11 + 29],
    // The rest are spread as they are beyond d. 2 kip/ft gives 2 × 9.
    ["two rows that meet within d", [line(2, 0, 2), line(2, 2, 24)], 9 + 18],
    // 2 × 24/3 = 16, less (2 + 1.75)/2 × 3.
    ["a triangle over the whole span", [sloping(2, 0, 0, 24)], 9 + 10.375],
    // 24 kip at 6 ft: 18, less 2 × 3.
    ["a load over half the span", [line(2, 0, 12)], 9 + 12],
    // 24 kip at 0.5 ft: 23.5, less all 24 of it.
    ["a load that stands on the support", [line(24, 0, 1)], 9 - 0.5],
  ])("Vu with %s", (_, loads, Vu) => expect(at("RCBEAM.SHEAR", span(...loads), End).Vu).toBeCloseTo(Vu, 6));

  test.each([
    // 24 kip-ft at 2 ft: 24 × 22/24.
    ["a short line torque", [twisting(24, 1.5, 2.5)], 22],
    ["a short load 6 in off the axis", [line(48, 1.5, 2.5, { Eccentricity: 6 })], 22],
    // 24 kip-ft at 1.5 ft: 22.5, less the 8 kip-ft that stands on the support.
    ["a short torque written as one row less another", [twisting(8, 0, 24), twisting(-8, 3, 24)], 14.5],
    ["a line torque over the whole span", [twisting(1, 0, 24)], 9],
  ])("Tu with %s", (_, loads, Tu) => expect(at("TORSION.DESIGN", span(...loads), End).Tu).toBeCloseTo(Tu, 6));

  test("stirrups that suit the uniform load alone fail under a short load", () => {
    // φVc is at most 0.75 × 2 √4000 × 18 × 24 = 41.0 kip, and #3 @ 12 add 0.75 × 0.22 × 60 × 24/12 = 19.8. Vu = 77.
    const given = { Span: 1, Bottom: "5-#8", "Stirrups left": "#3 @ 12", "Stirrups right": "#3 @ 12" };
    expect(verdictOn("Shear", { ...span(), bars: [given] })).toBe("OK");
    expect(verdictOn("Shear", { ...span(line(72, 1.5, 2.5)), bars: [given] })).toBe("NG");
  });

  test("a cantilever's root takes the whole of a short load and torque", () => {
    // 1 kip/ft on the 11 ft beyond the face, and 48 kip.
    const loads = [line(48, 1.5, 2.5), twisting(10, 1.5, 2.5)];
    const cantilever: Sketch = {
      ...span(),
      lengths: [12],
      supports: End === "Left" ? [FIXED, "Free"] : ["Free", FIXED],
      loads: [{ Value: 1 }, ...(End === "Left" ? loads : mirrored(loads, 12))],
      bars: [],
    };
    expect(at("RCBEAM.SHEAR", cantilever, End).Vu).toBeCloseTo(59, 6);
    expect(at("TORSION.DESIGN", cantilever, End).Tu).toBeCloseTo(10, 6);
    expect(verdictOn("Deep beam", cantilever)).toBe("CHECK");
  });

  // h is 2.21 ft, and 2h from the face is 5.42 ft from the centre.
  test.each([
    ["no longer than h, within 2h", line(5, 2, 4.2), "CHECK"],
    ["with no more than h of it in the clear span", line(5, 0, 3.2), "CHECK"],
    ["longer than h", line(5, 2, 4.3), "OK"],
    ["no longer than h, with its centroid beyond 2h", line(5, 5, 6), "OK"],
  ])("the deep-beam test of a line load %s", (_, load, verdict) => {
    expect(verdictOn("Deep beam", span(load))).toBe(verdict);
  });
});

test.each(["318M-14", "318M-19"])("under %s, a factored post base is designed at the face", (Code) => {
  // wu = 1.2 × 10 = 12 kN/m gives 12 × (4 − 0.2) = 45.6 kN. The base has 1.6 × 500 × 0.3 = 240 kN at 0.5 m: 225 kN.
  const beam: Sketch = {
    settings: { Code, "f'c": 28, fy: 420, Cover: 40 },
    lengths: [8],
    section: { b: 350, h: 750 },
    supports: Array(2).fill({ Type: "Pin", c1: 400 }),
    loads: [{ Value: 10 }, line(500, 0.35, 0.65, { Case: "L" })],
  };
  expectFigure(at("RCBEAM.SHEAR", beam, "Left").Vu, "270.6");
  expect(verdictOn("Deep beam", beam)).toBe("CHECK");
});

describe("spreading a point load or torque over a short length", () => {
  const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
  const COLUMN = { Type: "Column", c1: 24, c2: 18, Below: 12 };
  const LAYOUTS = [
    { lengths: [24], supports: [PIN, PIN] },
    { lengths: [18], supports: [FIXED, PIN] },
    { lengths: [12], supports: [FIXED, "Free"] },
    { lengths: [12], supports: ["Free", FIXED] },
    { lengths: [24, 8], supports: [PIN, PIN, "Free"] },
    { lengths: [22, 26, 20], supports: [COLUMN, COLUMN, COLUMN, COLUMN] },
  ];
  const cases = fc.record(
    {
      Code: fc.constantFrom("318-14", "318-19", "318M-14", "318M-19"),
      layout: fc.constantFrom(...LAYOUTS),
      spanIndex: fc.nat(2),
      h: fc.integer({ min: 18, max: 34 }),
      Case: fc.constantFrom("D", "L", "Lr", "S"),
      kind: fc.constantFrom("load", "eccentric load", "torque"),
      // In kip/ft, or kip-ft/ft.
      intensity: between(80, 190),
      // In ft. Most places are within 2d of a support, where the section moves.
      length: between(0.1, 0.4),
      fromEnd: fc.oneof(between(0.25, 1.5), between(1, 4), between(2, 4), between(0.25, 13)),
      isFromLeft: fc.boolean(),
    },
    { noNullPrototype: true },
  );

  /** Vu and Tu at each end of each span, in kip and kip-ft. The bars are given, so that d stays as it is. */
  function forcesUnder({ Code, layout, h }, loads): number[] {
    const isSI = Code.includes("M");
    const [bars, Stirrup] = isSI ? ["4-#25", "#13"] : ["4-#8", "#4"];
    const withUnits = ({ Type, c1, c2, Below }) => ({
      Type,
      c1: `${c1} in`,
      ...(Below && { c2: `${c2} in`, Below: `${Below} ft` }),
    });
    const range = rangeOf({
      settings: { Code, "f'c": "4 ksi", fy: "60 ksi", Cover: "1.5 in", Stirrup },
      lengths: layout.lengths.map((length) => `${length} ft`),
      section: { b: "18 in", h: `${h} in` },
      supports: layout.supports.map((support) => (support === "Free" ? support : withUnits(support))),
      loads: [{ Value: "1 kip/ft" }, { Case: "L", Value: "0.5 kip/ft" }, ...loads],
      bars: [{ Span: "All", "Top left": bars, "Top mid": bars, "Top right": bars, Bottom: bars }],
    });
    const [kip, kipFt] = isSI ? [4.44822, 1.35582] : [1, 1];
    return [
      ...rowsOf(call("RCBEAM.SHEAR", range)).map(({ Vu }) => Vu / kip),
      ...rowsOf(call("TORSION.DESIGN", range)).map(({ Tu }) => Tu / kipFt),
    ];
  }

  test("barely changes the Vu and Tu designed for, anywhere in a span", () => {
    const property = fc.property(cases, (beam) => {
      const { layout, Case, kind, intensity, length } = beam;
      const span = beam.spanIndex % layout.lengths.length;
      const L = layout.lengths[span];
      const fromEnd = Math.min(beam.fromEnd, L / 2);
      const x = beam.isFromLeft ? fromEnd : L - fromEnd;
      const [from, to] = [x - length / 2, x + length / 2];
      const row = { Case, Span: span + 1, ...(kind === "eccentric load" && { Eccentricity: "6 in" }) };
      const [point, spread, unit] =
        kind === "torque" ? ["Torque", "Line torque", "kip-ft"] : ["Point", "Uniform", "kip"];
      const asLine = { ...row, Type: spread, Value: `${intensity} ${unit}/ft`, Start: `${from} ft`, End: `${to} ft` };
      // A load across a face is two point loads: one on the support, and one in the clear span.
      const edges = [from, ...[1, L - 1].filter((face) => face > from && face < to), to];
      const asPoints = edges.slice(1).map((end, i) => ({
        ...row,
        Type: point,
        Value: `${(intensity * (end - edges[i])).toFixed(9)} ${unit}`,
        Start: `${(edges[i] + end) / 2} ft`,
      }));
      const [actual, expected] = [forcesUnder(beam, [asLine]), forcesUnder(beam, asPoints)];
      // The section may move by half the length, under 1.2 × 1 + 1.6 × 0.5 = 2 kip/ft; and 0.1 % of the load is allowed.
      const slack = 2 * (length / 2) + 0.001 * intensity * length;
      expect(Math.max(...actual.map((force, i) => Math.abs(force - expected[i])))).toBeLessThanOrEqual(slack);
    });
    fc.assert(property, { seed: 318, numRuns: 300 });
  });
});
