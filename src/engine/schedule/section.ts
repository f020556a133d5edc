/** One row of a schedule: a solid section with its factored forces, and what follows before any steel is chosen. */
import type { Code } from "../standards/code";
import { within } from "../numbers";
import type { Bar } from "../bars";
import type { Outline } from "../mechanics/section";
import type { Concrete, TorsionOutline } from "../standards/standard";
import {
  barsForTorsion,
  DEFAULT_THETA,
  minTorsionBars,
  stirrupsForTorsion,
  thresholdTorque,
  torsionOutline,
} from "../standards/aci318/torsion";
import { coreSize, stirrupCore, type Core } from "../mechanics/core";

/** The flange is on top. `Mu` is negative in hogging; `Vu` and `Tu` are sizes. */
export interface ScheduledSection extends Outline, Concrete {
  readonly h: number;
  readonly fy: number;
  readonly fyt: number;
  readonly cover: number;
  readonly bar: Bar;
  readonly stirrup: Bar;
  readonly Mu: number;
  readonly Vu: number;
  readonly Tu: number;
  /** The sizes of the moment and the shear about the weak axis, which are not designed for. */
  readonly minorMoment: number;
  readonly minorShear: number;
}

export interface TorsionNeed extends Core {
  readonly AtS: number;
  /** With its minimum. */
  readonly Al: number;
}

/**
 * Undefined where torsion may be neglected (22.7.1.1). A row does not say whether its flange is an L or a T, so the
 * threshold is that of the L, which is the lower, and Al,min that of the T, which is the higher.
 */
export function torsionNeed(section: ScheduledSection, code: Code): TorsionNeed | undefined {
  const { b, h, bf, hf, fc, fy, fyt, Tu, cover, stirrup } = section;
  if (Tu === 0) return undefined;
  const outline = (sides: number): TorsionOutline =>
    torsionOutline(b, h, hf > 0 ? { hf, overhang: (bf - b) / sides, sides } : undefined);
  const ell = outline(1);
  if (!within(thresholdTorque(ell, ell.Acp, section, code), Tu)) return undefined;
  const { Aoh, ph } = stirrupCore(coreSize(b, cover, stirrup.diameter), coreSize(h, cover, stirrup.diameter));
  const AtS = stirrupsForTorsion({ Tu, Aoh, fyt, theta: DEFAULT_THETA }, code);
  const Al = Math.max(
    barsForTorsion({ Tu, Aoh, ph, fy, theta: DEFAULT_THETA }, code),
    minTorsionBars({ AtS, Acp: outline(2).Acp, ph, b, fc, fy, fyt }, code),
  );
  return { Aoh, ph, AtS, Al };
}
