/** Shows a bad input near where it was typed. Inside the beam range only colour can: text there would be input. */
import type { BlockName } from "../../cells/beam";
import { a1, area, formula, topLeft, VERDICT_STYLES, type SheetBuilder } from "../layout";
import type { Area } from "../spec";
import { SMALL } from "./grid";

/** Rows and columns of the box beside a block. */
const BOX = { rows: 4, columns: 6 };

/** Reddens the label that the message starts with. */
export function markSettings(sheet: SheetBuilder, labels: Area): void {
  const label = a1(topLeft(labels));
  sheet.highlight(labels, `LEFT({message},LEN(${label})+1)=${label}&":"`, VERDICT_STYLES.NG);
}

/** Reddens the title of the block that the message names, and repeats it beside that block and under the last. */
export function markBlocks(sheet: SheetBuilder, blocks: readonly BlockName[], rangeColumns: number): void {
  const red = { bold: true, color: VERDICT_STYLES.NG.color, size: SMALL, wrap: true } as const;
  for (const name of blocks) {
    const { row } = sheet.find(`title.${name}`);
    const isNamed = `LEFT({message},${name.length})="${name}"`;
    sheet.highlight(sheet.across(row), isNamed, VERDICT_STYLES.NG);
    const box = area(row, rangeColumns, BOX.rows, BOX.columns);
    sheet.put(box, formula(`IF(${isNamed},{message},"")`), { ...red, verticalAlign: "top" });
  }
  const row = sheet.take();
  sheet.put(sheet.across(row), formula('{message}&""'), red);
  sheet.height(row, 26);
}
