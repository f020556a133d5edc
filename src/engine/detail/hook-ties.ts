/** The ties that go round some hooks at one end of a span. */
import type { Bar } from "../bars";
import { tiesAlong } from "../layout/hook";
import type { HookTies } from "../layout/layout";
import { closestSpacing, toleranceOf, type Member } from "../layout/member";
import { endOf } from "../layout/seating";
import type { Mark } from "../layout/tips";
import { NOISE, roundDown, within } from "../numbers";
import { toward, type End } from "../places";

/** Some hooked bars, and whether their ties must shorten the hook. If not, they only hold an end with little cover. */
export interface HookToTie {
  readonly mark: Mark;
  readonly shortens: boolean;
}

/** No rule counts ties that are further apart than this many bar diameters. */
const WIDEST_TIES = 8;
const LEGS = [2, 4];

function lengthOf({ mark, shortens }: HookToTie, end: End): number {
  const { tied, ldh } = mark.tips[end].hook!;
  return shortens ? tied : ldh;
}

/** Whether some ties do for a hook what it needs of them. */
export function tiesServe({ standard }: Member, wanted: HookToTie, end: End, ties: readonly HookTies[]): boolean {
  const { hookedArea, needsTies } = wanted.mark.tips[end].hook!;
  const along = tiesAlong(wanted.mark, end, { ldh: lengthOf(wanted, end), hookedArea }, ties, toleranceOf(standard));
  const { anchorage } = standard;
  return (!wanted.shortens || anchorage.tiesConfine(along)) && (!needsTies || anchorage.tiesHoldEnd(along));
}

/** The widest spacing of one kind of tie that serves all the hooks, from the outermost bend along every hook's length. */
function widestOf(member: Member, hooks: readonly HookToTie[], end: End, bar: Bar, legs: number): HookTies | undefined {
  const { practice } = member.standard.code;
  const inward = -toward(end);
  const db = Math.min(...hooks.map(({ mark }) => mark.bars.bar.diameter));
  const bend = inward * Math.min(...hooks.map(({ mark }) => inward * endOf(mark, end)));
  const reach = Math.max(...hooks.map((hook) => inward * (endOf(hook.mark, end) - bend) + lengthOf(hook, end)));
  const closest = closestSpacing(member, bar.diameter);
  // The first tie stands just inside the bend, or inside that of a second layer.
  const offsets = [roundDown(2 * db, practice.step), db, db + member.standard.spacing.clearBetweenLayers];
  for (let spacing = roundDown(WIDEST_TIES * db, practice.step); within(closest, spacing); spacing -= practice.step) {
    for (const offset of offsets) {
      const spaces = Math.floor((reach - offset) / spacing + NOISE);
      const [start, last] = [offset, offset + spaces * spacing].map((x) => bend + inward * x).sort((a, b) => a - b);
      const ties = { bar, legs, spacing, start, end: last, count: spaces + 1 };
      if (hooks.every((hook) => tiesServe(member, hook, end, [ties]))) return ties;
    }
  }
  return undefined;
}

/** The lightest kind that need not stand closer than is practical, or else the first that serves at all. */
export function tiesRound(member: Member, hooks: readonly HookToTie[], end: End): HookTies | undefined {
  const { beam, stirrup, geometry, standard } = member;
  const { closest } = standard.code.practice;
  const sizes = [stirrup, ...beam.stirrupBars.filter(({ diameter }) => diameter > stirrup.diameter)];
  let first: HookTies | undefined;
  for (const legs of LEGS.filter(
    (count) => count === 2 || (count - 1) * closest < geometry.width - 2 * beam.sideCover,
  )) {
    for (const bar of sizes) {
      const ties = widestOf(member, hooks, end, bar, legs);
      if (ties && within(closest, ties.spacing)) return ties;
      first ??= ties;
    }
  }
  return first;
}
