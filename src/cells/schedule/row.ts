/** One row of a schedule, read into a section. */
import type { Code } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";
import type { ScheduledSection } from "../../engine/schedule/section";
import { readBar, readStirrupBar } from "../bars";
import type { Cell } from "../cell";
import { MEASURES, type Measure } from "../measures";
import { readNumber } from "../number";
import { placed } from "../place";
import { isBlank, readFlexureYield, readQuantity } from "../quantity";
import { concreteOf, outlineOf, size } from "../section";
import { toCellUnits } from "../units";

export const ERROR_VALUE = /^#(N\/A|[A-Z][A-Z/0_]+[!?])/;

/** A solver's zero arrives as 3.6e-12 or the like. Even in MN·m, this much is only 1 N·m. */
export const ROUNDING_NOISE = 1e-6;

/** A host may pass an error value as an object with its code. It becomes the text that the cell shows. */
export function asCell(value: unknown): Cell {
  if (typeof value === "number") return Number.isFinite(value) ? value : "#NUM!";
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (value === null || value === undefined) return null;
  const { code, basicValue } = value as Record<string, unknown>;
  const shown = code ?? basicValue;
  return typeof shown === "string" && ERROR_VALUE.test(shown) ? shown : "#VALUE!";
}

export function readSection(entries: Readonly<Record<string, Cell>>, code: Code): ScheduledSection {
  function read<T>(label: string, reader: (cell: Cell, code: Code) => T): T {
    const cell = entries[label] ?? null;
    try {
      return reader(cell, code);
    } catch (error) {
      const held = typeof cell === "string" && ERROR_VALUE.exec(cell);
      throw placed(label, held ? new Refusal(`it holds the error ${held[0]}; mend that cell.`) : error);
    }
  }
  const quantity = (label: string, measure: Measure): number =>
    read(label, (cell) => readQuantity(cell, measure, code));
  const optional = (label: string, measure: Measure): number =>
    isBlank(entries[label]) ? 0 : quantity(label, measure);
  const force = (label: string, measure: Measure): number => {
    const value = optional(label, measure);
    return Math.abs(toCellUnits(value, measure.quantity, code.system)) < ROUNDING_NOISE ? 0 : value;
  };

  const [b, h] = [quantity("b", MEASURES.width), quantity("h", MEASURES.height)];
  const [fc, fy] = [quantity("f'c", MEASURES.fc), read("fy", readFlexureYield)];
  const cover = quantity("Cover", MEASURES.cover);
  const [bar, stirrup] = [read("Bar", readBar), read("Stirrup", readStirrupBar)];
  const pastBars = cover + stirrup.diameter + bar.diameter;
  if (Math.min(b, h) <= 2 * pastBars) {
    throw new Refusal("Cover: with the stirrup and two bars it fills the whole section; check b, h and the cover.");
  }
  const flange = { b, bf: optional("bf", MEASURES.flangeWidth), hf: optional("hf", MEASURES.thickness), code };
  const { bf, hf } = outlineOf(flange);
  if (hf >= h - pastBars) throw new Refusal(`hf: ${size(hf, code)} reaches the bars at the bottom; check hf and h.`);
  const lambda = isBlank(entries.lambda) ? 1 : read("lambda", (cell) => readNumber(cell, [0.75, 1]));
  const Nu = force("Nu", MEASURES.force);
  const { axialStress } = concreteOf({ fc, lambda, Nu, Ag: b * h + (bf - b) * hf, code });
  return {
    b,
    h,
    bf,
    hf,
    fc,
    lambda,
    axialStress,
    fy,
    fyt: optional("fyt", MEASURES.fy) || fy,
    cover,
    bar,
    stirrup,
    Mu: force("Mu", MEASURES.moment),
    Vu: Math.abs(force("Vu", MEASURES.force)),
    Tu: Math.abs(force("Tu", MEASURES.moment)),
    minorMoment: Math.abs(force("M2", MEASURES.moment)),
    minorShear: Math.abs(force("V3", MEASURES.force)),
  };
}
