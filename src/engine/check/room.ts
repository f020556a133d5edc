/** Whether the top and bottom bars can be placed: side by side where they overlap, in their layers, and in the concrete. */
import { spanBeyond, supportIndex } from "../geometry";
import { depthForLayers, fromFace, toleranceOf } from "../layout/member";
import { belongsTo } from "../layout/reinforcement";
import { hasLaps, rowsOf } from "../layout/segments";
import { widthOf } from "../layout/stack";
import { within } from "../numbers";
import { BAR_FACES, byEnd, edgeOf, ENDS, middleOf, toward, type Face, type Range } from "../places";
import { nameOf } from "./finding";
import { REMEDIES } from "./flexure";
import { inspectorAt, partOf, type CheckedSpan } from "./span";

/** Inside a support the concrete is at least as wide as the wider of its two spans, so that span answers for it. */
function rangeOfOwnWidth({ member: { beam, geometry } }: CheckedSpan): Range {
  const { Left, Right } = byEnd((end) => {
    const next = spanBeyond(beam, geometry, end);
    const nextWidth = next ? (next.shape === "Box" ? next.bf : next.b) : 0;
    return nextWidth > geometry.width ? edgeOf(geometry.clear, end) : toward(end) * Infinity;
  });
  return { from: Left, to: Right };
}

export function checkRoom(span: CheckedSpan, face: Face): void {
  const { member, steel } = span;
  const range = rangeOfOwnWidth(span);
  const lapped = `The ${nameOf(face)} bars do not fit the width where they overlap: increase b, or use one bar size.`;
  const tooDeep = `The ${nameOf(face)} bars have more layers than the depth has room for: use larger bars, or increase b.`;
  for (const segment of steel.segments[face]) {
    const part = segment.marks.length > 0 && partOf(segment, range);
    if (!part) continue;
    const x = Math.min(Math.max(middleOf(part), 0), member.geometry.span.length);
    for (const row of rowsOf(member, segment.marks)) {
      const { taken, room } = widthOf(member, row);
      const [mark] = row.marks;
      if (!within(taken, room)) {
        const remedy = hasLaps(row) ? lapped : REMEDIES[face].crowded;
        const fault = { kind: "crowded", marks: row.marks } as const;
        inspectorAt(span, "Bar spacing", x, face).insist(
          "clearSpacing",
          "dimension",
          taken,
          Math.max(0, room),
          remedy,
          fault,
        );
      }
      if (mark.bars.layer === 1 || !belongsTo(member, mark)) continue;
      const reach = fromFace(member, row.inset + row.bars[0].bar.diameter / 2);
      inspectorAt(span, "Bar spacing", x, face).insist(
        "clearSpacing",
        "dimension",
        reach,
        depthForLayers(member),
        tooDeep,
      );
    }
  }
}

/** Bars may not run out through the end of the beam. */
export function checkInConcrete(span: CheckedSpan): void {
  const { member, steel } = span;
  const { geometry } = member;
  for (const face of BAR_FACES) {
    for (const mark of steel.marks[face]) {
      for (const end of ENDS) {
        const isLast = geometry.index === (end === "Left" ? mark.firstSpan : mark.lastSpan);
        if (!isLast || toward(end) * (mark.bars[end].at - mark.limit[end]) <= toleranceOf(member.standard)) continue;
        const note = `The ${nameOf(face)} bars run out of the concrete at support ${supportIndex(geometry, end) + 1}: shorten them, or check c1.`;
        inspectorAt(span, "Development", edgeOf(geometry.clear, end), face).state("cutoff", "NG", note);
      }
    }
  }
}
