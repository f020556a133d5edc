/** Takes the layout off a beam range. It refuses what has no place in a draft, and judges no value. */
import type { UnitSystem } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";
import { isEmpty, type Cell, type CellRange } from "../cell";
import { isNotesHeader, NOTES, readHeader, readRow, type Column } from "../columns";
import { foldUnit, nearestLabel, unknownLabel, type Field, type Labelled } from "../fields";
import { naming, placed } from "../place";
import { figure, keyOf, quote } from "../text";
import { unitNamed } from "../unit-names";
import { FACES, loadQuantity } from "./choices";
import { BLOCK_NAMES, blocksFrom, type BeamDraft, type BlockName, type Entries } from "./draft";
import { BLOCK_TITLES, COLUMN_LABELS, readFormat, SETTING_LABELS, systemOf } from "./labels";
import { LIMITS } from "./schema";
import { isTitleLabel } from "./title-labels";

/** A row that is not empty, with the places of its first and last filled cells. */
interface Line {
  readonly cells: readonly Cell[];
  readonly first: number;
  readonly last: number;
}

function linesOf(range: CellRange): Line[] {
  let count = 0;
  for (const cells of range) count += cells.length || 1;
  if (count > LIMITS.cells) {
    throw new Refusal(
      `The beam range has ${figure(count)} cells, past the limit of ${figure(LIMITS.cells)}; select only the beam.`,
    );
  }
  const lines: Line[] = [];
  range.forEach((cells, row) => {
    let [first, last] = [-1, -1];
    for (let i = 0; i < cells.length; i++) {
      if (isEmpty(cells[i])) continue;
      if (typeof cells[i] === "object") {
        throw new Refusal(`Row ${row + 1} of the beam range holds an error or a linked value; use numbers and text.`);
      }
      if (first < 0) first = i;
      last = i;
    }
    if (first >= 0) lines.push({ cells, first, last });
  });
  return lines;
}

function settingOf({ cells, first }: Line): Labelled | null {
  const label = cells[first];
  return typeof label === "string" ? SETTING_LABELS.find(label) : null;
}

function titleOf({ cells, first, last }: Line): BlockName | undefined {
  const title = cells[first];
  return first === last && typeof title === "string" ? (BLOCK_TITLES.find(title)?.field.label as BlockName) : undefined;
}

/** Whether the cell after a setting's value holds a value of its own, rather than a unit or a note. */
function looksLikeValue(cell: Cell, { choices }: Field): boolean {
  if (typeof cell !== "string") return true;
  return (
    /^\s*[#Ø]?[\d.,][\d.,/ ]{0,11}\S{0,4}\s*$/.test(cell) || (choices ?? []).some((word) => keyOf(word) === keyOf(cell))
  );
}

/** The unit in the cell after a setting's value. A word too short for a note counts, so that a slip is refused. */
function unitBeside(cell: Cell | undefined, field: Field): string {
  if (cell === undefined || isEmpty(cell) || field.kind === "text") return "";
  if (looksLikeValue(cell, field)) {
    throw new Refusal(
      `${field.label}: ${quote(cell)} is two cells from its label; give one value, in the cell beside the label.`,
    );
  }
  const text = String(cell).trim();
  return unitNamed(text) || /^\p{L}\S{0,6}$/u.test(text) ? text : "";
}

/** A setting that is not at the head of its own row, or shares a cell with its value, would be lost. */
function refuseBuried({ cells, first, last }: Line, setting: Labelled | null): void {
  // The cell beside a setting's label is its value, whatever that says.
  for (let i = first + (!setting && isTitleLabel(cells[first]) ? 1 : 2); i < last; i++) {
    const label = cells[i];
    if (typeof label !== "string" || isEmpty(cells[i + 1]) || !SETTING_LABELS.find(label)) continue;
    throw new Refusal(`${quote(label)} is a second setting in its row; give each setting a row of its own.`);
  }
  if (setting) return;
  const label = /^([^:=\d]{1,40})(?:[:=]\s*\S|\s(?:L\/)?\d)/.exec(String(cells[first]))?.[1];
  const field = label === undefined ? undefined : SETTING_LABELS.find(label.trim())?.field;
  if (field && field.kind !== "text") {
    throw new Refusal(
      `${quote(cells[first])} is not read as ${field.label}; put its value in the cell beside the label.`,
    );
  }
}

/**
 * Passes over a title, a line of a title block, a note or a `Setting, Value` heading, and refuses any other row with
 * an unknown label.
 */
function passOver({ cells, first }: Line, labelColumn: number | undefined): void {
  const [label, next] = [cells[first], cells[first + 1]];
  if (keyOf(String(next)) === "value" || isNotesHeader(label) || isTitleLabel(label)) return;
  const text = String(label);
  if (BLOCK_TITLES.find(text)) throw new Refusal(`${quote(label)} names a block, so it must stand alone in its row.`);
  if (isEmpty(next)) {
    if (nearestLabel(text, BLOCK_TITLES).isNearMiss) throw new Refusal(unknownLabel(label, "block", BLOCK_TITLES));
    // No label has a digit, so "Beam 1" is a title and no slip.
    const isSlip = !/\d/.test(text) && nearestLabel(text, SETTING_LABELS).isNearMiss;
    if (!isSlip && (labelColumn === undefined || first > labelColumn + 2)) return;
  }
  const mayBeTitle = !isEmpty(next) && !nearestLabel(text, SETTING_LABELS).isNearMiss;
  const advice = mayBeTitle ? " If it is a title, put it all in one cell, above the settings." : "";
  throw new Refusal(unknownLabel(label, "setting", SETTING_LABELS) + advice);
}

function readSettings(lines: readonly Line[]): Entries {
  const settings: Record<string, Cell> = {};
  const units: [Field, string][] = [];
  let labelColumn: number | undefined;
  for (const line of lines) {
    const setting = settingOf(line);
    refuseBuried(line, setting);
    if (!setting) {
      passOver(line, labelColumn);
      continue;
    }
    const { field } = setting;
    labelColumn ??= line.first;
    const value = line.cells[line.first + 1];
    const unit = unitBeside(line.cells[line.first + 2], field) || setting.unit;
    if (isEmpty(value)) continue;
    if (field.label in settings) throw new Refusal(`${field.label} is given twice; keep one.`);
    settings[field.label] = value;
    if (unit !== "") units.push([field, unit]);
  }
  const system = systemOf(settings.Code);
  for (const [field, unit] of units) settings[field.label] = foldUnit(settings[field.label], unit, field, system);
  return settings;
}

/** Refuses a setting, or a block's name misspelt or not alone, that would otherwise be read as a row of data. */
function refuseStray(line: Line, columns: readonly Column[]): void {
  const text = line.cells[line.first];
  const column = columns[line.first];
  if (typeof text !== "string" || column === NOTES) return;
  // The face Stirrups has the name of a setting.
  if (typeof column === "object" && column.field.label === "Face" && FACES.has(keyOf(text))) return;
  if (settingOf(line)) throw new Refusal(`${quote(text)} is a setting; move it above the first block.`);
  if (BLOCK_TITLES.find(text))
    throw new Refusal(`${quote(text)} starts a block or a header; a block's name must stand alone in its row.`);
  if (line.first === line.last && nearestLabel(text, BLOCK_TITLES).isNearMiss) {
    throw new Refusal(unknownLabel(text, "block", BLOCK_TITLES));
  }
}

/** A word alone over the headers of a block is meant as that block's name, however unlike it. */
function refuseUnknownTitle({ cells, first, last }: Line, next: Line | undefined): void {
  if (first !== last || !next || next.first === next.last) return;
  const headers = next.cells.filter((cell) => !isEmpty(cell) && !isNotesHeader(cell)).map(String);
  const isHeaderOf = (name: BlockName): boolean =>
    headers.every((text) => COLUMN_LABELS[name].find(text) || COLUMN_LABELS[name].passesOver(text));
  const meant = headers.length > 1 ? BLOCK_NAMES.find(isHeaderOf) : undefined;
  if (meant)
    throw new Refusal(`${quote(cells[first])} is not a known block; the headers under it are those of ${meant}.`);
}

function readBlock(name: BlockName, lines: readonly Line[], system: UnitSystem): Entries[] {
  if (lines.length === 0) return [];
  const columns = naming(`${name} header`, () => readHeader(lines[0].cells, COLUMN_LABELS[name]));
  const rows: Entries[] = [];
  try {
    for (let i = 1; i < lines.length; i++) {
      refuseStray(lines[i], columns);
      refuseUnknownTitle(lines[i], lines[i + 1]);
      const entries = readRow(lines[i].cells, columns, system, ({ Type }) => loadQuantity(Type));
      if (entries) rows.push(entries);
    }
  } catch (error) {
    throw placed(`${name} row ${rows.length + 1}`, error);
  }
  return rows;
}

export function readDraft(range: CellRange): BeamDraft {
  const head: Line[] = [];
  const parts = new Map<BlockName, Line[]>();
  let part = head;
  for (const line of linesOf(range)) {
    const title = titleOf(line);
    if (title === undefined) part.push(line);
    else if (parts.has(title)) throw new Refusal(`The ${title} block is given twice; keep one.`);
    else parts.set(title, (part = []));
  }
  // A later format may have labels that this one lacks, so it is refused before they are.
  const format = head.find((line) => settingOf(line)?.field.label === "Format");
  const version = format?.cells[format.first + 1];
  if (typeof version === "number" && version > 1) naming("Format", () => readFormat(version));

  const settings = readSettings(head);
  const system = systemOf(settings.Code);
  return { settings, blocks: blocksFrom((name) => readBlock(name, parts.get(name) ?? [], system)) };
}
