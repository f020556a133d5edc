/** Bars in the side faces: a third of the torsion steel, and skin steel. */
import { countOf, type Bar, type BarSet } from "../bars";
import { sideHeight, skinSpacing, type Member, type Section } from "../layout/member";
import { sideStack } from "../layout/stack";
import { NOISE, within } from "../numbers";
import { ENDS } from "../places";
import { longitudinalSizes } from "../practice";
import { isAnchored } from "./anchorage";

/** Side bars are no larger than a #8. In inches. */
const THICKEST_SIDE_BAR = 1;

/** In the series of the bottom bars. */
function sideSizes({ beam }: Member): Bar[] {
  const sizes = longitudinalSizes(beam, beam.bottomBars[0]);
  return sizes.filter(({ diameter }) => within(diameter, THICKEST_SIDE_BAR * beam.code.inch));
}

/** The bars of one size on each side: as few as the side's sixth of Al and the spacing limits over `height` allow. */
export function barsPerSide(
  section: Section,
  bar: Bar,
  Al: number,
  height = sideHeight(section),
  closest = section.standard.code.practice.closest,
): number {
  const { torsion } = section.standard;
  const widest = Math.min(skinSpacing(section), Al > 0 ? torsion.maxBarSpacing : Infinity);
  if (widest === Infinity) return 0;
  const forSpacing = Math.ceil(height / Math.max(widest, closest) - NOISE) - 1;
  return Math.max(1, forSpacing, Math.ceil(Al / 6 / bar.area - NOISE));
}

/** As few bars as will do, in the smallest size that gives the area and can be anchored. */
export function chooseSideBars(member: Member, Al: number): BarSet {
  if (Al === 0 && skinSpacing(member) === Infinity) return [];
  const options = sideSizes(member).map((bar): BarSet => [{ count: 2 * barsPerSide(member, bar, Al), bar }]);
  const canAnchor = (bars: BarSet): boolean => ENDS.every((end) => isAnchored(member, "Side", sideStack(bars), end));
  const anchored = Al > 0 ? options.filter(canAnchor) : options;
  const usable = anchored.length > 0 ? anchored : options;
  return usable.find((bars) => countOf(bars) === countOf(usable[usable.length - 1])) ?? usable[0];
}
