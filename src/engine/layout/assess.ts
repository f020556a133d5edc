/** The strength of one face's bars, with the other face's where they count. */
import { within } from "../numbers";
import type { Face } from "../places";
import type { FlexuralStrength } from "../standards/standard";
import type { Section } from "./member";
import { isDuctile, NO_BARS, strengthOf, type Stack } from "./stack";

export interface BarsInTension {
  readonly face: Face;
  readonly stack: Stack;
  readonly Mu: number;
  /** The area set aside for torsion. */
  readonly reserved: number;
  /** False where that area is for axial tension alone. */
  readonly twisted?: boolean;
  /** Whether the rules for a face in tension apply. By default they do wherever there is a moment. */
  readonly inTension?: boolean;
}

export interface Assessment {
  readonly strength: FlexuralStrength;
  /** The opposite face's bars as far as they count, and whether the section would fail without them. */
  readonly compression: Stack;
  readonly needsCompression: boolean;
}

/** The opposite face's bars count where they save the section, or wherever they lie if `alwaysCount` is set. */
export function assess(
  section: Section,
  { face, stack, Mu, reserved }: BarsInTension,
  oppositeBars: () => Stack,
  alwaysCount: boolean,
): Assessment {
  const passes = (strength: FlexuralStrength): boolean => within(Mu, strength.phiMn) && isDuctile(section, strength);
  const alone = strengthOf(section, face, stack.layers, reserved);
  const singly = { strength: alone, compression: NO_BARS, needsCompression: false };
  const failsAlone = Mu > 0 && !passes(alone);
  if (stack.area === 0 || !(failsAlone || alwaysCount)) return singly;
  const compression = oppositeBars();
  if (compression.area === 0) return singly;
  const doubly = strengthOf(section, face, stack.layers, reserved, compression.layers);
  const needsCompression = failsAlone && passes(doubly);
  if (!needsCompression && !alwaysCount) return singly;
  return { strength: failsAlone || passes(doubly) ? doubly : alone, compression, needsCompression };
}
