/** The working, one step to a line. The sheet must define `{ready}`: a cell that is TRUE while its inputs are good. */
import type { QuantityKind } from "../../cells/units";
import type { Provision, Code } from "../../engine/standards/code";
import type { Area } from "../spec";
import { topLeft } from "./address";
import { colourVerdicts, unitOf } from "./blocks";
import type { SheetBuilder } from "./builder";
import { byCode, expressionOf, firstOf, formula, type Content } from "./formula";
import { PARTS, STYLES } from "./style";

export const NOT_APPLICABLE = "n/a";

const USUAL_FORMAT = "0.00";

export interface Step {
  /** Defines `{key}` as the value and `{key.verdict}` as the verdict. */
  readonly key?: string;
  /** The title of a group of steps that starts here, as a printed page may. */
  readonly starts?: string;
  readonly description: Content;
  readonly symbol?: Content;
  /** An expression. */
  readonly value: string;
  /** For a value that is text and may need more than a line: the longest that it can be. */
  readonly longest?: string;
  /** A number format; by default two decimals. */
  readonly format?: string;
  /** A kind of quantity, whose unit follows the code, or a label such as `%`. */
  readonly unit?: QuantityKind | { readonly label: Content };
  readonly equation?: Content | ((code: Code) => Content);
  readonly clause?: Provision | ((code: Code) => Content);
  /** An expression that gives OK, NG or CHECK: see `passIf`. */
  readonly verdict?: string;
  /** While one of these expressions is true the value is `n/a`, and its reason takes the equation's place. */
  readonly unless?: readonly (readonly [when: string, reason: Content])[];
}

export function passIf(condition: string, otherwise: "NG" | "CHECK" = "NG"): string {
  return `IF(${condition},"OK","${otherwise}")`;
}

/** Description, Symbol, Value and so on, over a run of steps. */
export function stepTitles(sheet: SheetBuilder, first = "Description"): void {
  const row = sheet.take();
  sheet.style(sheet.across(row), { ...STYLES.columnTitle, italic: false });
  for (const part of PARTS) {
    const title = part === "description" ? first : part[0].toUpperCase() + part.slice(1);
    sheet.put(
      topLeft(sheet.part(row, part)),
      title,
      ["description", "unit", "equation"].includes(part) ? {} : { align: "center" },
    );
  }
}

function unitContent({ unit }: Step): Content {
  if (unit === undefined) return "";
  return typeof unit === "string" ? unitOf(unit) : unit.label;
}

function clauseContent({ clause }: Step): Content {
  if (clause === undefined) return "";
  return byCode(typeof clause === "string" ? (code) => code.clause[clause] : clause);
}

function equationContent({ equation = "", unless = [] }: Step): Content {
  const usual = typeof equation === "function" ? byCode(equation) : equation;
  if (unless.length === 0) return usual;
  return firstOf(
    unless.map(([when, reason]) => [`IF({ready},IFERROR(${when},FALSE),FALSE)`, reason]),
    usual,
  );
}

function line(sheet: SheetBuilder, step: Step): void {
  if (step.starts) {
    sheet.startSection();
    stepTitles(sheet, step.starts);
  }
  const row = sheet.take();
  const live = (expression: string): string =>
    expressionOf(
      firstOf(
        (step.unless ?? []).map(([when]) => [when, NOT_APPLICABLE]),
        formula(expression),
      ),
    );
  sheet.text(sheet.part(row, "description"), step.description);
  sheet.put(sheet.part(row, "symbol"), step.symbol ?? "");
  const value = sheet.put(sheet.part(row, "value"), formula(`IF({ready},${live(step.value)},"–")`, step.longest), {
    ...(step.longest && { wrap: true, bold: true }),
    ...(step.format && step.format !== USUAL_FORMAT && { numberFormat: step.format }),
  });
  sheet.put(sheet.part(row, "unit"), unitContent(step));
  sheet.text(sheet.part(row, "equation"), equationContent(step));
  sheet.put(sheet.part(row, "clause"), clauseContent(step));
  const verdict = sheet.put(
    sheet.part(row, "verdict"),
    step.verdict ? formula(`IF({ready},IFERROR(${live(step.verdict)},"ERROR"),"")`) : "",
  );
  if (step.key) sheet.define(step.key, value);
  if (step.key && step.verdict) sheet.define(`${step.key}.verdict`, verdict);
}

/** Writes a run of steps, and returns the columns that hold their values and their verdicts. A caller that colours many runs at once says so. */
export function steps(sheet: SheetBuilder, list: readonly Step[], coloured = true): { values: Area; verdicts: Area } {
  const first = sheet.row;
  const down = (place: Area): Area => ({ ...place, rows: list.length + list.filter((step) => step.starts).length });
  sheet.style(down(sheet.across(first)), STYLES.line);
  for (const part of ["symbol", "value", "clause", "verdict"] as const) {
    sheet.style(down(sheet.part(first, part)), STYLES[part]);
  }
  sheet.style(down(sheet.part(first, "value")), { numberFormat: USUAL_FORMAT });
  for (const step of list) line(sheet, step);
  const [values, verdicts] = [sheet.part(first, "value"), sheet.part(first, "verdict")].map((place) => ({
    ...down(place),
    columns: 1,
  }));
  if (coloured && list.some((step) => step.verdict)) colourVerdicts(sheet, verdicts);
  return { values, verdicts };
}
