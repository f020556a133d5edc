/**
 * Resolves the supports that plain hooks do not fit, by the simplest means that will do: closed stirrups along the
 * span, ties round the hooks, heads where they are allowed, or smaller hooked bars lapped to the main ones.
 */
import type { Checked } from "../check";
import { embedment } from "../check/anchored-bars";
import type { Finding, Unanchored } from "../check/finding";
import type { CheckedSpan } from "../check/span";
import { supportAt } from "../geometry";
import { headLengthIn, stopsAt } from "../layout/bond";
import { endOfTies } from "../layout/hook";
import type { Bars, Layout } from "../layout/layout";
import { toleranceOf } from "../layout/member";
import type { Mark } from "../layout/tips";
import { within } from "../numbers";
import { BAR_FACES, edgeOf, otherEnd, toward, type BarFace, type End } from "../places";
import { isPractical, placeStepOf } from "../practice";
import type { Proposal } from "../select";
import { setEnd, type Changes, type NewEnds } from "./changes";
import { tiesRound, tiesServe, type HookToTie } from "./hook-ties";
import { lappedHooks } from "./lapped-hooks";
import { setOutStirrups } from "./stirrups";

/** One end of a span, with the place of its support's face. */
interface Place {
  readonly span: CheckedSpan;
  readonly end: End;
  readonly x: number;
}

/** The steel while it is changed. */
interface Draft {
  readonly ends: NewEnds;
  readonly added: Bars[];
  stirrups: Layout["stirrups"];
  ties: Layout["ties"];
}

function placeAt(span: CheckedSpan, end: End): Place {
  return { span, end, x: edgeOf(span.member.geometry.clear, end) };
}

function fitIn(place: Place, mark: Mark, length: number | undefined): boolean {
  return length !== undefined && length <= embedment(place, mark) + toleranceOf(place.span.member.standard);
}

/** A design of least steel keeps its stirrups where the hooks fit and only want ties. */
function enclose(draft: Draft, place: Place, fault: Unanchored, { spans }: Proposal): boolean {
  const { beam, geometry } = place.span.member;
  const proposed = spans[geometry.index];
  const onlyWantTies = fault.marks.every((mark) => fitIn(place, mark, mark.tips[place.end].hook?.ldh));
  const canClose = Object.values(proposed.stirrups.given).every((set) => set === undefined || (set && set.legs > 1));
  if (!fault.mayEnclose || !canClose || (onlyWantTies && !isPractical(beam))) return false;
  draft.stirrups = draft.stirrups.with(geometry.index, setOutStirrups(proposed, true));
  return true;
}

/** One run of ties serves all the hooks at an end, so those that it serves already are kept in mind. */
function tie(draft: Draft, place: Place, wanted: readonly HookToTie[]): boolean {
  const { span, end } = place;
  const known = draft.ties.filter((ties) => endOfTies(span.member, ties) === end);
  if (wanted.length === 0) return false;
  const others = BAR_FACES.flatMap((face) => span.steel.marks[face]).filter(({ tips }) => tips[end].hook);
  const served = (known.length > 0 ? others : []).flatMap((mark) => {
    const duties = [true, false].map((shortens) => ({ mark, shortens }));
    return (
      duties.find(
        (duty) => (duty.shortens || mark.tips[end].hook!.needsTies) && tiesServe(span.member, duty, end, known),
      ) ?? []
    );
  });
  const ties = tiesRound(span.member, [...wanted, ...served], end);
  if (!ties) return false;
  draft.ties = [...draft.ties.filter((other) => !known.includes(other)), ties].sort((a, b) => a.start - b.start);
  return true;
}

/** The hooks that ties would make fit. */
function hooksToTie(place: Place, { marks }: Unanchored): HookToTie[] {
  return marks.flatMap((mark) => {
    const { ldh, tied, lacksTies } = mark.tips[place.end].hook!;
    const shortens = !fitIn(place, mark, ldh);
    return fitIn(place, mark, tied) && (shortens || lacksTies) ? [{ mark, shortens }] : [];
  });
}

function head(draft: Draft, place: Place, { marks }: Unanchored): boolean {
  const { span, end } = place;
  const { member } = span;
  const at = toward(end) * Math.max(...marks.map(({ tips }) => toward(end) * tips[end].at));
  const room = Math.max(...marks.map((mark) => embedment(place, mark)));
  const fits = ({ bars, tips }: Mark): boolean =>
    within(headLengthIn(member, tips[end].place, bars.bar, supportAt(member.geometry, end)) ?? Infinity, room);
  if (!member.beam.headedBars || !marks.every(fits)) return false;
  for (const mark of marks) setEnd(draft.ends, mark.bars, end, { at, hooked: false, headed: true });
  return true;
}

/** The main bars lose their hooks, and stop just inside the new ones. Bars that are lapped in already stay. */
function lapIn(draft: Draft, { span, end }: Place, face: BarFace, fault: Unanchored): boolean {
  const { member, reserved } = span;
  const isLappedIn = ({ laps }: Mark): boolean =>
    laps[otherEnd(end)].some((lap) => lap[otherEnd(end)].tips[end].stopped && !lap[otherEnd(end)].bars[end].hooked);
  const hooks = face !== "Side" && !fault.marks.some(isLappedIn) && lappedHooks({ member, face, fault, reserved });
  if (!hooks) return false;
  draft.added.push(hooks);
  const at = hooks[end].at - toward(end) * placeStepOf(member.beam);
  for (const mark of fault.marks) setEnd(draft.ends, mark.bars, end, { at, hooked: false });
  return true;
}

/** Ties for hooks that fit, and only have too little cover. They may lie in another span than that which needs them. */
function tieForCover(draft: Draft, marks: readonly Mark[], end: End, { spans }: Checked): boolean {
  const wanted = marks.filter(({ tips }) => tips[end].hook?.lacksTies).map((mark) => ({ mark, shortens: false }));
  return wanted.length > 0 && tie(draft, placeAt(spans[wanted[0].mark.tips[end].hook!.span], end), wanted);
}

function resolve(draft: Draft, found: Finding, fault: Unanchored, proposal: Proposal, checked: Checked): boolean {
  const { face, verdict } = found;
  const { marks, end } = fault;
  const place = placeAt(checked.spans[found.span], end);
  const { member } = place.span;
  // Bars that can run on, or go further into a support of no stated size, are lengthened instead.
  const isTight = face && stopsAt(member, face, end) && supportAt(member.geometry, end).c1 > 0;
  if (!isTight || !marks.every(({ tips }) => tips[end].stopped)) return tieForCover(draft, marks, end, checked);
  return (
    enclose(draft, place, fault, proposal) ||
    (verdict === "CHECK" && tie(draft, place, hooksToTie(place, fault))) ||
    head(draft, place, fault) ||
    lapIn(draft, place, face, fault)
  );
}

/** The changes that resolve the tight supports; undefined if `failures` name none that can be. */
export function anchor(
  proposal: Proposal,
  layout: Layout,
  checked: Checked,
  failures: readonly Finding[],
): Changes | undefined {
  const draft: Draft = { ends: new Map(), added: [], stirrups: layout.stirrups, ties: layout.ties };
  let hasChanged = false;
  for (const found of failures) {
    const { fault } = found;
    if (fault?.kind !== "unanchored" && fault?.kind !== "unconfined") continue;
    // The same hooks may be found wanting twice, and are dealt with once.
    if (fault.marks.some((mark) => draft.ends.get(mark.bars)?.[fault.end])) continue;
    const isResolved =
      fault.kind === "unconfined"
        ? tieForCover(draft, fault.marks, fault.end, checked)
        : resolve(draft, found, fault, proposal, checked);
    hasChanged ||= isResolved;
  }
  return hasChanged ? draft : undefined;
}
