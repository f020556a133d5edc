/** Flexural strength along a span, counting each bar only as far as it is developed. */
import { isOneForOne } from "../layout/laps";
import type { Member } from "../layout/member";
import { belongsTo, developedSteel, steelIn } from "../layout/reinforcement";
import { strengthOf, type Steel } from "../layout/stack";
import { developedShare, shareFrom, type Mark } from "../layout/tips";
import { ENDS, opposite, toward, type End, type Face, type Range } from "../places";
import type { FlexuralStrength } from "../standards/standard";
import type { CheckedSpan } from "./span";
import { zonesOfFace } from "./zones";

/** Above this multiple of the least strain, how soon bars develop makes no difference to a verdict. */
const FAR_FROM_BRITTLE = 3;

/** How far bars may really be developed at a place, with all the help that stirrups can give. A bar lapped with its like counts once. */
function greatestShare({ standard }: Member, mark: Mark, at: number): number {
  const shareOf = (end: End): number => {
    const share = shareFrom(mark, end, at);
    const isInLap = mark.laps[end].some((lap) => isOneForOne(lap) && developedShare(lap[end], at) < 1);
    if (share === 0 || share === 1 || isInLap) return share;
    const { length, straight } = mark.tips[end];
    return Math.min(1, share * Math.max(1, length / standard.anchorage.shortestLength(straight)));
  };
  return Math.min(shareOf("Left"), shareOf("Right"));
}

/** The places in a range at which bars would finish developing at the soonest. The strain may be least there. */
export function soonestChangesOf({ member }: CheckedSpan, marks: readonly Mark[], { from, to }: Range): number[] {
  const { anchorage } = member.standard;
  const places = marks.flatMap(({ tips }) =>
    ENDS.map((end) => tips[end].origin - toward(end) * anchorage.shortestLength(tips[end].straight)),
  );
  return places.map((at) => at - member.geometry.offset).filter((x) => x > from && x < to);
}

/** The steel set aside for torsion develops as the bars do. The strain is that with the bars developed soonest. */
export function strengthAt(
  span: CheckedSpan,
  face: Face,
  marks: readonly Mark[],
  x: number,
  doubly: boolean,
): FlexuralStrength {
  const { member, reserved } = span;
  const at = member.geometry.offset + x;
  const developed = reserved > 0 ? Math.max(0, ...marks.map((mark) => developedShare(mark, at))) : 0;
  const compression = doubly ? compressionAt(span, face, x) : undefined;
  const strength = strengthOf(member, face, developedSteel(member, marks, x), developed * reserved, compression);
  if (strength.epsT > FAR_FROM_BRITTLE * member.standard.flexure.leastStrain(member.beam.fy)) return strength;
  const atMost = steelIn(member, marks, (mark) => greatestShare(member, mark, at));
  // The other face's bars that run in from a shallower span may lie past the neutral axis, and then add tension.
  const opposing = (mark: Mark): number =>
    belongsTo(member, mark) ? developedShare(mark, at) : Number(mark.start < at && at < mark.end);
  const opposed = doubly ? steelIn(member, span.steel.marks[opposite(face)], opposing) : undefined;
  const strains = [compression, opposed].map((other) => strengthOf(member, face, atMost, 0, other).epsT);
  return { ...strength, epsT: Math.min(strength.epsT, ...strains) };
}

/** The bars of the other face, as far as they are developed. */
export function compressionAt({ member, steel }: CheckedSpan, face: Face, x: number): Steel[] {
  return developedSteel(member, steel.marks[opposite(face)], x);
}

/** Whether a face would fail at one of its peaks without the other face's bars. */
export function reliesOnCompression({ zones }: CheckedSpan, face: Face): boolean {
  return zonesOfFace(zones, face).some(({ needsCompression }) => needsCompression);
}

/** The strength of some steel at `x`, with the other face's bars if this face relies on them. */
export function strengthWith(span: CheckedSpan, face: Face, tension: readonly Steel[], x: number): number {
  const { member, reserved } = span;
  const alone = strengthOf(member, face, tension, reserved).phiMn;
  if (!reliesOnCompression(span, face)) return alone;
  return Math.max(alone, strengthOf(member, face, tension, reserved, compressionAt(span, face, x)).phiMn);
}

/** The strength that the tables and charts show. */
export function capacityAt(span: CheckedSpan, face: Face, x: number): number {
  const marks = span.steel.marks[face];
  const alone = strengthAt(span, face, marks, x, false).phiMn;
  const counts = zonesOfFace(span.zones, face).some(({ compression }) => compression.area > 0);
  return counts ? Math.max(alone, strengthAt(span, face, marks, x, true).phiMn) : alone;
}

/** The ends of a range, and the points within it at which some bars start or finish developing, in order. */
export function changesOf({ member }: CheckedSpan, marks: readonly Mark[], range: Range): number[] {
  const { offset } = member.geometry;
  const points = [range.from, range.to];
  const add = (at: number): void => {
    if (at - offset > range.from && at - offset < range.to) points.push(at - offset);
  };
  for (const { tips } of marks) {
    const { Left, Right } = tips;
    const [fullFrom, fullTo] = [Left.origin + Left.length, Right.origin - Right.length];
    add(Left.origin);
    add(Right.origin);
    if (fullFrom < fullTo) {
      add(fullFrom);
      add(fullTo);
    } else {
      // Bars too short to develop fully are strongest where the growth from each end meets.
      add((Left.origin * Right.length + Right.origin * Left.length) / (Left.length + Right.length));
    }
  }
  return points.sort((a, b) => a - b);
}
