/** The kinds of parameter: each pairs a reader from `cells` with the facts that the help shows. */
import type { Cell } from "../cells/cell";
import { CODE_NAMES, readCode } from "../cells/code";
import type { Bounds, Measure } from "../cells/measures";
import { readNumber } from "../cells/number";
import { isBlank, readQuantity } from "../cells/quantity";
import { readChoice, wordsOf, type Vocabulary } from "../cells/text";
import { DEFAULT_CODE, type Code } from "../engine/standards/code";
import type { CellParameter } from "./declaration";

export const CODE: CellParameter<"code", Code> = {
  kind: "code",
  name: "code",
  help: "Edition of ACI 318; 318M is in SI units.",
  optional: true,
  choices: CODE_NAMES,
  default: DEFAULT_CODE.name,
  read: readCode,
};

export function parameter<const Name extends string, Value>(
  name: Name,
  help: string,
  read: (cell: Cell, code: Code) => Value,
  bounds?: Bounds,
): CellParameter<Name, Value> {
  return { kind: "cell", name, help, read, bounds: bounds && { US: bounds, SI: bounds } };
}

export function quantity<const Name extends string>(
  name: Name,
  help: string,
  measure: Measure,
): CellParameter<Name, number> {
  const read = (cell: Cell, code: Code): number => readQuantity(cell, measure, code);
  return { kind: "cell", name, help, quantity: measure.quantity, bounds: measure.bounds, read };
}

/** A quantity whose sign does not matter. */
export function magnitude<const Name extends string>(
  name: Name,
  help: string,
  measure: Measure,
): CellParameter<Name, number> {
  const signed = quantity(name, help, measure);
  return { ...signed, read: (cell, code) => Math.abs(signed.read(cell, code)) };
}

export function factor<const Name extends string>(
  name: Name,
  help: string,
  bounds: Bounds,
): CellParameter<Name, number> {
  return parameter(name, help, (cell) => readNumber(cell, bounds), bounds);
}

export function choice<const Name extends string, Word extends string>(
  name: Name,
  help: string,
  words: Vocabulary<Word>,
): CellParameter<Name, Word> {
  return { ...parameter(name, help, (cell) => readChoice(cell, words)), choices: wordsOf(words) };
}

/** Takes `empty` when it is omitted, empty or 0. `shown` says that in words. */
export function optional<Name extends string, Value>(
  required: CellParameter<Name, Value>,
  shown: string,
  empty: NoInfer<Value> | ((code: Code) => NoInfer<Value>),
): CellParameter<Name, Value> {
  const fallback = (code: Code): Value => (empty instanceof Function ? empty(code) : empty);
  return {
    ...required,
    optional: true,
    default: shown,
    read: (cell, code) => (isBlank(cell) ? fallback(code) : required.read(cell, code)),
  };
}
