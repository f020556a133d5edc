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

/** The point loads in a clear span, and the line loads that cover no more than `longest` of it, each at its centroid. */
export function concentratedLoads(loads: readonly Load[], clear: Range, longest: number): ConcentratedLoad[] {
  return loads.flatMap((load) => {
    const covered = Math.min(load.end, clear.to) - Math.max(load.start, clear.from);
    const isShort = isLineForce(load) && within(covered, longest);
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
 * A load that slopes up towards the face is spread while it stays within this many times the least load beyond the
 * section. A triangle over the whole of any span that is not a deep beam does.
 */
const STEEPEST_RISE = 2;

/**
 * The distance from the face at which the line loads of one case first become heavier than the load that goes on from
 * `depth` to twice that. It is `depth` if they do not.
 */
function heavierFrom(lines: readonly LineLoad[], depth: number, placeOf: (distance: number) => number): number {
  const ends = lines.flatMap(({ near, far }) => [near, far]).filter((end) => end > 0 && end < 2 * depth);
  const edges = [0, depth, 2 * depth, ...ends].sort((a, b) => a - b);
  const samples = edges.slice(1).flatMap((to, i) => {
    const from = edges[i];
    if (to - from <= NOISE * depth) return [];
    const present = lines.filter(({ near, far }) => near <= from && far >= to);
    const long = present.filter(({ near, far }) => near <= depth && far >= 2 * depth);
    const total = (some: readonly LineLoad[], distance: number): number =>
      sum(some, ({ load, factor }) => factor * intensityAt(load, placeOf(distance)));
    return [from, to].map((at) => ({ from, all: total(present, at), long: total(long, at) }));
  });
  const beyond = samples.filter(({ from }) => from >= depth).map(({ all }) => all);
  const [least, most] = [Math.min(...beyond), Math.max(...beyond)];
  const heavier = samples.find(({ from, all, long }) => {
    const ceiling = Math.max(0, least, Math.min(long, STEEPEST_RISE * least));
    const floor = Math.min(0, most, Math.max(long, STEEPEST_RISE * most));
    return from < depth && !(within(all, ceiling) && within(floor, all));
  });
  return heavier?.from ?? depth;
}

/**
 * How far from a support's face shear and torque may be taken, where the code allows `depth` for spread load.
 * A concentrated load or torque within that distance moves the section to the face. So does a short line load with its
 * centroid there, unless the load is spread as it is beyond. Otherwise the section stops where heavier load begins.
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
  const nearby = loads
    .filter(({ start, end }) => end > start)
    .map((load) => lineOf(load, 1))
    .filter(({ near, far }) => near < 2 * depth && far > NOISE * depth);
  const isLevelThrough = ({ load, near, far }: LineLoad): boolean =>
    near <= 0 && far >= 2 * depth && load.value === load.endValue;
  const isShortAndNear = ({ load, far }: LineLoad): boolean => {
    const inSpan = direction > 0 ? { from: face, to: load.end } : { from: load.start, to: face };
    return far < 2 * depth && within(distanceOf(centroidWithin(load, inSpan) ?? face), depth);
  };
  const unevenCases = new Set(nearby.filter((line) => !isLevelThrough(line)).map(({ load }) => load.loadCase));
  let distance = depth;
  for (const loadCase of unevenCases) {
    const lines = nearby.filter(({ load }) => load.loadCase === loadCase);
    const forces = lines.filter(({ load }) => isLineForce(load));
    const torques = lines.map(({ load }) => lineOf(load, isLineForce(load) ? load.eccentricity : 1));
    const start = Math.min(heavierFrom(forces, depth, placeOf), heavierFrom(torques, depth, placeOf));
    if (start < depth) distance = Math.min(distance, lines.some(isShortAndNear) ? 0 : start);
  }
  return distance;
}
