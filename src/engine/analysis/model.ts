/** A beam solved once for each load case, and once for each span's live load. All else is superposition. */
import { LIVE_CASES, LOAD_CASES, type Beam, type Combination, type LiveCase, type Load, type LoadCase } from "../beam";
import type { SpanGeometry } from "../geometry";
import { standardOf } from "../standards";
import { breaksOf, combine, loadingOf, type Loading } from "./loading";
import { endActions, frameOf, solve, type EndActions } from "./solver";

/** The load of one live case on one span, which a pattern puts on or takes off as a whole. */
export interface LiveLoad {
  readonly span: number;
  readonly loadCase: LiveCase;
  /** Each span's left and right moment under this load alone. */
  readonly moments: readonly number[];
}

export interface Model {
  readonly beam: Beam;
  readonly geometry: readonly SpanGeometry[];
  /** The cases that have loads; D alone if none has. */
  readonly cases: readonly LoadCase[];
  readonly combinations: readonly Combination[];
  /** By span, then by case. */
  readonly actions: readonly (readonly EndActions[])[];
  /** By case: each span's left and right moment. */
  readonly moments: readonly (readonly number[])[];
  /** From left to right. */
  readonly liveLoads: readonly LiveLoad[];
}

/** Weight per length. */
export function selfWeight({ wc, code }: Beam, { area }: SpanGeometry): number {
  return wc * code.weightPerDensity * area;
}

function loadsBySpan(beam: Beam, geometry: readonly SpanGeometry[]): Load[][] {
  const loads = geometry.map((own): Load[] => {
    if (!beam.selfWeight) return [];
    const [value, span, end] = [selfWeight(beam, own), own.index, own.span.length];
    return [{ loadCase: "D", span, type: "Uniform", value, start: 0, end, endValue: value, eccentricity: 0, row: 0 }];
  });
  for (const load of beam.loads) loads[load.span].push(load);
  return loads;
}

export function modelOf(beam: Beam, geometry: readonly SpanGeometry[]): Model {
  const frame = frameOf(
    beam,
    geometry.map(({ gross }) => beam.Ec * gross.Ig),
  );
  const loads = loadsBySpan(beam, geometry);
  const has = (own: readonly Load[], loadCase: LoadCase): boolean => own.some((load) => load.loadCase === loadCase);
  const present = LOAD_CASES.filter((loadCase) => loads.some((own) => has(own, loadCase)));
  const cases: readonly LoadCase[] = present.length > 0 ? present : ["D"];
  const actions = geometry.map(({ index, span, left, right }) => {
    const breaks = breaksOf(span.length, loads[index]);
    const twist = { left: left.type !== "Free", right: right.type !== "Free" };
    return cases.map((loadCase) => {
      const own = loads[index].filter((load) => load.loadCase === loadCase);
      return endActions(loadingOf(breaks, own, twist));
    });
  });
  const liveLoads = geometry.flatMap(({ index: span }) =>
    LIVE_CASES.filter((loadCase) => has(loads[span], loadCase)).map((loadCase): LiveLoad => {
      const alone = actions[span][cases.indexOf(loadCase)];
      return { span, loadCase, moments: solve(frame, (other) => (other === span ? alone : undefined)).moments };
    }),
  );
  return {
    beam,
    geometry,
    cases,
    combinations: beam.combinations.length > 0 ? beam.combinations : standardOf(beam.code).loads.combinations(cases),
    actions,
    moments: cases.map((_, index) => solve(frame, (span) => actions[span][index]).moments),
    liveLoads,
  };
}

function isLive(loadCase: LoadCase): loadCase is LiveCase {
  return loadCase === "L" || loadCase === "Lr";
}

/** A span's loading under a combination, with the share `own` of each live case on it. */
export function factoredLoading(
  { cases, actions }: Model,
  span: number,
  { factors }: Combination,
  live: Readonly<Record<LiveCase, { readonly own: number }>>,
): Loading {
  return combine(
    actions[span].map(({ loading }) => loading),
    cases.map((loadCase) => (factors[loadCase] ?? 0) * (isLive(loadCase) ? live[loadCase].own : 1)),
  );
}

/** End moment number `end` (2 × span, plus 1 for its right) under everything in a combination but live load. */
export function steadyMoment({ cases, moments }: Model, end: number, { factors }: Combination): number {
  let moment = 0;
  for (let i = 0; i < cases.length; i++) if (!isLive(cases[i])) moment += (factors[cases[i]] ?? 0) * moments[i][end];
  return moment;
}
