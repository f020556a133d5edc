/** What shear and torsion ask of one span, stretch by stretch. Design and check both start here. */
import { barsForTorque, designTorque, type WebSection } from "../layout/web";
import { clamp, NOISE } from "../numbers";
import { pointAt, type Range } from "../places";
import type { Forces, SpanDemand } from "./demand";

/** A short length of a span, with upper bounds of the forces in it. */
export interface Stretch extends Range {
  readonly forces: readonly Forces[];
  readonly Vu: number;
  /** The largest torque to design for; 0 below the threshold. */
  readonly Tu: number;
  /** In torsion, or within the distance past it to which its steel runs. */
  readonly twisted: boolean;
}

export interface SpanWeb {
  readonly section: WebSection;
  readonly demand: SpanDemand;
  /** Between the critical sections. Outside it, their forces hold. */
  readonly critical: Range;
  /** From face to face. */
  readonly stretches: readonly Stretch[];
  /** The longitudinal steel that torsion needs, kept through the whole span. */
  readonly Al: number;
}

/** The clear span is cut in twentieths, so that the zones' borders are among the cuts, and at every load. */
const DIVISIONS = 20;

/** The stretch over a range that lies between two breaks. */
export function stretchOver(
  web: Omit<SpanWeb, "stretches" | "Al">,
  from: number,
  to: number,
  twisted: boolean,
): Stretch {
  const { section, demand, critical } = web;
  const held = { from: clamp(from, critical.from, critical.to), to: clamp(to, critical.from, critical.to) };
  const forces = demand.forcesOver(held, from >= critical.to);
  let Vu = 0;
  let Tu = 0;
  for (const acting of forces) {
    Vu = Math.max(Vu, acting.Vu);
    Tu = Math.max(Tu, acting.Tu);
  }
  return { from, to, forces, Vu, Tu: designTorque(section, Tu), twisted };
}

export function stretchAt({ stretches }: SpanWeb, x: number): Stretch {
  return stretches.find(({ to }) => x <= to) ?? stretches[stretches.length - 1];
}

function withTwisted({ member, web }: WebSection, stretches: Stretch[]): Stretch[] {
  const inTorsion = stretches.filter(({ Tu }) => Tu > 0);
  if (inTorsion.length === 0) return stretches;
  const reach = member.standard.torsion.reach(member.geometry.width, web.d);
  const isNear = (stretch: Stretch): boolean =>
    inTorsion.some(({ from, to }) => stretch.from < to + reach && stretch.to > from - reach);
  return stretches.map((stretch) => ({ ...stretch, twisted: isNear(stretch) }));
}

function stretchesOf(section: WebSection, demand: SpanDemand, critical: Range): Stretch[] {
  const { clear } = demand.geometry;
  const ln = clear.to - clear.from;
  const points = [clear.from, clear.to, critical.from, critical.to];
  for (const x of demand.breaks) if (x > clear.from && x < clear.to) points.push(x);
  for (let i = 1; i < DIVISIONS; i++) points.push(clear.from + (ln * i) / DIVISIONS);
  const edges = new Float64Array(points).sort();
  const web = { section, demand, critical };
  const stretches: Stretch[] = [];
  for (let i = 1; i < edges.length; i++) {
    if (edges[i] - edges[i - 1] > NOISE * ln) stretches.push(stretchOver(web, edges[i - 1], edges[i], false));
  }
  return withTwisted(section, stretches);
}

/** The most Al that any section needs. The minimum is largest where the torque only just counts. */
function longitudinalSteel(section: WebSection, demand: SpanDemand, stretches: readonly Stretch[]): number {
  const inTorsion = stretches.filter(({ Tu }) => Tu > 0);
  if (inTorsion.length === 0) return 0;
  const torqueAt = (x: number, before: boolean): number =>
    Math.max(...demand.forcesOver(pointAt(x), before).map(({ Tu }) => Tu));
  const least = Math.min(...inTorsion.flatMap(({ from, to }) => [torqueAt(from, false), torqueAt(to, true)]));
  const largest = Math.max(...inTorsion.map(({ Tu }) => Tu));
  const smallest = designTorque(section, Math.max(least, section.phiTth));
  return Math.max(barsForTorque(section, largest).Al, barsForTorque(section, smallest).AlMin);
}

export function spanWeb(section: WebSection, demand: SpanDemand): SpanWeb {
  const critical = demand.criticalSections(section.member.standard.shear.criticalDistance(section.web));
  const stretches = stretchesOf(section, demand, critical);
  return { section, demand, critical, stretches, Al: longitudinalSteel(section, demand, stretches) };
}
