/** Immediate and long-term deflection (24.2), the beam being analysed again with each level's inertias. */
import { arrange, liveEffects } from "../analysis/analysis";
import {
  curveOf,
  deflectionOf,
  extremeOf,
  plus,
  sample,
  shapesOf,
  type Curve,
  type Extreme,
  type Shapes,
} from "../analysis/curve";
import { modelOf, type Model } from "../analysis/model";
import { ALL, EVEN, ODD, shareOf, type LiveEffect, type Pattern } from "../analysis/patterns";
import { frameOf, solve } from "../analysis/solver";
import type { Load } from "../beam";
import { minDepth } from "../standards/aci318/sizing";
import { longTermMultiplier } from "../standards/aci318/stiffness";
import { Inspector, verdictOf, type CheckName, type Finding } from "./finding";
import type { DeflectionResult, Deflections, FlexureResult, Level, SpanStiffness } from "./result";
import { crackedZones, stiffnessUnder } from "./service-stiffness";

/** A section with no steel has no cracked inertia. This keeps such a beam, which fails anyway, solvable. */
const LEAST_INERTIA = 1e-3;

/** Roof live load, snow and rain count as live load. */
function serviceModel(model: Model): Model {
  const isRoof = ({ loadCase }: Load): boolean => loadCase === "Lr" || loadCase === "S" || loadCase === "R";
  const { beam } = model;
  if (!beam.loads.some(isRoof)) return model;
  return modelOf(
    { ...beam, loads: beam.loads.map((load) => (isRoof(load) ? { ...load, loadCase: "L" } : load)) },
    model.geometry,
  );
}

/** By pattern, then by span: the curves under dead load and the share `live` of the live load. */
function curvesAt(
  model: Model,
  stiffness: readonly SpanStiffness[],
  live: number,
  patterns: readonly Pattern[],
): Curve[][] {
  const { beam, geometry, cases, actions } = model;
  const EI = stiffness.map(({ Ie }, span) => beam.Ec * Math.max(Ie, LEAST_INERTIA * geometry[span].gross.Ig));
  const frame = frameOf(beam, EI);
  const solution = solve(frame, (span) => actions[span][cases.indexOf("D")]);
  const dead = EI.map((own, span) => curveOf(solution, span, own, 1, 0));
  return patterns.map((pattern) => {
    if (live === 0) return dead;
    const loaded = solve(frame, (span) => (pattern(span, "L") ? actions[span][cases.indexOf("L")] : undefined));
    const share = live * shareOf(model, pattern, "L");
    return dead.map((own, span) => plus(own, curveOf(loaded, span, EI[span], 0, Number(pattern(span, "L"))), share));
  });
}

interface SpanCurves {
  readonly dead: Curve;
  /** By pattern. */
  readonly sustained: readonly Curve[];
  readonly total: readonly Curve[];
}

export interface DeflectionCheck {
  readonly result: DeflectionResult;
  readonly findings: readonly Finding[];
}

function deflectionsOf(
  shapes: Shapes,
  dead: Curve,
  sustained: Curve,
  total: Curve,
  multiplier: number,
): DeflectionResult["at"] {
  return (x): Deflections => {
    const here = shapes(x);
    const lasting = deflectionOf(sustained, here);
    return {
      dead: deflectionOf(dead, here),
      sustained: lasting,
      total: deflectionOf(total, here),
      creep: multiplier * lasting,
    };
  };
}

function checkSpan(
  model: Model,
  span: number,
  curves: SpanCurves,
  stiffness: Record<Level, SpanStiffness>,
  steel: FlexureResult,
): DeflectionCheck {
  const { beam, cases, actions } = model;
  const geometry = model.geometry[span];
  const { length } = geometry.span;
  const shapes = shapesOf(
    length,
    actions[span][cases.indexOf("D")]?.loading,
    actions[span][cases.indexOf("L")]?.loading,
  );
  const sampled = sample(shapes, length);
  const extreme = (among: readonly Curve[], sense: number): Extreme => extremeOf(among, sense, length, shapes, sampled);
  const rhoPrime = steel.Asp / (steel.bf * steel.d);
  const multiplier = longTermMultiplier(beam.duration, rhoPrime);
  const live = curves.total.map((total) => plus(total, curves.dead, -1));
  const later = live.map((own, pattern) => plus(own, curves.sustained[pattern], multiplier));
  const longTerm = later.map((own) => plus(own, curves.dead, 1));
  const [liveLimit, longTermLimit] = [length / beam.liveLimit, length / beam.longTermLimit];

  const findings: Finding[] = [];
  const check = (name: CheckName, among: readonly Curve[], limit: number): Extreme => {
    const down = extreme(among, 1);
    const up = extreme(among, -1);
    const { x, value } = up.value > down.value ? up : down;
    const remedy =
      up.value > down.value
        ? "The span lifts too far: increase h in the spans beside it."
        : "The span deflects too far: increase h.";
    new Inspector(findings, name, span, x).judge("deflectionLimit", "dimension", Math.max(0, value), limit, remedy);
    return down;
  };
  const liveDown = check("Live deflection", live, liveLimit);
  const laterDown = check("Long-term deflection", later, longTermLimit);
  const { x, index } = liveDown.value / liveLimit > laterDown.value / longTermLimit ? liveDown : laterDown;
  const at = deflectionsOf(shapes, curves.dead, curves.sustained[index], curves.total[index], multiplier);
  const { dead, sustained, total, creep } = at(x);
  const { verdict, note } = verdictOf(findings);
  const result: DeflectionResult = {
    dead,
    sustained,
    total,
    creep,
    verdict,
    note,
    x,
    hMin: minDepth(length, geometry.continuity, beam, beam.code),
    stiffness,
    rhoPrime,
    multiplier,
    upward: Math.max(0, extreme(longTerm, -1).value),
    liveLimit,
    longTermLimit,
    ratio: Math.max(findings[0].ratio, findings[1].ratio),
    at,
  };
  return { result, findings };
}

export function checkDeflection(
  factored: Model,
  factoredEffects: readonly (readonly LiveEffect[])[],
  flexure: readonly (readonly FlexureResult[])[],
): DeflectionCheck[] {
  const model = serviceModel(factored);
  const effects = model === factored ? factoredEffects : liveEffects(model);
  const { beam, geometry, liveLoads } = model;
  const patterns = beam.patterns === "None" || liveLoads.length < 2 ? [ALL] : [ALL, ODD, EVEN];
  const cracked = geometry.map((own, span) => crackedZones(beam, own, flexure[span]));
  const level = (
    live: number,
    lighter?: readonly SpanStiffness[],
  ): { stiffness: SpanStiffness[]; curves: Curve[][] } => {
    const combinations = [{ name: "Service", factors: { D: 1, L: live } }];
    const stiffness = geometry.map((own, span) =>
      stiffnessUnder(beam, own, cracked[span], arrange(model, span, combinations, effects[span]), lighter?.[span]),
    );
    return { stiffness, curves: curvesAt(model, stiffness, live, patterns) };
  };
  const dead = level(0);
  const sustained = beam.sustainedLive > 0 ? level(beam.sustainedLive, dead.stiffness) : dead;
  const total = level(1, sustained.stiffness);
  return geometry.map((_, span) => {
    const own = (curves: readonly Curve[][]): Curve[] => curves.map((pattern) => pattern[span]);
    const curves = { dead: dead.curves[0][span], sustained: own(sustained.curves), total: own(total.curves) };
    const stiffness = {
      Dead: dead.stiffness[span],
      Sustained: sustained.stiffness[span],
      Total: total.stiffness[span],
    };
    return checkSpan(model, span, curves, stiffness, cracked[span][0].steel);
  });
}
