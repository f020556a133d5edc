/** The longitudinal bars of a whole beam. Given bars stay as they are, and no compression steel is invented to save them. */
import { describeBars, type Bar, type BarSet } from "../bars";
import { isEverInTension } from "../demand/demand";
import type { Member } from "../layout/member";
import { NO_BARS, stackOf, type Stack } from "../layout/stack";
import { sum } from "../numbers";
import { byZone, ENDS, FACES, opposite, ZONES, type End, type Face, type Zone } from "../places";
import { isPractical } from "../practice";
import { sizesAlong } from "./one-size";
import { givenTop, stackIn, type SpanToDesign, type ZoneSteel } from "./proposal";
import { chooseSideBars } from "./side-bars";
import { zoneNeed } from "./zone-need";
import { bestEffort, chooseShared, suffices, type ZoneNeed } from "./zone-search";

/** A span while its bars are chosen. */
interface Draft {
  readonly span: SpanToDesign;
  readonly beside: Partial<Record<End, Member>>;
  top: Record<Zone, Stack | undefined>;
  bottom: Stack;
  /** The compression steel that each face must offer the other, through the span. */
  readonly compression: Record<Face, number>;
  /** The top steel that must run through the span of a perimeter beam. */
  integrity: number;
  /** Under practical detailing, the size that the whole beam's plan gives the bottom and each zone of the top. */
  planned: Partial<Record<Zone | "Bottom", Bar>>;
  /** Whether each face has bars from end to end, needed or not. */
  readonly runsThrough: Readonly<Record<Face, boolean>>;
  /** Whether this pass has raised one of those two, so that another is needed. */
  isUnsettled: boolean;
  isComplete: boolean;
}

/** Compression and integrity steel feed back on each other, and settle in two or three passes. */
const MOST_PASSES = 4;

function needOf(draft: Draft, face: Face, zone: Zone): ZoneNeed {
  const { span, beside, compression, integrity } = draft;
  return zoneNeed(span, face, zone, {
    beside,
    leastOuterArea: compression[face],
    leastArea: face === "Top" ? integrity : 0,
    planned: draft.planned[face === "Top" ? zone : face],
  });
}

/** The places of one face that are to be designed, each with the spans and zones that it covers. */
function placesToPlan(drafts: readonly Draft[], face: Face): { draft: Draft; zone: Zone }[][] {
  if (face === "Bottom") {
    const open = drafts.filter(
      ({ span }) => !span.member.geometry.span.given.bottom && !span.restrictions.size?.Bottom,
    );
    return open.map((draft) => [{ draft, zone: "Mid" }]);
  }
  const places = drafts.flatMap((draft, index) => [
    ...(index === 0 ? [[{ draft, zone: "Left" as Zone }]] : []),
    [{ draft, zone: "Mid" as Zone }],
    [
      { draft, zone: "Right" as Zone },
      ...(drafts[index + 1] ? [{ draft: drafts[index + 1], zone: "Left" as Zone }] : []),
    ],
  ]);
  const isOpen = ({ draft: { span }, zone }: { draft: Draft; zone: Zone }): boolean =>
    !givenTop(span.member, zone) && !span.restrictions.size?.Top;
  return places.map((place) => place.filter(isOpen)).filter((place) => place.length > 0);
}

function planSizes(drafts: readonly Draft[]): void {
  for (const draft of drafts) draft.planned = {};
  for (const face of FACES) {
    const places = placesToPlan(drafts, face);
    const lengthOf = ({ span }: Draft, zone: Zone): number => {
      const { from, to } = face === "Top" ? span.member.geometry.zones[zone] : span.member.geometry.designed;
      return to - from;
    };
    const described = places.map((place) => ({
      needs: place.map(({ draft, zone }) => needOf(draft, face, zone)),
      length: sum(place, ({ draft, zone }) => lengthOf(draft, zone)),
    }));
    sizesAlong(described, drafts[0].span.member.beam).forEach((bar, i) => {
      for (const { draft, zone } of places[i]) draft.planned[face === "Top" ? zone : face] = bar;
    });
  }
}

function adopt(draft: Draft, face: Face, bars: BarSet, compression: number): Stack {
  if (compression > draft.compression[opposite(face)]) {
    draft.compression[opposite(face)] = compression;
    draft.isUnsettled = true;
  }
  return stackIn(draft.span, face, bars);
}

/** The sizes of some neighbouring bars, unless the face is held to one size. */
function preferredSizes({ span }: Draft, ...stacks: (Stack | undefined)[]): Bar[] {
  if (span.restrictions.size?.Top) return [];
  return [...new Set(stacks.flatMap((stack) => stack?.bars.map(({ bar }) => bar) ?? []))];
}

function chooseAlone(draft: Draft, need: ZoneNeed, preferred: readonly Bar[] = []): Stack {
  const choice = chooseShared([need], preferred);
  if (!choice) draft.isComplete = false;
  return adopt(draft, need.face, choice?.bars ?? bestEffort(need), choice?.compression[0] ?? 0);
}

/** The same bars run over a support wherever one set serves both sides. */
function chooseOverSupport(before: Draft | undefined, after: Draft | undefined): void {
  const sides = [
    ...(before ? [{ draft: before, zone: "Right" } as const] : []),
    ...(after ? [{ draft: after, zone: "Left" } as const] : []),
  ];
  const open = sides.filter(({ draft, zone }) => !draft.top[zone]);
  if (!open.some(({ draft, zone }) => draft.span.demand.top[zone].value > 0)) return;
  const needs = open.map(({ draft, zone }) => needOf(draft, "Top", zone));
  const given = sides.map(({ draft, zone }) => draft.top[zone]).find((stack) => stack);
  const shared =
    given && suffices(needs[0], given.bars)
      ? { bars: given.bars, compression: [0] }
      : chooseShared(needs, preferredSizes(open[0].draft, given));
  open.forEach(({ draft, zone }, i) => {
    draft.top[zone] = shared ? adopt(draft, "Top", shared.bars, shared.compression[i]) : chooseAlone(draft, needs[i]);
  });
}

/** Equal sets on the two sides of a support are the same bars, so they are layered alike. */
function layerAlike(before: Draft, after: Draft): void {
  const bars = before.top.Right?.bars ?? [];
  if (describeBars(bars) !== describeBars(after.top.Left?.bars ?? [])) return;
  const through = [before, after].flatMap(({ span }) => [span.member, ...span.narrowedBy.Top]);
  before.top.Right = stackOf(before.span.member, bars, through);
  after.top.Left = stackOf(after.span.member, bars, through);
}

/** The middle of the top, then any end that no support has settled, in their neighbours' size where that serves. */
function chooseAlongTop(draft: Draft): void {
  const { span, top } = draft;
  const runsThrough = draft.runsThrough.Top || span.member.beam.perimeter || span.Al > 0 || draft.compression.Top > 0;
  if (!top.Mid && (runsThrough || span.demand.top.Mid.value > 0)) {
    top.Mid = chooseAlone(draft, needOf(draft, "Top", "Mid"), preferredSizes(draft, top.Left, top.Right));
  }
  const middle = top.Mid ?? NO_BARS;
  for (const end of ENDS) {
    if (top[end]) continue;
    const need = needOf(draft, "Top", end);
    const middleServes = need.Mu === 0 && (middle.area > 0 ? suffices(need, middle.bars) : !runsThrough);
    top[end] = middleServes ? middle : chooseAlone(draft, need, preferredSizes(draft, middle));
  }
}

/** A perimeter beam runs a share of the steel at either support through the span. */
function raiseIntegrity(draft: Draft): void {
  const { beam, geometry, standard } = draft.span.member;
  if (!beam.perimeter || geometry.cantilever) return;
  const areas = byZone((zone) => draft.top[zone]?.area ?? 0);
  const needed = standard.detailing.integrity.top * Math.max(areas.Left, areas.Right);
  if (needed <= Math.max(draft.integrity, Math.min(...ZONES.map((zone) => areas[zone])))) return;
  draft.integrity = needed;
  draft.isUnsettled = true;
}

function chooseBottom(draft: Draft): Stack {
  const { cantilever, span } = draft.span.member.geometry;
  if (span.given.bottom) return stackIn(draft.span, "Bottom", span.given.bottom);
  const need = needOf(draft, "Bottom", "Mid");
  const isIdle = cantilever && !draft.runsThrough.Bottom && need.Mu + need.reserved + need.leastOuterArea === 0;
  return isIdle ? NO_BARS : chooseAlone(draft, need);
}

function choosePass(drafts: readonly Draft[]): void {
  const { member, restrictions } = drafts[0].span;
  if (isPractical(member.beam) && !restrictions.takesLightest) planSizes(drafts);
  for (const draft of drafts) {
    draft.isUnsettled = false;
    draft.isComplete = true;
    draft.bottom = chooseBottom(draft);
    draft.top = byZone((zone) => {
      const given = givenTop(draft.span.member, zone);
      return given && stackIn(draft.span, "Top", given);
    });
  }
  drafts[0].span.member.beam.supports.forEach(({ type }, support) => {
    if (type !== "Free") chooseOverSupport(drafts[support - 1], drafts[support]);
  });
  drafts.forEach(chooseAlongTop);
  for (let span = 1; span < drafts.length; span++) layerAlike(drafts[span - 1], drafts[span]);
  drafts.forEach(raiseIntegrity);
}

export function chooseBars(spans: readonly SpanToDesign[]): ZoneSteel[] {
  const { beam } = spans[0].member;
  const isEverNeeded = (face: Face): boolean => spans.some(({ demand }) => isEverInTension(demand, face));
  // A face that is never in tension has hangers instead.
  const runsThrough = {
    Top: isPractical(beam) && isEverNeeded("Top"),
    Bottom: isPractical(beam) && isEverNeeded("Bottom"),
  };
  const drafts = spans.map((span, index): Draft => ({
    span,
    beside: { Left: spans[index - 1]?.member, Right: spans[index + 1]?.member },
    top: byZone(() => undefined),
    bottom: NO_BARS,
    compression: { Top: 0, Bottom: 0 },
    integrity: 0,
    planned: {},
    runsThrough,
    isUnsettled: true,
    isComplete: true,
  }));
  for (let pass = 0; pass < MOST_PASSES && drafts.some(({ isUnsettled }) => isUnsettled); pass++) choosePass(drafts);
  return drafts.map(({ span: { member, Al }, top, bottom, isComplete }) => ({
    top: byZone((zone) => top[zone] ?? NO_BARS),
    bottom,
    side: member.geometry.span.given.side ?? chooseSideBars(member, Al),
    isComplete,
  }));
}
