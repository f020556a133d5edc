/** A whole beam: analyse it, lay out its steel or take that which is placed, and check the layout. */
import type { Beam } from "./beam";
import { check } from "./check";
import { sharesAllowedBy, strainAtSupport } from "./check/redistribution";
import { elasticDemand, type AnalysedDemand } from "./demand/analysed";
import { hoggingAt } from "./demand/redistribution";
import type { Layout } from "./layout/layout";
import { placedLayout } from "./layout/placed";
import { reinforcementOf, type Reinforcement } from "./layout/reinforcement";
import { stackOfMarks } from "./layout/segments";
import { bendingOf } from "./layout/stack";
import { marksAt, withoutLaps } from "./layout/zone-bars";
import { designSteel, type Outcome } from "./mend";
import { byEnd, edgeOf } from "./places";
import { report } from "./report";
import type { BeamDesign } from "./report/result";
import { refuseShortStock } from "./report/stock";
import type { HoggingEnds } from "./select/redistribution";
import { standardOf } from "./standards";
import type { Standard } from "./standards/standard";

function hoggingEndsOf(elastic: AnalysedDemand, { spans }: Reinforcement): HoggingEnds {
  return spans.map((steel, span) =>
    byEnd((end) => {
      const { member } = steel;
      const Mu = hoggingAt(elastic.spans[span], end);
      if (Mu === 0) return undefined;
      const x = edgeOf(member.geometry.designed, end);
      const stack = stackOfMarks(member, withoutLaps(steel, marksAt(steel, "Top", x), x));
      const step = member.standard.redistribution.atStrain(
        Mu,
        bendingOf(member, "Top", stack),
        strainAtSupport(steel, end),
      );
      return { member, stack, Mu, steps: [step] };
    }),
  );
}

/** Placed steel is checked under as much redistribution as its own bars allow. */
function checkPlaced(standard: Standard, elastic: AnalysedDemand, layout: Layout): Outcome {
  const geometry = elastic.spans.map((span) => span.geometry);
  const demand =
    elastic.redistributedUpTo?.(sharesAllowedBy(reinforcementOf(standard, elastic.beam, geometry, layout))) ?? elastic;
  const checked = check(standard, demand, layout);
  return { elastic, demand, layout, checked, hoggingEnds: () => hoggingEndsOf(elastic, checked.reinforcement) };
}

function hasFailed({ checked }: Outcome): boolean {
  return checked.findings.some(({ verdict }) => verdict === "NG");
}

/** The steel and its findings, without the tables. Refuses a beam that cannot be analysed. */
export function reinforceBeam(beam: Beam): Outcome {
  const standard = standardOf(beam.code);
  const elastic = elasticDemand(beam);
  if (beam.placed) return checkPlaced(standard, elastic, placedLayout(beam.placed, elastic.analysis.model.geometry));
  const designed = designSteel(standard, elastic);
  if (!elastic.redistributedUpTo || !hasFailed(designed)) return designed;
  // The bars as they lie may allow more redistribution than design counted on, as they would if they were typed in.
  const asPlaced = checkPlaced(standard, elastic, designed.layout);
  return hasFailed(asPlaced) ? designed : asPlaced;
}

/** Refuses a beam that cannot be analysed. One that fails a check is a result. */
export function designBeam(beam: Beam): BeamDesign {
  const design = report(reinforceBeam(beam));
  refuseShortStock(design);
  return design;
}
