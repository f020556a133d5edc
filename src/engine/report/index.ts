/** What the tables, the drawings and the working show of a checked beam. It adds no verdict of its own. */
import { capacityAt } from "../check/capacity";
import type { SpanDeflection } from "../check/deflection";
import { verdictOf } from "../check/finding";
import type { CheckedSpan } from "../check/span";
import type { SpanDemand } from "../demand/demand";
import { hoggingAt, isFixedByStatics, limitAt } from "../demand/redistribution";
import { stretchAt } from "../demand/stretches";
import { supportIndex } from "../geometry";
import { fromFace } from "../layout/member";
import { bendingOf } from "../layout/stack";
import { coverAt } from "../layout/stirrup-cover";
import { worstShear } from "../layout/web";
import type { Outcome } from "../mend";
import { once } from "../numbers";
import { ENDS, otherEnd } from "../places";
import { barListOf } from "./bar-list";
import { bendingScheduleOf } from "./bending-schedule";
import { endResults } from "./ends";
import { flexureResults } from "./flexure";
import { quantitiesOf } from "./quantities";
import type { BeamDesign, DeflectionResult, RedistributionResult, SpanDesign } from "./result";
import { summaryOf } from "./summary";

function deflectionResult({ member, findings }: CheckedSpan, deflection: SpanDeflection): DeflectionResult {
  const { standard, beam, geometry } = member;
  const { stiffness, rhoPrime, multiplier, liveLimit, longTermLimit, nearest, movements } = deflection;
  const limits = findings.filter(({ provision }) => provision === "deflectionLimit");
  return {
    ...nearest.curveAt(nearest.x),
    ...verdictOf(limits),
    x: nearest.x,
    hMin: standard.service.minDepth(geometry.span.length, geometry.continuity, beam),
    stiffness,
    rhoPrime,
    multiplier,
    upward: Math.max(0, movements("Long-term", "up").value),
    liveLimit,
    longTermLimit,
    ratio: Math.max(...limits.map(({ ratio }) => ratio)),
    at: nearest.curveAt,
  };
}

function spanDesign(span: CheckedSpan, elastic: SpanDemand, deflection: SpanDeflection): SpanDesign {
  const { member, steel, web, covers } = span;
  const { shear, torsion } = endResults(span);
  return {
    geometry: member.geometry,
    stirrup: member.stirrup,
    Al: web.Al,
    flexure: flexureResults(span, elastic),
    shear,
    torsion,
    sideBars: span.side,
    stirrups: steel.stirrups,
    bare: covers.filter(({ stirrups }) => !stirrups).map(({ from, to }) => ({ from, to })),
    stirrupChanges: covers.slice(1).map(({ from }) => from),
    deflection: deflectionResult(span, deflection),
    findings: span.findings,
    capacityAt: (x) => ({
      sagging: capacityAt(span, "Bottom", x),
      hogging: capacityAt(span, "Top", x),
      shear: worstShear(web.section, coverAt(covers, x).stirrups, stretchAt(web, x).forces).phiVn,
    }),
  };
}

function redistributionResults({ hoggingEnds, demand }: Outcome): RedistributionResult[] {
  return hoggingEnds().flatMap((ends, span) =>
    ENDS.flatMap((end) => {
      if (!ends[end]) return [];
      const { member, stack, Mu, steps } = ends[end];
      const { standard, beam, geometry } = member;
      const [bending, dp] = [
        bendingOf(member, "Top", stack),
        fromFace(member, "Bottom", beam.bottomBars[0].diameter / 2),
      ];
      const steelFor = (moment: number): number | undefined => standard.flexure.requiredSteel(moment, bending, dp)?.As;
      const { epsT, allowed } = steps[steps.length - 1];
      return {
        support: supportIndex(geometry, end),
        side: otherEnd(end),
        Mu,
        epsT,
        allowed: isFixedByStatics(beam, geometry, end) ? 0 : allowed,
        limit: limitAt(geometry, end),
        applied: demand.shares[span][end],
        steps,
        AsBefore: steelFor(Mu),
        AsAfter: steelFor(hoggingAt(demand.spans[span], end)),
      };
    }),
  );
}

/** The spans' tables are worked out when they are first read, so that a verdict alone does not pay for them. */
export function report(outcome: Outcome): BeamDesign {
  const { elastic, demand, checked } = outcome;
  const summary = summaryOf(checked);
  const bars = once(() => barListOf(checked));
  const quantities = once(() => quantitiesOf(checked, bars()));
  const schedule = once(() => bendingScheduleOf(checked, bars()));
  const spans = once(() =>
    checked.spans.map((span, index) => spanDesign(span, elastic.spans[index], checked.deflections[index])),
  );
  const redistribution = once(() => redistributionResults(outcome));
  return {
    beam: demand.beam,
    elastic: elastic.analysis,
    analysis: demand.analysis,
    hooks: checked.hooks,
    ties: checked.reinforcement.ties,
    summary,
    doubts: checked.doubts,
    verdict: summary[0].verdict,
    get redistribution() {
      return redistribution();
    },
    get spans() {
      return spans();
    },
    get bars() {
      return bars();
    },
    get schedule() {
      return schedule();
    },
    get quantities() {
      return quantities();
    },
  };
}
