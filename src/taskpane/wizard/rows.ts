/** Adding and removing the rows of a block. */
import { PLACED, rowsIn, type BeamDraft, type BlockName, type Entries } from "../../cells/beam";
import { newLoad, withEntry, withRows } from "./edits";
import { withoutSpan, withSpanAt } from "./spans";
import { rowTitle } from "./wording";

function newRow(block: BlockName, at: number): Entries {
  if (block === "Loads") return newLoad("D");
  if (block === "Bars") return { Span: at + 1 };
  return block === PLACED ? { Face: "Bottom" } : {};
}

export function withRow(draft: BeamDraft, block: BlockName, at = rowsIn(draft, block).length): BeamDraft {
  if (block === "Spans") return withSpanAt(draft, at);
  return withRows(draft, { [block]: rowsIn(draft, block).toSpliced(at, 0, newRow(block, at)) });
}

/** A support goes with its span, unless a sheet gave more supports than its spans have. */
export function canRemove({ blocks: { Spans, Supports } }: BeamDraft, block: BlockName): boolean {
  if (block === "Supports") return Supports.length > Spans.length + 1;
  return block !== "Spans" || Spans.length > 1;
}

export function withoutRow(draft: BeamDraft, block: BlockName, row: number): BeamDraft {
  if (block === "Spans") return withoutSpan(draft, row);
  const rows = rowsIn(draft, block).toSpliced(row, 1);
  return withRows(draft, {
    [block]: block === "Supports" ? rows.map((support, i) => withEntry(support, "Support", i + 1)) : rows,
  });
}

/** Names all that went with a row. */
export function describeRemoval(before: BeamDraft, after: BeamDraft, block: BlockName, row: number): string {
  if (block !== "Spans") return `${rowTitle(block, row)} was removed.`;
  const gone = (name: BlockName, one: string, many: string): string[] => {
    const count = rowsIn(before, name).length - rowsIn(after, name).length;
    return count > 0 ? [`${count} ${count === 1 ? one : many}`] : [];
  };
  const parts = [
    `support ${row === 0 ? 1 : row + 2}`,
    ...gone("Loads", "load", "loads"),
    ...gone("Bars", "row of bars", "rows of bars"),
    ...gone(PLACED, "row of placed steel", "rows of placed steel"),
  ];
  return `Span ${row + 1} was removed, with ${parts.join(" and ")}.${placedSteelWarning(after)}`;
}

export function describeInsertion(after: BeamDraft, span: number): string {
  const stays = "Loads on All reach it; other loads and bars stay with their spans.";
  return `Span ${span + 1} is new. ${stays}${placedSteelWarning(after)}`;
}

/** A row that names no span cannot follow one. */
function placedSteelWarning(draft: BeamDraft): string {
  const isLeftBehind = rowsIn(draft, PLACED).some((row) => !("Span" in row));
  return isLeftBehind ? " Placed steel keeps its distances from support 1: check them." : "";
}
