/** The lightest bars for one face of a section, or of several sections that the same bars pass through. */
import { areaOf, type Bar, type BarSet } from "../bars";
import { fewestBars, fromFace, layersAllowed, perLayer, widestSpacing, type Section } from "../layout/member";
import { bendingOf, fits, isDuctile, leastSteel, stackOf, strengthOf, type Stack, type Steel } from "../layout/stack";
import { maxBy, NOISE, within } from "../numbers";
import { opposite, type Face, type Zone } from "../places";
import type { FlexuralStrength } from "../standards/standard";

/** What a span asks of a zone's bars beyond their section. */
export interface SpanLimits {
  /** Whether the outer layer also fits the span into which it runs. */
  canPass(stack: Stack): boolean;
  /** Whether the bars are anchored where they stop at a support. */
  canAnchor(stack: Stack): boolean;
  /** Whether they gain their strength as fast as the moment grows. */
  develop(stack: Stack, strength: FlexuralStrength): boolean;
}

/** What one face of one zone needs. */
export interface ZoneNeed {
  readonly section: Section;
  readonly face: Face;
  /** The bottom counts as Mid. */
  readonly zone: Zone;
  readonly Mu: number;
  /** Area for torsion, on top of that for flexure. */
  readonly reserved: number;
  /** False where that area is for axial tension alone. */
  readonly twisted?: boolean;
  /** Whether the rules for a face in tension apply. By default they do wherever there is a moment. */
  readonly inTension?: boolean;
  /** The least area of the outer layer, as compression steel for the other face. */
  readonly leastOuterArea: number;
  /** The least area of the whole, for integrity. */
  readonly leastArea: number;
  /** The fewest bars, where stirrup legs ask for more than two. */
  readonly leastCount?: number;
  /** The sizes that may be used, smallest first. */
  readonly sizes: readonly Bar[];
  /** Narrower sections whose width the layers must keep to. */
  readonly narrowedBy: readonly Section[];
  /** The most compression steel that the other face can offer. */
  compressionRoom(): Steel;
  /** Left out for a section by itself. */
  readonly limits?: SpanLimits;
}

export interface Choice {
  readonly bars: BarSet;
  /** For each need, the compression steel that these bars call for in the other face. */
  readonly compression: readonly number[];
}

/** What a search settles for. */
interface Terms {
  readonly withCompression: boolean;
  readonly mustAnchor: boolean;
  readonly mustPass: boolean;
  /** Every count is tried, and compression steel is just what balances the bars, however much that is. */
  readonly exact?: boolean;
}

/** From the best to the last resort. */
const TERMS: readonly Terms[] = [
  { withCompression: false, mustAnchor: true, mustPass: true },
  { withCompression: false, mustAnchor: true, mustPass: false },
  { withCompression: true, mustAnchor: true, mustPass: false },
  { withCompression: false, mustAnchor: false, mustPass: false },
  { withCompression: true, mustAnchor: false, mustPass: false },
];

/** Compression steel is asked for with this much to spare, so that the section is not left on the very limit. */
const COMPRESSION_MARGIN = 1.01;
/** A search adds one bar at a time up to this many bars, and then a like share of them. */
const BARS_TRIED_SINGLY = 50;

/** The area needed at the depth of `stack`; infinite if no tension steel will do. */
function areaNeeded(need: ZoneNeed, stack: Stack, compression: Steel | undefined): number {
  const { section, face, zone, Mu, reserved, leastOuterArea, leastArea } = need;
  const { flexure } = section.standard;
  const bending = bendingOf(section, face, stack);
  const required = flexure.requiredSteel(
    Mu,
    bending,
    compression ? fromFace(section, opposite(face), compression.inset) : bending.d,
  );
  if (!required) return Infinity;
  const forFlexure = flexure.steelToProvide(required.As, leastSteel(section, face, zone, bending));
  return Math.max(forFlexure + reserved, leastOuterArea, leastArea);
}

/** Why bars do not serve: more of their size might, or never will. */
type Failure = "too few" | "hopeless";

/** The compression steel with which `stack` serves a need, often 0. */
function serves(need: ZoneNeed, stack: Stack, terms: Terms): number | Failure {
  const { withCompression, mustAnchor, mustPass, exact } = terms;
  const { section, face, Mu, reserved, limits, inTension = Mu > 0 } = need;
  if (!fits(section, stack)) return "hopeless";
  if (limits && ((mustPass && !limits.canPass(stack)) || (mustAnchor && !limits.canAnchor(stack)))) return "hopeless";
  if (!within(need.leastOuterArea, stack.layers[0].area)) return stack.layers.length > 1 ? "hopeless" : "too few";
  const room = withCompression ? need.compressionRoom() : undefined;
  const needed = areaNeeded(need, stack, room);
  if (!within(needed, stack.area)) return needed === Infinity ? "hopeless" : "too few";
  const compression: Steel[] = [];
  if (room && inTension) {
    const dp = fromFace(section, opposite(face), room.inset);
    const area = section.standard.flexure.balancingSteel(stack.area, bendingOf(section, face, stack), dp);
    if (exact ? area === Infinity : area > Math.min(room.area, stack.area)) return "hopeless";
    const asked = exact ? area : Math.min(COMPRESSION_MARGIN * area, room.area);
    if (area > 0) compression.push({ area: asked, inset: room.inset });
  }
  const strength = strengthOf(section, face, stack.layers, reserved, compression);
  if (inTension && !isDuctile(section, strength)) return withCompression ? "too few" : "hopeless";
  if (!within(Mu, strength.phiMn) || (mustAnchor && limits && !limits.develop(stack, strength))) return "too few";
  return compression[0]?.area ?? 0;
}

function fewestForSpacing(need: ZoneNeed, bar: Bar): number {
  const { section, face, Mu, reserved, inTension = Mu > 0, twisted = reserved > 0 } = need;
  return fewestBars(section, bar, widestSpacing(section, face, inTension, twisted));
}

function startingCount(need: ZoneNeed, bar: Bar, room: number, { withCompression }: Terms): number {
  const forSpacing = fewestForSpacing(need, bar);
  if (forSpacing > room) return Infinity;
  const oneLayer: Stack = { bars: [], area: 1, layers: [{ bars: [], area: 1, inset: bar.diameter / 2, abreast: 0 }] };
  const area = areaNeeded(need, oneLayer, withCompression ? need.compressionRoom() : undefined);
  return Math.max(forSpacing, Math.min(room, need.leastCount ?? 0), Math.ceil(area / bar.area - NOISE));
}

/** Every section whose width the same bars must keep to. */
function sectionsOf(needs: readonly ZoneNeed[]): Section[] {
  return needs.flatMap(({ section, narrowedBy }) => [section, ...narrowedBy]);
}

function attempt(
  needs: readonly ZoneNeed[],
  bars: BarSet,
  terms: Terms,
  through = sectionsOf(needs),
): Choice | Failure {
  const compression: number[] = [];
  for (const need of needs) {
    const area = serves(need, stackOf(need.section, bars, through), terms);
    if (typeof area === "string") return area;
    compression.push(area);
  }
  return { bars, compression };
}

/** One size, and the next count of it to try. */
interface Candidate {
  readonly bar: Bar;
  readonly perLayer: number;
  readonly most: number;
  count: number;
}

function isBetter(next: Candidate, best: Candidate): boolean {
  const moreLayers = Math.ceil(next.count / next.perLayer) - Math.ceil(best.count / best.perLayer);
  return moreLayers < 0 || (moreLayers === 0 && within(next.count * next.bar.area, best.count * best.bar.area));
}

/** Tries counts in order of layers, then area, then number, so the first that serves is the best. */
function search(needs: readonly ZoneNeed[], sizes: readonly Bar[], terms: Terms): Choice | undefined {
  const through = sectionsOf(needs);
  const candidates = sizes.map((bar): Candidate => {
    let [room, layers, count] = [Infinity, Infinity, 0];
    for (const section of through) room = Math.min(room, perLayer(section, bar));
    for (const need of needs) {
      layers = Math.min(layers, layersAllowed(need.section, bar));
      count = Math.max(count, startingCount(need, bar, room, terms));
    }
    return { bar, perLayer: room, most: room * layers, count };
  });
  for (;;) {
    let best: Candidate | undefined;
    for (const next of candidates) {
      // A layer has a bar at each side.
      if (next.count > next.perLayer && next.count % next.perLayer === 1) next.count++;
      if (next.count <= next.most && (!best || isBetter(next, best))) best = next;
    }
    if (!best) return undefined;
    const choice = attempt(needs, [{ count: best.count, bar: best.bar }], terms, through);
    if (typeof choice !== "string") return choice;
    const step = terms.exact ? 1 : Math.ceil(best.count / BARS_TRIED_SINGLY);
    best.count = choice === "hopeless" ? Infinity : best.count + step;
  }
}

/** Where nothing passes: as much of the need as fits one layer and keeps the section ductile, for the check to fail. */
export function bestEffort(need: ZoneNeed): BarSet {
  const { section, face, sizes } = need;
  const options = sizes.map((bar): BarSet => {
    const pair = stackOf(section, [{ count: 2, bar }]);
    const most = Math.floor(section.standard.flexure.maxSteel(bendingOf(section, face, pair)) / bar.area);
    const needed = Math.ceil(areaNeeded(need, pair, undefined) / bar.area);
    return [{ count: Math.max(2, Math.min(most, needed, perLayer(section, bar))), bar }];
  });
  const fitting = options.filter((bars) => fits(section, stackOf(section, bars)));
  const enough = fitting.filter((bars) => within(areaNeeded(need, stackOf(section, bars), undefined), areaOf(bars)));
  if (enough.length > 0) return maxBy(enough, (bars) => -areaOf(bars));
  const ductile = fitting.filter((bars) =>
    isDuctile(section, strengthOf(section, face, stackOf(section, bars).layers, 0)),
  );
  return ductile.length > 0 ? maxBy(ductile, areaOf) : options[0];
}

/** Whether `bars` serve a need as they are. */
export function suffices(need: ZoneNeed, bars: BarSet): boolean {
  if (bars.length === 0) return false;
  const [{ count, bar }] = bars;
  return count >= fewestForSpacing(need, bar) && typeof attempt([need], bars, TERMS[0]) !== "string";
}

/** One set for all of `needs`, in a `preferred` size if one serves; undefined if nothing passes. */
export function chooseShared(needs: readonly ZoneNeed[], preferred: readonly Bar[] = []): Choice | undefined {
  const sizes = needs[0].sizes.filter((bar) => needs.every((need) => need.sizes.includes(bar)));
  for (const terms of TERMS) {
    // Where nothing can be anchored, the smallest bars come nearest to it.
    const tries = terms.mustAnchor ? [preferred, sizes] : sizes.map((bar) => [bar]);
    for (const some of tries) {
      const choice = some.length > 0 && search(needs, some, terms);
      if (choice) return choice;
    }
  }
  return undefined;
}

/** Some bars of one size, and what had to be given up for them. */
export interface SizedChoice extends Choice {
  readonly needsCompression: boolean;
  readonly isAnchored: boolean;
  readonly layers: number;
}

/** One set of one size for all of `needs`; undefined if no number of them passes. */
export function chooseOfSize(needs: readonly ZoneNeed[], bar: Bar): SizedChoice | undefined {
  for (const terms of TERMS) {
    const choice = search(needs, [bar], terms);
    if (!choice) continue;
    const { bars, compression } = choice;
    const layers = stackOf(needs[0].section, bars, sectionsOf(needs)).layers.length;
    return { bars, compression, needsCompression: terms.withCompression, isAnchored: terms.mustAnchor, layers };
  }
  return undefined;
}

const FEWEST: Terms = { withCompression: true, mustAnchor: false, mustPass: false, exact: true };
const FEWEST_SINGLY: Terms = { withCompression: false, mustAnchor: false, mustPass: false, exact: true };

/** The fewest bars for a section by itself, with compression steel only if those bars need it. */
export function chooseFewest(need: ZoneNeed): Choice | undefined {
  const choice = search([need], need.sizes, FEWEST);
  if (!choice) return search([need], need.sizes, FEWEST_SINGLY);
  if (choice.compression[0] === 0) return choice;
  const singly = attempt([need], choice.bars, FEWEST_SINGLY);
  return typeof singly === "string" ? choice : singly;
}
