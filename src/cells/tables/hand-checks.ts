/** The tables with which an engineer checks the analysis by hand. */
import { arrangementOf, type Analysis } from "../../engine/analysis/analysis";
import { momentAt } from "../../engine/analysis/arrangement";
import { approximateForces } from "../../engine/analysis/coefficients";
import { distributeMoments, MOST_ROUNDS } from "../../engine/analysis/moment-distribution";
import { aciPatterns, ALL, describePattern } from "../../engine/analysis/patterns";
import type { Combination } from "../../engine/beam";
import type { BeamDesign } from "../../engine/report/result";
import type { SpanGeometry } from "../../engine/geometry";
import { maxBy } from "../../engine/numbers";
import { toCellUnits } from "../units";
import { forceAt } from "./forces";
import { SPAN } from "./rows";
import { column, defineTable, writeRows, type Column, type Selection, type TableDefinition } from "./table";

/** That of the zone with the highest flexural ratio; the first combination if nothing bends the beam. */
export function governingCombination({ spans, analysis }: BeamDesign): Combination {
  const zones = spans.flatMap(({ flexure }) => flexure);
  const { governs } = maxBy(zones, (zone) => (zone.governs ? zone.ratio : -1));
  return governs?.combination ?? analysis.model.combinations[0];
}

const PLACES: readonly (readonly [name: string, x: (geometry: SpanGeometry) => number])[] = [
  ["Left centre", () => 0],
  ["Left face", ({ clear }) => clear.from],
  ["Midspan", ({ span }) => span.length / 2],
  ["Right face", ({ clear }) => clear.to],
  ["Right centre", ({ span }) => span.length],
];

export const PATTERNS = defineTable(
  (design: BeamDesign, { combination = governingCombination(design) }: Selection) => {
    const { model } = design.analysis;
    return aciPatterns(model).flatMap((pattern) => {
      const name = describePattern(model, pattern);
      return model.geometry.flatMap((geometry) => {
        const span = geometry.index;
        const [elastic, final] = [design.elastic, design.analysis].map((analysis: Analysis) => [
          arrangementOf(analysis, span, combination, pattern),
        ]);
        return PLACES.map(([place, x]) => ({ name, span, place, x: x(geometry), elastic, final }));
      });
    });
  },
  [
    ["Pattern", "text", ({ name }) => name],
    SPAN,
    ["Place", "text", ({ place }) => place],
    ["Mu elastic", "moment", ({ elastic, x }) => forceAt(elastic, momentAt, x)],
    ["Mu", "moment", ({ final, x }) => forceAt(final, momentAt, x)],
  ],
  // All, odd, even and one for each support. In a short beam some of those are the same, and None may be among them.
  (spans) => PLACES.length * spans * Math.min(spans + 4, 2 ** spans),
);

/** The columns hold factors as well as moments, so their titles have no unit. */
function distributionColumns(spans: number): Column[] {
  const ends = Array.from({ length: 2 * spans }, (_, end) => `${(end >> 1) + 1} ${end % 2 === 0 ? "Left" : "Right"}`);
  return [column("Step", "text"), ...ends.map((title) => column(title, "number"))];
}

export const MOMENT_DIST: TableDefinition = {
  columns: distributionColumns,
  maxRows: () => 2 * MOST_ROUNDS + 3,
  write(design, { combination = governingCombination(design), pattern = ALL } = {}) {
    const { system } = design.beam.code;
    const working = distributeMoments(design.analysis.model, combination, pattern);
    const shown = (moments: readonly number[]): number[] => moments.map((each) => toCellUnits(each, "moment", system));
    const rows = [
      ["DF", ...working.distributionFactors],
      ["COF", ...working.carryOverFactors],
      ["FEM", ...shown(working.fixed)],
      ...working.steps.map((step, i) => [`${i % 2 === 0 ? "Dist" : "CO"} ${(i >> 1) + 1}`, ...shown(step)]),
      ["Final", ...shown(working.final)],
    ];
    return writeRows(distributionColumns(design.spans.length), rows, system);
  },
};

export const COEFFICIENTS = defineTable(
  ({ analysis }: BeamDesign) => approximateForces(analysis.model),
  [
    SPAN,
    ["Zone", "text", ({ zone }) => zone],
    ["Coefficient", "text", ({ divisor }) => divisor && `${Math.sign(divisor)}/${Math.abs(divisor)}`],
    ["Mu", "moment", ({ Mu }) => Mu],
    ["Vu", "force", ({ Vu }) => Vu],
  ],
  (spans) => 3 * spans,
);
