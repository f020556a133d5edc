/** Whether bottom bars are thin enough to develop as fast as the moment grows from a point where it is nil. */
import { centreOf } from "../geometry";
import { straightBarIn } from "../layout/bond";
import { marksThrough } from "../layout/reinforcement";
import { stackOfMarks } from "../layout/segments";
import { bendingOf, strengthOf } from "../layout/stack";
import { shareFrom, type Mark } from "../layout/tips";
import { withoutLaps } from "../layout/zone-bars";
import { maxBy, within } from "../numbers";
import { edgeOf, ENDS, pointAt, toward, type End } from "../places";
import { isSimpleSupport } from "./continuing";
import { inspectorAt, isStrongEnough, type CheckedSpan } from "./span";

/** A point of no moment, with the shear there and the bars that count. */
interface PointOfNoMoment {
  readonly end: End;
  readonly x: number;
  readonly Vu: number;
  readonly marks: readonly Mark[];
  /** At a support, all the length beyond counts. At a point of inflection, only as much as a cut-off needs. */
  readonly atSupport: boolean;
}

/** With the spacing that the bars have where the moment is largest. */
function ldOf({ member, zones }: CheckedSpan, { bars }: Mark): number {
  const { layers } = zones.bottom.stack;
  const place = { face: "Bottom", layer: layers[0], layered: layers.length > 1 } as const;
  return member.standard.anchorage.developmentLength(straightBarIn(member, place, bars.bar));
}

/** The bars that come nearest their limit, of those that are `asked` about. */
function tightest(
  span: CheckedSpan,
  point: PointOfNoMoment,
  asked: readonly Mark[],
): { mark: Mark; ld: number; limit: number } {
  const { member, reserved } = span;
  const { detailing } = member.standard;
  const { end, x, Vu, marks, atSupport } = point;
  const stack = stackOfMarks(member, marks);
  const { Mn } = strengthOf(member, "Bottom", stack.layers, reserved);
  const { d } = bendingOf(member, "Bottom", stack);
  const each = asked.map((mark) => {
    const beyond = toward(end) * (mark.tips[end].at - member.geometry.offset - x);
    const la = atSupport ? beyond : Math.min(beyond, detailing.pastNeed(d, mark.bars.bar.diameter));
    return { mark, ld: ldOf(span, mark), limit: detailing.longestDevelopment(Mn, Vu, la) };
  });
  return maxBy(each, ({ ld, limit }) => ld - limit);
}

/** Bars that are too thick do not count, and the rest are tried without them. */
function checkPoint(span: CheckedSpan, point: PointOfNoMoment, asked: readonly Mark[], remedy: string): void {
  if (asked.length === 0) return;
  const first = tightest(span, point, asked);
  let [worst, marks, left] = [first, point.marks, asked];
  while (!within(worst.ld, worst.limit)) {
    const dropped = worst.mark;
    [marks, left] = [marks.filter((mark) => mark !== dropped), left.filter((mark) => mark !== dropped)];
    if (marks.length === 0) break;
    if (left.length === 0) return;
    worst = tightest(span, { ...point, marks }, left);
  }
  const { ld, limit } = marks.length > 0 ? worst : first;
  const inspector = inspectorAt(span, "Development", point.x, "Bottom");
  const fault = { kind: "short", at: span.member.geometry.offset + point.x, end: point.end } as const;
  if (inspector.insist("bottomBarDiameter", "dimension", ld, Math.max(0, limit), remedy, fault)) {
    inspector.judge("bottomBarDiameter", "dimension", ld, limit, remedy);
  }
}

export function checkBarDiameter(span: CheckedSpan): void {
  const { member, steel, demand } = span;
  const { geometry } = member;
  if (geometry.cantilever || demand.bottom.value === 0 || !isStrongEnough(span, "Bottom")) return;
  const marksAt = (x: number): readonly Mark[] => withoutLaps(steel, marksThrough(steel, "Bottom", pointAt(x)), x);
  for (const { end, x, Vu } of demand.saggingInflections()) {
    const marks = marksAt(x);
    const remedy =
      "The bottom bars are too large to develop from the point of inflection: use smaller bars, or increase b or h.";
    checkPoint(span, { end, x, Vu, marks, atSupport: false }, marks, remedy);
  }
  for (const end of ENDS) {
    if (!isSimpleSupport(span, end)) continue;
    const [face, x] = [edgeOf(geometry.clear, end), centreOf(geometry, end)];
    const marks = marksAt(face);
    const isAnchored = (mark: Mark): boolean => {
      const tip = mark.tips[end];
      const isAnchoredPastCentre = tip.isAnchored && toward(end) * (tip.at - geometry.offset - x) > 0;
      return isAnchoredPastCentre || within(1, shareFrom(mark, end, geometry.offset + face));
    };
    const asked = marks.filter((mark) => !isAnchored(mark));
    if (asked.length === 0) continue;
    const Vu = demand.peakShear(x, end === "Right").value;
    const remedy =
      "The bottom bars are too large to develop from the support: hook them past its centre, or use smaller bars.";
    checkPoint(span, { end, x, Vu, marks, atSupport: true }, asked, remedy);
  }
}
