/** Factored forces by brute force: every combination with every pattern. One such pair is an arrangement. */
import { combinationsOf, isPatterned, leftOf, loadsOf, patternsOf, type Load } from "./loads";
import { LEFT, RIGHT, type Model, type Span } from "./model";
import { endMoments } from "./solver";

/** One value for each arrangement. Sagging is positive, and so is shear that pushes the left part up. */
export interface Actions {
  M: number[];
  V: number[];
  T: number[];
}

/** A combination's factors on the loads of one span. Many arrangements share one, and differ only in end moments. */
export type Loading = number[];

/** Takes in a load that stands on the very end of a span. */
const JUST_PAST = 1 + 1e-12;

/** The moment, shear and torque that one load causes in a simply supported span, `x` from its left end. */
function simpleSpan({ L, ends }: Span, load: Load) {
  const [force, torque] = [load.force, load.torque].map((values) => leftOf(load, values, L * JUST_PAST));
  const reaction = (force.moment - load.couple) / L;
  // Each end that is held against twist takes torque by its nearness to the load.
  const twist = ends[LEFT].type === "Free" ? 0 : ends[RIGHT].type === "Free" ? torque.total : torque.moment / L;
  return (x: number) => {
    const passed = leftOf(load, load.force, x);
    return {
      M: reaction * x - passed.moment + (x > load.from ? load.couple : 0),
      V: reaction - passed.total,
      T: twist - leftOf(load, load.torque, x).total,
    };
  };
}

/** A load's effect, given for each load of a span, summed under each loading. */
export function factored(loadings: Loading[], effects: number[]): number[] {
  return loadings.map((factors) => {
    let total = 0;
    for (let k = 0; k < factors.length; k++) total += factors[k] * effects[k];
    return total;
  });
}

/** `relief[span][side]` is the share that redistribution takes off a hogging end moment. */
export function analyse(beam: Model, relief: number[][]) {
  const loads = loadsOf(beam);
  const cases = [...new Set(loads.map(({ loadCase }) => loadCase))];
  const patterns = patternsOf(beam);
  const arrangements = combinationsOf(beam).flatMap((combination, index) => {
    const varies = cases.some((name) => isPatterned(name) && combination[name]);
    return (varies ? patterns : patterns.slice(0, 1)).map((pattern) => ({ combination, index, pattern }));
  });
  const factorOn = ({ combination, pattern }: (typeof arrangements)[number], { loadCase, span }: Load) =>
    (combination[loadCase] || 0) * (isPatterned(loadCase) ? pattern[span] : 1);

  // Loads that always come and go together are solved together.
  const together = (a: Load, b: Load) => a.loadCase === b.loadCase && (a.span === b.span || !isPatterned(a.loadCase));
  const groups = loads.filter((load) => loads.find((other) => together(load, other)) === load);
  const groupMoments = groups.map((first) =>
    endMoments(
      beam,
      loads.filter((load) => together(first, load)),
    ),
  );
  const groupFactors = arrangements.map((arrangement) => groups.map((first) => factorOn(arrangement, first)));

  const spans = beam.spans.map((span) => {
    const { i, L, start } = span;
    const own = loads.filter((load) => load.span === i);
    const effects = own.map((load) => simpleSpan(span, load));
    const loadings: Loading[] = [];
    const known = new Map<string, number>();
    const loadingOf = arrangements.map((arrangement) => {
      const key = `${arrangement.index} ${arrangement.pattern[i]}`;
      if (!known.has(key)) known.set(key, loadings.push(own.map((load) => factorOn(arrangement, load))) - 1);
      return known.get(key)!;
    });
    const [left, right] = [LEFT, RIGHT].map((side) => {
      const elastic = factored(
        groupFactors,
        groupMoments.map((moments) => moments[i][side]),
      );
      return elastic.map((M) => (M < 0 ? M * (1 - relief[i][side]) : M));
    });

    /** `position` runs from support 1. */
    function at(position: number): Actions {
      const x = position - start;
      const simple = effects.map((effect) => effect(x));
      const [M, V, T] = [simple.map(({ M }) => M), simple.map(({ V }) => V), simple.map(({ T }) => T)].map((values) =>
        factored(loadings, values),
      );
      const actions: Actions = { M: left.slice(), V: left.slice(), T: left.slice() };
      for (let k = 0; k < loadingOf.length; k++) {
        const slope = (right[k] - left[k]) / L;
        actions.M[k] = M[loadingOf[k]] + left[k] + slope * x;
        actions.V[k] = V[loadingOf[k]] + slope;
        actions.T[k] = T[loadingOf[k]];
      }
      return actions;
    }
    return { at, loads: own, loadings, loadingOf };
  });

  // Just outside each span, so that a load that stands on the support is counted in its reaction.
  const reactions = beam.supports.map((_, j) => {
    const after = spans[j]?.at(beam.spans[j].start).V;
    const before = spans[j - 1]?.at(beam.spans[j - 1].end * JUST_PAST).V;
    return arrangements.map((_, k) => (after?.[k] ?? 0) - (before?.[k] ?? 0));
  });
  return { spans, reactions };
}

export type Forces = ReturnType<typeof analyse>;
