/** Where in the concrete each mark of a layout sits: at which level, how deep in its face, and up to where. */
import { supportAt } from "../geometry";
import { byEnd, toward, type End } from "../places";
import type { Bars } from "./layout";
import { toleranceOf, type Member } from "./member";

/** One mark, seated. Positions run from the centre of the beam's first support. */
export interface SeatedBars {
  readonly bars: Bars;
  readonly area: number;
  /** The depth of the span whose soffit they follow. Top bars are level throughout, and have 0. */
  readonly level: number;
  /** The spans that are deep enough for them. */
  readonly firstSpan: number;
  readonly lastSpan: number;
  /** Their ends, drawn back to the cover where they are given past it, and inside the hooks of outer layers. */
  readonly start: number;
  readonly end: number;
  /** Where the concrete stops beyond each end; infinite in a support whose size is not given. */
  readonly limit: Readonly<Record<End, number>>;
  /** From the inside of the stirrup to their centre. */
  readonly inset: number;
}

export function endOf({ start, end }: SeatedBars, which: End): number {
  return which === "Left" ? start : end;
}

/** The span that holds a position; before the beam the first, and past it the last. */
export function spanAt(members: readonly Member[], at: number): number {
  let low = 0;
  for (let high = members.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (members[middle].geometry.offset <= at) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Bars enter a span if they pass its face. A hook that stops short of midspan, past a support whose size is not
 * given, is taken to lie in that support.
 */
function enters({ Left, Right }: Bars, { geometry }: Member): boolean {
  const { offset, clear, left, right, span } = geometry;
  const middle = offset + span.length / 2;
  if (Right.hooked && left.c1 === 0 && Left.at < offset && Right.at < middle) return false;
  if (Left.hooked && right.c1 === 0 && Right.at > offset + span.length && Left.at > middle) return false;
  return Right.at > offset + clear.from && Left.at < offset + clear.to;
}

/** Bars are straight, so those at the bottom and the sides follow the shallowest span that they enter. */
function homeOf(bars: Bars, members: readonly Member[]): number {
  let home: number | undefined;
  for (let span = spanAt(members, bars.Left.at); members[span]?.geometry.offset < bars.Right.at; span++) {
    const isShallower = home === undefined || members[span].geometry.span.h < members[home].geometry.span.h;
    if (isShallower && enters(bars, members[span])) home = span;
  }
  return home ?? spanAt(members, (bars.Left.at + bars.Right.at) / 2);
}

function limitBeyond({ geometry }: Member, end: End): number {
  const { type, c1 } = supportAt(geometry, end);
  const centre = geometry.offset + (end === "Left" ? 0 : geometry.span.length);
  return centre + toward(end) * (type === "Free" ? 0 : c1 > 0 ? c1 / 2 : Infinity);
}

/** The least concrete beyond the end of a bar in the last support that it can reach. */
function endCover({ standard, beam, geometry }: Member, end: End): number {
  return supportAt(geometry, end).type === "Free" ? beam.cover : Math.min(beam.cover, standard.anchorage.tailCover);
}

function seat(bars: Bars, members: readonly Member[]): SeatedBars {
  let [firstSpan, lastSpan, level] = [0, members.length - 1, 0];
  if (bars.face !== "Top") {
    firstSpan = lastSpan = homeOf(bars, members);
    level = members[firstSpan].geometry.span.h;
    while (members[firstSpan - 1]?.geometry.span.h >= level) firstSpan--;
    while (members[lastSpan + 1]?.geometry.span.h >= level) lastSpan++;
  }
  const outermost = { Left: members[firstSpan], Right: members[lastSpan] };
  const limit = byEnd((end) => limitBeyond(outermost[end], end));
  const start = Math.max(bars.Left.at, limit.Left + endCover(outermost.Left, "Left"));
  const end = Math.min(bars.Right.at, limit.Right - endCover(outermost.Right, "Right"));
  const inset = bars.face === "Side" ? 0 : bars.bar.diameter / 2;
  return { bars, area: bars.count * bars.bar.area, level, firstSpan, lastSpan, start, end, limit, inset };
}

/** The largest diameter in a layer beside or under some bars: of those that run their whole length, if any do. */
function thicknessOf(layer: number, seated: SeatedBars, neighbours: readonly SeatedBars[], tolerance: number): number {
  const middle = (seated.start + seated.end) / 2;
  let [alongside, atMiddle] = [0, 0];
  for (const { bars, start, end } of neighbours) {
    if (bars.layer !== layer || bars.hanger || start > middle || end < middle) continue;
    atMiddle = Math.max(atMiddle, bars.bar.diameter);
    if (start <= seated.start + tolerance && end >= seated.end - tolerance)
      alongside = Math.max(alongside, bars.bar.diameter);
  }
  return alongside || atMiddle || seated.bars.bar.diameter;
}

/** A hook stands inside that of an outer layer which ends at much the same place, by that layer's pitch. */
function nestedEnd(seated: SeatedBars, outerLayers: readonly SeatedBars[], end: End, gap: number): number {
  let at = endOf(seated, end);
  if (!seated.bars[end].hooked) return at;
  for (const outer of outerLayers) {
    const pitch = outer.bars.bar.diameter + gap;
    const past = toward(end) * (at - endOf(outer, end));
    if (outer.bars[end].hooked && past > -pitch && past < seated.bars.layer * pitch) {
      at = endOf(outer, end) - toward(end) * pitch;
    }
  }
  return at;
}

/** In the order of `layout`. */
export function seatBars(layout: readonly Bars[], members: readonly Member[]): SeatedBars[] {
  const { standard } = members[0];
  const gap = standard.spacing.clearBetweenLayers;
  const tolerance = toleranceOf(standard);
  const seated = layout.map((bars) => seat(bars, members));
  const outerFirst = layout.map((_, index) => index).sort((a, b) => layout[a].layer - layout[b].layer);
  for (const index of outerFirst) {
    const mark = seated[index];
    const { face, layer, hanger } = mark.bars;
    if (face === "Side" || hanger) continue;
    const neighbours = seated.filter(
      ({ bars, level, start, end }) =>
        bars.face === face && start < mark.end && end > mark.start && level === mark.level,
    );
    let inset = thicknessOf(layer, mark, neighbours, tolerance) / 2;
    for (let outer = 1; outer < layer; outer++) inset += thicknessOf(outer, mark, neighbours, tolerance) + gap;
    if (layer === 1 && inset === mark.inset) continue;
    const outerLayers = neighbours.filter(({ bars }) => bars.layer < layer);
    const ends = byEnd((end) => nestedEnd(mark, outerLayers, end, gap));
    seated[index] = { ...mark, inset, start: ends.Left, end: ends.Right };
  }
  return seated;
}
