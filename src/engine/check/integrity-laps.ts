/** Where the steel that integrity relies on is lapped: bottom bars near a support, and top bars near midspan. */
import { marksThrough } from "../layout/reinforcement";
import { shareFrom, type Lap, type Mark } from "../layout/tips";
import { sum, within } from "../numbers";
import { edgeOf, ENDS, middleOf, type Face, type Range } from "../places";
import { integritySteel } from "./continuing";
import { inspectorAt, type CheckedSpan } from "./span";

const REMEDIES = {
  Top: "The top bars that integrity relies on are lapped far from midspan: move the lap there.",
  Bottom: "The bottom bars that integrity relies on are lapped far from a support: move the lap there.",
};

/** In the span's terms. */
function overlapOf({ member }: CheckedSpan, { Left, Right }: Lap): Range {
  const { offset } = member.geometry;
  return { from: Right.start - offset, to: Left.end - offset };
}

function isWellPlaced({ member: { geometry, standard } }: CheckedSpan, face: Face, { from, to }: Range): boolean {
  const { clear } = geometry;
  const reach = standard.detailing.integrityLapReach * (clear.to - clear.from);
  const places = face === "Top" ? [middleOf(clear)] : [clear.from, clear.to];
  return places.some((x) => within(from, x + reach) && within(x - reach, to));
}

/** Whether some bars pass a lap without relying on it: they run on past both its ends, or are anchored by themselves. */
function passAlone({ member: { geometry } }: CheckedSpan, mark: Mark, overlap: Range): boolean {
  return ENDS.every((end) => {
    const { at, stopped } = mark.tips[end];
    const x = at - geometry.offset;
    const isAnchored = stopped && shareFrom(mark, end, geometry.offset + edgeOf(geometry.clear, end)) === 1;
    return x < overlap.from || x > overlap.to || isAnchored;
  });
}

export function checkIntegrityLaps(span: CheckedSpan, face: Face): void {
  const { member, steel } = span;
  if (member.geometry.cantilever) return;
  for (const mark of steel.marks[face]) {
    for (const lap of mark.laps.Right) {
      const overlap = overlapOf(span, lap);
      const x = middleOf(overlap);
      if (!lap.isFull || x < 0 || x > member.geometry.span.length || isWellPlaced(span, face, overlap)) continue;
      const needed = integritySteel(span, face);
      if (!needed) return;
      const others = marksThrough(steel, face, overlap).filter((other) => passAlone(span, other, overlap));
      const [area, count] = [sum(others, (other) => other.area), sum(others, ({ bars }) => bars.count)];
      if (within(needed.area, area) && count >= needed.count) continue;
      const fault = { kind: "crowded", marks: [lap.Left, lap.Right] } as const;
      inspectorAt(span, "Development", x, face).state("integrityLaps", "CHECK", REMEDIES[face], fault);
    }
  }
}
