/** Minimum steel and crack control wherever a face is in tension, and not at its peaks alone. */
import { zoneAt } from "../geometry";
import { widestSpacing } from "../layout/member";
import { steelIn } from "../layout/reinforcement";
import { spreadSpacing, stackOfMarks } from "../layout/segments";
import { bendingOf, leastSteel, strengthOf } from "../layout/stack";
import { within } from "../numbers";
import type { Face } from "../places";
import { REMEDIES } from "./flexure";
import { inspectorAt, isStrongEnough, type CheckedSpan } from "./span";
import { zonesOfFace } from "./zones";

export function checkLeastSteel(span: CheckedSpan, face: Face): void {
  const { member, reserved } = span;
  if (!isStrongEnough(span, face)) return;
  const widest = Math.max(0, widestSpacing(member, face, true, reserved > 0));
  // Where the bars at a peak fail, so will those beside it, and longer bars would not help.
  const mayLengthen = zonesOfFace(span.zones, face).every(({ findings }) =>
    findings.every(({ verdict }) => verdict === "OK"),
  );
  for (const { marks, Mu, x } of span.inTension[face]) {
    if (marks.length === 0) continue;
    const stack = stackOfMarks(member, marks);
    const fault = mayLengthen ? ({ kind: "short", at: member.geometry.offset + x, past: 0 } as const) : undefined;
    const spacing = spreadSpacing(member, stack.layers[0]);
    inspectorAt(span, "Bar spacing", x, face).insist(
      "crackControl",
      "dimension",
      spacing,
      widest,
      REMEDIES[face].apart,
      fault,
    );

    const AsMin = leastSteel(member, face, zoneAt(member.geometry, x), bendingOf(member, face, stack));
    if (within(AsMin, stack.area)) continue;
    const reliedOn = steelIn(member, marks, () => member.standard.flexure.shareBelowMinimum);
    if (within(Mu, strengthOf(member, face, reliedOn, 0).phiMn)) continue;
    inspectorAt(span, "Flexure", x, face).insist("minSteel", "area", AsMin, stack.area, REMEDIES[face].light, fault);
  }
}
