/**
 * What each quantity may plausibly be, in the units of cells. Stresses, covers and most section sizes have no value
 * that fits both unit systems, so that a mix-up ends in a refusal.
 */
import { DEFAULT_CODES, type UnitSystem } from "../engine/standards/code";
import type { QuantityKind } from "./units";

export type Bounds = readonly [least: number, greatest: number];

export interface Measure {
  readonly quantity: QuantityKind;
  readonly bounds: Readonly<Record<UnitSystem, Bounds>>;
  /** The bare numbers that are read as ksi in US units. */
  readonly ksi?: Bounds;
  /** In SI, a bare number above 0 and under this can only be in US units. */
  readonly leastMetric?: number;
}

function measure(quantity: QuantityKind, us: Bounds, si: Bounds, ksi?: Bounds): Measure {
  return { quantity, bounds: { US: us, SI: si }, ksi };
}

function signed(quantity: QuantityKind, us: number, si: number): Measure {
  return measure(quantity, [-us, us], [-si, si]);
}

export const MEASURES = {
  fc: measure("stress", [DEFAULT_CODES.US.minFc, 20_000], [DEFAULT_CODES.SI.minFc, 140], [2, 15]),
  fy: measure("stress", [30_000, 120_000], [200, 830], [30, 120]),
  serviceStress: measure("stress", [5000, 80_000], [81, 550], [5, 80]),
  Ec: measure("stress", [500_000, 10_000_000], [6900, 69_000], [1000, 10_000]),
  density: measure("density", [90, 160], [1440, 2565]),
  width: measure("dimension", [2, 144], [50, 3660]),
  height: measure("dimension", [4, 144], [100, 3660]),
  depth: measure("dimension", [2, 144], [50, 3660]),
  flangeWidth: measure("dimension", [2, 600], [50, 15_000]),
  overhang: measure("dimension", [0.5, 600], [12, 15_000]),
  thickness: measure("dimension", [1, 48], [25, 1200]),
  cover: measure("dimension", [0.375, 6], [9.5, 150]),
  barCover: measure("dimension", [0.375, 9], [9.5, 230]),
  /** From a face to the centre of a bar. */
  barDepth: measure("dimension", [0.5, 24], [12, 600]),
  confinement: measure("dimension", [0, 24], [0, 600]),
  aggregate: measure("dimension", [0.25, 3], [6, 76]),
  spacing: measure("dimension", [1, 48], [25, 1200]),
  firstStirrup: measure("dimension", [0.5, 12], [12.5, 300]),
  stirrupStep: measure("dimension", [0.25, 4], [5, 100]),
  stock: measure("length", [10, 100], [3, 30]),
  supportSize: measure("dimension", [2, 144], [50, 3660]),
  eccentricity: signed("dimension", 240, 6000),
  perimeter: measure("dimension", [12, 1500], [300, 38_000]),
  corePerimeter: measure("dimension", [8, 580], [200, 14_700]),
  span: measure("length", [0.5, 200], [0.15, 61]),
  position: measure("length", [0, 200], [0, 61]),
  storey: measure("length", [1, 100], [0.3, 30]),
  steelArea: { ...measure("area", [0, 500], [0, 320_000]), leastMetric: 10 },
  torsionSteelArea: measure("area", [0, 500], [0, 320_000]),
  stirrupArea: { ...measure("area", [0, 16], [0, 10_000]), leastMetric: 10 },
  concreteArea: measure("area", [8, 40_000], [5000, 26e6]),
  coreArea: measure("area", [4, 21_000], [2500, 13.5e6]),
  areaPerLength: measure("areaPerLength", [0, 2], [0, 50]),
  inertia: measure("inertia", [1, 1e8], [4e5, 4e13]),
  force: signed("force", 20_000, 90_000),
  moment: signed("moment", 200_000, 270_000),
  crackingMoment: measure("moment", [0.01, 200_000], [0.01, 270_000]),
  lineLoad: signed("lineLoad", 200, 3000),
  lineTorque: signed("lineTorque", 500, 2200),
  spring: measure("spring", [0.01, 1e12], [0.001, 1e12]),
  rotationSpring: measure("rotationSpring", [0.01, 1e15], [0.01, 1e15]),
} satisfies Record<string, Measure>;
