/** Judges the bars of one face at one section: strength, ductility, least steel and spacing. */
import type { Assessment, BarsInTension } from "../layout/assess";
import { fromFace, sizesFor, widestSpacing, type Section } from "../layout/member";
import { bendingOf, centroidInset, leastSpacing, leastSteel, spacingIn, widthOf } from "../layout/stack";
import { hasLaps, spreadSpacing } from "../layout/segments";
import { within } from "../numbers";
import { opposite, type Face, type Zone } from "../places";
import type { DesignSection, RequiredSteel } from "../standards/standard";
import { nameOf, type CheckName, type Inspector } from "./finding";

function remediesFor(face: Face): Record<"weak" | "small" | "heavy" | "light" | "crowded" | "apart", string> {
  const bars = `${nameOf(face)} bars`;
  return {
    weak: `Add ${bars}, or increase h.`,
    small: "The section is too small for its moment: increase h, or b.",
    heavy: `The ${bars} are too heavy for the concrete: increase h or b, or add compression steel.`,
    light: `The ${bars} are below the minimum steel: add bars.`,
    crowded: `The ${bars} do not fit the width: increase b, or use other bar sizes.`,
    apart: `The ${bars} are too far apart: use more and smaller bars, or less cover.`,
  };
}

export const REMEDIES = { Top: remediesFor("Top"), Bottom: remediesFor("Bottom") };

export interface AssessedBars extends BarsInTension, Assessment {
  /** The bottom counts as Mid. */
  readonly zone: Zone;
}

/** What a moment asks of a section with these bars in it. */
export interface SteelNeeded {
  readonly bending: DesignSection;
  /** The depth of the compression bars, or of the smallest that could be used. */
  readonly dp: number;
  /** Undefined where no steel would do. */
  readonly required: RequiredSteel | undefined;
  readonly AsMin: number;
}

export function steelNeeded(
  section: Section,
  { face, zone, stack, Mu, compression }: Pick<AssessedBars, "face" | "zone" | "stack" | "Mu" | "compression">,
): SteelNeeded {
  const bending = bendingOf(section, face, stack);
  const inset = compression.area > 0 ? centroidInset(compression) : sizesFor(section, opposite(face))[0].diameter / 2;
  const dp = fromFace(section, opposite(face), inset);
  const required = section.standard.flexure.requiredSteel(Mu, bending, dp);
  return { bending, dp, required, AsMin: leastSteel(section, face, zone, bending) };
}

/** Layers with lapped bars in them are left to the check of room along the beam. */
function checkSpacing(spacing: Inspector, section: Section, bars: AssessedBars): void {
  const { face, stack, Mu, reserved, inTension = Mu > 0, twisted = reserved > 0 } = bars;
  const { crowded, apart } = REMEDIES[face];
  for (const layer of stack.layers) {
    if (hasLaps(layer)) continue;
    const [least, centres] = [leastSpacing(section, layer), Math.max(0, spacingIn(section, layer))];
    if (within(least, centres) || layer.bars.length === 1) {
      spacing.judge("clearSpacing", "dimension", least, centres, crowded);
      continue;
    }
    // Bars of several sizes need not be evenly spaced.
    const { taken, room } = widthOf(section, layer);
    spacing.judge("clearSpacing", "dimension", taken, Math.max(0, room), crowded);
  }
  const widest = widestSpacing(section, face, inTension, twisted);
  if (stack.area === 0 || widest === Infinity) return;
  spacing.judge("crackControl", "dimension", spreadSpacing(section, stack.layers[0]), Math.max(0, widest), apart);
}

export function checkFlexure(inspector: (check: CheckName) => Inspector, section: Section, bars: AssessedBars): void {
  const { flexure: rules } = section.standard;
  const { face, stack, Mu, reserved, strength, inTension = Mu > 0 } = bars;
  const { weak, small, heavy, light } = REMEDIES[face];
  const { required, AsMin } = steelNeeded(section, bars);
  const flexure = inspector("Flexure");
  const canAdd = required?.Asp === 0 && required.As + reserved > stack.area;
  const isStrong = flexure.judge("strength", "moment", Mu, strength.phiMn, canAdd ? weak : small).verdict === "OK";
  checkSpacing(inspector("Bar spacing"), section, bars);
  if (!inTension || stack.area === 0) return;
  inspector("Ductility").judge("ductility", "number", rules.leastStrain(section.beam.fy), strength.epsT, heavy);
  if (required && isStrong) {
    flexure.insist("minSteel", "area", Math.min(AsMin, rules.steelToProvide(required.As, AsMin)), stack.area, light);
  }
}
