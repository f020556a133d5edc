/** Where bars may stop, and which must run on (9.7.3, 9.7.7). */
import type { Code } from "../code";
import { within } from "../../numbers";
import { canLap } from "./development";
import { shearYield } from "./materials";
import type { CutOff, DetailingRules } from "../standard";

/** 9.7.3.3 */
function pastNeed(d: number, db: number): number {
  return Math.max(d, 12 * db);
}

/** 9.7.3.5: shear is low; or it is moderate and the bars that run on have twice the need; or stirrups are added. */
function mayStopInTension({ Vu, phiVn, Mu, db, phiMnContinuing, stirrups }: CutOff, code: Code): boolean {
  if (within(Vu, (2 / 3) * phiVn)) return true;
  if (canLap(db, code) && 2 * Mu <= phiMnContinuing && within(Vu, (3 / 4) * phiVn)) return true;
  if (!stirrups) return false;
  const { excessAvS, spacing, fyt, b, d, shareCut } = stirrups;
  return (
    within((code.detail.cutoffStirrups * b) / shearYield(fyt, code), excessAvS) && within(spacing, d / (8 * shareCut))
  );
}

export function detailingRules(code: Code): DetailingRules {
  return {
    pastNeed,
    pastInflection: (d, db, ln) => Math.max(pastNeed(d, db), ln / 16), // 9.7.3.8.4
    mayStopInTension: (cut) => mayStopInTension(cut, code),
    sharePastInflection: 1 / 3, // 9.7.3.8.4
    shareIntoSupport: (isSimple) => (isSimple ? 1 / 3 : 1 / 4), // 9.7.3.8.1, 9.7.3.8.2
    intoSupport: code.detail.intoSupport,
    // 9.7.3.8.3, without the 1.3 of a confining reaction, since a pin may be a girder.
    longestDevelopment: (Mn, Vu, la) => Mn / Vu + la,
    integrity: { bars: 2, bottom: 1 / 4, top: 1 / 6 }, // 9.7.7.1, 9.7.7.2
  };
}
