/** Whether the bars that a support's face needs are developed beyond it. A bar that nothing needs fails nothing. */
import { supportAt, supportIndex } from "../geometry";
import { stopsAt } from "../layout/bond";
import type { Hook } from "../layout/hook";
import { sizesFor } from "../layout/member";
import { marksThrough } from "../layout/reinforcement";
import { type Mark } from "../layout/tips";
import { withoutLaps } from "../layout/zone-bars";
import { maxBy, within } from "../numbers";
import { BAR_FACES, edgeOf, otherEnd, pointAt, type BarFace, type End } from "../places";
import type { Provision } from "../standards/code";
import {
  anchoredShare,
  areaToAnchor,
  embedment,
  integrityAt,
  lapsAt,
  momentToAnchor,
  suffices,
  type AtFace,
} from "./anchored-bars";
import { isEnclosed } from "./continuing";
import { describeDimension, nameOf, type Unanchored, type Verdict } from "./finding";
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

function supportName({ span, end }: AtFace): string {
  return `support ${supportIndex(span.member.geometry, end) + 1}`;
}

/** Whether only a beam's integrity asks for anchored bars, which closed stirrups would meet too. */
function mayEnclose(place: AtFace): boolean {
  return place.face === "Bottom" && !place.span.member.beam.perimeter && suffices(place, false, undefined);
}

const OR_ENCLOSE = " Only integrity needs them, so closed stirrups along the span would do instead.";

function reportUnhooked(place: AtFace, mark: Mark): void {
  const { span, face, end, x } = place;
  const { length, ldt } = mark.tips[end];
  const [bars, support] = [`${nameOf(face)} bars`, supportName(place)];
  let remedy = `The ${bars} are not developed at the face of ${support}: run them further in, or hook them.`;
  if (mark.bars[end].headed) {
    remedy = ldt
      ? `The heads of the ${bars} do not fit ${support}: use smaller bars, or increase c1.`
      : `The ${bars} may not have heads at ${support}, by their size, spacing, cover or materials: hook them.`;
  }
  const fault = { kind: "short", at: span.member.geometry.offset + x, end } as const;
  const inspector = inspectorAt(span, "Development", x, face);
  const note = remedy + (mayEnclose(place) ? OR_ENCLOSE : "");
  inspector.insist(ldt ? "head" : "development", "dimension", length, embedment(place, mark), note, fault);
}

function hookNote(place: AtFace, hook: Hook, room: number, verdict: Verdict): string {
  const { geometry, standard } = place.span.member;
  const { c1 } = supportAt(geometry, place.end);
  const hooks = `The hooks of the ${nameOf(place.face)} bars`;
  const support = supportName(place);
  if (hook.lacksTies && within(hook.ldh, room))
    return `${hooks} have too little cover to count without ties: add Hook ties, or give the c2 of a wider support.`;
  const trouble =
    verdict === "NG" ? `do not fit ${support}:` : `fit ${support} only inside confining ties: detail those,`;
  const larger =
    c1 > 0
      ? `make c1 ${describeDimension(c1 + hook.ldh - room, standard.code)}`
      : `run them ${describeDimension(hook.ldh, standard.code)} past its centre`;
  return `${hooks} ${trouble} use smaller bars, or ${larger}.`;
}

/** Says how a face is anchored, where that takes more than plain hooks. */
function noteMeans(place: AtFace, anchored: readonly Mark[]): void {
  const { span, face, end, x } = place;
  const note = (provision: Provision, text: string): void => {
    inspectorAt(span, "Development", x, face).state(provision, "OK", text);
  };
  const [bars, support] = [`${nameOf(face)} bars`, supportName(place)];
  if (anchored.some(({ tips }) => tips[end].ldt)) note("head", `The ${bars} have heads at ${support}.`);
  const isLappedToLarger = (mark: Mark): boolean =>
    lapsAt(place, mark, otherEnd(end), true).some((lap) => !anchored.includes(lap[otherEnd(end)]));
  if (anchored.some((mark) => mark.tips[end].hook && isLappedToLarger(mark)))
    note("lap", `Smaller hooked bars are lapped to the ${bars} at ${support}.`);
  const { beam, geometry } = span.member;
  const smallest = sizesFor(span.member, "Top")[0];
  const isGiven =
    beam.placed !== undefined || geometry.span.given[end === "Left" ? "topLeft" : "topRight"] !== undefined;
  const smaller = anchored.find((mark) => mark.bars.bar.diameter < smallest.diameter && !isLappedToLarger(mark));
  if (face === "Top" && smaller && !isGiven)
    note(
      "hook",
      `The top bars at ${support} are ${smaller.bars.bar.name}, because no size of Top bar can be anchored there.`,
    );
  if (face === "Bottom" && isEnclosed(span) && !suffices(place, false, integrityAt(place, false))) {
    const index = span.member.geometry.index + 1;
    note("integrity", `Closed stirrups along span ${index} stand in for bottom bars anchored for integrity.`);
  }
}

function checkFace(place: AtFace): AnchoredHook | undefined {
  const { span, face, end, x, marks } = place;
  const { geometry } = span.member;
  const integrity = integrityAt(place);
  const verdict = suffices(place, false, integrity) ? "OK" : suffices(place, true, integrity) ? "CHECK" : "NG";
  const isStopping = stopsAt(span.member, face, end);
  // Bars that pass are told of where all is well, and bars that do not where it is not.
  const toldOf = marks.filter((mark) => (anchoredShare(place, mark, false) === 1) === (verdict === "OK"));
  const hooked = toldOf.filter(({ tips }) => tips[end].hook && (verdict !== "OK" || isStopping));
  const unhooked = toldOf.filter(({ tips }) => !tips[end].hook);
  const tightness = (mark: Mark): number => mark.tips[end].length / embedment(place, mark);
  if (verdict === "OK" && isStopping) noteMeans(place, toldOf);
  if (verdict === "NG" && unhooked.length > 0) reportUnhooked(place, maxBy(unhooked, tightness));
  if (hooked.length === 0) return undefined;

  const isSized = supportAt(geometry, end).c1 > 0;
  const mark = maxBy(hooked, (each) => (isSized ? tightness(each) : each.tips[end].length));
  const hook = mark.tips[end].hook!;
  const room = embedment(place, mark);
  const support = supportIndex(geometry, end);
  const embedded = Math.max(...hooked.map((each) => embedment(place, each)));
  if (!isSized && verdict === "OK") return { face, support, embedded, verdict, ...hook };
  const inspector = inspectorAt(span, "Development", x, face);
  if (verdict === "OK") {
    inspector.record("hook", "dimension", mark.tips[end].length, room, verdict, "");
  } else {
    const area = Math.max(areaToAnchor(place), integrity?.area ?? 0);
    const fault: Unanchored = {
      kind: "unanchored",
      marks: hooked,
      end,
      area,
      Mu: momentToAnchor(place),
      mayEnclose: mayEnclose(place),
    };
    const note = hookNote(place, hook, room, verdict) + (fault.mayEnclose ? OR_ENCLOSE : "");
    inspector.record("hook", "dimension", verdict === "NG" ? hook.ldh : hook.tied, room, verdict, note, fault);
  }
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
    const passing = marksThrough(steel, face, pointAt(x));
    const marks = stopsAt(member, face, end) ? passing : withoutLaps(steel, passing, x);
    return checkFace({ span, face, end, x, marks, isLateral }) ?? [];
  });
  const stated = hooks.filter(({ room }) => room === undefined).map(({ embedded }) => embedded);
  if (stated.length > 0) {
    const note = `Support ${supportIndex(geometry, end) + 1} must hold a hook of ${describeDimension(Math.max(...stated), standard.code)}.`;
    inspectorAt(span, "Development", x).state("hook", "OK", note);
  }
  return hooks;
}
