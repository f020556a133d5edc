/** Small beams whose steel is easy to get wrong where one zone or span meets the next. */
import { breaches } from "./check";
import type { Draft, Row } from "./model";
import { complaints, listsOf, verdict } from "./product";
import { WRONGLY_PASSED } from "./release-1";

/** Spans are [ft, b, h], on pins, under uniform loads in kip/ft. */
function beam(spans: number[][], dead: number, live: number, settings: Row = {}, last = "Pin"): Draft {
  return {
    settings: { Code: "318-14", "f'c": 4000, fy: 60_000, Cover: 1.5, ...settings },
    blocks: {
      Spans: spans.map(([Length, b, h], i) => ({ Span: i + 1, Length, b, h })),
      Supports: [...spans.map(() => "Pin"), last].map((Type, i) => ({ Support: i + 1, Type })),
      Loads: spans.flatMap((_, i) => [
        { Case: "D", Span: i + 1, Type: "Uniform", Value: dead },
        { Case: "L", Span: i + 1, Type: "Uniform", Value: live },
      ]),
    },
  };
}

// prettier-ignore
test.each([
  ["top bars that take one layer on one side of a support and two on the other", beam([[24, 20, 26], [24, 12, 26]], 3, 1.5)],
  ["bottom bars that run into a narrower span", beam([[24, 24, 26], [12, 12, 26]], 1, 0.5, { "Top bar": "#10" })],
  ["a point of inflection beyond midspan", beam([[28, 16, 28], [16, 16, 28]], 1.5, 1.5)],
  ["bottom bars beside a short, deeper overhang", beam([[24, 14, 24], [2, 14, 28]], 1.5, 1, { "Bottom bar": "#9 to #10" }, "Free")],
])("the design is sound with %s", (_, draft) => {
  expect(complaints(draft)).toEqual([]);
  // A short overhang is a deep beam, which no steel can cure.
  expect(breaches(draft, listsOf(draft)).filter(({ rule }) => rule !== "deep beam")).toEqual([]);
});

test("a hook longer than the overhang that must hold it is not OK", () => {
  // ldh of a #10 is 60,000 × 1.27/(50 √4000) = 24.1 in.
  const spans = [
    [24, 14, 24],
    [2, 14, 28],
  ];
  expect(complaints(beam(spans, 1.5, 1, { "Bottom bar": "#10" }, "Free"))).toEqual([
    expect.stringMatching(/hooks of the bottom bars/),
  ]);
});

test.each(Object.entries(WRONGLY_PASSED))("the beam with %s has sound steel, or is not OK", (_, { draft }) => {
  expect(verdict(draft) === "OK" ? breaches(draft, listsOf(draft)) : []).toEqual([]);
});
