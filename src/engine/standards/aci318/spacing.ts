/** Where bars sit in a section, and how close or far apart they may be. */
import type { Code } from "../code";
import { NOISE } from "../../numbers";
import type { Cage } from "../../mechanics/cage";

/** From a side face to the centre of a corner bar, which the stirrup's bend (inside radius 2 ds) pushes inward. */
export function cornerDistance({ cover, ds }: Cage, db: number): number {
  return cover + ds + db / 2 + Math.max(0, (1 - Math.SQRT1_2) * (2 * ds - db / 2));
}

/** Centre spacing of `count` ≥ 2 bars in one layer, `db` being the corner bars'. Not positive if they cannot fit. */
export function barSpacing(count: number, db: number, cage: Cage): number {
  return (cage.b - 2 * cornerDistance(cage, db)) / (count - 1);
}

/** Least centre spacing (25.2.1). */
export function minBarSpacing(db: number, aggregate: number, code: Code): number {
  return db + Math.max(code.spacing.clear, db, (4 / 3) * aggregate);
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
