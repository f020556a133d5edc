/** Which of the bars that lie in a span are those of a zone, as a drawing would name them. */
import { centreOf } from "../geometry";
import { maxBy, sum } from "../numbers";
import { ENDS, middleOf, otherEnd, pointAt, toward, type BarFace, type End, type Range } from "../places";
import { toleranceOf } from "./member";
import { belongsTo, marksThrough, type SpanSteel } from "./reinforcement";
import { endOf } from "./seating";
import type { Lap, Mark } from "./tips";

/** Of two marks that lap at `at`, the one that is giving way. Over a support it is the one from the next span. */
function givingWay({ member: { geometry } }: SpanSteel, { Left, Right }: Lap, at: number): Mark {
  const { offset, zones, clear } = geometry;
  // Where hooked bars are lapped in at an end support, the top is known by those, and the bottom by its main bars.
  const isBottom = Left.bars.face === "Bottom";
  if (Left.tips.Left.stopped && Right.tips.Left.stopped && (isBottom || at - offset <= clear.from))
    return isBottom ? Left : Right;
  if (Left.tips.Right.stopped && Right.tips.Right.stopped && (isBottom || at - offset >= clear.to))
    return isBottom ? Right : Left;
  const isOver = (end: End): boolean => {
    const centre = offset + centreOf(geometry, end);
    return Right.start <= centre && centre <= Left.end;
  };
  if (at - offset <= zones.Left.to && isOver("Left")) return Left;
  if (at - offset >= zones.Right.from && isOver("Right")) return Right;
  return (Left.end - at) / Left.tips.Right.length < (at - Right.start) / Right.tips.Left.length ? Left : Right;
}

/** Leaves out one side of each lap at `x`. */
export function withoutLaps(steel: SpanSteel, marks: readonly Mark[], x: number): readonly Mark[] {
  const at = steel.member.geometry.offset + x;
  const dropped = marks.flatMap(({ laps }) =>
    laps.Right.filter(({ Right }) => marks.includes(Right)).map((lap) => givingWay(steel, lap, at)),
  );
  return dropped.length === 0 ? marks : marks.filter((mark) => !dropped.includes(mark));
}

/** Where some bars end just as others start, only the first lie at the section. */
export function withoutButts({ member }: SpanSteel, marks: readonly Mark[], x: number): readonly Mark[] {
  const at = member.geometry.offset + x;
  const isHere = (tip: number): boolean => Math.abs(tip - at) <= toleranceOf(member.standard);
  return marks.some(({ end }) => isHere(end)) ? marks.filter(({ start }) => !isHere(start)) : marks;
}

/** The bars at one section. One that lies inside an end support takes those that pass the support's face. */
export function marksAt(steel: SpanSteel, face: BarFace, x: number): readonly Mark[] {
  const { clear } = steel.member.geometry;
  const here = marksThrough(steel, face, pointAt(x));
  if (x >= clear.from && x <= clear.to) return here;
  const end = x < clear.from ? "Left" : "Right";
  const atFace = marksThrough(steel, face, pointAt(x < clear.from ? clear.from : clear.to));
  return [...here, ...atFace.filter((mark) => !here.includes(mark) && stopsInSupport(steel, mark, end))];
}

function stopsInSupport({ member }: SpanSteel, mark: Mark, end: End): boolean {
  const next = member.beam.spans[member.geometry.index + toward(end)];
  return mark.tips[end].stopped || (mark.level > 0 && next?.h !== mark.level);
}

/** The clear span, less a little at a free end, from which the hooks of inner layers stand back. */
export function fullLength({ member }: SpanSteel): Range {
  const { clear, left, right, span } = member.geometry;
  const setBack = Math.min(span.h, clear.to - clear.from) / 4;
  return {
    from: clear.from + (left.type === "Free" ? setBack : 0),
    to: clear.to - (right.type === "Free" ? setBack : 0),
  };
}

/** The bars that run through all of a range, as far as it lies between the faces: in one piece, or lapped with their like. */
export function marksAlong(steel: SpanSteel, face: BarFace, range: Range): readonly Mark[] {
  const full = fullLength(steel);
  const along = { from: Math.max(range.from, full.from), to: Math.min(range.to, full.to) };
  const whole = marksThrough(steel, face, along);
  const isCarriedOn = ({ bars, laps }: Mark): boolean =>
    laps.Right.some(
      ({ isFull, Right }) =>
        isFull &&
        Right.bars.bar === bars.bar &&
        Right.bars.count === bars.count &&
        Right.end >= steel.member.geometry.offset + along.to &&
        !whole.includes(Right),
    );
  const lapped = marksThrough(steel, face, pointAt(along.from)).filter(
    (mark) => !whole.includes(mark) && isCarriedOn(mark),
  );
  return withoutLaps(steel, [...whole, ...lapped], middleOf(along));
}

function areaOf(marks: readonly Mark[]): number {
  return sum(marks, ({ area }) => area);
}

/** Either side of a lap passes through it, so the steel that runs on at `x` is that of the heavier. */
function heavierSideOfLaps(steel: SpanSteel, all: readonly Mark[], x: number): readonly Mark[] {
  const plain = withoutLaps(steel, all, x);
  if (plain === all) return all;
  const sides = ENDS.map((end) => all.filter(({ laps }) => !laps[end].some((lap) => all.includes(lap[end]))));
  return maxBy([plain, ...sides], areaOf);
}

export interface Crossing {
  /** In the span's terms. */
  readonly x: number;
  readonly marks: readonly Mark[];
  readonly area: number;
  readonly count: number;
}

/** Whether some bars take over from those that stop, going toward `end`, with less than a lap and no other to rely on. */
function overlapsTooLittle(mark: Mark, stopping: Mark, end: End): boolean {
  const behind = otherEnd(end);
  const laps = mark.laps[behind];
  if (laps.some(({ isFull }) => isFull)) return false;
  if (laps.some((lap) => lap[behind] === stopping)) return true;
  // Bars of one size may share too much to be taken as lapped, and still need more.
  const startsLater = toward(end) * (endOf(mark, behind) - endOf(stopping, behind)) > 0;
  const overlap = toward(end) * (endOf(stopping, end) - endOf(mark, behind));
  const { stopped, lap } = mark.tips[behind];
  return mark.bars.bar === stopping.bars.bar && startsLater && !stopped && overlap < lap;
}

/**
 * Going from `from` toward one end as far as `to`: the steel at `from`, then that which runs on unbroken past each place
 * where bars stop. Bars that are lapped too short with those that stop do not carry on from them.
 */
export function crossingsOf(steel: SpanSteel, face: BarFace, from: number, to: number, end: End): Crossing[] {
  const { offset } = steel.member.geometry;
  const tolerance = toleranceOf(steel.member.standard);
  const direction = toward(end);
  const crossingOf = (x: number, all: readonly Mark[]): Crossing => {
    const marks = heavierSideOfLaps(steel, all, x);
    return { x, marks, area: areaOf(marks), count: sum(marks, ({ bars }) => bars.count) };
  };
  const crossings = [crossingOf(from, marksAt(steel, face, from))];
  for (const stopping of steel.marks[face]) {
    const x = stopping.tips[end].origin - offset;
    if (!belongsTo(steel.member, stopping)) continue;
    if (direction * (x - from) < 0 || direction * (to - x) <= tolerance) continue;
    const runsOn = (mark: Mark): boolean =>
      direction * (endOf(mark, end) - endOf(stopping, end)) > tolerance &&
      direction * (endOf(stopping, end) - endOf(mark, otherEnd(end))) > tolerance &&
      !overlapsTooLittle(mark, stopping, end);
    crossings.push(crossingOf(x, marksThrough(steel, face, pointAt(x)).filter(runsOn)));
  }
  return crossings;
}
