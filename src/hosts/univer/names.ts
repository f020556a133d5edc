/** Sheet-scoped names, and the names of sheets. */
import { AbsoluteRefType, ICommandService, type Injector } from "@univerjs/core";
import {
  deserializeRangeWithSheet,
  IDefinedNamesService,
  LexerTreeBuilder,
  quoteSheetName,
  RemoveDefinedNameMutation,
  serializeRange,
  SetDefinedNameMutation,
} from "@univerjs/engine-formula";
import {
  CopySheetCommand,
  SetWorksheetNameCommand,
  SheetInterceptorService,
  type ISetWorksheetNameCommandParams,
  type ICopySheetCommandInterceptorParams,
} from "@univerjs/sheets";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import type { Area, SheetSpec } from "../../sheets/spec";
import { freeSheetName } from "../sheet-name";
import { areaOf, rangeOf } from "./sheet-data";

const ABSOLUTE = { startAbsoluteRefType: AbsoluteRefType.ALL, endAbsoluteRefType: AbsoluteRefType.ALL };
const ONE_AREA = /^('([^']|'')+'|[^!,(]+)!\$?[A-Z]+\$?\d+(:\$?[A-Z]+\$?\d+)?$/i;
/** Starts the names that this host keeps for itself. */
export const HIDDEN = "_rcbeam_";

function prefix(sheetName: string): string {
  return `'${quoteSheetName(sheetName)}'!`;
}

/** By mutation: Univer's command reads every formula for each name, and its builder refuses another sheet's name. */
export function addNames(injector: Injector, sheet: FWorksheet, names: SheetSpec["names"]): void {
  const [unitId, localSheetId] = [sheet.getWorkbook().getUnitId(), sheet.getSheetId()];
  for (const [name, area] of Object.entries(names)) {
    const formulaOrRefString = prefix(sheet.getSheetName()) + serializeRange({ ...rangeOf(area), ...ABSOLUTE });
    const hidden = name.startsWith(HIDDEN);
    const id = `${localSheetId}-${name}`;
    injector
      .get(ICommandService)
      .syncExecuteCommand(SetDefinedNameMutation.id, { id, unitId, name, localSheetId, formulaOrRefString, hidden });
  }
}

/** By mutation: Univer's command would put #REF! in the formulas of every sheet that has a name spelt the same. */
export function removeNames(injector: Injector, sheet: FWorksheet): void {
  const unitId = sheet.getWorkbook().getUnitId();
  for (const defined of Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(unitId) ?? {})) {
    if (defined.localSheetId !== sheet.getSheetId()) continue;
    injector.get(ICommandService).syncExecuteCommand(RemoveDefinedNameMutation.id, { ...defined, unitId });
  }
}

/** The sheet's own names that refer to one area of it: the hidden ones, or the others. */
export function readNames(sheet: FWorksheet, hidden = false): Record<string, Area> {
  const names: Record<string, Area> = {};
  for (const defined of sheet.getDefinedNames()) {
    const name = defined.getName();
    const reference = defined.getFormulaOrRefString().replace(/^=/, "");
    if (name.startsWith(HIDDEN) !== hidden || !ONE_AREA.test(reference)) continue;
    const { sheetName, range } = deserializeRangeWithSheet(reference);
    if (sheetName === sheet.getSheetName()) names[name] = areaOf(range);
  }
  return names;
}

/**
 * Makes `Sheet!Name` mean that sheet's name. Univer would drop the sheet and take the formula's own name of that
 * spelling, or none. It would also search all the names for every address in every formula.
 */
export function qualifyNames(injector: Injector, book: FWorkbook): void {
  Object.assign(injector.get(LexerTreeBuilder), { _getHasSheetNameDefinedName: (token: string): string => token });
  const service = injector.get(IDefinedNamesService);
  const find = service.getValueByName.bind(service);
  service.getValueByName = (unitId, token, sheetId): ReturnType<typeof find> => {
    const at = token.lastIndexOf("!");
    const name = token.slice(at + 1);
    // Univer asks about every reference. Without a sheet it looks in an index, and with one it reads every name.
    if (/[$:]/.test(name) || !find(unitId, name)) return null;
    if (at < 0) return find(unitId, name, sheetId);
    const sheetName = token.slice(0, at).replace(/^'(.*)'$/, (_, inner: string) => inner.replaceAll("''", "'"));
    const named = book.getSheetByName(sheetName)?.getSheetId();
    const found = named === undefined ? null : find(unitId, name, named);
    const isAnothers = found?.localSheetId !== named && book.getSheetBySheetId(found?.localSheetId ?? "") !== null;
    return isAnothers ? null : found;
  };
}

/** Univer misreads a reference to a sheet with ! or @ in its name. */
export function legalName(wanted: string, taken: readonly string[]): string {
  return freeSheetName(wanted.replace(/[!@]/g, " "), taken);
}

/** Renaming a sheet gives it the nearest name that works, and `tell` hears of any difference. */
export function keepSheetNamesLegal(injector: Injector, book: FWorkbook, tell: (message: string) => void): void {
  injector.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    if (id !== SetWorksheetNameCommand.id) return;
    const rename = params as ISetWorksheetNameCommandParams;
    const renamed = rename.subUnitId ?? book.getActiveSheet().getSheetId();
    const others = book.getSheets().filter((sheet) => sheet.getSheetId() !== renamed);
    const name = legalName(
      rename.name,
      others.map((sheet) => sheet.getSheetName()),
    );
    if (name !== rename.name) tell(`A sheet cannot be called “${rename.name}” here, so it is called “${name}”.`);
    rename.name = name;
  });
}

/** Gives a copied sheet its own names, as Excel does. Without them it would go on showing the original's results. */
export function copyNamesWithSheets(injector: Injector, book: FWorkbook): void {
  injector.get(SheetInterceptorService).interceptCommand({
    getMutations({ id, params }) {
      if (id !== CopySheetCommand.id) return { redos: [], undos: [] };
      const { unitId, subUnitId, targetSubUnitId, targetSubUnitName } =
        params as Required<ICopySheetCommandInterceptorParams>;
      const original = book.getSheetBySheetId(subUnitId)?.getSheetName() ?? "";
      const copies = Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(unitId) ?? {})
        .filter(({ localSheetId }) => localSheetId === subUnitId)
        .map((defined) => {
          const own = [prefix(original), `${original}!`].find((start) => defined.formulaOrRefString.startsWith(start));
          const rest = defined.formulaOrRefString.slice(own?.length);
          return {
            ...defined,
            id: `${targetSubUnitId}-${defined.name}`,
            unitId,
            localSheetId: targetSubUnitId,
            formulaOrRefString: own ? prefix(targetSubUnitName) + rest : rest,
          };
        });
      return {
        redos: copies.map((copy) => ({ id: SetDefinedNameMutation.id, params: copy })),
        undos: copies.map((copy) => ({ id: RemoveDefinedNameMutation.id, params: copy })),
      };
    },
  });
}
