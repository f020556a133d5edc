/** The bars that each zone of a span is judged by at its largest moment, read from the layout. */
import { peakOf, type Peak, type SpanDemand } from "../demand/demand";
import { supportAt, zoneAt } from "../geometry";
import { assess } from "../layout/assess";
import type { SpanSteel } from "../layout/reinforcement";
import { stackOfMarks } from "../layout/segments";
import type { Stack } from "../layout/stack";
import type { Mark } from "../layout/tips";
import { marksAlong, marksAt, withoutButts, withoutLaps } from "../layout/zone-bars";
import { byZone, edgeOf, ENDS, middleOf, toward, type Face, type Zone } from "../places";
import { Inspector, isFailure, type Finding } from "./finding";
import { checkFlexure, type AssessedBars } from "./flexure";

export interface ZoneBars extends AssessedBars {
  readonly peak: Peak;
  readonly marks: readonly Mark[];
  readonly findings: readonly Finding[];
}

export interface SpanZones {
  readonly top: Readonly<Record<Zone, ZoneBars>>;
  readonly bottom: ZoneBars;
}

export function zonesOfFace({ top, bottom }: SpanZones, face: Face): ZoneBars[] {
  return face === "Top" ? [top.Left, top.Mid, top.Right] : [bottom];
}

/**
 * The sets of bars that could stand for a zone, the plainest first. Away from a support those are the bars that run
 * through all of it, so that bars which only run in from the next zone are not named unless they are needed.
 */
function candidatesFor(steel: SpanSteel, face: Face, zone: Zone, peak: Peak): (readonly Mark[])[] {
  const { geometry } = steel.member;
  const range = face === "Top" ? geometry.zones[zone] : geometry.designed;
  if (peak.value === 0) return [marksAlong(steel, face, range)];
  const all = withoutButts(steel, marksAt(steel, face, peak.x), peak.x);
  const plain = withoutLaps(steel, all, peak.x);
  const peaksAtSupport =
    zone !== "Mid" && supportAt(geometry, zone).type !== "Free" && toward(zone) * (peak.x - middleOf(range)) > 0;
  const through = face === "Bottom" || peaksAtSupport ? plain : marksAlong(steel, face, range);
  const isSame = (a: readonly Mark[], b: readonly Mark[]): boolean =>
    a.length === b.length && a.every((mark) => b.includes(mark));
  return [...(isSame(through, plain) ? [] : [through]), plain, ...(isSame(all, plain) ? [] : [all])];
}

/** Top bars that neither enter a support nor lap with others are hangers, whatever they are called. */
function isAnchoredSomewhere({ member: { geometry } }: SpanSteel, mark: Mark): boolean {
  return ENDS.some((end) => {
    const pastFace = toward(end) * (mark.tips[end].at - geometry.offset - edgeOf(geometry.clear, end));
    return pastFace > 0 || mark.laps[end].some(({ isFull }) => isFull);
  });
}

function zoneBars(
  steel: SpanSteel,
  demand: SpanDemand,
  { face, zone, reserved }: { face: Face; zone: Zone; reserved: number },
  compressionAt: (x: number) => readonly Mark[],
): ZoneBars {
  const { member } = steel;
  const peak = peakOf(demand, face, zone);
  const oppositeBars = (): Stack => stackOfMarks(member, compressionAt(peak.x));
  const judged = (marks: readonly Mark[]): ZoneBars => {
    const [stack, Mu] = [stackOfMarks(member, marks), peak.value];
    const assessed = assess(member, { face, stack, Mu, reserved }, oppositeBars, member.beam.countCompressionBars);
    const { strength, compression, needsCompression } = assessed;
    const findings: Finding[] = [];
    const bars = { face, zone, stack, Mu, reserved, strength, compression, needsCompression, peak, marks, findings };
    checkFlexure((check) => new Inspector(findings, check, member.geometry.index, peak.x, face), member, bars);
    return bars;
  };
  const tried: ZoneBars[] = [];
  for (const marks of candidatesFor(steel, face, zone, peak)) {
    tried.push(judged(marks));
    if (!tried.at(-1)!.findings.some(isFailure)) return tried.at(-1)!;
  }
  // Where none serves, the zone is shown with the bars at its peak.
  const atPeak = withoutLaps(steel, withoutButts(steel, marksAt(steel, face, peak.x), peak.x), peak.x);
  return (
    tried.find(({ marks }) => marks.length === atPeak.length && marks.every((mark) => atPeak.includes(mark))) ??
    tried[0]
  );
}

/** `reserved` is the area that each face sets aside for torsion. */
export function zonesOf(steel: SpanSteel, demand: SpanDemand, reserved: number): SpanZones {
  const bottomAt = (x: number): readonly Mark[] => withoutLaps(steel, marksAt(steel, "Bottom", x), x);
  const top = byZone((zone) => zoneBars(steel, demand, { face: "Top", zone, reserved }, bottomAt));
  const topAt = (x: number): readonly Mark[] => {
    const { marks } = top[zoneAt(steel.member.geometry, x)];
    return marksAt(steel, "Top", x).filter((mark) => marks.includes(mark) && isAnchoredSomewhere(steel, mark));
  };
  return { top, bottom: zoneBars(steel, demand, { face: "Bottom", zone: "Mid", reserved }, topAt) };
}
