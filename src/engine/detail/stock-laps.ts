/** Where bars that are longer than stock are lapped: bottom and side bars at supports, and top bars at midspan. */
import { toleranceOf, type Member } from "../layout/member";
import type { Reinforcement } from "../layout/reinforcement";
import { bySize, widthOf } from "../layout/stack";
import { lapIn } from "../layout/laps";
import { type Mark } from "../layout/tips";
import { maxBy, roundUp, sum, within } from "../numbers";
import { middleOf, type Range } from "../places";
import { roundFigures } from "../practice";

/** The overlap of two pieces of one mark, from the centre of the beam's first support. */
export interface PlacedLap extends Range {
  readonly mark: Mark;
  /** How far each of its ends may still be taken, to give a piece a round length or that of another. */
  readonly growth: number;
}

/** The shares of each span at which a lap may be centred: the proper place, those near it, and then any. */
const ANYWHERE = Array.from({ length: 20 }, (_, i) => i / 20);
const PLACES = {
  Top: [[0.5], [0.3, 0.4, 0.5, 0.6, 0.7], ANYWHERE],
  Bottom: [[0], [0, 0.1, 0.2, 0.8, 0.9], ANYWHERE],
  Side: [[0], [0, 0.5], ANYWHERE],
};

interface LapNeeded extends Range {
  readonly lap: number;
}

/** The lap that a mark would need in each of the segments that it lies in. */
function lapsAlong(mark: Mark, sideBySide: boolean, { spans }: Reinforcement): LapNeeded[] {
  const segments = mark.bars.hanger ? [] : spans.flatMap((span) => span.segments[mark.bars.face]);
  return segments
    .filter(({ marks }) => marks.includes(mark))
    .map((segment) => ({ from: segment.from, to: segment.to, lap: lapIn(segment, mark, sideBySide) }));
}

/** The lap that a mark needs about a place, in the worst section that the lap can come to reach. */
function lapAbout(mark: Mark, centre: number, along: readonly LapNeeded[], { standard, beam }: Member): PlacedLap {
  const { lengthStep, lapGrowth } = roundFigures(beam);
  const neededWithin = (reach: number): number => {
    let needed = standard.code.straight.min;
    for (const { from, to, lap } of along)
      if (to > centre - reach && from < centre + reach) needed = Math.max(needed, lap);
    // Each half of a lap is a round length.
    return roundUp(needed, 2 * lengthStep);
  };
  let length = neededWithin(0);
  while (neededWithin(length / 2 + lengthStep) > length) length = neededWithin(length / 2 + lengthStep);
  const growth = neededWithin(length / 2 + lapGrowth) > length ? lengthStep : lapGrowth;
  return { mark, from: centre - length / 2, to: centre + length / 2, growth };
}

/** Whether a lap has room across the beam, beside the other bars of its layer and their laps. */
function hasRoom(lap: PlacedLap, placed: readonly PlacedLap[], { spans }: Reinforcement): boolean {
  const { face, layer } = lap.mark.bars;
  const overlaps = ({ from, to }: Range): boolean => from < lap.to && to > lap.from;
  const segments = face === "Side" ? [] : spans.flatMap((span) => span.segments[face]).filter(overlaps);
  return segments.every(({ member, marks }) => {
    const abreast = marks.filter(({ bars, level }) => bars.layer === layer && level === lap.mark.level);
    const lapped = [lap, ...placed.filter(overlaps)].map(({ mark }) => mark).filter((mark) => abreast.includes(mark));
    if (abreast.length === 0) return true;
    const bars = bySize([...abreast, ...lapped].map((mark) => mark.bars));
    const { taken, room } = widthOf(member, { bars, abreast: sum(abreast, (mark) => mark.bars.count) });
    return within(taken, room);
  });
}

/**
 * The fewest of `options` that cut a length into pieces no longer than `stock`. They are taken from both ends at once,
 * so that a symmetric bar has symmetric laps. Undefined if they cannot do it.
 */
function chooseAmong(
  whole: Range,
  options: readonly PlacedLap[],
  stock: number,
  tolerance: number,
): PlacedLap[] | undefined {
  if (within(whole.to - whole.from, stock)) return [];
  const fromLeft = options.filter((lap) => within(lap.to - whole.from, stock));
  const fromRight = options.filter((lap) => within(whole.to - lap.from, stock));
  const offCentre = (lap: PlacedLap): number => Math.abs(middleOf(lap) - middleOf(whole));
  const single = fromLeft.filter((lap) => fromRight.includes(lap));
  if (single.length > 0) {
    const nearest = maxBy(single, (lap) => -offCentre(lap));
    const twins = single.filter((lap) => Math.abs(offCentre(lap) - offCentre(nearest)) <= tolerance);
    return twins.length === 2 && twins[0].to < twins[1].from ? twins : [nearest];
  }
  const [first, last] = [fromLeft.at(-1), fromRight.at(0)];
  if (!first || !last) return undefined;
  if (first.to >= last.from)
    return chooseAmong(
      whole,
      options.filter((lap) => lap !== first && lap !== last),
      stock,
      tolerance,
    );
  const between = options.filter(({ from, to }) => from > first.to && to < last.from);
  const middle = chooseAmong({ from: first.from, to: last.to }, between, stock, tolerance);
  return middle && [first, ...middle, last];
}

function centresOf(members: readonly Member[], shares: readonly number[]): number[] {
  return members.flatMap(({ geometry: { offset, span } }) => shares.map((share) => offset + share * span.length));
}

/**
 * The laps of one mark, from left to right. `whole` is its length with its hooks laid out straight. It has none if it
 * is no longer than stock, or if stock is too short to lap.
 */
export function lapsOf(
  mark: Mark,
  whole: Range,
  stock: number,
  placed: readonly PlacedLap[],
  steel: Reinforcement,
): PlacedLap[] {
  if (within(whole.to - whole.from, stock)) return [];
  const members = steel.spans.map(({ member }) => member);
  const optionsAt = (shares: readonly number[], along: readonly LapNeeded[]): PlacedLap[] =>
    centresOf(members, shares)
      .filter((centre) => centre > mark.start && centre < mark.end)
      .map((centre) => lapAbout(mark, centre, along, members[0]))
      // A piece is at least twice as long as its lap.
      .filter(({ from, to }) => Math.min(from - mark.start, mark.end - to) >= to - from);
  // Bars that are lapped one above the other may need less length.
  const [sideBySide, oneAboveTheOther] = [lapsAlong(mark, true, steel), lapsAlong(mark, false, steel)];
  // Where no lap has room, one is placed all the same, for the check to fail.
  for (const mustFit of [true, false]) {
    for (const shares of PLACES[mark.bars.face]) {
      for (const along of [sideBySide, oneAboveTheOther]) {
        const options = optionsAt(shares, along).filter((lap) => !mustFit || hasRoom(lap, placed, steel));
        const laps = chooseAmong(whole, options, stock, toleranceOf(members[0].standard));
        if (laps) return laps;
      }
    }
  }
  return [];
}
