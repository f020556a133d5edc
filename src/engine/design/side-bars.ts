/** Bars in the side faces: a third of the torsion steel (9.7.5), and skin steel (9.7.2.3). */
import { NOISE, within } from "../numbers";
import { areaOf, countOf, NUMBERED_BARS, PLAIN_METRIC_BARS, type Bar, type BarSet } from "../bars";
import { isAnchored } from "./bond";
import { crackSpacing, fromFace, NO_BARS, type Member } from "./member";
import type { Stack } from "./steel";

export function sideStack(bars: BarSet): Stack {
  if (bars.length === 0) return NO_BARS;
  const area = areaOf(bars);
  const largestFirst = [...bars].sort((a, b) => b.bar.diameter - a.bar.diameter);
  return { bars, area, layers: [{ bars: largestFirst, area, inset: 0 }] };
}

/** Up a side face, between the corner bars, taking those as the smallest there are. */
function sideHeight(member: Member): number {
  return member.geometry.span.h - 2 * fromFace(member, member.beam.code.torsion.minBar / 2);
}

export function sideSpacing(member: Member, bars: BarSet): number {
  return sideHeight(member) / (Math.floor(countOf(bars) / 2) + 1);
}

/** The widest spacing of skin bars; infinite in a beam too shallow to need them. */
function skinSpacing(member: Member): number {
  const { code, sideCover } = member.beam;
  return within(member.geometry.span.h, code.spacing.skinDepth) ? Infinity : crackSpacing(member, sideCover);
}

/** About #4 to #8, in the series of the bottom bars. */
function sideSizes({ beam: { code, bottomBars } }: Member): Bar[] {
  const plain = PLAIN_METRIC_BARS[code.system];
  const series = plain.includes(bottomBars[0]) ? plain : NUMBERED_BARS[code.system];
  return series.filter(({ diameter }) => diameter > 0.45 * code.inch && within(diameter, code.inch));
}

/** As few bars as the spacing limits allow, in the smallest size that gives the area. */
export function chooseSideBars(member: Member, Al: number): BarSet {
  const { code } = member.beam;
  const widest = Math.min(skinSpacing(member), Al > 0 ? code.torsion.maxSpacing : Infinity);
  if (widest === Infinity) return [];
  const fewest = Math.max(1, Math.ceil(sideHeight(member) / Math.max(widest, code.practice.closest) - NOISE) - 1);
  const options = sideSizes(member).map((bar): BarSet => [
    { count: 2 * Math.max(fewest, Math.ceil(Al / 6 / bar.area - NOISE)), bar },
  ]);
  const anchored =
    Al > 0
      ? options.filter((bars) =>
          ([-1, 1] as const).every((direction) => isAnchored(member, "Side", sideStack(bars), direction)),
        )
      : options;
  const usable = anchored.length > 0 ? anchored : options;
  return usable.find((bars) => countOf(bars) === countOf(usable[usable.length - 1])) ?? usable[0];
}
