/** The beams of the whole-beam functions' examples. */
import { draftToRange, type BeamDraft, type Entries } from "../../cells/beam";
import type { CellRange } from "../../cells/cell";
import type { Example } from "../declaration";

/** A beam range, and where its figures come from. */
export interface Worked {
  readonly beam: CellRange;
  readonly source: string;
}

function worked(source: string, settings: Entries, blocks: Partial<BeamDraft["blocks"]>): Worked {
  const draft = {
    settings: { "f'c": 4000, fy: 60_000, Cover: 1.5, "First stirrup": 3, "Self-weight": "No", ...settings },
    blocks: { Spans: [], Supports: [], Loads: [], Combinations: [], Bars: [], ...blocks },
  };
  return { beam: draftToRange(draft), source };
}

function spans(lengths: readonly number[], b: number, h: number): Entries[] {
  return lengths.map((Length, i) => ({ Span: i + 1, Length, b, h }));
}

function uniform(dead: number, live: number): Entries[] {
  return [
    { Case: "D", Span: "All", Type: "Uniform", Value: dead },
    { Case: "L", Span: "All", Type: "Uniform", Value: live },
  ];
}

export const SIMPLE_SPAN = worked(
  'StructurePoint, "Simply Supported Reinforced Concrete Beam Analysis and Design (ACI 318-14)"',
  { "f'c": 4350, "Top bar": "#9", "Bottom bar": "#9", Stirrup: "#3" },
  { Spans: spans([25], 12, 20), Loads: uniform(0.82, 1) },
);

export const EXISTING_SPAN = worked(
  "By hand: 3-#9 give φMn = 209.6 kip-ft, which carries wu = 2.683 kip/ft, and (2.683 − 1.2 × 0.82)/1.6 = 1.062",
  { "f'c": 4350 },
  {
    Spans: spans([25], 12, 20),
    Loads: uniform(0.82, 1),
    "Placed steel": [
      { Face: "Top", Bars: "2-#4", End: 25 },
      { Face: "Bottom", Bars: "3-#9", Start: -1, End: 26, Hooks: "Both" },
      { Face: "Stirrups", Bars: "#3 @ 8", Start: 0.25, End: 24.75, Closed: "Yes" },
    ],
  },
);

export const TORSION_CANTILEVER = worked(
  'StructurePoint, "Equilibrium Torsion in Beams (ACI 318-14)"',
  { "Top bar": "#8", "Bottom bar": "#4", Stirrup: "#4", "Self-weight": "Yes" },
  {
    Spans: spans([4.5], 14, 24),
    Supports: ["Fixed", "Free"].map((Type, i) => ({ Support: i + 1, Type })),
    Loads: ["D", "L"].map((Case) => ({ Case, Span: 1, Type: "Point", Value: 20, Start: 4, Eccentricity: 6 })),
  },
);

export const THREE_SPANS = worked(
  'StructurePoint, "Continuous Beam Design with Moment Redistribution (ACI 318-14)"',
  { Cover: 1.125, "Side cover": 1.5, "Top bar": "#8", "Bottom bar": "#8", Stirrup: "#3", "Perimeter beam": "Yes" },
  {
    Spans: spans([25, 15, 20], 12, 16),
    Supports: ["", "20%", "20%", ""].map((limit, i) => ({
      Support: i + 1,
      Type: "Column",
      c1: 16,
      c2: 16,
      Above: 10,
      Below: 10,
      "Redistribute left": limit,
      "Redistribute right": limit,
    })),
    Loads: uniform(1.167, 0.45),
  },
);

export const FOUR_SPANS = worked(
  "ACI 318-14 Table 6.5.2: wu ln²/11 with wu = 2.8 kip/ft and ln = 20 ft",
  {},
  { Spans: spans([20, 20, 20, 20], 12, 24), Loads: uniform(1, 1) },
);

/** `more` holds the arguments after the beam. */
export function example(
  { beam, source }: Worked,
  result: Example["result"],
  at?: Example["at"],
  more: Example["args"] = [],
): Example {
  return { args: [beam, ...more], result, at, source };
}
