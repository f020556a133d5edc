/** Lateral support for compression bars (9.7.6.4). */
import type { Code } from "../code";
import { within } from "../../numbers";

/** The smallest tie for bars up to the diameter `db` (9.7.6.4.2). */
export function minTieDiameter(db: number, code: Code): number {
  return db > code.detail.tiedBar ? code.detail.largeTie : code.torsion.minBar;
}

/** `db` is the smallest bar's diameter, `ds` the tie's, and `size` the section's least dimension (9.7.6.4.3). */
export function maxTieSpacing(db: number, ds: number, size: number): number {
  return Math.min(16 * db, 48 * ds, size);
}

/** A leg at each corner bar and every other one, or at each of them where they are far apart (9.7.6.4.4). */
export function minTieLegs(count: number, clearSpacing: number, code: Code): number {
  return Math.max(2, within(clearSpacing, code.detail.tieClear) ? Math.floor(count / 2) + 1 : count);
}
