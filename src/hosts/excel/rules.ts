import { a1 } from "../../sheets/layout/address";
import type { ConditionalFormat, Validation } from "../../sheets/spec";
import { extra, type Extras } from "./extras";
import { withRange, withWholeSheet } from "./session";
import { step, type Step } from "./step";

/** The longest drop-down that Excel takes as text, commas included. */
const LIST_LENGTH = 255;
/** The longest message that its error alert holds. */
const MESSAGE_LENGTH = 225;

export function clearValidation(sheet: Excel.Worksheet): void {
  withWholeSheet(sheet, ({ dataValidation }) => dataValidation.clear());
}

export function validationExtras(validations: readonly Validation[]): Extras {
  const parts = validations.map((validation) =>
    // A rule without its alert would stop an entry that it should only warn of.
    extra(a1(validation.area), [validationStep(validation)], (sheet) =>
      withRange(sheet, validation.area, ({ dataValidation }) => dataValidation.clear()),
    ),
  );
  return { kind: "Validation", parts, clear: clearValidation };
}

export function conditionalFormatExtras(formats: readonly ConditionalFormat[]): Extras {
  return {
    kind: "Colour rules",
    parts: formats.map((format) => extra(a1(format.area), [conditionalFormatStep(format)])),
    clear: (sheet) => withWholeSheet(sheet, ({ conditionalFormats }) => conditionalFormats.clearAll()),
  };
}

/** The alert is a warning, not a stop: the user may keep the entry. */
export function validationStep({ area, rule, message }: Validation): Step {
  const excelRule: Excel.DataValidationRule =
    "list" in rule
      ? { list: { inCellDropDown: true, source: listSource(rule.list) } }
      : { custom: { formula: rule.formula } };
  const alert: Excel.DataValidationErrorAlert = {
    showAlert: true,
    style: "Warning",
    title: "RC Beam",
    message: message.length > MESSAGE_LENGTH ? `${message.slice(0, MESSAGE_LENGTH - 1)}…` : message,
  };
  return step(area, { calls: 3, payload: [excelRule, alert] }, ({ dataValidation }) => {
    dataValidation.rule = excelRule;
    dataValidation.errorAlert = alert;
  });
}

/** Excel splits the source at commas in every locale, and has no way to escape one. */
function listSource(list: readonly string[]): string {
  const unfit = list.find((item) => item.includes(",") || item.startsWith("="));
  if (unfit !== undefined) throw new Error(`A drop-down cannot offer "${unfit}": it has a comma or starts with =.`);
  const source = list.join(",");
  if (source.length > LIST_LENGTH) {
    throw new Error(`The drop-down that starts with "${list[0]}" is over Excel's ${LIST_LENGTH} characters.`);
  }
  return source;
}

/** The formula goes before the style, so that a rule whose formula Excel refuses colours nothing. */
function conditionalFormatStep({ area, formula, style }: ConditionalFormat): Step {
  return step(area, { calls: 11, payload: formula }, (range) => {
    const { custom } = range.conditionalFormats.add("Custom");
    custom.rule.formula = formula;
    if (style.bold !== undefined) custom.format.font.bold = style.bold;
    if (style.color !== undefined) custom.format.font.color = style.color;
    if (style.fill !== undefined) custom.format.fill.color = style.fill;
  });
}
