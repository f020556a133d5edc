/** Tells load that is spread along a span from load that acts as if it were concentrated. */
import type { Load } from "../beam";
import type { Range } from "../places";
import { NOISE, sum, within } from "../numbers";

function intensityAt({ value, endValue, start, end }: Load, x: number): number {
  return value + ((endValue - value) * (x - start)) / (end - start);
}

function isLineForce({ type }: Load): boolean {
  return type === "Uniform" || type === "Linear";
}

/** The centroid of the part of a line load that lies within `range`; undefined if none does. */
function centroidWithin(load: Load, range: Range): number | undefined {
  const [from, to] = [Math.max(load.start, range.from), Math.min(load.end, range.to)];
  if (to - from <= NOISE * range.to) return undefined;
  const [first, last] = [Math.abs(intensityAt(load, from)), Math.abs(intensityAt(load, to))];
  return first + last > 0 ? from + ((to - from) * (first + 2 * last)) / (3 * (first + last)) : undefined;
}

export interface ConcentratedLoad {
  readonly x: number;
  /** Its row in the Loads block. */
  readonly row: number;
}

/** The point loads in a clear span, and the line loads no longer than `longest`, each at its centroid. */
export function concentratedLoads(loads: readonly Load[], clear: Range, longest: number): ConcentratedLoad[] {
  return loads.flatMap((load) => {
    const isShort = isLineForce(load) && within(load.end - load.start, longest);
    const x = load.type === "Point" ? load.start : isShort ? centroidWithin(load, clear) : undefined;
    return x === undefined ? [] : [{ x, row: load.row }];
  });
}

/** A line load with its ends measured into the span from a support's face, and what a unit of it does. */
interface LineLoad {
  readonly load: Load;
  readonly near: number;
  readonly far: number;
  readonly factor: number;
}

/**
 * Whether the line loads of one case are heavier anywhere within `depth` of the face than the load that goes on
 * through the next `depth`. A load that runs through that second stretch may slope as it likes.
 */
function isHeavierNearFace(lines: readonly LineLoad[], depth: number, placeOf: (distance: number) => number): boolean {
  const ends = lines.flatMap(({ near, far }) => [near, far]).filter((end) => end > 0 && end < 2 * depth);
  const edges = [0, depth, 2 * depth, ...ends].sort((a, b) => a - b);
  const samples = edges.slice(1).flatMap((to, i) => {
    const from = edges[i];
    if (to - from <= NOISE * depth) return [];
    const present = lines.filter(({ near, far }) => near <= from && far >= to);
    const long = present.filter(({ near, far }) => near <= depth && far >= 2 * depth);
    const total = (some: readonly LineLoad[], distance: number): number =>
      sum(some, ({ load, factor }) => factor * intensityAt(load, placeOf(distance)));
    return [from, to].map((at) => ({ beyond: from >= depth, all: total(present, at), long: total(long, at) }));
  });
  const beyond = samples.filter((sample) => sample.beyond).map(({ all }) => all);
  const [least, most] = [Math.min(...beyond), Math.max(...beyond)];
  return samples.some(({ beyond, all, long }) => {
    const [ceiling, floor] = [Math.max(0, least, long), Math.min(0, most, long)];
    return !beyond && !(within(all, ceiling) && within(floor, all));
  });
}

/**
 * How far from a support's face shear and torque may be taken, where the code allows `depth` for spread load.
 * A concentrated load or torque within that distance moves the section to the face. So does a line load that is not
 * spread as it is beyond; where such a load has its centroid further out, the section stops where the load begins.
 */
export function spreadDistance(loads: readonly Load[], face: number, direction: 1 | -1, depth: number): number {
  const distanceOf = (x: number): number => direction * (x - face);
  const placeOf = (distance: number): number => face + direction * distance;
  const isNear = (x: number): boolean => distanceOf(x) > 0 && within(distanceOf(x), depth);
  if (loads.some(({ type, start }) => (type === "Point" || type === "Torque") && isNear(start))) return 0;

  const lineOf = (load: Load, factor: number): LineLoad => {
    const ends = [distanceOf(load.start), distanceOf(load.end)];
    return { load, factor, near: Math.min(...ends), far: Math.max(...ends) };
  };
  const lines = loads.filter(({ start, end }) => end > start).map((load) => lineOf(load, 1));
  const stopsShort = ({ near, far }: LineLoad): boolean => near < depth && far > NOISE * depth && far < 2 * depth;
  let distance = depth;
  for (const short of lines.filter(stopsShort)) {
    const sameCase = lines.map(({ load }) => load).filter(({ loadCase }) => loadCase === short.load.loadCase);
    const forces = sameCase.filter(isLineForce).map((load) => lineOf(load, 1));
    const torques = sameCase.map((load) => lineOf(load, isLineForce(load) ? load.eccentricity : 1));
    if (!isHeavierNearFace(forces, depth, placeOf) && !isHeavierNearFace(torques, depth, placeOf)) continue;
    const inSpan = direction > 0 ? { from: face, to: short.load.end } : { from: short.load.start, to: face };
    const centroid = centroidWithin(short.load, inSpan) ?? face;
    distance = Math.min(distance, within(distanceOf(centroid), depth) ? 0 : Math.max(0, short.near));
  }
  return distance;
}
