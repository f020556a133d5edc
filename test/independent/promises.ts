/** What `Detailing, Practical` promises beyond the code. A broken promise makes a poor drawing, not an unsafe beam. */
import { barsOf, type Bar } from "./bars";
import type { Lists } from "./check";
import { loadsOf, type Load } from "./loads";
import { abs, HAIR, LEFT, modelOf, outward, RIGHT, SIDES, sum, type Draft, type Model, type Row } from "./model";
import { steelOf, type Steel } from "./steel";

interface Design extends Lists {
  settings: Row;
  beam: Model;
  steel: Steel;
}

/** The lists give lengths to some ten figures. */
const isMultiple = (value: number, step: number) => abs(value / step - Math.round(value / step)) < 1e-4;

const withinStock = ({ settings, beam, rebar }: Design) =>
  rebar.every(({ Length }) => !(Length > (settings["Stock length"] || beam.pick(60, 12)) + HAIR));

/** A bar may have any length if a hook, a head or the concrete fixes each of its ends, as at a step in the section. */
function roundLengths({ beam, rebar }: Design) {
  const outerFaces = [beam.spans[0].faces[LEFT], beam.spans[beam.spans.length - 1].faces[RIGHT]];
  const atStep = (x: number) =>
    beam.spans.slice(1).some(({ start, ends, h, width }, i) => {
      const before = beam.spans[i];
      return (h !== before.h || width !== before.width) && abs(x - start) <= ends[LEFT].c1 / 2;
    });
  const isFixed = (bar: Bar, side: number) =>
    bar.hooked[side] ||
    bar.headed[side] ||
    bar.atTip[side] ||
    atStep(bar.ends[side]) ||
    (bar.ends[side] - outerFaces[side]) * outward(side) > 0;
  const fixed = rebar.filter((row) => barsOf(beam, [row]).every((bar) => SIDES.every((side) => isFixed(bar, side))));
  // A piece that nearly matches such a bar may be made the same, to save a mark.
  return rebar.every(
    ({ Mark, Length }) =>
      isMultiple(Length * beam.long, beam.pick(3, 50)) ||
      fixed.some((row) => row.Mark === Mark && abs(row.Length - Length) < HAIR),
  );
}

function stirrupsThroughout({ settings, beam, steel }: Design) {
  const STEPS = 200;
  if (settings["Stirrups throughout"] === "No") return true;
  return beam.spans.every((span) =>
    Array.from({ length: STEPS }, (_, k) => span.faces[LEFT] + ((k + 0.5) * span.ln) / STEPS).every((x) =>
      steel.stirrupAt(span, x),
    ),
  );
}

const wholeSteps = ({ settings, beam, stirrups }: Design) =>
  stirrups.every(
    ({ Count, Spacing }) => !(Count > 1) || isMultiple(Spacing, settings["Stirrup step"] || beam.pick(1, 25)),
  );

/** Two from each end make four in a span. A span with a hung load is let off. */
function fewSpacings({ beam, stirrups }: Design) {
  return beam.spans.every(({ i }) => {
    if (beam.loads.some(({ Span, Hung }) => Span === i + 1 && Hung === "Yes")) return true;
    const spacings = stirrups.filter(({ Span }) => Span === i + 1).map(({ Spacing }) => Spacing);
    return spacings.filter((spacing, k) => spacing !== spacings[k - 1]).length <= 4;
  });
}

/** Only beams whose loads are all uniform along whole spans, or stand at a midspan, are recognised. */
function isSymmetric(beam: Model) {
  const loads = loadsOf(beam);
  const loadsOn = (i: number) => loads.filter(({ span }) => span === i).map((load) => ({ ...load, span: 0 }));
  const readsBothWays = (items: unknown[]) => JSON.stringify(items) === JSON.stringify([...items].reverse());
  const isCentred = ({ span, from, to, force, couple }: Load) =>
    abs(from + to - beam.spans[span].L) < HAIR && force[0] === force[1] && couple === 0;
  return (
    loads.every(isCentred) &&
    beam.supports.every(({ redistribution: [left, right] }) => left === right) &&
    readsBothWays(beam.supports) &&
    readsBothWays(beam.spans.map(({ i, L, parts, bf, wall }) => [L, parts, bf, wall, loadsOn(i)]))
  );
}

/** Steel is symmetric if it is so to within ½ in (13 mm). */
const slack = ({ pick }: Model) => pick(0.5, 13);
const mirror = ({ spans }: Model, x: number) => spans[spans.length - 1].end - x;

function symmetricBars({ beam, steel: { bars } }: Design) {
  const likeAt = (like: Bar, x: number) =>
    sum(
      bars
        .filter(({ face, db, ends }) => face === like.face && db === like.db && ends[LEFT] < x && x < ends[RIGHT])
        .map(({ count }) => count),
    );
  const matches = (bar: Bar, x: number) => likeAt(bar, x) === likeAt(bar, mirror(beam, x));
  const endMatches = (bar: Bar, x: number) => matches(bar, x - slack(beam)) && matches(bar, x + slack(beam));
  return !isSymmetric(beam) || bars.every((bar) => bar.ends.every((x) => endMatches(bar, x)));
}

function symmetricStirrups({ beam, steel }: Design) {
  const all = steel.stirrups.flat();
  const twinOf = (k: number) => all[all.length - 1 - k];
  return (
    !isSymmetric(beam) ||
    all.every(({ x, Ab, legs }, k) => {
      const twin = twinOf(k);
      return abs(mirror(beam, x) - twin.x) <= slack(beam) && Ab === twin.Ab && legs === twin.legs;
    })
  );
}

const PROMISES = {
  "no piece over stock": withinStock,
  "round lengths": roundLengths,
  "stirrups throughout": stirrupsThroughout,
  "spacings in whole steps": wholeSteps,
  "two spacings from each end": fewSpacings,
  "symmetric bars": symmetricBars,
  "symmetric stirrups": symmetricStirrups,
};

/** None is made for steel that the user gives, or under `Least steel`. */
export function brokenPromises(draft: Draft, lists: Lists): string[] {
  const { settings, blocks } = draft;
  if (settings.Detailing !== "Practical" || blocks.Bars?.length || blocks["Placed steel"]?.length) return [];
  const beam = modelOf(draft);
  const design = { ...lists, settings, beam, steel: steelOf(beam, lists.rebar, lists.stirrups) };
  return Object.entries(PROMISES).flatMap(([name, isKept]) => (isKept(design) ? [] : [name]));
}
