import type { SheetCell, SheetSpec } from "../../sheets/spec";
import type { CellEdit } from "../workbook";
import { cellStep, loadCell } from "./cells";
import { withFill, type Fill, type Means } from "./fill";
import { refersTo, retarget } from "./references";
import { allOrNothing, explained, planned, scratchName, type Change } from "./session";
import { sheetStep, type Step } from "./step";

export interface Rebuild {
  readonly name: string;
  readonly spec: SheetSpec;
  readonly edits: readonly CellEdit[];
  readonly repoint?: (formula: string) => string;
}

/** A name defined outside the old sheet that refers to it. */
interface OuterName {
  /** The id of the sheet that it belongs to, unless it is the workbook's. */
  readonly scope?: string;
  readonly name: string;
  readonly formula: string;
}

/** What it takes to go back, known once the first sync is through. */
interface Before {
  readonly id: string;
  readonly name: string;
  readonly draftId: string;
  readonly shownId: string;
  readonly cells: readonly CellEdit[];
  names: readonly OuterName[];
}

function itemOf({ workbook }: Excel.RequestContext, { scope, name }: OuterName): Excel.NamedItem {
  return (scope ? workbook.worksheets.getItem(scope) : workbook).names.getItem(name);
}

function repointed({ name, formula }: OuterName, repoint: Rebuild["repoint"]): string {
  try {
    if (!repoint) throw new Error("Its cell may move.");
    return repoint(formula);
  } catch (error) {
    const advice = "Change or delete it in Formulas > Name Manager, then try again.";
    throw explained(`The name ${name} (${formula}) cannot follow the rebuild. ${explained(error).message}`, advice);
  }
}

function editStep(edit: CellEdit): Step {
  const { bytes, queue } = cellStep(edit);
  return { bytes: 2 * bytes, queue: ({ context }) => queue(context.workbook.worksheets.getItem(edit.sheet)) };
}

/** Asks for every name outside the sheet. After the next sync the result gives those that refer to it. */
function loadOuterNames(context: Excel.RequestContext, old: Before, sheets: Excel.Worksheet[]): () => OuterName[] {
  const scopes = [undefined, ...sheets.filter(({ id }) => id !== old.id)].map((sheet) => ({
    scope: sheet?.id,
    names: (sheet ?? context.workbook).names.load("items/name,items/formula"),
  }));
  return () =>
    scopes
      .flatMap(({ scope, names }) =>
        names.items.map(({ name, formula }) => ({ scope, name, formula: String(formula) })),
      )
      .filter(({ formula }) => refersTo(formula, old.name));
}

/**
 * Builds beside the old sheet, swaps their names, points everything at the new one and deletes the old one last. Until
 * that last call all can be taken back.
 */
export async function replaceSheet({ name, spec, edits, repoint }: Rebuild, means: Means): Promise<void> {
  const [draft, aside] = [scratchName("draft"), scratchName("old")];
  let before: Before | undefined;
  let old: Excel.Worksheet;
  let outerNames: () => OuterName[];

  const swap = sheetStep({ calls: 100 }, (sheet) => {
    const known = before as Before;
    known.names = outerNames();
    const formulas = known.names.map((outer) => repointed(outer, repoint));
    old.name = aside;
    sheet.name = known.name;
    known.names.forEach((outer, i) => (itemOf(sheet.context, outer).formula = formulas[i]));
  });
  const finish = sheetStep({ calls: 4 }, (sheet) => {
    sheet.position = old.position;
    if (old.tabColor) sheet.tabColor = old.tabColor;
    sheet.activate();
    old.delete();
  });
  // A formula that names its own sheet must not reach the old one.
  const own = (cell: SheetCell): SheetCell =>
    "formula" in cell ? { ...cell, formula: retarget(cell.formula, name, draft) } : cell;
  const last = await planned(async () => [swap, ...edits.map(editStep), finish]);

  const change = (fill: Fill): Change => ({
    async make(context) {
      before = undefined;
      const sheets = context.workbook.worksheets;
      const found = sheets.getItem(name).load("id,name");
      const shown = sheets.getActiveWorksheet().load("id");
      const cells = edits.map((edit) => loadCell(sheets.getItem(edit.sheet), edit));
      sheets.load("items/id");
      const sheet = sheets.add(draft).load("id");
      await context.sync();
      const held = cells.map((cell, i) => ({ ...cell(), sheet: edits[i].sheet }));
      before = { id: found.id, name: found.name, draftId: sheet.id, shownId: shown.id, cells: held, names: [] };

      old = sheets.getItem(found.id).load("position,tabColor");
      outerNames = loadOuterNames(context, before, sheets.items);
      await fill(sheet);
    },
    async recover(context) {
      if (before) return restore(context, before, { draft, aside });
      context.workbook.worksheets.getItemOrNullObject(draft).delete();
      await context.sync();
      return "undone";
    },
    leftover: `If a sheet “${aside}” is left, it is “${name}” as it was. If “${draft}” is left, delete it.`,
  });
  await withFill({ ...spec, cells: spec.cells.map(own) }, last, means, (fill) => allOrNothing(change(fill)));
}

async function restore(
  context: Excel.RequestContext,
  before: Before,
  { draft, aside }: { draft: string; aside: string },
): Promise<"undone" | "done"> {
  const sheets = context.workbook.worksheets;
  const old = sheets.getItemOrNullObject(before.id).load("name");
  const sheet = sheets.getItemOrNullObject(before.draftId).load("name");
  const cells = before.cells.map((cell) => loadCell(sheets.getItem(cell.sheet), cell));
  await context.sync();
  // Only the answer was lost.
  if (old.isNullObject && !sheet.isNullObject && sheet.name === before.name) return "done";

  if (!old.isNullObject && old.name === aside) {
    sheet.name = draft;
    old.name = before.name;
    for (const outer of before.names) itemOf(context, outer).formula = outer.formula;
    // A cell that still refers to the old sheet was not written, and may be the one that cannot be.
    const written = before.cells.filter((_, i) => {
      const now = cells[i]();
      return !("formula" in now && refersTo(now.formula, aside));
    });
    for (const cell of written) editStep(cell).queue(old);
  }
  sheet.delete();
  sheets.getItemOrNullObject(before.shownId).activate();
  await context.sync();
  return "undone";
}
