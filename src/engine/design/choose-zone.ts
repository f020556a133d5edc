/** The lightest bars for one face of one zone. */
import { peakMoment } from "../analysis/arrangement";
import { maxBy, NOISE, within } from "../numbers";
import { areaOf, countOf, type Bar, type BarSet } from "../bars";
import { balancingSteel, doublySteel, maxSteel, steelToProvide } from "../standards/aci318/flexural-steel";
import { isAnchored, ldhOf, ldOf, longestAtInflection, stopsAt, supportAt, type Direction } from "./bond";
import { senseOf, type Inflection, type SpanDemand } from "./demand";
import {
  fewestBars,
  fits,
  fromFace,
  layersAllowed,
  opposite,
  perLayer,
  sizesFor,
  stackOf,
  widestSpacing,
  type Member,
} from "./member";
import type { Face, Stack } from "./steel";
import { isDuctile, leastSteel, sectionOf, strengthOf, type Steel } from "./strength";

export interface Place {
  readonly member: Member;
  /** The spans to its left and right. */
  readonly beside: readonly (Member | undefined)[];
  readonly demand: SpanDemand;
  readonly face: Face;
  /** 0, 1 or 2 along the top; the bottom is 1. */
  readonly zone: number;
  readonly Mu: number;
  /** Area for torsion, on top of that for flexure. */
  readonly reserved: number;
  /** The least area of the outer layer, as compression steel; and of the whole, for integrity. */
  readonly outer: number;
  readonly least: number;
  readonly inflections: readonly Inflection[];
}

export interface Choice {
  readonly bars: BarSet;
  /** For each place, the compression steel that these bars need in the opposite face. */
  readonly compression: readonly number[];
}

/** What a search may fall back on, tried in this order. */
const CONCESSIONS = [
  { doubly: false, anchored: true, passing: true },
  { doubly: false, anchored: true, passing: false },
  { doubly: true, anchored: true, passing: false },
  { doubly: false, anchored: false, passing: false },
  { doubly: true, anchored: false, passing: false },
] as const;
type Concession = (typeof CONCESSIONS)[number];

/** The most compression steel that one layer of the opposite face can offer. */
function compressionRoom({ member, face, zone }: Place): Steel {
  const { given } = member.geometry.span;
  const bars = face === "Top" ? given.bottom : [given.topLeft, given.topMid, given.topRight][zone];
  if (bars) return stackOf(member, bars).layers[0] ?? { area: 0, inset: 0 };
  const sizes = sizesFor(member.beam, opposite(face));
  const area = Math.max(...sizes.map((bar) => perLayer(member, bar) * bar.area));
  return { area, inset: sizes[sizes.length - 1].diameter / 2 };
}

/** Whether the bars gain their strength, from a hook at a free end, as fast as the moment grows. */
function clearsTip({ member, demand, face, zone }: Place, stack: Stack, phiMn: number, direction: Direction): boolean {
  if (supportAt(member, direction).type !== "Free") return true;
  const { span, zones, designed } = member.geometry;
  const gain = phiMn / ldhOf(member, face, stack, direction);
  const { value } = peakMoment(
    demand.arrangements,
    face === "Top" ? zones[zone] : designed,
    senseOf(face),
    direction * gain,
  );
  return value <= (direction > 0 ? gain * span.length : 0) + demand.noise;
}

function canAnchor({ member, face, zone }: Place, stack: Stack, direction: Direction): boolean {
  if (face === "Top" && zone !== direction + 1) return true;
  return isAnchored(member, face, stack, direction);
}

/** Whether the outer layer would also fit the span into which it runs. */
function canPass({ member, beside, face, zone }: Place, { layers: [{ bars }] }: Stack, direction: Direction): boolean {
  const next = beside[direction < 0 ? 0 : 1];
  if (!next || stopsAt(member, face, direction) || (face === "Top" && zone !== direction + 1)) return true;
  return countOf(bars) <= perLayer(next, bars[0].bar);
}

export function clearsInflections(
  { member, inflections }: Pick<Place, "member" | "inflections">,
  stack: Stack,
  Mn: number,
  ld: number,
): boolean {
  const { d } = sectionOf(member, "Bottom", stack);
  const db = stack.layers[0].bars[0].bar.diameter;
  return inflections.every(({ Vu }) => within(ld, longestAtInflection(Mn, Vu, d, db)));
}

/** The area that a place needs at the depth of `stack`; infinite if no tension steel will do. */
function areaNeeded(place: Place, stack: Stack, room: Steel | undefined): number {
  const { member, face, zone, Mu, reserved, outer, least } = place;
  const section = sectionOf(member, face, stack);
  const dp = room ? fromFace(member, room.inset) : section.d;
  const required = doublySteel(Mu, section, dp, member.beam.code);
  if (!required) return Infinity;
  return Math.max(steelToProvide(required.As, leastSteel(member, face, zone, section)) + reserved, outer, least);
}

/** Why bars do not serve: more of their size might, or never will. */
type Failure = "too few" | "hopeless";

/** The compression steel with which `stack` serves a place, often 0. */
function serves(place: Place, stack: Stack, { doubly, anchored, passing }: Concession): number | Failure {
  const { member, face, Mu, reserved } = place;
  if (!fits(member, stack)) return "hopeless";
  if (passing && !(canPass(place, stack, -1) && canPass(place, stack, 1))) return "hopeless";
  if (anchored && !(canAnchor(place, stack, -1) && canAnchor(place, stack, 1))) return "hopeless";
  if (!within(place.outer, stack.layers[0].area)) return stack.layers.length > 1 ? "hopeless" : "too few";
  const room = doubly ? compressionRoom(place) : undefined;
  const needed = areaNeeded(place, stack, room);
  if (!within(needed, stack.area)) return needed === Infinity ? "hopeless" : "too few";
  const compression: Steel[] = [];
  if (room && Mu > 0) {
    const dp = fromFace(member, room.inset);
    const area = balancingSteel(stack.area, sectionOf(member, face, stack), dp, member.beam.code);
    if (area > Math.min(room.area, stack.area)) return "hopeless";
    if (area > 0) compression.push({ area: Math.min(1.01 * area, room.area), inset: room.inset });
  }
  const strength = strengthOf(member, face, stack.layers, reserved, compression);
  if (Mu > 0 && !isDuctile(member, strength)) return doubly ? "too few" : "hopeless";
  const developed =
    !anchored ||
    (clearsTip(place, stack, strength.phiMn, -1) &&
      clearsTip(place, stack, strength.phiMn, 1) &&
      (place.inflections.length === 0 || clearsInflections(place, stack, strength.Mn, ldOf(member, face, stack))));
  return developed && within(Mu, strength.phiMn) ? (compression[0]?.area ?? 0) : "too few";
}

function startingCount(place: Place, bar: Bar, { doubly }: Concession): number {
  const { member, Mu, reserved } = place;
  const oneLayer: Stack = { bars: [], area: 1, layers: [{ bars: [], area: 1, inset: bar.diameter / 2 }] };
  const area = areaNeeded(place, oneLayer, doubly ? compressionRoom(place) : undefined);
  const forSpacing = fewestBars(member, bar, widestSpacing(member, Mu > 0, reserved > 0));
  return forSpacing > perLayer(member, bar) ? Infinity : Math.max(forSpacing, Math.ceil(area / bar.area - NOISE));
}

function attempt(places: readonly Place[], bars: BarSet, concession: Concession): Choice | Failure {
  const compression: number[] = [];
  const members = places.map(({ member }) => member);
  for (const place of places) {
    const needed = serves(place, stackOf(place.member, bars, members), concession);
    if (typeof needed === "string") return needed;
    compression.push(needed);
  }
  return { bars, compression };
}

/** Tries counts in order of layers, then area, then number, so the first that serves is the best. */
function search(places: readonly Place[], sizes: readonly Bar[], concession: Concession): Choice | undefined {
  const open = sizes.map((bar) => {
    let room = Infinity;
    let layers = Infinity;
    let count = 0;
    for (const place of places) {
      room = Math.min(room, perLayer(place.member, bar));
      layers = Math.min(layers, layersAllowed(place.member, bar));
      count = Math.max(count, startingCount(place, bar, concession));
    }
    return { bar, room, most: room * layers, count };
  });
  for (;;) {
    let best: (typeof open)[number] | undefined;
    for (const next of open) {
      if (next.count > next.room && next.count % next.room === 1) next.count++; // No layer of one bar.
      if (!(next.count <= next.most)) continue;
      const layers = best ? Math.ceil(next.count / next.room) - Math.ceil(best.count / best.room) : -1;
      if (!best || layers < 0 || (layers === 0 && within(next.count * next.bar.area, best.count * best.bar.area)))
        best = next;
    }
    if (!best) return undefined;
    const choice = attempt(places, [{ count: best.count, bar: best.bar }], concession);
    if (typeof choice !== "string") return choice;
    best.count = choice === "hopeless" ? Infinity : best.count + Math.ceil(best.count / 50);
  }
}

/** Where nothing passes: as much of the need as fits one layer and keeps the section ductile, for the check to fail. */
function bestEffort(place: Place): BarSet {
  const { member, face } = place;
  const options = sizesFor(member.beam, face).map((bar): BarSet => {
    const pair = stackOf(member, [{ count: 2, bar }]);
    const most = Math.floor(maxSteel(sectionOf(member, face, pair), member.beam.code) / bar.area);
    const needed = Math.ceil(areaNeeded(place, pair, undefined) / bar.area);
    return [{ count: Math.max(2, Math.min(most, needed, perLayer(member, bar))), bar }];
  });
  const fitting = options.filter((bars) => fits(member, stackOf(member, bars)));
  const enough = fitting.filter((bars) => within(areaNeeded(place, stackOf(member, bars), undefined), areaOf(bars)));
  if (enough.length > 0) return maxBy(enough, (bars) => -areaOf(bars));
  const ductile = fitting.filter((bars) =>
    isDuctile(member, strengthOf(member, face, stackOf(member, bars).layers, 0)),
  );
  return ductile.length > 0 ? maxBy(ductile, areaOf) : options[0];
}

/** Whether `bars` serve a place as they are. */
export function suffices(place: Place, bars: BarSet): boolean {
  if (bars.length === 0) return false;
  const [{ count, bar }] = bars;
  const spaced = count >= fewestBars(place.member, bar, widestSpacing(place.member, place.Mu > 0, place.reserved > 0));
  return spaced && typeof attempt([place], bars, CONCESSIONS[0]) !== "string";
}

/** One set for all of `places`, in a `preferred` size if one serves; undefined if nothing passes. */
export function chooseShared(places: readonly Place[], preferred: readonly Bar[] = []): Choice | undefined {
  const sizes = sizesFor(places[0].member.beam, places[0].face);
  for (const concession of CONCESSIONS) {
    // Where nothing can be anchored, the smallest bars come nearest to it.
    const tries = concession.anchored ? [preferred, sizes] : sizes.map((bar) => [bar]);
    for (const some of tries) {
      const choice = search(places, some, concession);
      if (choice) return choice;
    }
  }
  return undefined;
}

export function chooseZone(place: Place, preferred: readonly Bar[] = []): Choice {
  return chooseShared([place], preferred) ?? { bars: bestEffort(place), compression: [0] };
}
