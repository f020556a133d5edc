/** The diagrams of a designed beam. Their peaks are the engine's own, not the nearest point of a grid. */
import type { Analysis } from "../engine/analysis/analysis";
import { extremeAt, momentAt, peakMoment, shearAt, type Sense } from "../engine/analysis/arrangement";
import type { BeamDesign, Deflections } from "../engine/report/result";
import type { Look } from "./look";
import { drawPlot, type Plot, type Sample } from "./plot";

export const DIAGRAMS = ["Moment", "Shear", "Deflection"] as const;
export type DiagramName = (typeof DIAGRAMS)[number];

const SENSES: readonly Sense[] = [1, -1];

/** Enough even steps for a smooth curve at any number of spans, with the places that must be hit. */
function stations(length: number, spanCount: number, exact: readonly number[]): number[] {
  const steps = Math.max(8, Math.ceil(64 / spanCount));
  const even = Array.from({ length: steps }, (_, i) => (length * i) / steps);
  return [...new Set([...even, length, ...exact])].sort((a, b) => a - b);
}

/** The upper and the lower envelope of a force, with both sides of each jump. */
export function envelopes({ spans }: Analysis, force: typeof momentAt): Sample[][] {
  return SENSES.map((sense) =>
    spans.flatMap((arrangements, span) => {
      const { breaks, length } = arrangements[0].loading;
      const jumps = new Set(breaks);
      const peak = peakMoment(arrangements, { from: 0, to: length }, sense).x;
      return stations(length, spans.length, [...jumps, peak]).flatMap((x) => {
        const sides = x <= 0 ? [false] : x >= length ? [true] : jumps.has(x) ? [true, false] : [false];
        return sides.map((before) => ({
          span,
          x,
          value: sense * extremeAt(arrangements, force, sense, x, before).value,
        }));
      });
    }),
  );
}

function deflected({ beam, spans }: BeamDesign, value: (at: Deflections) => number): Sample[] {
  return spans.flatMap(({ deflection }, span) =>
    stations(beam.spans[span].length, spans.length, [deflection.x]).map((x) => ({
      span,
      x,
      value: value(deflection.at(x)),
    })),
  );
}

function plotOf(design: BeamDesign, name: DiagramName, { palette }: Look): Plot {
  const { analysis } = design;
  switch (name) {
    case "Moment":
      return {
        title: "Factored moment",
        quantity: "moment",
        color: palette.moment,
        positive: "up",
        curves: envelopes(analysis, momentAt),
      };
    case "Shear":
      return {
        title: "Factored shear",
        quantity: "force",
        color: palette.shear,
        positive: "up",
        curves: envelopes(analysis, shearAt),
      };
    case "Deflection": {
      const curves = [deflected(design, ({ total }) => total), deflected(design, ({ total, creep }) => total + creep)];
      return {
        title: "Long-term deflection",
        quantity: "dimension",
        color: palette.deflection,
        positive: "down",
        curves,
      };
    }
  }
}

/** Moment and shear are envelopes after redistribution. The immediate deflection lies inside the long-term one. */
export function drawDiagram(design: BeamDesign, name: DiagramName, look: Look): string {
  return drawPlot(design.beam, plotOf(design, name, look), look);
}
