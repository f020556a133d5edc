/** What the rows of several tables share. */
import type { Arrangement } from "../../engine/analysis/arrangement";
import { describePattern } from "../../engine/analysis/patterns";
import type { Verdict } from "../../engine/check/finding";
import type { BeamDesign, SpanDesign } from "../../engine/report/result";
import type { ColumnOf } from "./table";

/** One result, in the span counted from 0. */
export interface InSpan<Item> {
  readonly design: BeamDesign;
  readonly span: number;
  readonly item: Item;
}

export function bySpan<Item>(design: BeamDesign, items: (span: SpanDesign) => readonly Item[]): InSpan<Item>[] {
  return design.spans.flatMap((own, span) => items(own).map((item) => ({ design, span, item })));
}

export const SPAN: ColumnOf<{ readonly span: number }> = ["Span", "whole", ({ span }) => span + 1];

export const X: ColumnOf<InSpan<{ readonly x: number }>> = ["x", "length", ({ item }) => item.x];

export const DISTANCE: ColumnOf<InSpan<{ readonly x: number }>> = [
  "Distance",
  "length",
  ({ design, span, item }) => design.spans[span].geometry.offset + item.x,
];

export const GOVERNING: readonly ColumnOf<InSpan<{ readonly governs: Arrangement | undefined }>>[] = [
  ["Combination", "text", ({ item }) => item.governs?.combination.name],
  [
    "Pattern",
    "text",
    ({ design, item }) =>
      item.governs && describePattern(design.analysis.model, item.governs.pattern, item.governs.combination),
  ],
];

export const JUDGEMENT: readonly ColumnOf<InSpan<{ ratio: number; verdict: Verdict; note: string }>>[] = [
  ["Ratio", "ratio", ({ item }) => item.ratio],
  ["Verdict", "verdict", ({ item }) => item.verdict],
  ["Note", "note", ({ item }) => item.note],
];

/** For a figure whose 0 means that it does not apply. */
export function unlessZero(value: number): number | undefined {
  return value === 0 ? undefined : value;
}

/** For a figure with no bound, such as the strain of a section without bars. */
export function unlessInfinite(value: number): number | undefined {
  return value === Infinity ? undefined : value;
}
