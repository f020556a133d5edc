/** What shear and torsion ask of one span, stretch by stretch. Design and check both start here. */
import type { Analysis } from "../analysis/analysis";
import { spreadDistance } from "../analysis/spread";
import type { Load } from "../beam";
import type { Range } from "../geometry";
import { clamp, NOISE } from "../numbers";
import { shearWithoutStirrups } from "../standards/aci318/shear";
import type { Web } from "../standards/standard";
import {
  barsForTorsion,
  crackingTorque,
  DEFAULT_THETA,
  minTorsionBars,
  stirrupsForTorsion,
  thresholdTorque,
} from "../standards/aci318/torsion";
import { coreSize, stirrupCore, type Core } from "../mechanics/core";
import type { SpanDemand } from "./demand";
import type { Member } from "./member";
import type { SpanSteel } from "./steel";
import { sectionOf } from "./strength";
import { forcesOver, groupsOf, pullsDown, type Forces, type LoadGroup } from "./web-forces";

export interface Stretch extends Range {
  readonly forces: readonly Forces[];
  readonly Vu: number;
  /** The largest torque to design for; 0 below the threshold. */
  readonly Tu: number;
  /** In torsion, or within the bt + d past it to which its steel runs (9.7.6.3.2). */
  twisted: boolean;
}

export interface WebSection {
  readonly member: Member;
  readonly web: Web;
  /** The least tension steel that the span is sure to have, and the shear that then needs no stirrups. */
  readonly As: number;
  readonly VuWithoutStirrups: number;
  /** Between the centres of the outer legs. */
  readonly x1: number;
  readonly y1: number;
  readonly core: Core;
  readonly phiTth: number;
  readonly phiTcr: number;
}

export interface SpanWeb extends WebSection {
  readonly groups: readonly LoadGroup[];
  /** Between the critical sections. Outside it, their forces hold. */
  readonly critical: Range;
  readonly stretches: readonly Stretch[];
  readonly Al: number;
}

const DIVISIONS = 20;

/** d is the least of the faces that are ever in tension, so one depth serves the whole span. */
export function webSection(member: Member, demand: SpanDemand, steel: SpanSteel, As: number): WebSection {
  const { beam, geometry, stirrup } = member;
  const { b, h } = geometry.span;
  let d = demand.bottom.value > 0 ? sectionOf(member, "Bottom", steel.bottom).d : Infinity;
  steel.top.forEach((stack, zone) => {
    if (demand.top[zone].value > 0) d = Math.min(d, sectionOf(member, "Top", stack).d);
  });
  if (d === Infinity) d = sectionOf(member, "Bottom", steel.bottom).d;
  const web = { b, d, fc: beam.fc, lambda: beam.lambda, axialStress: 0 };
  const x1 = coreSize(geometry.width, beam.sideCover, stirrup.diameter);
  const y1 = coreSize(h, beam.cover, stirrup.diameter);
  return {
    member,
    web,
    As,
    VuWithoutStirrups: shearWithoutStirrups(web, h, As, beam.code),
    x1,
    y1,
    core: stirrupCore(x1, y1),
    phiTth: thresholdTorque(geometry.outline, geometry.area, web, beam.code),
    phiTcr: crackingTorque(geometry.outline, web, beam.code),
  };
}

/** 0 below the threshold (22.7.1.1); compatibility torsion stops at φTcr unless statics fixes it (22.7.3.2). */
export function designTorque({ member, phiTth, phiTcr }: WebSection, Tu: number): number {
  if (Tu < phiTth) return 0;
  return member.beam.torsion === "Compatibility" && !member.geometry.cantilever ? Math.min(Tu, phiTcr) : Tu;
}

/** At/s for a design torque. */
export function legForTorque({ member: { beam }, core }: WebSection, Tu: number): number {
  return Tu && stirrupsForTorsion({ Tu, Aoh: core.Aoh, fyt: beam.fyt, theta: DEFAULT_THETA }, beam.code);
}

/** Al for a design torque above 0, and its minimum. */
export function barsForTorque(section: WebSection, Tu: number): { Al: number; AlMin: number } {
  const { beam, geometry } = section.member;
  const { fc, fy, fyt, code } = beam;
  const { Aoh, ph } = section.core;
  const AtS = legForTorque(section, Tu);
  return {
    Al: barsForTorsion({ Tu, Aoh, ph, fy, theta: DEFAULT_THETA }, code),
    AlMin: minTorsionBars({ AtS, Acp: geometry.outline.Acp, ph, b: geometry.span.b, fc, fy, fyt }, code),
  };
}

/** Each section stands d into the span, unless a nearer point load or an uplifting reaction rules that out (9.4.3.2). */
function criticalRange({ member, web: { d } }: WebSection, analysis: Analysis, loads: readonly Load[]): Range {
  const { clear, left, right, index } = member.geometry;
  const inset = (face: number, direction: 1 | -1, support: number, free: boolean): number =>
    free || pullsDown(analysis, support) ? face : face + direction * spreadDistance(loads, face, direction, d);
  const from = inset(clear.from, 1, index, left.type === "Free");
  const to = inset(clear.to, -1, index + 1, right.type === "Free");
  return 2 * d < clear.to - clear.from ? { from, to } : clear;
}

function stretchesOf(section: WebSection, groups: readonly LoadGroup[], critical: Range): Stretch[] {
  const { clear, width } = section.member.geometry;
  const ln = clear.to - clear.from;
  const points = [clear.from, clear.to, critical.from, critical.to];
  for (const x of groups[0].loading.breaks) if (x > clear.from && x < clear.to) points.push(x);
  for (let i = 1; i < DIVISIONS; i++) points.push(clear.from + (ln * i) / DIVISIONS);
  const edges = new Float64Array(points).sort();
  const stretches: Stretch[] = [];
  for (let i = 1; i < edges.length; i++) {
    const from = edges[i - 1];
    const to = edges[i];
    if (to - from <= NOISE * ln) continue;
    const held = { from: clamp(from, critical.from, critical.to), to: clamp(to, critical.from, critical.to) };
    const forces = forcesOver(groups, held, from >= critical.to);
    let Vu = 0;
    let Tu = 0;
    for (const own of forces) {
      Vu = Math.max(Vu, own.Vu);
      Tu = Math.max(Tu, own.Tu);
    }
    stretches.push({ from, to, forces, Vu, Tu: designTorque(section, Tu), twisted: false });
  }
  if (stretches.every(({ Tu }) => Tu === 0)) return stretches;
  const reach = width + section.web.d;
  let last = -Infinity;
  for (const stretch of stretches) {
    if (stretch.Tu > 0) last = stretch.to;
    stretch.twisted = stretch.from < last + reach;
  }
  last = Infinity;
  for (const stretch of stretches.toReversed()) {
    if (stretch.Tu > 0) last = stretch.from;
    stretch.twisted ||= stretch.to > last - reach;
  }
  return stretches;
}

/** The most Al that any section needs. The minimum is largest where the torque only just counts. */
function longitudinalSteel(section: WebSection, stretches: readonly Stretch[], groups: readonly LoadGroup[]): number {
  const torques = stretches.filter(({ Tu }) => Tu > 0);
  if (torques.length === 0) return 0;
  let least = Infinity;
  for (const { from, to } of torques) {
    for (const [x, before] of [[from, false] as const, [to, true] as const]) {
      least = Math.min(least, Math.max(...forcesOver(groups, { from: x, to: x }, before).map(({ Tu }) => Tu)));
    }
  }
  const most = torques.reduce((largest, { Tu }) => Math.max(largest, Tu), 0);
  const smallest = designTorque(section, Math.max(least, section.phiTth));
  return Math.max(barsForTorque(section, most).Al, barsForTorque(section, smallest).AlMin);
}

export function spanWeb(section: WebSection, demand: SpanDemand, analysis: Analysis, loads: readonly Load[]): SpanWeb {
  const groups = groupsOf(demand.arrangements);
  const critical = criticalRange(section, analysis, loads);
  const stretches = stretchesOf(section, groups, critical);
  const Al = longitudinalSteel(section, stretches, groups);
  const { member, web, As, VuWithoutStirrups, x1, y1, core, phiTth, phiTcr } = section;
  return { member, web, As, VuWithoutStirrups, x1, y1, core, phiTth, phiTcr, groups, critical, stretches, Al };
}
