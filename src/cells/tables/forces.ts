/** The factored forces along the beam, and its reactions. */
import { arrangementOf, type Analysis } from "../../engine/analysis/analysis";
import { extremeAt, momentAt, shearAt, type Arrangement, type Sense } from "../../engine/analysis/arrangement";
import { caseReaction, extremeReaction, type Reaction } from "../../engine/analysis/reactions";
import { sidesOf, stationsOf, torqueSize, type Force, type Station } from "../../engine/analysis/stations";
import { LOAD_CASES } from "../../engine/beam";
import type { BeamDesign, SpanDesign } from "../../engine/report/result";
import { within } from "../../engine/numbers";
import { bySpan, DISTANCE, SPAN, X } from "./rows";
import { defineTable, type Selection } from "./table";

export type Bound = "max" | "min";

function extreme(arrangements: readonly Arrangement[], force: Force, sense: Sense, { x, before }: Station): number {
  return sense * extremeAt(arrangements, force, sense, x, before).value;
}

/** The envelope at `x`, on the worse side of a jump. Without a bound, the larger in size. */
export function forceAt(arrangements: readonly Arrangement[], force: Force, x: number, bound?: Bound): number {
  const sides = sidesOf(x, arrangements[0].loading.length);
  const max = Math.max(...sides.map((side) => extreme(arrangements, force, 1, side)));
  const min = Math.min(...sides.map((side) => extreme(arrangements, force, -1, side)));
  if (bound) return bound === "max" ? max : min;
  return within(-min, max) ? max : min;
}

/** What is not chosen is enveloped. */
function selected(analysis: Analysis, span: number, { combination, pattern }: Selection): readonly Arrangement[] {
  if (pattern) {
    const combinations = combination ? [combination] : analysis.model.combinations;
    return combinations.map((each) => arrangementOf(analysis, span, each, pattern));
  }
  return combination ? analysis.spans[span].filter((one) => one.combination === combination) : analysis.spans[span];
}

interface ForcesLine extends Station {
  readonly final: readonly Arrangement[];
  readonly elastic: readonly Arrangement[];
  readonly capacity: ReturnType<SpanDesign["capacityAt"]>;
}

function forcesLines(design: BeamDesign, own: SpanDesign, selection: Selection): ForcesLine[] {
  const span = own.geometry.index;
  const final = selected(design.analysis, span, selection);
  const elastic = design.elastic === design.analysis ? final : selected(design.elastic, span, selection);
  const critical = own.shear.map(({ x }) => x);
  const stations = stationsOf(design.analysis.model, span, [final, elastic], critical);
  return stations.map(({ x, before }) => ({ x, before, final, elastic, capacity: own.capacityAt(x) }));
}

export const FORCES = defineTable(
  (design: BeamDesign, selection: Selection) => bySpan(design, (own) => forcesLines(design, own, selection)),
  [
    SPAN,
    X,
    DISTANCE,
    ["Mu max", "moment", ({ item }) => extreme(item.final, momentAt, 1, item)],
    ["Mu min", "moment", ({ item }) => extreme(item.final, momentAt, -1, item)],
    ["Vu max", "force", ({ item }) => extreme(item.final, shearAt, 1, item)],
    ["Vu min", "force", ({ item }) => extreme(item.final, shearAt, -1, item)],
    ["Tu", "moment", ({ item }) => extreme(item.final, torqueSize, 1, item)],
    ["Mu max elastic", "moment", ({ item }) => extreme(item.elastic, momentAt, 1, item)],
    ["Mu min elastic", "moment", ({ item }) => extreme(item.elastic, momentAt, -1, item)],
    ["phi Mn sag", "moment", ({ item }) => item.capacity.sagging],
    ["phi Mn hog", "moment", ({ item }) => item.capacity.hogging],
    ["phi Vn", "force", ({ item }) => item.capacity.shear],
  ],
);

interface ReactionLine extends Reaction {
  readonly support: number;
  readonly name: string;
}

/** Torques are sizes, so the least of one that changes sign is 0. */
function reactionLines(analysis: Analysis, support: number): ReactionLine[] {
  const { model } = analysis;
  const [max, min] = ([1, -1] as const).map((sense): Reaction => {
    const part = (name: keyof Reaction): number => extremeReaction(analysis, support, name, sense);
    return { R: part("R"), M: part("M"), T: part("T") };
  });
  return [
    ...model.cases.map((name, index) => {
      const { R, M, T } = caseReaction(model, support, index);
      return { support, name, R, M, T: Math.abs(T) };
    }),
    { support, name: "Max", ...max, T: Math.max(max.T, -min.T) },
    { support, name: "Min", ...min, T: Math.max(0, min.T, -max.T) },
  ];
}

export const REACTIONS = defineTable(
  ({ beam, analysis }: BeamDesign) => beam.supports.flatMap((_, support) => reactionLines(analysis, support)),
  [
    ["Support", "whole", ({ support }) => support + 1],
    ["Case", "text", ({ name }) => name],
    ["R", "force", ({ R }) => R],
    ["M", "moment", ({ M }) => M],
    ["T", "moment", ({ T }) => T],
  ],
  (spans) => (spans + 1) * (LOAD_CASES.length + 2),
);
