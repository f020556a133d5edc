/** A beam's sheet as a file. It brings in the formula engine, so only `rcbeam sheet` loads it. */
import { readDraft } from "../cells/beam";
import { openHeadless } from "../hosts/univer/headless";
import { writeXlsx, type XlsxOptions } from "../hosts/xlsx";
import { rasterise } from "../hosts/xlsx/rasterise-node";
import { beamSheet } from "../sheets/beam/sheet";
import type { Input } from "./input";

export async function workbookOf(
  { range, verdict }: Input,
  options: Pick<XlsxOptions, "live" | "store">,
): Promise<Uint8Array> {
  const spec = beamSheet(readDraft(range));
  const book = await openHeadless();
  try {
    // Only the values are wanted of Univer. The file takes its rules from the sheet's description.
    const name = await book.addSheet({ ...spec, validations: [], conditionalFormats: [] });
    const shown = book.value(name, spec.names.Verdict);
    if (shown !== verdict) {
      throw new Error(
        `The sheet shows ${shown} for a beam that is ${verdict}, so it was not written; please report it.`,
      );
    }
    return await writeXlsx([{ spec, values: book.values(name) }], { ...options, rasterise });
  } finally {
    book.dispose();
  }
}
