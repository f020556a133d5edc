/** Chooses a beam's bars and stirrups, and the redistribution that goes with them. */
import { redistribute, type Analysis } from "../analysis/analysis";
import type { Arrangement } from "../analysis/arrangement";
import type { Load } from "../beam";
import type { SpanGeometry } from "../geometry";
import { maxBy, within } from "../numbers";
import type { Bar } from "../bars";
import { zoneStrengths, type ZoneStrength } from "./check-flexure";
import { chooseBars, type SpanBrief } from "./choose-bars";
import { chooseKind, chooseStirrups } from "./choose-stirrups";
import { continuingOf, leastTensionSteel, type Continuing } from "./continuing";
import { demandOf, type SpanDemand } from "./demand";
import { memberOf, type Member } from "./member";
import { redistributionOf, sharesAllowedBy, type Redistribution } from "./redistribution";
import type { SpanSteel, StirrupRun } from "./steel";
import { tiesFor, type Ties } from "./ties";
import { spanWeb, webSection, type SpanWeb } from "./web";

/** One span's steel, with the forces that it was chosen for. */
export interface ReinforcedSpan {
  readonly member: Member;
  readonly demand: SpanDemand;
  readonly steel: SpanSteel;
  readonly strengths: readonly ZoneStrength[];
  readonly continuing: Continuing;
  readonly ties: readonly Ties[];
  readonly web: SpanWeb;
  readonly stirrups: readonly StirrupRun[];
}

export interface Reinforced {
  readonly analysis: Analysis;
  readonly redistribution: Redistribution;
  /** By span, from `analysis`. A span's own `demand` may be wider. */
  readonly demands: readonly SpanDemand[];
  readonly spans: readonly ReinforcedSpan[];
}

const MAX_ROUNDS = 12;

function firstStirrupSize(geometry: SpanGeometry, sizes: readonly Bar[]): Bar {
  const { stirrupsLeft, stirrupsMid, stirrupsRight } = geometry.span.given;
  const given = [stirrupsLeft, stirrupsMid, stirrupsRight].flatMap((set) => (set ? [set.bar] : []));
  return given.length > 0 ? maxBy(given, ({ diameter }) => diameter) : sizes[0];
}

interface Flexural extends Omit<Reinforced, "spans"> {
  readonly briefs: readonly SpanBrief[];
  readonly steel: readonly SpanSteel[];
}

/**
 * Redistribution follows the steel needed, but the bars provided are more and allow less. The steel is chosen to
 * carry the forces of both, so that it also passes when it is checked as an existing beam.
 */
function chooseFlexural(elastic: Analysis, elasticBriefs: readonly SpanBrief[]): Flexural {
  let steel = chooseBars(elasticBriefs);
  const redistribution = redistributionOf(elasticBriefs, steel);
  const { shares } = redistribution;
  const analysis = shares.every((share) => share === 0) ? elastic : redistribute(elastic, shares);
  const under = ({ member, Al, demand }: SpanBrief, arrangements: readonly Arrangement[]): SpanBrief => ({
    member,
    Al,
    demand: arrangements === demand.arrangements ? demand : demandOf(member.geometry, arrangements),
  });
  const applied = elasticBriefs.map((brief, span) => under(brief, analysis.spans[span]));
  let briefs = applied;
  for (let round = 1, least = shares; analysis !== elastic; round++) {
    steel = chooseBars(briefs);
    const allowed = sharesAllowedBy(briefs, steel, least);
    if (round === MAX_ROUNDS || allowed.every((share, end) => share === least[end])) break;
    least = allowed;
    const bound = redistribute(elastic, allowed);
    briefs = applied.map((brief, span) => {
      const differs = allowed[2 * span] < shares[2 * span] || allowed[2 * span + 1] < shares[2 * span + 1];
      return differs ? under(brief, analysis.spans[span].concat(bound.spans[span])) : brief;
    });
  }
  return { analysis, redistribution, demands: applied.map(({ demand }) => demand), briefs, steel };
}

/** The stirrup's size sets d, and torsion adds bars; both depend on the bars in turn, and only grow. */
export function reinforce(
  elastic: Analysis,
  elasticDemands: readonly SpanDemand[],
  loads: readonly (readonly Load[])[],
): Reinforced {
  const { beam, geometry } = elastic.model;
  let elasticBriefs = geometry.map((own, span): SpanBrief => ({
    member: memberOf(beam, own, firstStirrupSize(own, beam.stirrupBars)),
    demand: elasticDemands[span],
    Al: 0,
  }));
  for (let round = 1; ; round++) {
    const { analysis, redistribution, demands, briefs, steel } = chooseFlexural(elastic, elasticBriefs);
    const spans = briefs.map(({ member, demand }, span) => {
      const strengths = zoneStrengths(member, demand, steel[span]);
      const continuing = continuingOf(member, demand, steel[span], strengths);
      const section = webSection(member, demand, steel[span], leastTensionSteel(demand, continuing));
      const web = spanWeb(section, demand, analysis, loads[span]);
      const brief = {
        member,
        demand,
        steel: steel[span],
        strengths,
        continuing,
        ties: tiesFor(member, strengths),
        web,
      };
      return { brief, kind: chooseKind(brief) };
    });
    const settled = spans.every(
      ({ brief, kind }) => kind.bar.diameter <= brief.member.stirrup.diameter && within(brief.web.Al, brief.steel.Al),
    );
    if (settled || round === MAX_ROUNDS) {
      const placed = spans.map(({ brief, kind }) => {
        const stirrups = chooseStirrups(brief, settled ? kind : { bar: brief.member.stirrup, legs: kind.legs });
        return Object.assign(brief, { stirrups });
      });
      return { analysis, redistribution, demands, spans: placed };
    }
    elasticBriefs = spans.map(({ brief, kind }, span) => ({
      member: memberOf(beam, geometry[span], kind.bar),
      demand: elasticDemands[span],
      Al: Math.max(brief.steel.Al, brief.web.Al),
    }));
  }
}
