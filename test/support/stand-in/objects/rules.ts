import type { Area } from "../../../../src/sheets/spec";
import { addressOf, overlap, type Sheet } from "../model";
import { demand, setters, type ApiObject } from "../object";
import { checkFormula } from "../typing";

export function dataValidation(sheet: Sheet, area: Area): ApiObject {
  const own = () => {
    const found = sheet.validations.find((other) => overlap(other.area, area));
    const same = !found || JSON.stringify(found.area) === JSON.stringify(area);
    demand(same, `The range at ${addressOf(area.row, area.column)} has another validation in part of it.`);
    return found ?? sheet.validations[sheet.validations.push({ area }) - 1];
  };
  return {
    type: "DataValidation",
    call: { clear: () => void (sheet.validations = sheet.validations.filter((other) => !overlap(other.area, area))) },
    set: {
      rule(rule: Excel.DataValidationRule) {
        demand(Object.keys(rule).length === 1, "A validation has one rule.");
        if (rule.list) demand(/^.{1,255}$/.test(String(rule.list.source)), "A list is 1 to 255 characters.");
        if (rule.custom) checkRule(rule.custom.formula, 255);
        own().rule = rule;
      },
      errorAlert(alert: Excel.DataValidationErrorAlert) {
        demand(alert.title.length <= 32 && alert.message.length <= 225, "The alert is too long.");
        own().errorAlert = alert;
      },
    },
  };
}

export function conditionalFormats(sheet: Sheet, area: Area): ApiObject {
  return {
    type: "ConditionalFormatCollection",
    call: {
      clearAll() {
        sheet.conditionalFormats = sheet.conditionalFormats.filter((other) => !overlap(other.area, area));
      },
      add(kind) {
        demand(kind === "Custom", "The stand-in has only custom conditional formats.", "NotImplemented");
        const added = { area, format: {} };
        sheet.conditionalFormats.push(added);
        return { type: "ConditionalFormat", get: { custom: () => custom(added) } };
      },
    },
  };
}

function custom(kept: Sheet["conditionalFormats"][number]): ApiObject {
  const paint = (prefix: string, members: string[]) =>
    setters(members, (member, value) => (kept.format[prefix + member] = value));
  const formula = (text: string) => {
    checkRule(text, 8192);
    kept.formula = text;
  };
  const format: ApiObject = {
    type: "ConditionalRangeFormat",
    get: {
      font: () => ({ type: "ConditionalRangeFont", set: paint("font.", ["bold", "italic", "color"]) }),
      fill: () => ({ type: "ConditionalRangeFill", set: paint("fill.", ["color"]) }),
    },
  };
  return {
    type: "CustomConditionalFormat",
    get: { rule: () => ({ type: "ConditionalFormatRule", set: { formula } }), format: () => format },
  };
}

function checkRule(formula: string, longest: number): void {
  demand(formula.startsWith("="), `A rule starts with =: ${formula}`);
  demand(formula.length <= longest, `A rule is at most ${longest} characters: ${formula}`);
  const bare = checkFormula(formula);
  demand(!/\b(RCBEAM|TORSION|DEFL)\.[\w.]+\(/i.test(bare), `A rule cannot call a custom function: ${formula}`);
  demand(!bare.includes("{"), `A rule cannot hold an array constant: ${formula}`);
}
