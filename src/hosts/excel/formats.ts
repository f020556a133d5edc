import type { Area, SheetSpec, Style } from "../../sheets/spec";
import { extra, type Extra, type Extras } from "./extras";
import { blockSteps, paint, rectangles, stacked, type Grid } from "./grid";
import type { Separator } from "./separator";
import { withWholeSheet } from "./session";
import { areaSteps, sheetStep, step, type Step } from "./step";

const HORIZONTAL = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL = { top: "Top", center: "Center", bottom: "Bottom" } as const;

type Edge = Exclude<`${Excel.BorderIndex}`, `Diagonal${string}`>;
type Sides = NonNullable<Style["border"]>["sides"];

/**
 * Everything about the sheet's look. Each property is settled cell by cell here, then sent once for each value that it
 * takes. Row heights come last, since fonts and wrapping change them.
 */
export function formatExtras(
  { font, styles, merges, columnWidths, rowHeights }: SheetSpec,
  separator: Separator,
): Extras {
  const outcome = <T>(pick: (style: Style) => T | undefined): Grid<T> => {
    const grid: Grid<T> = [];
    for (const layer of styles) {
      const value = pick(layer.style);
      if (value !== undefined) paint(grid, layer.area, value);
    }
    return grid;
  };
  const each = <K extends keyof Style>(name: string, key: K, set: Setter<NonNullable<Style[K]>>): Extra => {
    const grid = outcome((style) => style[key] ?? undefined);
    return extra(name, valueSteps(grid, separator, set));
  };
  const heights: Grid<number> = [];
  for (const [row, height] of Object.entries(rowHeights)) heights[Number(row)] = [height];

  const parts = [
    extra("the font", [
      sheetStep({ calls: 4, payload: font }, (sheet) => withWholeSheet(sheet, ({ format }) => format.font.set(font))),
    ]),
    extra("hiding the gridlines", [sheetStep({ calls: 1 }, (sheet) => (sheet.showGridlines = false))]),
    extra(
      "column widths",
      valueSteps([[...columnWidths]], separator, (format, width) => (format.columnWidth = width)),
    ),
    extra("merged cells", mergeSteps(merges)),
    extra(
      "number formats",
      blockSteps(
        outcome((style) => style.numberFormat),
        "numberFormat",
      ),
    ),
    each("bold", "bold", (format, bold) => (format.font.bold = bold)),
    each("italics", "italic", (format, italic) => (format.font.italic = italic)),
    each("text sizes", "size", (format, size) => (format.font.size = size)),
    each("text colours", "color", (format, color) => (format.font.color = color)),
    each("fills", "fill", (format, fill) => (format.fill.color = fill)),
    each("alignment", "align", (format, align) => (format.horizontalAlignment = HORIZONTAL[align])),
    each("alignment", "verticalAlign", (format, align) => (format.verticalAlignment = VERTICAL[align])),
    each("wrapping", "wrap", (format, wrap) => (format.wrapText = wrap)),
    extra(
      "borders",
      borderSteps(
        outcome(({ border }) => border && `${border.sides} ${border.color}`),
        separator,
      ),
    ),
    extra(
      "row heights",
      valueSteps(heights, separator, (format, height) => (format.rowHeight = height)),
    ),
  ];
  return { kind: "Formatting", parts };
}

type Setter<T> = (format: Excel.RangeFormat, value: T) => void;

function valueSteps<T>(grid: Grid<T>, separator: Separator, set: Setter<T>): Step[] {
  return rectangles(grid).flatMap(([value, areas]) => areaSteps(areas, separator, 2, (format) => set(format, value)));
}

/** Merges of one row that stand one above another go in one call. */
function mergeSteps(merges: readonly Area[]): Step[] {
  const lines = merges.filter(({ rows }) => rows === 1).sort((a, b) => a.row - b.row);
  const merge = (across: boolean) => (place: Area) => step(place, { calls: 1 }, (range) => range.merge(across));
  return [...stacked(lines).map(merge(true)), ...merges.filter(({ rows }) => rows > 1).map(merge(false))];
}

/** Neighbours share an edge, so boxes come after lines, to keep their colour all round. */
function borderSteps(grid: Grid<string>, separator: Separator): Step[] {
  const boxesLast = rectangles(grid).sort(([a], [b]) => b.localeCompare(a));
  return boxesLast.flatMap(([border, areas]) => {
    const [sides, color] = border.split(" ");
    const edgesAt = (place: Area): string => edgesOf(place, sides as Sides).join();
    return [...new Set(areas.map(edgesAt))].flatMap((list) => {
      const edges = list.split(",") as Edge[];
      const alike = areas.filter((place) => edgesAt(place) === list);
      return areaSteps(alike, separator, 1 + 4 * edges.length, ({ borders }) => {
        for (const edge of edges) borders.getItem(edge).set({ style: "Continuous", weight: "Thin", color });
      });
    });
  });
}

function edgesOf({ rows, columns }: Area, sides: Sides): Edge[] {
  const edges: Edge[] = ["EdgeBottom"];
  if (rows > 1) edges.push("InsideHorizontal");
  if (sides === "all") edges.push("EdgeTop", "EdgeLeft", "EdgeRight");
  if (sides === "all" && columns > 1) edges.push("InsideVertical");
  return edges;
}
