import type { Code } from "../code";
import type { Explanations } from "../explanation";
import type { DesignSection, RedistributionStep } from "../standard";
import { singlySteel } from "./flexural-steel";
import { PHI_TENSION } from "./reduction";

/** The least net tensile strain at which a moment may be redistributed (6.6.5.1). */
const LEAST_STRAIN = 0.0075;
/** The rounds stop once the share gains less than 0.01 %. */
const SETTLED = 1e-4;
const MAX_ROUNDS = 100;

/** The share of a moment that may be redistributed, 0 to 0.2 (6.6.5.1, 6.6.5.3). */
export function allowedRedistribution(epsT: number): number {
  return epsT < LEAST_STRAIN ? 0 : Math.min(10 * epsT, 0.2);
}

/** One round: what a section may shed of `Mu` at the strain `epsT`. */
export function redistributionAt(Mu: number, { b, d, fc }: DesignSection, epsT: number): RedistributionStep {
  return { Mu, resistance: Mu / (PHI_TENSION * b * d ** 2 * fc), epsT, allowed: allowedRedistribution(epsT) };
}

/**
 * A smaller moment needs less steel, which allows more redistribution; the last step is the result. The share only
 * rises from round to round, so wherever the rounds stop it is on the safe side.
 */
export function iterateRedistribution(Mu: number, section: DesignSection, code: Code): RedistributionStep[] {
  const steps: RedistributionStep[] = [];
  for (let share = 0; ;) {
    const reduced = Mu * (1 - share);
    const step = redistributionAt(reduced, section, singlySteel(reduced, section, code)?.epsT ?? 0);
    steps.push(step);
    if (step.allowed - share < SETTLED || steps.length === MAX_ROUNDS) return steps;
    share = step.allowed;
  }
}

export function explainRedistribution({ clause }: Code): Pick<Explanations, "redistribution" | "noRedistribution"> {
  return {
    redistribution: { clause: clause.redistribution, equation: "1000 εt ≤ 20; εt of the steel needed" },
    noRedistribution: {
      clause: clause.redistribution,
      equation: `None if εt < ${LEAST_STRAIN}, or statics sets the moment`,
    },
  };
}
