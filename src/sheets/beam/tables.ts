/** The tables for every span, and the data that they, the summary and the working are read from. */
import { formula, heading, paragraph, quote, VERDICT_STYLES, type SheetBuilder } from "../layout";
import { column, columnsOf, dataRoomOf, roomOf, SOURCES, type TableKey } from "./catalogue";
import { SMALL } from "./grid";
import { handCheckData, momentDistribution } from "./hand-checks";
import { reactions } from "./reactions";
import { continued, noteBox, notesOf, spillTable, view } from "./views";

interface WideTable {
  readonly key: TableKey;
  readonly title: string;
  /** The columns that say which row it is. Each band starts with them. */
  readonly labels: readonly string[];
  readonly bands: readonly (readonly string[])[];
}

const FLEXURE: WideTable = {
  key: "flexure",
  title: "Flexure",
  labels: ["Span", "Face", "Zone"],
  bands: [
    ["x", "Mu elastic", "Mu", "d", "As req", "As min", "As max", "Combination", "Pattern"],
    ["As comp", "Bars", "As prov", "Spacing", "eps t", "Mu", "phi Mn", "Ratio", "Verdict"],
  ],
};

const SHEAR: WideTable = {
  key: "shear",
  title: "Shear",
  labels: ["Span", "End"],
  bands: [
    ["x", "Vu", "d", "phi Vc", "Combination", "Pattern"],
    ["Av/s", "Av/s min", "s max", "Stirrups", "Vu", "phi Vn", "Ratio", "Verdict"],
  ],
};

const TORSION: WideTable = {
  key: "torsion",
  title: "Torsion",
  labels: ["Span", "End"],
  bands: [
    ["x", "Tu", "Vu", "phi Tth", "phi Tcr", "Tu design", "Stress", "Stress max"],
    ["At/s", "s max", "Al", "Av+2At/s", "Al min", "Side bars", "Ratio", "Verdict"],
  ],
};

const DEFLECTION: WideTable = {
  key: "deflection",
  title: "Deflection",
  labels: ["Span"],
  bands: [
    ["x", "h min", "Dead", "Live unsustained", "Live sustained", "Total", "Creep", "Long-term", "Upward"],
    ["Live", "Live limit", "Creep + live", "Creep + unsustained", "Long-term limit", "Ratio", "Verdict"],
  ],
};

/** A box of notes serves this many spans: its formula grows with them. */
const SPANS_PER_BOX = 3;

function wideTable(sheet: SheetBuilder, { key, title, labels, bands }: WideTable, spans: number): void {
  heading(sheet, title);
  const rows = roomOf(key, spans);
  bands.forEach((titles, i) => {
    if (i > 0 && spans > 1) continued(sheet, title);
    view(sheet, { key, name: title, labels, titles, to: rows });
  });
  const perSpan = rows / spans;
  for (let first = 0; first < spans; first += SPANS_PER_BOX) {
    const count = Math.min(SPANS_PER_BOX, spans - first);
    const lines = 1 + Math.ceil((count * perSpan) / 4);
    noteBox(sheet, notesOf(key, labels, first * perSpan + 1, (first + count) * perSpan), lines);
  }
}

const ORIGINS: Partial<Record<TableKey, string>> = {
  stirrups: "the centre of each span's left support",
  rebar: "the centre of support 1",
};

function narrowTable(sheet: SheetBuilder, key: TableKey, title: string, rows: number): void {
  heading(sheet, key in ORIGINS ? `${title}: Start and End are measured from ${ORIGINS[key]}` : title);
  view(sheet, { key, name: title, titles: columnsOf(key).map((each) => each.title), to: rows });
}

/**
 * A list whose largest size is far above its usual one. Under Data it has room for the largest; here it has `rows`,
 * and a line that says when there are none, or more. `counted` is a column of numbers.
 */
function list(sheet: SheetBuilder, key: TableKey, title: string, rows: number, counted: string, none: string): void {
  narrowTable(sheet, key, title, rows);
  const count = `COUNT(${column(key, counted)})`;
  const more = `"INCOMPLETE: "&(${count}-${rows})&" more rows stand under Data, below the printed pages. Print them too."`;
  const blocked =
    '"INCOMPLETE: this list has no room to spill under Data. Clear the cells in its way, or insert rows there."';
  const remark = `IF(${count}=0,${quote(none)},IF(${count}>${rows},${more},""))`;
  const text = `IF({ready},IF(ISERROR(INDEX({${key}},1,1)),${blocked},${remark}),"")`;
  const cell = paragraph(sheet, formula(text), { size: SMALL });
  sheet.define(`${key}.remark`, cell);
  sheet.highlight(cell, `LEFT({${key}.remark},10)="INCOMPLETE"`, { ...VERDICT_STYLES.NG, bold: true });
}

export function tables(sheet: SheetBuilder, spans: number): void {
  reactions(sheet, spans);
  momentDistribution(sheet, spans);
  list(
    sheet,
    "redistribution",
    "Moment redistribution",
    roomOf("redistribution", spans),
    "Support",
    "No support has a hogging moment.",
  );
  for (const each of [FLEXURE, SHEAR, TORSION]) wideTable(sheet, each, spans);
  narrowTable(sheet, "stiffness", "Stiffness at service load", roomOf("stiffness", spans));
  wideTable(sheet, DEFLECTION, spans);
  narrowTable(sheet, "takeoff", "Quantities", roomOf("takeoff", spans));
  list(sheet, "stirrups", "Stirrup list", 5 * spans + 3, "Span", "There are no stirrups.");
  list(sheet, "rebar", "Bar list", 5 * spans + 7, "Layer", "There are no bars.");
}

export function dataTables(sheet: SheetBuilder, spans: number): void {
  for (const key of Object.keys(SOURCES) as TableKey[]) {
    if (key === "patterns") continue;
    paragraph(sheet, SOURCES[key], { bold: true });
    spillTable(sheet, key, dataRoomOf(key, spans));
  }
  handCheckData(sheet, spans);
}
