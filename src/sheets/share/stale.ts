/**
 * Finds results that do not follow from the inputs beside them. A cell whose function is at work keeps its old value,
 * and Excel does not say that it is (office-js #4152). So the pane calls the functions itself, and compares.
 */
import type { Cell } from "../../cells/cell";
import { Unsure } from "./recompute/built-in";
import { deadlineFromNow, evaluate, functionsIn, Inherited, Refused, type Scope } from "./recompute/evaluate";
import { parse, type Expression } from "./recompute/parse";
import { cellAt, type Surroundings } from "./recompute/scope";
import type { ShownCell, ShownSheet } from "./snapshot";

/** Far more than a file or a request rounds off, and far less than any change that matters. */
const TOLERANCE = 1e-7;

function agrees(shown: Cell, worked: Cell): boolean {
  if (typeof shown !== "number" || typeof worked !== "number") return shown === (worked ?? 0);
  return Math.abs(shown - worked) <= TOLERANCE * Math.max(1, Math.abs(worked));
}

function shows(sheet: ShownSheet, cell: ShownCell, result: Cell[][]): boolean {
  const pairs = result.flatMap((line, r) =>
    line.map((worked, c) => ({ worked, shown: cellAt(sheet, { row: cell.row + r, column: cell.column + c }) })),
  );
  // An array formula, entered with Ctrl+Shift+Enter, shows only as much of a table as it has cells for.
  const compared = pairs.some(({ shown }) => shown?.spilled) ? pairs : pairs.slice(0, 1);
  return compared.every(({ shown, worked }) => agrees(shown?.value ?? "", worked));
}

/** Every cell of an array formula reads as holding that formula. */
function continuesArray(sheet: ShownSheet, { row, column, formula }: ShownCell): boolean {
  const before = [
    { row: row - 1, column },
    { row, column: column - 1 },
  ];
  return before.some((position) => cellAt(sheet, position)?.formula === formula);
}

/** A formula that the pane cannot work out is taken to be current. */
function isCurrent(cell: ShownCell, expression: Expression, scope: Scope): boolean {
  try {
    return shows(scope.sheet, cell, evaluate(expression, scope));
  } catch (error) {
    if (error instanceof Refused) return cell.error === true;
    if (error instanceof Unsure || error instanceof Inherited) return true;
    throw error;
  }
}

/** The cells of `sheet` that call our functions and show something other than those give now. */
export function staleCells(sheet: ShownSheet, surroundings: Surroundings, deadline = deadlineFromNow()): ShownCell[] {
  return sheet.cells.filter((cell) => {
    const { formula = "" } = cell;
    const expression = functionsIn(formula).length > 0 && !continuesArray(sheet, cell) && parse(formula);
    // Either host may have given the result.
    const scopes = ([0, null] as const).map((empty) => ({ sheet, surroundings, empty, deadline }));
    return expression && !scopes.some((scope) => isCurrent(cell, expression, scope));
  });
}
