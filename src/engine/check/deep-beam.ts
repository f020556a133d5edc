/** A span that is too short, or is loaded too near a support, for sectional design. */
import { NOISE, within } from "../numbers";
import { middleOf } from "../places";
import { inspectorAt, type CheckedSpan } from "./span";

export function checkDeepBeam(span: CheckedSpan): void {
  const { standard, geometry } = span.member;
  const { clear, left, right, cantilever } = geometry;
  const { h, length } = geometry.span;
  const limits = standard.proportions.deepBeam(h);
  const compare = (x: number, limit: number, distance: number, subject: string): void => {
    const isDeep = within(distance, limit);
    const note = isDeep
      ? `${subject}: strut-and-tie design is needed, and the sectional results are a guide only.`
      : "";
    inspectorAt(span, "Deep beam", x).record("deepBeam", "dimension", limit, distance, isDeep ? "CHECK" : "OK", note);
  };
  const [ln, limit] = [clear.to - clear.from, cantilever ? limits.cantilever : limits.span];
  compare(middleOf(clear), limit, ln, `The ${cantilever ? "cantilever" : "clear span"} is ${limit / h}h or less`);
  if (!within(ln, limit) && within(ln, limits.span)) {
    const note = `A cantilever of ${limit / h}h to ${limits.span / h}h is not taken as deep, though some engineers read ${standard.code.clause.deepBeam} more strictly.`;
    inspectorAt(span, "Deep beam", middleOf(clear)).state("deepBeam", "OK", note);
  }
  // A line load no longer than the beam is deep acts as a concentrated one.
  for (const { x, row } of span.demand.concentratedLoads(h)) {
    const distance = Math.min(
      left.type === "Free" ? Infinity : x - clear.from,
      right.type === "Free" ? Infinity : clear.to - x,
    );
    if (distance <= NOISE * length) continue;
    compare(x, limits.load, distance, `The load in Loads row ${row} is within ${limits.load / h}h of a support`);
  }
}
