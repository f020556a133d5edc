/** The load rating of a beam whose steel is all given. */
import type { GivenSteel } from "../../engine/beam";
import { Refusal } from "../../engine/refusal";
import type { BeamDesign } from "../../engine/report/result";
import { isLive, rateBeam } from "../../engine/studies/rating";
import type { Table } from "../cell";
import type { Steps } from "../steps";
import { column, writeRows } from "./table";

const BARS_COLUMNS: Readonly<Record<keyof GivenSteel, string>> = {
  topLeft: "Top left",
  topMid: "Top mid",
  topRight: "Top right",
  bottom: "Bottom",
  stirrupsLeft: "Stirrups left",
  stirrupsMid: "Stirrups mid",
  stirrupsRight: "Stirrups right",
  side: "Side bars",
};

const COLUMNS = [
  column("Check", "text"),
  column("Factor", "ratio"),
  column("Span", "whole"),
  column("x", "length"),
  column("Note", "note"),
];

/** Steel that is left to design would grow with the load. Side bars may be left out of a span that needs none. */
function refuseDesignedSteel({ beam, spans }: BeamDesign): void {
  if (beam.placed) return;
  for (const [index, { given }] of beam.spans.entries()) {
    const missing = (Object.keys(BARS_COLUMNS) as (keyof GivenSteel)[]).filter(
      (key) => given[key] === undefined && (key !== "side" || spans[index].sideBars.length > 0),
    );
    if (missing.length === 0) continue;
    const cells = missing.map((key) => BARS_COLUMNS[key]).join(", ");
    throw new Refusal(
      `A rating needs all the steel, and span ${index + 1} leaves some to design: give a Placed steel block, or in the Bars block give ${cells} (None where there is none).`,
    );
  }
}

export function* ratingTable(design: BeamDesign): Steps<Table> {
  const { beam } = design;
  refuseDesignedSteel(design);
  if (!beam.loads.some(isLive)) throw new Refusal("Loads: there is no live load to rate; add a load of case L or Lr.");
  const rating = yield* rateBeam(beam);
  const rows = rating.map(({ check, factor, failure, note }) => [
    check,
    factor,
    failure && failure.span + 1,
    failure?.x,
    note,
  ]);
  return writeRows(COLUMNS, rows, beam.code.system);
}
