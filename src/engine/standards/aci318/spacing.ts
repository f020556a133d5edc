/** Where bars sit in a section, and how close or far apart they may be. */
import type { Exposure } from "../../beam";
import type { Cage } from "../../mechanics/cage";
import { NOISE, within } from "../../numbers";
import type { Code } from "../code";
import type { SpacingExplanations } from "../explanation";
import { length } from "./wording";

/** From a side face to the centre of a corner bar, which the stirrup's bend (radius 2 ds, 25.3.2) pushes inward. */
export function cornerDistance({ cover, ds }: Cage, db: number): number {
  return cover + ds + db / 2 + Math.max(0, (1 - Math.SQRT1_2) * (2 * ds - db / 2));
}

/** Centre spacing of `count` ≥ 2 bars in one layer, `db` being the corner bars'. Not positive if they cannot fit. */
export function barSpacing(count: number, db: number, cage: Cage): number {
  return (cage.b - 2 * cornerDistance(cage, db)) / (count - 1);
}

/** Least clear distance between bars side by side (25.2.1). */
export function minClearSpacing(db: number, aggregate: number, code: Code): number {
  return Math.max(code.spacing.clear, db, (4 / 3) * aggregate);
}

/** The same between centres. */
export function minBarSpacing(db: number, aggregate: number, code: Code): number {
  return db + minClearSpacing(db, aggregate, code);
}

/** The steel stress that crack control may presume (24.3.2.1). */
export function serviceStress(fy: number): number {
  return (2 / 3) * fy;
}

/** Largest centre spacing for crack control; `cc` is the clear cover to the bar (24.3.2). It can be negative. */
export function maxBarSpacing(fs: number, cc: number, code: Code): number {
  const { crackStress, crackWide, crackNarrow } = code.spacing;
  const k = crackStress / fs;
  return Math.min(crackWide * k - 2.5 * cc, crackNarrow * k);
}

/** The most bars that one layer holds; under 2 if the corners cannot both be filled. */
export function barsPerLayer(db: number, cage: Cage, aggregate: number, code: Code): number {
  return Math.floor(barSpacing(2, db, cage) / minBarSpacing(db, aggregate, code) + NOISE) + 1;
}

/** The fewest bars, two at least, that are no further apart than `maxSpacing`; infinite if that is not positive. */
export function barsForSpacing(db: number, cage: Cage, maxSpacing: number): number {
  return maxSpacing > 0 ? Math.max(2, Math.ceil(barSpacing(2, db, cage) / maxSpacing - NOISE) + 1) : Infinity;
}

/** 9.7.2.3 */
export function needsSkinBars(h: number, code: Code): boolean {
  return !within(h, code.spacing.skinDepth);
}

export function explainSpacing(code: Code): SpacingExplanations {
  const { clear, crackWide, crackNarrow, crackStress } = code.spacing;
  return {
    clearSpacing: {
      clause: code.clause.clearSpacing,
      equation: `db + max(${clear}, db, 4/3 aggregate) ≤ s`,
      textbook: `db + max(${length(clear, code)}, db, 4/3 dagg)`,
    },
    crackControl: {
      clause: code.clause.crackControl,
      equation: `min(${crackWide}k − 2.5cc, ${crackNarrow}k) ≥ s; k = ${crackStress}/fs`,
      textbook: `min(${crackWide}k − 2.5 (cover + ds), ${crackNarrow}k), k = ${crackStress}/(⅔ fy)`,
    },
  };
}

/** The least clear cover to a beam's bar or stirrup (Table 20.6.1.3.1). */
export function leastCover(exposure: Exposure, db: number, { cover }: Code): number {
  return exposure === "Weather" && db > cover.weatherBar ? cover.weatherLarge : cover[exposure];
}
