import type { Workbook } from "../../hosts/workbook";

/** What every rebuild costs. It renames and deletes a sheet, which makes Excel forget the user's earlier edits too. */
export function rebuildWarning(workbook: Workbook): string {
  const notes = " Any notes on the sheet's cells are discarded: this Excel does not show them to the pane.";
  return `A rebuild cannot be undone, and empties the workbook's undo list.${workbook.hidesNotes?.() ? notes : ""}`;
}
