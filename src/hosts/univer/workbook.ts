/** The `Workbook` over Univer, for the playground and for tests. */
import {
  ICommandService,
  IConfigService,
  IUndoRedoService,
  type ICellData,
  type Injector,
  type IWorkbookData,
  type IWorksheetData,
  type Univer,
} from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { ERROR_TYPE_SET, IFunctionService, type ErrorType } from "@univerjs/engine-formula";
import "@univerjs/engine-formula/facade";
import { SetRangeValuesMutation, SetWorksheetNameMutation, SHEETS_PLUGIN_CONFIG_KEY } from "@univerjs/sheets";
import "@univerjs/sheets-formula/facade";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import "@univerjs/sheets/facade";
import { FUNCTIONS } from "../../functions";
import { area } from "../../sheets/layout/address";
import type { Selection } from "../../sheets/share/recompute/scope";
import type { Reentry } from "../../sheets/share/repair";
import type { ShownSheet, Snapshot } from "../../sheets/share/snapshot";
import type { Picture, SheetCell, SheetSpec } from "../../sheets/spec";
import type { CellEdit, ReadCell, SheetContents, Workbook } from "../workbook";
import { Calculation } from "./calculation";
import { writeExtras } from "./extras";
import { Executor, type CellAddress } from "./functions";
import { addNames, copyNamesWithSheets, keepSheetNamesLegal, legalName, qualifyNames, removeNames } from "./names";
import { repointNames } from "./outer-names";
import { readContents, readShown, readValues } from "./read";
import { addConditionalFormat, addValidation, moveFixedReferences } from "./rules";
import { constant, sheetData } from "./sheet-data";
import { copyLook, frozenData } from "./snapshot";

/** Takes a step that undoes the one being made, should a later one fail. */
type OnFailure = (undo: () => void) => void;

export class UniverWorkbook implements Workbook {
  readonly api: FUniver;
  readonly book: FWorkbook;
  readonly injector: Injector;
  readonly calculation: Calculation;
  /** Hears of something that was done otherwise than the user asked. */
  onNotice?: (message: string) => void;
  /** By sheet and formula, not by position, so that a message follows its cell when rows are inserted. */
  private readonly messages = new Map<string, string>();

  /** Opens a `snapshot`, or one empty sheet, with the functions registered. `univer` has its plugins already. */
  constructor(univer: Univer, saved?: IWorkbookData) {
    this.api = FUniver.newAPI(univer);
    this.book = this.api.createWorkbook(
      saved ?? {
        name: "RC Beam",
        sheetOrder: ["first"],
        sheets: { first: { id: "first", name: "Sheet1", rowCount: 1000, columnCount: 40 } },
      },
    );
    const injector = (this.injector = univer.__getInjector());
    this.calculation = new Calculation(injector);
    const remember = (cell: CellAddress, message: string): void => void this.messages.set(this.keyOf(cell), message);
    const executors = FUNCTIONS.map((declaration) => new Executor(declaration, remember));
    injector.get(IFunctionService).registerExecutors(...executors);
    copyNamesWithSheets(injector, this.book);
    qualifyNames(injector, this.book);
    moveFixedReferences(injector);
    keepSheetNamesLegal(injector, this.book, (message) => this.onNotice?.(message));
    // A "large" sheet would be copied piecemeal when the page is idle, and its deletion could not be undone.
    const largeSheetOperation = { largeSheetCellCountThreshold: Infinity };
    injector.get(IConfigService).setConfig(SHEETS_PLUGIN_CONFIG_KEY, { largeSheetOperation }, { merge: true });
  }

  async addSheet(spec: SheetSpec): Promise<string> {
    const name = legalName(spec.name, this.sheetNames());
    await this.change((onFailure) => this.build(name, spec, onFailure));
    return name;
  }

  async readSheet(name?: string): Promise<SheetContents> {
    await this.calculated();
    return readContents(name === undefined ? this.book.getActiveSheet() : this.sheet(name));
  }

  async readSheets(): Promise<SheetContents[]> {
    await this.calculated();
    return this.book.getSheets().map(readContents);
  }

  async readSelection(): Promise<Selection> {
    await this.calculated();
    const cell = this.book.getActiveCell();
    if (!cell) throw new Error("Select a cell first.");
    const shown = this.book.getActiveSheet();
    const others = this.book.getSheets().filter((sheet) => sheet.getSheetId() !== shown.getSheetId());
    const own = this.book.getDefinedNames().filter((name) => name.isWorkbookScope());
    const names = Object.fromEntries(own.map((name) => [name.getName(), name.getFormulaOrRefString()]));
    const surroundings = { sheets: others.map(readShown), names };
    return { row: cell.getRow(), column: cell.getColumn(), sheet: readShown(shown), surroundings };
  }

  async replaceSheet(
    name: string,
    spec: SheetSpec,
    edits: readonly CellEdit[],
    repoint?: (formula: string) => string,
  ): Promise<void> {
    await this.change((onFailure) => {
      const old = this.sheet(name);
      repointNames(this.injector, old, repoint, onFailure);
      // References go by the sheet's name, so those to the old sheet pass to the new one.
      this.relabel(old, legalName("Replaced", this.sheetNames()));
      onFailure(() => this.relabel(old, name));
      const sheet = this.build(name, spec, onFailure, old.getIndex());
      for (const edit of edits) this.write(this.sheet(edit.sheet), edit, onFailure);
      this.remove(old);
      this.book.setActiveSheet(sheet);
    });
  }

  /** Leaves the undo list alone: the playground calls it after each of the user's edits. */
  async replacePictures(name: string, pictures: readonly Picture[], cells: readonly SheetCell[]): Promise<void> {
    allOrNothing((onFailure) => {
      const sheet = this.sheet(name);
      for (const cell of cells) this.write(sheet, cell, onFailure);
      writeExtras(this.injector, sheet, { pictures });
    });
    await this.calculated();
  }

  async insertFormula(formula: string): Promise<string> {
    await this.calculated();
    const sheet = this.book.getActiveSheet();
    const selected = this.book.getActiveCell();
    if (!selected) throw new Error("Select a cell first.");
    const [row, column] = [selected.getRow(), selected.getColumn()];
    const cell = sheet.getRange(row, column);
    const [[value]] = readValues(sheet, { row, column, rows: 1, columns: 1 });
    if (cell.getFormula() || (value ?? "") !== "") {
      throw new Error(`${cell.getA1Notation()} is not empty. Select an empty cell.`);
    }
    cell.setFormula(formula);
    await this.calculated();
    return cell.getA1Notation();
  }

  async addSnapshot(plan: (sheet: ShownSheet) => Snapshot): Promise<string> {
    await this.calculated();
    const source = this.book.getActiveSheet();
    const snapshot = plan(readShown(source));
    const data = frozenData(source, snapshot);
    const name = legalName(snapshot.name, this.sheetNames());
    await this.change((onFailure) => {
      const copy = this.insert(name, data, onFailure, source.getIndex() + 1);
      copyLook(this.injector, source, copy, snapshot);
    });
    return name;
  }

  async reenterFormulas(name: string, cells: readonly Reentry[]): Promise<number> {
    let same: Reentry[] = [];
    await this.change((onFailure) => {
      const sheet = this.sheet(name);
      same = cells.filter(({ row, column, was }) => sheet.getRange(row, column).getFormula() === was);
      for (const cell of same) this.write(sheet, cell, onFailure);
    });
    return same.length;
  }

  async tryFormulas(formulas: readonly string[], milliseconds: number): Promise<ReadCell["value"][]> {
    const shown = this.book.getActiveSheet();
    const cellData = Object.fromEntries(formulas.map((f, row) => [row, { 0: { f } }]));
    const sheet = this.book.insertSheet(legalName("RC Beam test", this.sheetNames()), { sheet: { cellData } });
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      this.book.setActiveSheet(shown);
      await Promise.race([this.calculated(), new Promise((resolve) => (timer = setTimeout(resolve, milliseconds)))]);
      return readValues(sheet, area(0, 0, formulas.length)).map(([value]) => value ?? "");
    } finally {
      clearTimeout(timer);
      this.remove(sheet);
      this.book.setActiveSheet(shown);
      this.injector.get(IUndoRedoService).clearUndoRedo(this.book.getId());
    }
  }

  onSheetShown(listener: () => void): () => void {
    let shown = this.book.getActiveSheet().getSheetId();
    let listening = true;
    // Told once the command is over, when a sheet being built or replaced is whole.
    const subscription = this.book.getWorkbook().activeSheet$.subscribe(() =>
      queueMicrotask(() => {
        const now = listening ? this.book.getActiveSheet().getSheetId() : shown;
        if (now === shown) return;
        shown = now;
        listener();
      }),
    );
    return () => {
      listening = false;
      subscription.unsubscribe();
    };
  }

  /** Resolves once every edit's results are in the cells. */
  calculated(): Promise<void> {
    return this.calculation.finished();
  }

  /** The workbook without its formulas' results, so that opening it works them all out afresh. */
  snapshot(): IWorkbookData {
    const data = this.book.save();
    for (const { cellData = {} } of Object.values(data.sheets)) {
      for (const row of Object.values(cellData as Record<number, Record<number, ICellData | null>>)) {
        for (const cell of Object.values(row)) if (cell?.f || cell?.si) cell.v = cell.t = undefined;
      }
    }
    return data;
  }

  /** Why the cell shows an error, if one of our functions gave it. */
  errorMessage(cell: CellAddress): string | undefined {
    const value = this.book.getSheetBySheetId(cell.sheetId)?.getRange(cell.row, cell.column).getRawValue();
    return ERROR_TYPE_SET.has(value as ErrorType) ? this.messages.get(this.keyOf(cell)) : undefined;
  }

  protected sheet(name: string): FWorksheet {
    const sheet = this.book.getSheetByName(name);
    if (!sheet) throw new Error(`There is no sheet named ${name}.`);
    return sheet;
  }

  private sheetNames(): string[] {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  private keyOf({ sheetId, row, column }: CellAddress): string {
    return `${sheetId}!${this.book.getSheetBySheetId(sheetId)?.getRange(row, column).getFormula()}`;
  }

  /** Empties the undo list, as an add-in does in Excel: undoing some of the steps would leave half a sheet. */
  private async change(steps: (onFailure: OnFailure) => void): Promise<void> {
    await this.calculated();
    try {
      allOrNothing(steps);
    } finally {
      this.injector.get(IUndoRedoService).clearUndoRedo(this.book.getId());
    }
    await this.calculated();
  }

  private insert(name: string, data: Partial<IWorksheetData>, onFailure: OnFailure, index?: number): FWorksheet {
    const shown = this.book.getActiveSheet();
    const sheet = this.book.insertSheet(name, { index, sheet: data });
    onFailure(() => {
      this.relabel(sheet, legalName("Failed", this.sheetNames()));
      this.remove(sheet);
      this.book.setActiveSheet(shown);
    });
    return sheet;
  }

  private build(name: string, spec: SheetSpec, onFailure: OnFailure, index?: number): FWorksheet {
    const sheet = this.insert(name, sheetData(spec, this.book.getWorkbook().getStyles()), onFailure, index);
    addNames(this.injector, sheet, spec.names);
    writeExtras(this.injector, sheet, spec);
    for (const validation of spec.validations) addValidation(this.api, sheet, validation);
    for (const format of spec.conditionalFormats) addConditionalFormat(sheet, format);
    return sheet;
  }

  private remove(sheet: FWorksheet): void {
    removeNames(this.injector, sheet);
    this.book.deleteSheet(sheet);
  }

  /** Changes a sheet's name and none of the references to it. */
  private relabel(sheet: FWorksheet, name: string): void {
    this.mutate(SetWorksheetNameMutation.id, sheet, { name });
  }

  private write(sheet: FWorksheet, cell: SheetCell, onFailure: OnFailure): void {
    const { row, column } = cell;
    const set = ({ v = null, t = null, f = null, si = null, p = null }: ICellData): void =>
      this.mutate(SetRangeValuesMutation.id, sheet, { cellValue: { [row]: { [column]: { v, t, f, si, p } } } });
    const before = { ...sheet.getSheet().getCellRaw(row, column) };
    set("formula" in cell ? { f: cell.formula } : constant(cell.value));
    onFailure(() => set(before));
  }

  private mutate(id: string, sheet: FWorksheet, params: object): void {
    const target = { unitId: this.book.getId(), subUnitId: sheet.getSheetId() };
    if (!this.injector.get(ICommandService).syncExecuteCommand(id, { ...target, ...params })) {
      throw new Error(`The sheet ${sheet.getSheetName()} could not be changed.`);
    }
  }
}

function allOrNothing(steps: (onFailure: OnFailure) => void): void {
  const undos: (() => void)[] = [];
  try {
    steps((undo) => undos.unshift(undo));
  } catch (error) {
    for (const undo of undos) undo();
    throw error;
  }
}
