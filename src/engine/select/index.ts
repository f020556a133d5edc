/** Proposes a beam's bars and stirrups, zone by zone. */
import type { Bar } from "../bars";
import type { AnalysedDemand } from "../demand/analysed";
import type { AtEnds } from "../demand/demand";
import { spanWeb } from "../demand/stretches";
import type { SpanGeometry } from "../geometry";
import { memberOf, type Member } from "../layout/member";
import { bendingOf } from "../layout/stack";
import { tiesFor, webSection, type Ties, type WebValues } from "../layout/web";
import { maxBy, within } from "../numbers";
import { ZONES, type Face } from "../places";
import { closestStirrupsOf, hasStirrupsThroughout, isPractical, stirrupStepOf } from "../practice";
import type { Standard } from "../standards/standard";
import { continuingOf, leastTensionSteel, zoneStrengths, type Continuing } from "./continuing";
import type { SpanRestrictions, SpanToDesign, ZoneSteel, ZoneStrengths } from "./proposal";
import { chooseFlexuralSteel, type HoggingEnds } from "./redistribution";
import { chooseKind, type StirrupKind, type StirrupsToDesign } from "./stirrups";

/** What the check has found that a span's stirrups must also allow for. */
export interface WebRestrictions extends Partial<Pick<WebValues, "d" | "As">> {
  readonly ties?: readonly Ties[];
  readonly Al?: number;
}

export interface Restrictions {
  /** By span. */
  readonly spans: readonly (SpanRestrictions & WebRestrictions)[];
  /** The most redistribution that the bars can be relied on to allow. */
  readonly shares?: AtEnds;
  /** The ratio to aim at in flexure, shear and torsion. */
  readonly target: number;
}

/** One span's steel, with the forces that it was chosen for. */
export interface ProposedSpan extends SpanToDesign {
  readonly steel: ZoneSteel;
  readonly strengths: ZoneStrengths;
  readonly continuing: Continuing;
  readonly stirrups: StirrupsToDesign;
  readonly kind: StirrupKind;
}

export interface Proposal {
  readonly demand: AnalysedDemand;
  readonly hoggingEnds: () => HoggingEnds;
  readonly spans: readonly ProposedSpan[];
}

/** The stirrup's size and the torsion steel only grow, and settle in two or three rounds. */
const MOST_ROUNDS = 12;

function givenStirrups({ span: { given } }: SpanGeometry): StirrupsToDesign["given"] {
  return { Left: given.stirrupsLeft, Mid: given.stirrupsMid, Right: given.stirrupsRight };
}

function firstStirrupSize(geometry: SpanGeometry, sizes: readonly Bar[]): Bar {
  const given = Object.values(givenStirrups(geometry)).flatMap((set) => (set ? [set.bar] : []));
  return given.length > 0 ? maxBy(given, ({ diameter }) => diameter) : sizes[0];
}

/** The least d of the zones that are ever in tension, so that one depth serves the whole span. */
function shearDepth({ member, demand }: SpanToDesign, steel: ZoneSteel): number {
  const hogging = ZONES.filter((zone) => demand.top[zone].value > 0).map(
    (zone) => bendingOf(member, "Top", steel.top[zone]).d,
  );
  const sags = demand.bottom.value > 0 || hogging.length === 0;
  return Math.min(...hogging, sags ? bendingOf(member, "Bottom", steel.bottom).d : Infinity);
}

/** Compression bars are tied through the whole of the zone that relies on them. */
function tiesOf({ member }: SpanToDesign, { top, bottom }: ZoneStrengths): Ties[] {
  const { zones, designed } = member.geometry;
  return [
    ...ZONES.flatMap((zone) =>
      top[zone].needsCompression ? [tiesFor(member, top[zone].compression, zones[zone])] : [],
    ),
    ...(bottom.needsCompression ? [tiesFor(member, bottom.compression, designed)] : []),
  ];
}

function withStirrups(span: SpanToDesign, steel: ZoneSteel, restrictions: WebRestrictions): ProposedSpan {
  const { member, demand } = span;
  const { beam, geometry } = member;
  const strengths = zoneStrengths(span, steel);
  const continuing = continuingOf(span, steel, strengths);
  const section = webSection(member, {
    d: Math.min(shearDepth(span, steel), restrictions.d ?? Infinity),
    As: Math.min(leastTensionSteel(span, continuing), restrictions.As ?? Infinity),
    shedsTorque: beam.torsion === "Compatibility" && !geometry.cantilever,
  });
  const stirrups: StirrupsToDesign = {
    web: spanWeb(section, demand),
    ties: [...tiesOf(span, strengths), ...(restrictions.ties ?? [])],
    bars: [...ZONES.flatMap((zone) => steel.top[zone].bars), ...steel.bottom.bars, ...steel.side],
    sizes: beam.stirrupBars,
    throughout: beam.perimeter || hasStirrupsThroughout(beam),
    target: span.target,
    step: stirrupStepOf(beam),
    closest: closestStirrupsOf(beam),
    given: givenStirrups(geometry),
  };
  return { steel, strengths, continuing, stirrups, kind: chooseKind(stirrups), ...span };
}

/** The sections whose width a face's layers keep to: narrower spans, and its own less the room for laps. */
function narrowerSections(
  member: Member,
  members: readonly Member[],
  restrictions: SpanRestrictions,
  face: Face,
): Member[] {
  const spans = restrictions.narrowedBy?.[face]?.map((span) => members[span]) ?? [];
  const lapRoom = restrictions.lapRoom?.[face];
  return lapRoom ? [...spans, { ...member, cage: { ...member.cage, b: member.cage.b - lapRoom } }] : spans;
}

/** The stirrup's size sets d, and torsion adds bars; both depend on the bars in turn. */
export function propose(standard: Standard, elastic: AnalysedDemand, restrictions: Restrictions): Proposal {
  const { beam } = elastic;
  let stirrupSizes = elastic.spans.map(({ geometry }) => firstStirrupSize(geometry, beam.stirrupBars));
  let torsionSteel = restrictions.spans.map(({ Al = 0 }) => Al);
  let stirrupLegs = elastic.spans.map(() => 2);
  for (let round = 1; ; round++) {
    const members = elastic.spans.map(({ geometry }, index) => memberOf(standard, beam, geometry, stirrupSizes[index]));
    const toDesign = members.map((member, index): SpanToDesign => {
      const restricted = restrictions.spans[index];
      const narrower = (face: Face): Member[] => narrowerSections(member, members, restricted, face);
      const narrowedBy = { Top: narrower("Top"), Bottom: narrower("Bottom") };
      const [demand, Al, legs] = [elastic.spans[index], torsionSteel[index], stirrupLegs[index]];
      return { member, demand, Al, legs, target: restrictions.target, restrictions: restricted, narrowedBy };
    });
    const flexural = chooseFlexuralSteel(elastic, toDesign, restrictions.shares);
    const { demand, hoggingEnds } = flexural;
    const spans = flexural.spans.map((span, index) =>
      withStirrups(span, flexural.steel[index], restrictions.spans[index]),
    );
    const isSettled = ({ kind, member, stirrups, Al, legs }: ProposedSpan): boolean =>
      kind.bar.diameter <= member.stirrup.diameter &&
      within(stirrups.web.Al, Al) &&
      (kind.legs <= legs || !isPractical(beam));
    if (spans.every(isSettled) || round === MOST_ROUNDS) return { demand, hoggingEnds, spans };
    stirrupSizes = spans.map(({ kind }) => kind.bar);
    if (isPractical(beam)) stirrupLegs = spans.map(({ kind, legs }) => Math.max(kind.legs, legs));
    torsionSteel = spans.map(({ Al, stirrups }) => Math.max(Al, stirrups.web.Al));
  }
}
