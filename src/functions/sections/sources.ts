/** What the functions cite: clauses, and the publications that the worked examples come from. */
import { DEFAULT_CODE } from "../../engine/standards/code";

/** A function's help cites the clauses of the default code. */
export const CLAUSE = DEFAULT_CODE.clause;

export const SIMPLE_SPAN =
  'StructurePoint, "Simply Supported Reinforced Concrete Beam Analysis and Design (ACI 318-14)"';
export const DOUBLY_REINFORCED = 'StructurePoint, "Doubly Reinforced Concrete Beam Design (ACI 318-14)"';
export const EQUILIBRIUM_TORSION = 'StructurePoint, "Equilibrium Torsion in Beams (ACI 318-14)"';
export const THREE_SPANS = "StructurePoint's three-span beam with moment redistribution (ACI 318-14)";

export function mcCormac(example: string): string {
  return `McCormac and Brown, Design of Reinforced Concrete, 9th ed., Example ${example}`;
}
