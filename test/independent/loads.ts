/** The loads, and the ways in which they are factored and placed. */
import { min, type Model, type Row, type Span } from "./model";

/**
 * A force (down), couple (clockwise) and torque. It acts at a point if `from` equals `to`, which run from the span's
 * left support. Otherwise `force` and `torque` hold the intensities at those two places.
 */
export interface Load {
  loadCase: string;
  span: number;
  from: number;
  to: number;
  force: number[];
  couple: number;
  torque: number[];
  /** A point load from a beam that frames into the side. */
  hung?: boolean;
}

export function loadsOf(beam: Model): Load[] {
  const entered = beam.loads.map((row): Load => {
    const { Type, Value } = row;
    const span = row.Span - 1;
    const spread = ["Uniform", "Linear", "Line torque"].includes(Type);
    const values = [Value, Type === "Linear" ? row["End value"] || 0 : Value].map(
      (value) => (value * 1000) / (spread ? beam.long : 1),
    );
    const force = values.map((value) => (["Uniform", "Linear", "Point"].includes(Type) ? value : 0));
    const from = (row.Start || 0) * beam.long;
    return {
      loadCase: row.Case,
      span,
      from,
      to: spread ? row.End * beam.long || beam.spans[span].L : from,
      force,
      hung: row.Hung === "Yes",
      couple: Type === "Moment" ? values[0] * beam.long : 0,
      torque: values.map((value, k) => (/torque/i.test(Type) ? value * beam.long : force[k] * (row.Eccentricity || 0))),
    };
  });
  const selfWeight = ({ i, L, area }: Span): Load => {
    const w = area * beam.unitWeight;
    return { loadCase: "D", span: i, from: 0, to: L, force: [w, w], couple: 0, torque: [0, 0] };
  };
  return [...entered, ...beam.spans.map(selfWeight)];
}

/** The sum of a load's force or torque to the left of `x`, and the moment of that sum about `x`. */
export function leftOf({ from, to }: Load, [first, last]: number[], x: number) {
  if (x <= from) return { total: 0, moment: 0 };
  if (to === from) return { total: first, moment: first * (x - from) };
  const [covered, slope] = [min(x, to) - from, (last - first) / (to - from)];
  const total = covered * (first + (slope * covered) / 2);
  return { total, moment: total * (x - from) - covered * covered * (first / 2 + (slope * covered) / 3) };
}

/** Floor and roof live load are patterned. In one arrangement both stand on the same spans. */
export const isPatterned = (loadCase: string) => loadCase === "L" || loadCase === "Lr";

/** Table 5.3.1, or the beam's own. */
export function combinationsOf(beam: Model): Row[] {
  if (beam.combinations.length > 0) return [...beam.combinations];
  const has = (name: string) => beam.loads.some(({ Case }) => Case === name);
  const roofs = (factor: number) => ["Lr", "S", "R"].filter(has).map((name) => ({ [name]: factor }));
  const ways = (name: string, factor: number) => (has(name) ? [{ [name]: factor }, { [name]: -factor }] : []);
  const cross = (base: Row, first: Row[], second: Row[] = [{}]) =>
    first.flatMap((one) => second.map((other) => ({ ...base, ...one, ...other })));
  return [
    { D: 1.4 },
    ...(has("L") ? cross({ D: 1.2, L: 1.6 }, [{}, ...roofs(0.5)]) : []),
    ...cross({ D: 1.2 }, roofs(1.6), [{ L: 1 }, ...ways("W", 0.5)]),
    ...cross({ D: 1.2, L: 1 }, ways("W", 1), [{}, ...roofs(0.5)]),
    ...cross({ D: 1.2, L: 1 }, ways("E", 1), has("S") ? [{}, { S: 0.2 }] : [{}]),
    ...cross({ D: 0.9 }, [...ways("W", 1), ...ways("E", 1)]),
  ];
}

/** The share of live load on each span (6.4.2). The first pattern is the whole load on all spans. */
export function patternsOf({ spans, supports, patterns, patternRatio }: Model): number[][] {
  const every = Array.from({ length: 2 ** spans.length }, (_, bits) => spans.map(({ i }) => (bits >> i) % 2 === 1));
  const aci = [
    ...[0, 1].map((odd) => spans.map(({ i }) => i % 2 === odd)),
    ...supports.slice(1, -1).map((_, j) => spans.map(({ i }) => i === j || i === j + 1)),
  ].filter((loaded) => loaded.includes(true));
  const partial = ({ Exact: every, ACI: aci }[patterns] ?? []).filter((loaded) => loaded.includes(false));
  return [spans.map(() => 1), ...partial.map((loaded) => loaded.map((on) => (on ? patternRatio : 0)))];
}
