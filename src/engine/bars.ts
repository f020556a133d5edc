import type { UnitSystem } from "./standards/code";

/** A bar size, in the engine units of its system. */
export interface Bar {
  /** As written on drawings: `#9`, `#25` or `Ø25`. */
  readonly name: string;
  readonly diameter: number;
  readonly area: number;
  /** lb per in, or kg per mm. */
  readonly weight: number;
}

/** `count` bars of one size. */
export interface BarGroup {
  readonly count: number;
  readonly bar: Bar;
}

/** Bars of one or more sizes, such as 2-#9 + 2-#8. Empty means none. */
export type BarSet = readonly BarGroup[];

/** lb/in³, or kg/mm³. */
export const STEEL_DENSITY: Readonly<Record<UnitSystem, number>> = { US: 490 / 1728, SI: 7850e-9 };

type Row = readonly [size: number, diameter: number, area: number, weight: number];

/** ASTM A615: in, in², lb/ft. */
const INCH_ROWS: readonly Row[] = [
  [3, 0.375, 0.11, 0.376],
  [4, 0.5, 0.2, 0.668],
  [5, 0.625, 0.31, 1.043],
  [6, 0.75, 0.44, 1.502],
  [7, 0.875, 0.6, 2.044],
  [8, 1, 0.79, 2.67],
  [9, 1.128, 1, 3.4],
  [10, 1.27, 1.27, 4.303],
  [11, 1.41, 1.56, 5.313],
  [14, 1.693, 2.25, 7.65],
  [18, 2.257, 4, 13.6],
];

/** ASTM A615M: mm, mm², kg/m. */
const SOFT_METRIC_ROWS: readonly Row[] = [
  [10, 9.5, 71, 0.56],
  [13, 12.7, 129, 0.994],
  [16, 15.9, 199, 1.552],
  [19, 19.1, 284, 2.235],
  [22, 22.2, 387, 3.042],
  [25, 25.4, 510, 3.973],
  [29, 28.7, 645, 5.06],
  [32, 32.3, 819, 6.404],
  [36, 35.8, 1006, 7.907],
  [43, 43, 1452, 11.38],
  [57, 57.3, 2581, 20.24],
];

const PLAIN_METRIC_DIAMETERS: readonly number[] = [
  6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40, 50,
];

function series(rows: readonly Row[], weightLength: number): readonly Bar[] {
  return rows.map(([size, diameter, area, weight]) => ({
    name: `#${size}`,
    diameter,
    area,
    weight: weight / weightLength,
  }));
}

/** The numbered sizes of each system, smallest first. */
export const NUMBERED_BARS: Readonly<Record<UnitSystem, readonly Bar[]>> = {
  US: series(INCH_ROWS, 12),
  SI: series(SOFT_METRIC_ROWS, 1000),
};

function plainMetric(millimetresPerUnit: number, density: number): readonly Bar[] {
  return PLAIN_METRIC_DIAMETERS.map((size) => {
    const diameter = size / millimetresPerUnit;
    const area = (Math.PI * diameter ** 2) / 4;
    return { name: `Ø${size}`, diameter, area, weight: area * density };
  });
}

/** Bars named by their diameter in millimetres, smallest first. */
export const PLAIN_METRIC_BARS: Readonly<Record<UnitSystem, readonly Bar[]>> = {
  US: plainMetric(25.4, STEEL_DENSITY.US),
  SI: plainMetric(1, STEEL_DENSITY.SI),
};

export function areaOf(bars: BarSet): number {
  return bars.reduce((total, { count, bar }) => total + count * bar.area, 0);
}

export function countOf(bars: BarSet): number {
  return bars.reduce((total, { count }) => total + count, 0);
}

/** The largest size in a set that is not empty. */
export function largestOf(bars: BarSet): Bar {
  return bars.reduce((largest, group) => (group.bar.diameter > largest.bar.diameter ? group : largest)).bar;
}

/** `3-#9`, `2-#9 + 2-#8` or `None`. */
export function describeBars(bars: BarSet): string {
  return bars.map(({ count, bar }) => `${count}-${bar.name}`).join(" + ") || "None";
}

export function describeLegs(legs: number): string {
  return `${legs} ${legs === 1 ? "leg" : "legs"}`;
}
