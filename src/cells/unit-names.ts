/** The units that may be typed, in either system. */
import type { UnitSystem } from "../engine/standards/code";
import { cached, MAX_TEXT, tidy } from "./text";
import { UNITS, type QuantityKind } from "./units";

const INCH = 25.4;
const POUND = 4.4482216152605;
const PCF = 16.01846337396;
/** Newtons in a kilogram-force. */
const KGF = 9.80665;

/** What a unit measures, and how many SI engine units make one US engine unit of it. */
const METRIC_PER_US = {
  length: INCH,
  area: INCH ** 2,
  "area per length": INCH,
  inertia: INCH ** 4,
  force: POUND,
  stress: POUND / INCH ** 2,
  moment: POUND * INCH,
  "force per length": POUND / INCH,
  "torque per length": POUND,
  "moment per radian": POUND * INCH,
  density: PCF,
};

export interface TypedUnit {
  readonly measures: keyof typeof METRIC_PER_US;
  readonly system: UnitSystem;
  /** In the engine units of its own system. */
  readonly size: number;
}

type Sizes = Readonly<Record<string, number>>;

const LENGTHS: Readonly<Record<UnitSystem, Sizes>> = {
  US: { in: 1, inch: 1, inches: 1, '"': 1, ft: 12, foot: 12, feet: 12, "'": 12 },
  SI: { mm: 1, cm: 10, m: 1000, metre: 1000, metres: 1000, meter: 1000, meters: 1000 },
};
const FORCES: Readonly<Record<UnitSystem, Sizes>> = {
  US: { lb: 1, lbs: 1, lbf: 1, k: 1000, kip: 1000, kips: 1000 },
  // The metric ton is tonf in ETABS and Mton in STAAD. A plain "ton" may be 2,000 lb, so it is not read.
  SI: { n: 1, kn: 1000, mn: 1e6, kgf: KGF, tonf: 1000 * KGF, mton: 1000 * KGF },
};

const KNOWN = new Map<string, TypedUnit>();

/**
 * There are some two thousand names. They go straight into the Map: made into the keys of small objects first, they
 * exhaust V8's table of object shapes, and every design in the runtime then takes far longer.
 */
function defineOne(measures: TypedUnit["measures"], system: UnitSystem, name: string, size: number): void {
  KNOWN.set(name, { measures, system, size });
}

function define(measures: TypedUnit["measures"], system: UnitSystem, sizes: Sizes): void {
  for (const name in sizes) defineOne(measures, system, name, sizes[name]);
}

for (const system of ["US", "SI"] as const) {
  const lengths = Object.entries(LENGTHS[system]);
  define("length", system, LENGTHS[system]);
  define("force", system, FORCES[system]);
  for (const [l, length] of lengths) {
    for (const name of [`${l}2`, `sq${l}`]) defineOne("area", system, name, length ** 2);
    defineOne("inertia", system, `${l}4`, length ** 4);
    for (const [per, run] of lengths) defineOne("area per length", system, `${l}2/${per}`, length ** 2 / run);
    for (const [f, force] of Object.entries(FORCES[system])) {
      defineOne("force per length", system, `${f}/${l}`, force / length);
      defineOne("stress", system, `${f}/${l}2`, force / length ** 2);
      for (const moment of system === "US" ? [f + l, l + f] : [f + l]) {
        defineOne("moment", system, moment, force * length);
        defineOne("moment per radian", system, `${moment}/rad`, force * length);
        for (const [per, run] of lengths) {
          defineOne("torque per length", system, `${moment}/${per}`, (force * length) / run);
        }
      }
    }
  }
}
define("stress", "US", { psi: 1, ksi: 1000, psf: 1 / 144, ksf: 1000 / 144 });
define("stress", "SI", { pa: 1e-6, kpa: 0.001, mpa: 1, gpa: 1000 });
define("force per length", "US", { plf: 1 / 12, klf: 1000 / 12 });
define("density", "US", { pcf: 1, "lb/ft3": 1, kcf: 1000 });
define("density", "SI", {
  "kg/m3": 1,
  "t/m3": 1000,
  "kn/m3": 1000 / KGF,
  "kgf/m3": 1,
  "tonf/m3": 1000,
  "mton/m3": 1000,
});

/** The unit that a text names, however it is spaced and punctuated. */
export const unitNamed = cached((text): TypedUnit | undefined => {
  if (text.length > MAX_TEXT) return undefined;
  const name = tidy(text).normalize("NFKC").replace(" per ", "/");
  return KNOWN.get(name.replace(/[ \-·⋅•*×.^]/g, ""));
});

/** The unit in which cells show a kind of quantity. */
export function usualUnit(kind: QuantityKind, system: UnitSystem): TypedUnit | undefined {
  return unitNamed(UNITS[kind][system].label);
}

/** How many engine units of `system` make one of `unit`. */
export function sizeIn(unit: TypedUnit, system: UnitSystem): number {
  if (unit.system === system) return unit.size;
  return system === "SI" ? unit.size * METRIC_PER_US[unit.measures] : unit.size / METRIC_PER_US[unit.measures];
}
