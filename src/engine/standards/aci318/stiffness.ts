/** Stiffness and deflection at service load (24.2). */
import type { GrossSection } from "../../mechanics/section";
import type { Code } from "../code";
import type { ServiceExplanations } from "../explanation";
import { editionOf } from "./editions";
import type { Inertias } from "./editions/edition";

/** Mcr (24.2.3.5). */
export function crackingMoment({ Ig, yt }: GrossSection, fr: number): number {
  return (fr * Ig) / yt;
}

/** Ie (24.2.3.5). */
export function effectiveInertia(values: Inertias, code: Code): number {
  return editionOf(code).effectiveInertia(values);
}

/** The weight of each continuous end in a span's Ie. 24.2.3.6 allows an average; this one is ACI 435R's. */
export const END_WEIGHT = 0.15;

/** Months, and ξ (Table 24.2.4.1.3). */
const TIME_FACTORS: readonly (readonly [number, number])[] = [
  [3, 1],
  [6, 1.2],
  [12, 1.4],
  [60, 2],
];

/** λΔ (24.2.4.1.1), with ξ interpolated, and held at the table's ends. */
export function longTermMultiplier(months: number, rhoPrime: number): number {
  let xi = TIME_FACTORS[0][1];
  for (let i = 1; i < TIME_FACTORS.length; i++) {
    const [[from, low], [to, high]] = [TIME_FACTORS[i - 1], TIME_FACTORS[i]];
    if (months > from) xi = low + (high - low) * Math.min(1, (months - from) / (to - from));
  }
  return xi / (1 + 50 * rhoPrime);
}

/** The n of L/n (Table 24.2.2). */
export const DEFLECTION_LIMITS = { roof: 180, floor: 360, "long-term": 240, partitions: 480 } as const;

export function explainStiffness({ clause }: Code): Pick<ServiceExplanations, "longTerm"> {
  return { longTerm: { clause: clause.longTerm, equation: "ξ/(1 + 50 ρ')" } };
}
