/** The stirrups of a scheduled section: for shear, for torsion and round compression bars. */
import type { StirrupSet } from "../beam";
import type { Code } from "../standards/code";
import { roundDown, within } from "../numbers";
import { PHI_SHEAR } from "../standards/aci318/reduction";
import {
  concreteShear,
  maxLegSpacing,
  maxShearStrength,
  maxStirrupSpacing,
  minStirrups,
  plainConcreteShear,
  shearWithoutStirrups,
  steelShear,
  stirrupsForShear,
} from "../standards/aci318/shear";
import { barSpacing, minBarSpacing } from "../standards/aci318/spacing";
import { maxTieSpacing, minTieDiameter, minTieLegs } from "../standards/aci318/ties";
import {
  combinedStress,
  maxCombinedStress,
  maxTorsionSpacing,
  spacingForTorsionBar,
} from "../standards/aci318/torsion";
import { coreSize } from "../mechanics/core";
import type { ScheduledSection, TorsionNeed } from "./section";

/** What the longitudinal bars mean for the stirrups. */
export interface Held {
  readonly d: number;
  /** The tension steel that is sure to be there. */
  readonly As: number;
  /** The number of bars that count in compression. */
  readonly compressed: number;
  /** A leg needs a bar at its end. */
  readonly mostLegs: number;
}

export interface Stirrups {
  /** (Av + 2At)/s with its minimum; 0 where no stirrups are needed. */
  readonly area: number;
  readonly ratio?: number;
  /** Null where none are needed. */
  readonly set?: StirrupSet | null;
  readonly failure?: "shear" | "torsion" | "close" | "legs" | "tie" | "thin";
}

/** Lateral support for compression bars (9.7.6.4): the widest spacing, the fewest legs, and whether the size will do. */
function ties(section: ScheduledSection, count: number, code: Code): { spacing: number; legs: number; fit: boolean } {
  if (count === 0) return { spacing: Infinity, legs: 2, fit: true };
  const { b, h, cover } = section;
  const [db, ds] = [section.bar.diameter, section.stirrup.diameter];
  return {
    spacing: maxTieSpacing(db, ds, Math.min(b, h)),
    legs: minTieLegs(count, barSpacing(count, db, { b, cover, ds }) - db, code),
    fit: within(minTieDiameter(db, code), ds),
  };
}

/** The fewest legs that need not be too close, at the widest spacing. */
export function chooseStirrups(
  section: ScheduledSection,
  { d, As, compressed, mostLegs }: Held,
  torsion: TorsionNeed | undefined,
  code: Code,
): Stirrups {
  const { b, h, fc, lambda, axialStress, fyt, Vu, Tu, cover, bar, stirrup } = section;
  const web = { b, d, fc, lambda, axialStress };
  if (!torsion && compressed === 0 && within(Vu, shearWithoutStirrups(web, h, As, code))) {
    return { area: 0, ratio: Vu && Vu / (PHI_SHEAR * plainConcreteShear(web, As, code)), set: null };
  }
  const [AvS, AtS, least] = [stirrupsForShear(Vu, web, fyt, code), torsion?.AtS ?? 0, minStirrups(web, fyt, code)];
  const area = Math.max(AvS + 2 * AtS, least);
  const size = torsion
    ? combinedStress({ Vu, Tu, b, d, Aoh: torsion.Aoh, ph: torsion.ph, wall: 0 }) / maxCombinedStress(web, code)
    : Vu / maxShearStrength(web, code);
  if (!within(size, 1)) return { area, ratio: size, failure: torsion ? "torsion" : "shear" };

  const tied = ties(section, compressed, code);
  if (!tied.fit) return { area, failure: "tie" };
  const forTorsion = torsion
    ? Math.min(maxTorsionSpacing(torsion.ph, code), spacingForTorsionBar(bar.diameter, code))
    : Infinity;
  if (forTorsion === 0) return { area, failure: "thin" };
  const { step, closest, aggregate } = code.practice;
  const limit = roundDown(Math.min(maxStirrupSpacing(Vu, web, code), forTorsion, tied.spacing), step);
  // Closer than usual only where the limits themselves are.
  const nearest = Math.max(Math.min(closest, limit), minBarSpacing(stirrup.diameter, aggregate, code));
  const [width, across] = [coreSize(b, cover, stirrup.diameter), maxLegSpacing(Vu, web, code)];

  let failure: Stirrups["failure"] = "legs";
  for (let legs = tied.legs; legs <= mostLegs; legs++) {
    if (!within(width / (legs - 1), across)) continue;
    failure = "close";
    // Only the outer legs carry At.
    const spacing = Math.min(limit, roundDown(stirrup.area / Math.max(AtS + AvS / legs, least / legs), step));
    if (!within(nearest, spacing)) continue;
    const perLeg = stirrup.area / spacing;
    const phiVn = PHI_SHEAR * (concreteShear(web, code) + steelShear(legs * (perLeg - AtS), web, fyt, code));
    const ratio = Math.max(size, Vu && Vu / phiVn, AtS && AtS / (perLeg - AvS / legs));
    return { area, ratio, set: { bar: stirrup, legs, spacing } };
  }
  return { area, failure };
}
