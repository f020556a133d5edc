/** Whether the bars that a support's face needs are developed beyond it. A bar that nothing needs fails nothing. */
import { momentAt } from "../demand/demand";
import { isBuiltIn, supportAt, supportIndex } from "../geometry";
import { stopsAt } from "../layout/bond";
import { toleranceOf } from "../layout/member";
import { marksThrough, steelIn } from "../layout/reinforcement";
import { splicedShare, type Hook, type Mark } from "../layout/tips";
import { withoutLaps } from "../layout/zone-bars";
import { maxBy, sum, within } from "../numbers";
import { BAR_FACES, edgeOf, pointAt, toward, type BarFace, type End } from "../places";
import { strengthWith } from "./capacity";
import { integritySteel } from "./continuing";
import { describeDimension, nameOf, type Verdict } from "./finding";
import { inspectorAt, type CheckedSpan } from "./span";

/** The hook of one face that comes nearest to not fitting one support. */
export interface AnchoredHook extends Hook {
  readonly face: BarFace;
  /** Counted from 0. */
  readonly support: number;
  /** The length that it has beyond the face; undefined in a support whose size is not given. */
  readonly room?: number;
  /** How far past the face the furthest of that face's hooks lies. */
  readonly embedded: number;
  readonly verdict: Verdict;
}

/** The bars of one face at one support. */
interface AtFace {
  readonly span: CheckedSpan;
  readonly face: BarFace;
  readonly end: End;
  readonly x: number;
  readonly marks: readonly Mark[];
  readonly isLateral: boolean;
}

function embedment({ span, end, x }: AtFace, { tips }: Mark): number {
  return toward(end) * (tips[end].at - span.member.geometry.offset - x);
}

/** The share of some bars that can yield at the face: all or none by their own length, or what a lap takes over. */
function anchoredShare(place: AtFace, mark: Mark, inTies: boolean): number {
  const { length, hook } = mark.tips[place.end];
  const needed = inTies && hook ? Math.min(length, hook.tied) : length;
  const isDeveloped = needed <= embedment(place, mark) + toleranceOf(place.span.member.standard);
  return isDeveloped ? 1 : splicedShare(mark, place.end);
}

/** The moment that only anchored bars may resist. Bottom bars on a pin or spring have other rules. */
function momentToAnchor({ span: { member, demand }, face, end, x }: AtFace): number {
  const { geometry } = member;
  if (face === "Side" || !stopsAt(member, face, end)) return 0;
  if (face === "Bottom" && !isBuiltIn(supportAt(geometry, end))) return 0;
  return Math.max(momentAt(demand, face, x), momentAt(demand, face, edgeOf(geometry.designed, end)));
}

/** The area that must yield at the face for torsion, and in a lateral system. */
function areaToAnchor({ span, face, end, isLateral }: AtFace): number {
  const { member, web, zones, reserved } = span;
  const isTwisted = web.stretches.at(end === "Left" ? 0 : -1)!.twisted;
  const forTorsion = !isTwisted ? 0 : face === "Side" ? web.Al - 2 * reserved : reserved;
  const isLateralEnd = isLateral && face === "Bottom" && !member.geometry.cantilever;
  return Math.max(
    forTorsion,
    isLateralEnd ? member.standard.detailing.shareIntoSupport(false) * zones.bottom.stack.area : 0,
  );
}

function suffices(place: AtFace, inTies: boolean): boolean {
  const { span, face, x, marks } = place;
  const shareOf = (mark: Mark): number => anchoredShare(place, mark, inTies);
  // If even all the bars are too few, another check says so.
  if (marks.every((mark) => shareOf(mark) === 1)) return true;
  const steel = steelIn(span.member, marks, shareOf);
  const area = sum(steel, (part) => part.area);
  if (!within(areaToAnchor(place), area)) return false;
  if (face === "Side") return true;
  const integrity = integritySteel(span, face);
  const count = sum(marks, (mark) => (shareOf(mark) > 0 ? mark.bars.count : 0));
  if (integrity && !(within(integrity.area, area) && count >= integrity.count)) return false;
  const Mu = momentToAnchor(place);
  return Mu === 0 || within(Mu, strengthWith(span, face, steel, x));
}

function reportStraight(place: AtFace, mark: Mark): void {
  const { span, face, end, x } = place;
  const { geometry } = span.member;
  const remedy = `The ${nameOf(face)} bars are not developed at the face of support ${supportIndex(geometry, end) + 1}: run them further in, or hook them.`;
  const fault = { kind: "short", at: geometry.offset + x, end } as const;
  const [needed, embedded] = [mark.tips[end].length, embedment(place, mark)];
  inspectorAt(span, "Development", x, face).insist("development", "dimension", needed, embedded, remedy, fault);
}

function hookNote({ span, face, end }: AtFace, hook: Hook, room: number, verdict: Verdict): string {
  const { geometry, standard } = span.member;
  const { c1 } = supportAt(geometry, end);
  const support = `support ${supportIndex(geometry, end) + 1}`;
  const trouble =
    verdict === "NG" ? `do not fit ${support}:` : `fit ${support} only inside confining ties: detail those,`;
  const larger =
    c1 > 0
      ? `make c1 ${describeDimension(c1 + hook.ldh - room, standard.code)}`
      : `run them ${describeDimension(hook.ldh, standard.code)} past its centre`;
  return `The hooks of the ${nameOf(face)} bars ${trouble} use smaller bars, or ${larger}.`;
}

function checkFace(place: AtFace): AnchoredHook | undefined {
  const { span, face, end, x, marks } = place;
  const { geometry } = span.member;
  const verdict = suffices(place, false) ? "OK" : suffices(place, true) ? "CHECK" : "NG";
  // Bars that pass are told of where all is well, and bars that do not where it is not.
  const toldOf = marks.filter((mark) => (anchoredShare(place, mark, false) === 1) === (verdict === "OK"));
  const hooked = toldOf.filter(({ tips }) => tips[end].hook && (verdict !== "OK" || stopsAt(span.member, face, end)));
  const straight = toldOf.filter(({ tips }) => !tips[end].hook);
  const tightness = (mark: Mark): number => mark.tips[end].length / embedment(place, mark);
  if (verdict === "NG" && straight.length > 0) reportStraight(place, maxBy(straight, tightness));
  if (hooked.length === 0) return undefined;

  const isSized = supportAt(geometry, end).c1 > 0;
  const mark = maxBy(hooked, (each) => (isSized ? tightness(each) : each.tips[end].length));
  const { length, hook } = mark.tips[end] as Required<Mark["tips"][End]>;
  const room = embedment(place, mark);
  const support = supportIndex(geometry, end);
  const embedded = Math.max(...hooked.map((each) => embedment(place, each)));
  if (!isSized && verdict === "OK") return { face, support, embedded, verdict, ...hook };
  const note = verdict === "OK" ? "" : hookNote(place, hook, room, verdict);
  const needed = { OK: length, CHECK: hook.tied, NG: hook.ldh }[verdict];
  const fault = verdict === "OK" ? undefined : ({ kind: "unanchored", marks: hooked, end } as const);
  inspectorAt(span, "Development", x, face).record("hook", "dimension", needed, room, verdict, note, fault);
  return { face, support, room, embedded, verdict, ...hook };
}

/** A free end has no support to hook into, so torsion bars need their hook's length before any torque. */
function checkFreeEnd(span: CheckedSpan, end: End): void {
  const { member, steel, web } = span;
  if (web.Al === 0) return;
  const tip = edgeOf(member.geometry.clear, end);
  const reaching = [...steel.marks.Top, ...steel.marks.Bottom].filter(({ tips }) => tips[end].stopped);
  const length = Math.max(0, ...reaching.map(({ tips }) => tips[end].length));
  if (!web.stretches.some((stretch) => stretch.Tu > 0 && Math.abs(edgeOf(stretch, end) - tip) < length)) return;
  const note =
    "Torque acts too near the free end for hooks to develop the torsion bars: close them with U-bars or an end plate.";
  inspectorAt(span, "Development", tip).state("torsionBars", "CHECK", note);
}

/** A support whose size is not given cannot be too small: the hook that it must hold is stated instead. */
export function checkAnchorage(span: CheckedSpan, end: End, isLateral: boolean): AnchoredHook[] {
  const { member, steel, web } = span;
  const { geometry, standard } = member;
  if (supportAt(geometry, end).type === "Free") {
    checkFreeEnd(span, end);
    return [];
  }
  const x = edgeOf(geometry.clear, end);
  const hooks = BAR_FACES.flatMap((face) => {
    if (face === "Side" && web.Al === 0) return [];
    const marks = withoutLaps(steel, marksThrough(steel, face, pointAt(x)), x);
    return checkFace({ span, face, end, x, marks, isLateral }) ?? [];
  });
  const stated = hooks.filter(({ room }) => room === undefined).map(({ embedded }) => embedded);
  if (stated.length > 0) {
    const note = `Support ${supportIndex(geometry, end) + 1} must hold a hook of ${describeDimension(Math.max(...stated), standard.code)}.`;
    inspectorAt(span, "Development", x).state("hook", "OK", note);
  }
  return hooks;
}
