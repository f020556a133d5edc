/**
 * Ties round hooks. A hook with little cover at an end of the beam counts as a straight bar until it has them, so a
 * hook that nothing needs fails nothing. Here the failures that come of a needed one are put down to it.
 */
import { supportAt, supportIndex } from "../geometry";
import { endOfTies } from "../layout/hook";
import type { HookTies } from "../layout/layout";
import type { Mark } from "../layout/tips";
import { edgeOf, ENDS, otherEnd, toward, type End } from "../places";
import { isFailure, type Finding } from "./finding";
import { checkStirrupRoom } from "./shear";
import { inspectorAt, type CheckedSpan } from "./span";

function endName({ member: { geometry } }: CheckedSpan, end: End): string {
  return supportAt(geometry, end).type === "Free" ? "the free end" : `support ${supportIndex(geometry, end) + 1}`;
}

/** The hooks that lack ties, of the face of a finding that bars are too short, and within their ld of it. */
function hooksBehind({ member, steel }: CheckedSpan, { face, fault, x }: Finding, end: End): Mark[] {
  if (!face || fault?.kind !== "short" || fault.end === otherEnd(end)) return [];
  const at = member.geometry.offset + x;
  return steel.marks[face].filter(({ tips }) => {
    const { hook, origin, length } = tips[end];
    return hook?.lacksTies && toward(end) * (origin - at) < length;
  });
}

export function blameMissingTies(span: CheckedSpan): void {
  const { findings } = span;
  findings.forEach((found, i) => {
    if (!isFailure(found)) return;
    for (const end of ENDS) {
      const marks = hooksBehind(span, found, end);
      if (marks.length === 0) continue;
      const why = `Their hooks at ${endName(span, end)} have too little cover to count without ties: add Hook ties.`;
      findings[i] = { ...found, note: `${found.note} ${why}`, fault: { kind: "unconfined", marks, end } };
    }
  });
}

export function checkHookTies(span: CheckedSpan, ties: readonly HookTies[]): void {
  const { geometry } = span.member;
  for (const run of ties) {
    const end = endOfTies(span.member, run);
    if (!end) continue;
    const x = edgeOf(geometry.clear, end);
    inspectorAt(span, "Development", x).state("hookTies", "OK", `Ties go round the hooks at ${endName(span, end)}.`);
    checkStirrupRoom(inspectorAt(span, "Bar spacing", x), span.web.section, run);
  }
}
