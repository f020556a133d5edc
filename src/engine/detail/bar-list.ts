/** Makes bars of the zones' extents: each place in a layer holds one bar for as long as any zone wants one there. */
import type { Bars } from "../layout/layout";
import { NOISE } from "../numbers";
import { reachOf, type Detailing } from "./bar-ends";
import { extentsOf } from "./cut-offs";

/** The zones' bars, gathered by face, level, layer and size. Only bars of one kind can be joined into one. */
function byKind(detailing: Detailing): Bars[][] {
  const kinds: { readonly level: number; readonly wanted: Bars[] }[] = [];
  for (const { bars: zoneBars, Left, Right } of extentsOf(detailing)) {
    const { span, face, stack } = zoneBars;
    const level = reachOf(detailing, face, span, "Left");
    stack.layers.forEach(({ bars }, index) => {
      for (const { count, bar } of bars) {
        const next: Bars = { face, layer: index + 1, bar, count, hanger: false, Left, Right };
        const kind = kinds.findLast((known) => known.level === level && isSameKind(known.wanted[0], next));
        if (kind) kind.wanted.push(next);
        else kinds.push({ level, wanted: [next] });
      }
    });
  }
  return kinds.map(({ wanted }) => wanted);
}

export function isSameKind(a: Bars, b: Bars): boolean {
  return a.face === b.face && a.layer === b.layer && a.bar === b.bar;
}

/** The lengths that some bars, sorted by their start, cover between them, each as `count` bars. */
function unite(sorted: readonly Bars[], count: number): Bars[] {
  const united: Bars[] = [];
  for (const { face, layer, bar, hanger, Left, Right } of sorted) {
    const last = united.at(-1);
    if (!last || Left.at > last.Right.at + NOISE * Math.abs(Left.at))
      united.push({ face, layer, bar, count, hanger, Left, Right });
    else if (Right.at > last.Right.at)
      united[united.length - 1] = { face, layer, bar, count, hanger, Left: last.Left, Right };
  }
  return united;
}

/** Bars of one kind with the same ends are one mark. */
export function merged(bars: readonly Bars[]): Bars[] {
  const marks: Bars[] = [];
  for (const next of bars) {
    const twin = marks.findIndex(
      (mark) => mark.Left.at === next.Left.at && mark.Right.at === next.Right.at && isSameKind(mark, next),
    );
    if (twin < 0) marks.push(next);
    else marks[twin] = { ...marks[twin], count: marks[twin].count + next.count };
  }
  return marks;
}

/**
 * Bars of one kind that overlap, or lie no more than `gap` apart, are joined, as far as there are pairs of them.
 * Each comes with its level, since bars at two levels cannot be one.
 */
export function joined(levelOf: ReadonlyMap<Bars, number>, gap = 0): Bars[] {
  const marks = [...levelOf].map(([mark, level]) => ({ mark, level }));
  const lengthOf = ({ Left, Right }: Bars): number => Right.at - Left.at;
  // Bars that share most of the shorter one's length are needed side by side.
  const meet = (a: Bars, b: Bars): boolean =>
    a.Left.at < b.Left.at &&
    b.Left.at <= a.Right.at + gap &&
    a.Right.at < b.Right.at &&
    a.Right.at - b.Left.at < Math.min(lengthOf(a), lengthOf(b)) / 2;
  const partnerOf = (first: (typeof marks)[number]): (typeof marks)[number] | undefined =>
    marks.find(
      (next) => next.level === first.level && isSameKind(first.mark, next.mark) && meet(first.mark, next.mark),
    );
  for (;;) {
    const first = marks.find(partnerOf);
    if (!first) return merged(marks.map(({ mark }) => mark));
    const second = partnerOf(first)!;
    const count = Math.min(first.mark.count, second.mark.count);
    const through = { ...first.mark, Right: second.mark.Right, count };
    const longer = first.mark.count > count ? first : second;
    const left = { ...longer.mark, count: longer.mark.count - count };
    first.mark = through;
    if (left.count > 0) second.mark = left;
    else marks.splice(marks.indexOf(second), 1);
  }
}

/** The first bars run wherever any are wanted, the next wherever more than those are, and so on. */
function barsOf(wanted: readonly Bars[]): Bars[] {
  const sorted = wanted.toSorted((a, b) => a.Left.at - b.Left.at);
  const counts = [...new Set(sorted.map(({ count }) => count))].sort((a, b) => a - b);
  const beyondFewer = (count: number, rank: number): Bars[] =>
    unite(
      sorted.filter((bars) => bars.count >= count),
      count - (counts[rank - 1] ?? 0),
    );
  return merged(counts.flatMap(beyondFewer));
}

/** Top, bottom and side bars. */
export function mainBars(detailing: Detailing): Bars[] {
  return byKind(detailing).flatMap(barsOf);
}
