import { STEEL_DENSITY } from "../../bars";

/** The dimensional constants of ACI 318 (lb, in, psi) and ACI 318M (N, mm, MPa). "Root" marks a multiple of √f'c. */
export const US = {
  /** 20.2.2.2 */
  Es: 29_000_000,
  /** 19.2.2.1a */
  modulusRoot: 33,
  /** 19.2.3.1 */
  ruptureRoot: 7.5,
  /** 22.5.3.1, 22.7.2.1, 25.4.1.4 */
  maxRoot: 100,
  /** Table 19.2.1.1: the weakest structural concrete. */
  minFc: 2500,
  /** Table 22.2.2.4.3 */
  beta1: { from: 4000, step: 1000, to: 8000 },
  /** Table 20.2.2.4a */
  maxStirrupYield: 60_000,
  grade60: 60_000,
  grade80: 80_000,
  grade100: 100_000,
  /** Densities, pcf. */
  density: { usual: 150, normalFrom: 135, lambdaPerUnit: 0.0075, lightDepthTo: 115, depthPerUnit: 0.005 },
  /** Weight per volume (lb/in³) of a unit of density. */
  weightPerDensity: 1 / 1728,
  /** Steel, lb/in³. */
  steelDensity: STEEL_DENSITY.US,
  /** 9.3.1.1.1 */
  depthYield: 100_000,
  /** 9.6.1.2 */
  minSteel: { root: 3, floor: 200 },
  /** 22.5, 9.6.3, 9.7.6.2.2 */
  shear: {
    concreteRoot: 2,
    compression: 2000,
    tension: 500,
    plainRoot: 8,
    maxConcreteRoot: 5,
    sizeDepth: 10,
    maxSteelRoot: 8,
    halvingRoot: 4,
    thresholdRoot: 1,
    minRoot: 0.75,
    minFloor: 50,
    shallow: 10,
    maxSpacing: 24,
  },
  /** 22.7, 9.6.4.3, 9.7.5, 9.7.6.3.3 */
  torsion: { thresholdRoot: 1, crackingRoot: 4, minRoot: 5, minFloor: 25, maxSpacing: 12, minBar: 0.375 },
  /** 25.2, 24.3.2, 9.7.2.3 */
  spacing: { clear: 1, crackStress: 40_000, crackWide: 15, crackNarrow: 12, skinDepth: 36 },
  /** 25.4.2, 25.5.1, 25.5.2; `smallBar` is a #6 and `largestLapped` a #11. */
  straight: { factor: 3 / 40, min: 12, freshConcrete: 12, smallBar: 0.76, largestLapped: 1.42, lapGap: 6 },
  /** 25.4.3 */
  hook: {
    factor: 1 / 50,
    divisor19: 55,
    strength19: 15_000,
    fullStrength19: 6000,
    min: 6,
    sideCover: 2.5,
    tailCover: 2,
  },
  /** 25.4.4; `maxFc` is the most that 318-14 counts. */
  head: { factor: 0.016, divisor19: 75, maxFc: 6000 },
  /** Table 20.6.1.3.1, for beams. Weather asks more of bars that are thicker than `weatherBar`, a #5. */
  cover: { Interior: 1.5, Weather: 1.5, weatherLarge: 2, weatherBar: 0.63, Earth: 3 },
  /** 9.7.3.8.1; 9.7.3.5c; 25.3.2; 9.7.6.4.2 (ties of #3 hold bars to #10, larger ones need #4). */
  detail: { intoSupport: 6, cutoffStirrups: 60, stirrupHook: 3, tiedBar: 1.28, largeTie: 0.5, tieClear: 6 },
  /** Practice, not code: spacing steps, the closest stirrups worth placing, the longest stock bar, and defaults. */
  practice: { step: 0.5, closest: 3, stock: 720, aggregate: 0.75, firstStirrup: 2 },
  /** One inch in the system's length. */
  inch: 1,
};

export type Constants = Readonly<typeof US>;

export const SI: Constants = {
  Es: 200_000,
  modulusRoot: 0.043,
  ruptureRoot: 0.62,
  maxRoot: 8.3,
  minFc: 17,
  beta1: { from: 28, step: 7, to: 55 },
  maxStirrupYield: 420,
  grade60: 420,
  grade80: 550,
  grade100: 690,
  density: { usual: 2400, normalFrom: 2160, lambdaPerUnit: 0.0075 / 16, lightDepthTo: 1840, depthPerUnit: 0.0003 },
  weightPerDensity: 9.80665e-9,
  steelDensity: STEEL_DENSITY.SI,
  depthYield: 700,
  minSteel: { root: 0.25, floor: 1.4 },
  shear: {
    concreteRoot: 0.17,
    compression: 14,
    tension: 3.5,
    plainRoot: 0.66,
    maxConcreteRoot: 0.42,
    sizeDepth: 250,
    maxSteelRoot: 0.66,
    halvingRoot: 0.33,
    thresholdRoot: 0.083,
    minRoot: 0.062,
    minFloor: 0.35,
    shallow: 250,
    maxSpacing: 600,
  },
  torsion: { thresholdRoot: 0.083, crackingRoot: 0.33, minRoot: 0.42, minFloor: 0.175, maxSpacing: 300, minBar: 9.5 },
  spacing: { clear: 25, crackStress: 280, crackWide: 380, crackNarrow: 300, skinDepth: 900 },
  straight: { factor: 1 / 1.1, min: 300, freshConcrete: 300, smallBar: 19.2, largestLapped: 36, lapGap: 150 },
  hook: { factor: 0.24, divisor19: 23, strength19: 105, fullStrength19: 42, min: 150, sideCover: 65, tailCover: 50 },
  head: { factor: 0.19, divisor19: 31, maxFc: 40 },
  cover: { Interior: 40, Weather: 40, weatherLarge: 50, weatherBar: 16, Earth: 75 },
  detail: { intoSupport: 150, cutoffStirrups: 0.41, stirrupHook: 75, tiedBar: 32.5, largeTie: 12.7, tieClear: 150 },
  practice: { step: 10, closest: 75, stock: 18_000, aggregate: 20, firstStirrup: 50 },
  inch: 25.4,
};
