/** The longitudinal bars of a scheduled section, all of its one size: what to ask of the chooser, and why it found none. */
import { steelNeeded, type AssessedBars } from "../check/flexure";
import { closestSpacing, fewestBars, fromFace, layersAllowed, perLayer, widestSpacing } from "../layout/member";
import { bendingOf, NO_BARS, stackOf, strengthOf, type Stack } from "../layout/stack";
import { roundUp, within } from "../numbers";
import { barsPerSide } from "../select/side-bars";
import { chooseFewest } from "../select/zone-search";
import type { Station } from "./section";

export interface Flexure {
  readonly d: number;
  /** For strength alone, and with the minimum. Undefined where no steel gives the strength. */
  readonly AsRequired?: number;
  readonly As?: number;
  /** The compression steel: what the bars chosen need, or where there are none, what the moment needs. */
  readonly Asp: number;
  readonly bars?: AssessedBars;
  readonly failure?: "width" | "cracking" | "moment" | "room";
  /** Demand over capacity of what stands in the way, if it has one. */
  readonly ratio?: number;
}

function reservedIn({ Al, forTension }: Station): number {
  return Al / 3 + forTension;
}

/** What the moment needs at the depth of `stack`. */
function needAt({ section, face, Mu }: Station, stack: Stack): Flexure {
  const { flexure } = section.standard;
  const { bending, required, AsMin } = steelNeeded(section, { face, zone: "Mid", stack, Mu, compression: NO_BARS });
  const { d } = bending;
  if (!required) return { d, Asp: 0, ratio: Mu / flexure.maxSinglyMoment(bending), failure: "moment" };
  return { d, AsRequired: required.As, As: flexure.steelToProvide(required.As, AsMin), Asp: required.Asp };
}

/** In a face that is twisted, or that only holds the stirrups. */
function fewestInAnyFace({ section, row: { b, bar }, Al }: Station): number {
  const width = b - 2 * fromFace(section, "Bottom", bar.diameter / 2);
  return Math.max(2, 1 + roundUp(width / widestSpacing(section, "Top", false, Al > 0), 1));
}

/** Why no bars will do. The need is followed inward, layer by layer, until it outgrows the room or the concrete. */
function shortfall(station: Station, fewest: number): Flexure {
  const { section, face, row } = station;
  const { bar } = row;
  const across = perLayer(section, bar);
  let need = needAt(station, NO_BARS);
  if (across < 2) return { ...need, failure: "width" };
  if (fewest > across) return { ...need, failure: "cracking" };
  const most = across * layersAllowed(section, bar);
  for (let count = fewest; need.As !== undefined; count++) {
    count = Math.max(count, roundUp((need.As + reservedIn(station)) / bar.area, 1));
    if (count % across === 1) count++; // A layer has a bar at each side.
    if (count > most) return { ...need, ratio: count / most, failure: "room" };
    const stack = stackOf(section, [{ count, bar }]);
    need = needAt(station, stack);
    if (need.As === undefined || !within(need.As + reservedIn(station), stack.area)) continue;
    const dp = fromFace(section, "Top", bar.diameter / 2);
    const balancing = section.standard.flexure.balancingSteel(stack.area, bendingOf(section, face, stack), dp);
    if (balancing === Infinity) return { ...need, failure: "moment" };
  }
  return need;
}

/**
 * The fewest tension bars, with one at least for each of the stirrups' `legs`. They are ductile and control cracks even
 * in a row with no moment, since they run on to where there is one.
 */
export function chooseBars(station: Station, legs: number): Flexure {
  const { section, face, Mu, row } = station;
  const { bar } = row;
  const [reserved, twisted, inset] = [reservedIn(station), station.Al > 0, bar.diameter / 2];
  const forCracks = fewestBars(section, bar, widestSpacing(section, "Bottom", true, false));
  const fewest = Math.max(legs, forCracks, fewestInAnyFace(station));
  if (fewest > perLayer(section, bar)) return shortfall(station, fewest);
  const choice = chooseFewest({
    section,
    face,
    zone: "Mid",
    Mu,
    reserved,
    twisted,
    inTension: true,
    leastOuterArea: 0,
    leastArea: fewest * bar.area,
    sizes: [bar],
    narrowedBy: [],
    // Whether the compression bars fit is seen once they are counted.
    compressionRoom: () => ({ area: Infinity, inset }),
  });
  if (!choice) return shortfall(station, fewest);

  const stack = stackOf(section, choice.bars);
  const [Asp] = choice.compression;
  // The strength is that with the area that is reported, not with the whole bars that supply it.
  const compression = Asp > 0 ? { bars: [], area: Asp, layers: [{ bars: [], area: Asp, inset, abreast: 0 }] } : NO_BARS;
  const strength = strengthOf(section, face, stack.layers, reserved, compression.layers);
  const { d, AsRequired, As } = needAt(station, stack);
  const bars: AssessedBars = {
    face,
    zone: "Mid",
    stack,
    Mu,
    reserved,
    twisted,
    inTension: true,
    strength,
    compression,
    needsCompression: Asp > 0,
  };
  return { d, AsRequired, As, Asp, bars };
}

/** The bars on the compression face, for the compression steel `Asp` and for torsion; 0 if it needs neither. */
export function oppositeBars(station: Station, Asp: number, legs: number): number {
  const area = Asp + station.Al / 3;
  return area > 0 ? Math.max(fewestInAnyFace(station), legs, roundUp(area / station.row.bar.area, 1)) : 0;
}

/** The bars on each side, between the innermost of `tension` and the other face's corners; and whether they fit. */
export function sideBars({ section, row: { h, bar }, Al }: Station, tension: Stack): { count: number; fit: boolean } {
  const corner = bar.diameter / 2;
  const height =
    h - fromFace(section, "Bottom", tension.layers.at(-1)?.inset ?? corner) - fromFace(section, "Top", corner);
  const closest = closestSpacing(section, bar.diameter);
  const count = barsPerSide(section, bar, Al, height, closest);
  return { count, fit: count === 0 || within(closest, height / (count + 1)) };
}
