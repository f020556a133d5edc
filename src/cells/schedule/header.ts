/** A schedule's header: which columns are read, which are passed over, and which must stay empty. */
import { Refusal } from "../../engine/refusal";
import { isEmpty, type Cell } from "../cell";
import { readHeader, type Column } from "../columns";
import { keyOf, MAX_TEXT, quote } from "../text";
import { unitNamed } from "../unit-names";
import { columnNamed, COLUMNS, NAME } from "./fields";
import { doubtAbout } from "./other-forces";
import { unitIn } from "./units-row";

const REQUIRED = COLUMNS.fields.filter(({ required }) => required);

/** Where no column is headed Name, the first of these that there is names the rows. */
const OTHER_NAMES = ["Mark", "Beam", "Label", "Member", "Frame", "Unique name", "ID", "Section", "Member label"].map(
  keyOf,
);
/** Common in exports, and only by chance a letter away from a column of ours. */
const HARMLESS = new Set("L x y z i j No Nr # LC Mk Pt Num Bay Frame Weight".split(" ").map(keyOf));

/** Headers other than forces that would change the design, and so must not be passed over. */
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^wall( thickness)? *($|[([,])/, "makes a section hollow, which a schedule cannot design; use the section sheet"],
  [/^(wc|density|unit weight)\b/, "is not read; give lambda for lightweight concrete instead"],
];

/** A column that is not read and may be a force. `refusal` is for when it turns out to hold one. */
export interface OtherForce {
  readonly at: number;
  readonly refusal: string;
}

export interface Header {
  readonly columns: readonly Column[];
  readonly otherForces: readonly OtherForce[];
  /** Columns such as "Force unit", which state units but are not read as those of the value beside them. */
  readonly unitColumns: readonly number[];
}

export function isHeader(row: readonly Cell[]): boolean {
  return row.filter(columnNamed).length >= 3;
}

/** A setting above the header would be lost, so it is refused. Anything else there is a title. */
export function refuseSetting(row: readonly Cell[]): void {
  const at = row.findIndex((cell) => !isEmpty(cell));
  if (at < 0 || isEmpty(row[at + 1])) return;
  const known = columnNamed(row[at])?.field;
  if ((known && known !== NAME) || /^(code|unit)$/.test(keyOf(String(row[at])))) {
    throw new Refusal(
      `${quote(row[at])} above the header is not read; give values in columns, units in headers and the code as an argument.`,
    );
  }
}

export function noHeader(): Refusal {
  return new Refusal(`no row is a header; include one with ${REQUIRED.map(({ label }) => label).join(", ")}.`);
}

function otherForcesIn(row: readonly Cell[], below: readonly Cell[]): OtherForce[] {
  // A header may run on into a second row, which holds no figures.
  const isSecondLine = !below.some((cell) => typeof cell === "number" && cell !== 0);
  return row.flatMap((cell, at) => {
    if (typeof cell !== "string" || isEmpty(cell) || columnNamed(cell)) return [];
    const words = cell.slice(0, MAX_TEXT).trim().toLowerCase().replaceAll("_", " ");
    const reason = REFUSED.find(([pattern]) => pattern.test(words))?.[1];
    if (reason) throw new Refusal(`the column ${quote(cell)} ${reason}.`);
    const under = unitIn(below[at]);
    const doubt = doubtAbout(cell, under) ?? (isSecondLine && !unitNamed(under) ? doubtAbout(under, "") : undefined);
    return doubt ? [{ at, refusal: `the column ${quote(cell)} ${doubt}.` }] : [];
  });
}

/** `below` is the next row, whose units may show a column to be a force. */
export function readScheduleHeader(row: readonly Cell[], below: readonly Cell[]): Header {
  const otherForces = otherForcesIn(row, below);
  const keys = row.map((cell) => (isEmpty(cell) ? "" : keyOf(String(cell).replace(/ *[([].*/, ""))));
  const named = row.map(columnNamed);
  const isPassedOver = (i: number): boolean => HARMLESS.has(keys[i]) || otherForces.some(({ at }) => at === i);
  const titles = row.map((cell, i) => (isPassedOver(i) ? null : (named[i]?.field.label ?? cell)));
  const columns = readHeader(titles, COLUMNS, "skip").map((column, i) =>
    isPassedOver(i) ? "Skip" : (named[i] ?? column),
  );
  const given = new Set(named.map((column) => column?.field));
  const missing = REQUIRED.filter((each) => !given.has(each)).map(({ label }) => label);
  if (missing.length > 0) {
    const unread = otherForces.slice(0, 6).map(({ at }) => quote(row[at]));
    const lacksForce = unread.length > 0 && (missing.includes("Mu") || missing.includes("Vu"));
    const aside = lacksForce ? ` Not read, as programs differ over what they mean: ${unread.join(", ")}.` : "";
    throw new Refusal(`the header lacks ${missing.join(", ")}; add a column for each.${aside}`);
  }
  const name = given.has(NAME) ? undefined : OTHER_NAMES.find((key) => keys.includes(key));
  if (name) columns[keys.indexOf(name)] = { field: NAME, unit: "" };
  const isRead = (i: number): boolean => columns[i] === "Unit" && named[i - 1]?.field.quantity !== undefined;
  const unitColumns = keys.flatMap((key, i) => (key.endsWith("unit") && !isRead(i) ? [i] : []));
  return { columns, otherForces, unitColumns };
}

export function nameIn(row: readonly Cell[], columns: readonly Column[]): Cell {
  return row[columns.findIndex((column) => typeof column === "object" && column.field === NAME)] ?? null;
}
