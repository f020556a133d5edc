/** The whole-beam tables that the sheet calls for, and how formulas find their values. */
import { LIMITS } from "../../cells/beam";
import { TABLES, type Column, type TableName } from "../../cells/tables";
import { FORMATS } from "./grid";

export const SOURCES = {
  summary: "RCBEAM.SUMMARY",
  reactions: "RCBEAM.REACTIONS",
  redistribution: "RCBEAM.REDISTRIBUTION",
  flexure: "RCBEAM.FLEXURE",
  shear: "RCBEAM.SHEAR",
  torsion: "TORSION.DESIGN",
  stiffness: "DEFL.STIFFNESS",
  deflection: "DEFL.BEAM",
  takeoff: "RCBEAM.TAKEOFF",
  stirrups: "RCBEAM.STIRRUPS",
  rebar: "RCBEAM.REBAR",
  patterns: "RCBEAM.PATTERNS",
} as const satisfies Record<string, TableName>;

export type TableKey = keyof typeof SOURCES;

/** The bar list has this column only where a bar has a head. */
const HEADS: Column = { title: "Heads", kind: "text" };

/** These tables have the same columns for any number of spans. */
export function columnsOf(table: TableKey): readonly Column[] {
  return [...TABLES[SOURCES[table]].columns(1), ...(table === "rebar" ? [HEADS] : [])];
}

/** The most rows that can come under a table's titles. */
export function roomOf(table: TableKey, spans: number): number {
  const { maxRows } = TABLES[SOURCES[table]];
  if (!maxRows) throw new Error(`${SOURCES[table]} has no largest size.`);
  return maxRows(spans);
}

const PLACED_PER_SPAN: Partial<Record<TableKey, number>> = {
  rebar: LIMITS.placedBarsPerSpan,
  stirrups: LIMITS.placedRunsPerSpan,
};

/** The rows kept for a table under Data. Placed steel, hung loads and laps make the lists longer than they otherwise are. */
export function dataRoomOf(table: TableKey, spans: number): number {
  return Math.max(roomOf(table, spans), spans * (PLACED_PER_SPAN[table] ?? 0));
}

/** From 0. */
export function placeOf(table: TableKey, title: string): number {
  const place = columnsOf(table).findIndex((each) => each.title === title);
  if (place < 0) throw new Error(`${SOURCES[table]} has no column "${title}".`);
  return place;
}

/** The key of a column's cells under its title. */
export function columnKey(table: TableKey, title: string): string {
  return `${table}.column${placeOf(table, title)}`;
}

/** An expression for those cells. */
export function column(table: TableKey, title: string): string {
  return `{${columnKey(table, title)}}`;
}

const BY_KIND: Readonly<Record<string, string>> = {
  text: FORMATS.text,
  note: FORMATS.text,
  verdict: FORMATS.text,
  whole: FORMATS.whole,
  ratio: FORMATS.three,
  area: FORMATS.area,
  dimension: FORMATS.size,
  strain: FORMATS.four,
  areaPerLength: FORMATS.four,
  inertia: FORMATS.inertia,
  weight: FORMATS.one,
};

export function formatOf(table: TableKey, title: string): string {
  const { kind, quantity } = columnsOf(table)[placeOf(table, title)];
  if (table === "deflection" && quantity === "dimension" && title !== "h min") return FORMATS.three;
  if (table === "summary" && kind === "number") return FORMATS.mixed;
  return BY_KIND[quantity ?? kind] ?? FORMATS.two;
}
