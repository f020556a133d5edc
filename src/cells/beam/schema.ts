/** The beam range, format 1, as data. The reader, the pane's fields and the sheet's drop-downs all come from it. */
import { LOAD_CASES } from "../../engine/beam";
import { DEFAULT_CODES, DEFAULT_CODE, type UnitSystem } from "../../engine/standards/code";
import { CODE_NAMES } from "../code";
import type { Field } from "../fields";
import { wordsOf, YES_NO, type Vocabulary } from "../text";
import { UNITS, type QuantityKind } from "../units";
import {
  CASE_SYNONYMS,
  CASES,
  DETAILING,
  EXPOSURES,
  FACES,
  FAR_ENDS,
  HOOKS,
  LOAD_TYPES,
  PATTERNS,
  SHAPES,
  SUPPORT_TYPES,
  TORSION_KINDS,
} from "./choices";
import { PLACED, type BlockName } from "./draft";

export type { Field } from "../fields";
export { loadQuantity } from "./choices";

export const FORMAT = 1;

export const LIMITS = {
  spans: 100,
  loads: 2000,
  combinations: 100,
  placedRows: 2500,
  placedBarsPerSpan: 40,
  placedRunsPerSpan: 20,
  cells: 250_000,
} as const;

type Form = Pick<Field, "kind" | "quantity" | "choices">;
const REQUIRED = Symbol("required");

/** `names` is the label and then its synonyms, between bars. `empty` is the default, or one for each unit system. */
function field(
  names: string,
  form: Form,
  help: string,
  empty?: typeof REQUIRED | string | [US: string | number, SI: string | number],
): Field {
  const [label, ...synonyms] = names.split("|");
  if (empty === REQUIRED || empty === undefined)
    return { label, synonyms, ...form, required: empty === REQUIRED, help };
  const [us, si] = typeof empty === "string" ? [empty, empty] : empty;
  return { label, synonyms, ...form, default: { US: String(us), SI: String(si) }, required: false, help };
}

const measured = (quantity: QuantityKind): Form => ({ kind: "quantity", quantity });
const oneOf = (words: Vocabulary<string>): Form => ({ kind: "choice", choices: wordsOf(words) });
const TEXT: Form = { kind: "text" };
const NUMBER: Form = { kind: "number" };
const PERCENT: Form = { kind: "percent" };
const SIZES: Form = { kind: "sizes" };
const BARS: Form = { kind: "bars" };
const STIRRUPS: Form = { kind: "stirrups", quantity: "dimension" };
const [STRESS, DIMENSION, LENGTH, FLAG] = [
  measured("stress"),
  measured("dimension"),
  measured("length"),
  oneOf(YES_NO),
];

export const SETTINGS: readonly Field[] = [
  field("Beam|Beam name|Name|Mark", TEXT, "The beam's name or mark."),
  field("Project|Job|Project name|Job name", TEXT, "For the title block."),
  field("Engineer|Designer", TEXT, "For the title block."),
  field("Format", NUMBER, "The version of this layout.", String(FORMAT)),
  field(
    "Code|Design code|Edition",
    { kind: "choice", choices: CODE_NAMES },
    "The edition of ACI 318; 318M is in SI units.",
    DEFAULT_CODE.name,
  ),
  field("f'c|Concrete strength", STRESS, "Compressive strength of the concrete.", REQUIRED),
  field("fy|Yield strength", STRESS, "Yield strength of the longitudinal bars.", REQUIRED),
  field("fyt|fyv", STRESS, "Yield strength of the stirrups.", "fy"),
  field("wc|Density|Unit weight", measured("density"), "Density of the concrete.", [
    DEFAULT_CODES.US.density.usual,
    DEFAULT_CODES.SI.density.usual,
  ]),
  field("lambda|λ", NUMBER, "Lightweight factor, 0.75 to 1.", "from wc"),
  field("Ec|Modulus", STRESS, "Modulus of the concrete.", "from wc and f'c"),
  field("Aggregate|Aggregate size", DIMENSION, "Largest aggregate size.", [
    DEFAULT_CODES.US.practice.aggregate,
    DEFAULT_CODES.SI.practice.aggregate,
  ]),
  field("Cover|Clear cover", DIMENSION, "Clear cover to the stirrup.", REQUIRED),
  field("Side cover", DIMENSION, "Clear cover to the stirrup at the sides.", "Cover"),
  field("Top bar|Top bar size", SIZES, "One size, or a range to choose from.", ["#5 to #11", "#16 to #36"]),
  field("Bottom bar|Bottom bar size|Bot bar", SIZES, "One size, or a range to choose from.", [
    "#5 to #11",
    "#16 to #36",
  ]),
  field("Stirrup|Stirrup size|Stirrup bar", SIZES, "One size, or a range to choose from.", ["#3 to #5", "#10 to #16"]),
  field("First stirrup", DIMENSION, "From a support's face, and from a free end.", [
    DEFAULT_CODES.US.practice.firstStirrup,
    DEFAULT_CODES.SI.practice.firstStirrup,
  ]),
  field("Epoxy|Epoxy coated", FLAG, "Whether the bars are epoxy-coated.", "No"),
  field("Self-weight|Include self-weight", FLAG, "Whether the section's weight is added to the dead load.", "Yes"),
  field(
    "Patterns|Live load patterns",
    oneOf(PATTERNS),
    "Live load on every arrangement of spans, on the ACI set, or on all spans only.",
    "Exact",
  ),
  field("Pattern ratio", PERCENT, "Scales the live load in patterns that leave a span unloaded.", "100%"),
  field("Perimeter beam|Perimeter", FLAG, "Whether it needs a perimeter beam's integrity steel (9.7.7.1).", "No"),
  field(
    "Torsion|Torsion type",
    oneOf(TORSION_KINDS),
    "Compatibility torsion is capped at the cracking torque.",
    "Equilibrium",
  ),
  field("Sustained live|Sustained live load", PERCENT, "The share of live load that stays on.", "0%"),
  field("Duration|Load duration", { kind: "months" }, "Months under sustained load, 3 or more.", "60"),
  field("Live limit", NUMBER, "The n of L/n for live-load deflection.", "360"),
  field("Long-term limit", NUMBER, "The n of L/n for creep plus live-load deflection.", "240"),
  field("Count compression bars", FLAG, "Whether compression bars that strength does not need still count.", "No"),
  field(
    "Detailing",
    oneOf(DETAILING),
    "Practical gives few, large bars in round lengths, as on a drawing. Least steel gives the lightest.",
    "Least steel",
  ),
  field("Stirrup step|Spacing step", DIMENSION, "Stirrup spacings round down to a multiple of this.", "by Detailing"),
  field("Stirrups throughout", FLAG, "Whether lengths that need no stirrups have them too.", "by Detailing"),
  field("Stock length|Stock", LENGTH, "The longest bar that can be bought.", "by Detailing"),
  field("Hanger bar|Hanger|Hanger size", SIZES, "The size that carries stirrups where a face has no other bars.", [
    "#4",
    "#13",
  ]),
  field("Target ratio|Target", PERCENT, "Design aims at or under this in flexure, shear and torsion.", "100%"),
  field("Headed bars|Heads", FLAG, "Whether design may anchor bars with heads.", "No"),
  field("Top cover", DIMENSION, "Clear cover to the stirrup at the top.", "Cover"),
  field("Exposure", oneOf(EXPOSURES), "Where it is given, the cover to each bar is checked.", "not checked"),
];

export const BLOCKS: Readonly<Record<BlockName, readonly Field[]>> = {
  Spans: [
    field("Span|No|#", NUMBER, "Its number, from the left."),
    field("Length|L|Span length", LENGTH, "Between the centres of its supports.", REQUIRED),
    field("b|Width|bw|Web width", DIMENSION, "Web width; in a box, both webs together.", REQUIRED),
    field("h|Depth|Height", DIMENSION, "Overall depth.", REQUIRED),
    field("Shape|Section", oneOf(SHAPES), "The cross-section.", "Rect"),
    field("bf|Flange width", DIMENSION, "Flange width; in a box, the outside width."),
    field("hf|Flange thickness|Slab thickness", DIMENSION, "Flange thickness; in a box, that of each slab."),
    field("Wall|Wall thickness", DIMENSION, "A box's thinnest wall."),
  ],
  Supports: [
    field("Support|No|#", NUMBER, "Its number, from the left."),
    field("Type|Support type", oneOf(SUPPORT_TYPES), "Free is the tip of a cantilever.", REQUIRED),
    field("c1", DIMENSION, "Size along the span, which gives the support its faces."),
    field("c2", DIMENSION, "Size across the span."),
    field("Above|Height above", LENGTH, "Height of the column above."),
    field("Below|Height below", LENGTH, "Height of the column below."),
    field("Far ends", oneOf(FAR_ENDS), "How the columns are held at their other ends.", "Fixed"),
    field("c1 above", DIMENSION, "Size of the column above, along the span.", "c1"),
    field("c2 above", DIMENSION, "Size of the column above, across the span.", "c2"),
    field("Spring|Vertical spring", measured("spring"), "Vertical stiffness.", "rigid"),
    field("Rotation spring|Rotational spring", measured("rotationSpring"), "Stiffness against rotation."),
    field("Redistribute left", PERCENT, "The most redistribution on its left side, up to 20%.", "0%"),
    field("Redistribute right", PERCENT, "The most redistribution on its right side, up to 20%.", "0%"),
  ],
  Loads: [
    field("Case|Load case", oneOf(CASES), "Dead, live, roof live, snow, rain, wind or earthquake.", REQUIRED),
    field("Span", { kind: "spans" }, "A span's number, All, or a run such as 1 to 3.", REQUIRED),
    field("Type|Load type", oneOf(LOAD_TYPES), "How the load is spread.", REQUIRED),
    field(
      "Value|Load|Magnitude|Start value",
      { kind: "load" },
      "Unfactored; downward and clockwise are positive.",
      REQUIRED,
    ),
    field("Start|Position|From|x", LENGTH, "From the span's left support; a concentrated load's position.", "0"),
    field("End|To", LENGTH, "Where a distributed load stops.", "span's end"),
    field("End value", { kind: "load" }, "A Linear load's intensity at End.", "0"),
    field("Eccentricity|Ecc|e", DIMENSION, "Offset from the beam's axis, which adds a torque.", "0"),
    field("Hung", FLAG, "Whether a point load comes from a beam that frames into the side.", "No"),
  ],
  Combinations: [
    field("Name|Combination|Combo", TEXT, "As the tables will show it.", "from its factors"),
    ...LOAD_CASES.map((name) =>
      field(
        [name, ...CASE_SYNONYMS[name]].join("|"),
        NUMBER,
        `Factor on ${CASE_SYNONYMS[name][0].toLowerCase()} load.`,
        "0",
      ),
    ),
  ],
  Bars: [
    field("Span", { kind: "spans" }, "A span's number, All, or a run such as 1 to 3."),
    field("Top left", BARS, "Top bars at the left end, as a count and size, or None.", "designed"),
    field("Top mid|Top middle", BARS, "Top bars in the middle, as a count and size, or None.", "designed"),
    field("Top right", BARS, "Top bars at the right end, as a count and size, or None.", "designed"),
    field("Bottom|Bottom bars", BARS, "Bottom bars, as a count and size, or None.", "designed"),
    field("Stirrups left", STIRRUPS, "Size @ spacing at the left end, or None.", "designed"),
    field("Stirrups mid|Stirrups middle", STIRRUPS, "Size @ spacing in the middle, or None.", "designed"),
    field("Stirrups right", STIRRUPS, "Size @ spacing at the right end, or None.", "designed"),
    field("Side bars|Side", BARS, "Both side faces together, as a count and size, or None.", "designed"),
  ],
  [PLACED]: [
    field("Face|Location", oneOf(FACES), "Where the bars lie; or Stirrups, or Hook ties.", REQUIRED),
    field(
      "Bars|Steel|Reinforcement|Rebar",
      { kind: "steel", quantity: "dimension" },
      "A count and size, both side faces together; for stirrups, size @ spacing.",
      REQUIRED,
    ),
    field("Start|From", LENGTH, "The left end, or the first stirrup, from the centre of support 1.", "0"),
    field("End|To", LENGTH, "The right end, or the last stirrup, from the centre of support 1.", REQUIRED),
    field("Layer", NUMBER, "Counted from the face: 1 is the outermost.", "1"),
    field("Hooks", oneOf(HOOKS), "The ends that have a standard hook.", "None"),
    field("Closed", FLAG, "Whether the stirrups are closed.", "No"),
    field("Span", NUMBER, "To measure Start and End from the centre of this span's left support instead.", "1"),
    field("Mark|Bar mark", TEXT, "For your own reference."),
    field("Heads", oneOf(HOOKS), "The ends that have a head.", "None"),
  ],
};

/** The unit of a bare number in a field; `""` where it has none, or where it depends on the load type. */
export function unitOf({ kind, quantity }: Field, system: UnitSystem): string {
  if (kind === "months") return "months";
  return kind === "quantity" && quantity ? UNITS[quantity][system].label : "";
}

/** A column's header with its unit: `Length (ft)`. */
export function headerOf(column: Field, system: UnitSystem): string {
  const unit = unitOf(column, system);
  return unit ? `${column.label} (${unit})` : column.label;
}
