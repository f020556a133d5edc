/** What the formulas of a sheet that says Format 1 take for granted. */
import type { Form } from "./form";
import { readFormat } from "./labels";

/** Such a sheet picks its equations and units by the letters of these names, and would take any other for 318-14. */
const FORMAT_1_CODES: readonly string[] = ["318-14", "318-19", "318M-14", "318M-19"];

/** Reads the Format setting, and refuses a code that a sheet of that format cannot show. */
export function checkFormat(settings: Form): void {
  const format = settings.optional("Format", readFormat, undefined);
  const { name } = settings.code;
  if (format === 1 && !FORMAT_1_CODES.includes(name)) {
    settings.refuse(
      "Code",
      `a sheet of Format 1 cannot show ${name}; update the sheet: rebuild it from the RC Beam pane.`,
    );
  }
}
