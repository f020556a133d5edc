/** Reads what it takes to work a sheet's formulas out again in the pane. */
import type { Selection, Surroundings } from "../../sheets/share/recompute/scope";
import type { ShownSheet } from "../../sheets/share/snapshot";
import { readSheets } from "./read";
import { refersTo } from "./references";

const WORD = /[\p{L}\p{N}_.\\]+/gu;

/** The workbook's own names, and the sheets that the formulas of `sheet` refer to, by address or by such a name. */
export async function readSurroundings(context: Excel.RequestContext, sheet: ShownSheet): Promise<Surroundings> {
  const tabs = context.workbook.worksheets.load("items/id,items/name");
  const defined = context.workbook.names.load("items/name,items/formula");
  await context.sync();
  const names = Object.fromEntries(defined.items.map(({ name, formula }) => [name, String(formula)]));
  const formulas = sheet.cells.flatMap(({ formula }) => formula ?? []);
  const words = new Set(formulas.flatMap((formula) => formula.toLowerCase().match(WORD) ?? []));
  const meanings = Object.entries(names).flatMap(([name, formula]) => (words.has(name.toLowerCase()) ? [formula] : []));
  const outward = [...formulas, ...meanings].filter((formula) => formula.includes("!"));
  const used = tabs.items.filter(
    ({ name }) => name !== sheet.name && outward.some((formula) => refersTo(formula, name)),
  );
  return { names, sheets: await readSheets(context, used, true) };
}

export async function readSelection(context: Excel.RequestContext): Promise<Selection> {
  const cell = context.workbook.getActiveCell().load("rowIndex,columnIndex");
  cell.untrack();
  const [sheet] = await readSheets(context, [context.workbook.worksheets.getActiveWorksheet()], true);
  const { rowIndex: row, columnIndex: column } = cell;
  return { row, column, sheet, surroundings: await readSurroundings(context, sheet) };
}
