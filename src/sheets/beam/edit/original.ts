/** Works out how a sheet stood when it was built, and so what the user has done to it since. */
import { blocksFrom, PLACED, rowsIn, type BeamDraft, type Entries } from "../../../cells/beam";
import { NOTES } from "../../../cells/columns";
import { Refusal } from "../../../engine/refusal";
import { YELLOW } from "../../layout";
import type { SheetSpec } from "../../spec";
import { STAMP } from "../pictures";
import { beamSheet } from "../sheet";
import { PICKER } from "../working";
import { align, tokenOf, type Alignment } from "./align";
import { byPosition, isIn, keyAt, type Filled, type Position, type Sheet } from "./cells";
import { unmarked } from "./marks";
import { readBack, type Reading } from "./read";
import { areasIn } from "./references";
import { isRetired } from "./retired";

export interface Original {
  readonly spec: SheetSpec;
  /** From the sheet as it stands to `spec`. */
  readonly toSpec: Alignment;
  /** The cells, inputs aside, that the user added or changed. */
  readonly altered: readonly Filled[];
  /** How many of the spec's formulas the sheet lacks. */
  readonly missing: number;
}

/** Spans typed into inserted rows, or deleted, since the build. */
const SPANS_ADDED = [0, 1, -1, 2, -2, 3];

export function isYellow({ styles }: SheetSpec, position: Position): boolean {
  return styles.some(({ area, style }) => style.fill === YELLOW && isIn(position, area));
}

/** Every cell but the inputs, which are no guide to where a row belongs. */
export function frameOf(sheet: Sheet, { inputs }: Reading = readBack(sheet)): Filled[] {
  const isInput = byPosition(inputs);
  return sheet.cells.filter((cell) => !isInput.has(keyAt(cell)));
}

/** A sheet with no cell to pick the span has the working for every span. */
export function hasEverySpan({ names }: Sheet): boolean {
  return !(PICKER in names);
}

/** The rows alone decide the layout. With no settings, no time goes on designing and drawing. */
function withSpans({ draft, layout }: Reading, spans: number): BeamDraft {
  const bare = blocksFrom((name) => {
    const rows = rowsIn(draft, name).map(unmarked);
    // A sheet keeps its Placed steel block when the user empties it.
    return name === PLACED && layout.blocks[PLACED] && rows.length === 0 ? [{}] : rows;
  });
  const resized = (rows: readonly Entries[], length: number): Entries[] =>
    Array.from({ length }, (_, i) => rows[i] ?? {});
  const [Spans, Supports] = [resized(bare.Spans, spans), resized(bare.Supports, spans + 1)];
  return { settings: {}, blocks: { ...bare, Spans, Supports } };
}

function compare(sheet: Sheet, frame: readonly Filled[], spec: SheetSpec): Original {
  const ours = frameOf(spec);
  const [oursAt, toSpec] = [byPosition(ours), align(frame, ours)];
  // The beam range repeats formulas down its rows, of which the user may have more.
  const repeated = new Set(ours.filter((cell) => cell.formula && isIn(cell, spec.names.Beam)).map(tokenOf));
  // The title of a block's notes moves right when a release adds a column.
  repeated.add(`'${NOTES}`);
  const isRepointed = (cell: Filled, twin: Filled): boolean => {
    const built = areasIn(twin.formula ?? "");
    return areasIn(cell.formula ?? "").some((area, i) => {
      if (isIn(area, sheet.names.Beam) && isIn(built[i], spec.names.Beam)) return false;
      const target = toSpec(area);
      return target !== undefined && keyAt(target) !== keyAt(built[i]);
    });
  };
  const found = new Set<Filled>();
  const altered = frame.filter((cell) => {
    const position = toSpec(cell);
    const twin = position && oursAt.get(keyAt(position));
    const token = tokenOf(cell);
    if (isRetired(token)) return false;
    if (!twin || tokenOf(twin) !== token) return !(isIn(cell, sheet.names.Beam) && repeated.has(token));
    found.add(twin);
    return isRepointed(cell, twin);
  });
  const missing = ours.filter((cell) => cell.formula && !found.has(cell) && !isIn(cell, spec.names.Beam)).length;
  return { spec, toSpec, altered, missing };
}

export function originalOf(sheet: Sheet, reading: Reading): Original {
  // What the pictures were drawn from is the add-in's own record, whatever it holds.
  const stamps = byPosition(STAMP in sheet.names ? [sheet.names[STAMP]] : []);
  const frame = frameOf(sheet, reading).filter((cell) => !stamps.has(keyAt(cell)));
  const spans = reading.draft.blocks.Spans.length;
  const tried: Original[] = [];
  for (const built of new Set(SPANS_ADDED.map((added) => Math.max(1, spans - added)))) {
    try {
      tried.push(compare(sheet, frame, beamSheet(withSpans(reading, built), { everySpan: hasEverySpan(sheet) })));
    } catch (error) {
      // No sheet can be built with so many spans, so this one was not.
      if (!(error instanceof Refusal)) throw error;
    }
    // A sheet from an earlier release lacks the formulas that were added since.
    if (tried.at(-1)?.missing === 0 || tried.at(-1)?.altered.length === 0) break;
  }
  const misfit = ({ missing, altered }: Original): number => missing + altered.length;
  const [best] = tried.sort((a, b) => misfit(a) - misfit(b));
  if (!best) throw new Refusal(`The layout of “${sheet.name}” is not one that the pane knows; build a new sheet.`);
  return best;
}
