import { LOAD_CASES, type Combination, type Load, type LoadCase, type LoadType, type Span } from "../../engine/beam";
import { MEASURES } from "../measures";
import { readNumber } from "../number";
import { withUnit } from "../quantity";
import { figure, quote, readFlag } from "../text";
import { CASES, LOAD_MEASURES, LOAD_TYPES } from "./choices";
import { mistake, type Form, type Report } from "./form";
import { readSpanList } from "./numbering";
import { LIMITS } from "./schema";

/** A position this close to the span's end, as a share of the span, is the end: 8.3333 ft and 100 in are one place. */
const SNAP = 1e-5;
const MOST_FACTOR = 5;

function isConcentrated(type: LoadType): boolean {
  return type === "Point" || type === "Moment" || type === "Torque";
}

/** The stretch of one span that a load covers; undefined once it is refused. An `end` of 0 is the span's end. */
function place(
  form: Form,
  type: LoadType,
  typed: readonly number[],
  span: number,
  length: number,
): number[] | undefined {
  const [start, end] = typed.map((x) => (Math.abs(x - length) <= SNAP * length ? length : x));
  const shown = (x: number): string => withUnit(x, "length", form.code);
  if (start > length || end > length) {
    const [label, x] = start > length ? ["Start", start] : ["End", end];
    form.refuse(label, `${shown(x)} is past the end of span ${span + 1} (${shown(length)}).`);
  } else if (isConcentrated(type)) {
    if (!(end > 0 && Math.abs(end - start) > 0)) return [start, start];
    form.refuse("End", `a ${type} load acts at its Start; clear End.`);
  } else {
    const stop = end === 0 ? length : end;
    if (!(start >= stop)) return [start, stop];
    form.refuse(
      end ? "End" : "Start",
      `the load starts at ${shown(start)} and ends at ${shown(stop)}; End must be past Start.`,
    );
  }
  return undefined;
}

/** One load for each span that the row names; none if its value is 0. */
function readLoad(form: Form, spans: readonly Span[]): Load[] {
  const loadCase = form.choice("Case", CASES);
  const onSpans = form.required("Span", (cell) => readSpanList(cell, spans.length), []);
  const type = form.choice("Type", LOAD_TYPES);
  const typed = [form.quantity("Start", MEASURES.position, 0), form.quantity("End", MEASURES.position, 0)];
  const eccentricity = form.quantity("Eccentricity", MEASURES.eccentricity, 0);
  if (!type) return [];
  const value = form.quantity("Value", LOAD_MEASURES[type]);
  const endValue = form.quantity("End value", LOAD_MEASURES[type], type === "Linear" ? 0 : value);
  if (type !== "Linear" && Math.abs(endValue - value) > 0) {
    form.refuse("End value", `a ${type} load has one value; clear this cell or set the Type to Linear.`);
  }
  if (type === "Moment" || type === "Torque" || type === "Line torque") {
    form.forbid(["Eccentricity"], `only a force has an eccentricity, and a ${type} is none; clear this cell.`);
  }
  const hung = form.optional("Hung", readFlag, false);
  if (hung && type !== "Point")
    form.refuse("Hung", `only a Point load can be hung, and this is a ${type}; clear this cell.`);
  const loads: Load[] = [];
  for (const span of onSpans) {
    const stretch = place(form, type, typed, span, spans[span].length);
    if (!stretch || !loadCase) return [];
    loads.push({
      loadCase,
      span,
      type,
      value,
      start: stretch[0],
      end: stretch[1],
      endValue,
      eccentricity,
      ...(hung && { hung }),
      row: form.row + 1,
    });
  }
  return value === 0 && endValue === 0 ? [] : loads;
}

export function readLoads(forms: readonly Form[], spans: readonly Span[], report: Report): Load[] {
  const loads: Load[] = [];
  for (const form of forms) {
    loads.push(...readLoad(form, spans));
    if (loads.length > LIMITS.loads) {
      report(
        mistake(
          { block: "Loads" },
          `there are more than the limit of ${figure(LIMITS.loads)} loads, counting each on every span that it names; combine some.`,
        ),
      );
      break;
    }
  }
  return loads;
}

function readCombination(form: Form): Combination {
  const factors: Partial<Record<LoadCase, number>> = {};
  for (const name of LOAD_CASES) {
    if (!form.has(name)) continue;
    const least = name === "W" || name === "E" ? -MOST_FACTOR : 0;
    factors[name] = form.required(name, (cell) => readNumber(cell, [least, MOST_FACTOR]), NaN);
  }
  const terms = Object.entries(factors).map(([name, factor]) => `${figure(factor)}${name}`);
  if (terms.length === 0) form.refuse("D", "the combination has no factor; give one for each case that it takes.");
  return { name: form.text("Name") || terms.join(" + ").replaceAll("+ -", "- "), factors };
}

/** A load whose case no combination takes would be left out of every strength check, so it is refused. */
export function readCombinations(
  forms: readonly Form[],
  loads: readonly Load[],
  selfWeight: boolean,
  report: Report,
): Combination[] {
  if (forms.length === 0) return [];
  const names = new Set<string>();
  const combinations = forms.map((form) => {
    const combination = readCombination(form);
    const key = combination.name.toLowerCase().replaceAll(" ", "");
    if (key && names.has(key)) form.refuse("Name", `${quote(combination.name)} is given twice; rename or remove one.`);
    names.add(key);
    return combination;
  });
  for (const name of LOAD_CASES) {
    const isLoaded = (name === "D" && selfWeight) || loads.some(({ loadCase }) => loadCase === name);
    if (isLoaded && !combinations.some(({ factors }) => name in factors)) {
      report(
        mistake(
          { block: "Combinations" },
          `the beam carries ${name} load but no combination has a factor for it; give one, or remove that load.`,
        ),
      );
    }
  }
  return combinations;
}
