/** One span as every check sees it: its steel as it lies, its demand, and what follows from the two together. */
import type { BarSet } from "../bars";
import { isEverInTension, momentAt, type SpanDemand } from "../demand/demand";
import { spanWeb, type SpanWeb } from "../demand/stretches";
import { spanBeyond } from "../geometry";
import { toleranceOf, type Member } from "../layout/member";
import { belongsTo, developedSteel, type SpanSteel } from "../layout/reinforcement";
import { stackOfMarks, type Segment } from "../layout/segments";
import { bendingOf, strengthOf, torsionShare } from "../layout/stack";
import { stirrupCover, type Cover } from "../layout/stirrup-cover";
import type { Mark } from "../layout/tips";
import { webSection } from "../layout/web";
import { crossingsOf, fullLength, type Crossing } from "../layout/zone-bars";
import { maxBy, sum, within } from "../numbers";
import { byEnd, edgeOf, ENDS, FACES, otherEnd, type BarFace, type Face, type Range } from "../places";
import { Inspector, type CheckName, type Finding } from "./finding";
import { zonesOf, zonesOfFace, type SpanZones } from "./zones";

/** A length over which a face has the same bars and is in tension somewhere, in the span's terms. */
export interface LengthInTension extends Range {
  readonly marks: readonly Mark[];
  /** Its largest moment, and where. */
  readonly Mu: number;
  readonly x: number;
}

export interface CheckedSpan {
  readonly member: Member;
  readonly steel: SpanSteel;
  readonly demand: SpanDemand;
  /** Where moments are resisted: over a pin between two spans, but not inside an end support or a column. */
  readonly bent: Range;
  readonly inTension: Readonly<Record<Face, readonly LengthInTension[]>>;
  readonly zones: SpanZones;
  readonly web: SpanWeb;
  readonly covers: readonly Cover[];
  /** The least side bars that run through the span, both faces together. */
  readonly side: BarSet;
  /** The area that the top and the bottom each set aside for torsion. */
  readonly reserved: number;
  readonly findings: Finding[];
}

export function inspectorAt({ member, findings }: CheckedSpan, check: CheckName, x: number, face?: BarFace): Inspector {
  return new Inspector(findings, check, member.geometry.index, x, face);
}

/** Whether a face has enough steel at its peaks. If it has not, it fails in flexure, and no lengths can mend that. */
export function isStrongEnough({ zones }: CheckedSpan, face: Face): boolean {
  return zonesOfFace(zones, face).every(({ findings }) =>
    findings.every(({ provision, verdict }) => provision !== "strength" || verdict === "OK"),
  );
}

/** Each place along the clear span where a face's unbroken steel may be least. */
export function crossingsAlong(steel: SpanSteel, face: BarFace): Crossing[] {
  const { from, to } = fullLength(steel);
  return crossingsOf(steel, face, from, to, "Right");
}

function bentRange({ beam, geometry }: Member): Range {
  const { Left, Right } = byEnd((end) =>
    edgeOf(spanBeyond(beam, geometry, end) ? geometry.designed : geometry.clear, end),
  );
  return { from: Left, to: Right };
}

/** The part of a segment that lies in a range, in the span's terms; undefined if that is next to nothing. */
export function partOf({ member, from, to }: Segment, range: Range): Range | undefined {
  const { offset } = member.geometry;
  const part = { from: Math.max(from - offset, range.from), to: Math.min(to - offset, range.to) };
  return part.to - part.from > toleranceOf(member.standard) ? part : undefined;
}

function lengthsInTension(steel: SpanSteel, demand: SpanDemand, face: Face, bent: Range): LengthInTension[] {
  const lengths: LengthInTension[] = [];
  if (!isEverInTension(demand, face)) return lengths;
  for (const segment of steel.segments[face]) {
    const part = partOf(segment, bent);
    if (!part) continue;
    const { x, value } = demand.peakMoment(face, part);
    const marks = segment.marks.filter(({ bars }) => !bars.hanger);
    if (value > demand.noise) lengths.push({ from: part.from, to: part.to, marks, Mu: value, x });
  }
  return lengths;
}

/**
 * The depth to the bars along a length. Inner layers are left out where the outer ones carry the moment without them,
 * unless they are lapped in to anchor those.
 */
function depthAlong(member: Member, demand: SpanDemand, face: Face, { marks, from, to, x }: LengthInTension): number {
  const suffice = (some: readonly Mark[]): boolean =>
    [from, x, to].every((at) =>
      within(momentAt(demand, face, at), strengthOf(member, face, developedSteel(member, some, at), 0).phiMn),
    );
  const own = marks.filter((mark) => belongsTo(member, mark));
  const layers = [...new Set(own.map(({ bars }) => bars.layer))].sort((a, b) => a - b);
  const isLappedIn = ({ tips, laps }: Mark): boolean =>
    ENDS.some((end) => tips[end].stopped && tips[end].isAnchored && laps[otherEnd(end)].length > 0);
  const outerOnes = layers
    .slice(0, -1)
    .map((last) => own.filter((mark) => mark.bars.layer <= last || isLappedIn(mark)));
  return bendingOf(member, face, stackOfMarks(member, outerOnes.find(suffice) ?? own)).d;
}

/** One depth serves shear through the whole span: the least at the zones' peaks, or where layers lie deeper between them. */
function shearDepth(member: Member, demand: SpanDemand, zones: SpanZones, lengths: CheckedSpan["inTension"]): number {
  const inTension = FACES.flatMap((face) => zonesOfFace(zones, face)).filter(({ Mu }) => Mu > 0);
  let d = Math.min(
    ...(inTension.length > 0 ? inTension : [zones.bottom]).map(({ face, stack }) => bendingOf(member, face, stack).d),
  );
  for (const face of FACES) {
    for (const length of lengths[face]) {
      const isLayered = length.marks.some(({ bars }) => bars.layer > 1);
      if (isLayered) d = Math.min(d, depthAlong(member, demand, face, length));
    }
  }
  return d;
}

/** The least steel in a face wherever it is in tension. The cover at a free end is left out. */
function leastTensionSteel(zones: SpanZones, inTension: CheckedSpan["inTension"]): number {
  const areas = [...inTension.Top, ...inTension.Bottom].map(({ marks }) => sum(marks, ({ area }) => area));
  const withBars = areas.filter((area) => area > 0);
  return withBars.length > 0 ? Math.min(...withBars) : zones.bottom.stack.area;
}

export function checkedSpan(steel: SpanSteel, demand: SpanDemand): CheckedSpan {
  const { member } = steel;
  const { standard, beam, geometry } = member;
  const bent = bentRange(member);
  const inTension = {
    Top: lengthsInTension(steel, demand, "Top", bent),
    Bottom: lengthsInTension(steel, demand, "Bottom", bent),
  };
  const shedsTorque = beam.torsion === "Compatibility" && !geometry.cantilever;
  const webFor = (zones: SpanZones): SpanWeb => {
    const values = {
      d: shearDepth(member, demand, zones, inTension),
      As: leastTensionSteel(zones, inTension),
      shedsTorque,
    };
    return spanWeb(webSection(member, values), demand);
  };
  const sideMarks = steel.marks.Side.length > 0 ? maxBy(crossingsAlong(steel, "Side"), ({ area }) => -area).marks : [];
  const side = stackOfMarks(member, sideMarks);

  // The bars set the depth, the depth sets the torsion steel, and that is taken out of the bars.
  let zones = zonesOf(steel, demand, 0);
  let web = webFor(zones);
  const reserved = web.Al > 0 ? torsionShare(web.Al, side.area) : 0;
  if (reserved > 0) {
    zones = zonesOf(steel, demand, reserved);
    if (shearDepth(member, demand, zones, inTension) < web.section.web.d) web = webFor(zones);
  }
  const widest = standard.shear.maxSpacing(0, web.section.web);
  const covers = stirrupCover(steel.stirrups, geometry.clear, widest, toleranceOf(standard));
  const findings = [...zonesOfFace(zones, "Top"), zones.bottom].flatMap((zone) => zone.findings);
  return { member, steel, demand, bent, inTension, zones, web, covers, side: side.bars, reserved, findings };
}
