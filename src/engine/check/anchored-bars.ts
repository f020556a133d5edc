/** Which of the bars at a support's face can yield there, and whether those are enough. */
import { momentAt } from "../demand/demand";
import { isBuiltIn, supportAt } from "../geometry";
import { stopsAt } from "../layout/bond";
import { toleranceOf } from "../layout/member";
import { steelIn } from "../layout/reinforcement";
import { splicedShare } from "../layout/laps";
import { shareFrom, type Lap, type Mark } from "../layout/tips";
import { sum, within } from "../numbers";
import { edgeOf, otherEnd, toward, type BarFace, type End } from "../places";
import { strengthWith } from "./capacity";
import { integritySteel, type IntegritySteel } from "./continuing";
import { type CheckedSpan } from "./span";

/** The bars of one face at one support. */
export interface AtFace {
  readonly span: CheckedSpan;
  readonly face: BarFace;
  readonly end: End;
  readonly x: number;
  readonly marks: readonly Mark[];
  readonly isLateral: boolean;
}

export function embedment({ span, end, x }: Pick<AtFace, "span" | "end" | "x">, { tips }: Mark): number {
  return toward(end) * (tips[end].at - span.member.geometry.offset - x);
}

/** The laps at one end of some bars whose other side passes the face too, and those whose other side does not. */
export function lapsAt({ marks }: AtFace, mark: Mark, end: End, isAtFace: boolean): Lap[] {
  return mark.laps[end].filter((lap) => marks.includes(lap[end]) === isAtFace);
}

/** The share of some bars that can yield at the face: all or none by their own length, or what a lap takes over. */
export function anchoredShare(place: AtFace, mark: Mark, inTies: boolean): number {
  const { span, end, x } = place;
  const { length, hook } = mark.tips[end];
  const needed = inTies && hook ? Math.min(length, hook.tied) : length;
  const isDeveloped = needed <= embedment(place, mark) + toleranceOf(span.member.standard);
  if (!isDeveloped) return splicedShare(mark, end, lapsAt(place, mark, end, false));
  // Bars that only lap in from the support must be developed on the span's side of the face as well.
  const isLappedIn = lapsAt(place, mark, otherEnd(end), true).length > 0;
  return isLappedIn ? shareFrom(mark, otherEnd(end), span.member.geometry.offset + x) : 1;
}

/** Whether some bars carry their force on into the span: through a full lap, or by running a lap's length into it. */
function carryOn(place: AtFace, mark: Mark): boolean {
  const inward = otherEnd(place.end);
  const laps = lapsAt(place, mark, inward, true);
  if (laps.length > 0) return laps.some(({ isFull }) => isFull);
  const { stopped, lap, at } = mark.tips[inward];
  const runningOn = place.marks.filter(({ tips }) => toward(inward) * (tips[inward].at - at) > 0);
  // The bars that run on must be anchored themselves, or developed alongside these.
  const isDeveloped = (other: Mark): boolean =>
    anchoredShare(place, other, false) === 1 ||
    within(other.tips[place.end].ld, toward(place.end) * (other.tips[place.end].at - at));
  const handsOver = runningOn.length === 0 || runningOn.some(isDeveloped);
  return stopped || (handsOver && within(lap, embedment({ ...place, end: inward }, mark)));
}

/** Top bars that integrity relies on may hand over to others only near midspan. */
function reachTowardMidspan(place: AtFace, mark: Mark): boolean {
  const { geometry, standard } = place.span.member;
  const toMiddle = (1 / 2 - standard.detailing.integrityLapReach) * (geometry.clear.to - geometry.clear.from);
  return within(toMiddle, embedment({ ...place, end: otherEnd(place.end) }, mark));
}

/** The moment that only anchored bars may resist. Bottom bars on a pin or spring have other rules. */
export function momentToAnchor({ span: { member, demand }, face, end, x }: AtFace): number {
  const { geometry } = member;
  if (face === "Side" || !stopsAt(member, face, end)) return 0;
  if (face === "Bottom" && !isBuiltIn(supportAt(geometry, end))) return 0;
  return Math.max(momentAt(demand, face, x), momentAt(demand, face, edgeOf(geometry.designed, end)));
}

/** The area that must yield at the face for torsion, and in a lateral system. */
export function areaToAnchor({ span, face, end, isLateral }: AtFace): number {
  const { member, web, zones, reserved } = span;
  const isTwisted = web.stretches.at(end === "Left" ? 0 : -1)!.twisted;
  const forTorsion = !isTwisted ? 0 : face === "Side" ? web.Al - 2 * reserved : reserved;
  const isLateralEnd = isLateral && face === "Bottom" && !member.geometry.cantilever;
  return Math.max(
    forTorsion,
    isLateralEnd ? member.standard.detailing.shareIntoSupport(false) * zones.bottom.stack.area : 0,
  );
}

export function integrityAt({ span, face }: AtFace, enclosed?: boolean): IntegritySteel | undefined {
  return face === "Side" ? undefined : integritySteel(span, face, enclosed);
}

/** Whether the anchored bars are enough. With `inTies`, hooks count as if they had ties. */
export function suffices(place: AtFace, inTies: boolean, integrity: IntegritySteel | undefined): boolean {
  const { span, face, x, marks } = place;
  const shareOf = (mark: Mark): number => anchoredShare(place, mark, inTies);
  // If even all the bars are too few, another check says so.
  if (marks.every((mark) => shareOf(mark) === 1)) return true;
  const continuous = marks.filter((mark) => shareOf(mark) > 0 && carryOn(place, mark));
  const area = sum(continuous, (mark) => shareOf(mark) * mark.area);
  if (!within(areaToAnchor(place), area)) return false;
  if (face === "Side") return true;
  const tying = continuous.filter((mark) => face === "Bottom" || reachTowardMidspan(place, mark));
  const [tyingArea, count] = [sum(tying, (mark) => shareOf(mark) * mark.area), sum(tying, ({ bars }) => bars.count)];
  if (integrity && !(within(integrity.area, tyingArea) && count >= integrity.count)) return false;
  const Mu = momentToAnchor(place);
  return Mu === 0 || within(Mu, strengthWith(span, face, steelIn(span.member, marks, shareOf), x));
}
