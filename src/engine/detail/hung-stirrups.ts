/** Closes up the stirrups beside each hung load. */
import { hangingsOf, type Hanging } from "../demand/hanging";
import { zoneAt } from "../geometry";
import type { StirrupRun } from "../layout/layout";
import { closestSpacing } from "../layout/member";
import { NOISE, roundDown } from "../numbers";
import { middleOf, type Range } from "../places";
import { stirrupStepOf } from "../practice";
import type { ProposedSpan } from "../select";

/** Hangings whose lengths overlap are served by one run. */
function grouped(hangings: readonly Hanging[]): Hanging[][] {
  const groups: Hanging[][] = [];
  for (const next of hangings) {
    const last = groups.at(-1);
    if (last?.some(({ to }) => next.from < to)) last.push(next);
    else groups.push([next]);
  }
  return groups;
}

function spacesIn(length: number, spacing: number): number {
  return Math.ceil(length / spacing - NOISE);
}

/** In the span's own size, so that the bars keep their depth. Legs are added in pairs where they come too close. */
function runFor(span: ProposedSpan, group: readonly Hanging[], beside: readonly StirrupRun[]): StirrupRun {
  const { member, kind, stirrups } = span;
  const { beam, geometry } = member;
  const { bar } = kind;
  const closest = Math.max(beam.code.practice.firstStirrup, closestSpacing(member, bar.diameter));
  const mostLegs = Math.floor(stirrups.web.section.x1 / beam.code.practice.closest) + 1;
  const limit = Math.min(
    member.standard.shear.maxSpacing(Infinity, stirrups.web.section.web),
    ...beside.map((run) => run.spacing),
  );
  const widestWith = (legs: number): number =>
    Math.min(limit, ...group.map(({ from, to, area }) => (to - from) / Math.ceil(area / (legs * bar.area) - NOISE)));
  let { legs } = kind;
  while (widestWith(legs) < beam.code.practice.closest && legs + 2 <= mostLegs) legs += 2;
  const spacing = Math.max(closest, roundDown(widestWith(legs), stirrupStepOf(beam)));

  const range = { from: group[0].from, to: Math.max(...group.map(({ to }) => to)) };
  const spaces = Math.floor((range.to - range.from) / spacing + NOISE);
  const edge = Math.min(beam.firstStirrup, spacing / 2);
  const start = Math.max(middleOf(range) - (spaces * spacing) / 2, geometry.clear.from + edge);
  const end = Math.min(middleOf(range) + (spaces * spacing) / 2, geometry.clear.to - edge);
  return { ...range, spacing, start, end, count: spacesIn(end - start, spacing) + 1, bar, legs, closed: true };
}

/** The part of a run that lies before a place, set out evenly up to it; none if it would have no room. */
function partBefore(run: StirrupRun, { from, start }: StirrupRun, closest: number): StirrupRun[] {
  if (start - run.end >= closest) return [{ ...run, to: Math.min(run.to, from) }];
  if (start - run.start < closest) return [];
  const count = spacesIn(start - run.start, run.spacing);
  return [{ ...run, to: from, end: start - (start - run.start) / count, count }];
}

function mirrored(run: StirrupRun): StirrupRun {
  return { ...run, from: -run.to, to: -run.from, start: -run.end, end: -run.start };
}

/** A stirrup that stood just outside the new run is taken into it, so that no space grows wider. */
function withRun(runs: readonly StirrupRun[], added: StirrupRun, closest: number): StirrupRun[] {
  const isJustOutside = (distance: number): boolean => distance > 0 && distance < closest;
  const start = runs.find((run) => isJustOutside(added.start - run.start))?.start ?? added.start;
  const end = runs.find((run) => isJustOutside(run.end - added.end))?.end ?? added.end;
  const run = { ...added, start, end, count: spacesIn(end - start, added.spacing) + 1 };
  const before = runs.flatMap((other) => partBefore(other, run, closest));
  const after = runs.flatMap((other) => partBefore(mirrored(other), mirrored(run), closest).map(mirrored));
  return [...before, run, ...after];
}

function overlap(run: StirrupRun, { from, to }: Range): boolean {
  return run.end + run.spacing > from && run.start - run.spacing < to;
}

/** Where a zone's stirrups are given, they stay as they are. */
export function withHungStirrups(span: ProposedSpan, runs: StirrupRun[]): StirrupRun[] {
  const { member, stirrups } = span;
  const hangings = hangingsOf(stirrups.web).filter(({ x }) => stirrups.given[zoneAt(member.geometry, x)] === undefined);
  return grouped(hangings).reduce((soFar, group) => {
    const beside = runs.filter((run) => group.some((hanging) => overlap(run, hanging)));
    return withRun(soFar, runFor(span, group, beside), member.beam.code.practice.firstStirrup);
  }, runs);
}
