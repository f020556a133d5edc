/** All of a beam's steel as the rows of a Placed steel block, so that it can be pasted into one. */
import { describeBars, describeLegs } from "../../engine/bars";
import type { Span } from "../../engine/beam";
import type { BarRun, BeamDesign, HookTies, StirrupRun } from "../../engine/report/result";
import { describeEnds } from "./steel";
import { defineTable } from "./table";

interface PlacedRow {
  readonly face: string;
  readonly bars: string;
  readonly start: number;
  readonly end: number;
  readonly marks: readonly string[];
  readonly run?: BarRun;
  readonly closed?: boolean;
}

/** A spacing that is not a round figure is written to this many decimals. */
const DECIMALS = 2;

/**
 * A typed run's count follows from its spacing, so a run that design has closed up a little is given its true spacing.
 * Stirrups from the Bars block keep the spacing that they are checked at.
 */
function describeRun({ bar, legs, spacing, start, end, count }: HookTies, isGiven: boolean): string {
  const keepsCount = count === 1 || Math.round((end - start) / spacing) + 1 === count;
  const typed = Number((keepsCount || isGiven ? spacing : (end - start) / (count - 1)).toFixed(DECIMALS));
  return `${legs === 2 ? "" : `${describeLegs(legs)} `}${bar.name} @ ${typed}`;
}

function hasGivenStirrups({ given }: Span): boolean {
  return [given.stirrupsLeft, given.stirrupsMid, given.stirrupsRight].some((set) => set !== undefined);
}

function rowsOf({ bars, spans, ties, schedule }: BeamDesign): PlacedRow[] {
  const ofRun = (
    face: string,
    run: StirrupRun | HookTies,
    offset: number,
    closed: boolean,
    isGiven = false,
  ): PlacedRow => ({
    face,
    bars: describeRun(run, isGiven),
    start: offset + run.start,
    end: offset + run.end,
    marks: schedule.marksOf(run),
    closed,
  });
  return [
    ...bars.map((run): PlacedRow => {
      return {
        face: run.face,
        bars: describeBars([run]),
        start: run.start.at,
        end: run.end.at,
        marks: [run.mark],
        run,
      };
    }),
    ...spans.flatMap(({ geometry, stirrups }) =>
      stirrups.map((run) => ofRun("Stirrups", run, geometry.offset, run.closed, hasGivenStirrups(geometry.span))),
    ),
    ...ties.map((run) => ofRun("Hook ties", run, 0, true)),
  ];
}

export const PLACED_STEEL = defineTable(rowsOf, [
  ["Face", "text", ({ face }) => face],
  ["Bars", "text", ({ bars }) => bars],
  ["Start", "length", ({ start }) => start],
  ["End", "length", ({ end }) => end],
  ["Layer", "whole", ({ run }) => run?.layer],
  ["Hooks", "text", ({ run }) => run && describeEnds(run, "hooked")],
  ["Closed", "text", ({ closed }) => (closed === undefined ? undefined : closed ? "Yes" : "No")],
  ["Mark", "text", ({ marks }) => marks.join(", ")],
  ["Heads", "text", ({ run }) => run && describeEnds(run, "headed")],
]);
