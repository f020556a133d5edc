/** Where bars sit in one span's section. */
import type { Beam } from "../beam";
import type { SpanGeometry } from "../geometry";
import { sum, within } from "../numbers";
import { areaOf, countOf, largestOf, type Bar, type BarGroup, type BarSet } from "../bars";
import {
  barSpacing,
  barsForSpacing,
  barsPerLayer,
  maxBarSpacing,
  minBarSpacing,
  serviceStress,
} from "../standards/aci318/spacing";
import type { Cage } from "../mechanics/cage";
import type { Face, Layer, Stack } from "./steel";

/** One span, with the stirrup size that places its bars. */
export interface Member {
  readonly beam: Beam;
  readonly geometry: SpanGeometry;
  readonly stirrup: Bar;
  readonly cage: Cage;
}

export const NO_BARS: Stack = { bars: [], area: 0, layers: [] };
const MAX_LAYERS = 3;

export function memberOf(beam: Beam, geometry: SpanGeometry, stirrup: Bar): Member {
  return { beam, geometry, stirrup, cage: { b: geometry.width, cover: beam.sideCover, ds: stirrup.diameter } };
}

export function sizesFor({ topBars, bottomBars }: Beam, face: Face): readonly Bar[] {
  return face === "Top" ? topBars : bottomBars;
}

export function opposite(face: Face): Face {
  return face === "Top" ? "Bottom" : "Top";
}

/** From the top or bottom of the concrete to bars at `inset`. */
export function fromFace({ beam, stirrup }: Member, inset: number): number {
  return beam.cover + stirrup.diameter + inset;
}

export function perLayer({ beam, cage }: Member, bar: Bar): number {
  return barsPerLayer(bar.diameter, cage, beam.aggregate, beam.code);
}

/** Layers stay in their own half of the depth, and in a box within its slab. */
export function layersAllowed(member: Member, { diameter }: Bar): number {
  const { shape, h, hf } = member.geometry.span;
  const { cover, code } = member.beam;
  const room = (shape === "Box" ? hf - cover : h / 2) - fromFace(member, diameter);
  return Math.max(1, Math.min(MAX_LAYERS, 1 + Math.floor(room / (diameter + code.spacing.clear))));
}

function split(bars: BarSet, count: number): [BarGroup[], BarGroup[]] {
  const [taken, rest]: BarGroup[][] = [[], []];
  let room = count;
  for (const group of bars) {
    const fits = Math.min(group.count, room);
    room -= fits;
    if (fits > 0) taken.push({ count: fits, bar: group.bar });
    if (fits < group.count) rest.push({ count: group.count - fits, bar: group.bar });
  }
  return [taken, rest];
}

function bySize(bars: BarSet): BarSet {
  if (bars.length === 1) return bars;
  const counts = new Map<Bar, number>();
  for (const { count, bar } of bars) counts.set(bar, (counts.get(bar) ?? 0) + count);
  return [...counts].map(([bar, count]) => ({ count, bar })).sort((a, b) => b.bar.diameter - a.bar.diameter);
}

/**
 * Fills layers from the outside, largest bars first (25.2.2), as far as the narrowest span that they pass `through`
 * has room. What cannot fit crowds the last layer.
 */
export function stackOf(member: Member, bars: BarSet, through: readonly Member[] = []): Stack {
  if (bars.length === 0) return NO_BARS;
  const largest = largestOf(bars);
  const room = through.reduce((least, other) => Math.min(least, perLayer(other, largest)), perLayer(member, largest));
  const allowed = room < 2 ? 1 : layersAllowed(member, largest);
  const layers: Layer[] = [];
  for (let rest = bySize(bars), edge = 0; rest.length > 0;) {
    const [own, others] = split(rest, layers.length + 1 === allowed ? Infinity : room);
    const { diameter } = own[0].bar;
    layers.push({ bars: own, area: areaOf(own), inset: edge + diameter / 2 });
    edge += diameter + member.beam.code.spacing.clear;
    rest = others;
  }
  return { bars, area: areaOf(bars), layers };
}

export function centroidInset({ layers, area }: Stack): number {
  return sum(layers, (layer) => layer.area * layer.inset) / area;
}

/** Whether every bar of `part` has its place in `whole`. */
export function holds(whole: Stack, part: Stack): boolean {
  return part.layers.every(({ bars }, layer) =>
    bars.every(({ count, bar }) => whole.layers[layer]?.bars.some((own) => own.bar === bar && own.count >= count)),
  );
}

/** Centre spacing in a layer. A lone bar counts the width of the face (24.3.3). */
export function spacingIn({ cage }: Member, { bars }: Layer): number {
  const count = countOf(bars);
  return count < 2 ? cage.b : barSpacing(count, bars[0].bar.diameter, cage);
}

export function leastSpacing({ beam }: Member, { bars }: Layer): number {
  return minBarSpacing(bars[0].bar.diameter, beam.aggregate, beam.code);
}

export function fits(member: Member, { layers }: Stack): boolean {
  return layers.every((layer) => within(leastSpacing(member, layer), spacingIn(member, layer)));
}

/** The widest spacing that crack control allows in a face in tension (24.3.2). */
export function crackSpacing({ beam, stirrup }: Member, cover = beam.cover): number {
  return maxBarSpacing(serviceStress(beam.fy), cover + stirrup.diameter, beam.code);
}

/** The widest spacing in a face: for crack control where it is in tension, and round a section in torsion (9.7.5.1). */
export function widestSpacing(member: Member, inTension: boolean, twisted: boolean): number {
  return Math.min(
    inTension ? crackSpacing(member) : Infinity,
    twisted ? member.beam.code.torsion.maxSpacing : Infinity,
  );
}

export function fewestBars(member: Member, bar: Bar, widest: number): number {
  return barsForSpacing(bar.diameter, member.cage, widest);
}
