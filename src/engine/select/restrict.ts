/** Rules out the choices whose layout failed the check, so that the next proposal is another. */
import type { Bar } from "../bars";
import type { Checked } from "../check";
import { isFailure, type Finding } from "../check/finding";
import { sharesAllowedBy } from "../check/redistribution";
import { closestSpacing, sizesFor } from "../layout/member";
import type { Mark } from "../layout/tips";
import { within } from "../numbers";
import { byEnd, ENDS, toward, ZONES, type Face } from "../places";
import { isPractical } from "../practice";
import type { Proposal, Restrictions } from ".";
import { givenTop } from "./proposal";

type SpanRestrictions = Restrictions["spans"][number];

/** Which size takes over where two clash. */
export type Preference = "larger" | "smaller";

/** Restrictions while they are added to. */
class Draft {
  readonly spans: SpanRestrictions[];
  shares: Restrictions["shares"];
  hasChanged = false;

  constructor(from: Restrictions) {
    this.spans = [...from.spans];
    this.shares = from.shares;
  }

  add(span: number, more: SpanRestrictions): void {
    this.spans[span] = { ...this.spans[span], ...more };
    this.hasChanged = true;
  }
}

/** A finding's own span, and those beside it that some of `marks` run in from. */
function spansOf({ span, face }: Finding, marks: readonly Mark[], { spans }: Checked): number[] {
  const runsInFrom = (other: number): boolean => {
    const { top, bottom } = spans[other].zones;
    const zone = face === "Bottom" ? bottom : top[other < span ? "Right" : "Left"];
    const here = face === "Bottom" ? spans[span].zones.bottom : spans[span].zones.top[other < span ? "Left" : "Right"];
    return marks.some((mark) => zone.marks.includes(mark) && !here.marks.includes(mark));
  };
  return [span, ...ENDS.map((end) => span + toward(end)).filter((other) => other in spans && runsInFrom(other))];
}

/** Bars of one size need no lap. */
function keepToOneSize(
  draft: Draft,
  finding: Finding,
  face: Face,
  marks: readonly Mark[],
  checked: Checked,
  prefer: Preference,
): void {
  const spans = spansOf(finding, marks, checked);
  const held = spans.flatMap((span) => draft.spans[span].size?.[face] ?? []);
  const allowed = sizesFor(checked.spans[finding.span].member, face);
  const clashing = allowed.filter((bar) => held.includes(bar) || marks.some(({ bars }) => bars.bar === bar));
  const size: Bar | undefined = clashing.at(prefer === "larger" ? -1 : 0);
  for (const span of spans) {
    if (size && draft.spans[span].size?.[face] !== size)
      draft.add(span, { size: { ...draft.spans[span].size, [face]: size } });
  }
}

/** Bars that run into a narrower span keep to the layers that it has room for. */
function keepToWidth(draft: Draft, { span }: Finding, face: Face, { spans }: Checked): void {
  for (const end of ENDS) {
    const other = span + toward(end);
    if (!(other in spans)) continue;
    const { cage } = spans[span].member;
    const wider = spans[other].member.cage;
    const known = draft.spans[other].narrowedBy?.[face] ?? [];
    if (known.includes(span) || (wider.b <= cage.b && wider.ds >= cage.ds)) continue;
    draft.add(other, { narrowedBy: { ...draft.spans[other].narrowedBy, [face]: [...known, span] } });
  }
}

/** Where bars of one size are too many to be lapped in their layer, each layer gives up the place of one more bar. */
function leaveRoomForLaps(
  draft: Draft,
  from: Restrictions,
  face: Face,
  marks: readonly Mark[],
  { spans }: Checked,
): void {
  const lapped = marks.find(({ bars, laps }) =>
    laps.Right.some(({ Right }) => Right.bars.bar === bars.bar && marks.includes(Right)),
  );
  const { member } = spans[0];
  if (!lapped || !isPractical(member.beam)) return;
  const more = closestSpacing(member, lapped.bars.bar.diameter);
  for (let span = lapped.firstSpan; span <= lapped.lastSpan; span++) {
    const lapRoom = (from.spans[span].lapRoom?.[face] ?? 0) + more;
    draft.add(span, { lapRoom: { ...draft.spans[span].lapRoom, [face]: lapRoom } });
  }
}

/** Given top bars fill their zones, unless that leaves no room for those that they overlap. */
function cutGivenBars(draft: Draft, { span }: Finding, { spans }: Checked): void {
  const isGiven = ZONES.some((zone) => givenTop(spans[span].member, zone));
  if (isGiven && !draft.spans[span].cutsGivenBars) draft.add(span, { cutsGivenBars: true });
}

/** The stirrups were chosen for the zones' bars, and the bars as they lie may give another depth or need of steel. */
function followWeb(draft: Draft, span: number, proposal: Proposal, checked: Checked): void {
  const [proposed, found] = [proposal.spans[span], checked.spans[span].web];
  const { web, As } = proposed.stirrups.web.section;
  if (!within(web.d, found.section.web.d)) draft.add(span, { d: found.section.web.d });
  if (!within(As, found.section.As)) draft.add(span, { As: found.section.As });
  if (!within(found.Al, proposed.Al)) draft.add(span, { Al: found.Al });
}

function followRedistribution(draft: Draft, { demand }: Proposal, checked: Checked): void {
  if (!demand.redistributedUpTo) return;
  const allowed = sharesAllowedBy(checked.reinforcement);
  const known = draft.shares ?? demand.shares;
  if (known.every((ends, span) => ENDS.every((end) => within(ends[end], allowed[span][end])))) return;
  draft.shares = known.map((ends, span) => byEnd((end) => Math.min(ends[end], allowed[span][end])));
  draft.hasChanged = true;
}

/** Ties are chosen for whole stretches, so their range is widened to take in those that it touches. */
function addTies(draft: Draft, { span, fault }: Finding, { spans }: Proposal): void {
  if (fault?.kind !== "untied") return;
  const touched = spans[span].stirrups.web.stretches.filter(
    ({ from, to }) => from < fault.ties.to && to > fault.ties.from,
  );
  if (touched.length === 0) return;
  const ties = { ...fault.ties, from: touched[0].from, to: touched[touched.length - 1].to };
  const known = draft.spans[span].ties ?? [];
  if (!known.some((other) => JSON.stringify(other) === JSON.stringify(ties)))
    draft.add(span, { ties: [...known, ties] });
}

/** Undefined where the failures give nothing more to rule out. */
export function restrictFurther(
  from: Restrictions,
  proposal: Proposal,
  checked: Checked,
  prefer: Preference,
): Restrictions | undefined {
  const draft = new Draft(from);
  for (const finding of checked.findings.filter(isFailure)) {
    const { fault, face, span, check } = finding;
    if (finding.underLessRedistribution) followRedistribution(draft, proposal, checked);
    if (check === "Shear" || check === "Torsion") followWeb(draft, span, proposal, checked);
    addTies(draft, finding, proposal);
    if (!fault || !face || face === "Side") continue;
    if (fault.kind === "crowded" || fault.kind === "heavy") {
      const isMixed = fault.marks.some(({ bars }) => bars.bar !== fault.marks[0].bars.bar);
      if (isMixed) keepToOneSize(draft, finding, face, fault.marks, checked, prefer);
      else if (fault.kind === "crowded") keepToWidth(draft, finding, face, checked);
      if (fault.kind === "crowded" && check === "Bar spacing")
        leaveRoomForLaps(draft, from, face, fault.marks, checked);
    }
    if (fault.kind === "crowded" && face === "Top") cutGivenBars(draft, finding, checked);
    const isNested = fault.kind === "unanchored" && fault.marks.some(({ bars }) => bars.layer > 1);
    if (isNested && !draft.spans[span].nestsHooks) draft.add(span, { nestsHooks: true });
  }
  return draft.hasChanged ? { spans: draft.spans, shares: draft.shares, target: from.target } : undefined;
}

/** One size in a face along the whole beam. */
export function withOneSize(from: Restrictions, face: Face, bar: Bar): Restrictions {
  return { ...from, spans: from.spans.map((span) => ({ ...span, size: { ...span.size, [face]: bar } })) };
}
