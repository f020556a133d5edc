/** What the supports give the beam: R upward, M counter-clockwise, and the torque T that they hold. */
import type { Combination, LiveCase } from "../beam";
import { NOISE } from "../numbers";
import { arrangementOf, arrangementsOf, changesSign, NEAR_LOADS, type Analysis } from "./analysis";
import type { Arrangement, Sense } from "./arrangement";
import type { Model } from "./model";
import { aciPatterns, ALL, nearestLive, variationsOf, withEachCaseWhole, type Pattern } from "./patterns";

export interface Reaction {
  readonly R: number;
  readonly M: number;
  readonly T: number;
}

type SpanForces = Pick<Arrangement, "loading" | "left" | "right">;

function reactionOf(model: Model, support: number, forcesIn: (span: number) => SpanForces): Reaction {
  let [R, M, T] = [0, 0, 0];
  if (support > 0) {
    const { loading, left, right } = forcesIn(support - 1);
    [R, M, T] = [loading.right - (right - left) / loading.length, right, loading.rightTorque];
  }
  if (support < model.geometry.length) {
    const { loading, left, right } = forcesIn(support);
    [R, M, T] = [R + loading.left + (right - left) / loading.length, M - left, T + loading.leftTorque];
  }
  return { R, M, T };
}

/** Unfactored and elastic, under `model.cases[index]` on all spans. */
export function caseReaction(model: Model, support: number, index: number): Reaction {
  const moments = model.moments[index];
  return reactionOf(model, support, (span) => ({
    loading: model.actions[span][index].loading,
    left: moments[2 * span],
    right: moments[2 * span + 1],
  }));
}

export function reactionUnder(
  analysis: Analysis,
  support: number,
  combination: Combination,
  pattern: Pattern,
): Reaction {
  return reactionOf(analysis.model, support, (span) => arrangementOf(analysis, span, combination, pattern));
}

/** The spans whose live load raises one part of a reaction, and those whose live load lowers it. */
function signedPatterns({ model, shares }: Analysis, support: number, part: keyof Reaction): Pattern[] {
  const influence: Record<LiveCase, number[]> = { L: [], Lr: [] };
  for (const { span: loaded, loadCase, moments } of model.liveLoads) {
    const forcesIn = (span: number): SpanForces => {
      const { loading } = model.actions[span][model.cases.indexOf(loadCase)];
      return {
        loading: span === loaded ? loading : { ...loading, left: 0, right: 0, leftTorque: 0, rightTorque: 0 },
        left: moments[2 * span] * (1 - shares[2 * span]),
        right: moments[2 * span + 1] * (1 - shares[2 * span + 1]),
      };
    };
    influence[loadCase][loaded] = reactionOf(model, support, forcesIn)[part];
  }
  return [(span, loadCase) => influence[loadCase][span] > 0, (span, loadCase) => influence[loadCase][span] < 0];
}

function patternsFor(analysis: Analysis, support: number, part: keyof Reaction): Pattern[] {
  const { model, shares, spans } = analysis;
  if (model.beam.patterns !== "Exact") return model.beam.patterns === "ACI" ? aciPatterns(model) : [ALL];
  const curved = [support - 1, support].some((span) => span in spans && changesSign(spans[span], shares, span));
  const free = curved ? nearestLive(model, support - 0.5, NEAR_LOADS) : [];
  const patterns = signedPatterns(analysis, support, part).flatMap((pattern) => variationsOf(pattern, free));
  return [ALL, ...withEachCaseWhole(model, patterns)];
}

/** The factored extreme of one part of a reaction, over all combinations and patterns. */
export function extremeReaction(analysis: Analysis, support: number, part: keyof Reaction, sense: Sense): number {
  const { model, spans } = analysis;
  const patterns = patternsFor(analysis, support, part);
  const [before, after] = [support - 1, support].map((span) =>
    span in spans ? arrangementsOf(analysis, span, model.combinations, patterns) : [],
  );
  let extreme = -Infinity;
  for (let i = 0; i < Math.max(before.length, after.length); i++) {
    extreme = Math.max(
      extreme,
      sense * reactionOf(model, support, (span) => (span < support ? before : after)[i])[part],
    );
  }
  return sense * extreme;
}

/** The most that a support ever pulls the beam down; 0 if it never does. */
export function upliftAt(analysis: Analysis, support: number): number {
  // The two spans' least reactions give a quick no.
  let least = 0;
  let scale = 0;
  for (const span of [support - 1, support]) {
    let leastInSpan = span in analysis.spans ? Infinity : 0;
    for (const { loading, left, right } of analysis.spans[span] ?? []) {
      const shear = (right - left) / loading.length;
      const reaction = span < support ? loading.right - shear : loading.left + shear;
      leastInSpan = Math.min(leastInSpan, reaction);
      scale = Math.max(scale, Math.abs(reaction));
    }
    least += leastInSpan;
  }
  if (least >= -NOISE * scale) return 0;
  const uplift = -extremeReaction(analysis, support, "R", -1);
  return uplift > NOISE * scale ? uplift : 0;
}
