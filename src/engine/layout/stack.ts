/** The bars of one face as they sit in a section, and the strength that they give it. */
import { areaOf, countOf, largestOf, type Bar, type BarGroup, type BarSet } from "../bars";
import { sum, within } from "../numbers";
import { opposite, type Face, type Zone } from "../places";
import type { DesignSection, FlexuralStrength, SectionSteel } from "../standards/standard";
import { betweenCorners, closestSpacing, fromFace, layersAllowed, perLayer, sizesFor, type Section } from "./member";

/** An area of steel, and the distance from the inside of the stirrup to its centre. */
export interface Steel {
  readonly area: number;
  readonly inset: number;
}

export interface Layer extends Steel {
  /** Largest first. */
  readonly bars: BarSet;
  /** The places across the width. Two bars that are lapped share one. */
  readonly abreast: number;
}

export interface Stack {
  readonly bars: BarSet;
  readonly area: number;
  /** Outermost first; empty without bars. */
  readonly layers: readonly Layer[];
}

export const NO_BARS: Stack = { bars: [], area: 0, layers: [] };

/** One entry for each size, largest first. */
export function bySize(groups: BarSet): BarSet {
  if (groups.length === 1) return [{ count: groups[0].count, bar: groups[0].bar }];
  const counts = new Map<Bar, number>();
  for (const { count, bar } of groups) counts.set(bar, (counts.get(bar) ?? 0) + count);
  return [...counts].map(([bar, count]) => ({ count, bar })).sort((a, b) => b.bar.diameter - a.bar.diameter);
}

function takeFirst(bars: BarSet, count: number): { taken: BarSet; rest: BarSet } {
  const [taken, rest]: BarGroup[][] = [[], []];
  let room = count;
  for (const group of bars) {
    const fitting = Math.min(group.count, room);
    room -= fitting;
    if (fitting > 0) taken.push({ count: fitting, bar: group.bar });
    if (fitting < group.count) rest.push({ count: group.count - fitting, bar: group.bar });
  }
  return { taken, rest };
}

/**
 * Fills layers from the outside, largest bars first, as far as the narrowest section that they pass `through` has
 * room. What cannot fit crowds the last layer.
 */
export function stackOf(section: Section, bars: BarSet, through: readonly Section[] = []): Stack {
  if (bars.length === 0) return NO_BARS;
  const largest = largestOf(bars);
  let room = perLayer(section, largest);
  for (const other of through) room = Math.min(room, perLayer(other, largest));
  const area = areaOf(bars);
  const count = countOf(bars);
  if (count <= room || room < 2) {
    return { bars, area, layers: [{ bars: bySize(bars), area, inset: largest.diameter / 2, abreast: count }] };
  }
  const allowed = layersAllowed(section, largest);
  const layers: Layer[] = [];
  for (let left = bySize(bars), edge = 0; left.length > 0;) {
    const { taken, rest } = takeFirst(left, layers.length + 1 === allowed ? Infinity : room);
    const { diameter } = taken[0].bar;
    layers.push({ bars: taken, area: areaOf(taken), inset: edge + diameter / 2, abreast: countOf(taken) });
    edge += diameter + section.standard.spacing.clearBetweenLayers;
    left = rest;
  }
  return { bars, area, layers };
}

/** Side bars, taken as one layer against the stirrup. */
export function sideStack(bars: BarSet): Stack {
  if (bars.length === 0) return NO_BARS;
  const area = areaOf(bars);
  return { bars, area, layers: [{ bars: bySize(bars), area, inset: 0, abreast: countOf(bars) }] };
}

/** The largest bar of the outer layer of a stack that is not empty. */
export function outerBar({ layers }: Stack): Bar {
  return layers[0].bars[0].bar;
}

export function centroidInset({ layers, area }: Stack): number {
  return sum(layers, (layer) => layer.area * layer.inset) / area;
}

/** Whether every bar of `part` has its place in `whole`. */
export function holds(whole: Stack, part: Stack): boolean {
  return part.layers.every(({ bars }, layer) =>
    bars.every(({ count, bar }) =>
      whole.layers[layer]?.bars.some((group) => group.bar === bar && group.count >= count),
    ),
  );
}

/** Centre spacing in a layer. A lone bar counts the width of the face. */
export function spacingIn(section: Section, { bars, abreast }: Layer): number {
  return abreast < 2 ? section.cage.b : betweenCorners(section, bars[0].bar.diameter) / (abreast - 1);
}

export function leastSpacing(section: Section, { bars }: Layer): number {
  return closestSpacing(section, bars[0].bar.diameter);
}

export function fits(section: Section, { layers }: Stack): boolean {
  return layers.every((layer) => within(leastSpacing(section, layer), spacingIn(section, layer)));
}

/** The width that a layer takes, bar by bar, and the width that it has. Lapped bars touch in pairs. */
export function widthOf(
  section: Section,
  { bars, abreast }: Pick<Layer, "bars" | "abreast">,
): { taken: number; room: number } {
  const db = bars[0].bar.diameter;
  const gaps = (abreast - 1) * (closestSpacing(section, db) - db);
  return { taken: sum(bars, ({ count, bar }) => count * bar.diameter) + gaps, room: betweenCorners(section, db) + db };
}

function bendingAt(section: Section, face: Face, centroid: number, outermost: number): DesignSection {
  const { geometry, beam } = section;
  const { b, bf, hf } = face === "Top" ? geometry.hogging : geometry.sagging;
  const d = geometry.span.h - fromFace(section, face, centroid);
  return { b, bf, hf, fc: beam.fc, fy: beam.fy, d, dt: d + centroid - outermost };
}

/** The section with `face` in tension. Without bars, its depths are those of the smallest size allowed. */
export function bendingOf(section: Section, face: Face, stack: Stack): DesignSection {
  if (stack.area > 0) return bendingAt(section, face, centroidInset(stack), stack.layers[0].inset);
  const inset = sizesFor(section, face)[0].diameter / 2;
  return bendingAt(section, face, inset, inset);
}

/** The steel by its depth from the compression face. `reserved` is the area set aside for torsion. */
export function steelOf(
  section: Section,
  face: Face,
  tension: readonly Steel[],
  reserved: number,
  compression: readonly Steel[],
): SectionSteel {
  const { h } = section.geometry.span;
  return {
    tension: tension.map(({ area, inset }) => ({ area, depth: h - fromFace(section, face, inset) })),
    compression: compression.map(({ area, inset }) => ({ area, depth: fromFace(section, opposite(face), inset) })),
    reserved: reserved > 0 && tension.length > 0 ? reserved / sum(tension, ({ area }) => area) : 0,
    reservesOutermost: section.reservesOutermost,
  };
}

const NO_STEEL: readonly Steel[] = [];

/** The moment leaves out `reserved`, the area set aside for torsion. The strain is that of all the steel. */
export function strengthOf(
  section: Section,
  face: Face,
  tension: readonly Steel[],
  reserved: number,
  compression = NO_STEEL,
): FlexuralStrength {
  let outermost = tension.length > 0 ? Infinity : 0;
  for (const { inset } of tension) outermost = Math.min(outermost, inset);
  const bending = bendingAt(section, face, outermost, outermost);
  return section.standard.flexure.strength(bending, steelOf(section, face, tension, reserved, compression));
}

export function isDuctile({ standard, beam }: Section, { epsT }: FlexuralStrength): boolean {
  return within(standard.flexure.leastStrain(beam.fy), epsT);
}

/** The width that minimum steel is of: more than the web where a determinate moment puts a flange in tension. */
export function minSteelWidth({ standard, geometry }: Section, face: Face, zone: Zone): number {
  const { shape, b, bf } = geometry.span;
  const flanged = face === "Top" ? shape !== "Rect" : shape === "Box";
  return flanged && geometry.determinate[face === "Top" ? zone : "Mid"] ? standard.flexure.minSteelWidth(b, bf) : b;
}

export function leastSteel(section: Section, face: Face, zone: Zone, { d, fc, fy }: DesignSection): number {
  return section.standard.flexure.minSteel({ b: minSteelWidth(section, face, zone), d, fc, fy });
}

/** The top and the bottom each take a third of Al, and share what the side bars lack of theirs. */
export function torsionShare(Al: number, sideArea: number): number {
  return Math.max(Al / 3, (Al - sideArea) / 2);
}
