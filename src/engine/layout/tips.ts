/** How each end of a mark develops, from the sections that it really passes through. */
import type { Support } from "../beam";
import { supportAt } from "../geometry";
import { clamp, within } from "../numbers";
import { edgeOf, toward, type End } from "../places";
import type { StraightBar } from "../standards/standard";
import { headLengthIn, spacingOf, straightBarIn, type BarPlace } from "./bond";
import { hookOf, type Hook } from "./hook";
import type { HookTies } from "./layout";
import { toleranceOf, type Member } from "./member";
import { endOf, spanAt, type SeatedBars } from "./seating";
import { isLap, rowsOf, type Segment } from "./segments";

/** One end of a mark. */
export interface Tip {
  readonly at: number;
  /** The bars' strength grows from nothing at `origin` to its whole over `length`. */
  readonly origin: number;
  readonly length: number;
  /** As a straight bar: its factors, its ld, and the lap that it needs. */
  readonly straight: StraightBar;
  readonly ld: number;
  readonly lap: number;
  /** The layer that it lies in, and the spacing of the bars across that. */
  readonly place: BarPlace;
  readonly spacing: number;
  readonly hook: Hook | undefined;
  /** The length that a head needs; undefined without a head, or where one is not allowed. */
  readonly ldt: number | undefined;
  /** Whether it has a hook or a head that counts. */
  readonly isAnchored: boolean;
  /** It lies in the last support that the bars can reach, or at the cover of a free end. */
  readonly stopped: boolean;
}

/** Two marks, of which the right takes over from the left. */
export interface Lap {
  readonly Left: Mark;
  readonly Right: Mark;
  readonly length: number;
  readonly required: number;
  /** Whether the two lie near enough together, in the depth, for one to pass its force to the other. */
  readonly isNear: boolean;
  readonly isFull: boolean;
}

export interface Mark extends SeatedBars {
  readonly tips: Readonly<Record<End, Tip>>;
  /** The laps at each end. */
  readonly laps: Readonly<Record<End, Lap[]>>;
}

/** Bars that stop within this many inches of a free end have reached it: drawings often keep them 2 or 3 in clear. */
const WIDEST_END_COVER = 3;

/** Where some bars lie among others. Those that lap with them are not developed with them, and are left out. */
function placeAmong(member: Member, seated: SeatedBars, marks: readonly SeatedBars[]): BarPlace {
  const alongside = marks.filter(
    (other) => other.level === seated.level && !isLap(seated, other) && !isLap(other, seated),
  );
  const layer = rowsOf(member, alongside).find((row) => row.marks.includes(seated))!;
  return { face: seated.bars.face, layer, layered: layer.layered };
}

interface Bond {
  readonly place: BarPlace;
  readonly straight: StraightBar;
  readonly ld: number;
}

export function bondAmong(member: Member, seated: SeatedBars, marks: readonly SeatedBars[]): Bond {
  const place = placeAmong(member, seated, marks);
  const straight = straightBarIn(member, place, seated.bars.bar, seated.level && member.geometry.span.h - seated.level);
  return { place, straight, ld: member.standard.anchorage.developmentLength(straight) };
}

/** The worst section along the development length sets that length. `span` holds the end of the bars. */
function worstBond(
  seated: SeatedBars,
  end: End,
  span: number,
  bySpan: readonly (readonly Segment[])[],
): Bond | undefined {
  const inward = -toward(end);
  let worst: Bond | undefined;
  for (let index = span; index >= seated.firstSpan && index <= seated.lastSpan; index += inward) {
    const segments = bySpan[index];
    for (let i = inward > 0 ? 0 : segments.length - 1; i >= 0 && i < segments.length; i += inward) {
      const { member, marks } = segments[i];
      if (worst && inward * (edgeOf(segments[i], end) - endOf(seated, end)) >= worst.ld) return worst;
      const bond = marks.includes(seated) ? bondAmong(member, seated, marks) : undefined;
      if (bond && (!worst || bond.ld > worst.ld)) worst = bond;
    }
  }
  return worst;
}

/** The support that the end of some bars lies in, if it lies past a face. */
function supportAround({ geometry }: Member, at: number): Support | undefined {
  const x = at - geometry.offset;
  return x < geometry.clear.from ? geometry.left : x > geometry.clear.to ? geometry.right : undefined;
}

/** The rest of the steel that one face's bars lie among. */
export interface Neighbours {
  readonly members: readonly Member[];
  /** The face's bars, and its segments by span. */
  readonly inFace: readonly SeatedBars[];
  readonly segments: readonly (readonly Segment[])[];
  readonly ties: readonly HookTies[];
}

export function tipOf(seated: SeatedBars, end: End, { members, inFace, segments, ties }: Neighbours): Tip {
  const { bars } = seated;
  const at = endOf(seated, end);
  const span = clamp(spanAt(members, at), seated.firstSpan, seated.lastSpan);
  const member = members[span];
  const { place, straight, ld } = worstBond(seated, end, span, segments) ?? bondAmong(member, seated, [seated]);
  const lap = member.standard.anchorage.lapLength(straight);
  const spacing = spacingOf(member, place);

  const outermost = members[end === "Left" ? seated.firstSpan : seated.lastSpan];
  const { offset, clear } = outermost.geometry;
  const tolerance = toleranceOf(member.standard);
  const pastFace = toward(end) * (at - offset - edgeOf(clear, end));
  const isFree = supportAt(outermost.geometry, end).type === "Free";
  const widestCover = Math.max(member.beam.cover, WIDEST_END_COVER * member.standard.code.inch);
  const atCover = isFree && pastFace >= -widestCover - tolerance;
  const [origin, stopped] = [atCover ? seated.limit[end] : at, atCover || pastFace > 0];
  // Bars count from a free end's tip, but those that stop short of its cover take that much longer to develop.
  const setBack = atCover ? Math.max(0, -pastFace - member.beam.cover - tolerance) : 0;

  const support = isFree && stopped ? supportAt(outermost.geometry, end) : supportAround(member, at);
  const hook = bars[end].hooked ? hookOf(seated, end, { member, place, support, inFace, ties }) : undefined;
  const ldt = bars[end].headed ? headLengthIn(member, place, bars.bar, support) : undefined;
  const anchored = hook && !hook.lacksTies ? hook.ldh : ldt;
  // A hook or head that is too long for its support does not stop the bar from developing as a straight one.
  const isTooLong = anchored !== undefined && pastFace > 0 && !within(anchored, pastFace);
  const length = setBack + (isTooLong ? Math.min(anchored, ld) : (anchored ?? ld));
  return {
    at,
    origin,
    length,
    straight,
    ld,
    lap,
    place,
    spacing,
    hook,
    ldt,
    isAnchored: anchored !== undefined,
    stopped,
  };
}

/** The share of some bars' strength that the length to one of their ends develops at a point. */
export function shareFrom({ tips }: Mark, end: End, at: number): number {
  const { origin, length } = tips[end];
  return clamp((toward(end) * (origin - at)) / length, 0, 1);
}

export function developedShare(mark: Mark, at: number): number {
  return Math.min(shareFrom(mark, "Left", at), shareFrom(mark, "Right", at));
}
