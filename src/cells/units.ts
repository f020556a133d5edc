import type { UnitSystem } from "../engine/standards/code";

/** The unit in which cells show a kind of quantity, and how many engine units make one of it. */
export interface Unit {
  readonly label: string;
  readonly size: number;
}

function units(us: string, usSize: number, si: string, siSize: number): Readonly<Record<UnitSystem, Unit>> {
  return { US: { label: us, size: usSize }, SI: { label: si, size: siSize } };
}

export const UNITS = {
  /** Section sizes, cover, spacing, deflection and development length. */
  dimension: units("in", 1, "mm", 1),
  /** Spans, positions along them and storey heights. */
  length: units("ft", 12, "m", 1000),
  stress: units("psi", 1, "MPa", 1),
  force: units("kip", 1000, "kN", 1000),
  moment: units("kip-ft", 12_000, "kN·m", 1e6),
  lineLoad: units("kip/ft", 1000 / 12, "kN/m", 1),
  lineTorque: units("kip-ft/ft", 1000, "kN·m/m", 1000),
  area: units("in²", 1, "mm²", 1),
  areaPerLength: units("in²/in", 1, "mm²/mm", 1),
  inertia: units("in⁴", 1, "mm⁴", 1),
  density: units("pcf", 1, "kg/m³", 1),
  weight: units("lb", 1, "kg", 1),
  volume: units("ft³", 1728, "m³", 1e9),
  surface: units("ft²", 144, "m²", 1e6),
  spring: units("kip/in", 1000, "kN/mm", 1000),
  rotationSpring: units("kip-ft/rad", 12_000, "kN·m/rad", 1e6),
};

export type QuantityKind = keyof typeof UNITS;

/** An engine value in the unit that cells show. */
export function toCellUnits(value: number, kind: QuantityKind, system: UnitSystem): number {
  return value / UNITS[kind][system].size;
}
