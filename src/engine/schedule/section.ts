/** One row of a schedule: a solid section with its factored forces, and what follows before any steel is chosen. */
import type { Bar } from "../bars";
import type { Section } from "../layout/member";
import { barsForTorque, designTorque, webSection, type WebSection } from "../layout/web";
import type { Outline } from "../mechanics/section";
import { within } from "../numbers";
import type { Face } from "../places";
import type { Concrete, Standard } from "../standards/standard";

/** The flange is on top. `Mu` is negative in hogging; `Vu` and `Tu` are sizes. */
export interface ScheduledSection extends Outline, Concrete {
  readonly h: number;
  readonly fy: number;
  readonly fyt: number;
  readonly cover: number;
  readonly bar: Bar;
  readonly stirrup: Bar;
  readonly Mu: number;
  readonly Vu: number;
  readonly Tu: number;
  /** The sizes of the moment and the shear about the weak axis, which are not designed for. */
  readonly minorMoment: number;
  readonly minorShear: number;
}

/** A row as the chooser and the checks see it: one place along a beam. */
export interface Station {
  readonly row: ScheduledSection;
  readonly section: Section;
  /** The face in tension, and the size of the moment. */
  readonly face: Face;
  readonly Mu: number;
  /** With its minimum; 0 where torsion may be neglected. A third goes to each face, and a third to the sides. */
  readonly Al: number;
  /** The steel for a trivial axial tension. The tension bars carry all of it, which errs on the safe side. */
  readonly forTension: number;
}

/** A row does not say whether its beam is determinate, so a flange in tension always raises the minimum steel. */
const DETERMINATE = { Left: true, Mid: true, Right: true };

/**
 * Axial tension up to this share of the modulus of rupture is trivial: it is far from cracking a face that has no bars
 * designed for it. Frame models leave that much in most beams.
 */
const TRIVIAL_TENSION = 0.05;

function sectionOf(standard: Standard, row: ScheduledSection, flange: "L" | "T"): Section {
  const { b, h, bf, hf, fc, fy, fyt, lambda, cover, stirrup } = row;
  const { aggregate } = standard.code.practice;
  const sizes = [row.bar];
  const sides = flange === "T" ? 2 : 1;
  return {
    standard,
    beam: { fc, fy, fyt, lambda, aggregate, epoxy: false, cover, sideCover: cover, topBars: sizes, bottomBars: sizes },
    geometry: {
      span: { shape: bf > b ? flange : "Rect", b, h, bf, hf, wall: 0 },
      sagging: { b, bf, hf },
      hogging: { b, bf: b, hf: 0 },
      area: b * h + (bf - b) * hf,
      width: b,
      outline: standard.torsion.outline(b, h, hf > 0 ? { hf, overhang: (bf - b) / sides, sides } : undefined),
      determinate: DETERMINATE,
    },
    stirrup,
    cage: { b, cover, ds: stirrup.diameter },
    layersByCentre: true,
    reservesOutermost: true,
  };
}

/** `As` is the tension steel that is sure to be there. A row's torque is one of equilibrium, so none is shed. */
export function webOf(section: Section, { axialStress }: ScheduledSection, d: number, As: number): WebSection {
  return webSection(section, { d, As, shedsTorque: false, axialStress });
}

/** Neither the threshold nor Al depends on the tension bars, so they are found before those are chosen. */
function torsionSteel(asL: Section, row: ScheduledSection): number {
  if (row.Tu === 0) return 0;
  const web = webOf(asL, row, row.h, 0);
  if (designTorque(web, row.Tu) === 0) return 0;
  const asT = row.hf > 0 ? webOf(sectionOf(asL.standard, row, "T"), row, row.h, 0) : web;
  const { Al, AlMin } = barsForTorque(asT, row.Tu);
  return Math.max(Al, AlMin);
}

function steelForTension({ standard, geometry }: Section, { fc, fy, lambda, axialStress }: ScheduledSection): number {
  const isTrivial = axialStress < 0 && within(-axialStress, TRIVIAL_TENSION * standard.materials.rupture(fc, lambda));
  return isTrivial ? standard.flexure.steelForTension(-axialStress * geometry.area, fy) : 0;
}

/**
 * A row does not say whether its flange is an L or a T. So the threshold torque is that of the L, which is the lower,
 * and Al,min that of the T, which is the higher.
 */
export function stationOf(standard: Standard, row: ScheduledSection): Station {
  const section = sectionOf(standard, row, "L");
  return {
    row,
    section,
    face: row.Mu < 0 ? "Top" : "Bottom",
    Mu: Math.abs(row.Mu),
    Al: torsionSteel(section, row),
    forTension: steelForTension(section, row),
  };
}
