/** The search for a section: each size is designed in full, exactly as if it had been typed into every span. */
import type { Code, UnitSystem } from "../../engine/standards/code";
import { designBeam } from "../../engine/design";
import { SEVERITY, type Verdict } from "../../engine/check/finding";
import { Refusal } from "../../engine/refusal";
import { beamFromDraft, type BeamDraft } from "../beam";
import type { CellRange, Table } from "../cell";
import type { Measure } from "../measures";
import { isBlank, readQuantity } from "../quantity";
import { toCellUnits } from "../units";
import { column, writeRows } from "./table";

const MOST_SIZES = 400;

/** Money or carbon for a unit of concrete volume, steel weight and formwork area, in the units of cells. */
export interface Rates {
  readonly concrete: number;
  readonly steel: number;
  readonly formwork: number;
}

/** Round in-place costs in dollars. Only their proportions affect the ranking. */
export const TYPICAL_RATES: Readonly<Record<UnitSystem, Rates>> = {
  US: { concrete: 7.5, steel: 1.25, formwork: 12 },
  SI: { concrete: 265, steel: 2.75, formwork: 130 },
};

export interface Size {
  readonly b: number;
  readonly h: number;
}

/** A size that the beam cannot take has its reason in `governs`, and no figures. */
export interface SizeResult extends Size {
  readonly verdict: Verdict;
  readonly governs: string;
  readonly ratio?: number;
  readonly steel?: number;
  readonly concrete?: number;
  readonly cost?: number;
}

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

export function trySize(draft: BeamDraft, size: Size, rates: Rates): SizeResult {
  const { b, h } = size;
  try {
    const { beam, summary, quantities } = designBeam(beamFromDraft(withSize(draft, size)));
    const { system } = beam.code;
    const { steel, concrete, formwork } = quantities;
    const cost =
      rates.concrete * toCellUnits(concrete, "volume", system) +
      rates.steel * toCellUnits(steel, "weight", system) +
      rates.formwork * toCellUnits(formwork, "surface", system);
    const [{ verdict, kind, ratio, governs = "" }] = summary;
    return { b, h, verdict, governs, ratio: kind === "none" ? undefined : ratio, steel, concrete, cost };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { b, h, verdict: "NG", governs: error.message };
  }
}

/** `OK`, `CHECK`, then `NG`; within each the cheapest first, and sizes that the beam cannot take last. */
export function ranked(results: readonly SizeResult[]): SizeResult[] {
  const costOf = ({ cost }: SizeResult): number => cost ?? Number.MAX_VALUE;
  return results.toSorted((a, b) => SEVERITY[a.verdict] - SEVERITY[b.verdict] || costOf(a) - costOf(b));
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
