/** One beam under both editions, designed afresh in each. */
import type { CodeName, UnitSystem } from "../../engine/standards/code";
import { designBeam } from "../../engine/design";
import type { SummaryRow } from "../../engine/report/result";
import { beamFromDraft, type BeamDraft } from "../beam";
import { systemOf } from "../beam/labels";
import type { Table } from "../cell";
import { naming } from "../place";
import { UNITS } from "../units";
import { column, writeRows, type Value } from "./table";

const EDITIONS: Readonly<Record<UnitSystem, readonly CodeName[]>> = {
  US: ["318-14", "318-19"],
  SI: ["318M-14", "318M-19"],
};

const COLUMNS = [
  column("Check", "text"),
  column("318-14", "number"),
  column("318-19", "number"),
  column("Change", "number"),
];

/** A check's ratio, or its verdict where it has none. */
function outcome({ kind, ratio, verdict }: SummaryRow): number | string {
  return kind === "none" ? verdict : ratio;
}

/** A change of verdict outweighs one of ratio. */
function change(before: SummaryRow, after: SummaryRow): Value {
  if (before.verdict !== after.verdict) return `${before.verdict} to ${after.verdict}`;
  return before.kind === "none" || after.kind === "none" ? undefined : after.ratio - before.ratio;
}

export function comparisonTable({ settings, blocks }: BeamDraft): Table {
  const system = systemOf(settings.Code);
  const [before, after] = EDITIONS[system].map((Code) =>
    naming(`Under ${Code}`, () => designBeam(beamFromDraft({ settings: { ...settings, Code }, blocks }))),
  );
  const rows = before.summary.map((row, i) => [
    row.check,
    outcome(row),
    outcome(after.summary[i]),
    change(row, after.summary[i]),
  ]);
  const [was, is] = [before.quantities.steel, after.quantities.steel];
  return writeRows(COLUMNS, [...rows, [`Total steel (${UNITS.weight[system].label})`, was, is, is - was]], system);
}
