/** Development of a span's bars, and how they are anchored where they cannot run on. */
import type { Support } from "../beam";
import { within } from "../numbers";
import { countOf, type Bar } from "../bars";
import {
  castingFactor,
  developmentLength,
  EPOXY_HOOK,
  epoxyFactor,
  hookLength,
  lapLength,
} from "../standards/aci318/development";
import type { StraightBar } from "../standards/standard";
import type { Verdict } from "./finding";
import { fromFace, spacingIn, type Member } from "./member";
import type { BarRun, Stack } from "./steel";

export type Side = BarRun["face"];
/** Toward the beam's left end, or its right. */
export type Direction = -1 | 1;

function clearSideCover({ beam, stirrup }: Member): number {
  return beam.sideCover + stirrup.diameter;
}

/** Across the outer layer; side bars are far apart. */
function spacingOf(member: Member, face: Side, { layers }: Stack): number {
  if (face === "Side") return member.geometry.span.h / (countOf(layers[0].bars) / 2 + 2);
  return spacingIn(member, layers[0]);
}

export function straightBar(member: Member, face: Side, stack: Stack, { diameter: db }: Bar): StraightBar {
  const { fc, fy, lambda, epoxy, code } = member.beam;
  const cover = Math.min(fromFace(member, 0), clearSideCover(member));
  const across = Math.max(db, spacingOf(member, face, stack));
  const spacing = stack.layers.length > 1 ? Math.min(across, db + code.spacing.clear) : across;
  const below = face === "Bottom" ? fromFace(member, 0) : member.geometry.span.h - fromFace(member, db);
  const psiE = epoxy ? epoxyFactor(db, cover, spacing - db) : 1;
  return {
    db,
    fc,
    fy,
    lambda,
    psiE,
    psiT: castingFactor(below, code),
    cb: Math.min(cover + db / 2, spacing / 2),
    Ktr: 0,
  };
}

/** ld of `bar` where it lies in `stack`, without the excess factor. */
export function ldOf(member: Member, face: Side, stack: Stack, bar = stack.layers[0].bars[0].bar): number {
  return developmentLength(straightBar(member, face, stack, bar), 1, member.beam.code);
}

export function lapOf(member: Member, face: Side, stack: Stack, bar: Bar): number {
  return lapLength(straightBar(member, face, stack, bar), "B", member.beam.code);
}

export function supportAt({ geometry }: Member, direction: Direction): Support {
  return direction < 0 ? geometry.left : geometry.right;
}

/** ldh at one end of a span, side cover being measured in the column. `tied` claims ties round the hook. */
export function ldhOf(member: Member, face: Side, stack: Stack, direction: Direction, tied = false): number {
  const { fc, fy, lambda, epoxy, cover, code } = member.beam;
  const { type, c2 } = supportAt(member, direction);
  const db = stack.layers[0].bars[0].bar.diameter;
  const side = clearSideCover(member) + Math.max(0, c2 - member.geometry.width) / 2;
  const thick = within(code.hook.sideCover, side);
  const covered =
    code.edition === 2014
      ? thick && (type !== "Free" || within(code.hook.tailCover, cover))
      : (thick && type === "Column") || within(6 * db, side);
  const apart = code.edition === 2019 && stack.layers.length === 1 && within(6 * db, spacingOf(member, face, stack));
  return hookLength({ db, fc, fy, lambda, psiE: epoxy ? EPOXY_HOOK : 1, covered, confined: tied || apart }, code);
}

/** Whether bars stop at this end of a span: at the beam's end, or where the depth changes under them. */
export function stopsAt({ beam, geometry }: Member, face: Side, direction: Direction): boolean {
  const next = beam.spans[geometry.index + direction];
  return !next || (face !== "Top" && next.h !== geometry.span.h);
}

export interface Anchorage {
  readonly hooked: boolean;
  /** The length that develops the bar, and how far it goes past the support's face. */
  readonly length: number;
  readonly embedded: number;
  readonly verdict: Verdict;
  /** What a support of known size has for a hook to fit in, and the hook's length without ties. */
  readonly room?: number;
  readonly ldh?: number;
}

/**
 * Bars that stop at a support develop fy at its face (9.7.7.4, 25.4.10.2), in the support or in a deeper span beyond
 * it: straight if there is room, else hooked.
 */
export function anchorageOf(member: Member, face: Side, stack: Stack, direction: Direction, ld: number): Anchorage {
  const { beam, geometry } = member;
  const { type, c1 } = supportAt(member, direction);
  const ldh = ldhOf(member, face, stack, direction);
  if (type === "Free") return { hooked: true, length: ldh, embedded: 0, verdict: "OK" };
  const next = beam.spans[geometry.index + direction];
  const concrete = next && next.h > geometry.span.h ? c1 / 2 + next.length : c1;
  const room = Math.max(0, concrete - beam.code.hook.tailCover);
  if (within(ld, room)) return { hooked: false, length: ld, embedded: ld, verdict: "OK" };
  if (concrete === 0) return { hooked: true, length: ldh, embedded: ldh, verdict: "OK" };
  const tied = within(ldh, room) ? ldh : ldhOf(member, face, stack, direction, true);
  const verdict = within(ldh, room) ? "OK" : within(tied, room) ? "CHECK" : "NG";
  return { hooked: true, length: verdict === "CHECK" ? tied : ldh, embedded: room, verdict, room, ldh };
}

/** Whether bars either run on at one end of a span, or are anchored there without more ado. */
export function isAnchored(member: Member, face: Side, stack: Stack, direction: Direction): boolean {
  if (!stopsAt(member, face, direction)) return true;
  return anchorageOf(member, face, stack, direction, ldOf(member, face, stack)).verdict === "OK";
}

/** The longest ld that bottom bars of strength `Mn` may have at a point of inflection (9.7.3.8.3). */
export function longestAtInflection(Mn: number, Vu: number, d: number, db: number): number {
  return Mn / Vu + Math.max(d, 12 * db);
}
