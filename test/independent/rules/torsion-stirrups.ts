/** Where torsion counts: the size of the section (22.7.7), and its closed stirrups (9.5.4.3, 9.6.4.2, 9.7.6.3). */
import type { Job, Station } from "../job";
import { intoClearSpan, max, min, SIDES, outward } from "../model";
import { PHI, shearStrength, tensionFace, tubeOf, type Tube } from "../web";

function checkStation(job: Job, tube: Tube, station: Station) {
  const { beam, steel, span, require } = job;
  const { x, stirrup } = station;
  const { Aoh, ph } = tube;
  const webs = { Top: shearStrength(job, station, "Top"), Bottom: shearStrength(job, station, "Bottom") };
  const hollow = span.shape === "Box";

  // Each torque is paired with the shear that acts with it.
  let [leg, allLegs, crushing] = [0, webs.Top.AvMin, 0];
  station.Tu.forEach((torque, k) => {
    const [Tu, Vu] = [tube.designTorque(torque), station.Vu[k]];
    if (Tu === 0) return;
    const { d, Vc, VsMax } = webs[tensionFace(station.M[k])];
    const fromShear = Vu / (span.b * d);
    const fromTorque = Tu / (1.7 * Aoh * (hollow ? min(span.wall, Aoh / ph) : Aoh / ph));
    const stress = hollow ? fromShear + fromTorque : (fromShear ** 2 + fromTorque ** 2) ** 0.5;
    crushing = max(crushing, (stress * span.b * d) / (PHI * (Vc + VsMax)));
    leg = max(leg, tube.legFor(Tu));
    allLegs = max(allLegs, 2 * tube.legFor(Tu) + max(0, Vu / PHI - Vc) / (beam.fyt * d));
  });
  require("torsion stress", x, crushing, 1);
  require("torsion stirrups", x, allLegs, webs.Top.Av);
  if (stirrup) {
    require("torsion stirrups", x, leg, stirrup.Ab / stirrup.s);
    require("torsion stirrup spacing", x, stirrup.s, min(ph / 8, beam.pick(12, 300)));
  }

  // Closed stirrups go on for bt + d beyond the need (9.7.6.3.2).
  const reach = span.width + min(webs.Top.d, webs.Bottom.d);
  for (const there of [x, ...SIDES.map((side) => intoClearSpan(span, x + outward(side) * reach))]) {
    require("closed stirrups", there, 1, steel.stirrupAt(span, there)?.closed ? 1 : 0);
  }
  if (hollow) {
    const toInsideFace =
      min(span.wall - beam.sideCover, span.hf - max(beam.cover.Top, beam.cover.Bottom)) - steel.ds(span) / 2;
    require("hollow wall", x, (0.5 * Aoh) / ph, toInsideFace);
  }
}

export function checkTorsionStirrups(job: Job) {
  const tube = tubeOf(job);
  for (const station of job.clear) {
    if (station.Tu.some((Tu) => tube.designTorque(Tu) > 0)) checkStation(job, tube, station);
  }
}
