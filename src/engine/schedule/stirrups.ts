/** The stirrups of a scheduled section. Their size is given, so legs are added one at a time, each with a bar to hold. */
import type { Stirrups } from "../layout/layout";
import { twistingOf } from "../check/torsion";
import { closestSpacing, perLayer } from "../layout/member";
import { stackOf } from "../layout/stack";
import { spacingForBars, tiesFor, type WebSection } from "../layout/web";
import { roundDown, within } from "../numbers";
import { legNeeded, needsStirrups, widestAllowed, type StirrupNeed } from "../select/stirrups";
import type { Station } from "./section";

export interface StirrupChoice {
  /** (Av + 2At)/s with its minimum; 0 where no stirrups are needed. */
  readonly area: number;
  /** Null where none are needed. */
  readonly set?: Stirrups | null;
  readonly failure?: "shear" | "torsion" | "close" | "legs" | "tie" | "thin";
  /** The forces over the most that the section can take, whatever its stirrups. */
  readonly ratio?: number;
}

/** A station has no length. */
const HERE = { from: 0, to: 0 };

/** `compressed` is the number of bars that count in compression. */
export function stirrupNeed({ section, row: { Vu, Tu, bar }, Al }: Station, compressed: number): StirrupNeed {
  const ties = compressed > 0 ? [tiesFor(section, stackOf(section, [{ count: compressed, bar }]), HERE)] : [];
  return { forces: [{ Vu, Tu }], Vu, twisted: Al > 0, ties };
}

/** The fewest legs that need not be too close, at the widest spacing. */
function fewestLegs({ section, row }: Station, web: WebSection, need: StirrupNeed): Stirrups | "close" | "legs" {
  const { bar, stirrup } = row;
  const { shear, code } = section.standard;
  const { step, closest } = code.practice;
  const limit = roundDown(widestAllowed(web, need, stirrup, [{ count: 2, bar }]), step);
  // Closer than usual only where the limits themselves are.
  const nearest = Math.max(Math.min(closest, limit), closestSpacing(section, stirrup.diameter));
  const across = shear.maxLegSpacing(need.Vu, web.web);
  const most = Math.max(2, perLayer(section, bar));
  let failure: "close" | "legs" = "legs";
  for (let legs = need.ties[0]?.legs ?? 2; legs <= most; legs++) {
    if (!within(web.x1 / (legs - 1), across)) continue;
    const spacing = Math.min(limit, roundDown(stirrup.area / legNeeded(web, need.forces, legs), step));
    if (within(nearest, spacing)) return { bar: stirrup, legs, spacing, closed: need.twisted || need.ties.length > 0 };
    failure = "close";
  }
  return failure;
}

export function chooseStirrups(station: Station, web: WebSection, need: StirrupNeed): StirrupChoice {
  if (!needsStirrups(web, need)) return { area: 0, set: null };
  const { section, row } = station;
  const { shear, torsion } = section.standard;
  const { AvS, AtS, stress } = twistingOf(web, need.forces[0]);
  const area = Math.max(AvS + 2 * AtS, shear.minStirrups(web.web, row.fyt));
  const ratio = need.twisted ? stress / torsion.maxCombinedStress(web.web) : need.Vu / shear.maxStrength(web.web);
  if (!within(ratio, 1)) return { area, ratio, failure: need.twisted ? "torsion" : "shear" };
  if (need.ties.some(({ diameter }) => !within(diameter, row.stirrup.diameter))) return { area, failure: "tie" };
  if (need.twisted && spacingForBars(section, [{ count: 2, bar: row.bar }]) === 0) return { area, failure: "thin" };
  const set = fewestLegs(station, web, need);
  return typeof set === "string" ? { area, failure: set } : { area, ratio, set };
}
