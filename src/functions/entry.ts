/** The script that Excel loads for the custom functions. It needs no page and no `Office` object. */
import type { Shown, Table } from "../cells/cell";
import { idOf, type Declaration } from "./declaration";
import { FUNCTIONS } from "./index";
import { invoke, invokeInSteps, messageOf } from "./invoke";
import { inSlices } from "./slices";

function cellError(error: unknown): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, messageOf(error));
}

function answerAtOnce(declaration: Declaration, args: readonly unknown[]): Shown | Table {
  try {
    return invoke(declaration, args);
  } catch (error) {
    throw cellError(error);
  }
}

async function answerInSlices(declaration: Declaration, args: readonly unknown[]): Promise<Shown | Table> {
  let isCancelled = false;
  // Excel appends an invocation object. Where there is none, or it takes no handler, the work runs to its end.
  const invocation = args[declaration.parameters.length];
  Reflect.set(Object(invocation), "onCanceled", () => (isCancelled = true));
  const result = await inSlices(invokeInSteps(declaration, args), () => isCancelled).catch((error: unknown) => {
    throw cellError(error);
  });
  if (result !== undefined) return result;
  throw new CustomFunctions.Error(
    CustomFunctions.ErrorCode.notAvailable,
    `${declaration.name} was cancelled; enter the formula again.`,
  );
}

for (const declaration of FUNCTIONS) {
  const answer = declaration.steps ? answerInSlices : answerAtOnce;
  CustomFunctions.associate(idOf(declaration), (...args: unknown[]) => answer(declaration, args));
}
