/** Figures that a schedule would drop or take in the wrong unit. One of them refuses the whole table. */
import type { UnitSystem } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";
import { isEmpty, type Cell } from "../cell";
import { isBare, suitedUnit } from "../fields";
import { numeralOf } from "../numeral";
import { MAX_TEXT, quote } from "../text";
import { unitNamed } from "../unit-names";
import { UNITS } from "../units";
import { isForce } from "./fields";
import type { Header } from "./header";
import { ERROR_VALUE, ROUNDING_NOISE } from "./row";

/** A column in which the cells that `forbids` accepts may not stand. */
export interface Guard {
  readonly at: number;
  readonly forbids: (cell: Cell) => boolean;
  readonly refusal: string;
}

/** Words and zeros are no force. An error value may hide one. */
function mayBeForce(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number" && Math.abs(cell) >= ROUNDING_NOISE;
  if (ERROR_VALUE.test(cell)) return true;
  // A cell may hold a pair, as "0 / -45" does, or put a negative in brackets.
  const figures = cell.slice(0, MAX_TEXT).split(/[/;([±~≈<>=]/);
  return figures.some((text) => Math.abs(numeralOf(text)?.value ?? 0) >= ROUNDING_NOISE);
}

function lacksOwnUnit(cell: Cell): boolean {
  return isBare(cell) && !isEmpty(cell) && /\d/.test(String(cell));
}

/** `titleUnit` is an unusual unit of force that a title above the header states. */
export function guardsFor(
  { columns, otherForces }: Header,
  titleUnit: string | undefined,
  system: UnitSystem,
): Guard[] {
  const guards: Guard[] = otherForces.map((other) => ({ ...other, forbids: mayBeForce }));
  columns.forEach((column, at) => {
    if (typeof column !== "object" || !column.field.quantity || columns[at + 1] === "Unit") return;
    const { field, unit } = column;
    const { quantity } = column.field;
    if (unit !== "" && !unitNamed(unit) && !unitNamed(suitedUnit(unit, quantity))) {
      const known = `${UNITS[quantity].US.label} or ${UNITS[quantity].SI.label}`;
      const metric = isForce(field) ? `; a metric ton is ${quantity === "force" ? "tonf" : "tonf-m"}` : "";
      const refusal = `the unit ${quote(unit)} of the column ${field.label} is not known; use one such as ${known}${metric}.`;
      guards.push({ at, forbids: lacksOwnUnit, refusal });
    } else if (unit === "" && titleUnit && isForce(field)) {
      const usual = UNITS[quantity][system].label;
      const refusal = `the unit ${quote(titleUnit)} above the header is not read, and ${field.label} would be taken in ${usual}; give each force its unit in the header, or in a row under it.`;
      guards.push({ at, forbids: lacksOwnUnit, refusal });
    }
  });
  return guards;
}

export function refuseGuarded(row: readonly Cell[], guards: readonly Guard[]): void {
  for (const { at, forbids, refusal } of guards) if (forbids(row[at] ?? null)) throw new Refusal(refusal);
}
