/** One beam's row of the project summary. It refers to the beam's sheet by address, which follows a rename. */
import { UNITS, type QuantityKind } from "../../cells/units";
import { OVERVIEW_NAMES, type OverviewName } from "../beam/overview";
import { a1, absolute, area, quote, type Content } from "../layout";
import type { Style } from "../spec";
import type { ListedSheet } from "./beams";

interface Column {
  readonly title: string;
  /** Points. */
  readonly width: number;
  readonly style?: Style;
}

const TEXT: Style = { align: "left", wrap: true };
const figure = (numberFormat: string): Style => ({ align: "right", numberFormat });
const UNIT: Column = { title: "", width: 28, style: { align: "left" } };

/** Those after `note` are not printed. */
export const COLUMNS = {
  sheet: { title: "Sheet", width: 110, style: { ...TEXT, color: "#0563C1" } },
  name: { title: "Beam", width: 110, style: TEXT },
  code: { title: "Code", width: 68 },
  spans: { title: "Spans", width: 36 },
  length: { title: "Length", width: 46, style: figure("0.00") },
  lengthUnit: UNIT,
  b: { title: "b", width: 38, style: figure("0.0") },
  h: { title: "h", width: 38, style: figure("0.0") },
  sizeUnit: UNIT,
  verdict: { title: "Verdict", width: 48, style: { bold: true } },
  ratio: { title: "Ratio", width: 44, style: { numberFormat: "0.000" } },
  steel: { title: "Steel", width: 58, style: figure("#,##0") },
  steelUnit: UNIT,
  concrete: { title: "Concrete", width: 52, style: figure("#,##0.00") },
  concreteUnit: UNIT,
  note: { title: "What governs", width: 250, style: { ...TEXT, size: 9 } },
  source: { title: "Read from", width: 56 },
  address: { title: "Address", width: 160, style: { align: "left" } },
  tab: { title: "Tab", width: 160, style: { align: "left" } },
} as const satisfies Record<string, Column>;

export type ColumnKey = keyof typeof COLUMNS;
export const KEYS = Object.keys(COLUMNS) as ColumnKey[];
export const styleOf = (key: ColumnKey): Style => ({ align: "center", ...(COLUMNS[key] as Column).style });

/** Points for a row of three lines, and the characters of a note that fit in them. */
export const [ROW_HEIGHT, NOTE_LENGTH] = [39, 150];
const GONE = "Its sheet was deleted, or cannot be calculated.";
const UNNAMED = "Its sheet lacks a name that this row needs: rebuild it from the pane, then make a new summary.";

/** Braces in a sheet's name are no keys. */
const verbatim = (formula: string): Content => ({ formula, verbatim: true });

export function isListable({ names }: ListedSheet): boolean {
  return ["Beam", "Verdict", ...OVERVIEW_NAMES].every((each) => each in names);
}

/** The address of a name on a beam's sheet. */
export function onSheet({ name, names }: ListedSheet, key: OverviewName | "Beam" | "Verdict"): string {
  return `'${name.replaceAll("'", "''")}'!${absolute(names[key])}`;
}

/** An expression for the present name of the sheet that a row lists. */
export function sheetNameIn(row: number): string {
  const tab = a1(area(row, KEYS.indexOf("tab")));
  return `IF(LEFT(${tab},1)="'",SUBSTITUTE(MID(${tab},2,LEN(${tab})-2),"''","'"),${tab})`;
}

export function rowOf(beam: ListedSheet, row: number): Partial<Record<ColumnKey, Content>> {
  const { name } = beam;
  if (!isListable(beam)) return { sheet: name, verdict: "ERROR", note: UNNAMED };
  const here = (key: ColumnKey): string => a1(area(row, KEYS.indexOf(key)));
  const there = (key: OverviewName | "Verdict"): string => onSheet(beam, key);
  const read = (key: OverviewName): Content => verbatim(`IFERROR(${there(key)},"")`);
  const unit = (of: ColumnKey, kind: QuantityKind): Content => {
    const { US, SI } = UNITS[kind];
    return verbatim(
      `IF(ISNUMBER(${here(of)}),IF(MID(${here("code")},8,1)="M",${quote(SI.label)},${quote(US.label)}),"")`,
    );
  };
  const [source, address, tab, note] = [here("source"), here("address"), here("tab"), there("BeamNote")];
  // No sheet's name holds a bracket, so one can mark the last "!".
  const lastMark = `FIND("[",SUBSTITUTE(${address},"!","[",LEN(${address})-LEN(SUBSTITUTE(${address},"!",""))))`;
  const isVerdict = `OR(${source}="OK",${source}="CHECK",${source}="NG")`;
  return {
    sheet: verbatim(`IF(${tab}="",${quote(`Was: ${name}`)},HYPERLINK("#"&${address},${sheetNameIn(row)}))`),
    name: read("BeamName"),
    code: read("BeamCode"),
    spans: read("SpanCount"),
    length: read("TotalLength"),
    lengthUnit: unit("length", "length"),
    b: read("WorstWidth"),
    h: read("WorstDepth"),
    sizeUnit: unit("h", "dimension"),
    verdict: verbatim(`IFERROR(IF(AND(ISNUMBER(${here("steel")}),${isVerdict}),${source},"ERROR"),"ERROR")`),
    ratio: read("WorstRatio"),
    steel: read("TotalSteel"),
    steelUnit: unit("steel", "weight"),
    concrete: read("TotalConcrete"),
    concreteUnit: unit("concrete", "volume"),
    note: verbatim(`IFERROR(LEFT(${note},${NOTE_LENGTH})&IF(LEN(${note})>${NOTE_LENGTH},"…",""),${quote(GONE)})`),
    source: verbatim(there("Verdict")),
    // The text of that reference is the one place where a formula can read the sheet's present name.
    address: verbatim(`IF(ISERROR(${source}),"",IFERROR(MID(FORMULATEXT(${source}),2,255),""))`),
    tab: verbatim(`IF(${address}="","",LEFT(${address},${lastMark}-1))`),
  };
}
