/** Which inputs of the beam range each step shows, and which of them are folded away. */
import { BLOCKS, PLACED, SETTINGS, type BlockName, type Entries, type Field, type Place } from "../../cells/beam";
import { FACES, isStirrupFace, LOAD_TYPES, SHAPES, SUPPORT_TYPES } from "../../cells/beam/choices";
import { keyOf } from "../../cells/text";

/** Settings by their labels, or the rows of a block. A part with a `fold` starts out folded under that title. */
export type Part = { readonly fold?: string } & (
  { readonly settings: readonly string[] } | { readonly block: BlockName }
);

export interface Step {
  readonly title: string;
  /** For the row of steps. */
  readonly short: string;
  readonly intro?: string;
  readonly parts: readonly Part[];
}

export const STEPS: readonly Step[] = [
  {
    title: "Code and materials",
    short: "Materials",
    intro: "Any value may carry its unit, such as 4 ksi or 25'-6\".",
    parts: [
      { settings: ["Beam", "Code", "f'c", "fy"] },
      { fold: "More material properties", settings: ["fyt", "wc", "lambda", "Ec", "Aggregate"] },
      { fold: "Title block", settings: ["Project", "Engineer"] },
    ],
  },
  { title: "Spans", short: "Spans", intro: "From left to right. An overhang is a span.", parts: [{ block: "Spans" }] },
  {
    title: "Supports",
    short: "Supports",
    intro:
      "A cantilever is Fixed at one end and Free at the other. For a girder that runs across, give its width as c1, and a large c2.",
    parts: [{ block: "Supports" }],
  },
  {
    title: "Loads",
    short: "Loads",
    intro: "Give them unfactored; downward is positive.",
    parts: [
      { block: "Loads" },
      { settings: ["Self-weight"] },
      { fold: "Patterns and torsion", settings: ["Patterns", "Pattern ratio", "Torsion"] },
      { fold: "Deflection", settings: ["Sustained live", "Duration", "Live limit", "Long-term limit"] },
      { fold: "Your own combinations", block: "Combinations" },
    ],
  },
  {
    title: "Reinforcement",
    short: "Bars",
    parts: [
      { settings: ["Cover", "Stirrup", "Top bar", "Bottom bar", "Detailing"] },
      {
        fold: "More detailing",
        settings: [
          "Side cover",
          "Top cover",
          "Exposure",
          "First stirrup",
          "Epoxy",
          "Perimeter beam",
          "Count compression bars",
        ],
      },
      {
        fold: "Office practice",
        settings: ["Target ratio", "Stock length", "Stirrup step", "Stirrups throughout", "Hanger bar", "Headed bars"],
      },
      { fold: "Check given bars", block: "Bars" },
      { fold: "Check placed steel", block: PLACED },
    ],
  },
  { title: "Review", short: "Review", parts: [] },
];

/** The step that holds a place; the review for one that has no field. */
export function stepOf({ setting, block }: Place): number {
  const holds = (part: Part): boolean =>
    "block" in part ? part.block === block : part.settings.includes(setting ?? "");
  const step = STEPS.findIndex(({ parts }) => parts.some(holds));
  return step < 0 ? STEPS.length - 1 : step;
}

export const FIRST_STEP_WITH_RESULTS = stepOf({ block: "Loads" });

export function fieldsNamed(labels: readonly string[], block?: BlockName): Field[] {
  const fields = block ? BLOCKS[block] : SETTINGS;
  return labels.flatMap((label) => fields.filter((field) => field.label === label));
}

/** A row's columns. Those in neither list do not apply to its shape or type. */
export interface Columns {
  readonly common: readonly string[];
  readonly more: readonly string[];
}

function spanColumns({ Shape }: Entries): Columns {
  const shape = SHAPES.get(keyOf(String(Shape ?? "Rect")));
  const flange = shape === "Rect" ? [] : shape === "T" || shape === "L" ? ["bf", "hf"] : ["bf", "hf", "Wall"];
  return { common: ["Length", "b", "h"], more: ["Shape", ...flange] };
}

function supportColumns({ Type }: Entries): Columns {
  const [sizes, springs] = [
    ["c1", "c2"],
    ["Spring", "Rotation spring"],
  ];
  const limits = ["Redistribute left", "Redistribute right"];
  switch (SUPPORT_TYPES.get(keyOf(String(Type)))) {
    case "Free":
      return { common: ["Type"], more: [] };
    case "Fixed":
      return { common: ["Type", "c1"], more: ["c2", "Spring", ...limits] };
    case "Spring":
      return { common: ["Type", "c1", ...springs], more: ["c2", ...limits] };
    case "Column":
      return {
        common: ["Type", "Far ends", ...sizes, "Above", "Below"],
        more: ["c1 above", "c2 above", ...springs, ...limits],
      };
    default:
      return { common: ["Type", "c1"], more: ["c2", ...springs, ...limits] };
  }
}

function loadColumns({ Type }: Entries): Columns {
  const common = ["Case", "Type", "Span", "Value"];
  switch (LOAD_TYPES.get(keyOf(String(Type)))) {
    case "Uniform":
      return { common, more: ["Start", "End", "Eccentricity"] };
    case "Line torque":
      return { common, more: ["Start", "End"] };
    case "Point":
      return { common: [...common, "Start", "Eccentricity", "Hung"], more: [] };
    case "Moment":
    case "Torque":
      return { common: [...common, "Start"], more: [] };
    default:
      return { common: [...common, "End value", "Start", "End"], more: ["Eccentricity"] };
  }
}

function placedColumns({ Face }: Entries): Columns {
  const ofStirrups = FACES.get(keyOf(String(Face))) === "Hook ties" ? [] : ["Closed"];
  const own = isStirrupFace(Face) ? ofStirrups : ["Layer", "Hooks", "Heads"];
  return { common: ["Face", "Bars", "Start", "End", ...own], more: ["Span", "Mark"] };
}

export function columnsOf(block: BlockName, row: Entries): Columns {
  if (block === "Spans") return spanColumns(row);
  if (block === "Supports") return supportColumns(row);
  if (block === "Loads") return loadColumns(row);
  if (block === PLACED) return placedColumns(row);
  return { common: BLOCKS[block].map(({ label }) => label), more: [] };
}

/** The column that numbers the rows, which the form fills in. */
export const NUMBER_COLUMN: Partial<Record<BlockName, string>> = { Spans: "Span", Supports: "Support" };
