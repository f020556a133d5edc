/** The demand that our own analysis gives, before and after redistribution. */
import { elasticAnalysis, liveEffects, redistribute, type Analysis } from "../analysis/analysis";
import { modelOf } from "../analysis/model";
import { upliftAt } from "../analysis/reactions";
import type { Beam, Load } from "../beam";
import { geometryOf } from "../geometry";
import { NOISE, once } from "../numbers";
import type { AtEnds, Demand } from "./demand";
import { Envelope } from "./envelope";
import { asksForRedistribution, sharesUpTo } from "./redistribution";
import { serviceDemand, type ServiceDemand } from "./service";

export interface AnalysedDemand extends Demand {
  readonly analysis: Analysis;
  readonly spans: readonly Envelope[];
  /** The share taken off each hogging moment. */
  readonly shares: AtEnds;
  readonly redistributedUpTo?: (allowed: AtEnds) => AnalysedDemand;
}

/** What does not change with redistribution. */
interface Loaded {
  readonly elastic: Analysis;
  readonly loadsBySpan: readonly (readonly Load[])[];
  readonly service: ServiceDemand;
  /** Each demand that has been worked out, the elastic one first. */
  readonly known: AnalysedDemand[];
}

function areSame(a: AtEnds[number], b: AtEnds[number]): boolean {
  return Math.abs(a.Left - b.Left) + Math.abs(a.Right - b.Right) <= NOISE;
}

function demandOf(loaded: Loaded, analysis: Analysis, shares: AtEnds, parent?: AnalysedDemand): AnalysedDemand {
  const { beam, geometry, cases } = analysis.model;
  const uplifts = beam.supports.map((_, support) => once(() => upliftAt(analysis, support)));
  const pullsDown = (support: number): boolean => uplifts[support]() > 0;
  const spans = geometry.map((spanGeometry, span) =>
    parent && areSame(parent.shares[span], shares[span])
      ? parent.spans[span]
      : new Envelope(spanGeometry, analysis.spans[span], loaded.loadsBySpan[span], pullsDown),
  );
  const redistributedUpTo = (allowed: AtEnds): AnalysedDemand => {
    const next = sharesUpTo(loaded.known[0], allowed);
    const known = loaded.known.find((other) => next.every((ends, span) => areSame(ends, other.shares[span])));
    if (known) return known;
    const endByEnd = next.flatMap(({ Left, Right }) => [Left, Right]);
    return demandOf(loaded, redistribute(loaded.elastic, endByEnd), next, demand);
  };
  const demand: AnalysedDemand = {
    beam,
    analysis,
    shares,
    spans,
    isLateral: cases.includes("W") || cases.includes("E"),
    service: loaded.service,
    upliftAt: (support) => uplifts[support](),
    redistributedUpTo: asksForRedistribution(beam) ? redistributedUpTo : undefined,
  };
  loaded.known.push(demand);
  return demand;
}

/** With no redistribution. Refuses a beam that cannot be analysed. */
export function elasticDemand(beam: Beam): AnalysedDemand {
  const model = modelOf(beam, geometryOf(beam));
  const effects = liveEffects(model);
  const elastic = elasticAnalysis(model, effects);
  const loadsBySpan = beam.spans.map((): Load[] => []);
  for (const load of beam.loads) loadsBySpan[load.span].push(load);
  const shares = beam.spans.map(() => ({ Left: 0, Right: 0 }));
  return demandOf({ elastic, loadsBySpan, service: serviceDemand(model, effects), known: [] }, elastic, shares);
}
