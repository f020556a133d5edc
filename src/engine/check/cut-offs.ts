/** Whether bars run far enough past the point where they are needed, and may stop where they do. */
import { momentAt } from "../demand/demand";
import { stretchOver } from "../demand/stretches";
import { fromFace, toleranceOf } from "../layout/member";
import { marksThrough, steelIn } from "../layout/reinforcement";
import { coverAt } from "../layout/stirrup-cover";
import { splicedShare } from "../layout/laps";
import { shareFrom, type Mark } from "../layout/tips";
import { areaPerLength, worstShear } from "../layout/web";
import { sum, within } from "../numbers";
import { ENDS, middleOf, otherEnd, toward, type End, type Face, type Range } from "../places";
import type { CutOff } from "../standards/standard";
import { changesOf, strengthWith } from "./capacity";
import { nameOf } from "./finding";
import { steelNeeded } from "./flexure";
import { inspectorAt, isStrongEnough, type CheckedSpan } from "./span";
import { carryAlone, shortfallOver } from "./strength-along";
import { zonesOfFace } from "./zones";

/** How far bars must run past the need. The depth is taken to the outer layer. */
function overrunOf({ member }: CheckedSpan, { bars: { bar, face } }: Mark): number {
  const d = member.geometry.span.h - fromFace(member, face, bar.diameter / 2);
  return member.standard.detailing.pastNeed(d, bar.diameter);
}

/** The part of a mark, in the span's terms, that lies the overrun from each end at which it is cut off. */
function usefulPart(span: CheckedSpan, mark: Mark): Range {
  const { offset } = span.member.geometry;
  const { Left, Right } = mark.tips;
  const overrun = overrunOf(span, mark);
  // Bars that take over through a full lap count from its end at the latest.
  const lapped = splicedShare(mark, "Left") === 1 ? mark.laps.Left.filter(({ isFull }) => isFull) : [];
  const countsFrom = Math.min(Left.at + overrun, ...lapped.map((lap) => lap.Left.end));
  return {
    from: Left.stopped ? -Infinity : countsFrom - offset,
    to: Right.stopped ? Infinity : Right.at - overrun - offset,
  };
}

/** Through a full lap, the bars on its left count until those on its right do, for as much as those take over. */
function usefulShare(span: CheckedSpan, mark: Mark, x: number): number {
  const { from, to } = usefulPart(span, mark);
  if (x < from) return 0;
  if (x <= to) return 1;
  const waiting = mark.laps.Right.filter(({ isFull, Right }) => isFull && x < usefulPart(span, Right).from);
  return splicedShare(mark, "Right", waiting);
}

/** How far bars are developed at a place. At a full lap they pass their force on, so that end takes nothing away. */
function heldShare(mark: Mark, at: number): number {
  const heldFrom = (end: End): number => Math.max(shareFrom(mark, end, at), splicedShare(mark, end));
  return Math.min(heldFrom("Left"), heldFrom("Right"));
}

/** The bars that run on must carry the moment alone, as far as they are developed. `piece` has one set of them. */
function checkOverrunOver(span: CheckedSpan, face: Face, marks: readonly Mark[], piece: Range): void {
  const { member, demand } = span;
  const { offset } = member.geometry;
  const peak = demand.peakMoment(face, piece).value;
  if (peak <= demand.noise) return;
  const strengthAt = (x: number): number => {
    const shareOf = (mark: Mark): number => usefulShare(span, mark, middleOf(piece)) * heldShare(mark, offset + x);
    return strengthWith(span, face, steelIn(member, marks, shareOf), x);
  };
  const [first, last] = [strengthAt(piece.from), strengthAt(piece.to)];
  const shortfall = within(peak, Math.min(first, last)) ? undefined : shortfallOver(span, face, piece, first, last);
  if (!shortfall) return;
  const { x, Mu, phiMn } = shortfall;
  const remedy = `The ${nameOf(face)} bars stop too soon after the point where they are needed: lengthen them.`;
  const fault = { kind: "short", at: offset + x } as const;
  inspectorAt(span, "Development", x, face).insist("cutoff", "moment", Mu, phiMn, remedy, fault);
}

export function checkOverrun(span: CheckedSpan, face: Face): void {
  if (!isStrongEnough(span, face)) return;
  const tolerance = toleranceOf(span.member.standard);
  for (const length of span.inTension[face]) {
    // Bars that reach a free end count from its tip, a little past where they lie.
    const marks = [...new Set([...length.marks, ...marksThrough(span.steel, face, length)])];
    const parts = marks.map((mark) => usefulPart(span, mark));
    if (parts.every(({ from, to }) => from <= length.from && to >= length.to)) continue;
    const inside = parts.flatMap(({ from, to }) => [from, to]).filter((x) => x > length.from && x < length.to);
    const points = [...changesOf(span, marks, length), ...inside].sort((a, b) => a - b);
    for (let i = 1; i < points.length; i++) {
      const piece = { from: points[i - 1] + tolerance, to: points[i] - tolerance };
      const middle = middleOf(piece);
      if (piece.to <= piece.from || parts.every(({ from, to }) => from <= middle && middle <= to)) continue;
      checkOverrunOver(span, face, marks, piece);
    }
  }
}

/** The code looks at the stirrups along this share of d from the end of the bars. */
const STIRRUPS_ALONG = 3 / 4;

/** The stirrups along the end of some bars, beyond those that shear and torsion need there. */
function spareStirrups(span: CheckedSpan, x: number, end: End, shareCut: number): CutOff["stirrups"] {
  const { member, web, covers } = span;
  const { b, d } = web.section.web;
  const inward = x - toward(end) * STIRRUPS_ALONG * d;
  const { stirrups } = coverAt(covers, x);
  if (!stirrups || web.Al > 0 || coverAt(covers, inward).stirrups !== stirrups) return undefined;
  const Vu = Math.max(...[x, inward].map((at) => stretchOver(web, at, at, false).Vu));
  const { shear } = member.standard;
  const { fyt } = member.beam;
  const needed = Math.max(shear.stirrupsFor(Vu, web.section.web, fyt), shear.minStirrups(web.section.web, fyt));
  return { excessAvS: areaPerLength(stirrups) - needed, spacing: stirrups.spacing, fyt, b, d, shareCut };
}

/** Whether a zone would fall below its minimum steel without some of its bars. */
function makeUpMinimum({ member, zones }: CheckedSpan, face: Face, stopping: readonly Mark[]): boolean {
  return zonesOfFace(zones, face).some((zone) => {
    const others = zone.marks.filter((mark) => !stopping.includes(mark));
    if (zone.Mu === 0 || others.length === zone.marks.length) return false;
    const { required, AsMin } = steelNeeded(member, zone);
    const least = member.standard.flexure.steelToProvide(required?.As ?? Infinity, AsMin);
    return !within(
      Math.min(AsMin, least),
      sum(others, ({ area }) => area),
    );
  });
}

/** Whether the moment, or the minimum steel, needs some bars anywhere along them. */
function areNeeded(spans: readonly CheckedSpan[], face: Face, stopping: readonly Mark[]): boolean {
  return spans.some((span) => {
    const marks = span.steel.marks[face];
    const others = marks.filter((mark) => !stopping.includes(mark));
    if (others.length === marks.length) return false;
    if (makeUpMinimum(span, face, stopping)) return true;
    const { offset } = span.member.geometry;
    const from = Math.min(...stopping.map(({ start }) => start)) - offset;
    return !carryAlone(span, face, others, { from, to: Math.max(...stopping.map(({ end }) => end)) - offset });
  });
}

/** Bars that stop in a face in tension, unless they are lapped with as much steel, or nothing needs them. */
export function checkStopsInTension(span: CheckedSpan, face: Face, spans: readonly CheckedSpan[]): void {
  const { member, steel, demand, web, covers } = span;
  const { offset, clear } = member.geometry;
  if (!isStrongEnough(span, face)) return;
  const tolerance = toleranceOf(member.standard);
  const marks = steel.marks[face];
  for (const end of ENDS) {
    for (const mark of marks) {
      const { at, stopped } = mark.tips[end];
      const x = at - offset;
      if (stopped || x <= clear.from || x >= clear.to || splicedShare(mark, end) === 1) continue;
      const Mu = momentAt(demand, face, x);
      if (Mu === 0) continue;
      const stopping = marks.filter(({ tips }) => Math.abs(tips[end].at - at) <= tolerance);
      const runsOn = ({ tips }: Mark): boolean =>
        toward(end) * (tips[end].at - at) > tolerance && toward(end) * (at - tips[otherEnd(end)].at) > 0;
      const continuing = steelIn(member, marks.filter(runsOn), (other) => heldShare(other, at));
      const cutArea = sum(stopping, ({ area }) => area);
      const { Vu, phiVn } = worstShear(web.section, coverAt(covers, x).stirrups, stretchOver(web, x, x, false).forces);
      const phiMnContinuing = strengthWith(span, face, continuing, x);
      const cut = { Vu, phiVn, Mu, db: mark.bars.bar.diameter, phiMnContinuing };
      if (member.standard.detailing.mayStopInTension(cut)) continue;
      const stirrups = spareStirrups(span, x, end, cutArea / (cutArea + sum(continuing, ({ area }) => area)));
      if (member.standard.detailing.mayStopInTension({ ...cut, stirrups }) || !areNeeded(spans, face, stopping))
        continue;
      const note = `The ${nameOf(face)} bars stop in tension where the shear is high: run them on, or add stirrups there.`;
      const fault = { kind: "short", at, end, past: web.section.web.d / 2 } as const;
      inspectorAt(span, "Development", x, face).state("cutoffInTension", "NG", note, fault);
    }
  }
}
