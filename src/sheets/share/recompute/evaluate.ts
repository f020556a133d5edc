/** Works one formula out in the pane, from what the cells that it refers to show. */
import type { Cell } from "../../../cells/cell";
import { functionNamed } from "../../../functions";
import type { Declaration } from "../../../functions/declaration";
import { invokeInSteps, messageOf } from "../../../functions/invoke";
import type { Reference } from "../../beam/edit/references";
import type { ShownCell, ShownSheet } from "../snapshot";
import { BUILT_IN, numberOf, Unsure } from "./built-in";
import type { Call, Expression } from "./parse";
import { cellAt, locate, type Surroundings } from "./scope";

export interface Scope {
  /** The formula's own. */
  readonly sheet: ShownSheet;
  readonly surroundings: Surroundings;
  /** What one of our functions gets for an empty cell: 0 on the desktop, null on the web. */
  readonly empty: 0 | null;
  /** When to give up on long functions, such as a size search. */
  readonly deadline: number;
}

/** Excel restarts an add-in that does not answer for 5 s. */
const PATIENCE_MS = 1500;

export function deadlineFromNow(): number {
  return Date.now() + PATIENCE_MS;
}

/** One of our functions refuses its arguments. */
export class Refused extends Error {
  constructor(
    name: string,
    readonly reason: string,
  ) {
    super(`${name} says: ${reason}`);
  }
}

/** The formula reads a cell that shows an error. */
export class Inherited extends Error {
  constructor(
    readonly sheet: ShownSheet,
    readonly cell: ShownCell,
  ) {
    super();
  }
}

/** A larger range would keep the pane from answering. */
const MOST_CELLS = 500_000;

function cellsOf(reference: Reference, scope: Scope, empty: Cell): Cell[][] {
  const found = locate(reference, scope.sheet, scope.surroundings);
  if (!found || found.area.rows * found.area.columns > MOST_CELLS) throw new Unsure();
  const { sheet, area } = found;
  return Array.from({ length: area.rows }, (_, r) =>
    Array.from({ length: area.columns }, (_, c) => {
      const cell = cellAt(sheet, { row: area.row + r, column: area.column + c });
      if (cell?.error) throw new Inherited(sheet, cell);
      return cell ? cell.value : empty;
    }),
  );
}

function single(expression: Expression, scope: Scope): Cell {
  const cells = evaluate(expression, scope);
  if (cells.length !== 1 || cells[0].length !== 1) throw new Unsure();
  return cells[0][0];
}

function callOurs(declaration: Declaration, { args }: Call, scope: Scope): Cell[][] {
  const { name, parameters } = declaration;
  if (args.length > parameters.length) {
    throw new Refused(name, `it takes at most ${parameters.length} arguments; ${args.length} were given.`);
  }
  const values = args.map((arg) =>
    arg.kind === "reference" ? cellsOf(arg.reference, scope, scope.empty) : evaluate(arg, scope),
  );
  try {
    const steps = invokeInSteps(declaration, values);
    do {
      const { done, value } = steps.next();
      if (done) return Array.isArray(value) ? value : [[value]];
    } while (Date.now() < scope.deadline);
  } catch (error) {
    throw new Refused(name, messageOf(error));
  }
  throw new Unsure();
}

/** The argument that an IF gives. */
export function branchOf({ args: [test, whenTrue, whenFalse] }: Call, scope: Scope): Expression {
  if (!whenTrue) throw new Unsure();
  return numberOf(single(test, scope)) ? whenTrue : (whenFalse ?? { kind: "constant", cells: [[false]] });
}

function callBuiltIn(name: string, args: readonly Expression[], scope: Scope): Cell[][] {
  const work = BUILT_IN[name];
  if (!work) throw new Unsure();
  const result = work(...args.map((arg) => single(arg, scope)));
  if (typeof result === "number" && !Number.isFinite(result)) throw new Unsure();
  return [[result]];
}

function call(expression: Call, scope: Scope): Cell[][] {
  const { name, args } = expression;
  const declaration = functionNamed(name);
  if (declaration) return callOurs(declaration, expression, scope);
  if (name === "IF") return evaluate(branchOf(expression, scope), scope);
  if (name !== "IFERROR" || args.length !== 2) return callBuiltIn(name, args, scope);
  try {
    return evaluate(args[0], scope);
  } catch (error) {
    if (error instanceof Refused) return evaluate(args[1], scope);
    // Some of our functions take a range with errors in it, so an inherited one may never reach IFERROR.
    throw error;
  }
}

/** Throws `Refused` or `Inherited` where a cell would show an error, and `Unsure` rather than guess. */
export function evaluate(expression: Expression, scope: Scope): Cell[][] {
  switch (expression.kind) {
    case "constant":
      return expression.cells;
    case "reference":
      return cellsOf(expression.reference, scope, null);
    case "operation":
      return callBuiltIn(expression.operator, expression.args, scope);
    case "call":
      return call(expression, scope);
  }
}

/** Our functions that a formula calls. It goes by the words alone, so it serves for any formula. */
export function functionsIn(formula: string): Declaration[] {
  const words = formula.replace(/"(?:[^"]|"")*"/g, "").match(/[\w.]+(?=\()/g) ?? [];
  return [...new Set(words.flatMap((word) => functionNamed(word) ?? []))];
}
