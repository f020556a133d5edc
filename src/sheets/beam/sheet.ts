/** The beam sheet: verdict, inputs, diagrams, working, tables and drawings, every result a formula on the yellow cells. */
import type { BeamDraft } from "../../cells/beam";
import { isEmpty } from "../../cells/cell";
import { heading, SheetBuilder } from "../layout";
import { chartPlaces, charts } from "./charts";
import { BEAM_GRID } from "./grid";
import { inputData, inputs } from "./inputs";
import type { BeamSheet, BeamSheetOptions } from "./options";
import { overview } from "./overview";
import { designOfDraft, drawings, stamp } from "./pictures";
import { summary } from "./summary";
import { dataTables, tables } from "./tables";
import { working, workingData } from "./working";

export { inputCellOf, type BeamSheet, type BeamSheetOptions, type InputCell, type InputPlace } from "./options";

export function beamSheet(draft: BeamDraft, { formulas = [], everySpan = false }: BeamSheetOptions = {}): BeamSheet {
  const name = draft.settings.Beam;
  const sheet = new SheetBuilder(isEmpty(name) ? "Beam" : String(name), BEAM_GRID);
  const spans = Math.max(1, draft.blocks.Spans.length);
  summary(sheet, spans);
  const yellow = inputs(sheet, draft, spans, formulas);
  const design = designOfDraft(draft);
  const places = chartPlaces(sheet);
  working(sheet, spans, everySpan);
  tables(sheet, spans);
  const pictures = drawings(sheet, spans, design);
  const printArea = sheet.endPrinting();
  heading(sheet, "Data: what the pages above are read from. It is not printed.");
  stamp(sheet, design);
  overview(sheet);
  inputData(sheet);
  workingData(sheet, spans, everySpan);
  dataTables(sheet, spans);
  const plotted = charts(sheet, places, spans);
  return { ...sheet.build(), printArea, charts: plotted, pictures, inputs: yellow };
}
