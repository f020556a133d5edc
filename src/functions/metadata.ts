/** functions.json, from which Excel learns the functions and shows their help. */
import { either } from "../cells/text";
import { UNITS, type QuantityKind } from "../cells/units";
import { idOf, type Declaration, type Parameter } from "./declaration";
import { FUNCTIONS } from "./index";

export interface ParameterMetadata {
  readonly customEnumId?: string;
  readonly description: string;
  readonly dimensionality?: "matrix";
  readonly name: string;
  readonly optional?: true;
  readonly type: "any" | "string";
}

export interface FunctionMetadata {
  readonly description: string;
  readonly helpUrl: string;
  readonly id: string;
  readonly name: string;
  readonly options?: { readonly cancelable?: true; readonly excludeFromAutoComplete?: true };
  readonly parameters: readonly ParameterMetadata[];
  readonly result: { readonly dimensionality?: "matrix" };
}

/** The choices that Excel suggests for a parameter. It passes any other text too, and an older Excel ignores them. */
export interface EnumMetadata {
  readonly id: string;
  readonly type: "string";
  readonly values: readonly { readonly name: string; readonly stringValue: string; readonly tooltip: string }[];
}

export interface FunctionsMetadata {
  /** Lets an error value reach a function, so that in a schedule it spoils only its own row. */
  readonly allowErrorForDataTypeAny: true;
  readonly enums: readonly EnumMetadata[];
  readonly functions: readonly FunctionMetadata[];
}

/** `kip-ft or kN·m`. */
export function describeUnits(quantity: QuantityKind): string {
  return `${UNITS[quantity].US.label} or ${UNITS[quantity].SI.label}`;
}

/** A parameter's help with its units, choices and default. */
export function describeParameter(parameter: Parameter): string {
  const { help, quantity, choices } = parameter;
  const parts = [quantity ? `${help.replace(/\.$/, "")} (${describeUnits(quantity)}).` : help];
  if (choices) parts.push(`${either(choices.map((choice) => `"${choice}"`))}.`);
  if (parameter.default) parts.push(`Default: ${parameter.default}.`);
  return parts.join(" ");
}

/** A function's help with the units of its result and its clause. */
export function describeFunction({ help, quantity, clause }: Declaration): string {
  const parts = [help];
  if (quantity) parts.push(`Result in ${describeUnits(quantity)}.`);
  if (clause) parts.push(`ACI 318-14 ${clause}.`);
  return parts.join(" ");
}

/** An enum for each distinct list of choices, by `keyOf` that list. */
function enumsOf(functions: readonly Declaration[]): Map<string, EnumMetadata> {
  const enums = new Map<string, EnumMetadata>();
  for (const { choices } of functions.flatMap(({ parameters }) => parameters)) {
    if (!choices || enums.has(keyOf(choices))) continue;
    const values = choices.map((choice) => ({ name: choice, stringValue: choice, tooltip: "" }));
    enums.set(keyOf(choices), { id: `CHOICES_${enums.size + 1}`, type: "string", values });
  }
  return enums;
}

function keyOf(choices: readonly string[]): string {
  return JSON.stringify(choices);
}

/** A choice has its enum's type. Every other parameter is `any`, so that text with a unit gets through. */
function parameterMetadata(parameter: Parameter, enums: ReadonlyMap<string, EnumMetadata>): ParameterMetadata {
  const choices = parameter.choices && enums.get(keyOf(parameter.choices));
  return {
    ...(choices && { customEnumId: choices.id }),
    description: describeParameter(parameter),
    ...(parameter.kind === "range" && { dimensionality: "matrix" }),
    name: parameter.name,
    ...(parameter.optional && { optional: true }),
    type: choices?.type ?? "any",
  };
}

function optionsOf({ steps, isHelper }: Declaration): Pick<FunctionMetadata, "options"> {
  if (!steps && !isHelper) return {};
  return { options: { ...(steps && { cancelable: true }), ...(isHelper && { excludeFromAutoComplete: true }) } };
}

export function functionsMetadata(baseUrl: string, functions: readonly Declaration[] = FUNCTIONS): FunctionsMetadata {
  const enums = enumsOf(functions);
  return {
    allowErrorForDataTypeAny: true,
    enums: [...enums.values()],
    functions: functions.map((declaration) => ({
      description: describeFunction(declaration),
      helpUrl: `${baseUrl.replace(/\/$/, "")}/functions.html#${idOf(declaration)}`,
      id: idOf(declaration),
      name: declaration.name,
      ...optionsOf(declaration),
      parameters: declaration.parameters.map((parameter) => parameterMetadata(parameter, enums)),
      result: declaration.result === "matrix" ? { dimensionality: "matrix" } : {},
    })),
  };
}
