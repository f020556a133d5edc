/**
 * Work that can take long, written as a generator that yields wherever it may be paused. A script runs it straight
 * through; Excel runs it in slices, since it restarts an add-in that does not answer for five seconds.
 */
export type Steps<Result> = Generator<void, Result, void>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
