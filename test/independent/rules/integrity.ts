/**
 * Structural integrity (9.7.7). A perimeter beam has continuous bars in both faces, and closed stirrups along the clear
 * span. Any other beam has the continuous bottom bars or the closed stirrups. Continuous bars develop fy at each face,
 * and are lapped Class B. Where those laps lie is not checked, as the code says only "at or near".
 */
import { areaOf, countOf } from "../bars";
import { unbrokenAt } from "../development";
import { atFace, type Job } from "../job";
import { max, SIDES, type Face } from "../model";
import { neededArea } from "./bottom-into-supports";

const LEAST_BARS = 2;

function checkContinuous({ beam, steel, span, clear, require }: Job, face: Face, area: number) {
  for (const { x } of clear) {
    const bars = unbrokenAt(beam, steel, span, face, x);
    require(`integrity, ${face}`, x, LEAST_BARS, countOf(bars));
    require(`integrity, ${face}`, x, area, areaOf(bars));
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
