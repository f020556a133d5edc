/** The greatest multiple of the live loads that given steel carries, found by checking the beam under scaled loads. */
import { LIVE_CASES, type Beam, type Load } from "../beam";
import { CHECKS, isFailure, worstOf, type CheckName, type Finding } from "../check/finding";
import { doubtsAbout } from "../check/loads";
import { reinforceBeam } from "../design";
import { maxBy, roundDown } from "../numbers";

/** A live load that is next to none, yet stands where it is given. A smaller factor is reported as 0. */
const SLIGHT = 0.001;
/** The search climbs from here in half-doublings, so that it passes through the loads as they are given. */
const FIRST_DOUBLING = -3;
/** Once the beam has failed, the other checks are followed in longer strides, to this many times that load. */
const [LONG_STRIDE, PAST_FAILURE] = [4, 100];
const MOST_FACTOR = 1e6;
/** A factor is found to this share of itself, and rounded down to this step. */
const PRECISION = 1e-4;

export interface RatingRow {
  readonly check: CheckName | "Overall";
  /** Undefined where no live load fails it. */
  readonly factor?: number;
  /** What fails just past the factor. */
  readonly failure?: Finding;
  readonly note: string;
}

/** The beam under one multiple of its live loads. */
interface Trial {
  readonly factor: number;
  readonly failures: readonly Finding[];
}

/** The last factor that a check passes, and the first at which it fails. */
interface Limit {
  readonly passes: number;
  readonly fails: number;
  readonly failure: Finding;
}

export function isLive({ loadCase }: Load): boolean {
  return LIVE_CASES.some((live) => live === loadCase);
}

/** Compression bars without their ties add no strength. The check faults the stirrups, but it is flexure that runs out. */
function filedForRating(found: Finding): Finding {
  if (found.provision !== "compressionTies") return found;
  return { ...found, check: "Flexure", note: `The section relies on compression bars. ${found.note}` };
}

/** Side bars that are not given are none, so that a larger torque does not have some designed for it. */
function failuresUnder(beam: Beam, factor: number): Finding[] {
  const loads = beam.loads.map((load) =>
    isLive(load) ? { ...load, value: factor * load.value, endValue: factor * load.endValue } : load,
  );
  const spans = beam.placed ? beam.spans : beam.spans.map((span) => ({ ...span, given: { side: [], ...span.given } }));
  return reinforceBeam({ ...beam, spans, loads })
    .checked.findings.filter(isFailure)
    .map(filedForRating);
}

function isSameDoubt(a: Finding, b: Finding): boolean {
  return a.verdict === b.verdict && a.provision === b.provision && a.span === b.span && a.face === b.face;
}

/** From below, since a check may pass again under a larger load: development is not checked once flexure fails. */
function limitOf(check: CheckName, trials: readonly Trial[]): Limit | undefined {
  for (const [i, { factor, failures }] of trials.entries()) {
    const failure = worstOf(failures.filter((found) => found.check === check));
    if (failure) return { passes: trials[i - 1]?.factor ?? 0, fails: factor, failure };
  }
  return undefined;
}

function isOpen(limit: Limit | undefined): limit is Limit {
  return limit !== undefined && limit.passes > 0 && limit.fails - limit.passes > PRECISION * limit.passes;
}

/** Every trial serves all the checks. `standing` failures set no limit. The trials are in the order of their factors. */
function* search(beam: Beam, standing: readonly Finding[]): Generator<void, Trial[], void> {
  const trials: Trial[] = [];
  const attempt = (factor: number): boolean => {
    const failures = failuresUnder(beam, factor).filter((found) => !standing.some((each) => isSameDoubt(each, found)));
    trials.push({ factor, failures });
    trials.sort((a, b) => a.factor - b.factor);
    return failures.length > 0;
  };
  attempt(0);
  let hasFailed = attempt(SLIGHT);
  let factor = SLIGHT;
  for (let doublings = FIRST_DOUBLING; factor < 1 || (!hasFailed && factor < MOST_FACTOR); doublings += 1 / 2) {
    yield;
    factor = 2 ** doublings;
    hasFailed = attempt(factor) || hasFailed;
  }
  for (const last = Math.min(MOST_FACTOR, PAST_FAILURE * factor); factor < last;) {
    yield;
    factor *= LONG_STRIDE;
    attempt(factor);
  }
  for (;;) {
    const open = CHECKS.map((check) => limitOf(check, trials)).find(isOpen);
    if (!open) return trials;
    yield;
    attempt((open.passes + open.fails) / 2);
  }
}

function rowOf(check: CheckName, trials: readonly Trial[]): RatingRow {
  const limit = limitOf(check, trials);
  const flexure = limitOf("Flexure", trials);
  if (check === "Development" && flexure && (limit?.fails ?? Infinity) > flexure.fails)
    return { check, note: "It holds as far as flexure does, and is not checked past that." };
  if (!limit)
    return { check, note: `No live load fails it, up to ${Math.floor(trials.at(-1)!.factor)} times that given.` };
  const { passes, fails, failure } = limit;
  const when = fails === 0 ? "with no live load" : passes === 0 ? "under any live load" : "past this factor";
  return { check, factor: roundDown(passes, PRECISION), failure, note: `${failure.verdict} ${when}. ${failure.note}` };
}

const CUT_TO_SUIT =
  "The Bars block gives no lengths, so cut-offs, hooks and ties are taken to suit the load: give Placed steel to rate those too.";

/** Overall, then each of `CHECKS`. All the beam's steel must be given. It yields between trials. */
export function* rateBeam(beam: Beam): Generator<void, RatingRow[], void> {
  const asGiven = failuresUnder(beam, 1);
  const standing = failuresUnder(beam, SLIGHT).filter(
    (found) => found.verdict === "CHECK" && asGiven.some(({ check }) => check === found.check),
  );
  const trials = yield* search(beam, standing);
  const doubted = CHECKS.map((check) => worstOf(standing.filter((found) => found.check === check)));
  const warnings = doubted.map((found) => found && `${found.check} is CHECK whatever the live load. ${found.note}`);
  const rows = CHECKS.map((check) => rowOf(check, trials));
  const least = maxBy(rows, ({ factor }) => -(factor ?? Infinity));
  const notes = [
    ...warnings,
    ...doubtsAbout(beam),
    least.failure ? `${least.check} governs: ${least.note}` : "No live load fails the beam.",
    asGiven.length === 0 && least.failure && least.factor === 0
      ? "It passes under the live loads as given, but not under less."
      : "",
    beam.placed ? "" : CUT_TO_SUIT,
  ];
  const warned = rows.map((row, i) =>
    warnings[i] ? { ...row, note: row.failure ? `${row.note} ${warnings[i]}` : warnings[i] } : row,
  );
  return [{ ...least, check: "Overall", note: notes.filter(Boolean).join(" ") }, ...warned];
}
