/** A span's demand as the envelope of its arrangements of load. */
import { extremeAt, lastAbove, peakMoment, shearAt, type Arrangement, type Sense } from "../analysis/arrangement";
import { concentratedLoads, spreadDistance, type ConcentratedLoad } from "../analysis/spread";
import { forcesOver, groupsOf, type LoadGroup } from "../analysis/web-forces";
import { LIVE_CASES, type Combination, type Load } from "../beam";
import { supportAt, supportIndex, type SpanGeometry } from "../geometry";
import { clamp, maxBy, NOISE, sum } from "../numbers";
import { between, byEnd, byZone, edgeOf, ENDS, otherEnd, toward } from "../places";
import type { End, Face, Range, Zone } from "../places";
import type { Forces, HungLoad, Inflection, Peak, SpanDemand } from "./demand";

export function senseOf(face: Face): Sense {
  return face === "Top" ? -1 : 1;
}

/** A load's factored value. A live load that lifts may be absent. */
function downward({ loadCase, value }: Load, { factors }: Combination): number {
  const factored = (factors[loadCase] ?? 0) * value;
  return LIVE_CASES.some((live) => live === loadCase) ? Math.max(0, factored) : factored;
}

export class Envelope implements SpanDemand {
  readonly top: Readonly<Record<Zone, Peak>>;
  readonly bottom: Peak;
  readonly noise: number;
  readonly breaks: readonly number[];
  private groups?: readonly LoadGroup[];
  private inflections?: readonly Inflection[];

  constructor(
    readonly geometry: SpanGeometry,
    readonly arrangements: readonly Arrangement[],
    private readonly loads: readonly Load[],
    private readonly pullsDown: (support: number) => boolean,
  ) {
    const top = byZone((zone) => this.peakMoment("Top", geometry.zones[zone]));
    const bottom = this.peakMoment("Bottom", geometry.designed);
    const sizes = [top.Left, top.Mid, top.Right, bottom].map(({ value }) => Math.abs(value));
    const sectionModulus = geometry.gross.Ig / geometry.gross.yt;
    this.noise = NOISE * Math.max(sectionModulus, ...sizes);
    const withoutNoise = (peak: Peak): Peak =>
      peak.value > this.noise ? peak : { x: peak.x, value: 0, arrangement: peak.arrangement };
    this.top = byZone((zone) => withoutNoise(top[zone]));
    this.bottom = withoutNoise(bottom);
    this.breaks = arrangements[0].loading.breaks;
  }

  /** The envelope of this one and another of the same span. */
  with(other: Envelope): Envelope {
    if (other === this) return this;
    const pullsDown = (support: number): boolean => this.pullsDown(support) || other.pullsDown(support);
    return new Envelope(this.geometry, [...this.arrangements, ...other.arrangements], this.loads, pullsDown);
  }

  peakMoment(face: Face, range: Range, slope = 0): Peak {
    return peakMoment(this.arrangements, range, senseOf(face), slope);
  }

  lastAbove(face: Face, range: Range, level: number, end: End): number | undefined {
    return lastAbove(this.arrangements, range, senseOf(face), level, toward(end));
  }

  saggingInflections(): readonly Inflection[] {
    return (this.inflections ??= ENDS.flatMap((end) => this.saggingInflection(end) ?? []));
  }

  private saggingInflection(end: End): Inflection | undefined {
    const { clear, cantilever } = this.geometry;
    const face = edgeOf(clear, end);
    if (cantilever || this.bottom.value === 0 || this.top[end].value === 0) return undefined;
    if (toward(end) * (face - this.bottom.x) <= 0) return undefined;
    const x = this.lastAbove("Bottom", between(this.bottom.x, face), this.noise, end);
    if (x === undefined) return undefined;
    const Vu = extremeAt(this.arrangements, shearAt, end === "Left" ? 1 : -1, x, end === "Right").value;
    return Vu > 0 ? { end, x, Vu } : undefined;
  }

  /**
   * Where one arrangement hogs throughout, some pattern between it and the others only just sags, and turns at its own
   * crest. So the furthest crest of any arrangement then counts as a point of inflection.
   */
  hoggingInflection(end: End): number | undefined {
    const { zones, clear } = this.geometry;
    const onward = otherEnd(end);
    if (this.top.Mid.value === 0) return this.lastAbove("Top", zones[end], this.noise, onward);
    const from = clamp(this.top[end].x, clear.from, clear.to);
    const crests = this.arrangements.map((one) => peakMoment([one], between(from, edgeOf(clear, onward)), 1));
    const hogsThroughout = crests.some(({ value }) => value < -this.noise);
    const points = crests.flatMap(({ x, arrangement }) => {
      const last = lastAbove([arrangement], between(from, x), -1, this.noise, toward(onward));
      return last === undefined ? [] : hogsThroughout ? x : last;
    });
    return points.length > 0 ? maxBy(points, (x) => toward(onward) * x) : undefined;
  }

  forcesOver(range: Range, before: boolean): readonly Forces[] {
    return forcesOver((this.groups ??= groupsOf(this.arrangements)), range, before);
  }

  peakShear(x: number, before: boolean): Peak {
    const peaks = ([1, -1] as const).map((sense) => extremeAt(this.arrangements, shearAt, sense, x, before));
    return maxBy(peaks, ({ value }) => value);
  }

  /** A support that ever pulls down does not compress the beam's end, so its section stays at the face. */
  criticalSections(distance: number): Range {
    const { geometry } = this;
    const { clear } = geometry;
    if (2 * distance >= clear.to - clear.from) return clear;
    const { Left, Right } = byEnd((end) => {
      const face = edgeOf(clear, end);
      if (supportAt(geometry, end).type === "Free" || this.pullsDown(supportIndex(geometry, end))) return face;
      const inward = toward(otherEnd(end));
      return face + inward * spreadDistance(this.loads, face, inward, distance);
    });
    return { from: Left, to: Right };
  }

  concentratedLoads(longest: number): readonly ConcentratedLoad[] {
    return concentratedLoads(this.loads, this.geometry.clear, longest);
  }

  hungLoads(): readonly HungLoad[] {
    const { clear } = this.geometry;
    const hung = this.loads.filter(({ hung, start }) => hung && start >= clear.from && start <= clear.to);
    if (hung.length === 0) return [];
    const combinations = [...new Set(this.arrangements.map(({ combination }) => combination))];
    const places = [...new Set(hung.map(({ start }) => start))].sort((a, b) => a - b);
    return places.flatMap((x) => {
      const here = hung.filter(({ start }) => start === x);
      const Pu = Math.max(...combinations.map((combination) => sum(here, (load) => downward(load, combination))));
      return Pu > 0 ? [{ x, Pu }] : [];
    });
  }
}
