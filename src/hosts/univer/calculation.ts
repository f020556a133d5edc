/** Univer's calculation: when it is over, and its faults mended. */
import { ICommandService, ObjectMatrix, Range, type Injector, type IUnitRange } from "@univerjs/core";
import {
  AstTreeBuilder,
  ErrorType,
  FormulaCalculationSessionService,
  FormulaDataModel,
  FormulaDependencyTreeType,
  FormulaDependencyTreeVirtual,
  FormulaExecuteStageType,
  ICalculateFormulaService,
  IFormulaRuntimeService,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";

/** Univer starts a pass 10 ms after an edit; if none has started by now, none is coming. */
const QUIET_MS = 40;
/** Spills that are still changing after this many passes feed on each other. */
const MOST_PASSES = 30;
/** Enough for some twenty beam sheets with their rules. */
const PARSED_FORMULAS = 50_000;

// Univer takes each copy of a rule's formula for a cell, at its offset from the rule's corner less one. Formulas that
// read that cell then seem to depend on the rule, and one that the rule reads is "circular". Nothing depends on a rule.
const placeOf = FormulaDependencyTreeVirtual.prototype.toRTreeItem;
FormulaDependencyTreeVirtual.prototype.toRTreeItem = function (this: FormulaDependencyTreeVirtual): IUnitRange[] {
  return this.type === FormulaDependencyTreeType.OTHER_FORMULA ? [] : placeOf.call(this);
};

type Spills = Map<string, { readonly place: IUnitRange; readonly values: string }>;

/** The spills worked out so far in the running pass, by their first cell. */
function spillsOf(runtime: IFormulaRuntimeService): Spills {
  const spills: Spills = new Map();
  for (const [unitId, sheets] of Object.entries(runtime.getUnitArrayFormula())) {
    for (const [sheetId, ranges] of Object.entries(sheets ?? {})) {
      const cells = runtime.getRuntimeArrayFormulaCellData()[unitId]?.[sheetId];
      new ObjectMatrix(ranges).forValue((row, column, range) => {
        const values: unknown[] = [range.endColumn];
        for (let r = row; r <= range.endRow; r++) {
          for (let c = column; c <= range.endColumn; c++) values.push(cells?.getValue(r, c)?.v);
        }
        spills.set(`${sheetId} ${row} ${column}`, {
          place: { unitId, sheetId, range },
          values: JSON.stringify(values),
        });
      });
    }
  }
  return spills;
}

/** A spill's cells but for the first, which holds its formula. */
function spilled({ range, ...sheet }: IUnitRange): IUnitRange[] {
  const beside = { ...range, startColumn: range.startColumn + 1, endRow: range.startRow };
  const below = { ...range, startRow: range.startRow + 1 };
  return [beside, below]
    .filter(({ startRow, endRow, startColumn, endColumn }) => startRow <= endRow && startColumn <= endColumn)
    .map((part) => ({ ...sheet, range: part }));
}

/** The cells of every spill that has come, gone or changed. */
function changed(before: Spills, after: Spills): IUnitRange[] {
  return [...before, ...after]
    .filter(([key]) => before.get(key)?.values !== after.get(key)?.values)
    .flatMap(([, { place }]) => spilled(place));
}

/** The cells of spills from earlier passes whose formulas have been worked out again, but not as first-round spills. */
function vacated(model: FormulaDataModel, runtime: IFormulaRuntimeService, firstRound: Spills): IUnitRange[] {
  const places: IUnitRange[] = [];
  for (const [unitId, sheets] of Object.entries(model.getArrayFormulaRange())) {
    for (const [sheetId, ranges] of Object.entries(sheets ?? {})) {
      new ObjectMatrix(ranges).forValue((row, column, range) => {
        const redone = runtime.getUnitData()[unitId]?.[sheetId]?.getValue(row, column);
        if (redone && !firstRound.has(`${sheetId} ${row} ${column}`)) places.push({ unitId, sheetId, range });
      });
    }
  }
  return places.flatMap(spilled);
}

/** A formula worked out twice in one pass would keep the first result's spill wherever the second is smaller. */
function dropSupersededSpills(runtime: IFormulaRuntimeService): void {
  const setResult = runtime.setRuntimeData.bind(runtime);
  runtime.setRuntimeData = (result): void => {
    const { currentUnitId: unitId, currentSubUnitId: sheetId, currentRow: row, currentColumn: column } = runtime;
    const ranges = runtime.getUnitArrayFormula()[unitId]?.[sheetId];
    const range = ranges?.[row]?.[column];
    const cells = runtime.getRuntimeArrayFormulaCellData()[unitId]?.[sheetId];
    // The room that a blocked spill wanted holds other formulas' results.
    if (range && cells?.getValue(row, column)?.v !== ErrorType.SPILL) {
      Range.foreach(range, (r, c) => cells?.realDeleteValue(r, c));
      delete ranges[row][column];
    }
    setResult(result);
  };
}

/** Univer keeps 5,000 parsed formulas. In a workbook with more, it parses every one again after each edit. */
function keepParsedFormulas(injector: Injector): void {
  Object.assign(Reflect.get(injector.get(AstTreeBuilder).cacheService, "_asts"), { limit: PARSED_FORMULAS });
}

export class Calculation {
  private readonly passes: FormulaCalculationSessionService;
  /** Hears that the results will not settle. */
  onEndless?: () => void;

  constructor(injector: Injector) {
    this.passes = injector.get(FormulaCalculationSessionService);
    dropSupersededSpills(injector.get(IFormulaRuntimeService));
    keepParsedFormulas(injector);
    this.followSpills(injector);
  }

  /** Resolves once every edit's results are in the cells. An edit made during one pass waits for the next. */
  async finished(): Promise<void> {
    await this.passes.waitForLatestApplied(undefined, QUIET_MS);
    for (let last: number | undefined; last !== this.passes.state.id;) {
      last = this.passes.state.id;
      await this.passes.waitForLatestApplied(undefined, QUIET_MS);
    }
  }

  /** Calls `listener` with true when a pass starts, and with false once none is running or due. */
  watch(listener: (busy: boolean) => void): void {
    let busy = false;
    this.passes.state$.subscribe(async ({ started, resultApplied }) => {
      if (busy || !started || resultApplied) return;
      listener((busy = true));
      await this.finished();
      listener((busy = false));
    });
  }

  /**
   * A pass has two rounds: the formulas, then those that read their spills. What reads a spill that changed in the
   * second round would be left stale, so it gets another pass.
   */
  private followSpills(injector: Injector): void {
    const runtime = injector.get(IFormulaRuntimeService);
    let firstRound: Spills | undefined;
    let repeats = 0;
    injector.get(ICalculateFormulaService).executionInProgressListener$.subscribe(({ stage }) => {
      if (stage === FormulaExecuteStageType.START) firstRound = undefined;
      if (stage === FormulaExecuteStageType.START_DEPENDENCY_ARRAY_FORMULA) firstRound = spillsOf(runtime);
      if (stage !== FormulaExecuteStageType.CALCULATION_COMPLETED) return;
      const dirtyRanges = firstRound
        ? [...changed(firstRound, spillsOf(runtime)), ...vacated(injector.get(FormulaDataModel), runtime, firstRound)]
        : [];
      repeats = dirtyRanges.length > 0 ? repeats + 1 : 0;
      if (repeats > MOST_PASSES) {
        repeats = 0;
        this.onEndless?.();
      } else if (repeats > 0) {
        const { id } = SetTriggerFormulaCalculationStartMutation;
        injector.get(ICommandService).syncExecuteCommand(id, { dirtyRanges }, { onlyLocal: true });
      }
    });
  }
}
