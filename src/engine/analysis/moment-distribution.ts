/** Hardy Cross's moment distribution, as a hand check of the solver. End moments are counter-clockwise positive. */
import type { Combination } from "../beam";
import { sum } from "../numbers";
import { Refusal } from "../refusal";
import { fixedEndMoments } from "./loading";
import { factoredLoading, type Model } from "./model";
import { effectOf, type Pattern } from "./patterns";
import { rotationalStiffness } from "./solver";

/** Every list has two entries for each span: its left end, then its right. */
export interface Distribution {
  readonly distributionFactors: readonly number[];
  readonly carryOverFactors: readonly number[];
  readonly fixed: readonly number[];
  /** Distribution and carry-over in turn, from a distribution to a distribution. */
  readonly steps: readonly (readonly number[])[];
  readonly final: readonly number[];
}

/** Each round at least halves the moment that is out of balance, so this many leave a millionth of it. */
export const MOST_ROUNDS = 21;
const SETTLED = 2 ** (1 - MOST_ROUNDS);

/** An overhang's moment is fixed by statics. */
function startingMoments(model: Model, span: number, combination: Combination, pattern: Pattern): number[] {
  const { left, right } = model.geometry[span];
  const loading = factoredLoading(model, span, combination, effectOf(model, span, pattern));
  if (left.type === "Free") return [0, -loading.left * loading.length];
  if (right.type === "Free") return [loading.right * loading.length, 0];
  const [leftMoment, rightMoment] = fixedEndMoments(loading);
  return [-leftMoment, rightMoment];
}

/** The columns and springs at a joint take their share too, so its factors may add up to less than 1. */
function distributionFactorsOf({ beam, geometry }: Model): number[] {
  const stiffness = geometry.map(({ cantilever, gross, span }) =>
    cantilever ? 0 : (4 * beam.Ec * gross.Ig) / span.length,
  );
  const joints = beam.supports.map(
    (support, i) => (stiffness[i - 1] ?? 0) + (stiffness[i] ?? 0) + rotationalStiffness(support, beam.Ec),
  );
  return stiffness.flatMap((own, span) => (own === 0 ? [0, 0] : [own / joints[span], own / joints[span + 1]]));
}

/** The elastic moments at the supports' centres. Refuses a support that can settle. */
export function distributeMoments(model: Model, combination: Combination, pattern: Pattern): Distribution {
  const sprung = model.beam.supports.findIndex(({ spring }) => spring > 0);
  if (sprung >= 0) {
    throw new Refusal(
      `Moment distribution needs supports that do not settle, and support ${sprung + 1} has a vertical spring; use RCBEAM.FORCES.`,
    );
  }
  const distributionFactors = distributionFactorsOf(model);
  const carryOverFactors = model.geometry.flatMap(({ cantilever }) => (cantilever ? [0, 0] : [0.5, 0.5]));
  const fixed = model.geometry.flatMap(({ index }) => startingMoments(model, index, combination, pattern));
  const balance = (moments: readonly number[]): number[] =>
    moments.map((own, end) => -distributionFactors[end] * (own + (moments[end % 2 === 0 ? end - 1 : end + 1] ?? 0)));

  const steps = [balance(fixed)];
  const settled = SETTLED * sum(fixed, Math.abs);
  for (let round = 1, last = steps[0]; round < MOST_ROUNDS && sum(last, Math.abs) > settled; round++) {
    const carried = last.map((_, end) => carryOverFactors[end ^ 1] * last[end ^ 1]);
    last = balance(carried);
    steps.push(carried, last);
  }
  const final = fixed.map((moment, end) => moment + sum(steps, (step) => step[end]));
  return { distributionFactors, carryOverFactors, fixed, steps, final };
}
