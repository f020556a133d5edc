/** A bar for each leg, wherever stirrups would otherwise have none to go round. */
import { countOf } from "../bars";
import type { Support } from "../beam";
import type { Bars, StirrupRun } from "../layout/layout";
import { coverAtTip, perLayer, type Member } from "../layout/member";
import { bySize, widthOf } from "../layout/stack";
import { clamp, within } from "../numbers";
import { FACES, type Face, type Range } from "../places";
import { hangerBarOf } from "../practice";

/** Whether some hangers can lie beside the outer layer over a range, each touching one of its bars. */
function fitBeside(
  member: Member,
  hangers: Pick<Bars, "bar" | "count">,
  main: readonly Bars[],
  { from, to }: Range,
): boolean {
  const beside = main.filter(({ layer, Left, Right }) => layer === 1 && Left.at < to && Right.at > from);
  const { taken, room } = widthOf(member, {
    bars: bySize([hangers, ...beside]),
    abreast: Math.max(hangers.count, countOf(beside)),
  });
  return within(taken, room);
}

/** Hangers stop at the cover from each face, unless the first stirrup stands nearer to a support than that. */
function endsOf(member: Member, stirrups: readonly StirrupRun[]): [low: number, high: number] {
  const { beam, geometry } = member;
  const { offset, clear, left, right } = geometry;
  const [first, last] = [stirrups[0], stirrups[stirrups.length - 1]];
  const setBack = ({ type }: Support, toStirrup: number): number =>
    type === "Free" ? coverAtTip(member) : clamp(toStirrup, 0, beam.cover);
  return [
    offset + clear.from + setBack(left, first.start - first.bar.diameter / 2 - clear.from),
    offset + clear.to - setBack(right, clear.to - last.end - last.bar.diameter / 2),
  ];
}

/** The parts of a range in which fewer than two bars lie in the outer layer, so that a stirrup's corner is empty. */
function gapsIn(main: readonly Bars[], low: number, high: number): Range[] {
  const outer = main.filter(({ layer }) => layer === 1);
  const inside = outer.flatMap(({ Left, Right }) => [Left.at, Right.at]).filter((at) => at > low && at < high);
  const edges = [low, ...inside.sort((a, b) => a - b), high];
  const gaps: Range[] = [];
  for (let i = 1; i < edges.length; i++) {
    const [from, to] = [edges[i - 1], edges[i]];
    if (countOf(outer.filter(({ Left, Right }) => Left.at <= from && Right.at >= to)) >= 2) continue;
    gaps.push({ from: gaps.at(-1)?.to === from ? gaps.pop()!.from : from, to });
  }
  return gaps;
}

function hangersIn(member: Member, face: Face, stirrups: readonly StirrupRun[], bars: readonly Bars[]): Bars[] {
  const { geometry, standard } = member;
  const { offset } = geometry;
  const [low, high] = endsOf(member, stirrups);
  const main = bars.filter(({ face: inFace, Left, Right }) => inFace === face && Right.at > low && Left.at < high);
  if (main.some(({ count, Left, Right }) => count > 1 && Left.at <= low && Right.at >= high)) return [];
  const gaps = gapsIn(main, low, high);
  const bar = hangerBarOf(member.beam);
  const count = Math.max(2, Math.min(perLayer(member, bar), Math.max(...stirrups.map(({ legs }) => legs))));
  const overlap = standard.detailing.intoSupport;
  // Hangers overlap the bars at their ends a little, or only meet them where there is no room for that.
  const reach = (from: number, to: number): number =>
    fitBeside(member, { bar, count }, main, { from, to }) ? overlap : 0;
  return gaps
    .filter(
      ({ from, to }) => to > from && stirrups.some(({ start, end }) => offset + end >= from && offset + start <= to),
    )
    .map(({ from, to }) => {
      const Left = { at: Math.max(low, from - reach(from - overlap, from)), hooked: false };
      const Right = { at: Math.min(high, to + reach(to, to + overlap)), hooked: false };
      return { face, layer: 1, bar, count, hanger: true, Left, Right };
    });
}

/** From left to right. */
export function hangersOf(
  members: readonly Member[],
  stirrups: readonly (readonly StirrupRun[])[],
  bars: readonly Bars[],
): Bars[] {
  return members.flatMap((member, span) =>
    stirrups[span].length > 0 ? FACES.flatMap((face) => hangersIn(member, face, stirrups[span], bars)) : [],
  );
}
