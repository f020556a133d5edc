/** The changes that the form makes to a draft. Each gives a new draft. */
import { blocksFrom, rowsIn, type BeamDraft, type BlockName, type Entries, type Place } from "../../cells/beam";
import type { Cell } from "../../cells/cell";
import type { UnitSystem } from "../../engine/standards/code";
import { formulaMark } from "../../sheets/beam/edit/marks";

const USUAL = {
  US: { settings: { Code: "318-14", "f'c": 4000, fy: 60_000, Cover: 1.5 }, span: { Length: 20, b: 12, h: 20 } },
  SI: { settings: { Code: "318M-14", "f'c": 28, fy: 420, Cover: 40 }, span: { Length: 6, b: 300, h: 500 } },
};

export function newLoad(name: string): Entries {
  return { Case: name, Span: "All", Type: "Uniform" };
}

/** A simple span in everyday materials. Its loads have no values: there is no everyday load. */
export function newDraft(system: UnitSystem = "US"): BeamDraft {
  return {
    settings: { Beam: "B1", ...USUAL[system].settings, Detailing: "Practical" },
    blocks: {
      Spans: [{ Span: 1, ...USUAL[system].span }],
      Supports: [1, 2].map((number) => ({ Support: number, Type: "Pin" })),
      Loads: [newLoad("D"), newLoad("L")],
      Combinations: [],
      Bars: [],
    },
  };
}

export function nameOf({ settings }: BeamDraft): string {
  return String(settings.Beam ?? "").trim() || "Beam";
}

export function cellAt(
  { settings, blocks }: BeamDraft,
  { setting, block, row = 0, column = "" }: Place,
): Cell | undefined {
  return block ? blocks[block]?.[row]?.[column] : settings[setting ?? ""];
}

export function withRows(draft: BeamDraft, rows: Partial<Record<BlockName, readonly Entries[]>>): BeamDraft {
  return { ...draft, blocks: blocksFrom((block) => rows[block] ?? rowsIn(draft, block)) };
}

/** A formula that stood behind the entry is typed over. */
export function withEntry(entries: Entries, label: string, cell: Cell): Entries {
  const changed = { ...entries, [label]: cell };
  delete changed[formulaMark(label)];
  if (cell === "") delete changed[label];
  return changed;
}

export function withCell(draft: BeamDraft, { setting = "", block, row, column = "" }: Place, cell: Cell): BeamDraft {
  if (!block) return { ...draft, settings: withEntry(draft.settings, setting, cell) };
  return withRows(draft, {
    [block]: rowsIn(draft, block).map((entries, i) => (i === row ? withEntry(entries, column, cell) : entries)),
  });
}

/** Changes the settings and every row. */
export function mapEntries(draft: BeamDraft, change: (entries: Entries, block?: BlockName) => Entries): BeamDraft {
  const blocks = blocksFrom((block) => rowsIn(draft, block).map((row) => change(row, block)));
  return { ...draft, settings: change(draft.settings), blocks };
}
