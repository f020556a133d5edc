/** From a draft, or a range, to the beam that the engine takes. */
import type { Beam } from "../../engine/beam";
import { DEFAULT_CODE } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";
import type { CellRange } from "../cell";
import { readCode } from "../code";
import { figure } from "../text";
import { PLACED, rowsIn, type BeamDraft, type BlockName } from "./draft";
import { Form, mistake, type Mistake, type Report } from "./form";
import { readGivenSteel } from "./given-steel";
import { readCombinations, readLoads } from "./loads";
import { inOrder } from "./numbering";
import { readPlacedSteel } from "./placed-steel";
import { readDraft } from "./read-draft";
import { LIMITS } from "./schema";
import { readSettings } from "./settings";
import { readSpan } from "./spans";
import { readSupports } from "./supports";

const MOST_ROWS: Readonly<Record<BlockName, number>> = {
  Spans: LIMITS.spans,
  Supports: LIMITS.spans + 1,
  Loads: LIMITS.loads,
  Combinations: LIMITS.combinations,
  Bars: LIMITS.spans,
  [PLACED]: LIMITS.placedRows,
};

/** Undefined where a mistake leaves nothing more to judge. The beam is sound only if nothing was reported. */
function judge(draft: BeamDraft, report: Report): Beam | undefined {
  const code = new Form(draft.settings, DEFAULT_CODE, report).required("Code", readCode, undefined);
  if (!code) return undefined;
  const settings = readSettings(new Form(draft.settings, code, report).refuseUnknown());

  const rows = (block: BlockName): Form[] => {
    const [all, most] = [rowsIn(draft, block), MOST_ROWS[block]];
    if (all.length > most) {
      const counted = block === PLACED ? "rows" : block.toLowerCase();
      report(
        mistake({ block }, `${figure(all.length)} rows are past the limit of ${figure(most)} ${counted}; remove some.`),
      );
    }
    return all.slice(0, most).map((entries, row) => new Form(entries, code, report, block, row).refuseUnknown());
  };
  const filled = (block: BlockName): Form[] => rows(block).filter((form) => form.isFilled());

  const spanRows = inOrder(rows("Spans"), "Span");
  if (spanRows.length === 0) {
    report(
      mistake(
        { block: "Spans" },
        "the beam has no span; add a Spans block with Length, b and h, inside the selected range.",
      ),
    );
    return undefined;
  }
  const given = readGivenSteel(filled("Bars"), spanRows.length);
  const spans = spanRows.map((form, i) => readSpan(form, settings, given.get(i) ?? {}));
  const supports = readSupports(rows("Supports"), spans, report);
  const loadRows = filled("Loads");
  const loads = readLoads(loadRows, spans, report);
  const loaded = new Set(loads.map(({ row }) => row));
  const idleLoadRows = loadRows.map(({ row }) => row + 1).filter((row) => !loaded.has(row));
  const combinations = readCombinations(filled("Combinations"), loads, settings.selfWeight, report);
  const placed = readPlacedSteel(filled(PLACED), spans, supports, report);
  return Object.assign(settings, { spans, supports, loads, idleLoadRows, combinations }, placed && { placed });
}

/** Refuses the first mistake. A mechanism is left for the analysis to refuse. */
export function beamFromDraft(draft: BeamDraft): Beam {
  return judge(draft, ({ message }) => {
    throw new Refusal(message);
  }) as Beam;
}

/** Every mistake, in the order of reading; none if `beamFromDraft` would give a beam. */
export function mistakesIn(draft: BeamDraft): Mistake[] {
  const mistakes: Mistake[] = [];
  judge(draft, (found) => mistakes.push(found));
  return mistakes;
}

export function readBeam(range: CellRange): Beam {
  return beamFromDraft(readDraft(range));
}
