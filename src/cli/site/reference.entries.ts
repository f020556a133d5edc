/** What the function reference says, as plain text, for its page and its Markdown form alike. */
import type { Cell, CellRange } from "../../cells/cell";
import { either, figure } from "../../cells/text";
import { UNITS, type QuantityKind } from "../../cells/units";
import { CODES, type Provision } from "../../engine/standards/code";
import { idOf, type Declaration, type Parameter } from "../../functions/declaration";
import { invoke } from "../../functions/invoke";
import { LOOKUP_FUNCTIONS } from "../../functions/lookup";
import { describeUnits } from "../../functions/metadata";
import { SCHEDULE } from "../../functions/schedule";
import { SECTION_TOPICS } from "../../functions/sections";
import { WORKING_FUNCTIONS } from "../../functions/working";

export const INTRODUCTION =
  "A bare number is in the US unit under 318-14 and 318-19, and in the SI unit under 318M-14 and 318M-19. Text may " +
  'carry a unit of either system, as in "4 ksi" or "300 mm". Arguments in brackets are optional. Input that cannot ' +
  "be answered gives #VALUE! with the reason. An engineer must check the results.";

export const ARGUMENT_TITLES = ["Argument", "Meaning", "US", "SI"];

export interface Entry {
  readonly id: string;
  readonly name: string;
  /** `(b, h, [code])`. */
  readonly signature: string;
  readonly help: string;
  /** The result's units or columns, and the clause. */
  readonly facts: readonly (readonly [label: string, text: string])[];
  /** Under `ARGUMENT_TITLES`. */
  readonly arguments: readonly (readonly string[])[];
  readonly example: {
    readonly formula: string;
    /** The arguments by name, with their units. */
    readonly given: string;
    readonly result: string;
    readonly where: string;
    readonly source: string;
    /** Each range as a grid, with its column letters and row numbers. */
    readonly ranges: readonly { readonly address: string; readonly grid: readonly (readonly string[])[] }[];
  };
}

function isRange(argument: Cell | CellRange): argument is CellRange {
  return Array.isArray(argument);
}

function columnLetter(index: number): string {
  return (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function widthOf(range: CellRange): number {
  return Math.max(...range.map((row) => row.length));
}

/** An argument as it is typed. A range is taken to start at A1. */
function typed(argument: Cell | CellRange): string {
  if (isRange(argument)) return `A1:${columnLetter(widthOf(argument) - 1)}${argument.length}`;
  if (typeof argument === "string") return `"${argument.replaceAll('"', '""')}"`;
  return String(argument ?? "").toUpperCase();
}

function gridOf(range: CellRange): string[][] {
  const letters = Array.from({ length: widthOf(range) }, (_, column) => columnLetter(column));
  return [["", ...letters], ...range.map((row, i) => [`${i + 1}`, ...letters.map((_, j) => String(row[j] ?? ""))])];
}

function label({ name, optional }: Parameter): string {
  return optional ? `[${name}]` : name;
}

function argumentRow(parameter: Parameter): string[] {
  const { help, choices, quantity, bounds } = parameter;
  const meaning = [help];
  if (choices) meaning.push(`${either(choices.map((choice) => `"${choice}"`))}.`);
  if (parameter.default) meaning.push(`Default: ${parameter.default}.`);
  const allowed = (["US", "SI"] as const).map((system) =>
    [bounds?.[system].map(figure).join(" to "), quantity && UNITS[quantity][system].label].filter(Boolean).join(" "),
  );
  return [label(parameter), meaning.join(" "), ...allowed];
}

function clauses(clause: string): string {
  const [before, after] = [CODES["318-14"].clause, CODES["318-19"].clause];
  const moved = clause.replace(/\d[\d.]*\d/g, (number) => {
    const provision = (Object.keys(before) as Provision[]).find((key) => before[key] === number);
    return provision ? after[provision] : number;
  });
  return moved === clause ? `${clause} in ACI 318-14 and 318-19` : `${clause} in ACI 318-14; ${moved} in 318-19`;
}

/** The titles of the table that the example returns, if it has any. */
function titlesOf(declaration: Declaration): string[] | undefined {
  if (declaration.result !== "matrix") return undefined;
  const table = invoke(declaration, declaration.example.args);
  return Array.isArray(table) && table.length > 1 ? table[0].map(String) : undefined;
}

function inBothSystems(title: string): string {
  const kind = (Object.keys(UNITS) as QuantityKind[]).find((each) => title.endsWith(`(${UNITS[each].US.label})`));
  return kind ? title.replace(/\([^(]*\)$/, `(${describeUnits(kind)})`) : title;
}

function exampleOf(declaration: Declaration, titles: readonly string[] | undefined): Entry["example"] {
  const { name, parameters, quantity } = declaration;
  const { args, result, at, source } = declaration.example;
  const code = parameters.findIndex(({ kind }) => kind === "code");
  const system = /M|SI/.test(String(args[code] ?? "")) ? "SI" : "US";
  const shown = (value: Cell | CellRange, kind?: QuantityKind): string =>
    typeof value === "number" && kind ? `${value} ${UNITS[kind][system].label}` : typed(value);
  const given = args.flatMap((value, i) =>
    value === null || isRange(value) ? [] : [`${parameters[i].name} = ${shown(value, parameters[i].quantity)}`],
  );
  return {
    formula: `=${name}(${args.map(typed).join(", ")})`,
    given: given.join(", "),
    result: shown(result, quantity),
    where: at ? ` in row ${at[0] + 1}, ${titles ? `under ${titles[at[1]]}` : `column ${at[1] + 1}`}` : "",
    source,
    ranges: args.filter(isRange).map((range) => ({ address: typed(range), grid: gridOf(range) })),
  };
}

function entryOf(declaration: Declaration): Entry {
  const { name, help, parameters, quantity, clause } = declaration;
  const titles = titlesOf(declaration);
  const facts: [string, string][] = [];
  if (quantity) facts.push(["Result", describeUnits(quantity)]);
  if (titles) facts.push(["Result columns", titles.map(inBothSystems).join(", ")]);
  if (clause) facts.push(["Clause", clauses(clause)]);
  return {
    id: idOf(declaration),
    name,
    signature: `(${parameters.map(label).join(", ")})`,
    help,
    facts,
    arguments: parameters.map(argumentRow),
    example: exampleOf(declaration, titles),
  };
}

function topicOf(declaration: Declaration): string {
  if (declaration === SCHEDULE) return "Many sections";
  if ([...WORKING_FUNCTIONS, ...LOOKUP_FUNCTIONS].includes(declaration)) return "For worksheets";
  return Object.keys(SECTION_TOPICS).find((topic) => SECTION_TOPICS[topic].includes(declaration)) ?? "Whole beams";
}

export function entriesByTopic(functions: readonly Declaration[]): [topic: string, entries: Entry[]][] {
  const topics = [...new Set(functions.map(topicOf))];
  return topics.map((topic) => [topic, functions.filter((each) => topicOf(each) === topic).map(entryOf)]);
}
