/** Each span's steel in one row, as on a drawing's beam schedule. */
import { describeBars, describeLegs } from "../../engine/bars";
import { isFailure, nameOf, worstOf } from "../../engine/check/finding";
import { FACES } from "../../engine/places";
import type { BeamDesign, HookTies, SpanDesign } from "../../engine/report/result";
import type { Provision } from "../../engine/standards/code";
import { figure } from "../text";
import { bySpan, SPAN, type InSpan } from "./rows";
import { defineTable, type ColumnOf } from "./table";

/** The provisions whose notes say how bars are anchored, where that takes more than plain hooks. */
const MEANS_OF_ANCHORAGE: readonly Provision[] = ["integrity", "head", "lap"];

/** `9-#3 @ 6` or `9-#4 @ 6 (4 legs)`. */
function describeRun({ count, bar, spacing, legs }: HookTies): string {
  const ofLegs = legs === 2 ? "" : ` (${describeLegs(legs)})`;
  return `${count}-${bar.name} @ ${figure(spacing)}${ofLegs}`;
}

/** From left to right, with `none` for a length that has no stirrups: `9-#3 @ 6, none, 9-#3 @ 6, closed`. */
function describeRuns({ stirrups, bare }: SpanDesign): string {
  if (stirrups.length === 0) return "None";
  const areAllClosed = stirrups.every(({ closed }) => closed);
  const lengths = [
    ...stirrups.map((run) => ({
      at: run.start,
      text: describeRun(run) + (run.closed && !areAllClosed ? " closed" : ""),
    })),
    ...bare.map(({ from, to }) => ({ at: (from + to) / 2, text: "none" })),
  ].sort((a, b) => a.at - b.at);
  return [...lengths.map(({ text }) => text), ...(areAllClosed ? ["closed"] : [])].join(", ");
}

/** `NG: flexure, shear.` A doubt about the loads is one about every span. */
function verdictNotes({ design, item: { findings } }: InSpan<SpanDesign>): string[] {
  const failures = findings.filter(isFailure);
  const subjects = new Set(failures.map(({ check }) => check.toLowerCase()));
  if (design.doubts.length > 0) subjects.add("loads");
  return subjects.size === 0 ? [] : [`${worstOf(failures)?.verdict ?? "CHECK"}: see ${[...subjects].join(", ")}.`];
}

/** Ties in an end support belong to the end span. */
function tieNotes({ design, span, item: { geometry } }: InSpan<SpanDesign>): string[] {
  return design.ties.flatMap((ties) => {
    const share = ((ties.start + ties.end) / 2 - geometry.offset) / geometry.span.length;
    const isElsewhere = (share < 0 && span > 0) || (share >= 1 && span < design.spans.length - 1);
    return isElsewhere ? [] : `Ties round the hooks at the ${share < 1 / 2 ? "left" : "right"}: ${describeRun(ties)}.`;
  });
}

function noteOf(row: InSpan<SpanDesign>): string {
  const { design, span, item } = row;
  const { offset, clear } = item.geometry;
  const layers = FACES.flatMap((face) => {
    const most = Math.max(...item.flexure.map((zone) => (zone.face === face ? zone.layers : 0)));
    return most > 1 ? `${face} bars in ${most} layers.` : [];
  });
  const hangers = design.bars
    .filter(({ hanger, start, end }) => hanger && start.at < offset + clear.to && end.at > offset + clear.from)
    .map((run) => `${describeBars([run])} hangers in the ${nameOf(run.face)}.`);
  const anchorage = item.findings
    .filter(({ verdict, provision, note }) => verdict === "OK" && note && MEANS_OF_ANCHORAGE.includes(provision))
    .map(({ note }) => note);
  const isHung = design.beam.loads.some((load) => load.hung && load.span === span);
  const hung = isHung ? ["Stirrups within h/2 of a hung load carry it."] : [];
  return [...new Set([...verdictNotes(row), ...layers, ...anchorage, ...tieNotes(row), ...hangers, ...hung])].join(" ");
}

function barsIn(title: string, zone: "Span" | "Left" | "Mid" | "Right"): ColumnOf<InSpan<SpanDesign>> {
  return [title, "text", ({ item }) => describeBars(item.flexure.find((each) => each.zone === zone)!.scheduled())];
}

export const BEAM_SCHEDULE = defineTable(
  (design: BeamDesign) => bySpan(design, (span) => [span]),
  [
    SPAN,
    ["Size", "text", ({ item: { geometry } }) => `${figure(geometry.width)} × ${figure(geometry.span.h)}`],
    barsIn("Bottom", "Span"),
    barsIn("Top left", "Left"),
    barsIn("Top mid", "Mid"),
    barsIn("Top right", "Right"),
    ["Stirrups", "text", ({ item }) => describeRuns(item)],
    ["Side bars", "text", ({ item }) => describeBars(item.sideBars)],
    ["Note", "note", noteOf],
  ],
  (spans) => spans,
);
