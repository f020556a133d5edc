/** Each zone of a span at its largest moment. */
import type { BarSet } from "../bars";
import { describeDimension, isFailure, nameOf, verdictOf, type Finding } from "../check/finding";
import { steelNeeded } from "../check/flexure";
import type { CheckedSpan } from "../check/span";
import { zonesOfFace, type ZoneBars } from "../check/zones";
import { peakOf, type SpanDemand } from "../demand/demand";
import { zoneAt } from "../geometry";
import { widestSpacing, type Member } from "../layout/member";
import { stackOfMarks } from "../layout/segments";
import { leastSpacing, minSteelWidth, spacingIn, steelOf } from "../layout/stack";
import { marksAt, withoutButts, withoutLaps } from "../layout/zone-bars";
import { ratioOf } from "../numbers";
import { FACES, middleOf, opposite, type Face } from "../places";
import type { FlexureResult } from "./result";

function remarksOn({ geometry, beam }: Member, { face, stack, needsCompression, reserved }: ZoneBars): string[] {
  const { sagging, span } = geometry;
  if (stack.area === 0) return [];
  const isFlangeCut = face === "Bottom" && sagging.bf < span.bf;
  return [
    stack.layers.length > 1 ? `${stack.layers.length} layers.` : "",
    needsCompression ? `Relies on the ${nameOf(opposite(face))} bars as compression steel.` : "",
    reserved > 0 ? "φMn leaves out the steel set aside for torsion." : "",
    isFlangeCut ? `The flange counts as ${describeDimension(sagging.bf, beam.code)} wide.` : "",
  ];
}

/** A zone's row also answers for what fails in its face away from the peak, development aside. */
function failuresAlong({ findings, member, zones }: CheckedSpan, { face, zone }: ZoneBars): Finding[] {
  const atPeaks = zonesOfFace(zones, face).flatMap((bars) => bars.findings);
  const isHere = (found: Finding): boolean =>
    found.face === face && (face === "Bottom" || zoneAt(member.geometry, found.x) === zone);
  return findings.filter(
    (found) => isFailure(found) && found.check !== "Development" && isHere(found) && !atPeaks.includes(found),
  );
}

function barsAt({ member, steel }: CheckedSpan, face: Face, x: number): BarSet {
  return stackOfMarks(member, withoutLaps(steel, withoutButts(steel, marksAt(steel, face, x), x), x)).bars;
}

function resultOf(span: CheckedSpan, elastic: SpanDemand, bars: ZoneBars): FlexureResult {
  const { member } = span;
  const { flexure } = member.standard;
  const { face, zone, stack, Mu, peak, reserved, strength, compression } = bars;
  const { bending, dp, required, AsMin } = steelNeeded(member, bars);
  const outer = stack.layers.at(0);
  const { verdict, note } = verdictOf([...bars.findings, ...failuresAlong(span, bars)], ...remarksOn(member, bars));
  return {
    ...strength,
    face,
    zone: face === "Top" ? zone : "Span",
    x: peak.x,
    MuElastic: peakOf(elastic, face, zone).value,
    Mu,
    governs: Mu > 0 ? peak.arrangement : undefined,
    bf: bending.bf,
    hf: bending.hf,
    d: bending.d,
    dt: bending.dt,
    AsReq: required?.As,
    AsComp: required?.Asp ?? 0,
    AsMin,
    AsMax: flexure.maxSteel(bending),
    bars: stack.bars,
    scheduled: () => (Mu > 0 ? stack.bars : barsAt(span, face, middleOf(member.geometry.zones[zone]))),
    layers: stack.layers.length,
    AsProv: stack.area,
    AsTorsion: Math.min(reserved, stack.area),
    Asp: compression.area,
    dp,
    spacing: outer ? spacingIn(member, outer) : 0,
    spacingMin: outer ? leastSpacing(member, outer) : 0,
    spacingMax: outer ? widestSpacing(member, face, true, reserved > 0) : 0,
    minSteelWidth: minSteelWidth(member, face, zone),
    forces: () => flexure.forces(bending, steelOf(member, face, stack.layers, reserved, compression.layers)),
    ratio: ratioOf(Mu, strength.phiMn),
    verdict,
    note,
  };
}

/** Top Left, Mid and Right, then the bottom. */
export function flexureResults(span: CheckedSpan, elastic: SpanDemand): FlexureResult[] {
  return FACES.flatMap((face) => zonesOfFace(span.zones, face)).map((bars) => resultOf(span, elastic, bars));
}
