/** The search for a section: each size is designed in full, exactly as if it had been typed into every span. */
import type { Code, UnitSystem } from "../../engine/standards/code";
import { designBeam } from "../../engine/design";
import { Refusal } from "../../engine/refusal";
import { costed, ranked, type Rates, type Size, type SizeResult } from "../../engine/studies/size";
import { beamFromDraft, type BeamDraft } from "../beam";
import type { CellRange, Table } from "../cell";
import type { Measure } from "../measures";
import { isBlank, readQuantity } from "../quantity";
import { UNITS } from "../units";
import { column, writeRows } from "./table";

const MOST_SIZES = 400;

/** Round in-place costs in dollars, per unit of cells. Only their proportions affect the ranking. */
export const TYPICAL_RATES: Readonly<Record<UnitSystem, Rates>> = {
  US: { concrete: 7.5, steel: 1.25, formwork: 12 },
  SI: { concrete: 265, steel: 2.75, formwork: 130 },
};

/** The distinct dimensions in a range, smallest first. */
export function readDimensions(range: CellRange, measure: Measure, code: Code): number[] {
  const dimensions = new Set<number>();
  for (const cells of range) {
    for (const cell of cells) if (!isBlank(cell)) dimensions.add(readQuantity(cell, measure, code));
    if (dimensions.size > MOST_SIZES)
      throw new Refusal(`there are more than the limit of ${MOST_SIZES} sizes; give fewer.`);
  }
  if (dimensions.size === 0) throw new Refusal("it is empty; give one or more sizes, such as {12, 14, 16}.");
  return [...dimensions].sort((a, b) => a - b);
}

export function sizesOf(widths: readonly number[], depths: readonly number[]): Size[] {
  const count = widths.length * depths.length;
  if (count > MOST_SIZES) {
    throw new Refusal(
      `${widths.length} widths by ${depths.length} depths make ${count} sizes, past the limit of ${MOST_SIZES}; give fewer.`,
    );
  }
  return widths.flatMap((b) => depths.map((h) => ({ b, h })));
}

export function withSize({ settings, blocks }: BeamDraft, { b, h }: Size): BeamDraft {
  return { settings, blocks: { ...blocks, Spans: blocks.Spans.map((span) => ({ ...span, b, h })) } };
}

/** The rates are per unit of cells. */
export function trySize(draft: BeamDraft, size: Size, rates: Rates): SizeResult {
  try {
    const design = designBeam(beamFromDraft(withSize(draft, size)));
    const { system } = design.beam.code;
    return costed(size, design, {
      concrete: rates.concrete / UNITS.volume[system].size,
      steel: rates.steel / UNITS.weight[system].size,
      formwork: rates.formwork / UNITS.surface[system].size,
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { b: size.b, h: size.h, verdict: "NG", governs: error.message };
  }
}

const COLUMNS = [
  column("b", "dimension"),
  column("h", "dimension"),
  column("Verdict", "verdict"),
  column("Governs", "text"),
  column("Ratio", "ratio"),
  column("Steel", "weight"),
  column("Concrete", "volume"),
  column("Cost", "number"),
];

export function sizeTable(results: readonly SizeResult[], system: UnitSystem): Table {
  const rows = ranked(results).map((one) => [
    one.b,
    one.h,
    one.verdict,
    one.governs,
    one.ratio,
    one.steel,
    one.concrete,
    one.cost,
  ]);
  return writeRows(COLUMNS, rows, system);
}
