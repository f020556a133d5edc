/** The hook of the beam that comes nearest to not fitting its support. */
import { anchorageOf, ldhOf, ldOf, stopsAt, supportAt, type Direction, type Side } from "../../engine/design/bond";
import type { Verdict } from "../../engine/design/finding";
import { memberOf } from "../../engine/design/member";
import type { BeamDesign } from "../../engine/design/result";
import { sideStack } from "../../engine/design/side-bars";
import { within } from "../../engine/numbers";
import { EPOXY_HOOK, hookLength } from "../../engine/standards/aci318/development";
import type { HookedBar } from "../../engine/standards/standard";
import { worst, type Subject } from "./subject";

const FACES = ["Top", "Bottom", "Side"] as const;

export interface Hook extends HookedBar {
  readonly face: Side;
  /** From 1. */
  readonly support: number;
  readonly ldh: number;
  /** Inside confining ties, where it does not fit without them. */
  readonly tied?: number;
  /** Undefined in a support whose size is not given. */
  readonly room?: number;
  readonly verdict: Verdict;
}

/** The factors that give `ldh`. Where the least length hides them, none is claimed that it does not need. */
function barWith({ beam }: Subject, db: number, ldh: number): HookedBar {
  const { fc, fy, lambda, epoxy, code } = beam;
  const bars = [false, true].flatMap((confined) =>
    [false, true].map((covered) => ({ db, fc, fy, lambda, psiE: epoxy ? EPOXY_HOOK : 1, covered, confined })),
  );
  const miss = (bar: HookedBar): number => Math.abs(hookLength(bar, code) - ldh);
  return bars.reduce((held, next) => (miss(next) < miss(held) ? next : held));
}

function hooksAt(subject: Subject, face: Side, direction: Direction): Hook[] {
  const { beam, design, geometry, steel } = subject;
  const member = memberOf(beam, geometry, steel.stirrup);
  const stack = { Top: steel.top[direction + 1], Bottom: steel.bottom, Side: sideStack(steel.side) }[face];
  if (supportAt(member, direction).type === "Free" || !stopsAt(member, face, direction)) return [];
  if (stack.area === 0 || (face === "Side" && steel.Al === 0)) return [];
  const { bar } = stack.layers[0].bars[0];
  const runs = design.bars.filter(
    (run) => run.face === face && !run.hanger && stack.bars.some((group) => group.bar === run.bar),
  );
  const ld = Math.max(ldOf(member, face, stack), ...runs.map((run) => run.ld));
  const { hooked, room, verdict } = anchorageOf(member, face, stack, direction, ld);
  if (!hooked) return [];
  const ldh = ldhOf(member, face, stack, direction);
  const tied = room === undefined || within(ldh, room) ? undefined : ldhOf(member, face, stack, direction, true);
  const support = geometry.index + (direction < 0 ? 1 : 2);
  return [{ ...barWith(subject, bar.diameter, ldh), face, support, ldh, tied, room, verdict }];
}

function tightestHook(design: BeamDesign): Hook | undefined {
  const hooks = design.spans.flatMap((span) =>
    ([-1, 1] as const).flatMap((direction) =>
      FACES.flatMap((face) => hooksAt({ ...span, design, beam: design.beam }, face, direction)),
    ),
  );
  const sized = hooks.filter(({ room }) => room !== undefined);
  if (hooks.length === 0) return undefined;
  return worst(
    sized.length > 0 ? sized : hooks,
    ({ ldh, tied = ldh, room = 1, verdict }) => (verdict === "CHECK" ? tied : ldh) / room,
  );
}

const found = new WeakMap<BeamDesign, Hook | undefined>();

export function hookOf({ design }: Subject): Hook | undefined {
  if (!found.has(design)) found.set(design, tightestHook(design));
  return found.get(design);
}
