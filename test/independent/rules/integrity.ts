/**
 * Structural integrity (9.7.7). A perimeter beam has continuous bars in both faces, and closed stirrups along the clear
 * span. Any other beam has the continuous bottom bars or the closed stirrups. Continuous bars develop fy at each face,
 * and are lapped Class B: top bars at or near midspan, and bottom bars at or near a support (9.7.7.5, 9.7.7.6). Near is
 * read as within a quarter of the clear span.
 */
import type { Bar } from "../bars";
import { lappedTo, unbrokenAt } from "../development";
import { atFace, type Job } from "../job";
import { HAIR, LEFT, max, meets, min, outward, RIGHT, SIDES, type Face, type Model } from "../model";
import { barsIn } from "../steel";
import { neededArea } from "./bottom-into-supports";

const LEAST_BARS = 2;

function isWellPlaced({ spans }: Model, first: Bar, second: Bar) {
  const [from, to] = [max(first.ends[LEFT], second.ends[LEFT]), min(first.ends[RIGHT], second.ends[RIGHT])];
  const middles = spans.map(({ faces, ln }) => [faces[LEFT] + ln / 4, faces[RIGHT] - ln / 4]);
  return first.face === "Top"
    ? middles.some(([left, right]) => to > left - HAIR && from < right + HAIR)
    : !middles.some(([left, right]) => from > left + HAIR && to < right - HAIR);
}

/** Whether each end of a bar that stops in this clear span is lapped in the right part of it. */
function isLappedInPlace({ beam, steel, span }: Job, bar: Bar) {
  return SIDES.every(
    (side) =>
      bar.atTip[side] ||
      (bar.ends[side] - span.faces[side]) * outward(side) > 0 ||
      lappedTo(beam, steel, bar, side).some((other) => isWellPlaced(beam, bar, other)),
  );
}

function checkContinuous(job: Job, face: Face, area: number) {
  const { beam, steel, span, clear, require } = job;
  const inPlace = steel.bars.filter((bar) => bar.face === face && isLappedInPlace(job, bar));
  for (const { x } of clear) {
    const bars = barsIn(steel.sectionAt(span, x)[face]);
    const trials = { integrity: bars, "place of integrity laps": bars.filter((bar) => inPlace.includes(bar)) };
    for (const [rule, counted] of Object.entries(trials)) {
      const unbroken = unbrokenAt(beam, steel, counted, x);
      require(`${rule}, ${face}`, x, LEAST_BARS, unbroken.count);
      require(`${rule}, ${face}`, x, area, unbroken.area);
      if (!meets(LEAST_BARS, unbroken.count) || !meets(area, unbroken.area)) break;
    }
  }
}

export function checkIntegrity(job: Job) {
  const { beam, span, clear, require } = job;
  const open = clear.find(({ stirrup }) => !stirrup?.closed);
  // A cantilever has no second support for its bottom bars to hang from.
  if (!span.cantilever && (beam.perimeter || open))
    checkContinuous(job, "Bottom", neededArea(job, "Bottom", clear) / 4);
  if (!beam.perimeter) return;
  const atSupports = SIDES.map((side) => neededArea(job, "Top", [atFace(job, side)]));
  checkContinuous(job, "Top", max(...atSupports) / 6);
  if (open) require("integrity, stirrups", open.x, 1, 0);
}
