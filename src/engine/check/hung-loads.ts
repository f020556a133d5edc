/** Whether enough stirrups stand beside a load that comes from a beam framing into the side. */
import { hangingsOf } from "../demand/hanging";
import { placesOf } from "../layout/layout";
import { toleranceOf } from "../layout/member";
import { sum } from "../numbers";
import { inspectorAt, type CheckedSpan } from "./span";

export function checkHungLoads(span: CheckedSpan): void {
  const tolerance = toleranceOf(span.member.standard);
  for (const { from, to, x, area } of hangingsOf(span.web)) {
    const isWithin = (place: number): boolean => place >= from - tolerance && place <= to + tolerance;
    const provided = sum(span.steel.stirrups, (run) => placesOf(run).filter(isWithin).length * run.legs * run.bar.area);
    const remedy = "Too few stirrups stand within h/2 of the hung load: add some, or increase h.";
    inspectorAt(span, "Shear", x).insist("hungLoad", "area", area, provided, remedy);
  }
}
