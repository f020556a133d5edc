/** Cuts bars from stock, in round lengths, and makes one mark of those that nearly match. */
import { addedAt } from "../layout/bends";
import type { Bars } from "../layout/layout";
import { coverAtTip, coverInSupport, toleranceOf, type Member } from "../layout/member";
import type { Reinforcement } from "../layout/reinforcement";
import type { Mark } from "../layout/tips";
import { supportAt } from "../geometry";
import { clamp, roundDown, roundUp, sum, within } from "../numbers";
import { byEnd, ENDS, toward, type End } from "../places";
import { placeStepOf, roundFigures, stockLengthOf } from "../practice";
import { lapsOf, type PlacedLap } from "./stock-laps";

/** Equal bars as they will be cut. */
interface Piece {
  readonly bars: Bars;
  /** With their hooks. */
  readonly length: number;
  /** What each end's hook adds, and how much further each end could go. */
  readonly added: Readonly<Record<End, number>>;
  readonly room: Readonly<Record<End, number>>;
  /** Whether each end lies in the last support that it can reach, where it moves only if it must. */
  readonly isHeld: Readonly<Record<End, boolean>>;
}

/** A hook or a head stays where it is. A straight end may run on until it is just inside the hooks. */
function roomAt(mark: Mark, end: End, members: readonly Member[]): number {
  const { at, hooked, headed } = mark.bars[end];
  if (hooked || headed) return 0;
  const member = members[end === "Left" ? mark.firstSpan : mark.lastSpan];
  const isFree = supportAt(member.geometry, end).type === "Free";
  const clear = isFree ? coverAtTip(member) : coverInSupport(member) + placeStepOf(member.beam);
  return Math.max(0, toward(end) * (mark.limit[end] - at) - clear);
}

function piecesOf(mark: Mark, laps: readonly PlacedLap[], members: readonly Member[]): Piece[] {
  return Array.from({ length: laps.length + 1 }, (_, i): Piece => {
    const lapped = { Left: laps[i - 1]?.from, Right: laps[i]?.to };
    const isLapped = (end: End): boolean => lapped[end] !== undefined;
    const { Left, Right } = byEnd((end) => (isLapped(end) ? { at: lapped[end], hooked: false } : mark.bars[end]));
    const added = byEnd((end) => (isLapped(end) ? 0 : addedAt(mark, end, members[0].standard)));
    const room = byEnd((end) => laps[end === "Left" ? i - 1 : i]?.growth ?? roomAt(mark, end, members));
    const isHeld = byEnd((end) => !isLapped(end) && mark.tips[end].stopped);
    const length = Right.at - Left.at + added.Left + added.Right;
    return { bars: { ...mark.bars, Left, Right }, length, added, room, isHeld };
  });
}

/**
 * Each end takes half of the growth, or what the other has no room for. So that ends stay at whole inches and a
 * symmetric beam stays so, the odd inch goes to the end that is nearer the middle of the beam.
 */
function grownTo({ bars, length, room, isHeld }: Piece, wanted: number, { beam, standard }: Member): Bars {
  const more = wanted - length;
  const offCentre = (bars.Left.at + bars.Right.at - sum(beam.spans, (span) => span.length)) / 2;
  const lesser = Math.abs(offCentre) <= toleranceOf(standard) ? more / 2 : roundDown(more / 2, placeStepOf(beam));
  const shared = offCentre < 0 ? lesser : more - lesser;
  const left = clamp(isHeld.Left === isHeld.Right ? shared : isHeld.Left ? 0 : more, more - room.Right, room.Left);
  return {
    ...bars,
    Left: { ...bars.Left, at: bars.Left.at - left },
    Right: { ...bars.Right, at: bars.Right.at + more - left },
  };
}

function canGrowTo({ length, room }: Piece, wanted: number): boolean {
  return within(wanted, length + room.Left + room.Right);
}

/** Whether two pieces would be one mark if they were equally long. */
function areAlike(a: Piece, b: Piece): boolean {
  const endsOf = ({ bars, added }: Piece): string =>
    ENDS.map((end) => (bars[end].headed ? "head" : added[end]))
      .sort()
      .join();
  return a.bars.face === b.bars.face && a.bars.bar === b.bars.bar && endsOf(a) === endsOf(b);
}

/** The longest first: each piece takes the length of a longer one that it nearly matches, or is rounded up. */
function roundLengths(pieces: readonly Piece[], { beam }: Member): Map<Piece, number> {
  const { lengthStep: step, nearlyEqual } = roundFigures(beam);
  const lengths = new Map<Piece, number>();
  for (const piece of pieces.toSorted((a, b) => b.length - a.length)) {
    // A bar that is hooked at both ends is as long as the concrete lets it be.
    const rounded = roundUp(piece.length, step);
    const own = canGrowTo(piece, rounded) ? rounded : piece.length;
    const matches = [...lengths].filter(
      ([other, length]) =>
        areAlike(piece, other) &&
        within(piece.length, length) &&
        within(length, own + nearlyEqual) &&
        canGrowTo(piece, length),
    );
    lengths.set(piece, matches.at(-1)?.[1] ?? own);
  }
  return lengths;
}

/** For each mark of `steel`, its pieces from left to right. */
export function cutToLength(steel: Reinforcement): Bars[][] {
  const members = steel.spans.map(({ member }) => member);
  const { beam, standard } = members[0];
  const stock = roundDown(stockLengthOf(beam), roundFigures(beam).lengthStep);
  const placed: PlacedLap[] = [];
  const byMark = steel.marks.map((mark) => {
    const { Left, Right } = byEnd((end) => mark.bars[end].at + toward(end) * addedAt(mark, end, standard));
    const laps = lapsOf(mark, { from: Left, to: Right }, stock, placed, steel);
    placed.push(...laps);
    return piecesOf(mark, laps, members);
  });
  const lengths = roundLengths(byMark.flat(), members[0]);
  return byMark.map((pieces) => pieces.map((piece) => grownTo(piece, lengths.get(piece)!, members[0])));
}
