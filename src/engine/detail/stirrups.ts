/** Sets out one span's stirrups. Given stirrups fill their zone, and are closed wherever closed ones are needed. */
import type { StirrupSet } from "../beam";
import type { StirrupRun } from "../layout/layout";
import { holdsMiddle, ZONES, type Zone } from "../places";
import type { ProposedSpan } from "../select";
import { spacingBands, type StirrupKind } from "../select/stirrups";
import { placeByThirds, placeFromEnds, type Row } from "./stirrup-rows";

function runOf({ from, to, spacing, start, end, count }: Row, { bar, legs }: StirrupKind, closed: boolean): StirrupRun {
  return { from, to, spacing, start, end, count, bar, legs, closed };
}

export function setOutStirrups({ member, stirrups, kind }: ProposedSpan): StirrupRun[] {
  const { beam, geometry } = member;
  const { given, ties, web } = stirrups;
  const bands = spacingBands(stirrups, kind);
  const closed = beam.perimeter || ties.length > 0 || web.Al > 0;
  if (ZONES.every((zone) => given[zone] === undefined)) {
    return placeFromEnds(bands, beam.firstStirrup).map((row) => runOf(row, kind, closed));
  }
  const designed = (zone: Zone): StirrupSet | null => {
    const spacing = Math.min(
      ...bands.filter((band) => holdsMiddle(geometry.zones[zone], band)).map((band) => band.spacing),
    );
    return spacing < Infinity ? { ...kind, spacing } : null;
  };
  const sets = ZONES.map((zone) => (given[zone] === undefined ? designed(zone) : given[zone]));
  return placeByThirds(geometry, sets, beam.firstStirrup).map((row) => runOf(row, row, closed));
}
