/** Plain words for the beam range's terse labels. Each keeps the label in it, since messages use that. */
import {
  loadQuantity,
  PLACED,
  systemOf,
  unitOf,
  type BeamDraft,
  type BlockName,
  type Field,
  type Place,
} from "../../cells/beam";
import { CASE_SYNONYMS } from "../../cells/beam/choices";
import { UNITS } from "../../cells/units";
import { CODES } from "../../engine/standards/code";

const CAPTIONS: Readonly<Record<string, string>> = {
  Beam: "Beam name",
  "f'c": "Concrete f'c",
  fy: "Steel fy",
  fyt: "Stirrup fyt",
  wc: "Density wc",
  lambda: "Lightweight lambda",
  Ec: "Modulus Ec",
  Aggregate: "Aggregate size",
  Cover: "Cover to stirrup",
  Stirrup: "Stirrup size",
  "Top bar": "Top bar size",
  "Bottom bar": "Bottom bar size",
  "Self-weight": "Add self-weight",
  "Live limit": "Live limit, L/",
  "Long-term limit": "Long-term limit, L/",
  b: "Width b",
  h: "Depth h",
  bf: "Flange bf",
  hf: "Flange hf",
  c1: "Size c1, along",
  c2: "Size c2, across",
  Start: "Start position",
  End: "End position",
  Above: "Height above",
  Below: "Height below",
  Hung: "Hung from the side",
};

export function captionOf({ label }: Field): string {
  return CAPTIONS[label] ?? label;
}

export function optionOf({ label }: Field, choice: string): string {
  const code = Object.values(CODES).find(({ name }) => name === choice);
  if (label === "Code" && code) return `ACI ${choice} (${code.system})`;
  const names: Readonly<Record<string, readonly string[]>> = CASE_SYNONYMS;
  return label === "Case" && names[choice] ? `${choice} · ${names[choice][0]}` : choice;
}

/** The unit of a bare number in a field. */
export function unitAt(draft: BeamDraft, field: Field, { row = 0 }: Place): string {
  const system = systemOf(draft.settings.Code);
  const quantity = field.kind === "load" ? loadQuantity(draft.blocks.Loads[row].Type) : undefined;
  return quantity ? UNITS[quantity][system].label : unitOf(field, system);
}

export const ROW_NOUNS: Readonly<Record<BlockName, string>> = {
  Spans: "Span",
  Supports: "Support",
  Loads: "Load",
  Combinations: "Combination",
  Bars: "Bar row",
  [PLACED]: "Steel row",
};

export function rowTitle(block: BlockName, row: number): string {
  return `${ROW_NOUNS[block]} ${row + 1}`;
}
