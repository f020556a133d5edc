import { concentratedLoads } from "../analysis/spread";
import type { Load } from "../beam";
import type { SpanGeometry } from "../geometry";
import { NOISE, within } from "../numbers";
import { Inspector, type Finding } from "./finding";

/** A clear span of 4h or less, or a concentrated load within 2h of a support's face (9.9.1.1). */
export function checkDeepBeam(
  { index, span, clear, left, right, cantilever }: SpanGeometry,
  loads: readonly Load[],
): Finding[] {
  const findings: Finding[] = [];
  const compare = (x: number, limit: number, length: number, subject: string): void => {
    const deep = within(length, limit);
    const note = deep ? `${subject}: strut-and-tie design is needed, and the sectional results are a guide only.` : "";
    new Inspector(findings, "Deep beam", index, x).record(
      "deepBeam",
      "dimension",
      limit,
      length,
      deep ? "CHECK" : "OK",
      note,
    );
  };
  const ln = clear.to - clear.from;
  compare(
    clear.from + ln / 2,
    4 * span.h,
    ln,
    cantilever ? "The cantilever is 4h or less" : "The clear span is 4h or less",
  );
  for (const { x: start, row } of concentratedLoads(loads, clear, span.h)) {
    const distance = Math.min(
      left.type === "Free" ? Infinity : start - clear.from,
      right.type === "Free" ? Infinity : clear.to - start,
    );
    if (distance > NOISE * span.length)
      compare(start, 2 * span.h, distance, `The load in Loads row ${row} is within 2h of a support`);
  }
  return findings;
}
