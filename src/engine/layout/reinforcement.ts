/** A layout in its concrete: for each span, the bars that are really there and how far each is developed. */
import type { Beam } from "../beam";
import type { SpanGeometry } from "../geometry";
import { maxBy } from "../numbers";
import { BAR_FACES, type BarFace, type Range } from "../places";
import type { Standard } from "../standards/standard";
import type { HookTies, Layout, StirrupRun } from "./layout";
import { memberOf, toleranceOf, type Member } from "./member";
import { seatBars, type SeatedBars } from "./seating";
import { segmentsOf, type Segment } from "./segments";
import type { Steel } from "./stack";
import { findLaps } from "./laps";
import { developedShare, tipOf, type Mark } from "./tips";

export interface SpanSteel {
  readonly member: Member;
  readonly stirrups: readonly StirrupRun[];
  readonly segments: Readonly<Record<BarFace, readonly Segment<Mark>[]>>;
  /** The marks that reach into the span, hangers aside. */
  readonly marks: Readonly<Record<BarFace, readonly Mark[]>>;
}

export interface Reinforcement {
  /** In the order of the layout. */
  readonly marks: readonly Mark[];
  readonly spans: readonly SpanSteel[];
  readonly ties: readonly HookTies[];
}

function byFace<T>(value: (face: BarFace) => T): Record<BarFace, T> {
  return { Top: value("Top"), Bottom: value("Bottom"), Side: value("Side") };
}

/** A span's largest stirrup sets the depth of its bars. Without any, the smallest size allowed does. */
function membersOf(standard: Standard, beam: Beam, geometry: readonly SpanGeometry[], layout: Layout): Member[] {
  return geometry.map((span, index) => {
    const runs = layout.stirrups[index];
    const stirrup = runs.length > 0 ? maxBy(runs, ({ bar }) => bar.diameter).bar : beam.stirrupBars[0];
    return memberOf(standard, beam, span, stirrup);
  });
}

/** A cantilever's closed stirrups also pass round the hooks at its tip. */
function stirrupsAtTips(geometry: readonly SpanGeometry[], layout: Layout): HookTies[] {
  return geometry.flatMap(({ cantilever, index, offset }) =>
    (cantilever ? layout.stirrups[index] : [])
      .filter(({ closed, legs }) => closed && legs > 1)
      .map(({ bar, legs, spacing, start, end, count }) => ({
        bar,
        legs,
        spacing,
        start: offset + start,
        end: offset + end,
        count,
      })),
  );
}

export function reinforcementOf(
  standard: Standard,
  beam: Beam,
  geometry: readonly SpanGeometry[],
  layout: Layout,
): Reinforcement {
  const members = membersOf(standard, beam, geometry, layout);
  const seated = seatBars(layout.bars, members);
  const ties = [...layout.ties, ...stirrupsAtTips(geometry, layout)];
  const markOf = new Map<SeatedBars, Mark>();
  const segments = byFace((face) => {
    const inFace = seated.filter(({ bars }) => bars.face === face);
    const bySpan = segmentsOf(members, inFace);
    const neighbours = { members, inFace, segments: bySpan, ties };
    const marks = inFace.map((bars): Mark => {
      const tips = { Left: tipOf(bars, "Left", neighbours), Right: tipOf(bars, "Right", neighbours) };
      const mark = { tips, laps: { Left: [], Right: [] }, ...bars };
      markOf.set(bars, mark);
      return mark;
    });
    findLaps(marks, standard);
    const withTips = ({ member, from, to, marks: here }: Segment): Segment<Mark> => {
      return { member, from, to, marks: here.map((bars) => markOf.get(bars)!) };
    };
    return bySpan.map((inSpan) => inSpan.map(withTips));
  });
  const spans = members.map((member, span): SpanSteel => {
    const marks = byFace((): Mark[] => []);
    for (const face of BAR_FACES) {
      for (const segment of segments[face][span]) {
        for (const mark of segment.marks) if (!mark.bars.hanger && !marks[face].includes(mark)) marks[face].push(mark);
      }
    }
    return { member, stirrups: layout.stirrups[span], segments: byFace((face) => segments[face][span]), marks };
  });
  return { marks: seated.map((bars) => markOf.get(bars)!), spans, ties: layout.ties };
}

/** Whether a mark follows this span's own soffit, and is not one that runs in from a shallower span. */
export function belongsTo({ geometry }: Member, { level }: SeatedBars): boolean {
  return level === 0 || level === geometry.span.h;
}

/** The span's own marks that run through the whole of a range, in the span's terms. */
export function marksThrough({ member, marks }: SpanSteel, face: BarFace, { from, to }: Range): Mark[] {
  const { offset } = member.geometry;
  const tolerance = toleranceOf(member.standard);
  return marks[face].filter(
    (mark) =>
      mark.tips.Left.origin <= offset + from + tolerance &&
      mark.tips.Right.origin >= offset + to - tolerance &&
      belongsTo(member, mark),
  );
}

/** Some marks as steel in a span, each with the share of its area that `shareOf` gives. */
export function steelIn({ geometry }: Member, marks: readonly Mark[], shareOf: (mark: Mark) => number): Steel[] {
  const steel: Steel[] = [];
  for (const mark of marks) {
    const share = shareOf(mark);
    if (share > 0)
      steel.push({ area: share * mark.area, inset: mark.inset + (mark.level && geometry.span.h - mark.level) });
  }
  return steel;
}

/** The steel of some marks as far as it is developed at `x` in a span. */
export function developedSteel(member: Member, marks: readonly Mark[], x: number): Steel[] {
  const at = member.geometry.offset + x;
  return steelIn(member, marks, (mark) => developedShare(mark, at));
}
