/** What a beam costs at one size of section, and the order of the sizes that were tried. */
import { SEVERITY, type Verdict } from "../check/finding";
import type { BeamDesign } from "../report/result";

/** Money or carbon for a unit of concrete volume, steel weight and formwork area. */
export interface Rates {
  readonly concrete: number;
  readonly steel: number;
  readonly formwork: number;
}

export interface Size {
  readonly b: number;
  readonly h: number;
}

/** A size that the beam cannot take has its reason in `governs`, and no figures. */
export interface SizeResult extends Size {
  readonly verdict: Verdict;
  readonly governs: string;
  readonly ratio?: number;
  readonly steel?: number;
  readonly concrete?: number;
  readonly cost?: number;
}

/** The rates are per engine unit. */
export function costed({ b, h }: Size, { summary, quantities }: BeamDesign, rates: Rates): SizeResult {
  const { steel, concrete, formwork } = quantities;
  const cost = rates.concrete * concrete + rates.steel * steel + rates.formwork * formwork;
  const [{ verdict, kind, ratio, governs = "" }] = summary;
  return { b, h, verdict, governs, ratio: kind === "none" ? undefined : ratio, steel, concrete, cost };
}

/** `OK`, `CHECK`, then `NG`; within each the cheapest first, and sizes that the beam cannot take last. */
export function ranked(results: readonly SizeResult[]): SizeResult[] {
  const costOf = ({ cost }: SizeResult): number => cost ?? Number.MAX_VALUE;
  return results.toSorted((a, b) => SEVERITY[a.verdict] - SEVERITY[b.verdict] || costOf(a) - costOf(b));
}
