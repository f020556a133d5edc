/** The one place where a function's arguments are checked and converted. */
import type { Cell, CellRange, Shown, Table } from "../cells/cell";
import { placed } from "../cells/place";
import { finish, type Steps } from "../cells/steps";
import { toCellUnits } from "../cells/units";
import { DEFAULT_CODE, type Code } from "../engine/standards/code";
import { Refusal } from "../engine/refusal";
import type { Declaration, Parameter, RangeParameter } from "./declaration";

/** Excel passes an error value as an object with its code. */
function describeObject(value: object): string {
  const { code } = value as { code?: unknown };
  return typeof code === "string"
    ? `holds the error ${code}; mend that first.`
    : "is neither a finite number nor text; give a plain value.";
}

function asRange(argument: unknown, { takesErrors }: RangeParameter): CellRange {
  if (!Array.isArray(argument)) return [[asCell(argument)]];
  if (!argument.every(Array.isArray)) throw new Refusal("this is not a block of cells; select a range.");
  if (takesErrors) return argument;
  argument.forEach((cells: unknown[], row) => {
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell !== "object" || cell === null) continue;
      throw new Refusal(`row ${row + 1}, column ${column + 1} of the range ${describeObject(cell)}`);
    }
  });
  return argument;
}

/** Some hosts pass a single cell as a range of one. */
function asCell(argument: unknown): Cell {
  let cell = argument;
  if (Array.isArray(argument)) {
    if (argument.length !== 1 || !Array.isArray(argument[0]) || argument[0].length !== 1) {
      throw new Refusal("a range was given; give one value or one cell.");
    }
    cell = argument[0][0];
  }
  if (cell === undefined || cell === null) return null;
  if (typeof cell === "string" || typeof cell === "boolean") return cell;
  if (typeof cell === "number" && Number.isFinite(cell)) return cell;
  throw new Refusal(`this ${describeObject(Object(cell))}`);
}

function readArgument(parameter: Parameter, argument: unknown, code: Code): unknown {
  try {
    if (parameter.kind === "range") return asRange(argument, parameter);
    const cell = asCell(argument);
    // Excel passes a choice as text, so the 0 that stands for an empty cell may arrive as "0".
    return parameter.read(parameter.choices && cell === "0" ? null : cell, code);
  } catch (error) {
    throw placed(parameter.name, error);
  }
}

function show(value: Shown, { name, quantity }: Declaration, code: Code): Shown {
  if (typeof value !== "number") return value;
  if (!Number.isFinite(value)) throw new Refusal(`${name} has no finite result for these inputs; check their sizes.`);
  return (quantity ? toCellUnits(value, quantity, code.system) : value) + 0; // Adding 0 clears a negative zero.
}

function readArguments({ parameters }: Declaration, args: readonly unknown[]): [Record<string, unknown>, Code] {
  const at = parameters.findIndex(({ kind }) => kind === "code");
  const code = at < 0 ? DEFAULT_CODE : (readArgument(parameters[at], args[at], DEFAULT_CODE) as Code);
  const values: Record<string, unknown> = {};
  parameters.forEach((parameter, i) => {
    values[parameter.name] = i === at ? code : readArgument(parameter, args[i], code);
  });
  return [values, code];
}

function showResult(result: Shown | Table, declaration: Declaration, code: Code): Shown | Table {
  if (!Array.isArray(result)) return show(result, declaration, code);
  if (declaration.quantity) return result.map((row) => row.map((value) => show(value, declaration, code)));
  // A table in the units of cells may be long, so it is checked where it stands.
  for (const row of result) for (let i = 0; i < row.length; i++) row[i] = show(row[i], declaration, code);
  return result;
}

/** `invoke`, for a caller that must be able to pause a long function. */
export function* invokeInSteps(declaration: Declaration, args: readonly unknown[]): Steps<Shown | Table> {
  const [values, code] = readArguments(declaration, args);
  const result = declaration.steps ? yield* declaration.steps(values) : declaration.run(values);
  return showResult(result, declaration, code);
}

/** Calls a function with arguments as a cell gives them; any past its parameters are ignored. Throws `Refusal`. */
export function invoke(declaration: Declaration, args: readonly unknown[]): Shown | Table {
  return finish(invokeInSteps(declaration, args));
}

/** What a cell says of an error from `invoke`. One that is no refusal is our fault, and says so. */
export function messageOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  return `RC Beam failed on this input (${error instanceof Error ? error.message : String(error)}); please report it.`;
}
