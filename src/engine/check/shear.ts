/** Judges stirrups in shear at one place: strength, least area, spacing, and their duty as ties. */
import type { StirrupSet } from "../beam";
import type { Forces } from "../demand/demand";
import type { Stirrups } from "../layout/layout";
import { closestSpacing, type Section } from "../layout/member";
import { areaPerLength, tieSpacing, worstShear, type Ties, type WebSection } from "../layout/web";
import { within } from "../numbers";
import type { Inspector } from "./finding";

function checkLimits(shear: Inspector, { member, web, x1 }: WebSection, Vu: number, stirrups: StirrupSet): void {
  const rules = member.standard.shear;
  const least = rules.minStirrups(web, member.beam.fyt);
  const light = "The stirrups are below the minimum: use larger or closer ones.";
  shear.insist("minStirrups", "areaPerLength", least, areaPerLength(stirrups), light);
  const apart = "The stirrups are too far apart: close them up.";
  shear.insist("stirrupSpacing", "dimension", stirrups.spacing, rules.maxSpacing(Vu, web), apart);
  // Each web of a box has a leg, so the limit is not applied across the void.
  const betweenLegs = member.geometry.span.shape === "Box" ? 0 : x1 / Math.max(1, stirrups.legs - 1);
  const legsApart = "The stirrup legs are too far apart across the web: add legs.";
  shear.insist("stirrupSpacing", "dimension", betweenLegs, rules.maxLegSpacing(Vu, web), legsApart);
}

export function checkShear(
  shear: Inspector,
  section: WebSection,
  forces: readonly Forces[],
  stirrups?: StirrupSet,
): void {
  const { member, web, VuWithoutStirrups } = section;
  const { Vu, phiVn } = worstShear(section, stirrups, forces);
  const remedy = within(Vu, member.standard.shear.maxStrength(web))
    ? "Use larger or closer stirrups, or increase b or h."
    : "The section is too small for its shear: increase b or h.";
  shear.judge("shearStrength", "force", Vu, phiVn, remedy);
  const largest = forces.reduce((most, acting) => Math.max(most, acting.Vu), 0);
  if (!stirrups)
    shear.insist(
      "stirrupsRequired",
      "force",
      largest,
      VuWithoutStirrups,
      "The shear needs stirrups in a length that has none: add them, or start them nearer the support.",
    );
  else if (!within(largest, VuWithoutStirrups)) checkLimits(shear, section, largest, stirrups);
}

export function checkTies(shear: Inspector, section: Section, ties: Ties, stirrups: Stirrups | undefined): void {
  const remedy = (how: string): string => `The compression bars need ${how}.`;
  const fault = { kind: "untied", ties } as const;
  shear.insist("compressionTies", "number", ties.legs, stirrups?.legs ?? 0, remedy(`ties of ${ties.legs} legs`), fault);
  if (!stirrups) return;
  if (!stirrups.closed) shear.state("compressionTies", "NG", remedy("closed ties"), fault);
  shear.insist("compressionTies", "dimension", ties.diameter, stirrups.bar.diameter, remedy("larger ties"), fault);
  const widest = tieSpacing(section, ties, stirrups.bar);
  shear.insist("compressionTies", "dimension", stirrups.spacing, widest, remedy("closer ties"), fault);
}

/** The width over which the legs are spread, and how many stand in it. A box has half of them in each web. */
function legsAcross({ member, x1 }: WebSection, { legs, bar }: StirrupSet): { width: number; legs: number } {
  const { shape, b } = member.geometry.span;
  if (shape !== "Box") return { width: x1, legs };
  return { width: b / 2 - member.beam.sideCover - bar.diameter, legs: Math.ceil(legs / 2) };
}

/** Concrete must pass between stirrups, along the beam and across it, as it must between any bars. */
export function checkStirrupRoom(spacing: Inspector, section: WebSection, stirrups: StirrupSet): void {
  const closest = closestSpacing(section.member, stirrups.bar.diameter);
  const tooClose = "The stirrups are too close together to place: use larger ones, or more legs, further apart.";
  spacing.insist("clearSpacing", "dimension", closest, stirrups.spacing, tooClose);
  const { width, legs } = legsAcross(section, stirrups);
  const tooMany = "The stirrup legs do not fit across the web: use fewer and larger ones, or increase b.";
  if (legs > 1) spacing.insist("clearSpacing", "dimension", closest, Math.max(0, width / (legs - 1)), tooMany);
}
