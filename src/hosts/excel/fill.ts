/** Fills an empty sheet: its cells and names, without which there is no sheet, and then its extras. */
import type { SheetSpec } from "../../sheets/spec";
import type { OnSkipped, Skipped } from "../workbook";
import { cellSteps, nameSteps } from "./cells";
import { chartExtras } from "./charts";
import { sendApart, stagesOf, type Extras } from "./extras";
import { formatExtras } from "./formats";
import { pageExtras } from "./page";
import { pictureExtras, type Render } from "./pictures";
import { conditionalFormatExtras, validationExtras } from "./rules";
import type { Separator } from "./separator";
import { codeOf, planned, Undone } from "./session";
import { intoRequests, refuseTooMany, send, type Step } from "./step";

/** What writing to this Excel takes. */
export interface Means {
  readonly render: Render;
  readonly separator: Separator;
  readonly onSkipped?: OnSkipped;
}

export type Fill = (sheet: Excel.Worksheet) => Promise<void>;

/**
 * Names come before the formulas that use them, cells before a text format could stop a formula being one, and rows and
 * columns have their sizes before anything is laid over them.
 */
async function partsOf(
  spec: SheetSpec,
  { render, separator }: Means,
): Promise<{ essential: Step[]; extras: Extras[]; unrendered: Skipped[] }> {
  const { pictures, unrendered } = await pictureExtras(spec.pictures ?? [], render);
  return {
    essential: [...nameSteps(spec.names), ...cellSteps(spec.cells)],
    extras: [
      formatExtras(spec, separator),
      validationExtras(spec.validations),
      conditionalFormatExtras(spec.conditionalFormats),
      pageExtras(spec),
      chartExtras(spec.charts ?? []),
      pictures,
    ],
    unrendered,
  };
}

/**
 * `change` opens an empty sheet, hands it to `fill`, and takes everything back if that fails. `fill` ends with `last`.
 *
 * The first try sends all in as few requests as it fits in, so one refusal fails it. The second takes many more
 * requests, in which each extra fails alone.
 */
export async function withFill<T>(
  spec: SheetSpec,
  last: readonly Step[],
  means: Means,
  change: (fill: Fill) => Promise<T>,
): Promise<T> {
  const { essential, extras, unrendered, together } = await planned(async () => {
    const parts = await partsOf(spec, means);
    const { first, second } = stagesOf(parts.extras.flatMap((kind) => kind.parts));
    const opening = [...parts.essential, ...first];
    const requests =
      second.length > 0 ? intoRequests(opening, [...second, ...last]) : intoRequests([...opening, ...last]);
    // Ranges that go one by one need more requests, which is no reason to refuse the sheet.
    refuseTooMany(means.separator ? requests : intoRequests(parts.essential));
    return { ...parts, together: requests };
  });

  let isOpened = false;
  let refused: Skipped[] = [];
  const atOnce: Fill = (sheet) => {
    isOpened = true;
    return send(sheet, together);
  };
  const apart: Fill = async (sheet) => {
    await send(sheet, intoRequests(essential));
    refused = await sendApart(sheet, extras);
    await send(sheet, intoRequests(last));
  };
  const result = await change(atOnce).catch((error: unknown) => {
    // Only Excel's errors have a code. One of our own would only come again.
    const isWorthRetrying = isOpened && error instanceof Undone && codeOf(error.cause) !== "";
    return isWorthRetrying ? change(apart) : Promise.reject(error);
  });
  for (const part of [...refused, ...unrendered]) means.onSkipped?.(part);
  return result;
}
