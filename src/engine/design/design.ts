/** A whole beam: analyse it, choose its steel, then check that steel as if it had been given. */
import { elasticAnalysis, liveEffects } from "../analysis/analysis";
import { modelOf } from "../analysis/model";
import type { Beam, Load } from "../beam";
import { Refusal } from "../refusal";
import { geometryOf } from "../geometry";
import { detailingOf } from "./bar-ends";
import { barListOf } from "./bar-list";
import { capacityOf, phiMnAt, type Capacity } from "./capacity";
import { checkCrowding } from "./check-crowding";
import { checkDeepBeam } from "./check-deep-beam";
import { checkDevelopment, checkSplices } from "./check-development";
import { checkFlexure } from "./check-flexure";
import { checkShear, runOver, stretchAt, worstShear } from "./check-shear";
import { checkTorsion } from "./check-torsion";
import { checkDeflection } from "./deflection";
import { demandOf } from "./demand";
import { quantitiesOf } from "./quantities";
import { redistributionResults } from "./redistribution";
import { reinforce } from "./reinforce";
import type { BeamDesign, SpanDesign } from "./result";
import type { StirrupRun } from "./steel";
import { summaryOf } from "./summary";
import { spanWeb, type SpanWeb } from "./web";

function capacityAlong(capacity: Capacity, web: SpanWeb, stirrups: readonly StirrupRun[]): SpanDesign["capacityAt"] {
  return (x) => {
    const stretch = stretchAt(web, x);
    const { phiVn } = worstShear(web, runOver(stirrups, stretch), stretch.forces);
    return { sagging: phiMnAt(capacity, "Bottom", x), hogging: phiMnAt(capacity, "Top", x), shear: phiVn };
  };
}

/** Refuses a beam that cannot be analysed. One that fails a check is a result. */
export function designBeam(beam: Beam): BeamDesign {
  if (beam.placed) throw new Refusal("Placed steel: this version cannot check it; use the Bars block instead.");
  const geometry = geometryOf(beam);
  const model = modelOf(beam, geometry);
  const effects = liveEffects(model);
  const elastic = elasticAnalysis(model, effects);
  const elasticDemands = geometry.map((own, span) => demandOf(own, elastic.spans[span]));
  const loads = geometry.map((): Load[] => []);
  for (const load of beam.loads) loads[load.span].push(load);

  const { analysis, redistribution, demands, spans: reinforced } = reinforce(elastic, elasticDemands, loads);
  const detailing = detailingOf(reinforced);
  const bars = barListOf(detailing);

  const findings = checkSplices(detailing, bars);
  const checked = reinforced.map((span, index): Omit<SpanDesign, "deflection"> => {
    const { member, steel, strengths, stirrups, ties } = span;
    const demand = demands[index];
    const web = demand === span.demand ? span.web : spanWeb(span.web, demand, analysis, loads[index]);
    const capacity = capacityOf(member, bars, strengths, steel.Al);
    const flexure = checkFlexure(member, demand, elasticDemands[index], steel, strengths);
    const shear = checkShear(web, demand, stirrups, ties);
    const torsion = checkTorsion(web, steel, stirrups);
    const development = checkDevelopment(detailing, span, demand, capacity, flexure.results);
    findings.push(
      ...flexure.findings,
      ...shear.findings,
      ...torsion.findings,
      ...development,
      ...checkCrowding(capacity),
      ...checkDeepBeam(member.geometry, loads[index]),
    );
    return {
      geometry: member.geometry,
      steel,
      flexure: flexure.results,
      shear: shear.results,
      torsion: torsion.results,
      stirrups,
      capacityAt: capacityAlong(capacity, web, stirrups),
    };
  });
  const deflections = checkDeflection(
    model,
    effects,
    checked.map(({ flexure }) => flexure),
  );
  for (const own of deflections) findings.push(...own.findings);
  const summary = summaryOf(beam, findings);
  return {
    beam,
    elastic,
    analysis,
    redistribution: redistributionResults(redistribution, demands),
    spans: checked.map((span, index) => Object.assign(span, { deflection: deflections[index].result })),
    bars,
    quantities: quantitiesOf(reinforced, bars),
    summary,
    verdict: summary[0].verdict,
  };
}
