/** The points of a span at which its diagrams are given, chosen so that they miss no jump and no peak. */
import type { Range } from "../places";
import { peakMoment, shearAt, type Arrangement, type Sense } from "./arrangement";
import { STRIDE, torqueAt } from "./loading";
import type { Model } from "./model";

export interface Station {
  readonly x: number;
  /** At a jump, and at the span's right end, the side to the left of `x`. */
  readonly before: boolean;
}

export type Force = (arrangement: Arrangement, x: number, before: boolean) => number;

export const torqueSize: Force = ({ loading }, x, before) => Math.abs(torqueAt(loading, x, before));

const DIVISIONS = 20;
/** Points closer than this share of the span are one station. */
const SAME = 1e-7;
const SENSES: readonly Sense[] = [1, -1];

/** The sides of `x` that lie within the span. */
export function sidesOf(x: number, length: number): Station[] {
  return [...(x > 0 ? [{ x, before: true }] : []), ...(x < length ? [{ x, before: false }] : [])];
}

/** Where `sense` × `force` is largest inside a piece, of the points where it turns. `term` is its linear term. */
function turningPoint(
  arrangements: readonly Arrangement[],
  piece: number,
  force: Force,
  sense: Sense,
  [term, ratio]: readonly [term: number, ratio: number],
): number[] {
  let [found, highest] = [[] as number[], -Infinity];
  for (const arrangement of arrangements) {
    const { breaks, terms } = arrangement.loading;
    const x = breaks[piece] - terms[piece * STRIDE + term] / (ratio * terms[piece * STRIDE + term + 1]);
    if (!(x > breaks[piece] && x < breaks[piece + 1])) continue;
    const value = sense * force(arrangement, x, false);
    if (value > highest) [found, highest] = [[x], value];
  }
  return found;
}

function peaksOf(arrangements: readonly Arrangement[]): number[] {
  const { breaks } = arrangements[0].loading;
  return breaks.slice(1).flatMap((to, piece) => {
    const range: Range = { from: breaks[piece], to };
    return [
      ...SENSES.map((sense) => peakMoment(arrangements, range, sense).x),
      ...SENSES.flatMap((sense) => turningPoint(arrangements, piece, shearAt, sense, [2, 3])),
      ...turningPoint(arrangements, piece, torqueSize, 1, [5, 2]),
    ];
  });
}

/**
 * From left to right: an even grid, the supports' faces, the ends of each load, both sides of each concentrated one,
 * the peaks of moment, shear and torque in each of `envelopes`, and the points in `more`.
 */
export function stationsOf(
  model: Model,
  span: number,
  envelopes: readonly (readonly Arrangement[])[],
  more: readonly number[] = [],
): Station[] {
  const { clear, designed } = model.geometry[span];
  const { breaks, length } = model.actions[span][0].loading;
  const jumps = new Set<number>();
  for (const load of model.beam.loads) if (load.span === span && load.start === load.end) jumps.add(load.start);
  const others = [
    clear.from,
    clear.to,
    designed.from,
    designed.to,
    ...more,
    ...[...new Set(envelopes)].flatMap(peaksOf),
  ];
  for (let i = 1; i < DIVISIONS; i++) others.push((length * i) / DIVISIONS);
  others.sort((a, b) => a - b);

  const stations: Station[] = [];
  const gap = SAME * length;
  let [next, last] = [0, 0];
  for (const x of breaks) {
    for (; next < others.length && others[next] < x - gap; next++) {
      if (others[next] <= last + gap) continue;
      last = others[next];
      stations.push({ x: last, before: false });
    }
    stations.push(...(jumps.has(x) ? sidesOf(x, length) : [{ x, before: x === length }]));
    last = x;
  }
  return stations;
}
