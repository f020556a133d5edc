/** Turns the point to which bars must reach into an end: clear of tension, and anchored if the concrete stops. */
import { peakMoment } from "../analysis/arrangement";
import { roundUp, within } from "../numbers";
import type { Bar } from "../bars";
import { canLap } from "../standards/aci318/development";
import { anchorageOf, lapOf, ldOf, stopsAt, supportAt, type Direction, type Side } from "./bond";
import { runOver, stretchAt, worstShear } from "./check-shear";
import { senseOf } from "./demand";
import type { ReinforcedSpan } from "./reinforce";
import { sideStack } from "./side-bars";
import type { BarEnd, Face, Stack } from "./steel";

export interface Lengths {
  readonly ld: number;
  readonly lap: number;
}

export interface Detailing {
  readonly spans: readonly ReinforcedSpan[];
  /** For each face and size, the longest anywhere in the beam, so that one figure serves each mark. */
  readonly lengths: Readonly<Record<Side, ReadonlyMap<Bar, Lengths>>>;
}

export function stacksOf({ steel }: ReinforcedSpan, face: Side): readonly Stack[] {
  return face === "Top" ? steel.top : [face === "Bottom" ? steel.bottom : sideStack(steel.side)];
}

export function detailingOf(spans: readonly ReinforcedSpan[]): Detailing {
  const lengthsOf = (face: Side): Map<Bar, Lengths> => {
    const lengths = new Map<Bar, Lengths>();
    for (const span of spans) {
      for (const stack of stacksOf(span, face)) {
        for (const { bar } of stack.bars) {
          const known = lengths.get(bar) ?? { ld: 0, lap: 0 };
          const [ld, lap] = [ldOf(span.member, face, stack, bar), lapOf(span.member, face, stack, bar)];
          lengths.set(bar, { ld: Math.max(known.ld, ld), lap: Math.max(known.lap, lap) });
        }
      }
    }
    return lengths;
  };
  return { spans, lengths: { Top: lengthsOf("Top"), Bottom: lengthsOf("Bottom"), Side: lengthsOf("Side") } };
}

/** Those of the largest bar in a stack that is not empty. */
export function lengthsOf({ lengths }: Detailing, face: Side, stack: Stack): Lengths {
  let [ld, lap] = [0, 0];
  for (const { bar } of stack.bars) {
    const own = lengths[face].get(bar);
    [ld, lap] = [Math.max(ld, own?.ld ?? 0), Math.max(lap, own?.lap ?? 0)];
  }
  return { ld, lap };
}

/** The last span that bars of this face can reach from `span`. */
export function reachOf({ spans }: Detailing, face: Side, span: number, direction: Direction): number {
  if (face === "Top") return direction < 0 ? 0 : spans.length - 1;
  let last = span;
  while (!stopsAt(spans[last].member, face, direction)) last += direction;
  return last;
}

export interface Bars {
  readonly span: number;
  readonly face: Side;
  readonly stack: Stack;
}

/**
 * Bars may stop where their face is not in tension, or shear is at most ⅔ of the strength, or at most ¾ of it while
 * the bars that run on, of strength `rest`, have twice the need (9.7.3.5).
 */
function mayStop(
  { member, demand, web, stirrups }: ReinforcedSpan,
  face: Face,
  stack: Stack,
  x: number,
  rest: number,
): boolean {
  const Mu = peakMoment(demand.arrangements, { from: x, to: x }, senseOf(face)).value;
  if (Mu <= demand.noise) return true;
  const stretch = stretchAt(web, x);
  const { Vu, phiVn } = worstShear(web, runOver(stirrups, stretch), stretch.forces);
  const doubled = 2 * Mu <= rest && canLap(stack.layers[0].bars[0].bar.diameter, member.beam.code);
  return within(Vu, (doubled ? 3 / 4 : 2 / 3) * phiVn);
}

/** An end that goes no further than `x`, because other bars of the same place take over there. */
export function passingEnd({ spans }: Detailing, span: number, x: number): BarEnd {
  const at = spans[span].member.geometry.offset + x;
  return { at, hooked: false, lapped: false, origin: at, length: 0 };
}

/** The end of bars that stop in, or at the far side of, the last span that they can reach. */
export function anchoredEnd(detailing: Detailing, { span, face, stack }: Bars, direction: Direction): BarEnd {
  const { member } = detailing.spans[reachOf(detailing, face, span, direction)];
  const { offset, clear } = member.geometry;
  const { hooked, length, embedded } = anchorageOf(
    member,
    face,
    stack,
    direction,
    lengthsOf(detailing, face, stack).ld,
  );
  const origin = offset + (direction < 0 ? clear.from : clear.to) + direction * embedded;
  const cover = supportAt(member, direction).type === "Free" ? member.beam.cover : 0;
  return { at: origin - direction * cover, hooked, lapped: false, origin, length };
}

/**
 * The end of bars that must reach `x` in their span's terms, which may lie in another. `rest` is the strength of the
 * bars that run on; a `"lap"` may end anywhere.
 */
export function endBeyond(
  detailing: Detailing,
  bars: Bars,
  x: number,
  direction: Direction,
  rest: number | "lap",
): BarEnd {
  const { face, stack } = bars;
  const last = reachOf(detailing, face, bars.span, direction);
  let at = detailing.spans[bars.span].member.geometry.offset + x;
  for (let index = bars.span; ;) {
    const span = detailing.spans[index];
    const { beam, geometry } = span.member;
    const { offset, clear } = geometry;
    const from = direction > 0 ? offset : offset + geometry.span.length;
    at = from + direction * roundUp(direction * (at - from), 2 * beam.code.practice.step);
    const toFace = direction * (offset + (direction < 0 ? clear.from : clear.to) - at);
    if (index === last && toFace <= beam.cover) return anchoredEnd(detailing, bars, direction);
    if (direction * (at - from) > geometry.span.length) index += direction;
    else if (
      rest === "lap" ||
      face === "Side" ||
      mayStop(span, face, stack, at - offset, index === bars.span ? rest : 0)
    )
      break;
    else at += (direction * geometry.span.length) / 40;
  }
  return { at, hooked: false, lapped: rest === "lap", origin: at, length: lengthsOf(detailing, face, stack).ld };
}
