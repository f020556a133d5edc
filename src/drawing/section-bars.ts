/** The bars that pass a cross-section, and where each lies in it. */
import { sum } from "../engine/numbers";
import type { BarRun, BeamDesign, SpanDesign } from "../engine/report/result";
import { lapsOf } from "./bar-pieces";
import { depthsOf, homeOf } from "./bar-shapes";
import type { Point } from "./svg";

export interface SeenBars {
  readonly run: BarRun;
  /** Whether they are spliced here, and whether they are the side of the splice that is drawn beside the other. */
  readonly lapped: boolean;
  readonly lapping: boolean;
}

/** The span whose soffit some bars follow at a section: its own, or a shallower one from which they run in. */
function levelOf(design: BeamDesign, own: SpanDesign, run: BarRun): SpanDesign {
  const { index } = own.geometry;
  return run.face === "Top" || (run.firstSpan <= index && index <= run.lastSpan) ? own : homeOf(design, run);
}

/** A hanger is left out where it laps the bars that take over from it. */
export function barsAt(design: BeamDesign, own: SpanDesign, at: number): SeenBars[] {
  const { offset, span } = own.geometry;
  const passing = design.bars.filter(
    (run) =>
      run.start.at <= offset + at && offset + at <= run.end.at && levelOf(design, own, run).geometry.span.h <= span.h,
  );
  const here = passing.filter(
    (run) => !run.hanger || !passing.some(({ face, hanger }) => face === run.face && !hanger),
  );
  const laps = lapsOf(design, design.bars).filter(({ before, after }) => here.includes(before) && here.includes(after));
  const ending = here.filter((run) => laps.some(({ before }) => before === run));
  const starting = here.filter((run) => laps.some(({ after }) => after === run));
  const steelOf = (runs: readonly BarRun[], { face }: BarRun): number =>
    sum(runs, (run) => (run.face === face ? run.count * run.bar.area : 0));
  // The lighter side of a lap is the one that is said to lap, and of equal sides the later.
  const seen = here.map((run) => ({
    run,
    lapped: ending.includes(run) || starting.includes(run),
    lapping: (steelOf(ending, run) < steelOf(starting, run) ? ending : starting).includes(run),
  }));
  return [...seen.filter(({ lapping }) => !lapping), ...seen.filter(({ lapping }) => lapping)];
}

/**
 * Each bar's centre, from the web's top left corner. In a layer the longest bars take the corners, and a lapping bar
 * touches the inner side of one that it laps.
 */
export function centresOf(
  design: BeamDesign,
  own: SpanDesign,
  seen: readonly SeenBars[],
): (SeenBars & { at: Point })[] {
  const { width } = own.geometry;
  const edge = design.beam.sideCover + own.stirrup.diameter;
  const layerName = ({ run }: SeenBars): string =>
    `${run.face} ${run.layer} ${levelOf(design, own, run).geometry.span.h}`;
  return [...new Set(seen.map(layerName))].flatMap((layer) => {
    const each = seen
      .filter((bars) => layerName(bars) === layer)
      .sort((a, b) => b.run.length - a.run.length)
      .flatMap((bars) => Array<SeenBars>(bars.run.count).fill(bars));
    const [lapping, main] = [true, false].map((is) => each.filter((bars) => bars.lapping === is));
    const partners = main.filter(({ lapped }) => lapped);
    const placed = [...partners, ...main.filter(({ lapped }) => !lapped), ...lapping.slice(partners.length)];
    const level = levelOf(design, own, placed[0].run);
    const rows = depthsOf(design, level, { ...placed[0].run, count: placed.length });
    const centre = (bars: SeenBars, i: number, aside: number): SeenBars & { at: Point } => {
      const { face, bar } = placed[i].run;
      const corner = edge + bar.diameter / 2;
      const share = face === "Side" ? 0 : placed.length === 1 ? 1 / 2 : (i >> 1) / (placed.length - 1);
      const fromEdge = corner + (width - 2 * corner) * share + aside;
      const depth = face === "Side" ? rows[i >> 1] : depthsOf(design, level, bars.run)[0];
      return { ...bars, at: [i % 2 === 0 ? fromEdge : width - fromEdge, depth] };
    };
    return [
      ...placed.map((bars, i) => centre(bars, i, 0)),
      ...lapping
        .slice(0, partners.length)
        .map((bars, i) => centre(bars, i, (bars.run.bar.diameter + placed[i].run.bar.diameter) / 2)),
    ];
  });
}
