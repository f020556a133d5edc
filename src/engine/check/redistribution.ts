/** How much redistribution the bars allow as they lie. More steel than the need strains less, and so allows less. */
import type { AtEnds } from "../demand/demand";
import { steelIn, type Reinforcement, type SpanSteel } from "../layout/reinforcement";
import { strengthOf } from "../layout/stack";
import { developedShare, type Mark } from "../layout/tips";
import { marksAt, withoutLaps } from "../layout/zone-bars";
import { byEnd, edgeOf, type End } from "../places";

/** The net tensile strain of the top bars where hogging is designed; 0 without any. Bars that lap out count as developed. */
export function strainAtSupport(steel: SpanSteel, end: End): number {
  const { member } = steel;
  const x = edgeOf(member.geometry.designed, end);
  const marks = marksAt(steel, "Top", x);
  const plain = withoutLaps(steel, marks, x);
  const shareOf = (mark: Mark): number => (plain.includes(mark) ? 1 : developedShare(mark, member.geometry.offset + x));
  return marks.length > 0 ? strengthOf(member, "Top", steelIn(member, marks, shareOf), 0).epsT : 0;
}

export function sharesAllowedBy({ spans }: Reinforcement): AtEnds {
  return spans.map((steel) =>
    byEnd((end) => steel.member.standard.redistribution.allowed(strainAtSupport(steel, end))),
  );
}
