/** Sets the hooks of inner layers back, so that they stand inside those of the outer ones. */
import type { Bars } from "../layout/layout";
import type { Member } from "../layout/member";
import { endOf, seatBars, type SeatedBars } from "../layout/seating";
import { ENDS, toward, type End } from "../places";

function setBackOf(seated: SeatedBars, end: End): number {
  const { bars } = seated;
  return bars[end].hooked && bars.layer > 1 ? toward(end) * (bars[end].at - endOf(seated, end)) : 0;
}

/** In a support whose size is not given, the inner hooks keep their length and the outer ones go further in. */
export function nestHooks(bars: readonly Bars[], members: readonly Member[]): readonly Bars[] {
  if (!bars.some(({ layer, Left, Right }) => layer > 1 && (Left.hooked || Right.hooked))) return bars;
  const seated = seatBars(bars, members);
  return seated.map((mark) => {
    const ends = ENDS.map((end) => {
      const { at, hooked } = mark.bars[end];
      if (!hooked) return mark.bars[end];
      const lastSpanOf = ({ firstSpan, lastSpan }: SeatedBars): number => (end === "Left" ? firstSpan : lastSpan);
      const sameSupport = seated.filter(
        (other) => other.bars.face === mark.bars.face && lastSpanOf(other) === lastSpanOf(mark),
      );
      const furtherIn = Number.isFinite(mark.limit[end])
        ? 0
        : Math.max(...sameSupport.map((other) => setBackOf(other, end)));
      return { at: at + toward(end) * (furtherIn - setBackOf(mark, end)), hooked };
    });
    return { ...mark.bars, Left: ends[0], Right: ends[1] };
  });
}
