/** Judges a section in torsion at one place: its size, and its closed stirrups. */
import type { BarSet } from "../bars";
import type { Forces } from "../demand/demand";
import type { Stirrups } from "../layout/layout";
import { areaPerLength, designTorque, legForTorque, spacingForBars, type WebSection } from "../layout/web";
import type { Inspector } from "./finding";

/** What a shear and the torque that acts with it ask of a section. */
export interface Twisting extends Forces {
  readonly TuDesign: number;
  readonly stress: number;
  readonly AtS: number;
  readonly AvS: number;
}

export function twistingOf(section: WebSection, { Vu, Tu }: Forces): Twisting {
  const { member, web, core } = section;
  const { standard, beam, geometry } = member;
  const TuDesign = designTorque(section, Tu);
  const { Aoh, ph } = core;
  const stress = standard.torsion.combinedStress({
    Vu,
    Tu: TuDesign,
    b: web.b,
    d: web.d,
    Aoh,
    ph,
    wall: geometry.span.wall,
  });
  const [AtS, AvS] = [legForTorque(section, TuDesign), standard.shear.stirrupsFor(Vu, web, beam.fyt)];
  return { Vu, Tu, TuDesign, stress, AtS, AvS };
}

/** Only a closed stirrup resists torsion. */
function ifClosed(stirrups: Stirrups | undefined): Stirrups | undefined {
  return stirrups?.closed && stirrups.legs > 1 ? stirrups : undefined;
}

/** The section's limit, and the outer legs: each takes At/s and its share of Av/s. Both are shown as for two legs. */
export function checkTorsionStrength(
  torsion: Inspector,
  section: WebSection,
  forces: readonly Forces[],
  stirrups: Stirrups | undefined,
): void {
  let [stress, needed] = [0, 0];
  for (const acting of forces) {
    if (designTorque(section, acting.Tu) === 0) continue;
    const twisting = twistingOf(section, acting);
    stress = Math.max(stress, twisting.stress);
    needed = Math.max(needed, 2 * (twisting.AtS + twisting.AvS / (stirrups?.legs ?? 2)));
  }
  if (stress === 0) return;
  const limit = section.member.standard.torsion.maxCombinedStress(section.web);
  const tooSmall = "The section is too small for its shear and torque together: increase b or h.";
  torsion.judge("torsionLimit", "stress", stress, limit, tooSmall);
  const closed = ifClosed(stirrups);
  const provided = closed ? (2 * closed.bar.area) / closed.spacing : 0;
  const tooLight = "Use larger or closer closed stirrups, or increase b or h.";
  torsion.judge("shearWithTorsion", "areaPerLength", needed, provided, tooLight);
}

/** `bars` are the longitudinal bars that resist the torque. */
export function checkTorsionStirrups(torsion: Inspector, section: WebSection, bars: BarSet, stirrups?: Stirrups): void {
  const { member, web, core } = section;
  const least = member.standard.shear.minStirrups(web, member.beam.fyt);
  const tooLight = "Torsion needs at least minimum closed stirrups here.";
  torsion.insist("minTorsionStirrups", "areaPerLength", least, areaPerLength(ifClosed(stirrups)), tooLight);
  if (!stirrups) return;
  const widest = member.standard.torsion.maxStirrupSpacing(core);
  const apart = "The stirrups are too far apart for torsion: close them up.";
  torsion.insist("torsionSpacing", "dimension", stirrups.spacing, widest, apart);
  const thin = "A longitudinal bar is too thin for torsion at this stirrup spacing: use larger bars.";
  torsion.insist("torsionBars", "dimension", stirrups.spacing, spacingForBars(member, bars), thin);
}
