import type { Code } from "../code";
import { singlySteel } from "./flexural-steel";
import { PHI_TENSION } from "./flexure";
import type { DesignSection, RedistributionStep } from "../standard";

const SETTLED = 1e-4;
const MAX_ROUNDS = 100;

/** The share of a moment that may be redistributed, 0 to 0.2 (6.6.5.1, 6.6.5.3). */
export function allowedRedistribution(epsT: number): number {
  return epsT < 0.0075 ? 0 : Math.min(10 * epsT, 0.2);
}

/**
 * A smaller moment needs less steel, which allows more redistribution; the last step is the result. The share only
 * rises from round to round, so wherever the rounds stop it is on the safe side.
 */
export function iterateRedistribution(Mu: number, section: DesignSection, code: Code): RedistributionStep[] {
  const steps: RedistributionStep[] = [];
  for (let share = 0; ;) {
    const reduced = Mu * (1 - share);
    const epsT = singlySteel(reduced, section, code)?.epsT ?? 0;
    const allowed = allowedRedistribution(epsT);
    steps.push({
      Mu: reduced,
      resistance: reduced / (PHI_TENSION * section.b * section.d ** 2 * section.fc),
      epsT,
      allowed,
    });
    if (allowed - share < SETTLED || steps.length === MAX_ROUNDS) return steps;
    share = allowed;
  }
}
