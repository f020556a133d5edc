import { API_FLOOR } from "./api";
import { ACTION, Batch, type Limits, type Request } from "./batch";
import { emptySheet, placeOf, type Book, type Host, type Sheet } from "./model";
import { demand, ExcelError, type ApiObject } from "./object";
import { workbook } from "./objects/workbook";

/** Bytes, each way. */
const LARGEST_REQUEST = 5_000_000;
/** The request flag that `delayForCellEdit` sets. */
const WAIT_FOR_CELL_EDIT = 64;

export interface Failure {
  /** Which sync fails, counting from 1. */
  readonly sync: number;
  /** How many of its actions take effect first: none by default, `Infinity` for all. */
  readonly after?: number;
  readonly code?: string;
  readonly message?: string;
}

/** A strict workbook that answers the requests of the real Office.js. Like Excel, it undoes nothing on an error. */
export class StandIn implements Host, Limits {
  readonly book: Book;
  /** One entry for each sync so far. */
  readonly syncs: { bytes: number; actions: number }[] = [];
  readonly failures: Failure[] = [];
  /** Runs as each sync arrives, with its number: the moment for a co-author to act. */
  beforeSync?: (sync: number) => void;
  /** Univer works out the formulas that are read, which takes a while. Without it each reads as 0. */
  calculates = true;
  /** What a formula shows in place of its result, where this gives anything: `#BUSY!`, `#NAME?`, a wrong number. */
  answer?: (formula: string) => unknown;
  /** In Excel it can stay `Pending` for good on a sheet that has charts. */
  calculationState = "Done";
  calculationMode = "Automatic";
  /** What desktop Excel wants between the addresses of `getRanges`: the user's regional setting. */
  listSeparator = ",";
  apiLevel = API_FLOOR;
  refuses?: Limits["refuses"];
  canUndo = true;
  /** Where the file is saved. A new workbook has no address. */
  url = "";
  /** The add-in's settings in the file, each as JSON. */
  settings: Record<string, string> = {};
  /** `Background` if the add-in is loaded whenever this workbook opens. */
  startState = "Inactive";
  watched = false;
  /** Tells the page which sheet is now shown. */
  notify?: (sheetId: string) => unknown;
  private calculated?: { contents: string; results: Promise<Record<string, unknown[][]>> };
  private held?: Record<string, unknown[][]>;
  private readonly kept = new Map<string, ApiObject>();
  private cellEdit?: Promise<void>;

  constructor(sheetNames = ["Sheet1"]) {
    const sheets = sheetNames.map(emptySheet);
    this.book = { sheets, activeId: sheets[0].id, selection: "A1", names: {} };
  }

  sheet(name: string): Sheet {
    const sheet = this.book.sheets.find((other) => other.name === name);
    if (!sheet) throw new Error(`The stand-in has no sheet ${name}.`);
    return sheet;
  }

  /** The user clicks a sheet's tab. */
  async show(name: string): Promise<void> {
    this.book.activeId = this.sheet(name).id;
    if (this.watched) await this.notify?.(this.book.activeId);
  }

  /** Formulas go on showing what they show now, as they do while a function is at work. The function returned ends it. */
  async holdResults(): Promise<() => void> {
    const results = this.book.sheets.map(async (sheet) => [sheet.id, await this.results(sheet)]);
    this.held = Object.fromEntries(await Promise.all(results));
    return () => (this.held = undefined);
  }

  async results(sheet: Sheet): Promise<unknown[][]> {
    if (this.held?.[sheet.id]) return this.held[sheet.id];
    if (!this.answer) return this.worked(sheet);
    const results = structuredClone(await this.worked(sheet));
    for (const [address, content] of Object.entries(sheet.cells)) {
      const { row, column } = placeOf(address);
      if ("formula" in content) results[row][column] = this.answer(content.formula) ?? results[row][column];
    }
    return results;
  }

  private async worked(sheet: Sheet): Promise<unknown[][]> {
    const formulas = Object.keys(sheet.cells).filter((address) => "formula" in sheet.cells[address]);
    if (!this.calculates || formulas.length === 0) {
      const zeros: number[][] = [];
      for (const { row, column } of formulas.map(placeOf)) (zeros[row] ??= [])[column] = 0;
      return zeros;
    }
    const contents = JSON.stringify(this.book.sheets.map(({ id, name, cells, names }) => [id, name, cells, names]));
    if (this.calculated?.contents !== contents) {
      const results = import("./calculate").then(({ resultsOf }) => resultsOf(this.book));
      this.calculated = { contents, results };
    }
    return (await this.calculated.results)[sheet.id];
  }

  /** The user starts to type in a cell. The function returned ends the edit. */
  editCell(): () => void {
    let resume = () => {};
    this.cellEdit = new Promise((resolve) => (resume = resolve));
    return () => {
      this.cellEdit = undefined;
      resume();
    };
  }

  /** Answers what Office.js asks of Excel outside the workbook's own objects. */
  readonly serve = async (name: string, value?: unknown): Promise<unknown> => {
    if (name === "SetAppRuntimeStartState") this.startState = value as string;
    if (name === "WriteSettings") this.settings = value as Record<string, string>;
    return name === "GetAppRuntimeStartState" ? this.startState : null;
  };

  /** Takes a request as JSON and answers in JSON, so that nothing but data crosses over. */
  readonly execute = async (json: string, flags: number): Promise<string> => {
    const { Actions, ObjectPaths }: Request = JSON.parse(json);
    const bytes = Buffer.byteLength(json);
    const sync = this.syncs.push({ bytes, actions: Actions.length });
    this.beforeSync?.(sync);
    const failure = this.failures.find((planned) => planned.sync === sync);
    const Results = [];
    const shown = this.book.activeId;
    const batch = new Batch(workbook(this), ObjectPaths, this.kept, this);
    try {
      if (flags & WAIT_FOR_CELL_EDIT) await this.cellEdit;
      demand(!this.cellEdit, "Excel is in cell-editing mode.", "InvalidOperationInCellEditMode");
      demand(bytes <= LARGEST_REQUEST, "The request is over 5 MB.", "RequestPayloadSizeLimitExceeded");
      for (const action of failure ? Actions.slice(0, failure.after ?? 0) : Actions) {
        Results.push({ ActionId: action.Id, Value: await batch.run(action) });
      }
      batch.location = undefined;
      demand(!failure, failure?.message ?? "There was an internal error.", failure?.code ?? "GeneralException");
      // Office.js attaches an event's handler once it hears that its marker was reached.
      const TraceIds = Actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id);
      const answer = JSON.stringify({ Results, TraceIds });
      demand(
        Buffer.byteLength(answer) <= LARGEST_REQUEST,
        "The answer is over 5 MB.",
        "ResponsePayloadSizeLimitExceeded",
      );
      return answer;
    } catch (error) {
      if (!(error instanceof ExcelError)) throw error;
      const ActionIndex = Math.min(Results.length, Actions.length - 1);
      return JSON.stringify({
        Error: { Code: error.code, Message: error.message, Location: batch.location, ActionIndex },
      });
    } finally {
      if (this.watched && this.book.activeId !== shown) this.notify?.(this.book.activeId);
    }
  };
}
