/** One design for all the cells that refer to one beam. */
import { designBeam } from "../../engine/design";
import type { BeamDesign } from "../../engine/report/result";
import { sum } from "../../engine/numbers";
import { Refusal } from "../../engine/refusal";
import { LIMITS, readBeam } from "../beam";
import type { CellRange } from "../cell";

interface Entry {
  /** A copy, as the caller may go on to change its own. */
  readonly range: CellRange;
  readonly outcome: BeamDesign | Refusal;
  /** Roughly the memory that it holds, in cells. */
  readonly weight: number;
}

/** Few, because every design that is kept must be copied by the garbage collector, which costs more than it saves. */
export const MOST_DESIGNS = 8;
const MOST_WEIGHT = 2_000_000;
const CELLS_PER_ARRANGEMENT = 20;

/** The latest used first. */
const entries: Entry[] = [];

/** Cell for cell: with no hash there is no collision, and two beams part at their first difference. */
function isSame(known: CellRange, range: CellRange): boolean {
  if (known.length !== range.length) return false;
  for (let i = 0; i < known.length; i++) {
    const [a, b] = [known[i], range[i]];
    if (a.length !== b.length) return false;
    for (let j = 0; j < a.length; j++) if (a[j] !== b[j]) return false;
  }
  return true;
}

function attempt(range: CellRange): BeamDesign | Refusal {
  try {
    return designBeam(readBeam(range));
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function recall(range: CellRange): BeamDesign | Refusal {
  const at = entries.findIndex((entry) => isSame(entry.range, range));
  if (at > 0) entries.unshift(...entries.splice(at, 1));
  if (at >= 0) return entries[0].outcome;

  const outcome = attempt(range);
  const cells = sum(range, (row) => row.length);
  if (cells > LIMITS.cells) return outcome;
  const arrangements = outcome instanceof Refusal ? 0 : sum(outcome.analysis.spans, (span) => span.length);
  const weight = cells + CELLS_PER_ARRANGEMENT * arrangements;
  entries.unshift({ range: range.map((row) => row.slice()), outcome, weight });
  while (entries.length > MOST_DESIGNS || (entries.length > 1 && sum(entries, (entry) => entry.weight) > MOST_WEIGHT)) {
    entries.pop();
  }
  return outcome;
}

/** Reads and designs the beam in a range, or throws its refusal. Both are remembered for the last few ranges. */
export function designOf(range: CellRange): BeamDesign {
  const outcome = recall(range);
  if (outcome instanceof Refusal) throw outcome;
  return outcome;
}
