import type { Area, ConditionalFormat, SheetCell, SheetSpec, Style, Validation } from "../spec";
import { area, referenceTo, topLeft } from "./address";
import { coalesced } from "./coalesce";
import { longestOf, type Content } from "./formula";
import { linesOf, pageBreaks } from "./page";
import { FONT, LINE_HEIGHT, PARTS, ROW_HEIGHT, type Grid, type Part } from "./style";

/** `{key}`, or `{key@2,5}` for five of its rows after the first two. */
const STRING_OR_KEY = /"[^"]*"|\{([A-Za-z][\w.]*)(?:@(\d+),(\d+))?\}/g;

/** Collects a sheet from the top down. A formula may use a `{key}` that is defined before or after it. */
export class SheetBuilder {
  /** The first row that is still free. */
  row = 0;
  private readonly cells: SheetCell[] = [];
  private readonly styles: { area: Area; style: Style }[] = [];
  private readonly merges: Area[] = [];
  private readonly rowHeights: Record<number, number> = {};
  private readonly names: Record<string, Area> = {};
  private readonly validations: Validation[] = [];
  private readonly conditionalFormats: ConditionalFormat[] = [];
  private readonly keys = new Map<string, Area>();
  private readonly rooms: Area[] = [];
  private readonly sectionStarts: number[] = [];
  private printArea?: Area;
  private scope = "";
  /** The scope that each formula was written in; `null` for a user's own, which has no keys. */
  private readonly scopes = new Map<object, string | null>();

  constructor(
    private readonly sheetName: string,
    readonly grid: Grid,
  ) {}

  private get rowHeight(): number {
    return this.grid.rowHeight ?? ROW_HEIGHT;
  }

  /** Takes the next free rows, and returns the first. */
  take(rows = 1): number {
    this.row += rows;
    return this.row - rows;
  }

  /** The place in `row` of one part of a line, or of the parts from `first` to `last`. */
  part(row: number, first: Part, last: Part = first): Area {
    const before = (end: number): number => PARTS.slice(0, end).reduce((sum, part) => sum + this.grid.spans[part], 0);
    const column = before(PARTS.indexOf(first));
    return area(row, column, 1, before(PARTS.indexOf(last) + 1) - column);
  }

  /** The whole width of `row`. */
  across(row: number): Area {
    return area(row, 0, 1, this.grid.columnWidths.length);
  }

  /**
   * Fills one cell, merged over `place` if that is larger. With `wrap`, the row grows to hold the longest text.
   * Excel is not known to calculate a custom function in a merged cell: call it in a single one, and refer to that.
   */
  put(place: Area, content: Content, style: Style = {}): Area {
    const { row, column } = place;
    if (typeof content === "object")
      this.cells.push(this.scoped({ row, column, formula: `=${content.formula}` }, content.verbatim));
    else if (content !== "") this.cells.push({ row, column, value: content });
    if (place.rows * place.columns > 1) this.merges.push(place);
    if (Object.keys(style).length > 0) this.style(place, style);
    if (style.wrap && place.rows === 1) this.fit(place, content, style);
    return topLeft(place);
  }

  /** Left-aligned text. What fits on one line runs on over the empty cells of `place`, which saves a merge. */
  text(place: Area, content: Content, style: Style = {}): Area {
    if (place.columns === 1 || this.linesIn(place, content, style) > 1)
      return this.put(place, content, { ...style, wrap: true });
    if (Object.keys(style).length > 0) this.style(place, style);
    return this.put(topLeft(place), content);
  }

  /** Makes the row of `place` high enough for the longest text of `content`, wrapped. */
  fit(place: Area, content: Content, style: Style): void {
    this.height(place.row, this.rowHeight + LINE_HEIGHT * (this.linesIn(place, content, style) - 1));
  }

  /** A formula that spills into `room`, which must hold no other cell and no merge. One that is `verbatim` has no keys. */
  spill(room: Area, expression: string, verbatim = false): void {
    const { row, column, rows, columns } = room;
    if (rows > 1 && columns > 1) this.rooms.push(room);
    this.cells.push(this.scoped({ row, column, formula: `=${expression}`, spill: { rows, columns } }, verbatim));
  }

  style(place: Area, style: Style): void {
    this.styles.push({ area: place, style });
  }

  /** Makes `row` at least so many points high. */
  height(row: number, points: number): void {
    if (points > (this.rowHeights[row] ?? this.rowHeight)) this.rowHeights[row] = points;
  }

  /** Lets formulas refer to `place` as `{key}`. */
  define(key: string, place: Area): void {
    if (this.keys.has(this.scope + key)) throw new Error(`The key "${key}" is defined twice.`);
    this.keys.set(this.scope + key, place);
  }

  /** The keys that `write` defines belong to `scope`, and its formulas look there first. */
  within(scope: string, write: () => void): void {
    this.scope = scope;
    write();
    this.scope = "";
  }

  /** A sheet-scoped name, for the user's own formulas. */
  name(name: string, place: Area): void {
    this.names[name] = place;
  }

  find(key: string, scope = this.scope): Area {
    const place = this.keys.get(scope + key) ?? this.keys.get(key);
    if (!place) throw new Error(`No cell has the key "${key}".`);
    return place;
  }

  validate(place: Area, rule: Validation["rule"], message: string): void {
    this.validations.push({ area: place, rule, message });
  }

  /** Styles `place` while `expression`, written for its top-left cell, is true. */
  highlight(place: Area, expression: string, style: ConditionalFormat["style"]): void {
    this.conditionalFormats.push(this.scoped({ area: place, formula: `=${expression}`, style }));
  }

  /** Marks the next free row as one at which a printed page may start. */
  startSection(): void {
    this.sectionStarts.push(this.row);
  }

  /** Leaves the rows that follow off the printed pages. */
  endPrinting(): Area {
    this.printArea = area(0, 0, this.row, this.grid.columnWidths.length);
    return this.printArea;
  }

  build(): SheetSpec {
    const resolve = <T extends object>(item: T): T =>
      "formula" in item ? { ...item, formula: this.resolve(String(item.formula), this.scopes.get(item)) } : item;
    const { columnWidths } = this.grid;
    const heights = Array.from({ length: this.row }, (_, row) => this.rowHeights[row] ?? this.rowHeight);
    const { printArea } = this;
    const printed = printArea?.rows ?? this.row;
    const printedStarts = this.sectionStarts.filter((row) => row < printed);
    return {
      name: this.sheetName,
      font: FONT,
      cells: this.cells.map(resolve),
      styles: [
        { area: area(0, 0, this.row, columnWidths.length), style: { verticalAlign: "center" } },
        ...coalesced(this.styles),
      ],
      merges: this.merges,
      columnWidths,
      rowHeights: Object.fromEntries([...heights.entries()].filter(([, height]) => height !== ROW_HEIGHT)),
      names: this.names,
      validations: this.validations.map((validation) => ({ ...validation, rule: resolve(validation.rule) })),
      conditionalFormats: this.conditionalFormats.map(resolve),
      pageBreaks: pageBreaks(printedStarts, heights.slice(0, printed), columnWidths),
      ...(printArea && { printArea }),
    };
  }

  private linesIn({ column, columns }: Area, content: Content, style: Style): number {
    const width = this.grid.columnWidths.slice(column, column + columns).reduce((sum, each) => sum + each, 0);
    return linesOf(longestOf(content), width, style);
  }

  private scoped<T extends object>(item: T, verbatim = false): T {
    this.scopes.set(item, verbatim ? null : this.scope);
    return item;
  }

  private resolve(text: string, scope: string | null = ""): string {
    if (scope === null) return text;
    return text.replace(STRING_OR_KEY, (match, key?: string, skip?: string, rows?: string) => {
      if (!key) return match;
      const place = this.find(key, scope);
      return referenceTo(this.rooms, rows ? { ...place, row: place.row + Number(skip), rows: Number(rows) } : place);
    });
  }
}
