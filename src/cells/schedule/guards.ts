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
import { unusualUnitIn } from "./units-row";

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

/** The columns of forces whose bare numbers are taken in the usual unit, since nothing that is read gives another. */
function forcesInUsualUnits({ columns }: Header): number[] {
  return columns.flatMap((column, at) =>
    typeof column === "object" && isForce(column.field) && column.unit === "" && columns[at + 1] !== "Unit" ? [at] : [],
  );
}

function unreadUnit(where: string): string {
  return `${where} is not read; give each force its unit in the header, or in a row under it.`;
}

function unknownUnits({ columns }: Header): Guard[] {
  return columns.flatMap((column, at) => {
    if (typeof column !== "object" || !column.field.quantity || columns[at + 1] === "Unit") return [];
    const { field, unit } = column;
    const { quantity } = column.field;
    if (unit === "" || unitNamed(unit) || unitNamed(suitedUnit(unit, quantity))) return [];
    const known = `${UNITS[quantity].US.label} or ${UNITS[quantity].SI.label}`;
    const metric = isForce(field) ? `; a metric ton is ${quantity === "force" ? "tonf" : "tonf-m"}` : "";
    const refusal = `the unit ${quote(unit)} of the column ${field.label} is not known; use one such as ${known}${metric}.`;
    return [{ at, forbids: lacksOwnUnit, refusal }];
  });
}

/** `titleUnit` is an unusual unit of force that a title above the header states. */
export function guardsFor(header: Header, titleUnit: string | undefined, system: UnitSystem): Guard[] {
  const guards = [...header.otherForces.map((other) => ({ ...other, forbids: mayBeForce })), ...unknownUnits(header)];
  const unitless = forcesInUsualUnits(header);
  if (titleUnit) {
    const refusal = unreadUnit(`the unit ${quote(titleUnit)} above the header`);
    guards.push(...unitless.map((at) => ({ at, forbids: lacksOwnUnit, refusal })));
  }
  if (unitless.length > 0) {
    const forbids = (cell: Cell): boolean => unusualUnitIn([`units ${cell}`], system) !== undefined;
    guards.push(
      ...header.unitColumns.map((at) => ({ at, forbids, refusal: unreadUnit(`the unit in column ${at + 1}`) })),
    );
  }
  return guards;
}

/** Refuses an unusual unit of force that a line among or under the rows states. */
export function refuseFootnote(header: Header, unit: string): void {
  if (forcesInUsualUnits(header).length > 0) throw new Refusal(unreadUnit(`the unit ${quote(unit)} under the header`));
}

export function refuseGuarded(row: readonly Cell[], guards: readonly Guard[]): void {
  for (const { at, forbids, refusal } of guards) if (forbids(row[at] ?? null)) throw new Refusal(refusal);
}
