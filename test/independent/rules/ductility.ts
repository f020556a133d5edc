/**
 * The least net tensile strain (9.3.3.1), wherever a face is in tension. Bars that are there for torsion count too. A
 * splice is one bar, however generous its lap, so long as the moment does not need both of its sides.
 */
import type { Bar } from "../bars";
import { netTensileStrain } from "../bending";
import { developed, isLapped } from "../development";
import { momentOn, type Job, type Station } from "../job";
import { FACES, intoClearSpan, LEFT, max, RIGHT, sum, type Face } from "../model";
import { barsIn } from "../steel";
import { carriedWithout } from "./moment";

/** Pieces of one size in one layer. Two that share most of the length of each lie side by side, and are no splice. */
function isSplice({ beam }: Job, first: Bar, second: Bar) {
  const longer = max(...[first, second].map(({ ends }) => ends[RIGHT] - ends[LEFT]));
  const alike = first.db === second.db && first.layer === second.layer;
  return alike && first.ends[RIGHT] - second.ends[LEFT] <= longer / 2 && isLapped(beam, first, second);
}

/** The lesser side of the splices at a station, if the moment can do without it. */
function doubledBars(job: Job, face: Face, station: Station) {
  const bars = barsIn(job.steel.sectionAt(job.span, station.x)[face]);
  const dying = bars.filter((bar) => bars.some((other) => isSplice(job, bar, other)));
  const starting = bars.filter((bar) => !dying.includes(bar) && dying.some((other) => isSplice(job, other, bar)));
  const workingOf = (side: Bar[]) => sum(side.map((bar) => bar.area * developed(bar, station.x)));
  const [lesser] = [dying, starting].sort((a, b) => workingOf(a) - workingOf(b));
  return carriedWithout(job, face, [station], lesser) ? lesser : [];
}

export function checkDuctility(job: Job) {
  const { beam, span, stations, require } = job;
  const least = beam.is19 ? beam.fy / beam.Es + 0.003 : 0.004;
  for (const station of stations) {
    for (const face of FACES) {
      if (momentOn(span, face, station) === 0) continue;
      const inEndSupport = span.outer[station.x < span.start + span.L / 2 ? 0 : 1];
      const bent = job.bent(face, inEndSupport ? intoClearSpan(span, station.x) : station.x);
      const singly = netTensileStrain(bent, false);
      if (singly >= least) continue;
      const doubled = doubledBars(job, face, station);
      const strains = [[], doubled].flatMap((leftOut) =>
        [false, true].map((doubly) => netTensileStrain(bent, doubly, leftOut)),
      );
      require("ductility", station.x, least, max(...strains));
    }
  }
}
