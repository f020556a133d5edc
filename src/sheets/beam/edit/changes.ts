/** Compares the beam that the pane read with the beam on the sheet now. */
import {
  BLOCK_NAMES,
  PLACED,
  rowsIn,
  type BeamDraft,
  type BlockName,
  type Entries,
  type Place,
} from "../../../cells/beam";
import type { Cell } from "../../../cells/cell";
import { formulaMark, ORIGIN, unmarked } from "./marks";

const NOUNS: Readonly<Record<BlockName, string>> = {
  Spans: "Span",
  Supports: "Support",
  Loads: "Load",
  Combinations: "Combination",
  Bars: "Bar row",
  [PLACED]: "Steel row",
};

export function describePlace({ setting, block, row = 0, column }: Place): string {
  return block ? `${NOUNS[block]} ${row + 1}, ${column}` : String(setting);
}

/** The form holds a number as text. */
export function isSameEntry(a: Cell | undefined, b: Cell | undefined): boolean {
  const [first, second] = [a, b].map((cell) => String(cell ?? "").trim());
  return first === second || (first !== "" && second !== "" && Number(first) === Number(second));
}

function differences(then: Entries, now: Entries, placeOf: (label: string) => Place): string[] {
  const labels = new Set([then, now].flatMap((entries) => Object.keys(unmarked(entries))));
  return [...labels].flatMap((label) => {
    const where = describePlace(placeOf(label));
    if (!isSameEntry(then[label], now[label]))
      return [`${where} was ${then[label] ?? "empty"} and is now ${now[label] ?? "empty"}.`];
    return formulaMark(label) in then && !(formulaMark(label) in now) ? [`${where} is no longer a formula.`] : [];
  });
}

export function changesBetween(then: BeamDraft, now: BeamDraft): string[] {
  return [
    ...differences(then.settings, now.settings, (setting) => ({ setting })),
    ...BLOCK_NAMES.flatMap((block) => {
      const [before, after] = [rowsIn(then, block), rowsIn(now, block)];
      if (before.length !== after.length) return [`${block} had ${before.length} rows and now has ${after.length}.`];
      return before.flatMap((entries, row) => differences(entries, after[row], (column) => ({ block, row, column })));
    }),
  ];
}

/** For each row of a block as it is now, its index when the pane read it; -1 for a row that is new or unsure. */
function origins(then: readonly Entries[], now: readonly Entries[], block: BlockName): number[] {
  if (then.length === now.length) return now.map((_, i) => i);
  const contentOf = (row: Entries): string => JSON.stringify({ ...unmarked(row), [NOUNS[block]]: undefined });
  const unclaimed: (string | undefined)[] = then.map(contentOf);
  return now.map((row) => {
    const origin = unclaimed.indexOf(contentOf(row));
    if (origin >= 0) unclaimed[origin] = undefined;
    return origin;
  });
}

/** Gives the place in the `edited` draft of an input of the sheet as it is `now`. */
export function follower(then: BeamDraft, now: BeamDraft, edited: BeamDraft): (place: Place) => Place | undefined {
  const from = new Map(BLOCK_NAMES.map((block) => [block, origins(rowsIn(then, block), rowsIn(now, block), block)]));
  return (place) => {
    if (!place.block) return place;
    const origin = from.get(place.block)?.[place.row ?? 0] ?? -1;
    const row = rowsIn(edited, place.block).findIndex((entries) => entries[ORIGIN] === origin);
    return row < 0 ? undefined : { ...place, row };
  };
}
