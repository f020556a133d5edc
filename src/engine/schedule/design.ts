/** Designs one section of a schedule, and says what else it needs or why it fails. */
import type { Code } from "../standards/code";
import type { Verdict } from "../check/finding";
import { roundUp, within } from "../numbers";
import { PHI_SHEAR, PHI_TENSION } from "../standards/aci318/reduction";
import { ruptureModulus } from "../standards/aci318/materials";
import { concreteShear } from "../standards/aci318/shear";
import { chooseBars, roomIn, sideBars, type Flexure } from "./bars";
import { torsionNeed, type ScheduledSection } from "./section";
import { chooseStirrups, type Stirrups } from "./stirrups";

export interface SectionDesign {
  readonly flexure: Flexure;
  readonly stirrups: Stirrups;
  /** 0 where torsion may be neglected. */
  readonly Al: number;
  /** Undefined where the section fails on detailing alone, which has no ratio. */
  readonly ratio?: number;
  readonly verdict: Verdict;
  readonly note: string;
}

const ADVICE = {
  width: "The web cannot hold two bars: increase b or use a smaller bar.",
  cracking: "No spacing of these bars controls cracking: use less cover, a lower fy or a smaller bar.",
  moment: "Too small for a ductile section, even with compression steel: increase h, b or f'c, or use a smaller bar.",
  room: "The tension bars do not fit: use a larger bar, or increase b or h.",
  opposite: "The bars on the compression face do not fit in one layer: use a larger bar, or increase b or h.",
  sides: "The side bars do not fit: use another size of bar or increase h.",
  shear: "Too small for Vu, whatever the stirrups: increase b, h or f'c.",
  torsion: "Too small for Vu with Tu, whatever the steel: increase b, h or f'c.",
  close: "The stirrups would be too close to place: use a larger stirrup or a larger section.",
  legs: "The web has no room for the stirrup legs that it needs: increase b or h.",
  tie: "The stirrup is too thin to tie the compression bars: use a larger one.",
  thin: "The bar is too thin for torsion: use a larger one.",
};

/** Weak-axis forces up to this share of φMn and φVc are taken as an analysis program's noise. */
const NEGLIGIBLE = 0.01;

/**
 * Axial tension up to this share of the modulus of rupture is trivial: it is far from cracking a face that has no bars
 * designed for it. Frame models leave that much in most beams.
 */
const TRIVIAL_TENSION = 0.05;

function hasTrivialTension({ fc, lambda, axialStress }: ScheduledSection, code: Code): boolean {
  return axialStress < 0 && within(-axialStress, TRIVIAL_TENSION * ruptureModulus(fc, lambda, code));
}

/** The tension bars carry all of a trivial tension on top of the moment, which errs on the safe side. */
function steelForTension(section: ScheduledSection, code: Code): number {
  if (!hasTrivialTension(section, code)) return 0;
  const { b, h, bf, hf, fy, axialStress } = section;
  return (-axialStress * (b * h + (bf - b) * hf)) / (PHI_TENSION * fy);
}

/** What the method does not cover. */
function doubts(section: ScheduledSection, { d, bars }: Flexure, code: Code): string[] {
  const { b, fc, lambda, axialStress, minorMoment, minorShear } = section;
  const found: string[] = [];
  if ((axialStress < 0 && !hasTrivialTension(section, code)) || within(0.1 * fc, axialStress)) {
    found.push("Flexure here leaves out the axial force: design the section for Mu and Nu together.");
  }
  if (
    (bars && minorMoment > NEGLIGIBLE * bars.phiMn) ||
    (minorShear > 0 && minorShear > NEGLIGIBLE * PHI_SHEAR * concreteShear({ b, d, fc, lambda, axialStress }, code))
  ) {
    found.push("M2 and V3 are left out: design the section for bending and shear about both axes.");
  }
  return found;
}

export function designSection(section: ScheduledSection, code: Code): SectionDesign {
  const { bar, Mu, Tu } = section;
  const torsion = torsionNeed(section, code);
  const Al = torsion?.Al ?? 0;
  const third = Al / 3;
  const forTension = steelForTension(section, code);
  const room = roomIn(section, torsion !== undefined, code);

  let flexure: Flexure, stirrups: Stirrups, opposite: number;
  // Each leg needs a bar on both faces, and more bars can ask for more legs.
  for (let legs = 2; ; legs = stirrups.set.legs) {
    flexure = chooseBars(section, room, third + forTension, legs, code);
    const { d, As = 0, Asp, bars } = flexure;
    opposite = Asp + third > 0 ? Math.max(room.fewestOpposite, legs, roundUp((Asp + third) / bar.area, 1)) : 0;
    const compressed = bars && Asp > 0 && opposite <= room.perLayer ? opposite : 0;
    const held = { d, As: Math.max(As, 2 * bar.area), compressed, mostLegs: Math.max(2, room.perLayer) };
    stirrups = chooseStirrups(section, held, torsion, code);
    if (!stirrups.set || stirrups.set.legs <= legs) break;
  }
  const { bars, As = 0, AsRequired = 0 } = flexure;
  const sides = sideBars(section, room, { third, layers: bars?.layers ?? 1 }, code);

  const failures: string[] = [];
  if (flexure.failure) failures.push(ADVICE[flexure.failure]);
  else if (opposite > room.perLayer) failures.push(ADVICE.opposite);
  else if (!sides.fit) failures.push(ADVICE.sides);
  if (stirrups.failure) failures.push(ADVICE[stirrups.failure]);
  const ratio = Math.max(flexure.ratio ?? 0, stirrups.ratio ?? 0);
  if (failures.length > 0) {
    return { flexure, stirrups, Al, ratio: ratio > 1 ? ratio : undefined, verdict: "NG", note: failures.join(" ") };
  }

  const notes = doubts(section, flexure, code);
  const verdict = notes.length > 0 ? "CHECK" : "OK";
  if (bars && bars.layers > 1) notes.push(`Bars in ${bars.layers} layers, up to ${room.perLayer} in each.`);
  if (As > AsRequired) notes.push("Minimum steel is more than As req.");
  if (opposite > 0) notes.push(`Add ${opposite}-${bar.name} at the ${Mu < 0 ? "bottom" : "top"}.`);
  if (sides.count > 0) notes.push(`Add ${sides.count}-${bar.name} on each side.`);
  if (torsion) notes.push("Closed stirrups; Bars includes Al/3.");
  else if (Tu > 0) notes.push("Tu is below the threshold.");
  if (forTension > 0) notes.push("Bars includes steel for the small axial tension.");
  if (flexure.Asp > 0) notes.push("The stirrups must enclose the compression bars.");
  return { flexure, stirrups, Al, ratio, verdict, note: notes.join(" ") };
}
