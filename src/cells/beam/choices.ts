/** The words that the beam range's choices take, each with its everyday synonyms. */
import type { Beam, Exposure, LoadCase, LoadType, Shape, Support, SupportType } from "../../engine/beam";
import type { Cell } from "../cell";
import { MEASURES, type Measure } from "../measures";
import { keyOf, vocabulary } from "../text";
import type { QuantityKind } from "../units";

export const PATTERNS = vocabulary<Beam["patterns"]>({ Exact: [], ACI: [], None: ["No", "Off", "FALSE"] });

export const TORSION_KINDS = vocabulary<Beam["torsion"]>({ Equilibrium: [], Compatibility: [] });

export const DETAILING = vocabulary<NonNullable<Beam["detailing"]>>({
  "Least steel": ["Least", "Lightest"],
  Practical: [],
});

export const EXPOSURES = vocabulary<Exposure>({
  Interior: ["Inside", "Indoor"],
  Weather: ["Exterior", "Outside", "Outdoor"],
  Earth: ["Ground", "Soil", "Cast against earth"],
});

export const SHAPES = vocabulary<Shape>({
  Rect: ["Rectangle", "Rectangular"],
  T: ["Tee", "T-beam"],
  L: ["Ell", "L-beam"],
  Box: ["Hollow"],
});

export const SUPPORT_TYPES = vocabulary<SupportType>({
  Pin: ["Pinned", "Roller", "Simple", "Hinge", "Hinged"],
  Fixed: ["Fix", "Built-in", "Clamped"],
  Free: ["Free end", "None"],
  Column: ["Col"],
  Spring: [],
});

export const FAR_ENDS = vocabulary<Support["farEnds"]>({ Fixed: ["Fix"], Pinned: ["Pin"] });

export const CASE_SYNONYMS: Readonly<Record<LoadCase, readonly string[]>> = {
  D: ["Dead", "DL", "Dead load", "SDL"],
  L: ["Live", "LL", "Live load"],
  Lr: ["Roof live", "RLL"],
  S: ["Snow"],
  R: ["Rain"],
  W: ["Wind"],
  E: ["Earthquake", "Seismic", "EQ"],
};

export const CASES = vocabulary(CASE_SYNONYMS);

export const LOAD_TYPES = vocabulary<LoadType>({
  Uniform: ["UDL", "Distributed"],
  Linear: ["Trapezoid", "Trapezoidal", "Triangle", "Triangular", "Varying"],
  Point: ["Concentrated", "Point load"],
  Moment: ["Couple"],
  Torque: ["Point torque"],
  "Line torque": ["Uniform torque", "Distributed torque"],
});

export const FACES = vocabulary({
  Top: ["T", "Top bars"],
  Bottom: ["B", "Bot", "Btm", "Bottom bars"],
  Side: ["Side bars", "Skin"],
  Stirrups: ["Ties", "Links"],
  "Hook ties": ["Hook tie", "Joint ties"],
});

export const HOOKS = vocabulary({ None: ["No", "Straight"], Left: ["Start"], Right: ["End"], Both: ["Both ends"] });

/** Whether a row of Placed steel holds stirrups or ties, from its Face as typed. */
export function isStirrupFace(face: Cell | undefined): boolean {
  const known = FACES.get(keyOf(String(face)));
  return known === "Stirrups" || known === "Hook ties";
}

/** What the Value of each load type measures. */
export const LOAD_MEASURES: Readonly<Record<LoadType, Measure>> = {
  Uniform: MEASURES.lineLoad,
  Linear: MEASURES.lineLoad,
  Point: MEASURES.force,
  Moment: MEASURES.moment,
  Torque: MEASURES.moment,
  "Line torque": MEASURES.lineTorque,
};

/** The quantity of a load's Value and End value, from its Type as typed. */
export function loadQuantity(type: Cell | undefined): QuantityKind | undefined {
  const known = LOAD_TYPES.get(keyOf(String(type)));
  return known && LOAD_MEASURES[known].quantity;
}
