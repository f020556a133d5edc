/** The sizes of standard hooks (25.3), and the lengths that fabricators add for them (ACI 315-99, Table 1). */
import { roundUp, within } from "../../numbers";
import type { Code } from "../code";
import type { HookAngle } from "../terms";
import { canLap } from "./development";

type Allowances = readonly (readonly [diameter: number, added: number])[];

/** In inches, for #3 to #18. */
const FOR_90_DEGREE_HOOK: Allowances = [
  [0.375, 6],
  [0.5, 8],
  [0.625, 10],
  [0.75, 12],
  [0.875, 14],
  [1, 16],
  [1.128, 19],
  [1.27, 22],
  [1.41, 24],
  [1.693, 31],
  [2.257, 41],
];

/** In inches, for the 135° hook of a #3 to #8 stirrup. */
const FOR_STIRRUP_HOOK: Allowances = [
  [0.375, 4.25],
  [0.5, 4.5],
  [0.625, 5.5],
  [0.75, 8],
  [0.875, 9],
  [1, 10.5],
];

/** A metric bar whose diameter is within this share of a numbered size's takes that size's allowance. */
const SAME_SIZE = 0.06;
/** The tail of a 180° hook is 4 db, and at least this many inches (Table 25.3.1). */
const LEAST_RETURN = 2.5;
/** Metric allowances are whole multiples of this many millimetres. */
const METRIC_STEP = 5;

/** The inside diameter of a main bar's bend (Table 25.3.1). The #25 of 318M, at 25.4 mm, is the #8. */
function bendDiameter(db: number, code: Code): number {
  return (within(db, code.inch) ? 6 : canLap(db, code) ? 8 : 10) * db;
}

/** How tall a standard hook stands, out to out, if it is bent through 90° or 180° (Table 25.3.1). */
export function hookHeight(db: number, angle: HookAngle, code: Code): number {
  const bend = bendDiameter(db, code);
  return angle === 90 ? bend / 2 + 13 * db : bend + 2 * db;
}

function inRoundFigures(length: number, { system }: Code): number {
  return roundUp(length, system === "US" ? 1 : METRIC_STEP);
}

/** The length that a standard hook adds to a bar that is measured to the outside of its bend. */
export function hookAllowance(db: number, angle: HookAngle, code: Code): number {
  if (angle === 90) {
    const listed = FOR_90_DEGREE_HOOK.find(([diameter]) => diameter === db);
    return listed?.[1] ?? inRoundFigures(hookHeight(db, angle, code), code);
  }
  const bend = bendDiameter(db, code);
  const [arc, tail] = [(Math.PI / 2) * (bend + db), Math.max(4 * db, LEAST_RETURN * code.inch)];
  return inRoundFigures(arc + tail - (bend / 2 + db), code);
}

/** The length that one 135° hook adds to a stirrup that is measured out to out. */
export function stirrupHookAllowance(db: number, code: Code): number {
  const inches = db / code.inch;
  const listed = FOR_STIRRUP_HOOK.find(([diameter]) => inches <= diameter * (1 + SAME_SIZE));
  if (listed) return code.system === "US" ? listed[1] : inRoundFigures(listed[1] * code.inch, code);
  // A size past the table takes the arc of its bend and the tail of Table 25.3.2.
  return inRoundFigures((Math.PI / 2) * bendDiameter(db, code) + Math.max(6 * db, code.detail.stirrupHook), code);
}
