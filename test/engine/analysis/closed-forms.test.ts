import { momentAt, peakMoment, shearAt } from "../../../src/engine/analysis/arrangement";
import { standardCombinations } from "../../../src/engine/standards/aci318/combinations";
import { torqueAt } from "../../../src/engine/analysis/loading";
import { caseReaction } from "../../../src/engine/analysis/reactions";
import { stationsOf } from "../../../src/engine/analysis/stations";
import { draftOf, UNFACTORED, type Sketch } from "../../support/beams";
import { analyse } from "./helpers";

const L = 20;
/** Ec of 4000 ksi on 12 × 24 in, in kip-ft². */
const EI = (4000 * 24 ** 3) / 144;

/** In kips and feet. */
function solved(supports: Sketch["supports"], loads: Sketch["loads"], lengths = [L]) {
  const { model, spans } = analyse(
    draftOf({ settings: { Ec: 4e6 }, lengths, supports, loads, combinations: UNFACTORED }),
  );
  return {
    M: (x: number, before = false, span = 0) => momentAt(spans[span][0], 12 * x, before) / 12_000,
    V: (x: number, before = false) => shearAt(spans[0][0], 12 * x, before) / 1000,
    T: (x: number) => torqueAt(spans[0][0].loading, 12 * x) / 12_000,
    R: (support: number) => caseReaction(model, support, 0).R / 1000,
    peak: () => peakMoment(spans[0], { from: 0, to: 12 * L }, 1),
    stations: () => stationsOf(model, 0, [spans[0]]).map(({ x, before }) => ({ x: x / 12, before })),
  };
}

const near = (actual: number[], expected: number[]) =>
  expect(actual).toEqual(expected.map((value) => expect.closeTo(value, 8)));

const [a, b] = [6, 14];
const POINT = { Type: "Point", Value: 10, Start: a };
const TRIANGLE = { Type: "Linear", "End value": 3, Value: "0" };

describe("a span against the closed forms", () => {
  test.each([
    ["uniform", { Value: 2 }, (2 * L) / 2, [-(2 * L ** 2) / 12, -(2 * L ** 2) / 12]],
    [
      "uniform on the left half",
      { Value: 2, End: L / 2 },
      (3 * 2 * L) / 8,
      [(-11 * 2 * L ** 2) / 192, (-5 * 2 * L ** 2) / 192],
    ],
    ["triangular", TRIANGLE, (3 * L) / 6, [(-3 * L ** 2) / 30, (-3 * L ** 2) / 20]],
    ["point", POINT, (10 * b) / L, [(-10 * a * b ** 2) / L ** 2, (-10 * a ** 2 * b) / L ** 2]],
    [
      "moment",
      { Type: "Moment", Value: 50, Start: a },
      -50 / L,
      [(50 * b * (2 * a - b)) / L ** 2, (-50 * a * (2 * b - a)) / L ** 2],
    ],
  ])("%s load: the simple reaction, and the fixed and propped end moments", (_, load, reaction, [left, right]) => {
    near([solved([], [load]).R(0)], [reaction]);
    const fixed = solved(["Fixed", "Fixed"], [load]);
    near([fixed.M(0), fixed.M(L, true)], [left, right]);
    const propped = solved(["Fixed", "Pin"], [load]);
    near([propped.M(0), propped.M(L, true)], [left + right / 2, 0]);
  });

  test("a triangular load peaks at L/√3 with wL²/(9√3)", () => {
    const { x, value } = solved([], [TRIANGLE]).peak();
    near([x / 12, value / 12_000], [L / Math.sqrt(3), (3 * L ** 2) / (9 * Math.sqrt(3))]);
  });

  test("shear jumps at a point load, and moment at a clockwise couple", () => {
    const point = solved([], [POINT]);
    near([point.V(a, true), point.V(a), point.M(a)], [7, -3, 42]);
    const couple = solved([], [{ Type: "Moment", Value: 50, Start: a }]);
    near([couple.M(a, true), couple.M(a)], [-15, 35]);
  });

  test("a cantilever carries its load to the root, whichever end that is", () => {
    near([solved(["Fixed", "Free"], [POINT, { Value: 2 }]).M(0)], [-10 * a - L ** 2]);
    near([solved(["Free", "Fixed"], [POINT, { Value: 2 }]).M(L, true)], [-10 * b - L ** 2]);
  });

  test("a torque is shared in inverse proportion to distance, or goes whole to the one support", () => {
    const torque = { Type: "Torque", Value: 10, Start: a };
    near([1, 19].map(solved([], [torque]).T), [7, -3]);
    near([1, 19].map(solved(["Fixed", "Free"], [torque]).T), [10, 0]);
    near([1, 19].map(solved(["Free", "Fixed"], [torque]).T), [0, -10]);
    near([0, 5, 10].map(solved([], [{ Type: "Line torque", Value: 2 }]).T), [20, 10, 0]);
  });

  test("an eccentric load twists as its shear times the arm", () => {
    const { T, V } = solved([], [{ ...TRIANGLE, Eccentricity: 6 }]);
    near(
      [0, 7, 19].map(T),
      [0, 7, 19].map((x) => V(x) / 2),
    );
  });
});

describe("supports against the closed forms", () => {
  test("three equal spans hog by wL²/10", () => {
    const { M, R } = solved([], [{ Value: 2 }], [L, L, L]);
    near([M(0, false, 1), R(0), R(1)], [-80, 16, 44]);
  });

  test("a rotation spring takes wL²/8 × k/(k + 3EI/L)", () => {
    const k = 50_000;
    near(
      [solved([{ Type: "Spring", "Rotation spring": k }, "Pin"], [{ Value: 2 }]).M(0)],
      [(-100 * k) / (k + (3 * EI) / L)],
    );
  });

  test.each([
    ["Fixed", 4],
    ["Pinned", 3],
  ])("columns with %s far ends are a spring of %dEI/H each", (ends, factor) => {
    const column = { Type: "Column", c1: 18, c2: 12, "c1 above": 12, Below: 12, Above: 10, "Far ends": ends };
    const k = (factor * 4000 * (18 ** 3 / 12 + 12 ** 3 / 10)) / 144;
    near([solved([column, "Pin"], [{ Value: 2 }]).M(0)], [(-100 * k) / (k + (3 * EI) / L)]);
  });

  test("a spring under a cantilever's tip takes 3wL/8 / (1 + 3EI/kL³)", () => {
    const { R } = solved(["Fixed", { Type: "Spring", Spring: 20 }], [{ Value: 2 }]);
    near([R(1)], [15 / (1 + (3 * EI) / (240 * L ** 3))]);
  });

  test.each([[["Pin", "Free"]], [["Free", "Free"]]])("%j is a mechanism", (supports) => {
    expect(() => solved(supports, [{ Value: 1 }])).toThrow(/unstable/);
  });
});

describe("stations", () => {
  test("hold both sides of a jump, the faces and the inner side of each end", () => {
    const stations = solved([{ Type: "Pin", c1: 18 }, "Pin"], [POINT, { ...POINT, Start: L }]).stations();
    expect(stations.filter(({ x }) => x === a).map(({ before }) => before)).toEqual([true, false]);
    expect(stations.slice(0, 3).map(({ x }) => x)).toEqual([0, 0.75, 1]);
    expect(stations.slice(-2)).toEqual([
      { x: 19, before: false },
      { x: L, before: true },
    ]);
  });

  test("hold the point where a load that changes sign turns the shear", () => {
    const stations = solved([], [{ Type: "Linear", Value: -1, "End value": 2 }]).stations();
    expect(stations).toContainEqual({ x: expect.closeTo(L / 3, 8), before: false });
  });
});

test("Table 5.3.1 for dead, live and wind load", () => {
  expect(standardCombinations(["D", "L", "W"]).map(({ name }) => name)).toEqual([
    "1.4D",
    "1.2D + 1.6L",
    "1.2D + 1.0W + 1.0L",
    "1.2D - 1.0W + 1.0L",
    "0.9D + 1.0W",
    "0.9D - 1.0W",
  ]);
});
