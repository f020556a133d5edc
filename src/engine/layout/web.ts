/** A section as shear and torsion see it, and the strength that its stirrups give it. */
import type { Forces } from "../analysis/web-forces";
import { countOf, largestOf, type Bar, type BarSet } from "../bars";
import type { StirrupSet } from "../beam";
import { coreSize, stirrupCore, type Core } from "../mechanics/core";
import { maxBy, ratioOf } from "../numbers";
import type { Range } from "../places";
import type { Web } from "../standards/standard";
import { coverOn, type Section } from "./member";
import { spacingIn, type Stack } from "./stack";

export interface WebSection {
  readonly member: Section;
  readonly web: Web;
  /** The least tension steel that the span is sure to have, and the shear that then needs no stirrups. */
  readonly As: number;
  readonly VuWithoutStirrups: number;
  /** Between the centres of the outer legs, across the web and up it. */
  readonly x1: number;
  readonly y1: number;
  readonly core: Core;
  readonly phiTth: number;
  readonly phiTcr: number;
  /** Whether the torque may fall to that which cracks the section, as compatibility torsion does. */
  readonly shedsTorque: boolean;
}

export interface WebValues {
  readonly d: number;
  readonly As: number;
  readonly shedsTorque: boolean;
  /** Nu/Ag, positive in compression. */
  readonly axialStress?: number;
}

export function webSection(member: Section, { d, As, shedsTorque, axialStress = 0 }: WebValues): WebSection {
  const { standard, beam, geometry, stirrup } = member;
  const { b, h } = geometry.span;
  const web = { b, d, fc: beam.fc, lambda: beam.lambda, axialStress };
  const x1 = coreSize(geometry.width, beam.sideCover, stirrup.diameter);
  const y1 = coreSize(h, (beam.cover + coverOn(beam, "Top")) / 2, stirrup.diameter);
  return {
    member,
    web,
    As,
    VuWithoutStirrups: standard.shear.withoutStirrups(web, h, As),
    x1,
    y1,
    core: stirrupCore(x1, y1),
    phiTth: standard.torsion.threshold(geometry.outline, geometry.area, web),
    phiTcr: standard.torsion.cracking(geometry.outline, web),
    shedsTorque,
  };
}

/** The torque to design for: 0 below the threshold. */
export function designTorque({ phiTth, phiTcr, shedsTorque }: WebSection, Tu: number): number {
  if (Tu < phiTth) return 0;
  return shedsTorque ? Math.min(Tu, phiTcr) : Tu;
}

/** At/s for a design torque. */
export function legForTorque({ member: { standard, beam }, core }: WebSection, Tu: number): number {
  return Tu && standard.torsion.stirrupsFor(Tu, core, beam.fyt);
}

/** Al for a design torque above 0, and its minimum. */
export function barsForTorque(section: WebSection, Tu: number): { Al: number; AlMin: number } {
  const { standard, beam, geometry } = section.member;
  const { fc, fy, fyt } = beam;
  const { core, web } = section;
  const AtS = legForTorque(section, Tu);
  return {
    Al: standard.torsion.barsFor(Tu, core, fy),
    AlMin: standard.torsion.minBars({ AtS, Acp: geometry.outline.Acp, ph: core.ph, b: web.b, fc, fy, fyt }),
  };
}

/** Av/s, all legs. */
export function areaPerLength(stirrups: StirrupSet | undefined): number {
  return stirrups ? (stirrups.legs * stirrups.bar.area) / stirrups.spacing : 0;
}

/** With what torsion leaves of each leg. Shear is shared evenly by the legs, though only the outer two twist. */
function strengthUnder(section: WebSection, stirrups: StirrupSet | undefined, Tu: number): number {
  const { member, web, As } = section;
  const { shear } = member.standard;
  const { fyt } = member.beam;
  const AvS = areaPerLength(stirrups);
  const whole = shear.strength({ AvS, fyt, As }, web);
  const AtS = legForTorque(section, designTorque(section, Tu));
  if (!stirrups || AtS === 0) return whole;
  const left = Math.max(0, AvS - stirrups.legs * AtS);
  return whole - (shear.stirrupStrength(AvS, web, fyt) - shear.stirrupStrength(left, web, fyt));
}

export interface ShearAndStrength {
  readonly Vu: number;
  readonly phiVn: number;
}

/** Of forces that act together, those nearest the strength left to them. */
export function worstShear(
  section: WebSection,
  stirrups: StirrupSet | undefined,
  forces: readonly Forces[],
): ShearAndStrength {
  const under = ({ Vu, Tu }: Forces): ShearAndStrength => ({ Vu, phiVn: strengthUnder(section, stirrups, Tu) });
  return forces.length === 1 ? under(forces[0]) : maxBy(forces.map(under), ({ Vu, phiVn }) => ratioOf(Vu, phiVn));
}

/** The lateral support that compression bars need over a stretch. */
export interface Ties extends Range {
  /** The smallest tie diameter, and the fewest legs. */
  readonly diameter: number;
  readonly legs: number;
  /** The thinnest bar held. */
  readonly db: number;
}

/** `compression` is not empty. */
export function tiesFor(section: Section, compression: Stack, { from, to }: Range): Ties {
  const { ties } = section.standard;
  const [outer] = compression.layers;
  const db = Math.min(...compression.bars.map(({ bar }) => bar.diameter));
  const diameter = ties.minDiameter(largestOf(compression.bars).diameter);
  return { from, to, diameter, legs: ties.minLegs(outer.abreast, spacingIn(section, outer) - db), db };
}

export function tieSpacing({ standard, geometry }: Section, { db }: Ties, tie: Bar): number {
  return standard.ties.maxSpacing(db, tie.diameter, Math.min(geometry.width, geometry.span.h));
}

/** The widest stirrup spacing for which the thinnest of some longitudinal bars will do in torsion. */
export function spacingForBars({ standard }: Section, bars: BarSet): number {
  return countOf(bars) === 0
    ? Infinity
    : Math.min(...bars.map(({ bar }) => standard.torsion.spacingForBar(bar.diameter)));
}
