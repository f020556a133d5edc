/** The beam range as yellow cells. It defines the name `Beam`, `{message}` and the `KEYS`. */
import {
  BLOCK_NAMES,
  BLOCKS,
  FORMAT,
  headerOf,
  loadQuantity,
  PLACED,
  rowsIn,
  SETTINGS,
  unitOf,
  type BeamDraft,
  type BlockName,
  type Entries,
  type Field,
} from "../../cells/beam";
import { SETTING_LABELS, COLUMN_LABELS } from "../../cells/beam/labels";
import { isEmpty, type Cell } from "../../cells/cell";
import { NOTES } from "../../cells/columns";
import { unknownLabel, type FieldSet } from "../../cells/fields";
import { UNITS } from "../../cells/units";
import { DEFAULT_CODE, type UnitSystem } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";
import {
  a1,
  area,
  byCode,
  firstOf,
  formula,
  heading,
  inputCell,
  oneOf,
  quantity,
  longestOf,
  quote,
  STYLES,
  VERDICT_STYLES,
  type Content,
  type Input,
  type SheetBuilder,
} from "../layout";
import type { Area } from "../spec";
import { restOf, SMALL, WIDTH } from "./grid";
import { markBlocks, markSettings } from "./mistakes";
import { keyOf, type BeamSheetOptions, type InputCell, type InputPlace } from "./options";

const TEXT_FORMAT = "@";
const SPARE_LOADS = 4;
const SPARE_COMBINATIONS = 2;
const SPARE_PLACED = 4;
/** The settings that formulas refer to. */
const KEYS: Readonly<Record<string, string>> = { Beam: "name", Project: "project", Engineer: "engineer", Code: "code" };
const SIGNED = ["Value", "End value", "Eccentricity"];
/** Their cells are formatted as text, or Excel would make a date of `1-3` or `5-8`. */
const TYPED_AS_TEXT: readonly Field["kind"][] = ["bars", "stirrups", "steel", "sizes", "spans"];

const BLOCK_HELP: Readonly<Record<BlockName, string>> = {
  Spans: "Length is centre to centre; b is the web. Shape is Rect if empty; T, L and Box need bf and hf.",
  Supports: "Free ends a cantilever. c1 gives a support faces; Above and Below are column heights.",
  Loads: "Unfactored, downward positive. Span may be All or 1 to 3. Start is also a point load's position.",
  Combinations: "Leave empty for those of Table 5.3.1.",
  Bars: "Steel given here is checked as it stands (2-#9, #3 @ 8, None); what is left empty is designed.",
  [PLACED]:
    "All of it, so nothing is designed. Start and End are from the centre of support 1, or of the left support of a Span that you give.",
};

function contentOf(cell: Cell | undefined): Content {
  return isEmpty(cell) ? "" : (cell ?? "");
}

/** Writes one yellow cell of the range. Notes have no field. */
type Yellow = (input: InputPlace, place: Area, look: Input, field?: Field) => Area;

/** Text that follows the unit system, and claims no unit while the code is unknown. */
function bySystem(pick: (system: UnitSystem) => string, unknown: string): Content {
  const known = byCode(({ system }) => pick(system));
  return typeof known === "object" ? firstOf([['{codeName}=""', unknown]], known) : known;
}

function checkOf(field: Field, place: Area): Input["check"] {
  const { kind, choices, label, required } = field;
  if (choices) return oneOf(choices);
  if (kind === "text" || kind === "bars" || kind === "stirrups" || kind === "steel") return undefined;
  if (kind === "quantity" && BLOCKS[PLACED].includes(field)) return quantity(place, "any");
  return quantity(place, SIGNED.includes(label) ? "any" : required ? "positive" : "not negative");
}

/** A label with no cell on the sheet would be lost, and its default used in silence. */
function refuseUnknown(entries: Entries, labels: FieldSet, what: string): void {
  const unknown = Object.keys(entries).find((key) => key !== NOTES && labels.find(key)?.field.label !== key);
  if (unknown !== undefined) throw new Refusal(unknownLabel(unknown, what, labels));
}

function setting(sheet: SheetBuilder, yellow: Yellow, field: Field, value: Cell | undefined): void {
  const row = sheet.take();
  sheet.put(area(row, 0), field.label);
  if (field.label === "Format") {
    sheet.put(area(row, 1), contentOf(value) || FORMAT, { align: "center" });
    sheet.text(restOf(row, 3), `  ${field.help}`, { ...STYLES.aside, size: SMALL });
    return;
  }
  const isText = field.kind === "text";
  const place = isText ? restOf(row, 1) : area(row, 1);
  const style = isText ? { align: "left" as const } : { size: SMALL, wrap: true };
  // A choice has no unit, so it takes that cell too.
  const wide = field.kind === "choice" || field.kind === "sizes" ? { ...place, columns: 2 } : place;
  const look = { value: contentOf(value), check: checkOf(field, place), style };
  const cell = yellow({ setting: field.label }, wide, look, field);
  if (field.label in KEYS) sheet.define(KEYS[field.label], cell);
  if (isText) return;
  if (wide === place)
    sheet.put(
      area(row, 2),
      bySystem((system) => unitOf(field, system), ""),
    );
  const help = (system: UnitSystem): string =>
    `  ${field.help}` + (field.default ? ` If empty: ${field.default[system]}.` : "");
  sheet.text(restOf(row, 3), bySystem(help, field.help), { ...STYLES.aside, size: SMALL });
}

/** The usual unit of a load's value, from the cell that holds its type. None beside a value that carries its own. */
function loadUnit(type: string, value: string): Content {
  const types = BLOCKS.Loads.find(({ label }) => label === "Type")?.choices ?? [];
  const unitFor = (word: string, system: UnitSystem): string => UNITS[loadQuantity(word) ?? "force"][system].label;
  const inSystem = (system: UnitSystem): Content =>
    firstOf(
      types.map((word) => [`${type}=${quote(word)}`, unitFor(word, system)]),
      "",
    );
  return firstOf(
    [
      ['{codeName}=""', ""],
      [`IF(ISTEXT(${value}),NOT(EXACT(UPPER(${value}),LOWER(${value}))),FALSE)`, ""],
    ],
    byCode(({ system }) => inSystem(system)),
  );
}

/** Returns how many columns the block takes. */
function block(sheet: SheetBuilder, yellow: Yellow, name: BlockName, rows: readonly Entries[], noted: boolean): number {
  sheet.startSection();
  sheet.take();
  sheet.define(`title.${name}`, sheet.put(area(sheet.take(), 0), name, { ...STYLES.title, size: 11 }));
  const header = sheet.take();
  const first = sheet.take(rows.length);
  const title = { ...STYLES.columnTitle, align: "center", wrap: true, size: SMALL - 1 } as const;
  const fill = (column: number, columns: number, field?: Field): void =>
    rows.forEach((entries, i) => {
      const label = field?.label ?? NOTES;
      // Where steel starts is shown even if it is 0, so that one that was forgotten stands out.
      const isStart = name === PLACED && label === "Start" && "Face" in entries;
      const look = {
        value: isStart && isEmpty(entries.Start) ? 0 : contentOf(entries[label]),
        style: { size: SMALL, wrap: true },
      };
      yellow({ block: name, row: i, column: label }, area(first + i, column, 1, columns), look, field);
    });
  let column = 0;
  for (const field of BLOCKS[name]) {
    const cells = area(first, column, rows.length);
    const width = field.kind === "steel" ? 2 : 1;
    const check = checkOf(field, cells);
    sheet.put(
      area(header, column, 1, width),
      bySystem((system) => headerOf(field, system), field.label),
      title,
    );
    if (check) sheet.validate(cells, check.rule, check.message);
    if (name === "Spans" && field.label === "Length") sheet.define("lengths", area(first, column, rows.length + 1));
    fill(column, width, field);
    column += width;
    if (name !== "Loads" || field.label !== "Value") continue;
    sheet.put(area(header, column), "Unit", title);
    rows.forEach((_, i) => {
      const [type, value] = [2, 1].map((left) => a1(area(first + i, column - left)));
      sheet.put(area(first + i, column), loadUnit(type, value), { size: SMALL, align: "center" });
    });
    column++;
  }
  if (name === "Loads" || name === PLACED || noted || rows.some((entries) => !isEmpty(entries[NOTES]))) {
    const columns = Math.max(1, WIDTH - column);
    sheet.put(area(header, column, 1, columns), NOTES, title);
    fill(column, columns);
    column += columns;
  }
  return column;
}

function withSpare(rows: readonly Entries[], spare: number): Entries[] {
  return [...rows, ...Array<Entries>(Math.max(0, spare)).fill({})];
}

function rowsOf({ blocks }: BeamDraft, spans: number): Record<BlockName, readonly Entries[]> {
  const numbered = (rows: readonly Entries[], label: string): Entries[] =>
    rows.map((entries, i) => ({ [label]: i + 1, ...entries }));
  const supports = blocks.Supports.length > 0 ? blocks.Supports : Array<Entries>(spans + 1).fill({ Type: "Pin" });
  return {
    Spans: withSpare(numbered(blocks.Spans, "Span"), spans - blocks.Spans.length),
    Supports: withSpare(numbered(supports, "Support"), spans + 1 - supports.length),
    Loads: withSpare(blocks.Loads, SPARE_LOADS),
    Combinations: withSpare(blocks.Combinations, SPARE_COMBINATIONS),
    Bars: withSpare(blocks.Bars, spans - blocks.Bars.length),
    [PLACED]: withSpare(blocks[PLACED] ?? [], SPARE_PLACED),
  };
}

/** The line that explains a bad input. The tables have room for `spans` spans and no more. */
function message(sheet: SheetBuilder, spans: number): void {
  const tooMany = `This sheet has room for ${spans} span${spans === 1 ? "" : "s"}; for more, build a new one from the RC Beam pane.`;
  const text = firstOf([[`COUNTA({lengths})>${spans}`, tooMany]], formula("{refusal}"));
  const row = sheet.take();
  sheet.define("message", sheet.put(sheet.across(row), text, { bold: true, wrap: true }));
  sheet.height(row, 28);
  sheet.highlight(sheet.across(row), '{message}<>""', VERDICT_STYLES.NG);
}

/** A sheet has the Placed steel block only if its beam has rows there. */
function hasPlacedBlock(draft: BeamDraft): boolean {
  return rowsIn(draft, PLACED).length > 0;
}

/** Defines `{refusal}`. It stands under Data because the line that shows it is a merged cell. */
export function inputData(sheet: SheetBuilder): void {
  const unread = "The inputs cannot be read: a yellow cell holds an error, or the RC Beam add-in is not loaded.";
  const row = sheet.take();
  const refusal = formula(`IFERROR(RCBEAM.MESSAGE(Beam),${quote(unread)})`);
  sheet.put(area(row, 0), "Mistake in the inputs", { size: SMALL });
  sheet.define("refusal", sheet.put(area(row, 1), refusal, { size: SMALL, align: "left" }));
}

export function inputs(
  sheet: SheetBuilder,
  draft: BeamDraft,
  spans: number,
  formulas: NonNullable<BeamSheetOptions["formulas"]>,
): InputCell[] {
  refuseUnknown(draft.settings, SETTING_LABELS, "setting");
  for (const name of BLOCK_NAMES)
    for (const row of rowsIn(draft, name)) refuseUnknown(row, COLUMN_LABELS[name], "column");

  const cells: InputCell[] = [];
  const unplaced = new Map(formulas.map((each) => [keyOf(each), each.formula]));
  const yellow: Yellow = (input, place, look, field) => {
    const own = unplaced.get(keyOf(input));
    unplaced.delete(keyOf(input));
    cells.push({ place: input, row: place.row, column: place.column });
    if (own === undefined) {
      const isText = field !== undefined && TYPED_AS_TEXT.includes(field.kind);
      return inputCell(sheet, place, isText ? { ...look, style: { ...look.style, numberFormat: TEXT_FORMAT } } : look);
    }
    // A formula keeps the General format: in a text cell it would stop being one as soon as it was edited.
    const value = { formula: own.replace(/^=/, ""), verbatim: true, longest: longestOf(look.value) };
    return inputCell(sheet, place, { ...look, value });
  };
  const noted = (name: BlockName): boolean =>
    formulas.some((each) => "block" in each && each.block === name && each.column === NOTES);

  heading(sheet, "Inputs: type in the yellow cells. A value may carry its own unit, such as 4 ksi or 25'-6\".");
  message(sheet, spans);
  const top = sheet.row;
  const settings: Entries = { Code: DEFAULT_CODE.name, ...draft.settings };
  for (const field of SETTINGS) setting(sheet, yellow, field, settings[field.label]);
  markSettings(sheet, area(top, 0, sheet.row - top));
  const rows = rowsOf(draft, spans);
  const shown = BLOCK_NAMES.filter((name) => name !== PLACED || hasPlacedBlock(draft));
  const widths = shown.map((name) => block(sheet, yellow, name, rows[name], noted(name)));
  const [lost] = unplaced.keys();
  if (lost !== undefined) throw new Refusal(`${lost}: the sheet has no such yellow cell for its formula.`);
  sheet.take();
  const columns = Math.max(WIDTH, ...widths);
  sheet.name("Beam", area(top, 0, sheet.row - top, columns));
  markBlocks(sheet, shown, columns);
  // Inside the range, help would be read as input.
  for (const name of shown) {
    sheet.text(sheet.across(sheet.take()), `${name}: ${BLOCK_HELP[name]}`, { ...STYLES.aside, size: SMALL });
  }
  return cells;
}
