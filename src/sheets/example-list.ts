/** The worked examples that the pane offers. The beams also stand as CSV files in `assets/examples`. */
import type { BeamDraft, Entries } from "../cells/beam/draft";
import type { UnitSystem } from "../engine/standards/code";

export interface ListedExample {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** The publication that it comes from, if any. */
  readonly source: string;
  /** The beam, where the example is one. */
  readonly draft?: BeamDraft;
  /** Otherwise, the units of the section sheet. */
  readonly system?: UnitSystem;
}

function singleSpan(settings: Entries, span: Entries, ends: readonly string[], loads: readonly Entries[]): BeamDraft {
  return {
    settings: { Code: "318-14", fy: 60_000, Cover: 1.5, "First stirrup": 3, ...settings },
    blocks: {
      Spans: [{ Span: 1, ...span }],
      Supports: ends.map((type, index) => ({ Support: index + 1, Type: type })),
      Loads: loads.map((load) => ({ Span: 1, ...load })),
      Combinations: [],
      Bars: [],
    },
  };
}

const COLUMN: Entries = { Type: "Column", c1: 16, c2: 16, Above: 10, Below: 10 };
const INNER_COLUMN: Entries = { ...COLUMN, "Redistribute left": "20%", "Redistribute right": "20%" };

const THREE_SPAN: BeamDraft = {
  settings: {
    Beam: "Three-span spandrel",
    Code: "318-14",
    "f'c": 4000,
    fy: 60_000,
    Cover: 1.125,
    "Side cover": 1.5,
    "Top bar": "#8",
    "Bottom bar": "#8",
    Stirrup: "#3",
    "First stirrup": 3,
    "Self-weight": "No",
    "Perimeter beam": "Yes",
  },
  blocks: {
    Spans: [25, 15, 20].map((Length, index) => ({ Span: index + 1, Length, b: 12, h: 16 })),
    Supports: [COLUMN, INNER_COLUMN, INNER_COLUMN, COLUMN].map((column, index) => ({ Support: index + 1, ...column })),
    Loads: [
      { Case: "D", Span: "All", Type: "Uniform", Value: 1.167 },
      { Case: "L", Span: "All", Type: "Uniform", Value: 0.45 },
    ],
    Combinations: [],
    Bars: [],
  },
};

const FLOOR_BEAM: BeamDraft = {
  settings: { Beam: "Floor beam", Code: "318-19", "f'c": 4000, fy: 60_000, Cover: 1.5, Detailing: "Practical" },
  blocks: {
    Spans: [26, 30, 26].map((Length, index) => ({ Span: index + 1, Length, b: 16, h: 24, Shape: "T", bf: 72, hf: 5 })),
    Supports: [1, 2, 3, 4].map((Support) => ({ Support, Type: "Column", c1: 20, c2: 20, Above: 12, Below: 12 })),
    Loads: [
      { Case: "D", Span: "All", Type: "Uniform", Value: 1.2 },
      { Case: "L", Span: "All", Type: "Uniform", Value: 1 },
    ],
    Combinations: [],
    Bars: [],
  },
};

function beamExample(about: ListedExample, draft: BeamDraft): ListedExample {
  return { ...about, draft };
}

export const EXAMPLE_LIST: readonly ListedExample[] = [
  beamExample(
    {
      id: "simply-supported",
      title: "Simply supported beam",
      description: "25 ft under uniform load. It is strong enough, but fails long-term deflection until made deeper.",
      source: 'StructurePoint, "Simply Supported Reinforced Concrete Beam Analysis and Design (ACI 318-14)"',
    },
    singleSpan(
      {
        Beam: "Simply supported",
        "f'c": 4350,
        "Top bar": "#9",
        "Bottom bar": "#9",
        Stirrup: "#3",
        "Self-weight": "No",
      },
      { Length: 25, b: 12, h: 20 },
      ["Pin", "Pin"],
      [
        { Case: "D", Type: "Uniform", Value: 0.82 },
        { Case: "L", Type: "Uniform", Value: 1 },
      ],
    ),
  ),
  beamExample(
    {
      id: "cantilever",
      title: "Cantilever",
      description: "100 in with dead and live point loads at its tip.",
      source: 'StructurePoint, "Reinforced Concrete Cantilever Beam Analysis and Design (ACI 318-14)"',
    },
    singleSpan(
      { Beam: "Cantilever", "f'c": 4000, "Top bar": "#9", "Bottom bar": "#9", Stirrup: "#4", "Self-weight": "No" },
      { Length: "100 in", b: 16, h: 24 },
      ["Fixed", "Free"],
      [
        { Case: "D", Type: "Point", Value: 12, Start: "100 in" },
        { Case: "L", Type: "Point", Value: 12, Start: "100 in" },
      ],
    ),
  ),
  beamExample(
    {
      id: "torsion-cantilever",
      title: "Cantilever in torsion",
      description: "4.5 ft with a point load 6 in off its axis: closed stirrups and longitudinal torsion steel.",
      source: 'StructurePoint, "Equilibrium Torsion in Beams (ACI 318-14)", after Wight, 7th ed., Example 7-2',
    },
    singleSpan(
      {
        Beam: "Eccentric cantilever",
        "f'c": 4000,
        "Top bar": "#8",
        "Bottom bar": "#4",
        Stirrup: "#4",
        "Self-weight": "Yes",
        Torsion: "Equilibrium",
      },
      { Length: 4.5, b: 14, h: 24 },
      ["Fixed", "Free"],
      [
        { Case: "D", Type: "Point", Value: 20, Start: 4, Eccentricity: 6 },
        { Case: "L", Type: "Point", Value: 20, Start: 4, Eccentricity: 6 },
      ],
    ),
  ),
  beamExample(
    {
      id: "three-span",
      title: "Three spans with redistribution",
      description: "A spandrel on columns, with live-load patterns and up to 20% moment redistribution.",
      source:
        'StructurePoint, "Continuous Beam Design with Moment Redistribution (ACI 318-14)", after PCA Notes Example 8.2',
    },
    THREE_SPAN,
  ),
  beamExample(
    {
      id: "floor-beam",
      title: "Everyday floor beam",
      description:
        "A T-beam over four columns, detailed as on a drawing: few bars, round lengths, stirrups throughout.",
      source: "A beam of our own, to ACI 318-19; no publication works it",
    },
    FLOOR_BEAM,
  ),
  {
    id: "section",
    title: "One section with known forces",
    description: "Flexure, shear and torsion of a 16 × 26 in section, one step per line.",
    source: "McCormac and Brown, Design of Reinforced Concrete, 9th ed., Chapter 15",
    system: "US",
  },
  {
    id: "section-si",
    title: "One section in SI units",
    description: "The same steps for a 350 × 650 mm section, to ACI 318M.",
    source: "McCormac and Brown, Design of Reinforced Concrete, 9th ed., Example 15.2",
    system: "SI",
  },
];
