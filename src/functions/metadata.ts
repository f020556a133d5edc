/** functions.json, from which Excel learns the functions and shows their help. */
import { either } from "../cells/text";
import { UNITS, type QuantityKind } from "../cells/units";
import { idOf, type Declaration, type Parameter } from "./declaration";
import { FUNCTIONS } from "./index";

export interface ParameterMetadata {
  readonly description: string;
  readonly dimensionality?: "matrix";
  readonly name: string;
  readonly optional?: true;
  readonly type: "any";
}

export interface FunctionMetadata {
  readonly description: string;
  readonly helpUrl: string;
  readonly id: string;
  readonly name: string;
  readonly options?: { readonly cancelable?: true };
  readonly parameters: readonly ParameterMetadata[];
  readonly result: { readonly dimensionality?: "matrix" };
}

export interface FunctionsMetadata {
  /** Lets an error value reach a function, so that in a schedule it spoils only its own row. */
  readonly allowErrorForDataTypeAny: true;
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

/** Every parameter is `any`, so that text with a unit gets through. */
function parameterMetadata(parameter: Parameter): ParameterMetadata {
  return {
    description: describeParameter(parameter),
    ...(parameter.kind === "range" && { dimensionality: "matrix" }),
    name: parameter.name,
    ...(parameter.optional && { optional: true }),
    type: "any",
  };
}

export function functionsMetadata(baseUrl: string, functions: readonly Declaration[] = FUNCTIONS): FunctionsMetadata {
  return {
    allowErrorForDataTypeAny: true,
    functions: functions.map((declaration) => ({
      description: describeFunction(declaration),
      helpUrl: `${baseUrl.replace(/\/$/, "")}/functions.html#${idOf(declaration)}`,
      id: idOf(declaration),
      name: declaration.name,
      ...(declaration.steps && { options: { cancelable: true } }),
      parameters: declaration.parameters.map(parameterMetadata),
      result: declaration.result === "matrix" ? { dimensionality: "matrix" } : {},
    })),
  };
}
