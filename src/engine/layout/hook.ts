/** A hook where it lies: the length that it needs, the ties round it, and the height that it has. */
import type { Support } from "../beam";
import { isBuiltIn } from "../geometry";
import { sum } from "../numbers";
import { opposite, toward, type End } from "../places";
import type { HookedBar, TiesAlongHook } from "../standards/standard";
import { endNeedsTies, hookedBarIn, type BarPlace } from "./bond";
import { placesOf, type HookTies } from "./layout";
import { coverOn, fromFace, toleranceOf, type Member } from "./member";
import { endOf, type SeatedBars } from "./seating";

export interface Hook {
  /** With the factors that it earns as it lies. */
  readonly bar: HookedBar;
  readonly ldh: number;
  /** The same inside confining ties, whether it has them or not. */
  readonly tied: number;
  /** The area of all the bars of its face that are hooked beside it. */
  readonly hookedArea: number;
  /** Whether it has so little cover that it counts only inside ties, and whether it lacks those. */
  readonly needsTies: boolean;
  readonly lacksTies: boolean;
  /** The span in which it lies, and the height that it has there. In a column it may turn up or down the column. */
  readonly span: number;
  readonly headroom: number;
}

/** What lies round one end of some bars. */
export interface HookSurroundings {
  readonly member: Member;
  readonly place: BarPlace;
  readonly support: Support | undefined;
  /** All the bars of that face. */
  readonly inFace: readonly SeatedBars[];
  readonly ties: readonly HookTies[];
}

/** From the outside of some bars to the cover of the opposite face. Side bars turn across the beam. */
function headroomOf({ bars: { face, bar }, level, inset }: SeatedBars, member: Member): number {
  const { beam, geometry, stirrup } = member;
  if (face === "Side") return geometry.width - 2 * (beam.sideCover + stirrup.diameter);
  const depth = level || geometry.span.h;
  return depth - fromFace(member, face, inset - bar.diameter / 2) - coverOn(beam, opposite(face));
}

/** The ties within `ldh` of a hook's bend, which is at one end of some bars. */
export function tiesAlong(
  seated: SeatedBars,
  end: End,
  { ldh, hookedArea }: Pick<Hook, "ldh" | "hookedArea">,
  ties: readonly HookTies[],
  tolerance: number,
): TiesAlongHook {
  const places: number[] = [];
  let Ath = 0;
  for (const run of ties) {
    for (const at of placesOf(run)) {
      const fromBend = toward(end) * (endOf(seated, end) - at);
      if (fromBend < -tolerance || fromBend > ldh + tolerance) continue;
      places.push(fromBend);
      Ath += run.legs * run.bar.area;
    }
  }
  return { db: seated.bars.bar.diameter, ldh, places: places.sort((a, b) => a - b), Ath, Ahs: hookedArea };
}

export function hookOf(seated: SeatedBars, end: End, around: HookSurroundings): Hook {
  const { member, place, support, inFace, ties } = around;
  const { anchorage } = member.standard;
  const tolerance = toleranceOf(member.standard);
  const at = endOf(seated, end);
  const tailCover = toward(end) * (seated.limit[end] - at) + tolerance;
  const isAtEnd = support !== undefined && toward(end) * (at - middleOfSpan(member)) > 0;
  const needsTies = isAtEnd && endNeedsTies(member, seated.bars.face, end);
  const hooked = (tied: boolean): HookedBar =>
    hookedBarIn(member, place, seated.bars.bar, { support, tailCover, tied, needsTies });
  const [plain, inTies] = [hooked(false), hooked(true)];
  const [untied, tied] = [anchorage.hookLength(plain), anchorage.hookLength(inTies)];
  const isBeside = (other: SeatedBars): boolean => other.bars[end].hooked && Math.abs(endOf(other, end) - at) <= untied;
  const hookedArea = sum(inFace, (other) => (isBeside(other) ? other.area : 0));
  const along = (ldh: number): TiesAlongHook => tiesAlong(seated, end, { ldh, hookedArea }, ties, tolerance);
  const isTied = ties.length > 0 && anchorage.tiesConfine(along(tied));
  const ldh = isTied ? tied : untied;
  return {
    bar: isTied ? inTies : plain,
    ldh,
    tied,
    hookedArea,
    needsTies,
    lacksTies: needsTies && !anchorage.tiesHoldEnd(along(ldh)),
    span: member.geometry.index,
    headroom: support && isBuiltIn(support) ? Infinity : headroomOf(seated, member),
  };
}

/** The end of a span that some ties lie at; undefined if they lie in another span. */
export function endOfTies({ beam, geometry }: Member, { start, end }: HookTies): End | undefined {
  const { index, offset, span, left, right } = geometry;
  const x = (start + end) / 2 - offset;
  const [before, after] = [
    index === 0 ? Infinity : left.c1 / 2,
    index === beam.spans.length - 1 ? Infinity : right.c1 / 2,
  ];
  if (x < -before || x > span.length + after) return undefined;
  return x < span.length / 2 ? "Left" : "Right";
}

function middleOfSpan({ geometry }: Member): number {
  return geometry.offset + geometry.span.length / 2;
}
