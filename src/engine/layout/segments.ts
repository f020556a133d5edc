/** The beam cut into segments, in each of which one face has the same bars throughout. */
import { areaOf, countOf } from "../bars";
import { within } from "../numbers";
import type { Range } from "../places";
import { toleranceOf, type Member, type Section } from "./member";
import type { SeatedBars } from "./seating";
import { bySize, NO_BARS, spacingIn, widthOf, type Layer, type Stack } from "./stack";

/** The marks that share one layer at one level. */
export interface Row<Mark extends SeatedBars = SeatedBars> extends Layer {
  readonly marks: readonly Mark[];
  /** Whether another layer lies at the same level. */
  readonly layered: boolean;
}

/** `from` and `to` run from the centre of the beam's first support. */
export interface Segment<Mark extends SeatedBars = SeatedBars> extends Range {
  readonly member: Member;
  /** Hangers too, and the bars of a shallower span that run into this one. */
  readonly marks: readonly Mark[];
}

/** In bar diameters: an overlap that is longer than most laps, and one that is longer than almost any. */
const LONG_OVERLAP = 100;
const VERY_LONG_OVERLAP = 200;

/**
 * Whether `second` takes over from `first`: it starts along it and runs on past its end. Bars lie side by side instead
 * if they share most of the length of each, or are of one size and share far more than a lap.
 */
export function isLap(first: SeatedBars, second: SeatedBars): boolean {
  if (!(first.start < second.start && second.start < first.end && first.end < second.end)) return false;
  const overlap = first.end - second.start;
  const lengths = [first.end - first.start, second.end - second.start];
  if (!within(2 * overlap, Math.max(...lengths))) return false;
  const { bar } = first.bars;
  const longest = within(2 * overlap, Math.min(...lengths)) ? VERY_LONG_OVERLAP : LONG_OVERLAP;
  return bar !== second.bars.bar || within(overlap, longest * bar.diameter);
}

/** Each bar that laps another shares its place across the width. */
function placesTaken(inAnyOrder: readonly SeatedBars[]): number {
  if (inAnyOrder.length === 1) return inAnyOrder[0].bars.count;
  // They are paired from left to right, so that the order in which they were given makes no difference.
  const marks = inAnyOrder.toSorted((a, b) => a.end - b.end || a.start - b.start);
  const unpaired = marks.map(({ bars }) => bars.count);
  let places = 0;
  marks.forEach((first, i) => {
    marks.forEach((second, j) => {
      const pairs = isLap(first, second) ? Math.min(unpaired[i], unpaired[j]) : 0;
      unpaired[i] -= pairs;
      unpaired[j] -= pairs;
      places += pairs;
    });
  });
  return unpaired.reduce((total, count) => total + count, places);
}

/** Some marks side by side. */
export function layerOf(marks: readonly SeatedBars[]): Pick<Layer, "bars" | "abreast"> {
  return { bars: bySize(marks.map(({ bars }) => bars)), abreast: placesTaken(marks) };
}

/** Outermost first. Insets are from this member's own stirrup, so bars of a shallower span stand further in. */
export function rowsOf<Mark extends SeatedBars>({ geometry }: Member, marks: readonly Mark[]): Row<Mark>[] {
  const groups: Mark[][] = [];
  for (const mark of marks) {
    const group = groups.find(([first]) => first.level === mark.level && first.bars.layer === mark.bars.layer);
    if (group) group.push(mark);
    else groups.push([mark]);
  }
  const rows = groups.map((group): Row<Mark> => {
    const { level } = group[0];
    const { bars, abreast } = layerOf(group);
    let inset = 0;
    for (const mark of group) inset = Math.max(inset, mark.inset);
    return {
      marks: group,
      bars,
      area: areaOf(bars),
      inset: inset + (level && geometry.span.h - level),
      abreast,
      layered: groups.some((other) => other !== group && other[0].level === level),
    };
  });
  return rows.length > 1 ? rows.sort((a, b) => a.inset - b.inset) : rows;
}

export function stackOfMarks(member: Member, marks: readonly SeatedBars[]): Stack {
  if (marks.length === 0) return NO_BARS;
  const layers = rowsOf(member, marks).map(({ bars, area, inset, abreast }) => ({ bars, area, inset, abreast }));
  const bars = layers.length === 1 ? layers[0].bars : bySize(marks.map((mark) => mark.bars));
  return { bars, area: areaOf(bars), layers };
}

/** The spacing that controls cracks. Lapped bars touch in pairs only where the width has no room to spread them. */
export function spreadSpacing(section: Section, layer: Layer): number {
  if (!hasLaps(layer)) return spacingIn(section, layer);
  const spread = { ...layer, abreast: countOf(layer.bars) };
  const { taken, room } = widthOf(section, spread);
  return spacingIn(section, within(taken, room) ? spread : layer);
}

export function hasLaps({ bars, abreast }: Pick<Layer, "bars" | "abreast">): boolean {
  return abreast < countOf(bars);
}

/** By span. The first and the last span reach as far as their bars do. */
export function segmentsOf<Mark extends SeatedBars>(
  members: readonly Member[],
  marks: readonly Mark[],
): Segment<Mark>[][] {
  const tolerance = toleranceOf(members[0].standard);
  return members.map((member, span) => {
    const { offset, span: entered } = member.geometry;
    const low = span === 0 ? -Infinity : offset;
    const high = span === members.length - 1 ? Infinity : offset + entered.length;
    const here = marks.filter(
      ({ start, end, firstSpan, lastSpan }) => start < high && end > low && firstSpan <= span && span <= lastSpan,
    );
    const edges = [offset, offset + entered.length];
    for (const { start, end } of here) edges.push(Math.max(start, low), Math.min(end, high));
    edges.sort((a, b) => a - b);
    const segments: Segment<Mark>[] = [];
    for (let i = 1, from = edges[0]; i < edges.length; i++) {
      const to = edges[i];
      if (to - from <= tolerance) continue;
      const middle = (from + to) / 2;
      segments.push({ member, from, to, marks: here.filter(({ start, end }) => start < middle && middle < end) });
      from = to;
    }
    return segments;
  });
}
