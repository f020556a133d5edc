/** The elevation and the cross-sections. A picture cannot recalculate, so a cell says when they are out of date. */
import { draftToRange, type BeamDraft } from "../../cells/beam";
import type { CellRange } from "../../cells/cell";
import { designOf } from "../../cells/tables";
import { UNITS } from "../../cells/units";
import { drawSections } from "../../drawing/cross-section";
import { drawElevation } from "../../drawing/elevation";
import { PALETTES, type Look } from "../../drawing/look";
import type { BeamDesign } from "../../engine/report/result";
import { Refusal } from "../../engine/refusal";
import { fingerprintOf } from "../../functions/working/fingerprint";
import { area, firstOf, heading, paragraph, VERDICT_STYLES, type SheetBuilder } from "../layout";
import { OURS, type Area, type Picture, type SheetCell } from "../spec";
import { SMALL, WIDTH } from "./grid";
import { detail } from "./working/lookup";

/** The name of the cell that holds the fingerprint of the beam that was drawn. */
export const STAMP = "Drawn";
export const CURRENT = "The drawings show the inputs as they stand.";
export const STALE = "OUT OF DATE: the inputs have changed since these were drawn. Redraw them from the RC Beam pane.";

const KINDS = [
  { kind: "Elevation", most: 3, rows: 20, draw: drawElevation },
  { kind: "Sections", most: 2, rows: 14, draw: drawSections },
] as const;

type Drawing = (typeof KINDS)[number] & { readonly name: string; readonly first: number; readonly last: number };

/** The spans in even groups, a drawing to each. `name` is also that of its place on the sheet. */
function drawingsOf(spans: number): Drawing[] {
  return KINDS.flatMap((each) => {
    const count = Math.ceil(spans / each.most);
    const start = (i: number): number => Math.ceil((i * spans) / count);
    return Array.from({ length: count }, (_, i) => ({
      ...each,
      name: `${each.kind}_${i + 1}`,
      first: start(i),
      last: start(i + 1) - 1,
    }));
  });
}

function picturesOf(design: BeamDesign, names: Readonly<Record<string, Area>>): Picture[] {
  const palette = { ...PALETTES.light, paper: "#ffffff", concrete: "#e8e8e8" };
  const look: Look = { width: 820, palette, unit: (quantity) => UNITS[quantity][design.beam.code.system] };
  return drawingsOf(design.spans.length).map(({ kind, name, first, last, draw }) => {
    if (!names[name]) throw new Refusal(`This sheet has no place named ${name} to draw in: rebuild it.`);
    const description = `${kind} of ${first === last ? `span ${first + 1}` : `spans ${first + 1} to ${last + 1}`}`;
    return { name: OURS + name, area: names[name], description, svg: draw(design, first, last, look) };
  });
}

/** What `Workbook.replacePictures` needs for a sheet's beam range and names as they stand. Refuses a bad input. */
export function redrawn(
  range: CellRange,
  names: Readonly<Record<string, Area>>,
): { pictures: Picture[]; cells: SheetCell[] } {
  const design = designOf(range);
  const stamp = names[STAMP];
  if (!stamp) throw new Refusal(`This sheet has no cell named ${STAMP}: rebuild it.`);
  const cells = [{ row: stamp.row, column: stamp.column, value: fingerprintOf(design) }];
  return { pictures: picturesOf(design, names), cells };
}

/** A draft with a mistake still gets its sheet, which explains the mistake. */
export function designOfDraft(draft: BeamDraft): BeamDesign | undefined {
  try {
    return designOf(draftToRange(draft));
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Needs `{drawn}`, from `stamp`. */
export function drawings(sheet: SheetBuilder, spans: number, design: BeamDesign | undefined): Picture[] {
  const status = firstOf(
    [
      ['{drawn}=""', "Nothing is drawn yet. Once the inputs are good, redraw from the RC Beam pane."],
      [`IF({ready},IFERROR({drawn}=${detail("Fingerprint")},FALSE),FALSE)`, CURRENT],
    ],
    STALE,
  );
  const names: Record<string, Area> = {};
  heading(sheet, "Drawings");
  drawingsOf(spans).forEach(({ name, rows }, i) => {
    if (i > 0) sheet.startSection();
    // A warning stands over each drawing, so that no printed page shows one without it.
    const cell = paragraph(
      sheet,
      i === 0 ? status : { formula: `IF({drawings.status}="${CURRENT}","",{drawings.status})` },
      {
        size: SMALL,
        color: "#595959",
      },
    );
    if (i === 0) sheet.define("drawings.status", cell);
    sheet.highlight(cell, `{drawings.status}<>"${CURRENT}"`, { ...VERDICT_STYLES.NG, bold: true });
    names[name] = area(sheet.take(rows), 0, rows, WIDTH);
    sheet.name(name, names[name]);
  });
  return design ? picturesOf(design, names) : [];
}

export function stamp(sheet: SheetBuilder, design: BeamDesign | undefined): void {
  const row = sheet.take();
  sheet.put(area(row, 0), "Fingerprint when drawn", { size: SMALL });
  const cell = sheet.put(area(row, 4), design ? fingerprintOf(design) : "", { size: SMALL, numberFormat: "0" });
  sheet.define("drawn", cell);
  sheet.name(STAMP, cell);
}
