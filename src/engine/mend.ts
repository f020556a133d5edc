/** Finds a layout that passes the check: the first proposal if it does, and otherwise that proposal mended. */
import { check, type Checked } from "./check";
import { isFailure, SEVERITY, type Finding } from "./check/finding";
import type { AnalysedDemand } from "./demand/analysed";
import { detail, redetail } from "./detail";
import { anchor } from "./detail/anchor";
import { lengthen } from "./detail/lengthen";
import type { Layout } from "./layout/layout";
import { sizesFor } from "./layout/member";
import { sum } from "./numbers";
import { FACES } from "./places";
import { isPractical, targetRatioOf } from "./practice";
import { propose, type Proposal, type Restrictions } from "./select";
import type { HoggingEnds } from "./select/redistribution";
import { restrictFurther, withOneSize, type Preference } from "./select/restrict";
import type { Standard } from "./standards/standard";

export interface Outcome {
  /** Before and after redistribution; one object where there is none. */
  readonly elastic: AnalysedDemand;
  readonly demand: AnalysedDemand;
  readonly hoggingEnds: () => HoggingEnds;
  readonly layout: Layout;
  readonly checked: Checked;
}

interface Attempt extends Outcome {
  readonly restrictions: Restrictions;
  readonly proposal: Proposal;
  readonly failures: readonly Finding[];
  /** How many layouts it checked. */
  readonly checks: number;
}

/** Each round tries one more means of anchorage, reaches one more length of bar, or takes a cut-off further. */
const MOST_MENDINGS = 10;
/** A restriction in one span can move a clash on to the next. */
const MOST_RESTRICTIONS = 4;
/**
 * Excel restarts a function that runs for five seconds, so a search starts no new attempt once it has checked this many
 * layouts, or this many spans in all of them.
 */
const MOST_CHECKED = { layouts: 60, spans: 400 };

/** The failures that other bars of the same strength could mend. */
function steelFailures({ findings }: Checked): Finding[] {
  const isOfSize = ({ check: name, provision }: Finding): boolean =>
    name === "Deep beam" || provision === "deflectionLimit" || provision === "torsionLimit";
  return findings.filter((finding) => isFailure(finding) && !isOfSize(finding));
}

/** Proposes steel, details it, and mends whatever the check finds not anchored or too short. */
function attempt(standard: Standard, elastic: AnalysedDemand, restrictions: Restrictions): Attempt {
  const proposal = propose(standard, elastic, restrictions);
  const { demand, hoggingEnds } = proposal;
  let detailed = detail(proposal);
  for (let round = 0; ; round++) {
    const { layout } = detailed;
    const checked = check(standard, demand, layout);
    const failures = steelFailures(checked);
    const mayMend = round < MOST_MENDINGS && failures.length > 0;
    const changes =
      mayMend && (anchor(proposal, layout, checked, failures) ?? lengthen(checked.reinforcement, failures));
    const mended = changes && redetail(proposal, detailed, changes);
    if (!mended)
      return { elastic, demand, hoggingEnds, layout, checked, restrictions, proposal, failures, checks: round + 1 };
    detailed = mended;
  }
}

/** The worst verdict counts first, then the kinds of failure. Steel that is too weak, and then bars that cannot be bought, are the worst kinds. */
function badness({ checked, failures, proposal }: Attempt): number[] {
  const kinds = new Set(failures.map(({ span, face, provision }) => `${span} ${face} ${provision}`));
  return [
    checked.findings.reduce((worst, { verdict }) => Math.max(worst, SEVERITY[verdict]), 0),
    sum(proposal.spans, ({ steel }) => Number(!steel.isComplete)),
    Number(failures.some(({ provision }) => provision === "unplacedLap")),
    kinds.size,
  ];
}

function isBetter(next: Attempt, best: Attempt): boolean {
  const [ofNext, ofBest] = [badness(next), badness(best)];
  const differs = ofNext.findIndex((value, i) => value !== ofBest[i]);
  return differs >= 0 && ofNext[differs] < ofBest[differs];
}

/** Bars that clash, or that no length would serve, may do in another size. */
function facesToResize({ failures }: Attempt): (typeof FACES)[number][] {
  const mayResize = ({ fault }: Finding): boolean =>
    fault?.kind === "crowded" || fault?.kind === "heavy" || fault?.kind === "short";
  return FACES.filter((face) => failures.some((failure) => failure.face === face && mayResize(failure)));
}

function designFor(standard: Standard, elastic: AnalysedDemand, target: number, takesLightest: boolean): Attempt {
  const first = attempt(standard, elastic, { spans: elastic.spans.map(() => ({ takesLightest })), target });
  // Where a zone finds no bars at all, the section is too small, and no choice of them will pass.
  if (first.failures.length === 0 || first.proposal.spans.some(({ steel }) => !steel.isComplete)) return first;

  let best = first;
  let checksLeft = Math.min(MOST_CHECKED.layouts, MOST_CHECKED.spans / elastic.spans.length);
  const attemptWith = (restrictions: Restrictions | undefined): Attempt | undefined => {
    if (!restrictions || checksLeft <= 0) return undefined;
    const next = attempt(standard, elastic, restrictions);
    checksLeft -= next.checks;
    return next;
  };
  const follow = (start: Attempt, prefer: Preference): void => {
    let latest: Attempt | undefined = start;
    for (let round = 0; latest; round++) {
      if (isBetter(latest, best)) best = latest;
      if (round === MOST_RESTRICTIONS) return;
      latest = attemptWith(restrictFurther(latest.restrictions, latest.proposal, latest.checked, prefer));
    }
  };
  follow(first, "larger");
  if (facesToResize(best).length > 0 || best.failures.some((failure) => !first.failures.includes(failure)))
    follow(first, "smaller");
  for (const face of facesToResize(best)) {
    const { restrictions } = best;
    for (const bar of sizesFor(first.proposal.spans[0].member, face).toReversed()) {
      const resized = attemptWith(withOneSize(restrictions, face, bar));
      if (resized?.proposal.spans.every(({ steel }) => steel.isComplete)) follow(resized, "larger");
      if (!facesToResize(best).includes(face)) break;
    }
  }
  return best;
}

function isSound({ failures, proposal }: Attempt): boolean {
  return failures.length === 0 && proposal.spans.every(({ steel }) => steel.isComplete);
}

/** Few large bars, and then a target ratio, are aims. Each is given up before a beam is failed for it. */
export function designSteel(standard: Standard, elastic: AnalysedDemand): Outcome {
  let best: Attempt | undefined;
  for (const target of new Set([targetRatioOf(elastic.beam), 1])) {
    for (const takesLightest of isPractical(elastic.beam) ? [false, true] : [false]) {
      const next = designFor(standard, elastic, target, takesLightest);
      if (!best || isBetter(next, best)) best = next;
      if (isSound(best)) return best;
    }
  }
  return best!;
}
