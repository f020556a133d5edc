/** The size and legs of stirrups, and how far apart each length of a span lets them stand. */
import type { Bar, BarSet } from "../bars";
import type { StirrupSet } from "../beam";
import { describeDimension } from "../check/finding";
import type { Forces } from "../demand/demand";
import type { SpanWeb, Stretch } from "../demand/stretches";
import { designTorque, legForTorque, spacingForBars, tieSpacing, type Ties, type WebSection } from "../layout/web";
import { NOISE, roundDown, within } from "../numbers";
import { holdsMiddle, ZONES, type Range, type Zone } from "../places";
import { Refusal } from "../refusal";

export type StirrupKind = Pick<StirrupSet, "bar" | "legs">;

/** What one length of a beam asks of its stirrups. */
export interface StirrupNeed extends Pick<Stretch, "forces" | "Vu" | "twisted"> {
  readonly ties: readonly Ties[];
}

/** Where the section is too small anyway, stirrups come no closer than this share of the closest worth placing. */
const CLOSEST_SHARE = 2 / 3;
/** A box has a leg or two in each web. */
const MOST_LEGS_IN_BOX = 4;

export function needsStirrups(section: WebSection, { Vu, twisted, ties }: StirrupNeed): boolean {
  return ties.length > 0 || twisted || !within(Vu, section.VuWithoutStirrups);
}

/** The area per length that each outer leg needs. Shear past the section's ceiling is left for the check to fail. */
export function legNeeded(section: WebSection, forces: readonly Forces[], legs: number, target = 1): number {
  const { web, member } = section;
  const { shear } = member.standard;
  const { fyt } = member.beam;
  const ceiling = shear.maxStrength(web);
  let needed = shear.minStirrups(web, fyt) / legs;
  for (const { Vu, Tu } of forces) {
    const forShear = shear.stirrupsFor(Math.min(Vu / target, ceiling), web, fyt) / legs;
    needed = Math.max(needed, forShear + legForTorque(section, designTorque(section, Tu)) / target);
  }
  return needed;
}

/** The widest spacing that the limits allow, strength aside. `bars` are the longitudinal bars that resist torsion. */
export function widestAllowed(section: WebSection, need: StirrupNeed, stirrup: Bar, bars: BarSet): number {
  const { member, web, core } = section;
  let widest = member.standard.shear.maxSpacing(need.Vu, web);
  // A bar that is too thin at any spacing is left for the check to fail.
  if (need.twisted)
    widest = Math.min(widest, member.standard.torsion.maxStirrupSpacing(core), spacingForBars(member, bars) || widest);
  for (const ties of need.ties) widest = Math.min(widest, tieSpacing(member, ties, stirrup));
  return widest;
}

export interface StirrupsToDesign {
  readonly web: SpanWeb;
  readonly ties: readonly Ties[];
  readonly bars: BarSet;
  readonly sizes: readonly Bar[];
  /** Whether the whole clear span has stirrups, whatever the shear. */
  readonly throughout: boolean;
  /** The ratio to aim at, the step of spacings, and the closest spacing that is worth placing. */
  readonly target: number;
  readonly step: number;
  readonly closest: number;
  /** What the Bars block gives each zone: undefined leaves it to design, and null means none. */
  readonly given: Readonly<Record<Zone, StirrupSet | null | undefined>>;
}

const NO_TIES: readonly Ties[] = [];

/** Undefined where the stretch needs no stirrups. */
function needIn({ web, ties, throughout, target }: StirrupsToDesign, stretch: Stretch): StirrupNeed | undefined {
  const { forces, Vu, twisted } = stretch;
  const need = {
    forces,
    Vu,
    twisted,
    ties: ties.length > 0 ? ties.filter((range) => holdsMiddle(range, stretch)) : NO_TIES,
  };
  const isOverTarget = !within(Vu, target * web.section.VuWithoutStirrups);
  return throughout || isOverTarget || needsStirrups(web.section, need) ? need : undefined;
}

/** The fewest legs, then the smallest size, that need not be closer than is practical. Legs are added in pairs. */
export function chooseKind(span: StirrupsToDesign): StirrupKind {
  const { web, ties, given, target, closest } = span;
  const { section } = web;
  const { standard, stirrup, geometry } = section.member;
  const { zones } = web.demand.geometry;
  const designed = ZONES.filter((zone) => given[zone] === undefined).map((zone) => zones[zone]);
  const stretches = web.stretches.filter(
    (stretch) => designed.some((zone) => holdsMiddle(zone, stretch)) && needIn(span, stretch),
  );
  if (stretches.length === 0) return { bar: stirrup, legs: 2 };
  const Vu = stretches.reduce((largest, stretch) => Math.max(largest, stretch.Vu), 0);
  const isBox = geometry.span.shape === "Box";
  const across = isBox ? 2 : Math.ceil(section.x1 / standard.shear.maxLegSpacing(Vu, section.web) - NOISE) + 1;
  const fewest = Math.max(2, across, ...ties.map(({ legs }) => legs));
  const most = Math.max(fewest, isBox ? MOST_LEGS_IN_BOX : Math.floor(section.x1 / standard.code.practice.closest) + 1);
  const diameter = Math.max(stirrup.diameter, ...ties.map((needed) => needed.diameter));
  const largeEnough = span.sizes.filter((bar) => within(diameter, bar.diameter));
  const sizes = largeEnough.length > 0 ? largeEnough : [stirrup];
  const forces = web.Al > 0 ? stretches.flatMap((stretch) => stretch.forces) : [{ Vu, Tu: 0 }];
  const nextEven = (legs: number): number => legs + 2 - (legs % 2);
  for (let legs = fewest; ; legs = nextEven(legs)) {
    const needed = legNeeded(section, forces, legs, target);
    const bar = sizes.find(({ area }) => within(closest, area / needed));
    if (bar || nextEven(legs) > most) return { bar: bar ?? sizes[sizes.length - 1], legs };
  }
}

/** The widest spacing allowed over a stretch; infinite where no stirrups are needed. */
export interface Band extends Range {
  readonly spacing: number;
}

function refuseStep({ member }: WebSection, widest: number): never {
  const needed = describeDimension(widest, member.standard.code);
  throw new Refusal(
    `Stirrup step: some stirrups must stand ${needed} apart, which is less than one step; give a smaller step.`,
  );
}

export function spacingBands(span: StirrupsToDesign, { bar, legs }: StirrupKind): Band[] {
  const { section, stretches } = span.web;
  const { step, target } = span;
  const { practice } = section.member.standard.code;
  return stretches.map((stretch): Band => {
    const { from, to } = stretch;
    const need = needIn(span, stretch);
    if (!need) return { from, to, spacing: Infinity };
    const forStrength = Math.max(
      bar.area / legNeeded(section, stretch.forces, legs, target),
      CLOSEST_SHARE * practice.closest,
    );
    const widest = Math.min(forStrength, widestAllowed(section, need, bar, span.bars));
    if (!within(step, widest) && step > practice.closest / 2) refuseStep(section, widest);
    return { from, to, spacing: Math.max(step, roundDown(widest, step)) };
  });
}
