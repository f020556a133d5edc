/** Shear, torsion and ties along each run of stirrups, and in the gaps between them. */
import type { Support } from "../beam";
import { stretchOver, type Stretch } from "../demand/stretches";
import type { StirrupRun } from "../layout/layout";
import { coverAtTip, toleranceOf } from "../layout/member";
import type { Cover } from "../layout/stirrup-cover";
import type { Ties } from "../layout/web";
import { clamp, maxBy, sum, within } from "../numbers";
import { FACES, middleOf, type Range } from "../places";
import { nameOf } from "./finding";
import { checkShear, checkStirrupRoom, checkTies } from "./shear";
import { inspectorAt, partOf, type CheckedSpan } from "./span";
import { checkTorsionStirrups, checkTorsionStrength } from "./torsion";
import { zonesOfFace } from "./zones";

/** The stretches within a range, cut to it at its ends. */
function stretchesWithin({ web, member }: CheckedSpan, range: Range): Stretch[] {
  const tolerance = toleranceOf(member.standard);
  const found: Stretch[] = [];
  for (const stretch of web.stretches) {
    const from = Math.max(stretch.from, range.from);
    const to = Math.min(stretch.to, range.to);
    if (from === stretch.from && to === stretch.to) found.push(stretch);
    else if (to - from > 2 * tolerance) found.push(stretchOver(web, from, to, stretch.twisted));
  }
  return found;
}

/** Whether a place is reported from the left support: the nearer one, or a cantilever's only one. */
function isSeenFromLeft({ member: { geometry } }: CheckedSpan, range: Range): boolean {
  const { clear, left, right } = geometry;
  return right.type === "Free" || (left.type !== "Free" && middleOf(range) < middleOf(clear));
}

/** Where in a range a finding is reported: its end nearer the support, but not outside the critical sections. */
function placeOf(span: CheckedSpan, range: Range): number {
  const { critical } = span.web;
  return clamp(isSeenFromLeft(span, range) ? range.from : range.to, critical.from, critical.to);
}

/** Without torque every check rises with Vu, so in each half of the span only the worst stretch can govern. */
function governingStretches(span: CheckedSpan, cover: Cover): Stretch[] {
  const stretches = stretchesWithin(span, cover);
  if (span.web.Al > 0) return stretches;
  return [true, false].flatMap((fromLeft) => {
    const half = stretches.filter((stretch) => isSeenFromLeft(span, stretch) === fromLeft);
    return half.length > 0 ? [maxBy(half, ({ Vu }) => Vu)] : [];
  });
}

function checkCover(span: CheckedSpan, cover: Cover, ties: readonly Ties[]): void {
  const { member, web, zones, side } = span;
  const { stirrups } = cover;
  for (const stretch of governingStretches(span, cover)) {
    const x = placeOf(span, stretch);
    checkShear(inspectorAt(span, "Shear", x), web.section, stretch.forces, stirrups);
    if (!stretch.twisted) continue;
    const torsion = inspectorAt(span, "Torsion", x);
    const bars = [...FACES.flatMap((face) => zonesOfFace(zones, face).flatMap(({ stack }) => stack.bars)), ...side];
    checkTorsionStrength(torsion, web.section, stretch.forces, stirrups);
    checkTorsionStirrups(torsion, web.section, bars, stirrups);
  }
  for (const needed of ties) {
    const part = { from: Math.max(needed.from, cover.from), to: Math.min(needed.to, cover.to) };
    if (part.to - part.from <= toleranceOf(member.standard)) continue;
    checkTies(inspectorAt(span, "Shear", placeOf(span, part)), member, needed, stirrups);
  }
  if (member.beam.perimeter && !(stirrups?.closed && stirrups.legs > 1)) {
    const note = "A perimeter beam needs closed stirrups along its clear span.";
    inspectorAt(span, "Shear", placeOf(span, cover)).state("integrity", "NG", note);
  }
}

/** A stirrup that the shear relies on is anchored only by going round a bar at the top and at the bottom. */
function checkHangers(span: CheckedSpan): void {
  const { member, steel, web } = span;
  const { clear, left, right } = member.geometry;
  const marginAt = ({ type }: Support): number => (type === "Free" ? coverAtTip(member) : 0);
  const range = { from: clear.from + marginAt(left), to: clear.to - marginAt(right) };
  for (const face of FACES) {
    for (const segment of steel.segments[face]) {
      const bare = sum(segment.marks, ({ bars }) => bars.count) < 2 && partOf(segment, range);
      if (!bare || !steel.stirrups.some(({ start, end }) => end > bare.from && start < bare.to)) continue;
      if (stretchesWithin(span, bare).every(({ Vu }) => within(Vu, web.section.VuWithoutStirrups))) continue;
      const note = `The stirrups need a ${nameOf(face)} bar in each corner: add hanger bars.`;
      inspectorAt(span, "Development", middleOf(bare)).state("development", "CHECK", note);
    }
  }
}

/** A typed run's count is rounded, so its length may hold one space fewer than its spacing asks for. */
function noteOddCount(span: CheckedSpan, { start, end, count, spacing }: StirrupRun): void {
  if (end - start <= (count - 1) * spacing + span.member.standard.code.practice.step) return;
  const note =
    "A run of stirrups is not a whole number of spacings long. It is checked at its stated spacing, which takes one stirrup more than its count.";
  inspectorAt(span, "Shear", start).state("stirrupSpacing", "OK", note);
}

/** `ties` are those that compression bars need. */
export function checkStirrupsAlong(span: CheckedSpan, ties: readonly Ties[]): void {
  for (const cover of span.covers) checkCover(span, cover, ties);
  for (const run of span.steel.stirrups) {
    checkStirrupRoom(inspectorAt(span, "Bar spacing", run.start), span.web.section, run);
    noteOddCount(span, run);
  }
  checkHangers(span);
}
