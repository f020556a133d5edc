import { isEmpty, type Shown, type Table } from "../cell";
import { NOTES } from "../columns";
import { BLOCK_NAMES, type BeamDraft } from "./draft";
import { systemOf } from "./labels";
import { BLOCKS, headerOf, SETTINGS, unitOf } from "./schema";

/** The smallest full rectangle that reads back as the draft: only the settings, blocks and columns in use. */
export function draftToRange({ settings, blocks }: BeamDraft): Table {
  const system = systemOf(settings.Code);
  const rows: Shown[][] = [];
  for (const setting of SETTINGS) {
    const value = settings[setting.label];
    if (!isEmpty(value))
      rows.push([setting.label, value ?? "", typeof value === "number" ? unitOf(setting, system) : ""]);
  }
  for (const name of BLOCK_NAMES) {
    const entries = blocks[name] ?? [];
    if (entries.length === 0) continue;
    const isUsed = (label: string): boolean => entries.some((row) => !isEmpty(row[label]));
    const columns = BLOCKS[name].filter(({ label, required }, i) => i < 2 || required || isUsed(label));
    const notes = isUsed(NOTES) ? [NOTES] : [];
    const labels = [...columns.map(({ label }) => label), ...notes];
    rows.push([], [name], [...columns.map((column) => headerOf(column, system)), ...notes]);
    for (const row of entries) rows.push(labels.map((label) => row[label] ?? ""));
  }
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return (rows.length > 0 ? rows : [[]]).map((row) => Array.from({ length: width }, (_, i) => row[i] ?? ""));
}
