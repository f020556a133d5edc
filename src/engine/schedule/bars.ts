/** The longitudinal bars of a scheduled section, all of its one size. Al goes a third each to the faces and the sides. */
import type { Code } from "../standards/code";
import { clamp, roundUp, within } from "../numbers";
import {
  balancingSteel,
  doublySteel,
  maxSinglyMoment,
  minSteel,
  minSteelWidth,
  steelToProvide,
} from "../standards/aci318/flexural-steel";
import type { DesignSection, SteelLayer } from "../standards/standard";
import { flexuralStrength, minBeamStrain } from "../standards/aci318/flexure";
import { barsForSpacing, barsPerLayer, maxBarSpacing, minBarSpacing, serviceStress } from "../standards/aci318/spacing";
import { effectiveDepth } from "../mechanics/cage";
import type { ScheduledSection } from "./section";

const MOST_LAYERS = 3;

/** The room that the section has for its bars. */
export interface Room {
  readonly perLayer: number;
  /** Of each layer that stays in the tension half. */
  readonly depths: readonly number[];
  /** From any face to the centre of its bars. */
  readonly inset: number;
  readonly closest: number;
  /** The widest spacing for crack control. */
  readonly widest: number;
  /** The fewest bars on the tension face, and on the other. */
  readonly fewest: number;
  readonly fewestOpposite: number;
}

export function roomIn({ b, h, fy, cover, bar, stirrup }: ScheduledSection, twisted: boolean, code: Code): Room {
  const [db, ds] = [bar.diameter, stirrup.diameter];
  const cage = { b, cover, ds };
  const dt = effectiveDepth(h, cover, ds, db);
  const pitch = db + code.spacing.clear; // 25.2.2
  const depths = [dt];
  while (depths.length < MOST_LAYERS && dt - depths.length * pitch > h / 2) depths.push(dt - depths.length * pitch);
  const widest = maxBarSpacing(serviceStress(fy), cover + ds, code);
  const fewestOpposite = twisted ? Math.max(2, 1 + roundUp((b - 2 * (h - dt)) / code.torsion.maxSpacing, 1)) : 2;
  return {
    perLayer: barsPerLayer(db, cage, code.practice.aggregate, code),
    depths,
    inset: h - dt,
    closest: minBarSpacing(db, code.practice.aggregate, code),
    widest,
    fewest: Math.max(fewestOpposite, barsForSpacing(db, cage, widest)),
    fewestOpposite,
  };
}

/** Full layers from the outside in, less the area `spent`, which comes off the outermost. */
function layersOf(count: number, area: number, spent: number, { perLayer, depths }: Room): SteelLayer[] {
  const layers: SteelLayer[] = [];
  for (let i = 0; i * perLayer < count; i++) {
    const whole = Math.min(perLayer, count - i * perLayer) * area;
    layers.push({ area: clamp(whole - (spent - i * perLayer * area), 0, whole), depth: depths[i] });
  }
  return layers;
}

/** Hogging puts the flange in tension, which leaves the web alone. */
function bendingOf({ b, bf, hf, fc, fy, Mu }: ScheduledSection, d: number, dt: number): DesignSection {
  return { b, bf: Mu < 0 ? b : bf, hf: Mu < 0 ? 0 : hf, d, dt, fc, fy };
}

export interface Flexure {
  readonly d: number;
  /** For strength alone, and with the minimum. Undefined where no steel gives the strength. */
  readonly AsRequired?: number;
  readonly As?: number;
  /** The compression steel: what the bars chosen need, or where there are none, what the moment needs. */
  readonly Asp: number;
  /** Demand over capacity; where no bars will do, that of what stands in the way, if it has one. */
  readonly ratio?: number;
  readonly bars?: { readonly count: number; readonly layers: number; readonly phiMn: number };
  readonly failure?: "width" | "cracking" | "moment" | "room";
}

/** What the moment needs at the depth `d`, as the answer for when no bars will do. */
function unplaced(section: ScheduledSection, d: number, room: Room, code: Code): Flexure {
  const { b, bf, Mu } = section;
  const bending = bendingOf(section, d, room.depths[0]);
  const need = doublySteel(Math.abs(Mu), bending, room.inset, code);
  if (!need) return { d, Asp: 0, ratio: Math.abs(Mu) / maxSinglyMoment(bending, code), failure: "moment" };
  // The row does not say whether the beam is determinate, so a flange in tension always counts.
  const AsMin = minSteel(Mu < 0 && bf > b ? { ...bending, b: minSteelWidth(b, bf) } : bending, code);
  return { d, AsRequired: need.As, As: steelToProvide(need.As, AsMin), Asp: need.Asp };
}

/** φMn without the steel that is `spent` on other forces, but with the φ of all the steel; 0 if the section is not ductile (9.3.3.1). */
function strengthOf(
  section: ScheduledSection,
  bending: DesignSection,
  { count, Asp, spent }: Record<"count" | "Asp" | "spent", number>,
  room: Room,
  code: Code,
): number {
  const steel = (less: number): SteelLayer[] => {
    const layers = layersOf(count, section.bar.area, less, room);
    if (Asp > 0) layers.push({ area: Asp, depth: room.inset });
    return layers;
  };
  const { epsT, phi, Mn } = flexuralStrength(bending, steel(0), code);
  if (!within(minBeamStrain(section.fy, code), epsT)) return 0;
  return phi * (spent > 0 ? flexuralStrength(bending, steel(spent), code).Mn : Mn);
}

/** The fewest tension bars, `least` or more, for the moment and for the area `spent` on Al (9.5.4.3) and axial tension. */
export function chooseBars(section: ScheduledSection, room: Room, spent: number, least: number, code: Code): Flexure {
  const { perLayer, depths } = room;
  const { area } = section.bar;
  const Mu = Math.abs(section.Mu);
  let need = unplaced(section, depths[0], room, code);
  if (perLayer < 2) return { ...need, failure: "width" };
  if (room.fewest > perLayer) return { ...need, failure: "cracking" };
  const most = perLayer * depths.length;
  let count = Math.max(room.fewest, least);
  for (; ; count++) {
    if (need.As === undefined) return need;
    count = Math.max(count, roundUp((need.As + spent) / area, 1));
    if (count % perLayer === 1) count++; // A layer has a bar at each side.
    if (count > most) return { ...need, ratio: count / most, failure: "room" };
    if (count > perLayer) {
      const moment = layersOf(count, area, 0, room).reduce((total, layer) => total + layer.area * layer.depth, 0);
      need = unplaced(section, moment / (count * area), room, code);
      if (need.As === undefined || !within(need.As + spent, count * area)) continue;
    }
    const { d, AsRequired, As } = need;
    const bending = bendingOf(section, d, depths[0]);
    let Asp = 0;
    let phiMn = need.Asp > 0 ? 0 : strengthOf(section, bending, { count, Asp, spent }, room, code);
    if (phiMn === 0 || !within(Mu, phiMn)) {
      Asp = balancingSteel(count * area, bending, room.inset, code);
      if (Asp === Infinity) return { ...need, failure: "moment" };
      phiMn = strengthOf(section, bending, { count, Asp, spent }, room, code);
    }
    if (phiMn > 0 && within(Mu, phiMn)) {
      return { d, AsRequired, As, Asp, ratio: Mu / phiMn, bars: { count, layers: Math.ceil(count / perLayer), phiMn } };
    }
  }
}

/** Bars on each side between the corners, for torsion (9.7.5.1) and as skin steel (9.7.2.3); and whether they fit. */
export function sideBars(
  { h, bar }: ScheduledSection,
  room: Room,
  { third, layers }: Record<"third" | "layers", number>,
  code: Code,
): { count: number; fit: boolean } {
  const widest = Math.min(
    third > 0 ? code.torsion.maxSpacing : Infinity,
    within(h, code.spacing.skinDepth) ? Infinity : Math.max(room.widest, room.closest),
  );
  if (widest === Infinity) return { count: 0, fit: true };
  const height = room.depths[layers - 1] - room.inset;
  const count = Math.max(roundUp(third / 2 / bar.area, 1), roundUp(height / widest, 1) - 1);
  return { count, fit: within(room.closest, height / (count + 1)) };
}
