import { BEAM_SCHEDULE } from "./beam-schedule";
import { BENDING_SCHEDULE } from "./bending-schedule";
import { FLEXURE, SHEAR, SUMMARY, TORSION } from "./checks";
import { CURVE, DEFLECTION, STIFFNESS } from "./deflection";
import { FORCES, REACTIONS } from "./forces";
import { COEFFICIENTS, MOMENT_DIST, PATTERNS } from "./hand-checks";
import { PLACED_STEEL } from "./placed";
import { REDIST_STEPS, REDISTRIBUTION } from "./redistribution";
import { REBAR, STIRRUPS, TAKEOFF } from "./steel";
import type { TableDefinition } from "./table";

export { describeStirrups } from "./checks";
export { designOf } from "./design-of";
export { governingCombination } from "./hand-checks";
export { titleOf, withoutNoise, type Column, type Selection, type TableDefinition } from "./table";

/** The tables of a whole beam, by the function that returns each. */
export const TABLES = {
  "RCBEAM.SUMMARY": SUMMARY,
  "RCBEAM.REACTIONS": REACTIONS,
  "RCBEAM.FORCES": FORCES,
  "RCBEAM.FLEXURE": FLEXURE,
  "RCBEAM.SHEAR": SHEAR,
  "TORSION.DESIGN": TORSION,
  "RCBEAM.STIRRUPS": STIRRUPS,
  "RCBEAM.REBAR": REBAR,
  "RCBEAM.TAKEOFF": TAKEOFF,
  "RCBEAM.REDISTRIBUTION": REDISTRIBUTION,
  "RCBEAM.REDIST_STEPS": REDIST_STEPS,
  "RCBEAM.PATTERNS": PATTERNS,
  "RCBEAM.MOMENT_DIST": MOMENT_DIST,
  "RCBEAM.COEFFICIENTS": COEFFICIENTS,
  "DEFL.STIFFNESS": STIFFNESS,
  "DEFL.BEAM": DEFLECTION,
  "DEFL.CURVE": CURVE,
  "RCBEAM.PLACED": PLACED_STEEL,
  "RCBEAM.STEEL": BEAM_SCHEDULE,
  "RCBEAM.BBS": BENDING_SCHEDULE,
} satisfies Record<string, TableDefinition>;

export type TableName = keyof typeof TABLES;
