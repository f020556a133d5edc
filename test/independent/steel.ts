/** All the steel of a beam, and what a cut through any point shows of it. */
import { barsOf, layerGap, type Bar } from "./bars";
import { develop } from "./development";
import { inClearSpan, LEFT, max, most, RIGHT, type Face, type Model, type Row, type Span } from "./model";
import { stirrupAt, stirrupsOf, tiesOf } from "./stirrups";

/** A bar in a cross-section. `d` is its depth from the opposite face. */
export interface Placed {
  bar: Bar;
  d: number;
}

export interface Section {
  Top: Placed[];
  Bottom: Placed[];
  Side: Bar[];
  hangers: Record<Face, Placed[]>;
}

export const barsIn = (placed: Placed[]) => placed.map(({ bar }) => bar);

export function steelOf(beam: Model, rebar: Row[], runs: Row[], tieRuns: Row[] = []) {
  const bars = barsOf(beam, rebar);
  const stirrups = beam.spans.map((span) => stirrupsOf(beam, span, runs));
  // Bars are straight, so they rest on the span's largest stirrup. With none, room is left for the smallest.
  const sizes = stirrups.map((all) => all.reduce((largest, { ds }) => max(largest, ds), beam.pick(0.375, 9.5)));
  const ds = ({ i }: Span) => sizes[i];

  function cut(span: Span, x: number): Section {
    // The bars of a deeper span are in the concrete as far as the support's far face.
    const here = bars.filter(
      (bar) => bar.ends[LEFT] <= x && x <= bar.ends[RIGHT] && (bar.depth <= span.h || !inClearSpan(span, x)),
    );
    function place(bar: Bar): Placed {
      let inset = beam.cover[bar.face as Face] + ds(span) + bar.db / 2;
      for (let layer = 1; layer < bar.layer; layer++) {
        const outer = here.filter(
          (other) => other.face === bar.face && other.soffit === bar.soffit && other.layer === layer && !other.hanger,
        );
        inset += (most(outer.map(({ db }) => db)) || bar.db) + layerGap(beam);
      }
      return { bar, d: (bar.soffit || span.h) - inset };
    }
    const inFace = (face: string, hanger: boolean) => here.filter((bar) => bar.face === face && bar.hanger === hanger);
    return {
      Top: inFace("Top", false).map(place),
      Bottom: inFace("Bottom", false).map(place),
      Side: inFace("Side", false),
      hangers: { Top: inFace("Top", true).map(place), Bottom: inFace("Bottom", true).map(place) },
    };
  }

  // The section changes only where a bar or a clear span ends, so each length between two such places is cut once.
  const changes = [...new Set([...bars.flatMap(({ ends }) => ends), ...beam.spans.flatMap(({ faces }) => faces)])];
  const known: Section[][] = beam.spans.map(() => []);
  function sectionAt(span: Span, x: number): Section {
    let key = 0;
    for (const change of changes) key += x > change ? 2 : x === change ? 1 : 0;
    return (known[span.i][key] ??= cut(span, x));
  }

  const steel = {
    bars,
    stirrups,
    ties: tiesOf(beam, tieRuns),
    ds,
    sectionAt,
    stirrupAt: (span: Span, x: number) => stirrupAt(span, stirrups[span.i], x),
    /** Across the span, inside the stirrups. */
    clearWidth: (span: Span) => span.width - 2 * (beam.sideCover + ds(span)),
  };
  for (const bar of bars) if (!bar.hanger) develop(beam, steel, bar);
  return steel;
}

export type Steel = ReturnType<typeof steelOf>;
