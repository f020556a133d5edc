/** A design typed back in as a Placed steel block. */

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- cells hold numbers or text
type Row = Record<string, any>;
type Draft = { settings: Row; blocks: Record<string, readonly Row[]> };

/** The beam with these rows as its Placed steel, and no Bars block. */
export const withPlacedSteel = (draft: Draft, rows: Row[]): Draft => ({
  ...draft,
  blocks: { ...draft.blocks, Bars: [], "Placed steel": rows },
});

/**
 * The beam with the rows of its RCBEAM.REBAR and RCBEAM.STIRRUPS, and any Hook ties, as its Placed steel. Hangers go in
 * as bars like any other. With `keepsCounts`, a run whose Spacing would change its count is given its true spacing.
 */
export function asPlaced(
  draft: Draft,
  { rebar, stirrups, ties = [] }: { rebar: Row[]; stirrups: Row[]; ties?: Row[] },
  keepsCounts = false,
): Draft {
  const perLong = String(draft.settings.Code).includes("M") ? 1000 : 12;
  const startOf = (span: number) => draft.blocks.Spans.slice(0, span - 1).reduce((x, { Length }) => x + Length, 0);
  const bars = rebar
    .filter(({ Face }) => Face)
    .map(({ Face, Bars, Start, End, Layer, Hooks, Heads }) => ({ Face, Bars, Start, End, Layer, Hooks, Heads }));
  const runs = stirrups
    .filter(({ Count }) => Count > 0)
    .map(({ Span, Start, End, Size, Legs, Count, Spacing, Closed }) => {
      const length = (End - Start) * perLong;
      // Half a space may be rounded either way.
      const givesCount = Math.abs(length / Spacing + 1 - Count) < 0.49;
      const spacing = !keepsCounts || givesCount ? Spacing : length / (Count - 1);
      const Bars = `${Legs} legs ${Size} @ ${+spacing.toFixed(6)}`;
      return { Face: "Stirrups", Bars, Start: startOf(Span) + Start, End: startOf(Span) + End, Closed };
    });
  return withPlacedSteel(draft, [...bars, ...runs, ...ties]);
}
