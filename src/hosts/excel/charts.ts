import { area, topLeft } from "../../sheets/layout/address";
import { OURS, type Chart, type Series } from "../../sheets/spec";
import type { Extra, Extras } from "./extras";
import { withRange } from "./session";
import { sheetStep } from "./step";

const GRID = "#E5E5E5";

export function chartExtras(charts: readonly Chart[]): Extras {
  return { kind: "Charts", parts: charts.map(chartExtra) };
}

/** On a new sheet, a chart that is not yet named as ours is the unfinished one. */
async function removeChart(sheet: Excel.Worksheet, name: string): Promise<void> {
  const charts = sheet.charts.load("items/name");
  await sheet.context.sync();
  const unfinished = charts.items
    .map((chart) => chart.name)
    .filter((found) => found === name || !found.startsWith(OURS));
  for (const found of unfinished) sheet.charts.getItem(found).delete();
}

/** Excel guesses a new chart's series from what its cells hold just then, so we count its guesses and drop them. */
function chartExtra(chart: Chart): Extra {
  const { name, area: place, series } = chart;
  let guessed: OfficeExtension.ClientResult<number>;
  const first = sheetStep({ calls: 10, payload: name }, (sheet) => {
    const source = topLeft(series[0]?.y ?? place);
    const added = withRange(sheet, source, (range) => sheet.charts.add("XYScatterLinesNoMarkers", range, "Columns"));
    added.name = name;
    const corner = area(place.row + place.rows - 1, place.column + place.columns - 1);
    withRange(sheet, topLeft(place), (start) => withRange(sheet, corner, (end) => added.setPosition(start, end)));
    guessed = added.series.getCount();
  });
  const second = sheetStep({ calls: 30 + 12 * series.length, payload: chart }, (sheet) => {
    const added = sheet.charts.getItem(name);
    for (const line of series) addSeries(sheet, added, line);
    // eslint-disable-next-line office-addins/call-sync-before-read, office-addins/load-object-before-read -- a sync has passed
    for (let index = guessed.value - 1; index >= 0; index--) added.series.getItemAt(index).delete();
    format(added, chart);
  });
  return {
    name: name.replace(OURS, ""),
    first: [first],
    second: [second],
    remove: (sheet) => removeChart(sheet, name),
  };
}

function addSeries(sheet: Excel.Worksheet, chart: Excel.Chart, { name, x, y, color, dashed }: Series): void {
  const series = chart.series.add(name);
  withRange(sheet, y, (range) => series.setValues(range));
  withRange(sheet, x, (range) => series.setXAxisValues(range));
  series.format.line.set({ color, lineStyle: dashed ? "Dash" : "Continuous", weight: dashed ? 1 : 2 });
}

function format(chart: Excel.Chart, { downward = false }: Chart): void {
  chart.set({ displayBlanksAs: "NotPlotted", plotVisibleOnly: false });
  chart.title.visible = false;
  chart.legend.set({ visible: true, position: "Bottom" });
  const { categoryAxis, valueAxis } = chart.axes;
  valueAxis.reversePlotOrder = downward;
  // Under the plot, clear of the lines, whichever way up it is.
  categoryAxis.tickLabelPosition = downward ? "High" : "Low";
  for (const { majorGridlines } of [categoryAxis, valueAxis]) {
    majorGridlines.visible = true;
    majorGridlines.format.line.color = GRID;
  }
}
