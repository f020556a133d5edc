/** The size, legs and spacings of one span's stirrups. Given stirrups stay as they are. */
import type { StirrupSet } from "../beam";
import { NOISE, roundDown, within } from "../numbers";
import type { Bar } from "../bars";
import {
  maxLegSpacing,
  maxShearStrength,
  maxStirrupSpacing,
  minStirrups,
  stirrupsForShear,
} from "../standards/aci318/shear";
import { maxTorsionSpacing } from "../standards/aci318/torsion";
import { placeByThirds, placeFromEnds, type Band, type Row } from "./place-stirrups";
import type { SpanSteel, StirrupRun } from "./steel";
import { overlaps, spacingForBars, tieSpacing, type Ties } from "./ties";
import { designTorque, legForTorque, type SpanWeb, type Stretch } from "./web";

export interface StirrupBrief {
  readonly web: SpanWeb;
  readonly steel: SpanSteel;
  readonly ties: readonly Ties[];
}

type Kind = Pick<StirrupSet, "bar" | "legs">;

function needsStirrups({ web, ties }: StirrupBrief, stretch: Stretch): boolean {
  const tied = ties.some((own) => overlaps(own, stretch));
  return tied || stretch.twisted || web.member.beam.perimeter || !within(stretch.Vu, web.VuWithoutStirrups);
}

/** The area per length that each outer leg needs. Shear past the section's ceiling is left for the check to fail. */
function legNeeded(web: SpanWeb, { forces }: Stretch, legs: number): number {
  const { fyt, code } = web.member.beam;
  const ceiling = maxShearStrength(web.web, code);
  let needed = minStirrups(web.web, fyt, code) / legs;
  for (const { Vu, Tu } of forces) {
    const shear = stirrupsForShear(Math.min(Vu, ceiling), web.web, fyt, code);
    needed = Math.max(needed, shear / legs + legForTorque(web, designTorque(web, Tu)));
  }
  return needed;
}

function widestAllowed({ web, steel, ties }: StirrupBrief, stretch: Stretch, bar: Bar): number {
  const { code } = web.member.beam;
  let widest = maxStirrupSpacing(stretch.Vu, web.web, code);
  if (stretch.twisted)
    widest = Math.min(widest, maxTorsionSpacing(web.core.ph, code), spacingForBars(web.member, steel) || widest);
  for (const own of ties) if (overlaps(own, stretch)) widest = Math.min(widest, tieSpacing(own, bar));
  return widest;
}

function designedStretches({ web }: StirrupBrief): Stretch[] {
  const { zones, span } = web.member.geometry;
  const given = [span.given.stirrupsLeft, span.given.stirrupsMid, span.given.stirrupsRight];
  return web.stretches.filter((stretch) => zones.some((zone, i) => given[i] === undefined && overlaps(zone, stretch)));
}

/** The fewest legs, then the smallest size, that need not be closer than is practical. */
export function chooseKind(brief: StirrupBrief): Kind {
  const { web, ties } = brief;
  const { beam, stirrup, geometry } = web.member;
  const { closest } = beam.code.practice;
  const stretches = designedStretches(brief).filter((stretch) => needsStirrups(brief, stretch));
  if (stretches.length === 0) return { bar: stirrup, legs: 2 };
  const Vu = stretches.reduce((largest, stretch) => Math.max(largest, stretch.Vu), 0);
  const box = geometry.span.shape === "Box";
  const across = box ? 2 : Math.ceil(web.x1 / maxLegSpacing(Vu, web.web, beam.code) - NOISE) + 1;
  const fewest = Math.max(2, across, ...ties.map(({ legs }) => legs));
  const most = Math.max(fewest, box ? 4 : Math.floor(web.x1 / closest) + 1);
  const diameter = Math.max(stirrup.diameter, ...ties.map((own) => own.diameter));
  const large = beam.stirrupBars.filter((bar) => within(diameter, bar.diameter));
  const sizes = large.length > 0 ? large : [stirrup];
  for (let legs = fewest; ; legs += 2 - (legs % 2)) {
    const needed = stretches.reduce((largest, stretch) => Math.max(largest, legNeeded(web, stretch, legs)), 0);
    const bar = sizes.find(({ area }) => within(closest, area / needed));
    if (bar || legs + 2 - (legs % 2) > most) return { bar: bar ?? sizes[sizes.length - 1], legs };
  }
}

function runOf({ from, to, spacing, start, end, count }: Row, { bar, legs }: Kind, closed: boolean): StirrupRun {
  return { from, to, spacing, start, end, count, bar, legs, closed };
}

export function chooseStirrups(brief: StirrupBrief, kind: Kind): StirrupRun[] {
  const { web, ties } = brief;
  const { beam, geometry } = web.member;
  const { step, closest } = beam.code.practice;
  const bands = web.stretches.map((stretch): Band => {
    const { from, to } = stretch;
    if (!needsStirrups(brief, stretch)) return { from, to, spacing: Infinity };
    const forStrength = Math.max(kind.bar.area / legNeeded(web, stretch, kind.legs), (2 / 3) * closest);
    return {
      from,
      to,
      spacing: Math.max(step, roundDown(Math.min(forStrength, widestAllowed(brief, stretch, kind.bar)), step)),
    };
  });
  const closed = beam.perimeter || ties.length > 0 || web.Al > 0;
  const { stirrupsLeft, stirrupsMid, stirrupsRight } = geometry.span.given;
  const given = [stirrupsLeft, stirrupsMid, stirrupsRight];
  if (given.every((set) => set === undefined)) {
    return placeFromEnds(bands, beam.firstStirrup).map((row) => runOf(row, kind, closed));
  }
  const thirds = geometry.zones.map((zone, i): StirrupSet | null => {
    const spacing = bands.reduce(
      (least, band) => (overlaps(zone, band) ? Math.min(least, band.spacing) : least),
      Infinity,
    );
    return given[i] !== undefined ? given[i] : spacing < Infinity ? { ...kind, spacing } : null;
  });
  return placeByThirds(geometry, thirds, beam.firstStirrup).map((row) => runOf(row, row, closed));
}
