import { beamFromDraft, type BeamDraft } from "../../../src/cells/beam";
import { elasticAnalysis, liveEffects } from "../../../src/engine/analysis/analysis";
import { modelOf } from "../../../src/engine/analysis/model";
import type { Pattern } from "../../../src/engine/analysis/patterns";
import type { Beam, Combination, Load } from "../../../src/engine/beam";
import { geometryOf } from "../../../src/engine/geometry";

export function analyseBeam(beam: Beam) {
  const model = modelOf(beam, geometryOf(beam));
  return elasticAnalysis(model, liveEffects(model));
}

export const analyse = (draft: BeamDraft) => analyseBeam(beamFromDraft(draft));

const isLive = (loadCase: string) => loadCase === "L" || loadCase === "Lr";

/** Every way to put a combination's floor and roof live loads on and off, span by span. */
export function allPatterns(beam: Beam, { factors }: Combination): Pattern[] {
  const acting = beam.loads.filter(({ loadCase }) => isLive(loadCase) && factors[loadCase]);
  const places = [...new Set(acting.map(({ span, loadCase }) => `${span} ${loadCase}`))];
  return Array.from(
    { length: 2 ** places.length },
    (_, bits) => (span, loadCase) => ((bits >> places.indexOf(`${span} ${loadCase}`)) & 1) === 1,
  );
}

/** The loads that act under one combination and pattern, self-weight included, each times its factor. */
export function factoredLoads(beam: Beam, { factors }: Combination, loaded: Pattern): Load[] {
  const isWhole = (live) => beam.loads.every(({ loadCase, span }) => loadCase !== live || loaded(span, live));
  const weights = geometryOf(beam).map(({ index, area, span }): Load => {
    const value = beam.selfWeight
      ? area * (beam.code.system === "US" ? beam.wc / 1728 : beam.wc * beam.code.weightPerDensity)
      : 0;
    return {
      loadCase: "D",
      span: index,
      type: "Uniform",
      value,
      endValue: value,
      start: 0,
      end: span.length,
      eccentricity: 0,
      row: 0,
    };
  });
  return [...weights, ...beam.loads].map((load) => {
    const { span, loadCase } = load;
    const share = !isLive(loadCase) ? 1 : !loaded(span, loadCase) ? 0 : isWhole(loadCase) ? 1 : beam.patternRatio;
    const factor = share * (factors[load.loadCase] ?? 0);
    return { ...load, loadCase: "D", value: factor * load.value, endValue: factor * load.endValue };
  });
}

/** Downward force, clockwise moment about the first support, and torque; and a moment to measure errors by. */
export function resultantOf(beam: Beam, loads: readonly Load[]) {
  const geometry = geometryOf(beam);
  const length = beam.spans.reduce((total, span) => total + span.length, 0);
  const total = { force: 0, moment: 0, torque: 0, length, scale: 1 };
  for (const { type, span, value, endValue, start, end, eccentricity } of loads) {
    const [from, width] = [geometry[span].offset + start, end - start];
    const amount = width === 0 ? value : (width * (value + endValue)) / 2;
    if (type === "Moment") total.moment += amount;
    else if (type === "Torque" || type === "Line torque") total.torque += amount;
    else {
      total.force += amount;
      total.moment += amount * from + (width ** 2 * (value + 2 * endValue)) / 6;
      total.torque += amount * eccentricity;
      total.scale += (Math.abs(value) + Math.abs(endValue)) * (width || 1) * length;
    }
    total.scale += Math.abs(amount);
  }
  return total;
}

/** Throws with `what` unless the two agree within `slack`. It is far quicker than `expect` in a long loop. */
export function agree(actual: number, expected: number, slack: number, what: string): void {
  if (!(Math.abs(actual - expected) <= slack)) throw new Error(`${what}: ${actual} is not ${expected} ± ${slack}`);
}
