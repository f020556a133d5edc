/** Says why a cell shows what it does. Excel keeps a function's message behind a hover, and on a Mac may not show it. */
import { a1, area } from "../layout/address";
import { isBusy } from "./busy";
import { Unsure } from "./recompute/built-in";
import { branchOf, deadlineFromNow, evaluate, functionsIn, Inherited, Refused, type Scope } from "./recompute/evaluate";
import { parse, type Expression } from "./recompute/parse";
import { cellAt, type Selection } from "./recompute/scope";
import type { ShownCell, ShownSheet } from "./snapshot";

export interface Explanation {
  /** Such as `C5 shows #VALUE!`. */
  readonly title: string;
  /** Whether something needs mending. */
  readonly isFault: boolean;
  readonly lines: readonly string[];
}

/** How many cells an error is followed back through. It also ends a circular reference. */
const MOST_STEPS = 20;

const REPAIR = "If it is one of RC Beam's, choose Repair formulas, under Share.";
const EXCELS_ERRORS: Readonly<Record<string, string | undefined>> = {
  "#NAME?": `Excel does not know a function or a name in the formula. Check its spelling. ${REPAIR}`,
  "#SPILL!":
    "The result is a table, and has no room. Clear the cells below and to the right, and keep it out of merged cells and Excel tables.",
  "#REF!": "The formula refers to a cell or a sheet that has been deleted.",
  "#DIV/0!": "The formula divides by zero, or by an empty cell.",
};

type Cause = Refused | Inherited | Unsure;

function attempt<T>(work: () => T): T | Cause {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refused || error instanceof Inherited || error instanceof Unsure) return error;
    throw error;
  }
}

/** The first thing that goes wrong in a formula, even inside IFERROR or a function that the pane does not have. */
function causeIn(expression: Expression, scope: Scope): Cause | undefined {
  if (expression.kind === "call" && expression.name === "IF") {
    const branch = attempt(() => branchOf(expression, scope));
    return branch instanceof Error ? (causeIn(expression.args[0], scope) ?? branch) : causeIn(branch, scope);
  }
  const inner = "args" in expression ? expression.args.map((arg) => causeIn(arg, scope)) : [];
  const known = inner.find((cause) => cause && !(cause instanceof Unsure));
  const own = known ?? attempt(() => evaluate(expression, scope));
  return own instanceof Error ? own : undefined;
}

function causeOf(formula: string, scope: Scope): Cause | undefined {
  const expression = parse(formula);
  return expression ? causeIn(expression, scope) : new Unsure();
}

const addressOf = ({ row, column }: Pick<ShownCell, "row" | "column">): string => a1(area(row, column));

/** Why a cell shows an error, back to the cell that it starts in. */
function whyError(cell: ShownCell, scope: Scope, steps = 0): string[] {
  if (isBusy(cell.value)) return ["Its function has not answered yet. If that lasts, run the self-test, under Share."];
  if (cell.formula === undefined) return ["The error is a value there, or part of another cell's result."];
  // Excel raises these before or after the function, whatever that would say.
  const isExcels = cell.value === "#NAME?" || cell.value === "#SPILL!";
  const cause = causeOf(cell.formula, scope);
  if (cause instanceof Inherited && steps < MOST_STEPS) {
    const where = addressOf(cause.cell) + (cause.sheet === scope.sheet ? "" : ` on “${cause.sheet.name}”`);
    const why = whyError(cause.cell, { ...scope, sheet: cause.sheet }, steps + 1);
    return [`It reads ${where}, which shows ${cause.cell.value}`, ...why];
  }
  if (cause instanceof Refused && !isExcels) return [cause.message];
  const excels = EXCELS_ERRORS[String(cell.value)];
  if (excels) return [excels];
  if (functionsIn(cell.formula).length === 0)
    return ["The error is Excel's own: the formula calls none of RC Beam's functions."];
  return cause
    ? [
        "The pane cannot work this formula out. Put RC Beam's function in a cell of its own, with plain cells as its arguments, and explain that cell.",
      ]
    : ["RC Beam finds nothing wrong with these arguments now. Recalculate everything with Ctrl+Alt+F9."];
}

/** What is wrong with the inputs of one of our sheets, which shows ERROR in place of its results. */
function sheetsMistake(scope: Scope): string[] {
  const { sheet } = scope;
  if (sheet.names.Problem) return [String(cellAt(sheet, sheet.names.Problem)?.value ?? "")].filter(Boolean);
  if (!sheet.names.Beam) return [];
  const cause = causeOf("=RCBEAM.SUMMARY(Beam)", scope);
  if (cause instanceof Inherited) {
    return [`The input in ${addressOf(cause.cell)} shows ${cause.cell.value}`, ...whyError(cause.cell, scope)];
  }
  return cause instanceof Refused ? [cause.reason] : [];
}

/** Why a formula that catches errors has caught one. */
function whyCaught({ formula = "", value }: ShownCell, scope: Scope): string[] {
  const cause = functionsIn(formula).length > 0 ? causeOf(formula, scope) : undefined;
  if (cause instanceof Refused) return [cause.message];
  if (value !== "ERROR") return [];
  const mistake = sheetsMistake(scope);
  return mistake.length > 0
    ? mistake
    : ["Read the message above the sheet's inputs. If they are good, choose Repair formulas, under Share."];
}

function about(cell: ShownCell): string[] {
  if (cell.spilled) return ["It is part of a table, whose formula is in the table's top left cell."];
  if (cell.formula === undefined) return ["It holds a value, not a formula."];
  const called = functionsIn(cell.formula).map(({ name, help }) => `${name}: ${help}`);
  return called.length > 0 ? called : ["Its formula calls none of RC Beam's functions."];
}

export function explainCell({ sheet, surroundings, ...position }: Selection): Explanation {
  const cell = cellAt(sheet, position);
  if (!cell)
    return { title: `${addressOf(position)} is empty`, isFault: false, lines: ["Select a cell that shows an error."] };
  const sheets: ShownSheet[] = [sheet, ...surroundings.sheets];
  const scope = { sheet, surroundings: { ...surroundings, sheets }, empty: null, deadline: deadlineFromNow() };
  const faults = cell.error ? whyError(cell, scope) : cell.formula ? whyCaught(cell, scope) : [];
  if (faults.length === 0) return { title: `${addressOf(cell)} shows no error`, isFault: false, lines: about(cell) };
  const shown = cell.error || cell.value === "ERROR" ? `shows ${cell.value}` : "hides an error";
  return { title: `${addressOf(cell)} ${shown}`, isFault: true, lines: faults };
}
