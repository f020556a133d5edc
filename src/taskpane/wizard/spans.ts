/** Inserting and removing spans. Supports, loads and steel stay with the spans that they name. */
import { PLACED, rowsIn, type BeamDraft, type Entries } from "../../cells/beam";
import { readSpanList } from "../../cells/beam/numbering";
import { keyOf } from "../../cells/text";
import { Refusal } from "../../engine/refusal";
import { unmarked } from "../../sheets/beam/edit/marks";
import { withEntry, withRows } from "./edits";

const isFree = (support: Entries | undefined): boolean => keyOf(String(support?.Type)) === "free";

function numbered(rows: readonly Entries[], label: string): Entries[] {
  return rows.map((row, i) => (row[label] === i + 1 ? row : withEntry(row, label, i + 1)));
}

/** `1 to 3, 5`, from indexes. */
function spanList(spans: readonly number[]): string | number {
  if (spans.length === 1) return spans[0] + 1;
  const runs: number[][] = [];
  for (const span of spans) {
    if (runs.at(-1)?.at(-1) === span) runs.at(-1)?.push(span + 1);
    else runs.push([span + 1]);
  }
  // Under a decimal comma, "1, 3" is too near a number.
  return runs.map((run) => (run.length > 1 ? `${run[0]} to ${run.at(-1)}` : run[0])).join(" and ");
}

/** A row left with no span goes. `All` stays `All`, and what cannot be read stays as typed. */
function following(rows: readonly Entries[], count: number, move: (span: number) => number[]): Entries[] {
  return rows.flatMap((row) => {
    if (/^\s*all/i.test(String(row.Span))) return [row];
    try {
      const spans = readSpanList(row.Span ?? null, count).sort((a, b) => a - b);
      const moved = spans.flatMap(move);
      if (moved.length === 0) return [];
      return [String(moved) === String(spans) ? row : withEntry(row, "Span", spanList(moved))];
    } catch (error) {
      if (error instanceof Refusal) return [row];
      throw error;
    }
  });
}

function withSpans(
  draft: BeamDraft,
  spans: Entries[],
  supports: Entries[],
  move: (span: number) => number[],
): BeamDraft {
  const { Spans, Loads, Bars } = draft.blocks;
  // On a single span, a row of bars need not name it.
  const bars = Bars.map((row) => ("Span" in row || Spans.length > 1 ? row : { ...row, Span: 1 }));
  return withRows(draft, {
    Spans: numbered(spans, "Span"),
    Supports: numbered(supports, "Support"),
    Loads: following(Loads, Spans.length, move),
    Bars: following(bars, Spans.length, move),
    [PLACED]: following(rowsIn(draft, PLACED), Spans.length, move),
  });
}

/** A copy of its neighbour becomes span `at`, with a copy of the support there. A free end stays the end. */
export function withSpanAt(draft: BeamDraft, at: number): BeamDraft {
  const { Spans, Supports } = draft.blocks;
  const [there, isLast] = [Supports[at], at === Spans.length];
  const support = isFree(there) || !there ? { Type: "Pin" } : unmarked(there);
  const supportAt = (isFree(there) ? isLast : at === 0) ? at : at + 1;
  return withSpans(
    draft,
    Spans.toSpliced(at, 0, unmarked(Spans[isLast ? at - 1 : at] ?? {})),
    Supports.toSpliced(supportAt, 0, support),
    (span) => [span < at ? span : span + 1],
  );
}

/** The support on its right goes too; for the first span, that on its left. */
export function withoutSpan(draft: BeamDraft, at: number): BeamDraft {
  const { Spans, Supports } = draft.blocks;
  return withSpans(draft, Spans.toSpliced(at, 1), Supports.toSpliced(at === 0 ? 0 : at + 1, 1), (span) =>
    span === at ? [] : [span < at ? span : span - 1],
  );
}
