/** The approximate moments and shears of continuous beams, by the coefficients of the code. */
import type { LoadCase, Support } from "../beam";
import type { SpanGeometry } from "../geometry";
import { NOISE, sum, within } from "../numbers";
import { Refusal } from "../refusal";
import { standardOf } from "../standards";
import type { CoefficientRules } from "../standards/standard";
import { selfWeight, type Model } from "./model";

export interface ApproximateForces {
  readonly span: number;
  readonly zone: "Left" | "Mid" | "Right";
  /** Mu is wu ln² over this: negative for hogging, and undefined at an end that is free to turn. */
  readonly divisor: number | undefined;
  readonly Mu: number;
  /** A size, at the face; undefined in the middle. */
  readonly Vu: number | undefined;
}

const LIVE_CASES: readonly LoadCase[] = ["L", "Lr", "S", "R"];

function refuse({ beam }: Model, need: string, fault: string): never {
  throw new Refusal(
    `The coefficients of ${beam.code.clause.coefficients} need ${need}, and ${fault}; use RCBEAM.FORCES.`,
  );
}

function clearSpan({ clear }: SpanGeometry): number {
  return clear.to - clear.from;
}

/** The method needs two or more prismatic spans of like length. They are compared by their clear lengths. */
function refuseLayout(model: Model, { maxSpanRatio }: CoefficientRules): void {
  const { beam, geometry } = model;
  if (geometry.length < 2) refuse(model, "two or more spans", "this beam has one");
  beam.supports.forEach(({ type, spring }, i) => {
    if (type === "Free") refuse(model, "a support at each end", `support ${i + 1} is Free`);
    if (spring > 0) refuse(model, "supports that do not settle", `support ${i + 1} has a vertical spring`);
  });
  for (let i = 1; i < geometry.length; i++) {
    const lengths = [clearSpan(geometry[i - 1]), clearSpan(geometry[i])];
    const ratio = Math.max(...lengths) / Math.min(...lengths);
    if (!within(ratio, maxSpanRatio)) {
      const percent = Math.ceil(1000 * (ratio - 1) - NOISE) / 10;
      const most = Math.round(100 * (maxSpanRatio - 1));
      refuse(model, `adjacent clear spans within ${most} %`, `spans ${i} and ${i + 1} differ by ${percent} %`);
    }
    if ((["shape", "b", "h", "bf", "hf"] as const).some((size) => beam.spans[i][size] !== beam.spans[0][size])) {
      refuse(model, "a prismatic beam", `the section of span ${i + 1} is not that of span 1`);
    }
  }
}

/** The unfactored line load of one case, which must be the same everywhere. Torques play no part. */
function uniformLoad(model: Model, loadCase: LoadCase): number {
  const { beam, geometry } = model;
  const totals = geometry.map((own) => (loadCase === "D" && beam.selfWeight ? selfWeight(beam, own) : 0));
  for (const load of beam.loads) {
    if (load.loadCase !== loadCase || load.type === "Torque" || load.type === "Line torque") continue;
    if (load.start > 0 || load.end < beam.spans[load.span].length || load.endValue !== load.value) {
      refuse(model, "uniform load over whole spans", `that of Loads row ${load.row} is not`);
    }
    totals[load.span] += load.value;
  }
  const other = totals.findIndex((total) => Math.abs(total - totals[0]) > NOISE * Math.abs(totals[0]));
  if (other >= 0) refuse(model, "uniform load", `the ${loadCase} load of span ${other + 1} is not that of span 1`);
  return totals[0];
}

/** The largest factored load, where live load is not too many times the dead. */
function factoredLoad(model: Model, { maxLiveToDead }: CoefficientRules): number {
  const loads = new Map(model.cases.map((loadCase) => [loadCase, uniformLoad(model, loadCase)]));
  const factored = model.combinations.map(({ name, factors }) => {
    const wu = sum([...loads], ([loadCase, load]) => load * (factors[loadCase] ?? 0));
    return wu < 0 ? refuse(model, "downward load", `${name} lifts the beam`) : wu;
  });
  const live = sum(LIVE_CASES, (loadCase) => loads.get(loadCase) ?? 0);
  if (!within(live, maxLiveToDead * (loads.get("D") ?? 0))) {
    refuse(model, `a live load of at most ${maxLiveToDead} times the dead load`, "this beam's is more");
  }
  return Math.max(...factored);
}

/** The forces at each span's Left, Mid and Right. Refuses a beam outside the method's conditions. */
export function approximateForces(model: Model): ApproximateForces[] {
  const rules = standardOf(model.beam.code).loads.coefficients;
  refuseLayout(model, rules);
  const wu = factoredLoad(model, rules);
  const { geometry } = model;
  return geometry.flatMap((own): ApproximateForces[] => {
    const span = own.index;
    const ln = clearSpan(own);
    const outer = span === 0 ? own.left : span === geometry.length - 1 ? own.right : undefined;
    const face = (zone: "Left" | "Right", support: Support, neighbour?: SpanGeometry): ApproximateForces => {
      const divisor = neighbour ? rules.atInteriorSupport(outer !== undefined, geometry.length) : rules.atEnd(support);
      const mean = (ln + clearSpan(neighbour ?? own)) / 2;
      const Vu = ((neighbour && outer ? rules.endSpanShear : 1) * wu * ln) / 2;
      return { span, zone, divisor, Mu: divisor ? (wu * mean ** 2) / divisor : 0, Vu };
    };
    const divisor = rules.atMidspan(outer);
    return [
      face("Left", own.left, geometry[span - 1]),
      { span, zone: "Mid", divisor, Mu: (wu * ln ** 2) / divisor, Vu: undefined },
      face("Right", own.right, geometry[span + 1]),
    ];
  });
}
