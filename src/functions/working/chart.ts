/** The table of `RCBEAM.CHART`. Hogging strength and the lower shear strength are negative, as they are plotted. */
import type { Table } from "../../cells/cell";
import { column, writeRows } from "../../cells/tables/table";
import { extremeAt, momentAt, shearAt, type Sense } from "../../engine/analysis/arrangement";
import { stationsOf, torqueSize, type Force } from "../../engine/analysis/stations";
import type { BeamDesign, SpanDesign } from "../../engine/report/result";
import { clamp, maxBy } from "../../engine/numbers";

export const MOST_POINTS = 10_000;

export const CHART_COLUMNS = [
  column("Distance", "length"),
  ...["Mu max", "Mu min", "Mu max elastic", "Mu min elastic", "phi Mn sag", "phi Mn hog"].map((title) =>
    column(title, "moment"),
  ),
  ...["Vu max", "Vu min", "phi Vn max", "phi Vn min"].map((title) => column(title, "force")),
  ...["Tu", "phi Tth", "phi Tcr"].map((title) => column(title, "moment")),
  ...["Dead", "Total", "Long-term"].map((title) => column(title, "dimension")),
];

/** The columns whose peaks must stay, with the sense of each. */
const PEAKS = [1, -2, 3, -4, 7, -8, 11, 16, -16];

function pointsOf(design: BeamDesign, own: SpanDesign): number[][] {
  const { index, offset, span, clear } = own.geometry;
  const [final, elastic] = [design.analysis.spans[index], design.elastic.spans[index]];
  const hair = 1e-5 * span.length;
  const changes = [
    own.deflection.x,
    ...own.shear.map(({ x }) => x),
    ...own.stirrupChanges.flatMap((x) => [x - hair, x + hair]),
    ...design.bars
      .flatMap(({ start, end }) => [start.origin, start.origin + start.length, end.origin - end.length, end.origin])
      .map((at) => at - offset),
  ].filter((x) => x > clear.from && x < clear.to);
  return stationsOf(design.analysis.model, index, [final, elastic], changes).map(({ x, before }) => {
    const bound = (force: Force, sense: Sense, of = final): number =>
      sense * extremeAt(of, force, sense, x, before).value;
    // Inside a support, the strength is that at its face.
    const { sagging, hogging, shear } = own.capacityAt(clamp(x, clear.from, clear.to));
    const { dead, total, creep } = own.deflection.at(x);
    const [{ phiTth, phiTcr }] = own.torsion;
    return [
      [offset + x, bound(momentAt, 1), bound(momentAt, -1), bound(momentAt, 1, elastic), bound(momentAt, -1, elastic)],
      [sagging, -hogging, bound(shearAt, 1), bound(shearAt, -1), shear, -shear],
      [bound(torqueSize, 1), phiTth, phiTcr, dead, total, total + creep],
    ].flat();
  });
}

/** Drops, one at a time, the point that lies nearest to the line between its neighbours; a span's peaks go last. */
function thinned(spans: readonly number[][][], rows: number): number[][] {
  const points = spans.flat();
  const peaks = new Set(
    spans.flatMap((own) => PEAKS.map((at) => maxBy(own, (point) => Math.sign(at) * point[Math.abs(at)]))),
  );
  const sizes = CHART_COLUMNS.map((_, at) => points.reduce((most, point) => Math.max(most, Math.abs(point[at])), 1e-3));
  const loss = (i: number): number => {
    const [before, point, after] = [points[i - 1], points[i], points[i + 1]];
    if (!before || !after) return Infinity;
    const share = (point[0] - before[0]) / (after[0] - before[0]) || 0;
    const off = sizes.map((size, at) => Math.abs(point[at] - before[at] - share * (after[at] - before[at])) / size);
    return Math.max(...off) + (peaks.has(point) ? 2 + Math.abs(point[1]) / sizes[1] : 0);
  };
  const losses = points.map((_, i) => loss(i));
  while (points.length > rows) {
    const i = losses.reduce((least, each, at) => (each < losses[least] ? at : least), 0);
    points.splice(i, 1);
    losses.splice(i - 1, 3, loss(i - 1), loss(i));
  }
  return points;
}

export function chartTable(design: BeamDesign, rows: number): Table {
  const points = thinned(
    design.spans.map((own) => pointsOf(design, own)),
    rows,
  );
  const filled = Array.from({ length: rows }, (_, i) => points[Math.min(i, points.length - 1)]);
  return writeRows(CHART_COLUMNS, filled, design.beam.code.system);
}
