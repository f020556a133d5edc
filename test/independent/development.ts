/** Each bar's own development lengths (25.4), its laps (25.5), and how much of it works at a point. */
import { areaOf, countOf, layersOutside, staggered, type Bar } from "./bars";
import { headLength, hookLength } from "./hooks-and-heads";
import { abs, clamp, HAIR, inClearSpan, LEFT, max, meets, min, outward, RIGHT, SIDES } from "./model";
import { spanAt, type Model, type Span } from "./model";
import type { Steel } from "./steel";
import { legsPerLength } from "./stirrups";
import { faceCover, lambdaOf, spacingAt } from "./surroundings";

/** A Class B lap, in lengths of ld (Table 25.5.2.1). */
export const CLASS_B = 1.3;
/** A bar's surroundings are read at its end and this many diameters in, about half of a usual ld. */
const DIAMETERS_IN = 24;

/** The least Av/s along a length. There are no stirrups in a support. */
function stirrupsAlong(beam: Model, steel: Steel, from: number, to: number) {
  const STEPS = 12;
  let least = Infinity;
  for (let k = 0; k <= STEPS && least > 0; k++) {
    const x = from + ((to - from) * k) / STEPS;
    const span = spanAt(beam, x);
    least = min(least, inClearSpan(span, x) ? legsPerLength(steel.stirrupAt(span, x)) : 0);
  }
  return least;
}

/** The concrete cast below a bar. Side bars are taken to be evenly spaced, and the lowest pair stands for them. */
function concreteBelow(beam: Model, steel: Steel, span: Span, bar: Bar, inset: number) {
  if (bar.face === "Top") return span.h - inset - bar.db / 2;
  return bar.face === "Side" ? spacingAt(beam, steel, span, bar, 0).s : 0;
}

/**
 * 25.4.2.3. The product takes Ktr = 0, which the code allows but does not ask for, so stirrups are credited here where
 * they run along the whole length. The spacing is that across the bar's own layer.
 */
function straightLength(beam: Model, steel: Steel, span: Span, bar: Bar, side: number, inside: number) {
  const { pick, fy } = beam;
  const { db } = bar;
  const end = bar.ends[side] - outward(side) * HAIR;
  const [atEnd, further] = [end, inside].map((x) => spacingAt(beam, steel, span, bar, x));
  const { places, s } = atEnd.s > further.s ? atEnd : further;
  const inset = faceCover(beam, steel, span, bar) + db / 2;
  const sideCover = beam.sideCover + steel.ds(span);
  const cover = bar.face === "Side" ? sideCover : min(sideCover, inset - db / 2);

  const psiT = concreteBelow(beam, steel, span, bar, inset) > pick(12, 300) ? 1.3 : 1;
  const psiE = !beam.epoxy ? 1 : cover < 3 * db || s - db < 6 * db ? 1.5 : 1.2;
  const psiS = db <= pick(0.75, 19.1) ? 0.8 : 1;
  const psiG = !beam.is19 || fy <= pick(60_000, 420) ? 1 : fy <= pick(80_000, 550) ? 1.15 : 1.3;
  const psi = min(1.7, psiT * psiE) * psiS * psiG;
  const cb = min(cover + db / 2, s / 2);
  const lengthWith = (Ktr: number) =>
    (pick(3 / 40, 1 / 1.1) * fy * psi * db) / (lambdaOf(beam) * beam.cappedRoot * min(2.5, (cb + Ktr) / db));

  const far = clamp(end - outward(side) * lengthWith(0), bar.ends[LEFT], bar.ends[RIGHT]);
  return lengthWith(bar.face === "Side" ? 0 : (40 * stirrupsAlong(beam, steel, end, far)) / places);
}

/** Fills in a bar's `ld`, `held` and `needs`. */
export function develop(beam: Model, steel: Steel, bar: Bar): void {
  const length = bar.ends[RIGHT] - bar.ends[LEFT];
  for (const side of SIDES) {
    const inside = bar.ends[side] - outward(side) * min(DIAMETERS_IN * bar.db, length / 2);
    // An end may lie in either of two spans, or in the support between them. The kinder of the two is taken.
    const further = bar.ends[side] - outward(side) * min(2 * DIAMETERS_IN * bar.db, length / 2);
    const spans = [...new Set([inside, further].map((x) => spanAt(beam, x)))];
    bar.ld[side] = min(...spans.map((span) => straightLength(beam, steel, span, bar, side, inside)));
    const lengthOf = bar.hooked[side] ? hookLength : bar.headed[side] ? headLength : () => Infinity;
    const anchored = min(...spans.map((span) => lengthOf(beam, steel, span, bar, side)));
    bar.held[side] = anchored < Infinity;
    bar.needs[side] = min(max(bar.ld[side], beam.pick(12, 300)), anchored);
  }
}

/** The length of a bar between `x` and its anchor on one side, as a share of what develops it. */
export const embedded = ({ anchors, needs }: Bar, side: number, x: number) =>
  ((anchors[side] - x) * outward(side)) / needs[side];

/** The share of a bar's strength that it has at `x`. It grows evenly from each end (9.7.3.1, 25.4.10.1). */
export const developed = (bar: Bar, x: number) => max(0, min(1, embedded(bar, LEFT, x), embedded(bar, RIGHT, x)));

/** The end whose nearness keeps a bar from its full strength at `x`, if there is one. */
export function weakEnd(bar: Bar, x: number): number | undefined {
  const [left, right] = [embedded(bar, LEFT, x), embedded(bar, RIGHT, x)];
  return min(left, right) >= 1 ? undefined : left < right ? LEFT : RIGHT;
}

/** As `developed`, but a lap counts once: of the bars that are dying out and those that are starting, the stronger. */
export function lapsOnce(bars: Bar[], x: number): (bar: Bar) => number {
  const growing = [0, 0];
  for (const bar of bars) {
    const side = weakEnd(bar, x);
    if (side !== undefined) growing[side] += bar.area * developed(bar, x);
  }
  const weaker = growing[LEFT] < growing[RIGHT] ? LEFT : RIGHT;
  return (bar) => (weakEnd(bar, x) === weaker ? 0 : developed(bar, x));
}

/** In compression a bar develops over ldc (25.4.9.2), where that is less than it needs in tension. */
export function developedInCompression(beam: Model, bar: Bar, x: number) {
  const { pick, fy } = beam;
  const ldc = max(pick(8, 200), fy * bar.db * max(pick(0.02, 0.24) / lambdaOf(beam) / beam.root, pick(0.0003, 0.043)));
  return min(1, ...SIDES.map((side) => max(embedded(bar, side, x), abs(bar.ends[side] - x) / ldc)));
}

/** As `staggered`, but a bar that is hooked or headed may start level with the one that it is lapped to. */
function passesOn({ spans }: Model, first: Bar, second: Bar) {
  const lead = SIDES.map((side) => second.ends[side] - first.ends[side]);
  if (first.held[LEFT] && abs(lead[LEFT]) <= HAIR) return lead[RIGHT] > HAIR;
  if (second.held[RIGHT] && abs(lead[RIGHT]) <= HAIR) return lead[LEFT] > HAIR;
  // A straight bar that is anchored in an end support may start anywhere in it.
  if (first.ends[LEFT] < spans[0].faces[LEFT] && lead[LEFT] <= HAIR) return lead[RIGHT] > HAIR;
  if (second.ends[RIGHT] > spans.at(-1)!.faces[RIGHT] && lead[RIGHT] <= HAIR) return lead[LEFT] > HAIR;
  return staggered(first, second);
}

/**
 * Whether two bars overlap by a Class B lap (25.5.2.1, 25.5.2.2), and lie within a fifth of it and 6 in (150 mm) of each
 * other in the depth (25.5.1.3).
 */
export function isLapped(beam: Model, first: Bar, second: Bar): boolean {
  if (first.face !== second.face || first.hanger || second.hanger || !passesOn(beam, first, second)) return false;
  const lengthFor = (bar: Bar, side: number, other: Bar) =>
    (bar.db > other.db ? 1 : CLASS_B) * min(bar.ld[side], bar.needs[side]);
  const lap = max(beam.pick(12, 300), lengthFor(first, RIGHT, second), lengthFor(second, LEFT, first));
  const overlap = min(first.ends[RIGHT], second.ends[RIGHT]) - max(first.ends[LEFT], second.ends[LEFT]);
  const levelOf = (bar: Bar) => bar.soffit - layersOutside(beam, bar);
  return meets(lap, overlap) && meets(abs(levelOf(first) - levelOf(second)), min(overlap / 5, beam.pick(6, 150)));
}

/** The bars that carry on from one end of `bar`, lapped to it. */
export const lappedTo = (beam: Model, { bars }: Steel, bar: Bar, side: number) =>
  bars.filter((other) => (side === RIGHT ? isLapped(beam, bar, other) : isLapped(beam, other, bar)));

/**
 * How much of `bars` can reach fy at `x`. A bar that is developed both ways counts in full. A lap passes on only the
 * lesser of its two sides, so small hooked bars anchor no more than their own area of the bars that they are lapped to.
 */
export function unbrokenAt(beam: Model, steel: Steel, bars: Bar[], x: number) {
  const isWeak = (bar: Bar, side: number) => !meets(1, embedded(bar, side, x)) && !bar.atTip[side];
  const sound = bars.filter((bar) => SIDES.every((side) => !isWeak(bar, side) || lappedTo(beam, steel, bar, side)[0]));
  const whole = sound.filter((bar) => !isWeak(bar, LEFT) && !isWeak(bar, RIGHT));
  // The other side of a lap may start just beyond the section, as it does past a step.
  const beyond = (side: number) =>
    sound
      .flatMap((bar) => (isWeak(bar, side) ? lappedTo(beam, steel, bar, side) : []))
      .filter((other) => !bars.includes(other));
  const inLap = SIDES.map((side) => [...new Set([...sound.filter((bar) => isWeak(bar, side)), ...beyond(1 - side)])]);
  return { area: areaOf(whole) + min(...inLap.map(areaOf)), count: countOf(whole) + min(...inLap.map(countOf)) };
}
