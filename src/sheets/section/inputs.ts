/** The inputs, and the one cell that says what is wrong with them. Defines `{code}`, `{problem}` and `{ready}`. */
import { CODE_NAMES } from "../../cells/code";
import { either } from "../../cells/text";
import { CODES } from "../../engine/standards/code";
import {
  area,
  expressionOf,
  firstOf,
  formula,
  heading,
  inputCell,
  IS_SI,
  oneOf,
  quantity,
  quote,
  STYLES,
  unitOf,
  VERDICT_STYLES,
  type Content,
  type Input,
  type SheetBuilder,
} from "../layout";
import type { Area } from "../spec";
import type { SectionInputs } from "./examples";
import { FIELDS, type Field } from "./fields";
import { FLANGED, HOLLOW, unitSize, UNPIERCED, VOID } from "./terms";

const UNREAD = "ERROR";
const NO_ADD_IN = "A yellow cell holds an error, or the RC Beam add-in is not running.";
/** On the left, so that a long word can run on into the next column. */
const READ_AS = { ...STYLES.clause, align: "left" } as const;

/** From a face to the far side of the bars along it. */
const PAST_BARS = "{cover}+RCBEAM.BAR_DIA({stirrup},{codeName})+RCBEAM.BAR_DIA({bar},{codeName})";

/** Inputs that are each good but do not go together. */
const CLASHES: readonly (readonly [when: string, message: string])[] = [
  [
    `MIN({b},{h})<=2*(${PAST_BARS})`,
    "Cover: with the stirrup and two bars it fills the whole section; check b, h and the cover.",
  ],
  [`AND(NOT(${FLANGED}),{bf}+{hf}>0)`, "Flange: None is chosen, but bf or hf is given; choose T or L, or empty them."],
  [`AND(${FLANGED},{bf}<={b})`, "bf: a flange must be wider than the web; enter its whole width, or choose None."],
  [`AND(${FLANGED},{hf}=0)`, "hf: a flange needs a thickness; enter it, or choose None."],
  [`{hf}>={h}-(${PAST_BARS})`, "hf: the flange reaches the bars at the bottom; check hf and h."],
  [
    `AND(${HOLLOW},OR(2*{wall}>={b},{wall}+MAX({wall},{hf})>={h}))`,
    "Wall: it leaves no void; make it thinner, or empty it for a solid section.",
  ],
  [
    `AND(${FLANGED},{hf}<{wall})`,
    "hf: the flange is the top of the hollow section, so it cannot be thinner than the wall.",
  ],
  [
    `{Nu}*${unitSize("force")}>0.85*{fc}*(${UNPIERCED}-IF(${HOLLOW},${VOID},0))`,
    "Nu: it is more than 0.85 f'c Ag, which would crush the section; check it and its unit.",
  ],
  [`AND(${HOLLOW},{legs}>2)`, "Stirrup legs: a hollow section has one leg in each web here; enter 2."],
];

interface Line {
  readonly description: string;
  readonly symbol?: string;
  readonly unit?: Content;
  readonly note?: string;
}

function inputLine(sheet: SheetBuilder, line: Line, input: (place: Area) => Input): Area {
  const row = sheet.take();
  sheet.style(sheet.across(row), STYLES.line);
  sheet.put(sheet.part(row, "description"), line.description);
  sheet.put(sheet.part(row, "symbol"), line.symbol ?? "", STYLES.symbol);
  sheet.put(sheet.part(row, "unit"), line.unit ?? "");
  sheet.put(sheet.part(row, "equation"), line.note ?? "", { ...STYLES.aside, wrap: true });
  const place = sheet.part(row, "value");
  return inputCell(sheet, place, input(place));
}

function checkOf(field: Field, place: Area): Input["check"] {
  if ("choices" in field) return oneOf(field.choices);
  return typeof field.expect === "string" ? quantity(place, field.expect) : oneOf(field.expect);
}

/** What the working takes from a yellow cell, and the message for when it cannot be read. */
function reading(field: Field): { value: string; message: string } {
  const typed = `{typed.${field.key}}`;
  if ("choices" in field) {
    const cases = field.choices.map((choice): [string, Content] => [
      `UPPER(TRIM(${typed}&""))=${quote(choice.toUpperCase())}`,
      Number(choice) || choice,
    ]);
    const message = `${field.description}: choose ${either(field.choices)}.`;
    return { value: expressionOf(firstOf(cases, UNREAD)), message: quote(message) };
  }
  const empty = `TRIM(${typed}&"")=""`;
  const given = `${typed},${quote(field.argument)},{codeName}`;
  const advice = field.expect === "any" ? "enter 0 if there is none" : "enter a value";
  const why = `${quote(`${field.description}: `)}&RCBEAM.PROBLEM(${given})`;
  return {
    value: `IF(${empty},${field.optional ? 0 : quote(UNREAD)},RCBEAM.READ(${given}))`,
    message: `IF(${empty},${quote(`${field.description}: the cell is empty; ${advice}.`)},${why})`,
  };
}

function fieldLine(sheet: SheetBuilder, field: Field, inputs: SectionInputs): void {
  const unit = "unit" in field && field.unit ? unitOf(field.unit) : "";
  const typed = inputLine(sheet, { ...field, unit }, (place) => ({
    value: inputs[field.key],
    check: checkOf(field, place),
  }));
  sheet.define(`typed.${field.key}`, typed);
  const read = formula(`IF({codeName}="","–",IFERROR(${reading(field).value},"${UNREAD}"))`);
  const place = sheet.part(typed.row, "clause");
  const hidesZero = "optional" in field && { numberFormat: 'General;-General;"none"' };
  sheet.define(field.key, sheet.put(place, read, { ...READ_AS, ...hidesZero }));
  sheet.highlight(sheet.find(field.key), `{${field.key}}="${UNREAD}"`, VERDICT_STYLES.ERROR);
}

/** Empty while all is well. */
function problem(): string {
  const system = `IF(${IS_SI},"SI","US")`;
  const units =
    `"Units: "&{codeName}&" is in "&${system}&" units, but the Units cell does not say so. Changing the code ` +
    `converts nothing: retype every force, size and strength, then set Units to "&${system}&"."`;
  const unread = `MATCH("${UNREAD}",{read},0)`;
  const cases: (readonly [string, Content])[] = [
    ['{codeName}=""', formula('"Code: "&RCBEAM.PROBLEM({code},"code")')],
    [`UPPER(TRIM({units}&""))<>${system}`, formula(units)],
    [`ISNUMBER(${unread})`, formula(`CHOOSE(${unread},${FIELDS.map((field) => reading(field).message).join(",")})`)],
    ...CLASHES,
  ];
  return `IFERROR(${expressionOf(firstOf(cases, ""))},${quote(NO_ADD_IN)})`;
}

/** Defines `{finding}`. It stands apart because the line that shows it is a merged cell. */
export function inputData(sheet: SheetBuilder): void {
  heading(sheet, "Data: the message under Inputs is read from here. It is not printed.");
  sheet.define("finding", sheet.put(area(sheet.take(), 0), formula(problem()), STYLES.aside));
}

export function inputBlock(sheet: SheetBuilder, inputs: SectionInputs): void {
  heading(sheet, "Inputs");
  const row = sheet.take();
  const message = sheet.put(sheet.part(row, "description", "equation"), formula("{finding}"), {
    bold: true,
    wrap: true,
  });
  sheet.height(row, 28);
  sheet.define("problem", message);
  sheet.name("Problem", message);
  sheet.highlight(sheet.part(row, "description", "equation"), '{problem}<>""', VERDICT_STYLES.ERROR);
  // The flag shows as the title of the column under it.
  const ready = sheet.put(sheet.part(row, "clause", "verdict"), formula('IF({problem}="",1,0)'), {
    ...READ_AS,
    verticalAlign: "bottom",
    numberFormat: '"Read as";;"Read as"',
  });
  sheet.define("ready", ready);

  const code = { description: "Edition of ACI 318", symbol: "Code", note: "318M is the metric edition" };
  sheet.define(
    "code",
    inputLine(sheet, code, () => ({ value: inputs.code, check: oneOf(CODE_NAMES) })),
  );
  const units = {
    description: "Units of the numbers below",
    symbol: "Units",
    note: "Must agree with the code; converts nothing",
  };
  sheet.define(
    "units",
    inputLine(sheet, units, () => ({ value: CODES[inputs.code].system, check: oneOf(["US", "SI"]) })),
  );

  for (const field of FIELDS) fieldLine(sheet, field, inputs);
  const first = sheet.find(FIELDS[0].key);
  sheet.define("read", area(first.row, first.column, FIELDS.length));
}
