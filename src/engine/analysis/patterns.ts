/** Live-load patterns, and the few of them that can govern a given span. */
import { LIVE_CASES, type Combination, type LiveCase } from "../beam";
import type { LiveLoad, Model } from "./model";

/** Says which spans carry their floor live load, and which their roof live load. */
export type Pattern = (span: number, loadCase: LiveCase) => boolean;

export const ALL: Pattern = () => true;
export const NONE: Pattern = () => false;
/** Spans 1, 3, … and 2, 4, …, as users count them. */
export const ODD: Pattern = (span) => span % 2 === 0;
export const EVEN: Pattern = (span) => span % 2 === 1;

export function isOn(pattern: Pattern, { span, loadCase }: LiveLoad): boolean {
  return pattern(span, loadCase);
}

function describeSpans(loads: readonly LiveLoad[], pattern: Pattern): string {
  const loaded = loads.filter((load) => isOn(pattern, load));
  if (loaded.length === 0) return "None";
  return loaded.length === loads.length ? "All" : [...new Set(loaded.map(({ span }) => span + 1))].join("+");
}

/** `1+3`, `All` or `None`; or `L 1+3; Lr 2` where the two stand on different spans. */
export function describePattern({ liveLoads }: Model, pattern: Pattern, combination?: Combination): string {
  const acting = liveLoads.filter(({ loadCase }) => !combination || combination.factors[loadCase]);
  const partsWithNext = (load: LiveLoad, i: number): boolean =>
    acting[i + 1]?.span === load.span && isOn(pattern, load) !== isOn(pattern, acting[i + 1]);
  if (!acting.some(partsWithNext)) return describeSpans(acting, pattern);
  const ofCase = (loadCase: LiveCase): LiveLoad[] => acting.filter((load) => load.loadCase === loadCase);
  return LIVE_CASES.map((loadCase) => `${loadCase} ${describeSpans(ofCase(loadCase), pattern)}`).join("; ");
}

/** The share of one case's load that a pattern takes: all of it on all spans, else the pattern ratio. */
export function shareOf({ beam, liveLoads }: Model, pattern: Pattern, loadCase: LiveCase): number {
  if (beam.patternRatio === 1) return 1;
  return liveLoads.every((load) => load.loadCase !== loadCase || isOn(pattern, load)) ? 1 : beam.patternRatio;
}

/** All spans, odd, even, and those beside each support (6.4.2), each once. */
export function aciPatterns(model: Model): Pattern[] {
  const beside = model.beam.supports.map(
    (_, support): Pattern =>
      (span) =>
        span === support || span === support - 1,
  );
  const named = new Map<string, Pattern>([[describePattern(model, ALL), ALL]]);
  for (const pattern of [ODD, EVEN, ...beside]) {
    const name = describePattern(model, pattern);
    if (!named.has(name) && (name !== "None" || model.beam.spans.length > 1)) named.set(name, pattern);
  }
  return [...named.values()];
}

/** What one case of live load, unfactored, does to one span. */
export interface CaseEffect {
  /** The share of its own load of that case that the span carries. */
  readonly own: number;
  readonly left: number;
  readonly right: number;
}

/** What one pattern does to one span. */
export interface LiveEffect extends Readonly<Record<LiveCase, CaseEffect>> {
  readonly pattern: Pattern;
}

export const NO_EFFECT: CaseEffect = { own: 0, left: 0, right: 0 };

function caseEffect(model: Model, span: number, pattern: Pattern, loadCase: LiveCase): CaseEffect {
  if (!model.cases.includes(loadCase)) return NO_EFFECT;
  const share = shareOf(model, pattern, loadCase);
  let left = 0;
  let right = 0;
  for (const load of model.liveLoads) {
    if (load.loadCase !== loadCase || !pattern(load.span, loadCase)) continue;
    left += share * load.moments[2 * span];
    right += share * load.moments[2 * span + 1];
  }
  return { own: pattern(span, loadCase) ? share : 0, left, right };
}

export function effectOf(model: Model, span: number, pattern: Pattern): LiveEffect {
  return { pattern, L: caseEffect(model, span, pattern, "L"), Lr: caseEffect(model, span, pattern, "Lr") };
}

/** `base`, with the loads in `free` put on and taken off in every way. */
export function variationsOf(base: Pattern, free: readonly LiveLoad[]): Pattern[] {
  const variations: Pattern[] = [];
  for (let bits = 0; bits < 1 << free.length; bits++) {
    variations.push((span, loadCase) => {
      for (let bit = 0; bit < free.length; bit++) {
        if (free[bit].span === span && free[bit].loadCase === loadCase) return (bits >> bit) % 2 === 1;
      }
      return base(span, loadCase);
    });
  }
  return variations;
}

/**
 * Under a pattern ratio, a case counts in full only on all its spans. So where there are two cases, each is also
 * tried on all its spans while the other follows the patterns.
 */
export function withEachCaseWhole({ beam, cases }: Model, patterns: Pattern[]): Pattern[] {
  if (beam.patternRatio === 1 || !LIVE_CASES.every((loadCase) => cases.includes(loadCase))) return patterns;
  const withWhole = (whole: LiveCase): Pattern[] =>
    patterns.map((pattern) => (span, loadCase) => loadCase === whole || pattern(span, loadCase));
  return [...patterns, ...LIVE_CASES.flatMap(withWhole)];
}

/** The `count` live loads that lie nearest to `position`, counted in spans. */
export function nearestLive({ liveLoads }: Model, position: number, count: number): LiveLoad[] {
  return liveLoads.toSorted((a, b) => Math.abs(a.span - position) - Math.abs(b.span - position)).slice(0, count);
}

const PARALLEL = 1e-9;
/** A span's live load is not felt where its moments are under this share of them all. */
export const NEGLIGIBLE = 1e-9;

/** A direction in which the loads of some spans move the pair of end moments. */
interface Heading {
  readonly left: number;
  readonly right: number;
  readonly angle: number;
  /** Its place among the headings, by angle. */
  rank: number;
}

/**
 * The load on each other span gives this one a pair of end moments, and every force in it is linear in that pair.
 * The sums over all patterns fill a convex polygon, so only its corners can govern. On rigid supports the pairs
 * point in two directions at most, one for each side, and there are four corners however long the beam.
 */
export function cornerPatterns({ liveLoads }: Model, span: number, free: readonly LiveLoad[]): Pattern[] {
  let scale = 0;
  for (const { moments } of liveLoads) scale += Math.abs(moments[2 * span]) + Math.abs(moments[2 * span + 1]);
  const headings: Heading[] = [];
  const pushes: Record<LiveCase, ({ heading: Heading; forward: boolean } | undefined)[]> = { L: [], Lr: [] };
  for (const load of liveLoads) {
    const left = load.moments[2 * span];
    const right = load.moments[2 * span + 1];
    const size = Math.abs(left) + Math.abs(right);
    if (size <= NEGLIGIBLE * scale || free.includes(load)) continue;
    let heading = headings.at(-1);
    if (!heading || Math.abs(left * heading.right - right * heading.left) > PARALLEL * size) {
      const unit = (right < 0 || (right === 0 && left < 0) ? -1 : 1) / size;
      const angle = Math.atan2(Math.abs(right * unit), left * unit);
      heading = { left: left * unit, right: right * unit, angle, rank: 0 };
      headings.push(heading);
    }
    pushes[load.loadCase][load.span] = { heading, forward: left * heading.left + right * heading.right > 0 };
  }
  headings.sort((a, b) => a.angle - b.angle).forEach((heading, rank) => (heading.rank = rank));
  const count = headings.length;
  const corners: Pattern[] = [];
  for (let corner = 0; corner < Math.max(1, 2 * count); corner++) {
    corners.push((other, loadCase) => {
      const push = pushes[loadCase][other];
      if (!push) return false;
      const { rank } = push.heading;
      return push.forward === (corner < count ? rank < corner : rank >= corner - count);
    });
  }
  return corners;
}
