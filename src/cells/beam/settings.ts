import type { Beam, DetailingSettings } from "../../engine/beam";
import { CODES, type Code } from "../../engine/standards/code";
import type { Bar } from "../../engine/bars";
import { Refusal } from "../../engine/refusal";
import { standardOf } from "../../engine/standards";
import { readBarRange, readStirrupRange } from "../bars";
import type { Cell } from "../cell";
import { MEASURES, type Measure } from "../measures";
import { readMonths, readNumber, readShare, readSpanRatio } from "../number";
import { readFlexureYield } from "../quantity";
import { quote, readFlag } from "../text";
import { DETAILING, EXPOSURES, PATTERNS, TORSION_KINDS } from "./choices";
import type { Form } from "./form";
import { checkFormat } from "./format-1";
import { SETTING_LABELS } from "./labels";

export type Settings = Omit<Beam, "spans" | "supports" | "loads" | "idleLoadRows" | "combinations" | "placed">;

function defaultSizes(code: Code): Readonly<Record<"top" | "bottom" | "stirrup", readonly Bar[]>> {
  const sizes = (label: string): Bar[] =>
    readBarRange(SETTING_LABELS.find(label)?.field.default?.[code.system] ?? null, code);
  return { top: sizes("Top bar"), bottom: sizes("Bottom bar"), stirrup: sizes("Stirrup") };
}

const DEFAULT_SIZES = { US: defaultSizes(CODES["318-14"]), SI: defaultSizes(CODES["318M-14"]) };

/** A lower target would double the steel, and is more likely a slip. */
const LEAST_TARGET = 0.5;

function readOneSize(cell: Cell, code: Code): Bar {
  const sizes = readBarRange(cell, code);
  if (sizes.length > 1) throw new Refusal(`${quote(cell)} is more than one size; give one, such as ${sizes[0].name}.`);
  return sizes[0];
}

function readTarget(cell: Cell): number {
  const target = readShare(cell);
  if (target < LEAST_TARGET) throw new Refusal(`${quote(cell)} is too low; give ${100 * LEAST_TARGET}% to 100%.`);
  return target;
}

/** Each is undefined where its cell is empty. */
function readDetailing(form: Form): DetailingSettings {
  const measured = (label: string, measure: Measure): number | undefined =>
    form.has(label) ? form.quantity(label, measure) : undefined;
  return {
    detailing: form.has("Detailing") ? form.choice("Detailing", DETAILING) : undefined,
    stirrupStep: measured("Stirrup step", MEASURES.stirrupStep),
    stirrupsThroughout: form.optional("Stirrups throughout", readFlag, undefined),
    stockLength: measured("Stock length", MEASURES.stock),
    hangerBar: form.optional("Hanger bar", readOneSize, undefined),
    targetRatio: form.optional("Target ratio", readTarget, undefined),
    headedBars: form.optional("Headed bars", readFlag, undefined),
    topCover: measured("Top cover", MEASURES.cover),
    exposure: form.has("Exposure") ? form.choice("Exposure", EXPOSURES) : undefined,
  };
}

export function readSettings(form: Form): Settings {
  const { code } = form;
  checkFormat(form);
  const sizes = DEFAULT_SIZES[code.system];
  const fc = form.quantity("f'c", MEASURES.fc);
  const fy = form.required("fy", readFlexureYield, NaN);
  const wc = form.quantity("wc", MEASURES.density, code.density.usual);
  const cover = form.quantity("Cover", MEASURES.cover);
  const share = (label: string, empty: number): number => form.optional(label, (cell) => readShare(cell), empty);
  return {
    name: form.text("Beam"),
    project: form.text("Project"),
    engineer: form.text("Engineer"),
    code,
    fc,
    fy,
    fyt: form.quantity("fyt", MEASURES.fy, fy),
    wc,
    lambda: form.optional("lambda", (cell) => readNumber(cell, [0.75, 1]), standardOf(code).materials.lambda(wc)),
    Ec: form.quantity("Ec", MEASURES.Ec, standardOf(code).materials.modulus(fc, wc)),
    aggregate: form.quantity("Aggregate", MEASURES.aggregate, code.practice.aggregate),
    cover,
    sideCover: form.quantity("Side cover", MEASURES.cover, cover),
    topBars: form.optional("Top bar", readBarRange, sizes.top),
    bottomBars: form.optional("Bottom bar", readBarRange, sizes.bottom),
    stirrupBars: form.optional("Stirrup", readStirrupRange, sizes.stirrup),
    firstStirrup: form.quantity("First stirrup", MEASURES.firstStirrup, code.practice.firstStirrup),
    epoxy: form.optional("Epoxy", readFlag, false),
    selfWeight: form.optional("Self-weight", readFlag, true),
    patterns: form.choice("Patterns", PATTERNS, "Exact") ?? "Exact",
    patternRatio: share("Pattern ratio", 1),
    perimeter: form.optional("Perimeter beam", readFlag, false),
    torsion: form.choice("Torsion", TORSION_KINDS, "Equilibrium") ?? "Equilibrium",
    sustainedLive: share("Sustained live", 0),
    duration: form.optional("Duration", readMonths, 60),
    liveLimit: form.optional("Live limit", readSpanRatio, 360),
    longTermLimit: form.optional("Long-term limit", readSpanRatio, 240),
    countCompressionBars: form.optional("Count compression bars", readFlag, false),
    ...readDetailing(form),
  };
}
