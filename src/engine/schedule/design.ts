/** Designs one section of a schedule, and says what else it needs or why it fails. */
import { nameOf, type Verdict } from "../check/finding";
import { perLayer } from "../layout/member";
import { NO_BARS } from "../layout/stack";
import type { WebSection } from "../layout/web";
import { within } from "../numbers";
import { opposite } from "../places";
import type { StirrupNeed } from "../select/stirrups";
import type { Standard } from "../standards/standard";
import { chooseBars, oppositeBars, sideBars, type Flexure } from "./bars";
import { checkSection } from "./check";
import { stationOf, webOf, type ScheduledSection, type Station } from "./section";
import { chooseStirrups, stirrupNeed, type StirrupChoice } from "./stirrups";

export interface SectionDesign {
  readonly flexure: Flexure;
  readonly stirrups: StirrupChoice;
  /** 0 where torsion may be neglected. */
  readonly Al: number;
  /** Undefined where the section fails on detailing alone, which has no ratio. */
  readonly ratio?: number;
  readonly verdict: Verdict;
  readonly note: string;
}

/** All the steel that is proposed for a section. */
interface Proposal {
  readonly flexure: Flexure;
  /** The number of bars on the compression face. */
  readonly oppositeCount: number;
  readonly sides: ReturnType<typeof sideBars>;
  readonly web: WebSection;
  readonly need: StirrupNeed;
  readonly stirrups: StirrupChoice;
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

/** Each leg needs a bar on both faces, and more bars can ask for more legs. */
function propose(station: Station, legs = 2): Proposal {
  const { section, row } = station;
  const flexure = chooseBars(station, legs);
  const { d, As = 0, Asp, bars } = flexure;
  const oppositeCount = oppositeBars(station, Asp, legs);
  const isCompressed = bars && Asp > 0 && oppositeCount <= perLayer(section, row.bar);
  const web = webOf(section, row, d, Math.max(As, 2 * row.bar.area));
  const need = stirrupNeed(station, isCompressed ? oppositeCount : 0);
  const stirrups = chooseStirrups(station, web, need);
  if (stirrups.set && stirrups.set.legs > legs) return propose(station, stirrups.set.legs);
  return { flexure, oppositeCount, sides: sideBars(station, bars?.stack ?? NO_BARS), web, need, stirrups };
}

/** What to change where some of the steel could not be chosen. */
function obstacles({ section, row }: Station, { flexure, oppositeCount, sides, stirrups }: Proposal): string[] {
  const found: string[] = [];
  if (flexure.failure) found.push(ADVICE[flexure.failure]);
  else if (oppositeCount > perLayer(section, row.bar)) found.push(ADVICE.opposite);
  else if (!sides.fit) found.push(ADVICE.sides);
  if (stirrups.failure) found.push(ADVICE[stirrups.failure]);
  return found;
}

/** What the method does not cover. */
function doubts({ section, row, forTension }: Station, { web }: WebSection, phiMn: number): string[] {
  const { fc, axialStress, minorMoment, minorShear } = row;
  const { flexure, shear } = section.standard;
  const found: string[] = [];
  if ((axialStress < 0 && forTension === 0) || within(flexure.negligibleAxialStress(fc), axialStress)) {
    found.push("Flexure here leaves out the axial force: design the section for Mu and Nu together.");
  }
  if (minorMoment > NEGLIGIBLE * phiMn || (minorShear > 0 && minorShear > NEGLIGIBLE * shear.concreteStrength(web))) {
    found.push("M2 and V3 are left out: design the section for bending and shear about both axes.");
  }
  return found;
}

/** What a placer must know that the columns do not show. */
function remarks({ section, row, face, Al, forTension }: Station, proposal: Proposal): string[] {
  const { flexure, oppositeCount, sides } = proposal;
  const { bars, As = 0, AsRequired = 0, Asp } = flexure;
  const layers = bars?.stack.layers.length ?? 0;
  const notes: string[] = [];
  if (layers > 1) notes.push(`Bars in ${layers} layers, up to ${perLayer(section, row.bar)} in each.`);
  if (As > AsRequired) notes.push("Minimum steel is more than As req.");
  if (oppositeCount > 0) notes.push(`Add ${oppositeCount}-${row.bar.name} at the ${nameOf(opposite(face))}.`);
  if (sides.count > 0) notes.push(`Add ${sides.count}-${row.bar.name} on each side.`);
  if (Al > 0) notes.push("Closed stirrups; Bars includes Al/3.");
  else if (row.Tu > 0) notes.push("Tu is below the threshold.");
  if (forTension > 0) notes.push("Bars includes steel for the small axial tension.");
  if (Asp > 0) notes.push("The stirrups must enclose the compression bars.");
  return notes;
}

export function designSection(standard: Standard, row: ScheduledSection): SectionDesign {
  const station = stationOf(standard, row);
  const proposal = propose(station);
  const { flexure, web, need, stirrups } = proposal;
  const [{ Al }, { bars }] = [station, flexure];
  const failed = (ratio: number, notes: string[]): SectionDesign => {
    return { flexure, stirrups, Al, ratio: within(ratio, 1) ? undefined : ratio, verdict: "NG", note: notes.join(" ") };
  };
  const inTheWay = obstacles(station, proposal);
  if (!bars || inTheWay.length > 0) return failed(Math.max(flexure.ratio ?? 0, stirrups.ratio ?? 0), inTheWay);
  const { ratio, failures } = checkSection({ bars, web, need, stirrups: stirrups.set ?? undefined });
  if (failures.length > 0) return failed(ratio, failures);

  const doubted = doubts(station, web, bars.strength.phiMn);
  const note = [...doubted, ...remarks(station, proposal)].join(" ");
  return { flexure, stirrups, Al, ratio, verdict: doubted.length > 0 ? "CHECK" : "OK", note };
}
