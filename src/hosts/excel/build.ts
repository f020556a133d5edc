import type { SheetSpec } from "../../sheets/spec";
import { freeSheetName } from "../sheet-name";
import { withFill, type Fill, type Means } from "./fill";
import { allOrNothing, scratchName } from "./session";
import { sheetStep } from "./step";

export function addSheet(spec: SheetSpec, means: Means): Promise<string> {
  const show = sheetStep({ calls: 1 }, (sheet) => sheet.activate());
  return withFill(spec, [show], means, (fill) => addFilled(spec.name, fill));
}

async function addFilled(wanted: string, fill: Fill): Promise<string> {
  // What finds the new sheet: its draft name, then its id. Never its final name, which a co-author may take.
  let key = scratchName("draft");
  let shownId: string | undefined;
  let name = "";

  await allOrNothing({
    async make(context) {
      const sheets = context.workbook.worksheets;
      const shown = sheets.getActiveWorksheet().load("id");
      sheets.load("items/name");
      const sheet = sheets.add(key).load("id");
      await context.sync();
      [key, shownId] = [sheet.id, shown.id];

      const taken = sheets.items.map((other) => other.name);
      name = freeSheetName(wanted, taken);
      sheet.name = name;
      await fill(sheet);
    },
    async recover(context) {
      const sheets = context.workbook.worksheets;
      sheets.getItemOrNullObject(key).delete();
      if (shownId) sheets.getItemOrNullObject(shownId).activate();
      await context.sync();
      return "undone";
    },
    leftover: "If an unfinished sheet is left at the end, delete it.",
  });
  return name;
}
