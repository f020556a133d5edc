/** Strength and ductility at every point of a span, with every bar that is there, as far as it is developed. */
import { toleranceOf } from "../layout/member";
import { steelIn } from "../layout/reinforcement";
import { stackOfMarks } from "../layout/segments";
import { isDuctile, strengthOf } from "../layout/stack";
import type { Mark } from "../layout/tips";
import { tiesFor, type Ties } from "../layout/web";
import { marksAt, withoutLaps } from "../layout/zone-bars";
import { maxBy, within } from "../numbers";
import { middleOf, opposite, type Face, type Range } from "../places";
import { changesOf, reliesOnCompression, soonestChangesOf, strengthAt } from "./capacity";
import { nameOf } from "./finding";
import { REMEDIES } from "./flexure";
import { inspectorAt, isStrongEnough, type CheckedSpan } from "./span";

interface Shortfall {
  readonly x: number;
  readonly Mu: number;
  readonly phiMn: number;
}

/**
 * Between two changes strength is concave in x, so its chord from `first` to `last` is on the safe side, and the
 * greatest excess of the moment over that chord can be found exactly.
 */
export function shortfallOver(
  { demand }: CheckedSpan,
  face: Face,
  range: Range,
  first: number,
  last: number,
): Shortfall | undefined {
  const slope = (last - first) / (range.to - range.from);
  const { x, value } = demand.peakMoment(face, range, -slope);
  const Mu = value + slope * x;
  const phiMn = first + slope * (x - range.from);
  return within(Mu, phiMn + 2 * demand.noise) ? undefined : { x, Mu, phiMn };
}

/** Whether some marks would be too heavy for the section if all were developed. */
function mayBeBrittle({ member }: CheckedSpan, face: Face, marks: readonly Mark[]): boolean {
  return (
    marks.length > 1 &&
    !isDuctile(
      member,
      strengthOf(
        member,
        face,
        steelIn(member, marks, () => 1),
        0,
      ),
    )
  );
}

/** The stretches between changes of strength in which a face may be in tension, each with a bound on its moment. */
function piecesInTension(span: CheckedSpan, face: Face, changing: readonly Mark[]): (Range & { Mu: number })[] {
  const tolerance = toleranceOf(span.member.standard);
  const pieces: (Range & { Mu: number })[] = [];
  for (const length of span.inTension[face]) {
    const points = changesOf(span, changing, length);
    if (mayBeBrittle(span, face, length.marks)) {
      points.push(...soonestChangesOf(span, length.marks, length));
      points.sort((a, b) => a - b);
    }
    for (let i = 1; i < points.length; i++) {
      if (points[i] - points[i - 1] > tolerance) pieces.push({ from: points[i - 1], to: points[i], Mu: length.Mu });
    }
  }
  return pieces;
}

/** Whether some bars alone carry a face's moment everywhere in a range. */
export function carryAlone(span: CheckedSpan, face: Face, marks: readonly Mark[], range: Range): boolean {
  return piecesInTension(span, face, marks).every((piece) => {
    if (piece.to <= range.from || piece.from >= range.to) return true;
    const [first, last] = [piece.from, piece.to].map((x) => strengthAt(span, face, marks, x, false).phiMn);
    return !shortfallOver(span, face, piece, first, last);
  });
}

/** The part of a range from the first point in tension to the last; undefined if there is none. */
function partInTension({ demand, member }: CheckedSpan, face: Face, range: Range): Range | undefined {
  const from = demand.lastAbove(face, range, demand.noise, "Left");
  const to = demand.lastAbove(face, range, demand.noise, "Right");
  return from !== undefined && to !== undefined && to - from > toleranceOf(member.standard) ? { from, to } : undefined;
}

function reportShortfall(span: CheckedSpan, face: Face, { x, Mu, phiMn }: Shortfall): void {
  const remedy = `The ${nameOf(face)} bars are not developed far enough for the moment: lengthen them, use smaller bars, or increase h.`;
  const fault = { kind: "short", at: span.member.geometry.offset + x } as const;
  inspectorAt(span, "Development", x, face).insist("cutoff", "moment", Mu, phiMn, remedy, fault);
}

/** Where a face fails with its own bars alone. Gives the ties that the other face's bars need if they save it. */
function checkWithCompression(span: CheckedSpan, face: Face, piece: Range): Ties | undefined {
  const { member, steel } = span;
  const range = partInTension(span, face, piece);
  if (!range) return undefined;
  const strengths = (doubly: boolean): ReturnType<typeof strengthAt>[] =>
    [range.from, range.to].map((x) => strengthAt(span, face, steel.marks[face], x, doubly));
  const alone = strengths(false);
  const isDuctileAlone = alone.every((strength) => isDuctile(member, strength));
  const shortAlone = shortfallOver(span, face, range, alone[0].phiMn, alone[1].phiMn);
  if (isDuctileAlone && !shortAlone) return undefined;
  // Bars that merely happen to lie in the other face do not make up for bars that are too short.
  const [first, last] = isDuctileAlone && !reliesOnCompression(span, face) ? alone : strengths(true);
  const shortfall = shortfallOver(span, face, range, first.phiMn, last.phiMn);
  // The other face's bars may stop or start within the range, so the strain is least at one of those places.
  const between = isDuctileAlone ? [] : changesOf(span, steel.marks[opposite(face)], range).slice(1, -1);
  const strains = [
    { x: range.from, epsT: first.epsT },
    ...between.map((at) => ({ x: at, epsT: strengthAt(span, face, steel.marks[face], at, true).epsT })),
    { x: range.to, epsT: last.epsT },
  ];
  const { x, epsT } = maxBy(strains, (strain) => -strain.epsT);
  const least = member.standard.flexure.leastStrain(member.beam.fy);
  const fault = { kind: "heavy", marks: marksAt(steel, face, x) } as const;
  if (
    !inspectorAt(span, "Ductility", x, face).insist("ductility", "number", least, epsT, REMEDIES[face].heavy, fault)
  ) {
    return undefined;
  }
  if (shortfall) {
    reportShortfall(span, face, shortfall);
    return undefined;
  }
  const middle = middleOf(range);
  const held = withoutLaps(steel, marksAt(steel, opposite(face), middle), middle);
  return held.length > 0 ? tiesFor(member, stackOfMarks(member, held), range) : undefined;
}

/** Gives the ties that compression bars need, wherever the face relies on them. */
export function checkStrengthAlong(span: CheckedSpan, face: Face): Ties[] {
  const { member, steel } = span;
  const ties: Ties[] = [];
  if (!isStrongEnough(span, face)) return ties;
  const marks = steel.marks[face];
  const changing = reliesOnCompression(span, face) ? [...marks, ...steel.marks[opposite(face)]] : marks;
  let previous: { x: number; strength: ReturnType<typeof strengthAt> } | undefined;
  for (const piece of piecesInTension(span, face, changing)) {
    const first = previous?.x === piece.from ? previous.strength : strengthAt(span, face, marks, piece.from, false);
    const last = strengthAt(span, face, marks, piece.to, false);
    previous = { x: piece.to, strength: last };
    const isStrong =
      piece.Mu <= Math.min(first.phiMn, last.phiMn) || !shortfallOver(span, face, piece, first.phiMn, last.phiMn);
    if (isStrong && isDuctile(member, first) && isDuctile(member, last)) continue;
    const needed = checkWithCompression(span, face, piece);
    if (needed) ties.push(needed);
  }
  return ties;
}
