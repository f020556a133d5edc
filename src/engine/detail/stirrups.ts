/** Sets out one span's stirrups. Given stirrups fill their zone, and are closed wherever closed ones are needed. */
import type { StirrupSet } from "../beam";
import type { StirrupRun } from "../layout/layout";
import { coverAtTip } from "../layout/member";
import { holdsMiddle, ZONES, type Zone } from "../places";
import { isPractical } from "../practice";
import type { ProposedSpan } from "../select";
import { chooseKind, spacingBands, type StirrupKind } from "../select/stirrups";
import { withHungStirrups } from "./hung-stirrups";
import { placeByThirds, placeFromEnds, placePractically, type Row } from "./stirrup-rows";

function runOf({ from, to, spacing, start, end, count }: Row, { bar, legs }: StirrupKind, closed: boolean): StirrupRun {
  return { from, to, spacing, start, end, count, bar, legs, closed };
}

/** A stirrup at a free end keeps the cover that the beam's exposure asks for. */
function firstStirrupOf({ member, kind }: ProposedSpan): number {
  const { beam, geometry } = member;
  const isExposed = beam.exposure !== undefined && geometry.cantilever;
  return Math.max(beam.firstStirrup, isExposed ? coverAtTip(member) + kind.bar.diameter / 2 : 0);
}

/** With `encloses`, they are closed and run along the whole clear span. */
export function setOutStirrups(span: ProposedSpan, encloses = false): StirrupRun[] {
  const { member } = span;
  const { beam, geometry } = member;
  const stirrups = encloses ? { ...span.stirrups, throughout: true, sizes: [span.kind.bar] } : span.stirrups;
  const kind = encloses ? chooseKind(stirrups) : span.kind;
  const { given, ties, web } = stirrups;
  const bands = spacingBands(stirrups, kind);
  const closed = encloses || beam.perimeter || ties.length > 0 || web.Al > 0;
  const first = firstStirrupOf(span);
  if (ZONES.every((zone) => given[zone] === undefined)) {
    const rows = isPractical(beam) ? placePractically(bands, first) : placeFromEnds(bands, first);
    return withHungStirrups(
      span,
      rows.map((row) => runOf(row, kind, closed)),
    );
  }
  const designed = (zone: Zone): StirrupSet | null => {
    const spacing = Math.min(
      ...bands.filter((band) => holdsMiddle(geometry.zones[zone], band)).map((band) => band.spacing),
    );
    return spacing < Infinity ? { ...kind, spacing } : null;
  };
  const sets = ZONES.map((zone) => (given[zone] === undefined ? designed(zone) : given[zone]));
  return withHungStirrups(
    span,
    placeByThirds(geometry, sets, first).map((row) => runOf(row, row, closed)),
  );
}
