/** The pieces that the steel is cut and bent from. Dimensions are out to out. */
import type { Checked } from "../check";
import type { HookTies, StirrupRun } from "../layout/layout";
import { coverOn, type Member } from "../layout/member";
import { spanAt } from "../layout/seating";
import type { BarRun, ListedEnd, Piece, PieceUse } from "./result";

/** Pieces that have no mark yet. */
export type Cut = Omit<Piece, "mark" | "weight">;

export function weightOf({ bar, count, length }: Cut): number {
  return count * length * bar.weight;
}

function shapeOf(ends: readonly ListedEnd[]): string {
  const kinds = ends.flatMap(({ angle, headed }) => (angle ? [`${angle}° hook`] : headed ? ["head"] : [])).sort();
  const [first, second] = kinds;
  const words = !second ? `${first} at one end` : first === second ? `${first} at each end` : `${first} and ${second}`;
  return first ? words[0].toUpperCase() + words.slice(1) : "Straight";
}

/** A bar that is longer than stock is made of pieces of equal length, lapped. */
export function cutsOfBars({ face, hanger, bar, count, start, end, length: whole, laps }: BarRun): Cut[] {
  const length = whole / (laps + 1);
  return Array.from({ length: laps + 1 }, (_, i): Cut => {
    const ends = [...(i === 0 ? [start] : []), ...(i === laps ? [end] : [])];
    const [B = 0, C = 0] = ends.map(({ added }) => added).sort((a, b) => b - a);
    return { use: hanger ? "Hanger" : face, bar, count, shape: shapeOf(ends), A: length - B - C, B, C, length };
  });
}

/** The outer stirrup with its two hooks, and each further leg as a cross tie with a hook at each end. */
function cutsOfRun(member: Member, { bar, legs, count }: HookTies, use: PieceUse, closed: boolean): Cut[] {
  const { standard, beam, geometry } = member;
  const width = geometry.width - 2 * beam.sideCover;
  const height = geometry.span.h - beam.cover - coverOn(beam, "Top");
  const hook = standard.anchorage.stirrupHookAllowance(bar.diameter);
  const cuts: Cut[] = [];
  if (legs > 1) {
    const [shape, across] = closed ? ["Closed, with 135° hooks", 2] : ["Open U, with 135° hooks", 1];
    const length = across * width + 2 * height + 2 * hook;
    cuts.push({ use, bar, count, shape, A: width, B: height, C: hook, length });
  }
  const singles = count * (legs > 1 ? legs - 2 : 1);
  if (singles > 0) {
    const [shape, length] = ["135° hook at each end", height + 2 * hook];
    cuts.push({ use: "Cross tie", bar, count: singles, shape, A: height, B: hook, C: hook, length });
  }
  return cuts;
}

/** Each run of stirrups, then each run of ties round hooks, with its pieces. */
export function cutsOfStirrups({ reinforcement: { spans, ties } }: Checked): [StirrupRun | HookTies, Cut[]][] {
  const members = spans.map(({ member }) => member);
  return [
    ...spans.flatMap(({ member, stirrups }) =>
      stirrups.map((run): [StirrupRun, Cut[]] => [run, cutsOfRun(member, run, "Stirrup", run.closed)]),
    ),
    ...ties.map((run): [HookTies, Cut[]] => {
      const member = members[spanAt(members, (run.start + run.end) / 2)];
      return [run, cutsOfRun(member, run, "Hook tie", true)];
    }),
  ];
}
