/** Rewrites a draft for a code in the other unit system, so that it describes the same beam. */
import { readBarRange, readBars, readStirrups } from "../../cells/bars";
import { BLOCKS, loadQuantity, SETTINGS, type BeamDraft, type Entries, type Field } from "../../cells/beam";
import { isStirrupFace } from "../../cells/beam/choices";
import type { Cell } from "../../cells/cell";
import { MEASURES, type Measure } from "../../cells/measures";
import { numeralOf } from "../../cells/numeral";
import { inBounds } from "../../cells/quantity";
import { sizeIn, usualUnit } from "../../cells/unit-names";
import { UNITS, type QuantityKind } from "../../cells/units";
import type { Code } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";
import { describeBars, NUMBERED_BARS, PLAIN_METRIC_BARS, type Bar } from "../../engine/bars";
import { mapEntries, newDraft, withEntry } from "./edits";

interface Change {
  readonly from: Code;
  readonly to: Code;
}

/** Small enough that a load at a span's end stays there, and that converting back gives the numbers typed. */
const ROUNDING = 4e-6;

const STRESSES: Readonly<Record<string, Measure>> = {
  "f'c": MEASURES.fc,
  fy: MEASURES.fy,
  fyt: MEASURES.fy,
  Ec: MEASURES.Ec,
};

function converted(value: number, quantity: QuantityKind, { from, to }: Change): number | string {
  const unit = usualUnit(quantity, from.system);
  if (!unit) return `${value} ${UNITS[quantity][from.system].label}`;
  const exact = (value * sizeIn(unit, to.system)) / UNITS[quantity][to.system].size;
  const roundings = [1, 2, 3, 4, 5, 6, 7].map((digits) => Number(exact.toPrecision(digits)));
  return roundings.find((rounded) => Math.abs(rounded - exact) <= ROUNDING * Math.abs(exact)) ?? exact;
}

/** A value that carries its own unit means the same in both systems. */
function convertQuantity(cell: Cell, quantity: QuantityKind, label: string, change: Change): Cell {
  const numeral = numeralOf(String(cell));
  if (!numeral || numeral.unit !== "") return cell;
  const { system } = change.from;
  if (system === "SI" && numeral.asDecimalComma !== undefined) return `${cell} ${UNITS[quantity].SI.label}`;
  const ksi = system === "US" && STRESSES[label]?.ksi;
  return converted(ksi && inBounds(numeral.value, ksi) ? 1000 * numeral.value : numeral.value, quantity, change);
}

/** #9 and the soft-metric #29 are one bar; Ø25 is Ø25 in both. */
function sameBar(bar: Bar, { from, to }: Change): Bar {
  return NUMBERED_BARS[to.system][NUMBERED_BARS[from.system].indexOf(bar)] ?? bar;
}

function convertSizes(cell: Cell, change: Change): string {
  const bars = readBarRange(cell, change.from);
  const names = bars.map((bar) => sameBar(bar, change).name);
  const isRun = [NUMBERED_BARS, PLAIN_METRIC_BARS].some((tables) => {
    const series = tables[change.from.system];
    return bars.every((bar, i) => bar === series[series.indexOf(bars[0]) + i]);
  });
  return isRun && bars.length > 1 ? `${names[0]} to ${names.at(-1)}` : names.join(", ");
}

function convertStirrups(cell: Cell, change: Change): Cell {
  const stirrups = readStirrups(cell, change.from);
  if (!stirrups) return cell;
  const legs = stirrups.legs === 2 ? "" : `${stirrups.legs} legs `;
  return `${legs}${sameBar(stirrups.bar, change).name} @ ${converted(stirrups.spacing, "dimension", change)}`;
}

function convertCell(cell: Cell, { kind, label, quantity }: Field, row: Entries, change: Change): Cell {
  if (kind === "sizes") return convertSizes(cell, change);
  if (kind === "stirrups" || (kind === "steel" && isStirrupFace(row.Face))) return convertStirrups(cell, change);
  if (kind === "bars" || kind === "steel") {
    return describeBars(
      readBars(cell, change.from, "required").map(({ count, bar }) => ({ count, bar: sameBar(bar, change) })),
    );
  }
  const measured = kind !== "load" ? quantity : label === "End value" ? "lineLoad" : loadQuantity(row.Type);
  return measured ? convertQuantity(cell, measured, label, change) : cell;
}

/** What cannot be read is left as typed. */
export function convertDraft(draft: BeamDraft, from: Code, to: Code): BeamDraft {
  return mapEntries(draft, (entries, block) => {
    let cells = block ? entries : withEntry(entries, "Code", to.name);
    for (const field of block ? BLOCKS[block] : SETTINGS) {
      if (!(field.label in cells)) continue;
      try {
        const cell = convertCell(cells[field.label], field, entries, { from, to });
        if (cell !== cells[field.label]) cells = withEntry(cells, field.label, cell);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
    return cells;
  });
}

/** A new beam that has no more than its names typed starts afresh, with round numbers; otherwise undefined. */
export function restarted(draft: BeamDraft, from: Code, to: Code): BeamDraft | undefined {
  const isName = (label: string): boolean => SETTINGS.some((field) => field.label === label && field.kind === "text");
  const inputs = ({ settings, blocks }: BeamDraft): string =>
    JSON.stringify([Object.entries(settings).filter(([label]) => label !== "Code" && !isName(label)), blocks]);
  if (inputs(draft) !== inputs(newDraft(from.system))) return undefined;
  const fresh = newDraft(to.system);
  const { Beam: _name, ...numbers } = fresh.settings;
  return { ...fresh, settings: { ...draft.settings, ...numbers, Code: to.name } };
}
