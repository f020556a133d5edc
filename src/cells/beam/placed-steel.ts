/** The Placed steel block: all of a beam's steel as it lies. Whether that steel will do is for the engine to say. */
import type { PlacedBars, PlacedSteel, PlacedStirrups, Span, Support } from "../../engine/beam";
import { LONGEST_HOOK } from "../../engine/layout/layout";
import { sum } from "../../engine/numbers";
import type { Code } from "../../engine/standards/code";
import type { Bar } from "../../engine/bars";
import { isNone, readBars, readStirrups } from "../bars";
import type { Measure } from "../measures";
import { readWhole } from "../number";
import { withUnit } from "../quantity";
import { figure, readFlag } from "../text";
import { UNITS } from "../units";
import { FACES, HOOKS } from "./choices";
import { PLACED } from "./draft";
import { mistake, type Form, type Report } from "./form";
import { readSpanNumber } from "./numbering";
import { LIMITS } from "./schema";

/** Past the longest beam that can be entered. Both systems have the same figures, so that neither is taken for the other. */
const POSITION: Measure = { quantity: "length", bounds: { US: [-20_000, 20_000], SI: [-20_000, 20_000] } };
const MOST_LAYERS = 10;
/** Inches. Small bars may be hooked as far into a support as bars of this diameter beside them. */
const LARGE_BAR = 1.5;
/** Inches. A position that passes the beam's end by no more than this was rounded, and is the end. */
const ROUNDING = 0.25;

const SMALL_UNITS = { US: "inches", SI: "millimetres" };
const BAR_FACES = { Top: "top", Bottom: "bottom", Side: "side" } as const;

interface Outline {
  /** The centre of each support, from that of the first. */
  readonly centres: readonly number[];
  readonly supports: readonly Support[];
}

interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** How far past the centre of an end support steel can lie. */
function reachPast({ type, c1 }: Support, bar: Bar, { inch }: Code): number {
  if (type === "Free") return 0;
  return c1 === 0 ? LONGEST_HOOK * Math.max(bar.diameter, LARGE_BAR * inch) : c1 / 2;
}

/** Start and End from the centre of support 1; NaN where one is refused. An empty Start is 0, as Excel gives it so. */
function readStretch(form: Form, { centres }: Outline, mayEndAtZero = false): Stretch {
  const span = form.has("Span") ? form.required("Span", (cell) => readSpanNumber(cell, centres.length - 1), NaN) : 0;
  const origin = centres[span] ?? NaN;
  const start = form.quantity("Start", POSITION, 0);
  const endsAtZero = mayEndAtZero && start < 0;
  const end = form.quantity("End", POSITION, endsAtZero ? 0 : NaN);
  if (!form.has("End") && !endsAtZero) form.refuse("End", "it is empty or 0; give the position where this steel ends.");
  return { start: origin + start, end: origin + end };
}

/** Refuses steel that is clearly outside the beam, or that ends before it starts. */
function inside(form: Form, { start, end }: Stretch, bar: Bar, { centres, supports }: Outline): Stretch {
  const first = 0 - reachPast(supports[0], bar, form.code);
  const last = centres[centres.length - 1] + reachPast(supports[supports.length - 1], bar, form.code);
  const slack = ROUNDING * form.code.inch;
  const shown = (x: number): string => withUnit(x, "length", form.code);
  const isOutside = (x: number): boolean => x < first - slack || x > last + slack;
  const [length, dimension] = [UNITS.length[form.code.system], UNITS.dimension[form.code.system]];
  const onBeam = (label: string, x: number): number => {
    if (!isOutside(x)) return Math.min(Math.max(x, first), last);
    // A position that is far out may be in the small unit, as drawings often give it.
    const fitsSmall = Math.abs(x) > 2 * last && !isOutside((x / length.size) * dimension.size);
    const hint = fitsSmall ? ` If it is in ${SMALL_UNITS[form.code.system]}, type its unit.` : "";
    form.refuse(
      label,
      `${shown(x)} from the centre of support 1 is outside the beam; this steel can lie from ${shown(first)} to ${shown(last)}.${hint}`,
    );
    return NaN;
  };
  const stretch = { start: onBeam("Start", start), end: onBeam("End", end) };
  if (stretch.end < stretch.start) {
    form.refuse("End", `the steel starts at ${shown(start)} and ends at ${shown(end)}; End must be past Start.`);
  }
  return stretch;
}

function readLayer(form: Form): number {
  return form.optional("Layer", (cell) => readWhole(cell, [1, MOST_LAYERS]), 1);
}

function readEnds(form: Form, label: "Hooks" | "Heads"): [left: boolean, right: boolean] {
  const ends = form.choice(label, HOOKS, "None");
  return [ends === "Left" || ends === "Both", ends === "Right" || ends === "Both"];
}

/** One entry for each size in the row. */
function readBarRow(form: Form, face: PlacedBars["face"], outline: Outline): PlacedBars[] {
  const groups = form.required("Bars", (cell, code) => readBars(cell, code, "required"), []);
  const typed = readStretch(form, outline);
  const layer = readLayer(form);
  const [[hookLeft, hookRight], [headLeft, headRight]] = [readEnds(form, "Hooks"), readEnds(form, "Heads")];
  if ((hookLeft && headLeft) || (hookRight && headRight)) {
    form.refuse("Heads", "one end has both a hook and a head; give it one or the other.");
  }
  if (face === "side" && layer > 1) form.refuse("Layer", "side bars have no layers; clear this cell.");
  if (form.optional("Closed", readFlag, false)) {
    form.refuse("Closed", "only stirrups are closed; clear this cell or set the Face to Stirrups.");
  }
  if (groups.length === 0) return [];
  const largest = groups.reduce((held, { bar }) => (bar.diameter > held.diameter ? bar : held), groups[0].bar);
  const { start, end } = inside(form, typed, largest, outline);
  if (start === end) form.refuse("End", "these bars have no length; End must be past Start.");
  return groups.map(({ bar, count }) => ({
    face,
    bar,
    count,
    start,
    end,
    layer,
    hookLeft,
    hookRight,
    headLeft,
    headRight,
  }));
}

function readStirrupRow(form: Form, outline: Outline, areTies = false): PlacedStirrups[] {
  const set = form.required("Bars", readStirrups, null);
  // Ties inside the first support may well end at its centre.
  const typed = readStretch(form, outline, areTies);
  const closed = form.optional("Closed", readFlag, false);
  if (readLayer(form) > 1) form.refuse("Layer", "stirrups have no layers; clear this cell.");
  for (const label of ["Hooks", "Heads"] as const) {
    if (readEnds(form, label).includes(true))
      form.refuse(label, "it is for the ends of bars; for stirrups, clear it and use Closed.");
  }
  return set ? [{ ...set, ...inside(form, typed, set.bar, outline), closed }] : [];
}

/** Ties go all the way round the hooks, so they are closed unless the row says otherwise, which is refused. */
function readTieRow(form: Form, outline: Outline): PlacedStirrups[] {
  const runs = readStirrupRow(form, outline, true);
  if (!form.optional("Closed", readFlag, true)) form.refuse("Closed", "hook ties are always closed; clear this cell.");
  if (runs.some(({ legs }) => legs < 2)) form.refuse("Bars", "a hook tie has two legs or more.");
  return runs.map((run) => ({ ...run, closed: true }));
}

/** A beam sheet keeps room for lists of these lengths. */
function refuseTooMuch({ bars, stirrups, ties }: PlacedSteel, { centres }: Outline, report: Report): void {
  const spans = centres.length - 1;
  const supportsPassed = ({ start, end }: Stretch): number =>
    centres.slice(1, -1).filter((x) => start < x && x < end).length;
  const counts = [
    [bars.length, LIMITS.placedBarsPerSpan, "groups of bars"],
    [sum(stirrups, (run) => 1 + supportsPassed(run)) + ties.length, LIMITS.placedRunsPerSpan, "runs of stirrups"],
  ] as const;
  for (const [count, perSpan, what] of counts) {
    if (count <= perSpan * spans) continue;
    const limit = `the limit of ${figure(perSpan * spans)}, which is ${perSpan} for each span`;
    report(mistake({ block: PLACED }, `${figure(count)} ${what} are past ${limit}; join some.`));
  }
}

/** Undefined if the block has no filled row. */
export function readPlacedSteel(
  forms: readonly Form[],
  spans: readonly Span[],
  supports: readonly Support[],
  report: Report,
): PlacedSteel | undefined {
  if (forms.length === 0) return undefined;
  if (spans.some(({ given }) => Object.keys(given).length > 0)) {
    report(
      mistake({ block: PLACED }, "it gives all the steel, so the Bars block can give none; empty one of the two."),
    );
  }
  const centres = [0];
  for (const { length } of spans) centres.push(centres[centres.length - 1] + length);
  const outline = { centres, supports };

  const bars: PlacedBars[] = [];
  const [stirrups, ties]: PlacedStirrups[][] = [[], []];
  for (const form of forms) {
    const face = form.choice("Face", FACES);
    if (isNone(form.text("Bars"))) form.refuse("Bars", "where there is no steel, give no row; remove this one.");
    else if (face === "Stirrups") stirrups.push(...readStirrupRow(form, outline));
    else if (face === "Hook ties") ties.push(...readTieRow(form, outline));
    else if (face) bars.push(...readBarRow(form, BAR_FACES[face], outline));
  }
  refuseTooMuch({ bars, stirrups, ties }, outline, report);
  return { bars, stirrups, ties };
}
