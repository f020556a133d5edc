/** What the concrete and the stirrups of a section give in shear (22.5), and what torsion asks of it (22.7, 9.6.4). */
import { areaOf } from "./bars";
import { effectiveDepth } from "./bending";
import { embedded } from "./development";
import type { Job, Station } from "./job";
import { clamp, insideCover, max, meets, min, SIDES, sqrt, sum, type Face } from "./model";
import type { Bar } from "./bars";
import { barsIn } from "./steel";
import { legsPerLength } from "./stirrups";

/** For shear and torsion (21.2.1). */
export const PHI = 0.75;

/** The face that an arrangement puts in tension, whose bars give its d. */
export const tensionFace = (M: number): Face => (M < 0 ? "Top" : "Bottom");

/** The largest Vu among the arrangements that put `face` in tension. */
export function shearWith({ M, Vu }: Station, face: Face) {
  let largest = 0;
  for (let k = 0; k < M.length; k++) if (Vu[k] > largest && tensionFace(M[k]) === face) largest = Vu[k];
  return largest;
}

export function shearStrength(job: Job, { x, stirrup }: Station, face: Face) {
  const { beam, steel, span } = job;
  const { pick, fyt } = beam;
  const d = effectiveDepth(job.bent(face, x));
  const Av = legsPerLength(stirrup);
  const AvMin = (max(pick(0.75, 0.062) * beam.root, pick(50, 0.35)) * span.b) / fyt;
  const unit = beam.lambda * beam.cappedRoot * span.b * d;

  // Table 22.5.5.1 of 318-19. Where the moment is too small to need bars in this face, those of the other stand in.
  const { Top, Bottom, [face]: own } = steel.sectionAt(span, x);
  const rho = areaOf(barsIn(own.length > 0 ? own : [...Top, ...Bottom])) / (span.b * d);
  const bySteel = min(pick(5, 0.42), pick(8, 0.66) * Math.cbrt(rho));
  const sizeEffect = min(1, sqrt(2 / (1 + d * pick(0.1, 0.004))));
  const VcBare = unit * (beam.is19 ? sizeEffect * bySteel : pick(2, 0.17));
  const Vc = meets(AvMin, Av) ? unit * max(pick(2, 0.17), beam.is19 ? bySteel : 0) : VcBare;

  const VsMax = pick(8, 0.66) * beam.root * span.b * d;
  return { d, Av, AvMin, unit, Vc, VcBare, VsMax, phiVn: PHI * (Vc + min(Av * fyt * d, VsMax)) };
}

/** The tube that resists torsion. Flanges count where they help (9.2.4.4). */
export function tubeOf({ beam, steel, span }: Job) {
  const { shape, b, bf, h, hf, width, area } = span;
  const sides = { T: 2, L: 1 }[shape] ?? 0;
  const overhangs = sides && sides * min((bf - b) / sides, h - hf, 4 * hf);
  const [web, flanged] = [0, overhangs].map((wings) => ({ Acp: width * h + wings * hf, pcp: 2 * (width + h + wings) }));
  const { Acp, pcp } = flanged.Acp ** 2 / flanged.pcp > web.Acp ** 2 / web.pcp ? flanged : web;
  const unit = (PHI * beam.lambda * beam.cappedRoot) / pcp;
  const [x0, y0] = [width - 2 * beam.sideCover - steel.ds(span), insideCover(beam, h) - steel.ds(span)];
  const phiTth = beam.pick(1, 0.083) * unit * (shape === "Box" ? area : Acp) ** 2;
  const phiTcr = beam.pick(4, 0.33) * unit * Acp ** 2;
  const cap = beam.compatibility && !span.cantilever ? phiTcr : Infinity;
  return {
    Acp,
    x0,
    y0,
    Aoh: x0 * y0,
    ph: 2 * (x0 + y0),
    /** Nothing under the threshold (22.7.1.1), and at most φTcr for compatibility torsion (22.7.3.2). */
    designTorque: (Tu: number) => (meets(Tu, phiTth) ? 0 : min(Tu, cap)),
    /** At/s, for one leg, with θ = 45° (22.7.6.1). */
    legFor: (Tu: number) => Tu / (2 * PHI * 0.85 * x0 * y0 * beam.fyt),
  };
}

export type Tube = ReturnType<typeof tubeOf>;

/** fy in torsion (Table 20.2.2.4a). */
export const torsionYield = ({ beam }: Job) => min(beam.fy, beam.pick(60_000, 420));

/** The area that bars give to torsion at `x`. One that reaches a free end can do no more, and counts in full there. */
export function torsionArea(job: Job, bars: Bar[], x: number) {
  const held = (bar: Bar) => min(...SIDES.map((side) => (bar.atTip[side] ? 1 : embedded(bar, side, x))));
  return sum(bars.map((bar) => bar.area * clamp((held(bar) * job.beam.fy) / torsionYield(job), 0, 1)));
}

/**
 * The longitudinal steel that torsion asks of the top, and of the bottom, in each arrangement; undefined if none does.
 * The code asks only that Al be spread round the perimeter (9.7.5.1), not in thirds. So the side bars take what they
 * can, up to the sides' share of the perimeter or a third, and the two faces halve the rest. Al,min (9.6.4.3) is found
 * from the section's largest torque.
 */
export function torsionSteel(job: Job, tube: Tube, { x, Tu }: Station) {
  const { beam, steel, span } = job;
  const largest = tube.designTorque(Tu.reduce((a, b) => max(a, b), 0));
  if (largest === 0) return undefined;
  const fy = torsionYield(job);
  const legForce = max(tube.legFor(largest) * beam.fyt, beam.pick(25, 0.175) * span.b);
  const AlMin = max(0, beam.pick(5, 0.42) * beam.root * tube.Acp - legForce * tube.ph) / fy;
  const inSides = torsionArea(job, steel.sectionAt(span, x).Side, x);
  const sidesShare = max(1 / 3, tube.y0 / (tube.x0 + tube.y0));
  const perFace = (Al: number) => (Al - min(inSides, sidesShare * Al)) / 2;
  const AlFor = (torque: number) => max(AlMin, (tube.legFor(torque) * tube.ph * beam.fyt) / fy);
  const needs = Tu.map(tube.designTorque).map((torque) => (torque > 0 ? perFace(AlFor(torque)) : 0));
  return { needs, largest: perFace(AlFor(largest)), least: perFace(AlMin) };
}
