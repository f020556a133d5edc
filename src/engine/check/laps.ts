/** Whether bars that hand their force to others overlap them far enough, and may be lapped at all. */
import { momentAt } from "../demand/demand";
import { cutLength } from "../layout/bends";
import { toleranceOf } from "../layout/member";
import { marksThrough, developedSteel } from "../layout/reinforcement";
import { lapSideBySide, splicedShare } from "../layout/laps";
import { type Lap, type Mark } from "../layout/tips";
import { within } from "../numbers";
import { ENDS, pointAt, type Face } from "../places";
import { isPractical, stockLengthOf } from "../practice";
import { strengthWith } from "./capacity";
import { describeDimension, nameOf } from "./finding";
import { inspectorAt, isStrongEnough, type CheckedSpan } from "./span";

/** The points of an overlap that are tried, as shares of its length. */
const ALONG_OVERLAP = [0, 0.25, 0.5, 0.75, 1];

/** Bars that are already lapped in full with as much steel do not rely on a further, shorter overlap. */
function isShort({ isFull, Left, Right }: Lap): boolean {
  return !isFull && splicedShare(Left, "Right") < 1 && splicedShare(Right, "Left") < 1;
}

function isInShortLap({ laps }: Mark, at: number): boolean {
  return ENDS.some((end) => laps[end].some((lap) => isShort(lap) && lap.Right.start <= at && at <= lap.Left.end));
}

/** Whether the moment at a point needs none of some lapped bars: by default, those that overlap too little there. */
function needsNoLap(
  spans: readonly CheckedSpan[],
  face: Face,
  at: number,
  isLeftOut = (mark: Mark): boolean => isInShortLap(mark, at),
): boolean {
  const span = spans.find(
    ({ member: { geometry }, bent }) => at >= geometry.offset + bent.from && at <= geometry.offset + bent.to,
  );
  // Inside a column each set is anchored by itself, as the strength at each face shows.
  if (!span) return true;
  const x = at - span.member.geometry.offset;
  const Mu = momentAt(span.demand, face, x);
  if (Mu === 0) return true;
  const others = marksThrough(span.steel, face, pointAt(x)).filter((mark) => !isLeftOut(mark));
  return within(Mu, strengthWith(span, face, developedSteel(span.member, others, x), x));
}

/** A lap's length takes the bars at the spacing of one set. Side by side, the pairs are a diameter closer than that. */
function noteSideBySide(span: CheckedSpan, face: Face, lap: Lap, x: number): void {
  const { anchorage, code } = span.member.standard;
  const needed = lapSideBySide(lap, anchorage);
  if (needed <= lap.length + 2 * toleranceOf(span.member.standard)) return;
  const note = `Lap the ${nameOf(face)} bars one above the other: side by side they need ${describeDimension(needed, code)}.`;
  inspectorAt(span, "Development", x, face).state("lap", "OK", note);
}

/** An overlap is a splice only if its bars are needed all along it. Otherwise two sets are merely cut off side by side. */
export function checkLaps(span: CheckedSpan, face: Face, spans: readonly CheckedSpan[]): void {
  const { offset, span: entered } = span.member.geometry;
  if (!isStrongEnough(span, face)) return;
  for (const mark of span.steel.marks[face]) {
    for (const lap of mark.laps.Right) {
      const { Right, length, required } = lap;
      const middle = Right.start + length / 2;
      if (middle < offset || middle > offset + entered.length || !(lap.isFull || isShort(lap))) continue;
      const isAmong = lap.isFull ? (other: Mark): boolean => other === mark || other === Right : undefined;
      if (ALONG_OVERLAP.some((share) => needsNoLap(spans, face, Right.start + share * length, isAmong))) continue;
      const inspector = inspectorAt(span, "Development", middle - offset, face);
      if (lap.isFull) {
        noteSideBySide(span, face, lap, middle - offset);
      } else if (lap.isNear) {
        const remedy = `The lap of the ${nameOf(face)} bars is too short: lengthen it.`;
        inspector.insist("lap", "dimension", required, length, remedy, { kind: "short", at: middle, past: required });
      } else {
        const note = `The lapped ${nameOf(face)} bars lie too far apart in the depth: put them in one layer.`;
        inspector.state("lapGap", "NG", note, { kind: "crowded", marks: [mark, Right] });
      }
    }
  }
}

/**
 * The largest bars may not be lapped, whether with others or because they are longer than stock. Under practical
 * detailing every lap is placed, so no bar may be longer than stock.
 */
export function checkSplices(span: CheckedSpan): void {
  const { standard, beam, geometry } = span.member;
  for (const mark of [...span.steel.marks.Top, ...span.steel.marks.Bottom, ...span.steel.marks.Side]) {
    const { bar, face } = mark.bars;
    const canLap = standard.anchorage.canLap(bar.diameter);
    if (canLap && !isPractical(beam)) continue;
    const isOverStock = !within(cutLength(mark, standard), stockLengthOf(beam));
    const isLapped = ENDS.some((end) => mark.laps[end].some((lap) => lap.isFull && lap.Left.level === lap.Right.level));
    const splices = inspectorAt(span, "Development", Math.max(0, mark.start - geometry.offset), face);
    if (!canLap && (isLapped || isOverStock)) {
      splices.state("lap", "CHECK", `${bar.name} bars may not be lapped: detail mechanical splices.`);
    } else if (isOverStock) {
      const note = `The ${nameOf(face)} bars are longer than the Stock length, and have no lap: place one, use smaller bars, or detail mechanical splices.`;
      splices.state("unplacedLap", "CHECK", note, { kind: "crowded", marks: [mark] });
    }
  }
}
