/** The detailing settings with their defaults. They are the practice of a drawing office, and no rule of any code. */
import { NUMBERED_BARS, PLAIN_METRIC_BARS, type Bar } from "./bars";
import type { Beam } from "./beam";
import type { UnitSystem } from "./standards/code";

/** The round figures of practical detailing, in inches or millimetres. */
interface RoundFigures {
  readonly stirrupStep: number;
  /** Stirrups are made larger before they come closer than this. */
  readonly closestStirrups: number;
  readonly stock: number;
  /** Bars are cut to a multiple of this. */
  readonly lengthStep: number;
  /** The least length that is worth saving by cutting a bar off. */
  readonly worthCutting: number;
  /** Bars whose lengths differ by no more than this become one mark. */
  readonly nearlyEqual: number;
  /** The most that a lap is lengthened for that. */
  readonly lapGrowth: number;
}

const PRACTICAL: Readonly<Record<UnitSystem, RoundFigures>> = {
  US: {
    stirrupStep: 1,
    closestStirrups: 4,
    stock: 720,
    lengthStep: 3,
    worthCutting: 36,
    nearlyEqual: 24,
    lapGrowth: 12,
  },
  SI: {
    stirrupStep: 25,
    closestStirrups: 100,
    stock: 12_000,
    lengthStep: 50,
    worthCutting: 1000,
    nearlyEqual: 600,
    lapGrowth: 300,
  },
};

export function isPractical({ detailing }: Beam): boolean {
  return detailing === "Practical";
}

export function roundFigures({ code }: Beam): RoundFigures {
  return PRACTICAL[code.system];
}

/** Bars end at whole inches, or at 20 mm, from a support. */
export function placeStepOf({ code }: Beam): number {
  return 2 * code.practice.step;
}

export function stirrupStepOf(beam: Beam): number {
  return beam.stirrupStep ?? (isPractical(beam) ? roundFigures(beam).stirrupStep : beam.code.practice.step);
}

export function closestStirrupsOf(beam: Beam): number {
  return isPractical(beam) ? roundFigures(beam).closestStirrups : beam.code.practice.closest;
}

export function hasStirrupsThroughout(beam: Beam): boolean {
  return beam.stirrupsThroughout ?? isPractical(beam);
}

export function stockLengthOf(beam: Beam): number {
  return beam.stockLength ?? (isPractical(beam) ? roundFigures(beam).stock : beam.code.practice.stock);
}

export function targetRatioOf({ targetRatio }: Beam): number {
  return targetRatio ?? 1;
}

/** All the sizes of the series that a bar belongs to, smallest first. */
function seriesOf({ code }: Beam, bar: Bar): readonly Bar[] {
  const plain = PLAIN_METRIC_BARS[code.system];
  return plain.includes(bar) ? plain : NUMBERED_BARS[code.system];
}

/** In inches. The first size above this is a #4, a #13 or a Ø12, the smallest that is used along a beam. */
const THINNEST_BAR = 0.45;

/** The sizes of a bar's series that are used along a beam, smallest first. */
export function longitudinalSizes(beam: Beam, like: Bar): Bar[] {
  return seriesOf(beam, like).filter(({ diameter }) => diameter > THINNEST_BAR * beam.code.inch);
}

export function hangerBarOf(beam: Beam): Bar {
  return beam.hangerBar ?? longitudinalSizes(beam, beam.topBars[0])[0];
}
