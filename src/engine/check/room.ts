/** Whether the top and bottom bars can be placed: side by side where they overlap, in their layers, and in the concrete. */
import { spanBeyond, supportIndex } from "../geometry";
import { depthForLayers, fromFace, toleranceOf, type Member } from "../layout/member";
import { belongsTo } from "../layout/reinforcement";
import { hasLaps, layerOf, rowsOf, type Row } from "../layout/segments";
import { widthOf } from "../layout/stack";
import type { Mark } from "../layout/tips";
import { clamp, maxBy, within } from "../numbers";
import { BAR_FACES, byEnd, edgeOf, ENDS, middleOf, toward, type Face, type Range } from "../places";
import { nameOf, type Inspector } from "./finding";
import { REMEDIES } from "./flexure";
import { inspectorAt, partOf, type CheckedSpan } from "./span";

/** Inside a support the concrete is at least as wide as the wider of its two spans, so that span answers for it. */
function rangeOfOwnWidth({ member: { beam, geometry } }: CheckedSpan): Range {
  const { Left, Right } = byEnd((end) => {
    const next = spanBeyond(beam, geometry, end);
    const nextWidth = next ? (next.shape === "Box" ? next.bf : next.b) : 0;
    return nextWidth > geometry.width ? edgeOf(geometry.clear, end) : toward(end) * Infinity;
  });
  return { from: Left, to: Right };
}

/** The rows that stand at the same height as one of them, or touch it: the bars of a shallower span may meet an inner layer. */
function abreastOf(row: Row<Mark>, rows: readonly Row<Mark>[]): Row<Mark>[] {
  const diameterOf = ({ bars }: Row): number => bars[0].bar.diameter;
  const overlaps = (other: Row): boolean =>
    within(Math.abs(row.inset - other.inset), (diameterOf(row) + diameterOf(other)) / 2);
  return rows.filter((other) => other === row || (other.marks[0].level !== row.marks[0].level && overlaps(other)));
}

function checkWidth(spacing: Inspector, member: Member, face: Face, rows: readonly Row<Mark>[]): void {
  const marks = rows.flatMap((row) => row.marks);
  const layer = rows.length === 1 ? rows[0] : layerOf(marks);
  const { taken, room } = widthOf(member, layer);
  if (within(taken, room)) return;
  const lapped = `The ${nameOf(face)} bars do not fit the width where they overlap: increase b, or use one bar size.`;
  const remedy = hasLaps(layer) ? lapped : REMEDIES[face].crowded;
  spacing.insist("clearSpacing", "dimension", taken, Math.max(0, room), remedy, { kind: "crowded", marks });
}

export function checkRoom(span: CheckedSpan, face: Face): void {
  const { member, steel } = span;
  const range = rangeOfOwnWidth(span);
  const tooDeep = `The ${nameOf(face)} bars have more layers than the depth has room for: use larger bars, or increase b.`;
  for (const segment of steel.segments[face]) {
    const part = segment.marks.length > 0 && partOf(segment, range);
    if (!part) continue;
    const spacing = inspectorAt(span, "Bar spacing", clamp(middleOf(part), 0, member.geometry.span.length), face);
    const rows = rowsOf(member, segment.marks);
    for (const row of rows) {
      checkWidth(spacing, member, face, rows.length > 1 ? abreastOf(row, rows) : rows);
      const [mark] = row.marks;
      if (mark.bars.layer === 1 || !belongsTo(member, mark)) continue;
      const reach = fromFace(member, face, row.inset + row.bars[0].bar.diameter / 2);
      spacing.insist("clearSpacing", "dimension", reach, depthForLayers(member), tooDeep, {
        kind: "crowded",
        marks: row.marks,
      });
    }
  }
}

/** Inside a support at which the depth changes, the bottom bars of both spans share the wider span's width. */
export function checkRoomAtStep(before: CheckedSpan, after: CheckedSpan): void {
  const members = [before.member, after.member];
  const [left, right] = members.map(({ geometry }) => geometry);
  if (left.span.h === right.span.h) return;
  const [from, to] = [left.offset + left.clear.to, right.offset + right.clear.from];
  const marks = [...new Set([...before.steel.marks.Bottom, ...after.steel.marks.Bottom])];
  const [deeper, wider] = [maxBy(members, ({ geometry }) => geometry.span.h), maxBy(members, ({ cage }) => cage.b)];
  const tolerance = toleranceOf(deeper.standard);
  // The most bars lie just past a place where some of them start.
  for (const at of new Set(marks.map(({ start }) => Math.max(start, from) + tolerance))) {
    if (at >= to) continue;
    const rows = rowsOf(
      deeper,
      marks.filter(({ start, end }) => start < at && at < end),
    );
    const spacing = inspectorAt(before, "Bar spacing", left.span.length, "Bottom");
    for (const row of rows) checkWidth(spacing, wider, "Bottom", abreastOf(row, rows));
  }
}

/** Even a 180° hook, the lower kind, must stand within the depth that it has. */
export function checkHooksInDepth(span: CheckedSpan, face: Face): void {
  const { member, steel } = span;
  const { offset, span: entered } = member.geometry;
  for (const mark of steel.marks[face]) {
    for (const end of ENDS) {
      const { hook } = mark.tips[end];
      if (hook?.span !== member.geometry.index) continue;
      const height = member.standard.anchorage.hookHeight(mark.bars.bar.diameter, 180);
      if (within(height, hook.headroom)) continue;
      const remedy = `The hooks of the ${nameOf(face)} bars are too tall for the depth: use smaller bars, or increase h.`;
      const inspector = inspectorAt(span, "Development", clamp(mark.tips[end].at - offset, 0, entered.length), face);
      inspector.insist("hook", "dimension", height, hook.headroom, remedy, { kind: "crowded", marks: [mark] });
    }
  }
}

/** Bottom bars that are typed across a step cannot follow both soffits, which a user may not expect. */
export function noteBarsOverStep(span: CheckedSpan): void {
  const { member, steel, zones } = span;
  const at = member.geometry.offset + middleOf(member.geometry.clear);
  const isRaised = (mark: Mark): boolean => !belongsTo(member, mark) && mark.start < at && at < mark.end;
  if (zones.bottom.stack.area > 0 || zones.bottom.Mu === 0 || !steel.marks.Bottom.some(isRaised)) return;
  const note =
    "Bottom bars that cross a step follow the shallower span's soffit, and do not count in the deeper span: give it bars of its own.";
  inspectorAt(span, "Flexure", zones.bottom.peak.x, "Bottom").state("strength", "OK", note);
}

/** Bars may not run out through the end of the beam. */
export function checkInConcrete(span: CheckedSpan): void {
  const { member, steel } = span;
  const { geometry } = member;
  for (const face of BAR_FACES) {
    for (const mark of steel.marks[face]) {
      for (const end of ENDS) {
        const isLast = geometry.index === (end === "Left" ? mark.firstSpan : mark.lastSpan);
        if (!isLast || toward(end) * (mark.bars[end].at - mark.limit[end]) <= toleranceOf(member.standard)) continue;
        const note = `The ${nameOf(face)} bars run out of the concrete at support ${supportIndex(geometry, end) + 1}: shorten them, or check c1.`;
        inspectorAt(span, "Development", edgeOf(geometry.clear, end), face).state("cutoff", "NG", note);
      }
    }
  }
}
