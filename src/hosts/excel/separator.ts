/** What stands between the addresses in a list. Desktop Excel wants the user's regional setting (office-js #1167). */
import { codeOf, run } from "./session";

/** Null where Excel takes neither, and each range must go alone. */
export type Separator = "," | ";" | null;

const CANDIDATES = [",", ";"] as const;

async function takes(separator: string): Promise<boolean> {
  return run(async (context) => {
    const ranges = context.workbook.worksheets.getActiveWorksheet().getRanges(`A1${separator}C1`);
    ranges.load("areaCount");
    ranges.untrack();
    await context.sync();
    return ranges.areaCount === 2;
  });
}

/** Office.js does not tell, so each is tried. The answer is kept, unless a try failed for some other reason. */
export function separatorFinder(): () => Promise<Separator> {
  let known: Separator | undefined;
  return async () => {
    if (known !== undefined) return known;
    let isSure = true;
    for (const candidate of CANDIDATES) {
      try {
        if (await takes(candidate)) return (known = candidate);
      } catch (error) {
        isSure &&= codeOf(error) === "InvalidArgument";
      }
    }
    if (isSure) known = null;
    return null;
  };
}
