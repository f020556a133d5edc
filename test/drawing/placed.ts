import { draftToRange } from "../../src/cells/beam";
import { designOf } from "../../src/cells/tables";

export const STIRRUPS = { Face: "Stirrups", Bars: "#4 @ 8", Start: 1, End: 19 };

/** The top bars lap for 6 ft about midspan. */
export const LAPPED = [
  { Face: "Top", Bars: "2-#8", Start: -0.5, End: 13, Hooks: "Left" },
  { Face: "Top", Bars: "2-#8", Start: 7, End: 20.5, Hooks: "Right" },
  { Face: "Bottom", Bars: "3-#8", Start: -0.5, End: 20.5, Hooks: "Both" },
  STIRRUPS,
];

/** A 12 × 24 that spans 20 ft between 18 in supports, with its steel as it lies. */
export function placed(steel, settings = {}, blocks = {}) {
  return designOf(
    draftToRange({
      settings: { "f'c": 4000, fy: 60000, Cover: 1.5, ...settings },
      blocks: {
        Spans: [{ Length: 20, b: 12, h: 24 }],
        Supports: [1, 2].map((Support) => ({ Support, Type: "Pin", c1: 18 })),
        Loads: [{ Case: "D", Span: 1, Type: "Uniform", Value: 1 }],
        Combinations: [],
        Bars: [],
        "Placed steel": steel,
        ...blocks,
      },
    }),
  );
}
