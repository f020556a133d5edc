/** The units that an export states apart from its header: in a row under it, or in a title above it. */
import type { UnitSystem } from "../../engine/standards/code";
import { isEmpty, type Cell } from "../cell";
import type { Column } from "../columns";
import { MAX_TEXT } from "../text";
import { sizeIn, unitNamed } from "../unit-names";
import { UNITS } from "../units";
import { isForce, isForceUnit, NAME } from "./fields";
import { ERROR_VALUE } from "./row";

/** What stands for "nothing here", in a row of either kind. */
const PLACEHOLDER = /^([-–—?]*|n\/?a|none|tb[acd]|text|unitless)$/i;
/** Such as `10^3 kN` or `1000 lb`. */
const SCALED_UNIT = /^(10(\^|[²³⁶])|1,?000+ *[a-z])/i;

/** A cell of a units row, without its brackets; `""` if it says nothing. */
export function unitIn(cell: Cell | undefined): string {
  if (isEmpty(cell)) return "";
  const text = String(cell).slice(0, MAX_TEXT).trim();
  const unit = text.replace(/^[([]|[)\]]$/g, "").trim();
  return PLACEHOLDER.test(unit) || ERROR_VALUE.test(unit) ? "" : unit;
}

function isFigure(text: string): boolean {
  return /^[-+−]? ?[.,]?\d/.test(text);
}

/**
 * Whether a row gives units, known to us or not. Taking one for a bad row of data would leave the rows under it to be
 * read in kN or kip. It may hold figures too, where the sizes were filled down from the header.
 */
export function isUnitsRow(row: readonly Cell[], columns: readonly Column[], isUnderHeader: boolean): boolean {
  const forces: string[] = [];
  const others: string[] = [];
  let isNamed = false;
  columns.forEach((column, i) => {
    const text = unitIn(row[i]);
    if (typeof column !== "object" || text === "") return;
    if (column.field === NAME) isNamed = !/^units?:?$/i.test(text);
    else if (column.field.quantity) (isForce(column.field) ? forces : others).push(text);
  });
  if (others.some(isFigure)) {
    return !forces.some(isFigure) && (forces.some(isForceUnit) || (isUnderHeader && !isNamed && forces.length > 1));
  }
  if (forces.some((text) => isFigure(text) && !SCALED_UNIT.test(text))) return false;
  if ([...forces, ...others].some((text) => unitNamed(text) || isForceUnit(text))) return true;
  if (forces.length > 0) return isUnderHeader || !isNamed;
  // Words in the first cell alone are a subtitle.
  return isUnderHeader && others.length > 0 && !row.slice(1).every(isEmpty);
}

/** The columns with the units that such a row gives them. */
export function withUnits(row: readonly Cell[], columns: readonly Column[]): Column[] {
  return columns.map((column, i) => {
    if (typeof column !== "object") return column;
    const { field } = column;
    const unit = unitIn(row[i]);
    const isUnit =
      field.kind === "sizes"
        ? /^mm$/i.test(unit)
        : field.quantity && unit !== "" && (isForce(field) || !isFigure(unit));
    return isUnit ? { field, unit } : column;
  });
}

/** Units that are no word, name or rating, and so count wherever they stand in a title. */
const ONLY_A_UNIT = /^(tonf|mton|kgf)|^[a-z]+[-·](mm|cm|m|ft|in)$/i;

/** The words of a title that may be the table's units. The "ton" of "Beams for the 10 ton crane" is not. */
function mayBeUnits(text: string): string[] {
  const wordsOf = (part = ""): string[] => part.split(/[\s,;:=()[\]]+/);
  const stated = /(?:\bunits?\b|\bin\b|[([])(.*)/i.exec(text);
  // One letter, or Mn, is more often part of a name, unless it comes as in "Units: T, m".
  const letter = /\bunits?\b[\s:=]+([tn]) *[,;] *[cm]?m\b/i.exec(text);
  return [
    ...(stated ? wordsOf(stated[1]) : [text.trim()]).filter((word) => !/^(.|Mn)$/.test(word)),
    ...wordsOf(text).filter((word) => ONLY_A_UNIT.test(word)),
    ...wordsOf(letter?.[1]),
  ];
}

/** A unit of force or moment, other than the usual one, that a title states: `All units are -- MTON METE`. */
export function unusualUnitIn(title: readonly Cell[], system: UnitSystem): string | undefined {
  const isUsual = (text: string): boolean => {
    const unit = unitNamed(text);
    return (
      unit !== undefined && sizeIn(unit, system) === UNITS[unit.measures === "force" ? "force" : "moment"][system].size
    );
  };
  const words = title.flatMap((cell) => (typeof cell === "string" ? mayBeUnits(cell.slice(0, MAX_TEXT)) : []));
  return words.find((word) => (isForceUnit(word) || /^t$/i.test(word)) && !isUsual(word));
}
