/** What an engineer checks a continuous beam's analysis by: the moments of each pattern, and Hardy Cross. */
import { TABLES } from "../../cells/tables";
import { a1, area, expressionOf, formula, heading, paragraph, STYLES, table, unitOf } from "../layout";
import type { SheetBuilder } from "../layout";
import { roomOf } from "./catalogue";
import { FORMATS, SMALL, WIDTH } from "./grid";
import { BODY, spillTable, TITLE, valueAt } from "./views";
import { detail } from "./working/lookup";

/** The pattern table grows with the square of the spans. */
const MOST_SPANS = 12;
const PLACES = ["Left centre", "Left face", "Midspan", "Right face", "Right centre"];
/** DF, COF and FEM, then three rounds; the rest are summed. */
const STEPS_SHOWN = 9;
const CAPTION = { ...STYLES.aside, size: SMALL };

function hasHandChecks(spans: number): boolean {
  return spans > 1 && spans <= MOST_SPANS;
}

function caption(sheet: SheetBuilder, before: string, after: string): void {
  const text = `"${before} "&${detail("Governing combination")}&", in "&${expressionOf(unitOf("moment"))}&". ${after}"`;
  paragraph(sheet, formula(`IF({ready},${text},"")`), CAPTION);
}

/** The moments of `{span}` under each of the code's live-load patterns. */
export function patternTable(sheet: SheetBuilder, spans: number): void {
  if (!hasHandChecks(spans)) return;
  const rows = roomOf("patterns", spans) / (PLACES.length * spans);
  sheet.startSection();
  caption(
    sheet,
    "This span's moments under each pattern of 6.4.2, for",
    "The envelope may take in other patterns too.",
  );
  const top = sheet.take(rows + 2);
  sheet.put(area(top + 1, 0), "Spans with live load");
  sheet.style(area(top, 0, 2, 2 * PLACES.length + 1), TITLE);
  sheet.height(top + 1, 27);
  sheet.style(area(top + 2, 0, rows, 2 * PLACES.length + 1), { ...BODY, numberFormat: FORMATS.two });
  const cell = (pattern: number, title: string, place: number): ReturnType<typeof formula> => {
    const first = pattern * spans * PLACES.length;
    const value = valueAt("patterns", title, `${first + place + 1}+${PLACES.length}*({span}-1)`);
    return formula(`IF(${valueAt("patterns", "Pattern", first + 1)}="","",${value})`);
  };
  for (let i = 0; i < rows; i++) sheet.put(area(top + 2 + i, 0), cell(i, "Pattern", 0));
  Object.entries({ "Mu elastic": "Elastic", Mu: "After redistribution" }).forEach(([title, label], half) => {
    const left = 1 + half * PLACES.length;
    sheet.put(area(top, left, 1, PLACES.length), label);
    PLACES.forEach((name, place) => {
      sheet.put(area(top + 1, left + place), name);
      for (let i = 0; i < rows; i++) sheet.put(area(top + 2 + i, left + place), cell(i, title, place));
    });
  });
}

export function momentDistribution(sheet: SheetBuilder, spans: number): void {
  if (!hasHandChecks(spans)) return;
  heading(sheet, "Moment distribution (Hardy Cross), as a check on the analysis");
  caption(
    sheet,
    "Elastic end moments with every span loaded, for",
    "Counter-clockwise is positive; columns take the rest of each joint's DF.",
  );
  const steps = `{cross.0@0,${STEPS_SHOWN}}`;
  const titles = TABLES["RCBEAM.MOMENT_DIST"].columns(spans).map(({ title }) => title);
  for (let from = 1; from < titles.length; from += WIDTH - 1) {
    const ends = titles.slice(from, from + WIDTH - 1);
    const top = sheet.take(STEPS_SHOWN + 3);
    const [later, final] = [top + STEPS_SHOWN + 1, top + STEPS_SHOWN + 2];
    const shown = (at: number): string => `IF(${steps}="","",IF(${steps}="Final","",{cross.${at}@0,${STEPS_SHOWN}}))`;
    sheet.style(area(top, 0, 1, ends.length + 1), TITLE);
    sheet.style(area(top + 1, 0, STEPS_SHOWN + 2, ends.length + 1), { ...BODY, numberFormat: FORMATS.two });
    sheet.style(area(top + 1, 1, 2, ends.length), { numberFormat: FORMATS.three });
    sheet.style(area(final, 0, 1, ends.length + 1), { bold: true });
    sheet.put(area(top, 0), "Span and end");
    sheet.spill(area(top + 1, 0, STEPS_SHOWN), shown(0));
    sheet.put(area(later, 0), "Later steps");
    sheet.put(area(final, 0), "Final");
    ends.forEach((title, i) => {
      const total = a1(area(final, i + 1));
      sheet.put(area(top, i + 1), title);
      sheet.spill(area(top + 1, i + 1, STEPS_SHOWN), shown(from + i));
      const rest = `ROUND(${total}-SUM(${a1(area(top + 3, i + 1, STEPS_SHOWN - 2))}),6)`;
      sheet.put(area(later, i + 1), formula(`IF(${total}="","",${rest})`));
      sheet.put(area(final, i + 1), formula(`IF({cross.0@0,1}="","",SUMIFS({cross.${from + i}},{cross.0},"Final"))`));
    });
  }
  const refused =
    'IF({ready},IF({cross.0@0,1}="","Moment distribution does not apply: a support has a vertical spring.",""),"")';
  paragraph(sheet, formula(refused), CAPTION);
}

export function handCheckData(sheet: SheetBuilder, spans: number): void {
  if (!hasHandChecks(spans)) return;
  paragraph(sheet, "Moment distribution", { bold: true });
  const { columns, maxRows } = TABLES["RCBEAM.MOMENT_DIST"];
  const rows = maxRows?.(spans) ?? 0;
  const expression = 'IF({ready},IFERROR(RCBEAM.MOMENT_DIST(Beam),""),"")';
  const { row } = table(sheet, { key: "cross", expression, rows, columns: columns(spans).map(() => ({})) });
  columns(spans).forEach((_, i) => sheet.define(`cross.${i}`, area(row + 1, i, rows)));
  paragraph(sheet, "Patterns", { bold: true });
  spillTable(sheet, "patterns", roomOf("patterns", spans));
}
