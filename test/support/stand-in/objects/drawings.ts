import type { Chart, Sheet, Shape } from "../model";
import { demand, setters, type ApiObject } from "../object";
import type { RangeObject } from "./range";

type Settings = Record<string, unknown>;

/** A part of a chart or a page, which keeps what is set on it under its path: `legend.position`. */
export function part(kept: Settings, type: string, path: string, members: string[], get: ApiObject["get"] = {}) {
  return { type, get, set: setters(members, (member, value) => (kept[path + member] = value)) };
}

function lineFormat(kept: Settings, type: string, path: string): ApiObject {
  return { type, get: { line: () => part(kept, "ChartLineFormat", `${path}line.`, ["color", "lineStyle", "weight"]) } };
}

export function charts(sheet: Sheet): ApiObject {
  return {
    type: "ChartCollection",
    items: () => sheet.charts.map((kept) => chart(sheet, kept)),
    call: {
      add(type: string, source: RangeObject) {
        // Excel may or may not make a series of the source, so here every other chart gets one.
        const guessed = sheet.charts.length % 2 ? [] : [{ name: "Series1", y: source.area, settings: {} }];
        const added = { name: `Chart ${sheet.charts.length + 1}`, type, series: guessed, settings: {} };
        sheet.charts.push(added);
        return chart(sheet, added);
      },
      getItem(name) {
        const found = sheet.charts.find((other) => other.name === name);
        demand(found, `There is no chart ${name}.`, "ItemNotFound");
        return chart(sheet, found);
      },
    },
  };
}

function chart(sheet: Sheet, kept: Chart): ApiObject {
  const { settings } = kept;
  const axis = (path: string) => () =>
    part(settings, "ChartAxis", path, ["reversePlotOrder", "tickLabelPosition"], {
      majorGridlines: () =>
        part(settings, "ChartGridlines", `${path}grid.`, ["visible"], {
          format: () => lineFormat(settings, "ChartGridlinesFormat", `${path}grid.`),
        }),
    });
  return {
    type: "Chart",
    get: {
      name: () => kept.name,
      series: () => seriesCollection(kept),
      title: () => part(settings, "ChartTitle", "title.", ["visible"]),
      legend: () => part(settings, "ChartLegend", "legend.", ["visible", "position"]),
      axes: () => ({ type: "ChartAxes", get: { categoryAxis: axis("x."), valueAxis: axis("y.") } }),
    },
    set: {
      ...part(settings, "Chart", "", ["displayBlanksAs", "plotVisibleOnly"]).set,
      name: (name) => (kept.name = name),
    },
    call: {
      delete: () => void (sheet.charts = sheet.charts.filter((other) => other !== kept)),
      setPosition({ area: start }: RangeObject, { area: end }: RangeObject) {
        kept.area = { ...start, rows: end.row - start.row + 1, columns: end.column - start.column + 1 };
      },
    },
  };
}

function seriesCollection({ series }: Chart): ApiObject {
  const at = (index: number): ApiObject => {
    const kept = series[index];
    demand(kept, `There is no series ${index}.`);
    const take = (axis: "x" | "y") => (source: RangeObject) => {
      demand(Math.min(source.area.rows, source.area.columns) === 1, "A series takes one row or one column.");
      kept[axis] = source.area;
    };
    return {
      type: "ChartSeries",
      get: { format: () => lineFormat(kept.settings, "ChartSeriesFormat", "") },
      call: {
        setXAxisValues: take("x"),
        setValues: take("y"),
        delete: () => void series.splice(series.indexOf(kept), 1),
      },
    };
  };
  return {
    type: "ChartSeriesCollection",
    call: { getCount: () => series.length, getItemAt: at, add: (name) => at(series.push({ name, settings: {} }) - 1) },
  };
}

export function shapes(sheet: Sheet): ApiObject {
  const getItem = (key: string) => {
    const found = sheet.shapes.find(({ id, name }) => id === key || name === key);
    demand(found, `There is no shape ${key}.`, "ItemNotFound");
    return shape(sheet, found);
  };
  return {
    type: "ShapeCollection",
    items: () => sheet.shapes.map((kept) => shape(sheet, kept)),
    call: {
      getItem,
      addImage(base64: string) {
        demand(!sheet.protected, "The sheet is protected.", "AccessDenied");
        demand(/^iVBORw0KGg[A-Za-z0-9+/]*=*$/.test(base64), "An image is a PNG in base64.");
        const id = crypto.randomUUID();
        sheet.shapes.push({ id, name: `Picture ${sheet.shapes.length + 1}`, type: "Image", base64, settings: {} });
        return getItem(id);
      },
    },
  };
}

function shape(sheet: Sheet, kept: Shape): ApiObject {
  const members = ["altTextDescription", "lockAspectRatio", "placement", "left", "top", "width", "height"];
  return {
    type: "Shape",
    id: kept.id,
    get: { id: () => kept.id, name: () => kept.name, type: () => kept.type },
    set: {
      ...part(kept.settings, "Shape", "", members).set,
      name(name) {
        demand(!sheet.protected, "The sheet is protected.", "AccessDenied");
        const taken = sheet.shapes.some((other) => other !== kept && other.name === name);
        demand(!taken, `A shape named ${name} already exists.`, "ItemAlreadyExists");
        kept.name = name;
      },
    },
    call: { delete: () => void (sheet.shapes = sheet.shapes.filter((other) => other !== kept)) },
  };
}
