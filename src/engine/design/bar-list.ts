/** Makes bars of the zones' extents: each place in a layer holds one bar for as long as any zone wants one there. */
import { NOISE } from "../numbers";
import type { Bar } from "../bars";
import { hookAllowance } from "../standards/aci318/development";
import { reachOf, type Detailing } from "./bar-ends";
import type { Side } from "./bond";
import { extentsOf } from "./cutoffs";
import { sizesFor } from "./member";
import type { ReinforcedSpan } from "./reinforce";
import type { BarEnd, BarRun, Face } from "./steel";

interface Strip {
  readonly count: number;
  readonly start: BarEnd;
  readonly end: BarEnd;
}

/** Bars of one size in one layer of one face, between two places where that face stops. */
interface Lane {
  readonly face: Side;
  readonly layer: number;
  readonly bar: Bar;
  readonly firstSpan: number;
  readonly lastSpan: number;
  inset: number;
  readonly strips: Strip[];
}

function lanesOf(detailing: Detailing): Lane[] {
  const lanes = new Map<string, Lane>();
  for (const { bars: extent, start, end } of extentsOf(detailing)) {
    const { span, face, stack } = extent;
    const firstSpan = reachOf(detailing, face, span, -1);
    stack.layers.forEach(({ bars, inset }, index) => {
      for (const { count, bar } of bars) {
        const key = `${face} ${firstSpan} ${index} ${bar.name}`;
        const lane = lanes.get(key) ?? {
          face,
          layer: index + 1,
          bar,
          firstSpan,
          lastSpan: reachOf(detailing, face, span, 1),
          inset,
          strips: [],
        };
        lanes.set(key, lane);
        lane.inset = Math.max(lane.inset, inset);
        lane.strips.push({ count, start, end });
      }
    });
  }
  return [...lanes.values()];
}

/** The stretches that `strips`, sorted by their start, cover between them. */
function unite(strips: readonly Strip[], count: number): Strip[] {
  const united: Strip[] = [];
  for (const { start, end } of strips) {
    const last = united.at(-1);
    if (!last || start.at > last.end.at + NOISE * Math.abs(start.at)) united.push({ count, start, end });
    else if (end.at > last.end.at) united[united.length - 1] = { count, start: last.start, end };
  }
  return united;
}

function barsOf({ strips }: Lane): Strip[] {
  strips.sort((a, b) => a.start.at - b.start.at);
  const counts = [...new Set(strips.map(({ count }) => count))].sort((a, b) => a - b);
  const bars = new Map<number, Strip[]>();
  counts.forEach((count, level) => {
    for (const strip of unite(
      strips.filter((own) => own.count >= count),
      count - (counts[level - 1] ?? 0),
    )) {
      const alike = bars.get(strip.start.at) ?? [];
      const last = alike.at(-1);
      if (last?.end.at === strip.end.at) alike[alike.length - 1] = { ...last, count: last.count + strip.count };
      else alike.push(strip);
      bars.set(strip.start.at, alike);
    }
  });
  return [...bars.values()].flat();
}

type Unmarked = Omit<BarRun, "mark">;

function runOf(
  detailing: Detailing,
  lane: Omit<Lane, "strips">,
  { count, start, end }: Strip,
  hanger: boolean,
): Unmarked {
  const { code } = detailing.spans[0].member.beam;
  const { face, layer, inset, bar, firstSpan, lastSpan } = lane;
  const { ld, lap } = (hanger ? undefined : detailing.lengths[face].get(bar)) ?? {
    ld: 0,
    lap: hanger ? code.straight.min : 0,
  };
  const hooks = Number(start.hooked) + Number(end.hooked);
  const bent = end.at - start.at + hooks * hookAllowance(bar.diameter, code);
  const { stock } = code.practice;
  const laps = bent > stock ? Math.ceil((bent - stock) / Math.max(stock - lap, stock / 2)) : 0;
  const length = bent + laps * lap;
  return {
    face,
    layer,
    inset,
    bar,
    count,
    hanger,
    start,
    end,
    firstSpan,
    lastSpan,
    ld,
    lap,
    laps,
    length,
    weight: count * length * bar.weight,
  };
}

/** A bar for each leg, wherever stirrups would otherwise have none to go round. */
function hangersOf(
  detailing: Detailing,
  { member, stirrups }: ReinforcedSpan,
  face: Face,
  runs: readonly Unmarked[],
): Unmarked[] {
  const { beam, geometry } = member;
  const { offset, clear, index } = geometry;
  const { topMid, bottom } = geometry.span.given;
  if (stirrups.length === 0 || (face === "Top" ? topMid : bottom)) return [];
  const [low, high] = [offset + clear.from + beam.cover, offset + clear.to - beam.cover];
  const here = runs.filter((run) => run.face === face && run.end.at > low && run.start.at < high);
  const bar = sizesFor(beam, face)[0];
  const lane = { face, layer: 1, inset: bar.diameter / 2, bar, firstSpan: index, lastSpan: index };
  const plain = (at: number): BarEnd => ({ at, hooked: false, lapped: false, origin: at, length: 0 });
  const hangers: Unmarked[] = [];
  let from = low;
  for (const { start, end } of [...unite(here, 0), { start: plain(high), end: plain(high) }]) {
    if (start.at > from && stirrups.some((run) => offset + run.end > from && offset + run.start < start.at)) {
      const overlap = beam.code.detail.intoSupport;
      const strip = {
        count: Math.max(2, ...stirrups.map(({ legs }) => legs)),
        start: plain(Math.max(low, from - overlap)),
        end: plain(Math.min(high, start.at + overlap)),
      };
      hangers.push(runOf(detailing, lane, strip, true));
    }
    from = end.at;
  }
  return hangers;
}

/** Top, bottom and side bars, then hangers, each from left to right. */
export function barListOf(detailing: Detailing): BarRun[] {
  const runs = lanesOf(detailing)
    .flatMap((lane) => barsOf(lane).map((strip) => runOf(detailing, lane, strip, false)))
    .sort((a, b) => a.start.at - b.start.at || a.layer - b.layer || b.end.at - a.end.at);
  const hangers = detailing.spans.flatMap((span) => [
    ...hangersOf(detailing, span, "Top", runs),
    ...hangersOf(detailing, span, "Bottom", runs),
  ]);
  const marked = (prefix: string, own: readonly Unmarked[]): BarRun[] =>
    own.map((run, i) => Object.assign(run, { mark: `${prefix}${i + 1}` }));
  const faces = ["Top", "Bottom", "Side"].flatMap((face) =>
    marked(
      face[0],
      runs.filter((run) => run.face === face),
    ),
  );
  return [...faces, ...marked("H", hangers)];
}
