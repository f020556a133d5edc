/** A table of sections in, a table of their designs out. */
import type { Code } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";
import { designSection } from "../../engine/schedule/design";
import type { ScheduledSection } from "../../engine/schedule/section";
import { standardOf } from "../../engine/standards";
import { describeBars } from "../../engine/bars";
import { isEmpty, type Cell, type CellRange, type Table } from "../cell";
import { readRow } from "../columns";
import type { Steps } from "../steps";
import { describeStirrups } from "../tables/checks";
import { column, rowWriter, writeRows, type Value } from "../tables/table";
import { figure } from "../text";
import { guardsFor, refuseFootnote, refuseGuarded } from "./guards";
import { isHeader, nameIn, noHeader, readScheduleHeader, refuseSetting, type Header } from "./header";
import { asCell, readSection } from "./row";
import { isUnitsRow, unusualUnitIn, withUnits } from "./units-row";

export const MOST_ROWS = 50_000;

const RESULTS = [
  column("Name", "text"),
  column("d", "dimension"),
  column("As req", "area"),
  column("As comp", "area"),
  column("Bars", "text"),
  column("phi Mn", "moment"),
  column("Av+2At/s", "areaPerLength"),
  column("Stirrups", "text"),
  column("Al", "area"),
  column("Ratio", "ratio"),
  column("Verdict", "verdict"),
  column("Note", "note"),
];
const BLANK: readonly Value[] = RESULTS.map(() => undefined);

function shownName(cell: Cell | undefined): Value {
  if (isEmpty(cell)) return "";
  return typeof cell === "number" && Math.abs(cell) < 1e12 ? cell : String(cell);
}

function designed(name: Value, section: ScheduledSection, code: Code): Value[] {
  const { flexure, stirrups, Al, ratio, verdict, note } = designSection(standardOf(code), section);
  const { d, AsRequired, Asp, bars } = flexure;
  return [
    name,
    d,
    AsRequired,
    AsRequired === undefined ? undefined : Asp,
    bars && describeBars(bars.stack.bars),
    bars?.strength.phiMn,
    stirrups.area,
    stirrups.set === undefined ? undefined : describeStirrups(stirrups.set),
    Al,
    ratio,
    verdict,
    note,
  ];
}

function badRow(name: Cell, { message }: Refusal): Value[] {
  return [shownName(name), ...BLANK.slice(3), "ERROR", message];
}

/** Finds the header, and any unusual unit of force in the titles above it. */
function* findHeader(range: CellRange, end: number, { system }: Code): Steps<{ at: number; titleUnit?: string }> {
  let titleUnit: string | undefined;
  for (let at = 0; at < end; at++) {
    const row = range[at].map(asCell);
    if (isHeader(row)) return { at, titleUnit };
    if (at === MOST_ROWS) {
      throw new Refusal(`there is no header within the limit of ${figure(MOST_ROWS)} rows; start the range at it.`);
    }
    refuseSetting(row);
    titleUnit ??= unusualUnitIn(row, system);
    yield;
  }
  throw noHeader();
}

function resultOf(row: readonly Cell[], { columns }: Header, code: Code): readonly Value[] | Refusal {
  try {
    const entries = readRow(row, columns, code.system);
    return entries ? designed(shownName(entries.Name), readSection(entries, code), code) : BLANK;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The titles, then a row for each one under the header and its units, down to the last that is filled. */
export function* scheduleTable(range: CellRange, code: Code): Steps<Table> {
  const rowAt = (i: number): Cell[] => range[i]?.map(asCell) ?? [];
  let end = range.length;
  while (end > 0 && range[end - 1].every(isEmpty)) end--;
  let { at: headerAt, titleUnit } = yield* findHeader(range, end, code);
  let header = readScheduleHeader(rowAt(headerAt), rowAt(headerAt + 1));
  let start = headerAt + 1;
  if (isUnitsRow(rowAt(start), header.columns, true)) {
    header = { ...header, columns: withUnits(rowAt(start++), header.columns) };
  }
  if (end - start > MOST_ROWS) {
    throw new Refusal(`${figure(end - start)} rows are more than the limit of ${figure(MOST_ROWS)}; split the table.`);
  }

  const rows = writeRows(RESULTS, [], code.system);
  const write = rowWriter(RESULTS, code.system);
  let guards = guardsFor(header, titleUnit, code.system);
  // An unusual unit in a line of text: a title if a header follows it, and otherwise a footnote.
  let statedUnit: string | undefined;
  for (let i = start; i < end; i++) {
    yield;
    const row = rowAt(i);
    const result = resultOf(row, header, code);
    // Exports pasted one under another repeat their titles, header and units, which may differ.
    const previous = header;
    if (result instanceof Refusal && isHeader(row)) {
      header = readScheduleHeader(row, rowAt(i + 1));
      [headerAt, titleUnit, statedUnit] = [i, statedUnit ?? titleUnit, undefined];
    } else if (result instanceof Refusal && isUnitsRow(row, header.columns, i === headerAt + 1)) {
      // Units in the last row can only be meant for the rows above it, so they are a footnote.
      const footnote = i === end - 1 && unusualUnitIn(row, code.system);
      if (footnote) refuseFootnote(header, footnote);
      header = { ...header, columns: withUnits(row, header.columns) };
    } else if ((result instanceof Refusal || result === BLANK) && row.slice(1).every(isEmpty)) {
      statedUnit ??= unusualUnitIn(row, code.system);
    }
    if (header !== previous) {
      guards = guardsFor(header, titleUnit, code.system);
      rows.push(write(BLANK));
      continue;
    }
    refuseGuarded(row, guards);
    rows.push(write(result instanceof Refusal ? badRow(nameIn(row, header.columns), result) : result));
  }
  if (statedUnit) refuseFootnote(header, statedUnit);
  return rows;
}
