/** A workbook that has a beam loads the add-in as it opens, pane hidden, so that its functions are ready at once. */
import { run } from "./session";

/** Whether a sheet's names are those of a beam sheet or a section sheet. */
export function marksBeam(names: readonly string[]): boolean {
  return names.includes("Beam") || (names.includes("Verdict") && names.includes("Problem"));
}

/** Excel keeps the choice in the workbook, so it is written only when it changes. */
export async function loadAtStartUp(isWanted: boolean): Promise<void> {
  try {
    const { load, none } = Office.StartupBehavior;
    const wanted = isWanted ? load : none;
    if ((await Office.addin.getStartupBehavior()) !== wanted) await Office.addin.setStartupBehavior(wanted);
  } catch {
    // As in a read-only workbook. Excel still loads the add-in when a formula calls for it.
  }
}

async function hasBeam(context: Excel.RequestContext): Promise<boolean> {
  const sheets = context.workbook.worksheets.load("items/id");
  await context.sync();
  const lists = sheets.items.map(({ names }) => names.load("items/name"));
  await context.sync();
  return lists.some(({ items }) => marksBeam(items.map(({ name }) => name)));
}

/** For a workbook whose beams were made elsewhere, or have been deleted. One that cannot be read is left as it is. */
export function settleStartUp(): Promise<void> {
  return run(hasBeam).then(loadAtStartUp, () => undefined);
}
