/* eslint-disable office-addins/no-context-sync-in-loop -- each turn is as much as one answer may hold */
import { area } from "../../sheets/layout/address";
import type { ShownCell, ShownSheet } from "../../sheets/share/snapshot";
import type { Area } from "../../sheets/spec";
import type { SheetContents } from "../workbook";
import { readCell } from "./cells";
import { areaOf } from "./references";
import { codeOf, withRange } from "./session";

/** Cells in one answer. Ordinary ones come to well under the 5 MB that Excel on the web allows. */
const MOST_CELLS = 50_000;
/** Areas in one request. */
const MOST_BLOCKS = 500;
const EXCELS_OWN = /^(_xl|Print_Area$|Print_Titles$|_FilterDatabase$)/;

/** Part of a sheet, and the list that its cells go to. */
interface Block {
  readonly sheet: Excel.Worksheet;
  readonly area: Area;
  readonly cells: ShownCell[];
  /** With spilled results, and errors told from text. */
  readonly whole: boolean;
}

const sizeOf = ({ area: { rows, columns } }: Block): number => rows * columns;

function halves(block: Block): Block[] {
  const { row, column, rows, columns } = block.area;
  const [down, across] = [Math.floor(rows / 2), Math.floor(columns / 2)];
  const areas =
    rows >= columns
      ? [area(row, column, down, columns), area(row + down, column, rows - down, columns)]
      : [area(row, column, rows, across), area(row, column + across, rows, columns - across)];
  return areas.map((half) => ({ ...block, area: half }));
}

/** Asks where the values are. After the next sync the result gives their block, if there are any. */
function loadUsed(within: Excel.Worksheet | Excel.Range, block: Omit<Block, "area">): () => Block[] {
  const used = within.getUsedRangeOrNullObject(true).load("rowIndex,columnIndex,rowCount,columnCount");
  used.untrack();
  return () =>
    used.isNullObject
      ? []
      : [{ ...block, area: area(used.rowIndex, used.columnIndex, used.rowCount, used.columnCount) }];
}

/** Halves large blocks and trims each half to its values, so that a stray cell far away costs little. */
async function cutDown(context: Excel.RequestContext, blocks: readonly Block[]): Promise<Block[]> {
  const small: Block[] = [];
  const large: Block[] = [];
  const sort = (block: Block): number => (sizeOf(block) > MOST_CELLS ? large : small).push(block);
  blocks.forEach(sort);
  while (large.length > 0) {
    const parts = large.splice(0, MOST_BLOCKS / 2).flatMap(halves);
    const trimmed = parts.map((part) => withRange(part.sheet, part.area, (range) => loadUsed(range, part)));
    await context.sync();
    trimmed.flatMap((used) => used()).forEach(sort);
  }
  return small;
}

async function readBlocks(context: Excel.RequestContext, blocks: readonly Block[]): Promise<void> {
  const waiting = [...blocks];
  for (let most = MOST_CELLS; waiting.length > 0;) {
    while (sizeOf(waiting[0]) > most) waiting.splice(0, 1, ...halves(waiting[0]));
    let [count, size] = [0, 0];
    while (count < Math.min(waiting.length, MOST_BLOCKS) && size + sizeOf(waiting[count]) <= most) {
      size += sizeOf(waiting[count++]);
    }
    const turn = waiting.slice(0, count);
    const ranges = turn.map((block) =>
      withRange(block.sheet, block.area, (range) =>
        range.load(block.whole ? "formulas,values,valueTypes" : "formulas,values"),
      ),
    );
    try {
      await context.sync();
    } catch (error) {
      // Long texts or formulas: ask for fewer at a time.
      if (codeOf(error) !== "ResponsePayloadSizeLimitExceeded" || size === 1) throw error;
      most = Math.ceil(size / 4);
      continue;
    }
    waiting.splice(0, count);
    turn.forEach((block, i) => keep(block, ranges[i]));
  }
}

function keep({ area: { row, column }, cells, whole }: Block, range: Excel.Range): void {
  const { formulas, values } = range;
  const types = whole ? range.valueTypes : undefined;
  formulas.forEach((line, r) =>
    line.forEach((entry, c) => {
      const value = values[r][c];
      const spill = whole && value !== "" ? { row: row + r, column: column + c, value, spilled: true } : undefined;
      const cell = readCell(row + r, column + c, entry, value) ?? spill;
      if (cell) cells.push(types?.[r][c] === "Error" ? { ...cell, error: true } : cell);
    }),
  );
}

/** Notes, unlike threaded comments, came with ExcelApi 1.18. An Office.js from before that does not have them either. */
export function seesNotes(): boolean {
  return "notes" in Excel.Worksheet.prototype && Office.context.requirements.isSetSupported("ExcelApi", "1.18");
}

/** `Note 1`, `Note 2` and so on, once a sync has passed. */
function numbered(what: string, count: OfficeExtension.ClientResult<number> | undefined): string[] {
  return Array.from({ length: count?.value ?? 0 }, (_, i) => `${what} ${i + 1}`);
}

function loadOutline(sheet: Excel.Worksheet): () => Omit<SheetContents, "cells"> {
  sheet.load("id,name");
  const names = sheet.names.load("items/name,items/formula");
  const lists = [sheet.charts, sheet.shapes, sheet.tables, sheet.pivotTables];
  for (const list of lists) list.load("items/name");
  const comments = sheet.comments.getCount();
  const notes = seesNotes() ? sheet.notes.getCount() : undefined;
  return () => {
    const [charts, shapes, ...tables] = lists.map(({ items }) => items.map(({ name }) => name));
    const areas = names.items.flatMap(({ name, formula }) => {
      const place = EXCELS_OWN.test(name) ? undefined : areaOf(String(formula), sheet.name);
      return place ? [[name, place] as const] : [];
    });
    return {
      name: sheet.name,
      names: Object.fromEntries(areas),
      objects: [
        ...charts,
        // A chart may be listed as a shape too.
        ...shapes.filter((name) => !charts.includes(name)),
        ...tables.flat(),
        ...numbered("Comment", comments),
        ...numbered("Note", notes),
      ],
    };
  };
}

export async function readSheets(
  context: Excel.RequestContext,
  sheets: Excel.Worksheet[],
  whole = false,
): Promise<(SheetContents & ShownSheet)[]> {
  const parts = sheets.map((sheet) => {
    const cells: ShownCell[] = [];
    return { cells, outline: loadOutline(sheet), used: loadUsed(sheet, { sheet, cells, whole }) };
  });
  await context.sync();
  const blocks = parts.flatMap(({ used }) => used());
  await readBlocks(context, await cutDown(context, blocks));
  return parts.map(({ cells, outline }) => ({
    ...outline(),
    cells: cells.sort((a, b) => a.row - b.row || a.column - b.column),
  }));
}
