import { svgToPng } from "../png";
import type { OnSkipped, SheetContents, Workbook } from "../workbook";
import { addSheet } from "./build";
import type { Means } from "./fill";
import { insertFormula } from "./insert";
import type { Render } from "./pictures";
import { readSheets, seesNotes } from "./read";
import { replaceSheet } from "./rebuild";
import { replacePictures } from "./redraw";
import { reenterFormulas } from "./reenter";
import { separatorFinder } from "./separator";
import { explained, run } from "./session";
import { addSnapshot } from "./snapshot";
import { loadAtStartUp, marksBeam } from "./start-up";
import { readSelection } from "./surroundings";
import { tryFormulas } from "./trial";

/** The workbook that the add-in is open in. */
export function excelWorkbook(render: Render = svgToPng): Workbook {
  let last: Promise<unknown> = Promise.resolve();
  /** One at a time, or two builds would pick the same free name, and a read would see half a rebuild. */
  function inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  }

  const findSeparator = separatorFinder();
  function writing<T>(onSkipped: OnSkipped | undefined, task: (means: Means) => Promise<T>): Promise<T> {
    return inTurn(async () => task({ render, separator: await findSeparator(), onSkipped }));
  }

  return {
    async addSheet(spec, onSkipped) {
      const name = await writing(onSkipped, (means) => addSheet(spec, means));
      if (marksBeam(Object.keys(spec.names))) void loadAtStartUp(true);
      return name;
    },
    readSheet: async (name) => (await inTurn(() => read((sheets) => oneSheet(sheets, name))))[0],
    readSheets: () => inTurn(() => read(allSheets)),
    readSelection: () => inTurn(() => run(readSelection).catch((error: unknown) => Promise.reject(explained(error)))),
    hidesNotes: () => !seesNotes(),
    replaceSheet: (name, spec, edits, repoint, onSkipped) =>
      writing(onSkipped, (means) => replaceSheet({ name, spec, edits, repoint }, means)),
    replacePictures: (name, pictures, cells) => inTurn(() => replacePictures({ name, pictures, cells }, render)),
    insertFormula: (formula) => inTurn(() => insertFormula(formula)),
    addSnapshot: (plan, onSkipped) => writing(onSkipped, (means) => addSnapshot(plan, means)),
    reenterFormulas: (name, cells) => inTurn(() => reenterFormulas(name, cells)),
    tryFormulas: (formulas, milliseconds) => inTurn(() => tryFormulas(formulas, milliseconds)),
    onSheetShown: sheetShown(),
  };
}

type Choice = (sheets: Excel.WorksheetCollection) => Promise<Excel.Worksheet[]>;

async function oneSheet(sheets: Excel.WorksheetCollection, name?: string): Promise<Excel.Worksheet[]> {
  return [name === undefined ? sheets.getActiveWorksheet() : sheets.getItem(name)];
}

async function allSheets(sheets: Excel.WorksheetCollection): Promise<Excel.Worksheet[]> {
  await sheets.load("items/id").context.sync();
  return sheets.items;
}

async function read(choose: Choice): Promise<SheetContents[]> {
  try {
    return await run(async (context) => readSheets(context, await choose(context.workbook.worksheets)));
  } catch (error) {
    throw explained(error);
  }
}

/** Excel is asked once, for all listeners. If it refuses, the next listener asks again. */
function sheetShown(): Workbook["onSheetShown"] {
  const listeners = new Set<() => void>();
  let asked: Promise<unknown> | undefined;
  return (listener) => {
    const own = (): void => listener();
    listeners.add(own);
    asked ??= run(async (context) => {
      context.workbook.worksheets.onActivated.add(async () => listeners.forEach((tell) => tell()));
      await context.sync();
    }).catch(() => (asked = undefined));
    return () => void listeners.delete(own);
  };
}
