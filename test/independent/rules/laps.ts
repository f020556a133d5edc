/**
 * Where a moment needs both the bars that are dying out and those that are starting, they form a lap splice, which is
 * Class B (25.5.2.1). Bars that overlap by less gain their strength over 1.3 ld instead of ld. Class A is not taken.
 */
import { staggered, type Bar } from "../bars";
import { designStrength, type Share } from "../bending";
import { CLASS_B, developed, isLapped, weakEnd } from "../development";
import { momentOn, type Job, type Station } from "../job";
import { FACES, LEFT, max, RIGHT, SIDES, type Face } from "../model";
import { barsIn } from "../steel";

function checkStation(job: Job, face: Face, { x }: Station, Mu: number) {
  const { beam, steel, span, require } = job;
  const bars = barsIn(steel.sectionAt(span, x)[face]);
  const [starting, dying] = [LEFT, RIGHT].map((side) =>
    bars.filter((bar) => weakEnd(bar, x) === side && !bar.held[side]),
  );
  const short = dying.flatMap((first) =>
    starting.flatMap((second) => (staggered(first, second) && !isLapped(beam, first, second) ? [first, second] : [])),
  );
  if (short.length === 0) return;

  const asSplice: Share = (bar) => developed(bar, x) / (short.includes(bar) ? CLASS_B : 1);
  const without = (side: number) => (bar: Bar) =>
    short.includes(bar) && weakEnd(bar, x) === side ? 0 : developed(bar, x);
  const strengths = [asSplice, ...SIDES.map(without)].map((share) => designStrength(job.bent(face, x), Mu, share));
  require("lap", x, Mu, max(...strengths));
}

export function checkLaps(job: Job) {
  for (const station of job.stations) {
    for (const face of FACES) {
      const Mu = momentOn(job.span, face, station);
      if (Mu > 0) checkStation(job, face, station, Mu);
    }
  }
}
