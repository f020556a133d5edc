/** Turns the point to which bars must reach into an end: clear of tension, and anchored if the concrete stops. */
import type { Bar } from "../bars";
import { momentAt } from "../demand/demand";
import { stretchAt } from "../demand/stretches";
import { supportAt } from "../geometry";
import { stopsAt } from "../layout/bond";
import type { BarEnd, StirrupRun } from "../layout/layout";
import { coverAtTip } from "../layout/member";
import { outerBar, sideStack, type Stack } from "../layout/stack";
import { worstShear } from "../layout/web";
import { clamp, roundUp } from "../numbers";
import { edgeOf, holdsMiddle, toward, type BarFace, type End, type Face } from "../places";
import { isPractical, placeStepOf } from "../practice";
import type { ProposedSpan } from "../select";
import { anchorageOf, bondLengths, type BondLengths } from "../select/anchorage";

/** A proposal while it is detailed. */
export interface Detailing {
  readonly spans: readonly ProposedSpan[];
  readonly stirrups: readonly (readonly StirrupRun[])[];
  /** For each face and size, the longest anywhere in the beam, so that one figure serves each mark. */
  readonly lengths: Readonly<Record<BarFace, ReadonlyMap<Bar, BondLengths>>>;
}

/** The bars of one zone, or some of them. */
export interface ZoneBars {
  readonly span: number;
  readonly face: BarFace;
  readonly stack: Stack;
}

/** Where bars may not stop in tension, the next place tried is this share of the span further on. */
const STEP_ONWARD = 1 / 40;

function stacksOf({ steel }: ProposedSpan, face: BarFace): readonly Stack[] {
  return face === "Top" ? Object.values(steel.top) : [face === "Bottom" ? steel.bottom : sideStack(steel.side)];
}

function longer(a: BondLengths | undefined, b: BondLengths): BondLengths {
  return a ? { ld: Math.max(a.ld, b.ld), lap: Math.max(a.lap, b.lap) } : b;
}

export function detailingOf(spans: readonly ProposedSpan[], stirrups: Detailing["stirrups"]): Detailing {
  const longestIn = (face: BarFace): Map<Bar, BondLengths> => {
    const lengths = new Map<Bar, BondLengths>();
    for (const span of spans) {
      for (const stack of stacksOf(span, face)) {
        for (const { bar } of stack.bars)
          lengths.set(bar, longer(lengths.get(bar), bondLengths(span.member, face, stack, bar)));
      }
    }
    return lengths;
  };
  return { spans, stirrups, lengths: { Top: longestIn("Top"), Bottom: longestIn("Bottom"), Side: longestIn("Side") } };
}

/** The longest of any size in a stack that is not empty. Under practical detailing, only its own place counts. */
export function lengthsOf({ spans, lengths }: Detailing, { span, face, stack }: ZoneBars): BondLengths {
  const { member } = spans[span];
  const ofSize = (bar: Bar): BondLengths =>
    isPractical(member.beam) ? bondLengths(member, face, stack, bar) : lengths[face].get(bar)!;
  return stack.bars.map(({ bar }) => ofSize(bar)).reduce(longer);
}

/** The last span that bars of this face can reach from `span` without a change of level. */
export function reachOf({ spans }: Detailing, face: BarFace, span: number, end: End): number {
  if (face === "Top") return end === "Left" ? 0 : spans.length - 1;
  let last = span;
  while (!stopsAt(spans[last].member, face, end)) last += toward(end);
  return last;
}

function mayStop(
  detailing: Detailing,
  span: number,
  face: Face,
  stack: Stack,
  x: number,
  phiMnContinuing: number,
): boolean {
  const { member, demand, stirrups } = detailing.spans[span];
  const Mu = momentAt(demand, face, x);
  if (Mu === 0) return true;
  const stretch = stretchAt(stirrups.web, x);
  const run = detailing.stirrups[span].find((each) => holdsMiddle(each, stretch));
  const { Vu, phiVn } = worstShear(stirrups.web.section, run, stretch.forces);
  return member.standard.detailing.mayStopInTension({ Vu, phiVn, Mu, db: outerBar(stack).diameter, phiMnContinuing });
}

/** An end that goes no further than `x`, because other bars of the same size and layer take over there. */
export function passingEnd({ spans }: Detailing, span: number, x: number): BarEnd {
  const { member } = spans[span];
  const { offset, left, right, span: entered } = member.geometry;
  // Near a free end it keeps inside the ends of those bars, which stand at the cover.
  const [low, high] = [left, right].map(({ type }) => (type === "Free" ? 2 * coverAtTip(member) : -Infinity));
  return { at: offset + clamp(x, low, entered.length - high), hooked: false };
}

/** The end of bars that stop in, or at the far side of, the last span that they can reach. */
export function anchoredEnd(detailing: Detailing, bars: ZoneBars, end: End): BarEnd {
  const { span, face, stack } = bars;
  const { member } = detailing.spans[reachOf(detailing, face, span, end)];
  const { offset, clear } = member.geometry;
  const { hooked, embedded } = anchorageOf(member, face, stack, end, lengthsOf(detailing, bars).ld);
  const cover = supportAt(member.geometry, end).type === "Free" ? coverAtTip(member) : 0;
  return { at: offset + edgeOf(clear, end) + toward(end) * embedded - toward(end) * cover, hooked };
}

/**
 * The end of bars that must reach `x` in their span's terms, which may lie in another. `continuing` is the strength of
 * the bars that run on; a `"lap"` may end anywhere.
 */
export function endBeyond(
  detailing: Detailing,
  bars: ZoneBars,
  x: number,
  end: End,
  continuing: number | "lap",
): BarEnd {
  const { face, stack } = bars;
  const direction = toward(end);
  const last = reachOf(detailing, face, bars.span, end);
  let at = detailing.spans[bars.span].member.geometry.offset + x;
  for (let index = bars.span; ;) {
    const { member } = detailing.spans[index];
    const { offset, clear, span } = member.geometry;
    const from = end === "Right" ? offset : offset + span.length;
    at = from + direction * roundUp(direction * (at - from), placeStepOf(member.beam));
    const toFace = direction * (offset + edgeOf(clear, end) - at);
    // Bars that would stop just short of a cantilever's last stirrup run on to its tip.
    const near = coverAtTip(member) + (supportAt(member.geometry, end).type === "Free" ? member.beam.firstStirrup : 0);
    if (index === last && toFace <= near) return anchoredEnd(detailing, bars, end);
    if (direction * (at - from) > span.length) {
      index += direction;
      continue;
    }
    if (continuing === "lap" || face === "Side") return { at, hooked: false };
    if (mayStop(detailing, index, face, stack, at - offset, index === bars.span ? continuing : 0))
      return { at, hooked: false };
    at += direction * span.length * STEP_ONWARD;
  }
}
