/** Moments and deflections at service load. The beam is analysed again with the inertias of each level of load. */
import { arrange, liveEffects } from "../analysis/analysis";
import { peakMoment } from "../analysis/arrangement";
import { curveOf, deflectionOf, extremeOf, plus, sample, shapesOf, type Curve } from "../analysis/curve";
import { modelOf, type Model } from "../analysis/model";
import { ALL, EVEN, ODD, shareOf, type LiveEffect, type Pattern } from "../analysis/patterns";
import { frameOf, solve } from "../analysis/solver";
import type { Load } from "../beam";
import { once } from "../numbers";
import type { Face, Range } from "../places";
import { senseOf } from "./envelope";

export const LEVELS = ["Dead", "Sustained", "Total"] as const;
export type Level = (typeof LEVELS)[number];

/** Downward deflections at one point under one pattern. Live is `total − dead`; long-term is `total + creep`. */
export interface Deflections {
  readonly dead: number;
  readonly sustained: number;
  readonly total: number;
  readonly creep: number;
}

/** The largest movement one way, as a size, and the span's curve under the pattern that gives it. */
export interface Movement {
  readonly x: number;
  readonly value: number;
  curveAt(x: number): Deflections;
}

/** `Creep + live` is what comes after the finishes are fixed, and `Long-term` is the whole. */
export type Part = "Live" | "Creep + live" | "Long-term";

export type SpanMovements = (part: Part, way: "down" | "up") => Movement;

export interface ServiceDemand {
  /** The largest elastic moment that puts a face in tension in a range. */
  peakMoment(level: Level, span: number, face: Face, range: Range): number;
  /** By span, from each span's inertia at each level and its multiplier for creep. */
  movements(inertias: Readonly<Record<Level, readonly number[]>>, multipliers: readonly number[]): SpanMovements[];
}

/** A section with no steel has no cracked inertia. This share of Ig keeps such a beam, which fails anyway, solvable. */
const LEAST_INERTIA = 1e-3;

/** Roof live load, snow and rain count as live load. */
function serviceModel(model: Model): Model {
  const isRoof = ({ loadCase }: Load): boolean => loadCase === "Lr" || loadCase === "S" || loadCase === "R";
  const { beam } = model;
  if (!beam.loads.some(isRoof)) return model;
  const loads = beam.loads.map((load): Load => (isRoof(load) ? { ...load, loadCase: "L" } : load));
  return modelOf({ ...beam, loads }, model.geometry);
}

/** By pattern, then by span: the curves under dead load and the share `live` of the live load. */
function curvesAt(model: Model, inertias: readonly number[], live: number, patterns: readonly Pattern[]): Curve[][] {
  const { beam, geometry, cases, actions } = model;
  const EI = inertias.map((Ie, span) => beam.Ec * Math.max(Ie, LEAST_INERTIA * geometry[span].gross.Ig));
  const frame = frameOf(beam, EI);
  const solution = solve(frame, (span) => actions[span][cases.indexOf("D")]);
  const dead = EI.map((stiffness, span) => curveOf(solution, span, stiffness, 1, 0));
  return patterns.map((pattern) => {
    if (live === 0) return dead;
    const isLoaded = (span: number): boolean => pattern(span, "L");
    const loaded = solve(frame, (span) => (isLoaded(span) ? actions[span][cases.indexOf("L")] : undefined));
    const share = live * shareOf(model, pattern, "L");
    return dead.map((curve, span) => plus(curve, curveOf(loaded, span, EI[span], 0, Number(isLoaded(span))), share));
  });
}

interface SpanCurves {
  readonly dead: Curve;
  /** By pattern. */
  readonly sustained: readonly Curve[];
  readonly total: readonly Curve[];
}

function movementsOf(model: Model, span: number, curves: SpanCurves, multiplier: number): SpanMovements {
  const { cases, actions, geometry } = model;
  const { length } = geometry[span].span;
  const [deadLoad, liveLoad] = (["D", "L"] as const).map((name) => actions[span][cases.indexOf(name)]?.loading);
  const shapes = shapesOf(length, deadLoad, liveLoad);
  const sampled = sample(shapes, length);
  const live = curves.total.map((total) => plus(total, curves.dead, -1));
  const later = live.map((curve, pattern) => plus(curve, curves.sustained[pattern], multiplier));
  const parts = { Live: live, "Creep + live": later, "Long-term": later.map((curve) => plus(curve, curves.dead, 1)) };
  return (part, way) => {
    const { x, value, index } = extremeOf(parts[part], way === "down" ? 1 : -1, length, shapes, sampled);
    const curveAt = (at: number): Deflections => {
      const here = shapes(at);
      const sustained = deflectionOf(curves.sustained[index], here);
      const [dead, total] = [deflectionOf(curves.dead, here), deflectionOf(curves.total[index], here)];
      return { dead, sustained, total, creep: multiplier * sustained };
    };
    return { x, value, curveAt };
  };
}

export function serviceDemand(factored: Model, factoredEffects: readonly (readonly LiveEffect[])[]): ServiceDemand {
  const model = serviceModel(factored);
  const effects = model === factored ? factoredEffects : liveEffects(model);
  const { beam, geometry, liveLoads } = model;
  const patterns = beam.patterns === "None" || liveLoads.length < 2 ? [ALL] : [ALL, ODD, EVEN];
  const under = (live: number): (() => ReturnType<typeof arrange>[]) => {
    const combinations = [{ name: "Service", factors: { D: 1, L: live } }];
    return once(() => effects.map((spanEffects, span) => arrange(model, span, combinations, spanEffects)));
  };
  const underDead = under(0);
  const Sustained = beam.sustainedLive > 0 ? under(beam.sustainedLive) : underDead;
  const arrangements = { Dead: underDead, Sustained, Total: under(1) };
  return {
    peakMoment: (level, span, face, range) => peakMoment(arrangements[level]()[span], range, senseOf(face)).value,
    movements(inertias, multipliers) {
      const dead = curvesAt(model, inertias.Dead, 0, patterns);
      const sustained =
        beam.sustainedLive > 0 ? curvesAt(model, inertias.Sustained, beam.sustainedLive, patterns) : dead;
      const total = curvesAt(model, inertias.Total, 1, patterns);
      return geometry.map(({ index }) => {
        const inSpan = (byPattern: readonly Curve[][]): Curve[] => byPattern.map((curves) => curves[index]);
        const curves = { dead: dead[0][index], sustained: inSpan(sustained), total: inSpan(total) };
        return movementsOf(model, index, curves, multipliers[index]);
      });
    },
  };
}
