/**
 * Saved sheets hold the fingerprint of the beam that was drawn, so what is hashed is a fixed list: these names, in this
 * order. A field that is added to the engine plays no part until it is put in `laterInputs`.
 */
import { LOAD_CASES, type Beam, type GivenSteel, type StirrupSet } from "../../engine/beam";
import { standardOf } from "../../engine/standards";
import type { Standard } from "../../engine/standards/standard";
import type { BarRun, BeamDesign } from "../../engine/report/result";
import type { Bar, BarSet } from "../../engine/bars";

/** The 32-bit FNV-1a hash's own constants. */
const [FNV_OFFSET, FNV_PRIME] = [0x811c9dc5, 0x01000193];
/** JavaScript engines differ in the last digits of a power. */
const DIGITS = 9;

function pick<T, Key extends keyof T>(from: T, ...keys: readonly Key[]): Pick<T, Key> {
  return Object.fromEntries(keys.map((key) => [key, from[key]])) as Pick<T, Key>;
}

const size = (bar: Bar): object => pick(bar, "name", "diameter", "area", "weight");

function givenSteel(given: GivenSteel): object {
  const bars = (set?: BarSet): unknown => set?.map(({ count, bar }) => ({ count, bar: size(bar) }));
  const stirrups = (set?: StirrupSet | null): unknown => set && { bar: size(set.bar), ...pick(set, "legs", "spacing") };
  return {
    topLeft: bars(given.topLeft),
    topMid: bars(given.topMid),
    topRight: bars(given.topRight),
    bottom: bars(given.bottom),
    side: bars(given.side),
    stirrupsLeft: stirrups(given.stirrupsLeft),
    stirrupsMid: stirrups(given.stirrupsMid),
    stirrupsRight: stirrups(given.stirrupsRight),
  };
}

/** The inputs that release 1.0.0 had. The names are blank, as no drawing shows them. */
function firstInputs(beam: Beam): object {
  return {
    name: "",
    project: "",
    engineer: "",
    code: beam.code.name,
    ...pick(beam, "fc", "fy", "fyt", "wc", "lambda", "Ec", "aggregate", "cover", "sideCover"),
    topBars: beam.topBars.map(size),
    bottomBars: beam.bottomBars.map(size),
    stirrupBars: beam.stirrupBars.map(size),
    ...pick(beam, "firstStirrup", "epoxy", "selfWeight", "patterns", "patternRatio", "perimeter", "torsion"),
    ...pick(beam, "sustainedLive", "duration", "liveLimit", "longTermLimit", "countCompressionBars"),
    spans: beam.spans.map((span) => ({
      ...pick(span, "length", "shape", "b", "h", "bf", "hf", "wall"),
      given: givenSteel(span.given),
    })),
    supports: beam.supports.map((support) => ({
      ...pick(support, "type", "c1", "c2", "c1Above", "c2Above", "above", "below", "farEnds"),
      ...pick(support, "spring", "rotationSpring", "redistributeLeft", "redistributeRight"),
    })),
    loads: beam.loads.map((load) =>
      pick(load, "loadCase", "span", "type", "value", "start", "end", "endValue", "eccentricity"),
    ),
    idleLoadRows: beam.idleLoadRows,
    combinations: beam.combinations.map(({ name, factors }) => ({ name, factors: pick(factors, ...LOAD_CASES) })),
  };
}

/** Inputs added since. Each must be undefined for a beam that does not use it, which leaves it out of the hash. */
function laterInputs(beam: Beam): object {
  const { placed, loads } = beam;
  const hung = loads.flatMap((load, index) => (load.hung ? [index] : []));
  return {
    // The other detailing settings change a drawing only through its steel.
    ...pick(beam, "topCover"),
    hungLoads: hung.length > 0 ? hung : undefined,
    placedBars: placed?.bars.map((bars) => ({
      ...pick(bars, "face", "count", "start", "end", "layer", "hookLeft", "hookRight", "headLeft", "headRight"),
      bar: bars.bar.name,
    })),
    placedStirrups: placed?.stirrups.map((run) => ({
      ...pick(run, "legs", "spacing", "start", "end", "closed"),
      bar: run.bar.name,
    })),
  };
}

/** Release 1.0.0 took a hook as the arc of its bend and a tail of 12 db. No drawing shows the length that this gives. */
function firstLength({ bar, start, end, laps, lap }: BarRun, { anchorage }: Standard): number {
  const db = bar.diameter;
  const bend = anchorage.hookHeight(db, 180) - 2 * db;
  const hook = (Math.PI / 4) * (bend + db) - (bend / 2 + db) + 12 * db;
  return end.at - start.at + (Number(start.hooked) + Number(end.hooked)) * hook + laps * lap;
}

/** Empty for steel of the kinds that release 1.0.0 had. */
function laterSteel({ bars, ties }: BeamDesign): object[] {
  return [
    ...bars.filter(({ start, end }) => start.headed || end.headed).map(({ mark }) => ({ headed: mark })),
    ...ties.map((run) => ({ bar: run.bar.name, ...pick(run, "legs", "start", "end", "count") })),
  ];
}

function steelOf(design: BeamDesign): object {
  const { beam, bars, spans } = design;
  const stirrups = spans.map((span) =>
    span.stirrups.map((run) => ({
      ...pick(run, "from", "to", "spacing", "start", "end", "count"),
      bar: size(run.bar),
      ...pick(run, "legs", "closed"),
    })),
  );
  return [
    bars.map((run) => [run.bar.name, run.count, firstLength(run, standardOf(beam.code))]),
    stirrups,
    ...laterSteel(design),
  ];
}

const known = new WeakMap<BeamDesign, number>();

/** A whole number that changes with a beam's inputs or its steel, but not with its names or how its range is laid out. */
export function fingerprintOf(design: BeamDesign): number {
  if (known.has(design)) return known.get(design)!;
  const text = JSON.stringify(
    [{ ...firstInputs(design.beam), ...laterInputs(design.beam) }, steelOf(design)],
    (_, value: unknown) => (typeof value === "number" ? value.toPrecision(DIGITS) : value),
  );
  let hash = FNV_OFFSET;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  known.set(design, hash >>> 0);
  return hash >>> 0;
}
