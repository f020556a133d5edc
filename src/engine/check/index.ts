/** The only source of verdicts. It is told nothing of how the steel was chosen. */
import type { Demand } from "../demand/demand";
import type { Layout } from "../layout/layout";
import { reinforcementOf, type Reinforcement } from "../layout/reinforcement";
import { ENDS, FACES } from "../places";
import type { Standard } from "../standards/standard";
import { checkAnchorage, type AnchoredHook } from "./anchorage";
import { checkBarDiameter } from "./bar-diameter";
import { checkContinuing } from "./continuing";
import { checkCover } from "./cover";
import { checkOverrun, checkStopsInTension } from "./cut-offs";
import { checkDeepBeam } from "./deep-beam";
import { checkDeflection, type SpanDeflection } from "./deflection";
import { isFailure, type Finding } from "./finding";
import { blameMissingTies, checkHookTies } from "./hook-ties";
import { checkHungLoads } from "./hung-loads";
import { checkIntegrityLaps } from "./integrity-laps";
import { checkLaps, checkSplices } from "./laps";
import { checkLeastSteel } from "./least-steel";
import { doubtsAbout, remarksAbout } from "./loads";
import { sharesAllowedBy } from "./redistribution";
import { checkHooksInDepth, checkInConcrete, checkRoom, checkRoomAtStep, noteBarsOverStep } from "./room";
import { checkSideBars } from "./side-bars";
import { checkedSpan, inspectorAt, type CheckedSpan } from "./span";
import { checkStirrupsAlong } from "./stirrups-along";
import { checkStrengthAlong } from "./strength-along";

export interface Checked {
  readonly findings: readonly Finding[];
  /** Doubts about the loads, which keep the beam from being `OK`, and remarks, which do not. */
  readonly doubts: readonly string[];
  readonly remarks: readonly string[];
  /** What the findings rest on, for the report. */
  readonly reinforcement: Reinforcement;
  readonly spans: readonly CheckedSpan[];
  readonly hooks: readonly AnchoredHook[];
  readonly deflections: readonly SpanDeflection[];
}

/** The checks whose outcome turns on the factored forces. */
function checkUnderLoad(span: CheckedSpan, spans: readonly CheckedSpan[], isLateral: boolean): AnchoredHook[] {
  const ties = FACES.flatMap((face) => checkStrengthAlong(span, face));
  checkStirrupsAlong(span, ties);
  checkHungLoads(span);
  checkSideBars(span);
  const hooks = ENDS.flatMap((end) => checkAnchorage(span, end, isLateral));
  checkContinuing(span);
  checkBarDiameter(span);
  for (const face of FACES) {
    checkLeastSteel(span, face);
    checkOverrun(span, face);
    checkStopsInTension(span, face, spans);
    checkLaps(span, face, spans);
    checkIntegrityLaps(span, face);
  }
  blameMissingTies(span);
  return hooks;
}

/** Moments may be redistributed only as far as the bars allow, so the steel must carry the forces of that share too. */
function checkRedistribution(demand: Demand, reinforcement: Reinforcement, spans: readonly CheckedSpan[]): void {
  const allowed = demand.redistributedUpTo?.(sharesAllowedBy(reinforcement));
  if (!allowed || allowed === demand) return;
  const again = spans.map((span, index) =>
    allowed.spans[index] === span.demand ? span : checkedSpan(span.steel, allowed.spans[index]),
  );
  again.forEach((span, index) => {
    if (span === spans[index]) return;
    checkUnderLoad(span, again, demand.isLateral);
    const { findings } = spans[index];
    const isNew = ({ check, provision, face }: Finding): boolean =>
      !findings.some(
        (known) => isFailure(known) && known.check === check && known.provision === provision && known.face === face,
      );
    const why = "This is under the redistribution that the bars allow as they lie.";
    const failures = span.findings.filter((found) => isFailure(found) && isNew(found));
    for (const found of failures)
      findings.push({ ...found, note: `${found.note} ${why}`, underLessRedistribution: true });
  });
}

export function check(standard: Standard, demand: Demand, layout: Layout): Checked {
  const { beam } = demand;
  const geometry = demand.spans.map((span) => span.geometry);
  const reinforcement = reinforcementOf(standard, beam, geometry, layout);
  const spans = reinforcement.spans.map((steel, index) => checkedSpan(steel, demand.spans[index]));
  const hooks = spans.flatMap((span) => checkUnderLoad(span, spans, demand.isLateral));
  const hasFailed = spans.some(({ findings }) => findings.some(({ verdict }) => verdict === "NG"));
  if (!hasFailed) checkRedistribution(demand, reinforcement, spans);
  for (const span of spans) {
    for (const face of FACES) {
      checkRoom(span, face);
      checkHooksInDepth(span, face);
    }
    checkInConcrete(span);
    noteBarsOverStep(span);
    checkSplices(span);
    checkHookTies(span, layout.ties);
    checkCover(span);
    checkDeepBeam(span);
  }
  for (let span = 1; span < spans.length; span++) checkRoomAtStep(spans[span - 1], spans[span]);
  const unchecked = standard.anchorage.uncheckedAt(beam.fy);
  if (unchecked) inspectorAt(spans[0], "Development", 0).state("development", "OK", unchecked);
  const deflections = checkDeflection(spans, demand.service);
  const findings = spans.flatMap((span) => span.findings);
  return {
    findings,
    doubts: doubtsAbout(beam),
    remarks: remarksAbout(demand),
    reinforcement,
    spans,
    hooks,
    deflections,
  };
}
