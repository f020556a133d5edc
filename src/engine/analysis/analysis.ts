/** The factored forces of a whole beam: for each span, every arrangement of load that can govern it. */
import type { Combination } from "../beam";
import { sum } from "../numbers";
import type { Arrangement } from "./arrangement";
import type { Loading } from "./loading";
import { factoredLoading, steadyMoment, type LiveLoad, type Model } from "./model";
import {
  aciPatterns,
  ALL,
  cornerPatterns,
  effectOf,
  nearestLive,
  NEGLIGIBLE,
  NO_EFFECT,
  NONE,
  variationsOf,
  withEachCaseWhole,
  type LiveEffect,
  type Pattern,
} from "./patterns";

export interface Analysis {
  readonly model: Model;
  /** The share taken off each span's left and right moment where it hogs. */
  readonly shares: readonly number[];
  /** By span. The envelope of these is that of every combination and pattern. */
  readonly spans: readonly (readonly Arrangement[])[];
}

/** How many of the nearest live loads are patterned in every way where redistribution makes the forces other than linear. */
export const NEAR_LOADS = 6;

const UNLOADED: LiveEffect = { pattern: NONE, L: NO_EFFECT, Lr: NO_EFFECT };

function exactEffects(model: Model, span: number, free: readonly LiveLoad[]): LiveEffect[] {
  const patterns = cornerPatterns(model, span, free).flatMap((corner) => variationsOf(corner, free));
  return [ALL, ...withEachCaseWhole(model, patterns)].map((pattern) => effectOf(model, span, pattern));
}

/** Patterns too far away to be felt are all alike, so the first stands for them. */
function withoutFarOnes(effects: readonly LiveEffect[]): LiveEffect[] {
  const size = ({ L, Lr }: LiveEffect): number =>
    Math.abs(L.left) + Math.abs(L.right) + Math.abs(Lr.left) + Math.abs(Lr.right);
  const felt = NEGLIGIBLE * sum(effects, size);
  const isFar = (effect: LiveEffect): boolean => effect.L.own + effect.Lr.own === 0 && size(effect) <= felt;
  const first = effects.find(isFar);
  return effects.filter((effect) => effect === first || !isFar(effect));
}

/** For each span, the live-load patterns to try. All spans loaded comes first. */
export function liveEffects(model: Model): LiveEffect[][] {
  const { beam, liveLoads, geometry } = model;
  if (beam.patterns === "Exact" && liveLoads.length > 0) {
    const loadsOn = (span: number): LiveLoad[] => liveLoads.filter((load) => load.span === span);
    return geometry.map(({ index }) => exactEffects(model, index, loadsOn(index)));
  }
  const patterns = beam.patterns === "ACI" ? aciPatterns(model) : [ALL];
  return geometry.map(({ index }) => withoutFarOnes(patterns.map((pattern) => effectOf(model, index, pattern))));
}

export function arrange(
  model: Model,
  span: number,
  combinations: readonly Combination[],
  effects: readonly LiveEffect[],
): Arrangement[] {
  const arrangements: Arrangement[] = [];
  for (const combination of combinations) {
    const floor = model.cases.includes("L") ? (combination.factors.L ?? 0) : 0;
    const roof = model.cases.includes("Lr") ? (combination.factors.Lr ?? 0) : 0;
    const left = steadyMoment(model, 2 * span, combination);
    const right = steadyMoment(model, 2 * span + 1, combination);
    // Patterns that put the same load on this span share one loading.
    const loadings: { onFloor: number; onRoof: number; loading: Loading }[] = [];
    for (const effect of floor === 0 && roof === 0 ? [UNLOADED] : effects) {
      const { pattern, L, Lr } = effect;
      const [onFloor, onRoof] = [floor * L.own, roof * Lr.own];
      let known = loadings.find((other) => other.onFloor === onFloor && other.onRoof === onRoof);
      if (!known) {
        known = { onFloor, onRoof, loading: factoredLoading(model, span, combination, effect) };
        loadings.push(known);
      }
      arrangements.push({
        combination,
        pattern,
        loading: known.loading,
        left: left + floor * L.left + roof * Lr.left,
        right: right + floor * L.right + roof * Lr.right,
      });
    }
  }
  return arrangements;
}

export function elasticAnalysis(model: Model, effects: readonly (readonly LiveEffect[])[]): Analysis {
  const spans = effects.map((own, span) => arrange(model, span, model.combinations, own));
  return { model, shares: new Array<number>(2 * spans.length).fill(0), spans };
}

/** Taking a share off the end moments and leaving the loads alone keeps the span in equilibrium (6.6.5.4). */
function relieve(arrangement: Arrangement, shares: readonly number[], span: number): Arrangement {
  const { combination, pattern, loading, left, right } = arrangement;
  return {
    combination,
    pattern,
    loading,
    left: left < 0 ? left * (1 - shares[2 * span]) : left,
    right: right < 0 ? right * (1 - shares[2 * span + 1]) : right,
  };
}

/** Whether a redistributed end of a span hogs under some arrangements and sags under others. */
export function changesSign(arrangements: readonly Arrangement[], shares: readonly number[], span: number): boolean {
  const sags = (end: "left" | "right"): boolean => arrangements.some((one) => one[end] > 0);
  return (shares[2 * span] > 0 && sags("left")) || (shares[2 * span + 1] > 0 && sags("right"));
}

export function redistribute({ model, spans }: Analysis, shares: readonly number[]): Analysis {
  const relieved = spans.map((elastic, span) => {
    if (shares[2 * span] === 0 && shares[2 * span + 1] === 0) return elastic;
    const widen = model.beam.patterns === "Exact" && changesSign(elastic, shares, span);
    const arrangements = widen
      ? arrange(model, span, model.combinations, exactEffects(model, span, nearestLive(model, span, NEAR_LOADS)))
      : elastic;
    return arrangements.map((arrangement) => relieve(arrangement, shares, span));
  });
  return { model, shares, spans: relieved };
}

/** One span under each of some combinations and patterns of the caller's choice, in the same order for every span. */
export function arrangementsOf(
  { model, shares }: Analysis,
  span: number,
  combinations: readonly Combination[],
  patterns: readonly Pattern[],
): Arrangement[] {
  const effects = patterns.map((pattern) => effectOf(model, span, pattern));
  return arrange(model, span, combinations, effects).map((arrangement) => relieve(arrangement, shares, span));
}

export function arrangementOf(
  analysis: Analysis,
  span: number,
  combination: Combination,
  pattern: Pattern,
): Arrangement {
  return arrangementsOf(analysis, span, [combination], [pattern])[0];
}
