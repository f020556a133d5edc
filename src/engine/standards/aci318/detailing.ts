/** Where bars may stop, and which must run on (9.7.3, 9.7.7). */
import { within } from "../../numbers";
import type { Code } from "../code";
import type { CutOff } from "../standard";
import { canLap } from "./development";
import { shearYield } from "./materials";

/** How far bars run past the point where they are needed (9.7.3.3). */
export function pastNeed(d: number, db: number): number {
  return Math.max(d, 12 * db);
}

/** The share of the top steel that runs past the point of inflection (9.7.3.8.4). */
export const SHARE_PAST_INFLECTION = 1 / 3;

/** How far it runs (9.7.3.8.4). */
export function pastInflection(d: number, db: number, ln: number): number {
  return Math.max(pastNeed(d, db), ln / 16);
}

/** 9.7.3.5: shear is low; or it is moderate and the bars that run on have twice the need; or stirrups are added. */
export function mayStopInTension({ Vu, phiVn, Mu, db, phiMnContinuing, stirrups }: CutOff, code: Code): boolean {
  if (within(Vu, (2 / 3) * phiVn)) return true;
  if (canLap(db, code) && 2 * Mu <= phiMnContinuing && within(Vu, (3 / 4) * phiVn)) return true;
  if (!stirrups) return false;
  const { excessAvS, spacing, fyt, b, d, shareCut } = stirrups;
  return (
    within((code.detail.cutoffStirrups * b) / shearYield(fyt, code), excessAvS) && within(spacing, d / (8 * shareCut))
  );
}

/** The share of the bottom steel that enters a support (9.7.3.8.1, 9.7.3.8.2). */
export function shareIntoSupport(isSimple: boolean): number {
  return isSimple ? 1 / 3 : 1 / 4;
}

/** The longest ld where the moment is nil (9.7.3.8.3), without the 1.3 of a confining reaction: a pin may be a girder. */
export function longestDevelopment(Mn: number, Vu: number, la: number): number {
  return Mn / Vu + la;
}

/** 9.7.7.5 asks for laps "near" a support or midspan. We take that as within a quarter of the clear span. */
export const INTEGRITY_LAP_REACH = 1 / 4;

/** The least bars, and the shares of the bottom steel and of a perimeter beam's top steel (9.7.7.1, 9.7.7.2). */
export const INTEGRITY = { bars: 2, bottom: 1 / 4, top: 1 / 6 };
