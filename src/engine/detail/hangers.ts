/** A bar for each leg, wherever stirrups would otherwise have none to go round. */
import { countOf } from "../bars";
import type { Bars, StirrupRun } from "../layout/layout";
import { perLayer, sizesFor, type Member } from "../layout/member";
import { bySize, widthOf } from "../layout/stack";
import { within } from "../numbers";
import { FACES, type Face, type Range } from "../places";
import { unite } from "./bar-list";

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

function hangersIn(member: Member, face: Face, stirrups: readonly StirrupRun[], bars: readonly Bars[]): Bars[] {
  const { beam, geometry, standard } = member;
  const { offset, clear } = geometry;
  const [low, high] = [offset + clear.from + beam.cover, offset + clear.to - beam.cover];
  const main = bars.filter(({ face: inFace, Left, Right }) => inFace === face && Right.at > low && Left.at < high);
  if (main.some(({ Left, Right }) => Left.at <= low && Right.at >= high)) return [];
  const covered = unite(
    main.toSorted((a, b) => a.Left.at - b.Left.at),
    0,
  );
  const gaps = [low, ...covered.map(({ Right }) => Right.at)].map((from, i) => ({
    from,
    to: covered[i]?.Left.at ?? high,
  }));
  const bar = sizesFor(member, face)[0];
  const count = Math.max(2, Math.min(perLayer(member, bar), Math.max(...stirrups.map(({ legs }) => legs))));
  const overlap = standard.detailing.intoSupport;
  // Hangers overlap the bars at their ends a little, or only meet them where there is no room for that.
  const reach = (from: number, to: number): number =>
    fitBeside(member, { bar, count }, main, { from, to }) ? overlap : 0;
  return gaps
    .filter(
      ({ from, to }) => to > from && stirrups.some(({ start, end }) => offset + end > from && offset + start < to),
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
