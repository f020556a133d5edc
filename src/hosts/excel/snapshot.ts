import { byPosition, keyAt } from "../../sheets/beam/edit/cells";
import { area } from "../../sheets/layout/address";
import { YELLOW } from "../../sheets/layout/style";
import type { Snapshot } from "../../sheets/share/snapshot";
import type { Area } from "../../sheets/spec";
import { freeSheetName } from "../sheet-name";
import type { SheetContents, Skipped, SnapshotPlan } from "../workbook";
import { cellSteps } from "./cells";
import { extra, sendApart, type Extras } from "./extras";
import type { Means } from "./fill";
import { paint, rectangles, type Grid } from "./grid";
import { readSheets } from "./read";
import { clearValidation } from "./rules";
import type { Separator } from "./separator";
import { allOrNothing, scratchName, withRange } from "./session";
import { areaSteps, intoRequests, send, sheetStep } from "./step";
import { readSurroundings } from "./surroundings";

/** Cells whose colour one answer gives. */
const MOST_CELLS = 20_000;

async function yellowAreas(sheet: Excel.Worksheet, within: Area): Promise<Area[]> {
  const grid: Grid<true> = [];
  const [band, end] = [Math.ceil(MOST_CELLS / within.columns), within.row + within.rows];
  for (let row = within.row; row < end; row += band) {
    const part = { ...within, row, rows: Math.min(band, end - row) };
    const looks = withRange(sheet, part, (range) => range.getCellProperties({ format: { fill: { color: true } } }));
    await sheet.context.sync();
    looks.value.forEach((line, r) =>
      line.forEach(({ format }, c) => {
        if (format?.fill?.color?.toUpperCase() === YELLOW) paint(grid, area(row + r, within.column + c), true);
      }),
    );
  }
  return rectangles(grid).flatMap(([, areas]) => areas);
}

/** Results read before a co-author's edit must not stand beside inputs copied after it. */
function checkCopy(copy: SheetContents, source: SheetContents, { cells }: Snapshot): void {
  const wanted = [...byPosition([...source.cells, ...cells]).values()].filter(({ value }) => value !== "");
  const found = byPosition(copy.cells.filter(({ value, formula }) => value !== "" || formula));
  const isSame = wanted.every((cell) => {
    const held = found.get(keyAt(cell));
    return held?.value === cell.value && held.formula === undefined;
  });
  if (!isSame || found.size !== wanted.length) {
    throw new Error(`“${source.name}” changed while it was being copied. Try again.`);
  }
}

/** Excel may rename what it copies, so they are only counted. */
function notCopied(copy: SheetContents, source: SheetContents): Skipped[] {
  const missing = source.objects.length - copy.objects.length;
  if (missing <= 0) return [];
  const name = `${missing} of ${source.objects.length}`;
  return [{ kind: "Charts, pictures and comments", name, reason: "Excel did not copy every one." }];
}

/**
 * `Pending` is no sign of work under way: it can stay for good on a sheet with charts (office-js #4760). The plan judges
 * the results themselves. Under manual calculation, though, any formula may be waiting.
 */
function refuseUncalculated({ calculationState, calculationMode }: Excel.Application): void {
  if (calculationState === "Calculating") throw new Error("Excel is still calculating. Wait until it has finished.");
  if (calculationState === "Pending" && calculationMode === "Manual") {
    throw new Error("Calculation is manual. Press F9, or set Formulas > Calculation Options to Automatic.");
  }
}

/** What makes the copy look like a record, not a form. */
function plainLook(yellow: readonly Area[], separator: Separator): Extras[] {
  const unfill = areaSteps(yellow, separator, 4, (format) => {
    format.fill.clear();
    format.font.color = "#000000";
  });
  return [
    { kind: "Formatting", parts: [extra("clearing the yellow fill", unfill)] },
    { kind: "Validation", parts: [extra("clearing it", [sheetStep({ calls: 4 }, clearValidation)])] },
  ];
}

/** Excel's own copy keeps the user's formats and objects, and turns the charts to the copy's cells. */
export async function addSnapshot(plan: SnapshotPlan, { separator, onSkipped }: Means): Promise<string> {
  const draft = scratchName("draft");
  let before: { ids: string[]; sourceId: string; sourceName: string } | undefined;
  let copyId: string | undefined;
  let name = "";
  let skipped: Skipped[] = [];

  await allOrNothing({
    async make(context) {
      const sheets = context.workbook.worksheets.load("items/id,items/name");
      const shown = sheets.getActiveWorksheet().load("id");
      const application = context.workbook.application.load("calculationState,calculationMode");
      await context.sync();
      refuseUncalculated(application);
      const source = sheets.getItem(shown.id);
      const [contents] = await readSheets(context, [source], true);
      const snapshot = plan(contents, await readSurroundings(context, contents));
      const plain = plainLook(await yellowAreas(source, snapshot.inputs), separator);
      const strip = sheetStep({ calls: 12 }, (sheet) => {
        for (const dropped of snapshot.dropNames) sheet.names.getItem(dropped).delete();
      });
      const requests = intoRequests([...cellSteps(snapshot.cells), strip]);

      before = { ids: sheets.items.map(({ id }) => id), sourceId: shown.id, sourceName: contents.name };
      const added = source.copy("After", source).load("id");
      added.name = draft;
      await context.sync();
      copyId = added.id;
      const copy = sheets.getItem(copyId);
      await send(copy, requests);
      const refused = await sendApart(copy, plain);
      const [copied] = await readSheets(context, [copy], true);
      checkCopy(copied, contents, snapshot);
      skipped = [...refused, ...notCopied(copied, contents)];
      const taken = sheets.items.map((other) => other.name);
      copy.name = name = freeSheetName(snapshot.name, taken);
      copy.activate();
      await context.sync();
    },
    async recover(context) {
      if (!before) return "undone";
      const { ids, sourceId, sourceName } = before;
      const sheets = context.workbook.worksheets.load("items/id,items/name");
      await context.sync();
      // Until it is renamed, the copy is the new sheet just after its source, called "Name (2)".
      const next = sheets.items[sheets.items.findIndex(({ id }) => id === sourceId) + 1] as Excel.Worksheet | undefined;
      const base = next && !ids.includes(next.id) ? /^(.+?) ?\(\d+\)$/.exec(next.name)?.[1] : undefined;
      const unnamed = base && sourceName.startsWith(base) ? next?.id : undefined;
      sheets.getItemOrNullObject(copyId ?? unnamed ?? draft).delete();
      sheets.getItemOrNullObject(sourceId).activate();
      await context.sync();
      return "undone";
    },
    leftover: "If an unfinished copy is left beside the sheet, delete it.",
  });
  for (const part of skipped) onSkipped?.(part);
  return name;
}
