/** A quantity as typed, to engine units. A refusal says what was given and what is allowed; the caller says where. */
import type { Code, UnitSystem } from "../engine/standards/code";
import { within } from "../engine/numbers";
import { Refusal } from "../engine/refusal";
import { isEmpty, type Cell } from "./cell";
import { dateHint } from "./dates";
import { MEASURES, type Bounds, type Measure } from "./measures";
import { numeralOf } from "./numeral";
import { figure, MAX_TEXT, quote } from "./text";
import { sizeIn, unitNamed, usualUnit } from "./unit-names";
import { toCellUnits, UNITS, type QuantityKind } from "./units";

/** Empty, or a zero typed as text (`"0"`, `"0 in"`, `"0%"`), which must mean what an empty cell means. */
export function isBlank(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return isEmpty(cell);
  return cell.trim() === "" || (cell.length <= MAX_TEXT && /^\s*[-+]?[.,]?0[0.,]*\s*[a-z%"'/·-]*\s*$/i.test(cell));
}

/** An engine value with its unit, for a message: `12 ft`. */
export function withUnit(value: number, kind: QuantityKind, { system }: Code): string {
  return `${figure(toCellUnits(value, kind, system))} ${UNITS[kind][system].label}`;
}

export function inBounds(value: number, [least, greatest]: Bounds): boolean {
  return within(least, value) && within(value, greatest);
}

function fitsBare(value: number, { bounds, ksi }: Measure, system: UnitSystem): boolean {
  return inBounds(value, bounds[system]) || (system === "US" && ksi !== undefined && inBounds(value, ksi));
}

/** Units a thousand times smaller than the usual ones, in which a load is often typed by habit. */
const POUNDS: Partial<Record<QuantityKind, string>> = { force: "lb", lineLoad: "plf" };

function outOfBounds(cell: Cell, bare: number | undefined, measure: Measure, { system }: Code): Refusal {
  const [least, greatest] = measure.bounds[system];
  const allowed = `${figure(least)} to ${figure(greatest)} ${UNITS[measure.quantity][system].label}`;
  if (bare === 0) return new Refusal(`it is empty or 0; give ${allowed}.`);
  const other = system === "US" ? "SI" : "US";
  const looks = other === "SI" ? "SI (mm, MPa, kN)" : "US units (in, psi, kip)";
  const pounds = system === "US" ? POUNDS[measure.quantity] : undefined;
  if (bare !== undefined && pounds && fitsBare(bare / 1000, measure, system)) {
    return new Refusal(`${quote(cell)} is outside ${allowed}; if it is in ${pounds} or in SI, type its unit.`);
  }
  const advice =
    bare !== undefined && fitsBare(bare, measure, other)
      ? `if it is in ${looks}, type its unit or set the code to ${other === "SI" ? "318M-14" : "318-14"}`
      : "check the value and its unit";
  return new Refusal(`${quote(cell)} is outside ${allowed}; ${advice}.`);
}

function readText(text: string, measure: Measure, code: Code): number {
  const { quantity, bounds } = measure;
  const { system } = code;
  const usual = UNITS[quantity][system];
  const numeral = numeralOf(text);
  if (!numeral)
    throw new Refusal(`${quote(text)} is not a number; give one (${usual.label}), with or without its unit.`);
  const unit = numeral.unit === "" ? usualUnit(quantity, system) : unitNamed(numeral.unit);
  if (!unit) throw new Refusal(`${quote(text)} is not a number with a known unit; use ${usual.label}, for example.`);
  if (unit.measures !== usualUnit(quantity, system)?.measures) {
    throw new Refusal(`${quote(text)} has a unit of ${unit.measures}; use one such as ${usual.label}.`);
  }
  const size = sizeIn(unit, system);
  const fits = (value: number): boolean => inBounds((value * size) / usual.size, bounds[system]);
  let { value } = numeral;
  const { asDecimalComma } = numeral;
  if (unit.system === "SI" && asDecimalComma !== undefined && fits(asDecimalComma)) {
    if (fits(value)) {
      throw new Refusal(`${quote(text)} could be ${asDecimalComma} or ${value}; write it without the comma.`);
    }
    value = asDecimalComma;
  }
  if (numeral.unit === "") return readCell(value, measure, code);
  if (!fits(value)) throw outOfBounds(text, undefined, measure, code);
  return value * size;
}

function readCell(cell: Cell, measure: Measure, code: Code): number {
  if (typeof cell === "boolean") throw new Refusal(`${quote(cell)} is not a number; give one.`);
  if (typeof cell === "string" && !isEmpty(cell)) return readText(cell, measure, code);
  const value = typeof cell === "number" ? cell : 0;
  const { system } = code;
  if (system === "SI" && value > 0 && value < (measure.leastMetric ?? 0)) {
    throw new Refusal(
      `${quote(cell)} looks to be in US units, not ${UNITS[measure.quantity].SI.label}; type its unit.`,
    );
  }
  if (inBounds(value, measure.bounds[system])) return value * UNITS[measure.quantity][system].size;
  if (system === "US" && measure.ksi && inBounds(value, measure.ksi)) {
    if (inBounds(1000 * value, measure.bounds.US)) return 1000 * value;
    throw outOfBounds(`${value} ksi`, undefined, measure, code);
  }
  throw outOfBounds(cell, value, measure, code);
}

/** An empty cell counts as 0. */
export function readQuantity(cell: Cell, measure: Measure, code: Code): number {
  try {
    return readCell(cell, measure, code);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { label } = UNITS[measure.quantity][code.system];
    const example = label === "ft" ? `12'-6"` : `3/4 ${label}`;
    throw new Refusal(error.message + dateHint(cell, `a decimal, or add the unit, as in ${example}`));
  }
}

/** The yield strength of longitudinal bars, which the edition limits (Table 20.2.2.4a). */
export function readFlexureYield(cell: Cell, code: Code): number {
  const fy = readQuantity(cell, MEASURES.fy, code);
  if (within(fy, code.maxFlexureYield)) return fy;
  const [given, most] = [fy, code.maxFlexureYield].map((stress) => withUnit(stress, "stress", code));
  throw new Refusal(
    `${given} is more than ACI ${code.name} allows in flexure (${code.clause.yieldCap}); use ${most} or less.`,
  );
}
