/**
 * What the package gives to scripts. Like the custom functions, this list may only grow.
 *
 * `call` checks its arguments and works in the units of cells. All else is in lb, in, psi or N, mm, MPa,
 * as its code says, and counts spans and supports from 0.
 */
import type { Shown, Table } from "./cells/cell";
import { quote } from "./cells/text";
import type { Beam } from "./engine/beam";
import { designBeam as design } from "./engine/design";
import type { BeamDesign, SpanDesign } from "./engine/report/result";
import { Refusal } from "./engine/refusal";
import { functionNamed, FUNCTIONS } from "./functions";
import type { Argument } from "./functions/declaration";
import { invoke } from "./functions/invoke";

export { readBeam } from "./cells/beam/read";
export type { Cell, CellRange, Shown, Table } from "./cells/cell";
export { CODES, type Code, type CodeName } from "./engine/standards/code";
export type { Verdict } from "./engine/check/finding";
export { VERSION } from "./engine/version";
export { readBeamFile, type BeamFile, type FileOptions } from "./hosts/files";
export { Refusal, type Argument, type Beam };

// The section provisions: bare equations, which do not check their arguments.
export { developmentLength, hookLength, lapLength } from "./engine/standards/aci318/development";
export { maxSteel, minSteel, singlySteel } from "./engine/standards/aci318/flexural-steel";
export { flexuralStrength } from "./engine/standards/aci318/flexure";
export { beta1, concreteModulus, ruptureModulus } from "./engine/standards/aci318/materials";
export {
  concreteShear,
  maxStirrupSpacing,
  minStirrups,
  shearStrength,
  stirrupsForShear,
} from "./engine/standards/aci318/shear";
export { crackedSection, grossSection } from "./engine/mechanics/section";
export { crackingMoment, effectiveInertia } from "./engine/standards/aci318/stiffness";
export { barsForTorsion, crackingTorque, stirrupsForTorsion, thresholdTorque } from "./engine/standards/aci318/torsion";

export interface Design extends Pick<BeamDesign, "beam" | "verdict" | "summary" | "bars" | "quantities"> {
  readonly spans: readonly Pick<SpanDesign, "flexure" | "shear" | "torsion" | "stirrups" | "deflection">[];
}

/** Analyses, reinforces and checks a beam from `readBeam`. Throws `Refusal` if it cannot be analysed. */
export function designBeam(beam: Beam): Design {
  return design(beam);
}

/** Every name that `call` takes. */
export const FUNCTION_NAMES: readonly string[] = FUNCTIONS.map(({ name }) => name);

/** Calls a custom function as a cell does, such as `call("TORSION.AT_S", 28, 215.25, 60000)`. Throws `Refusal`. */
export function call(name: string, ...args: readonly Argument[]): Shown | Table {
  const declaration = functionNamed(name);
  if (!declaration) throw new Refusal(`There is no function ${quote(name)}; FUNCTION_NAMES lists them.`);
  const most = declaration.parameters.length;
  if (args.length > most)
    throw new Refusal(`${declaration.name} was given ${args.length} arguments; it takes ${most}.`);
  return invoke(declaration, args);
}
