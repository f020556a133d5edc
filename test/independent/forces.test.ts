/** The checker's own analysis, against closed forms. */
import { breaches } from "./check";
import { jobsOf } from "./job";
import { beam, listed, pin, uniform, withLoads } from "./layouts";
import { modelOf, type Draft, type Row } from "./model";
import { steelOf } from "./steel";

const [KIP, KIP_FT] = [1000, 12_000];
const NO_WEIGHT = { "Self-weight": "No" };

/** With #8 bars in both faces, so that d is h less 2.375 in. */
function stationsOf(draft: Draft) {
  const model = modelOf(draft);
  const { rebar } = listed("T 2-#8 -1 99; B 2-#8 -1 99", "");
  const none = model.spans.map(() => [0, 0]);
  return jobsOf(model, steelOf(model, rebar, []), none)[0].clear;
}

test.each([
  // MB = (0.6 + 3.16) × 24²/16 = 135.4, R = 3.16 × 12 − 135.4/24 = 32.28, and M = R²/(2 × 3.16).
  ["L", 164.9],
  ["Lr", 164.9],
  // Snow stays on both spans, where M = 9/128 × 3.16 × 24² = 128.0. 1.4 D gives less.
  ["S", 128.0],
])("two spans under case %s sag by %d kip-ft", (loadCase, expected) => {
  const draft = beam(
    [
      [24, 12, 24],
      [24, 12, 24],
    ],
    [16, 16, 16].map(pin),
    uniform({ D: 0.5, [loadCase]: 1.6 }),
    NO_WEIGHT,
  );
  const largest = Math.max(...stationsOf(draft).map(({ Mu }) => Mu.Bottom));
  expect(largest / KIP_FT / expected).toBeCloseTo(1, 2.7);
});

describe("at the face of a support", () => {
  // The face is 1 ft from the centre and d is 2 ft, so the critical section is at 3 ft.
  const span = beam([[24, 14, 26.375]], [pin(24), pin(24)], uniform({ D: 1 }), NO_WEIGHT);
  const line = (Value: number, Start: number, End: number, Type = "Uniform") => ({
    Case: "D",
    Span: 1,
    Type,
    Value,
    Start,
    End,
  });
  const unfactored = (...loads: Row[]) => {
    const [{ Vu, Tu }] = stationsOf(withLoads(span, ...loads));
    return { V: Vu[0] / 1.4 / KIP, T: Tu[0] / 1.4 / KIP_FT };
  };

  test.each([
    ["a uniform load has its shear at d", [], 9],
    ["two rows that meet within d are one load", [line(2, 0, 2), line(2, 2, 24)], 27],
    ["a short load within d stays in", [line(24, 1.5, 2.5)], 9 + 22],
    ["a short load across the section stays in", [line(24, 2.5, 3.5)], 9 + 21],
    ["a long load that stops within d stays in", [line(2, 0, 2.4)], 9 + 4.8 * 0.95 - 2],
    ["a point load within d puts the section at the face", [{ ...line(24, 2, 0), Type: "Point" }], 11 + 22],
    ["a support that pulls down puts it there too", [line(-3, 0, 24)], 22],
  ])("%s", (_, loads, V) => expect(unfactored(...loads).V).toBeCloseTo(V, 3));

  test.each([
    ["a uniform torque is taken at d", line(1, 0, 24, "Line torque"), 9],
    ["a short torque within d stays in", line(24, 1.5, 2.5, "Line torque"), 22],
  ])("%s", (_, load, T) => expect(unfactored(load).T).toBeCloseTo(T, 3));
});

describe("redistribution that the product claims", () => {
  const middle = { ...pin(0), "Redistribute left": "20%", "Redistribute right": "20%" };
  const redistribution = ["Left", "Right"].map((Side) => ({ Support: 2, Side, Applied: 20 }));
  function hogging(D: number, bars: string) {
    const draft = beam(
      [
        [24, 12, 24],
        [24, 12, 24],
      ],
      [pin(24), middle, pin(24)],
      uniform({ D }),
      NO_WEIGHT,
    );
    const lists = listed(`${bars}; B 3-#9 -0.8 48.8 Both`, "1 2-#4 1.1 23.9 35 closed; 2 2-#4 0.1 22.9 35 closed");
    return breaches(draft, { ...lists, redistribution }).filter(({ rule }) => rule === "moment, Top");
  }

  // 2-#7 give 111.7 kip-ft at a strain of 0.028. The elastic moment is 1.4 × 1.35 × 72 = 136.1, and 80 % is 108.9.
  test("counts where the bars permit it", () => expect(hogging(1.35, "T 2-#7 -0.8 48.8 Both")).toEqual([]));

  // 3-#11 give about 390 kip-ft at a strain under 0.009. The elastic moment is 453.6, and 80 % would be 362.9.
  test("is cut to what they permit", () => expect(hogging(4.5, "T 3-#11 -0.8 48.8 Both")).not.toEqual([]));
});
