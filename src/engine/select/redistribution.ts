/** The bars of a beam whose moments are redistributed, and the share that goes with them. */
import type { AnalysedDemand } from "../demand/analysed";
import type { AtEnds } from "../demand/demand";
import { hoggingAt } from "../demand/redistribution";
import type { Member } from "../layout/member";
import { bendingOf, strengthOf, type Stack } from "../layout/stack";
import { once } from "../numbers";
import { byEnd, type End } from "../places";
import type { RedistributionStep } from "../standards/standard";
import { chooseBars } from "./bars";
import { givenTop, type SpanToDesign, type ZoneSteel } from "./proposal";

/** One end of a span that hogs: its elastic moment, the bars for it, and the rounds that give its share. */
export interface HoggingEnd {
  readonly member: Member;
  readonly stack: Stack;
  readonly Mu: number;
  readonly steps: readonly RedistributionStep[];
}

export type HoggingEnds = readonly Readonly<Record<End, HoggingEnd | undefined>>[];

export interface FlexuralSteel {
  readonly hoggingEnds: () => HoggingEnds;
  /** After redistribution, as the tables show it. */
  readonly demand: AnalysedDemand;
  /** Their demands also take in the lesser share that the bars allow. */
  readonly spans: readonly SpanToDesign[];
  readonly steel: readonly ZoneSteel[];
}

/** The share and the bars only ever move one way, and settle in two or three rounds. */
const MOST_ROUNDS = 12;

function strainOf(member: Member, stack: Stack): number {
  return stack.area > 0 ? strengthOf(member, "Top", stack.layers, 0).epsT : 0;
}

/** Bars that are still to be chosen go by the steel that the moment needs, and given bars by their own strain. */
function hoggingEnd({ member, demand }: SpanToDesign, steel: ZoneSteel, end: End): HoggingEnd | undefined {
  const { redistribution } = member.standard;
  const Mu = hoggingAt(demand, end);
  if (Mu === 0) return undefined;
  const stack = steel.top[end];
  const bending = bendingOf(member, "Top", stack);
  const steps = givenTop(member, end)
    ? [redistribution.atStrain(Mu, bending, strainOf(member, stack))]
    : redistribution.iterate(Mu, bending);
  return { member, stack, Mu, steps };
}

export function sharesAllowedAt(ends: HoggingEnds): AtEnds {
  return ends.map((span) => byEnd((end) => span[end]?.steps.at(-1)!.allowed ?? 0));
}

function lesserOf(first: AtEnds, second: AtEnds): AtEnds {
  return first.map((ends, span) => byEnd((end) => Math.min(ends[end], second[span][end])));
}

/**
 * Redistribution follows the steel needed, but the bars provided are more and allow less. The steel is chosen to carry
 * the forces of both, so that it also passes as an existing beam. `known` is what an earlier layout was found to allow.
 */
export function chooseFlexuralSteel(
  elastic: AnalysedDemand,
  elasticSpans: readonly SpanToDesign[],
  known?: AtEnds,
): FlexuralSteel {
  const elasticSteel = chooseBars(elasticSpans);
  const hoggingEnds = once(() =>
    elasticSpans.map((span, index) => byEnd((end) => hoggingEnd(span, elasticSteel[index], end))),
  );
  const demand = elastic.redistributedUpTo?.(sharesAllowedAt(hoggingEnds())) ?? elastic;
  if (demand === elastic) return { hoggingEnds, demand, spans: elasticSpans, steel: elasticSteel };
  let lesser = known ? demand.redistributedUpTo!(lesserOf(demand.shares, known)) : demand;
  for (let round = 1; ; round++) {
    const spans = elasticSpans.map((span, index) => ({
      ...span,
      demand: demand.spans[index].with(lesser.spans[index]),
    }));
    const steel = chooseBars(spans);
    const allowed = spans.map(({ member }, index) =>
      byEnd(
        (end) =>
          lesser.shares[index][end] && member.standard.redistribution.allowed(strainOf(member, steel[index].top[end])),
      ),
    );
    const next = demand.redistributedUpTo!(lesserOf(lesser.shares, allowed));
    if (next === lesser || round === MOST_ROUNDS) return { hoggingEnds, demand, spans, steel };
    lesser = next;
  }
}
