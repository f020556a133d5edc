/** Lengthens the bars that the check finds too short. */
import type { Finding } from "../check/finding";
import { supportAt } from "../geometry";
import { LONGEST_HOOK, type BarEnd } from "../layout/layout";
import { coverAtTip, coverInSupport, fromFace, toleranceOf, type Member } from "../layout/member";
import { belongsTo, type Reinforcement } from "../layout/reinforcement";
import { stackOfMarks } from "../layout/segments";
import { endOf } from "../layout/seating";
import type { Mark } from "../layout/tips";
import { maxBy, roundUp } from "../numbers";
import { edgeOf, ENDS, otherEnd, toward, type End } from "../places";
import { placeStepOf } from "../practice";
import { ldhOf } from "../select/anchorage";
import { setEnd, type Changes, type NewEnds } from "./changes";

/** One end of a mark, and the place that it should reach. */
interface Wish {
  readonly mark: Mark;
  readonly end: End;
  readonly reach: number;
}

/** The end that comes of a wish; undefined if the bars can go no further. */
function endFor({ mark, end, reach }: Wish, members: readonly Member[]): BarEnd | undefined {
  const member = members[end === "Left" ? mark.firstSpan : mark.lastSpan];
  const { geometry } = member;
  const direction = toward(end);
  const now = mark.bars[end];
  const at = direction * roundUp(direction * reach, placeStepOf(member.beam));
  const face = geometry.offset + edgeOf(geometry.clear, end);
  if (now.headed) return undefined;
  if (!now.hooked && direction * (face - at) > coverAtTip(member)) return { at, hooked: false };
  // A support whose size is not given holds a hook, as far in as it must go.
  if (!Number.isFinite(mark.limit[end])) {
    const { ld, hook } = mark.tips[end];
    const wanted = Math.max(direction * (at - face), hook?.ldh ?? ld / 2);
    return { at: face + direction * Math.min(wanted, LONGEST_HOOK * mark.bars.bar.diameter), hooked: true };
  }
  const isFree = supportAt(geometry, end).type === "Free";
  const furthest = mark.limit[end] - direction * (isFree ? coverAtTip(member) : coverInSupport(member));
  if (now.hooked) return undefined;
  return !isFree && direction * (furthest - at) >= 0 ? { at, hooked: false } : { at: furthest, hooked: true };
}

/** The length past a place that develops some bars there, and takes them far enough past the need. */
function lengthToCount(mark: Mark, end: End, member: Member): number {
  const d = member.geometry.span.h - fromFace(member, mark.bars.face, 0);
  return Math.max(mark.tips[end].length, member.standard.detailing.pastNeed(d, mark.bars.bar.diameter));
}

/** All the bars that lie at the place but end too soon after it, or else the nearest that stop short of it. */
function wishesFor({ fault, face, span }: Finding, reinforcement: Reinforcement, members: readonly Member[]): Wish[] {
  if (!face || !fault) return [];
  if (fault.kind === "unanchored")
    return fault.marks.map((mark) => ({ mark, end: fault.end, reach: mark.bars[fault.end].at }));
  if (fault.kind !== "short") return [];
  const { at, past } = fault;
  const tolerance = toleranceOf(members[span].standard);
  const beyond = ({ mark, end }: Wish): number => toward(end) * (endOf(mark, end) - at);
  const wishes = reinforcement.spans[span].marks[face].flatMap((mark) =>
    (fault.end ? [fault.end] : ENDS).flatMap((end) => {
      const wish = { mark, end, reach: at + toward(end) * (past ?? lengthToCount(mark, end, members[span])) };
      const isBehind = toward(end) * (at - endOf(mark, otherEnd(end))) > 0;
      const isShort = toward(end) * (wish.reach - endOf(mark, end)) > tolerance;
      return isBehind && isShort && endFor(wish, members) ? [wish] : [];
    }),
  );
  const reaching = wishes.filter((wish) => beyond(wish) >= -tolerance);
  return reaching.length > 0 || wishes.length === 0 ? reaching : [maxBy(wishes, beyond)];
}

/** Straight bars that run into a deeper span, and meet its inner layers, are hooked instead as soon as they can be. */
function hookShort(ends: NewEnds, mark: Mark, deeper: Member, members: readonly Member[]): void {
  if (belongsTo(deeper, mark)) return;
  const { index, offset, span } = deeper.geometry;
  const end = mark.start > offset ? "Left" : "Right";
  const home = members[index - toward(end)];
  if (mark.bars[end].hooked || !home || (end === "Right" && mark.end > offset + span.length)) return;
  const ldh = ldhOf(home, mark.bars.face, stackOfMarks(home, [mark]), end);
  const at =
    home.geometry.offset + edgeOf(home.geometry.clear, end) + toward(end) * roundUp(ldh, placeStepOf(home.beam));
  setEnd(ends, mark.bars, end, { at, hooked: true });
}

/** The ends that `findings` ask to be taken further; undefined if none can be. */
export function lengthen(reinforcement: Reinforcement, findings: readonly Finding[]): Changes | undefined {
  const members = reinforcement.spans.map(({ member }) => member);
  const tolerance = toleranceOf(members[0].standard);
  const ends: NewEnds = new Map();
  for (const wish of findings.flatMap((finding) => wishesFor(finding, reinforcement, members))) {
    const { mark, end } = wish;
    const now = ends.get(mark.bars)?.[end] ?? mark.bars[end];
    const next = endFor(wish, members);
    const gain = next ? toward(end) * (next.at - now.at) : 0;
    if (next && (gain > tolerance || (next.hooked && !now.hooked && gain > -tolerance)))
      setEnd(ends, mark.bars, end, next);
  }
  for (const { fault, span } of findings) {
    for (const mark of fault?.kind === "crowded" ? fault.marks : []) {
      if (!ends.has(mark.bars)) hookShort(ends, mark, members[span], members);
    }
  }
  return ends.size > 0 ? { ends } : undefined;
}
