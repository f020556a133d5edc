/** What lies round the end of a bar: other bars, concrete and ties. */
import { layersOutside, placesOf, staggered, type Bar } from "./bars";
import { abs, HAIR, insideCover, LEFT, max, outward, RIGHT, type Face, type Model, type Span } from "./model";
import type { Steel } from "./steel";

/** λ in development (Table 25.4.2.4). */
export const lambdaOf = ({ lambda }: Model) => (lambda < 1 ? 0.75 : 1);

/**
 * The places in a bar's layer at `x`, and the distance between their centres. The code speaks of the bars being
 * developed, so those that come from the other way to lap this one do not count.
 */
export function spacingAt(beam: Model, steel: Steel, span: Span, bar: Bar, x: number, counts = (_: Bar) => true) {
  if (bar.face === "Side") {
    return { places: 2, s: (insideCover(beam, span.h) - 2 * steel.ds(span)) / (bar.count / 2 + 1) };
  }
  const layer = steel.bars.filter(
    (other) =>
      other.face === bar.face &&
      other.layer === bar.layer &&
      other.soffit === bar.soffit &&
      other.ends[LEFT] <= x &&
      x <= other.ends[RIGHT] &&
      !(other.hanger || staggered(bar, other) || staggered(other, bar)) &&
      counts(other),
  );
  const places = max(bar.count, placesOf(layer));
  return { places, s: places > 1 ? (steel.clearWidth(span) - bar.db) / (places - 1) : Infinity };
}

/** The clear cover over a top bar, or under a bottom bar. A side bar is far from both. */
export const faceCover = (beam: Model, steel: Steel, span: Span, bar: Bar) =>
  bar.face === "Side" ? span.h / 2 : beam.cover[bar.face as Face] + steel.ds(span) + layersOutside(beam, bar);

/** The support nearest one end of a bar, and the clear cover that the bar has there. */
export function concreteRound(beam: Model, steel: Steel, span: Span, bar: Bar, side: number) {
  const end = bar.anchors[side];
  const centres = [0, ...beam.spans.map((one) => one.end)];
  const nearest = centres.reduce((best, centre, j) => (abs(centre - end) < abs(centres[best] - end) ? j : best), 0);
  const { type, c1, c2, goesOn } = beam.supports[nearest];
  const inSupport = type !== "Free" && (c1 === 0 || abs(end - centres[nearest]) <= c1 / 2);
  const endsBeam = nearest === side * beam.spans.length && (c1 > 0 || type === "Free");
  return {
    inColumn: inSupport && type === "Column",
    /** Whether the bar ends where the concrete does. */
    discontinuous: endsBeam && (inSupport || bar.atTip[side]),
    sideCover: beam.sideCover + steel.ds(span) + (inSupport ? max(0, (c2 - span.width) / 2) : 0),
    faceCover: inSupport && goesOn[bar.face as Face] ? Infinity : faceCover(beam, steel, span, bar),
    tailCover: endsBeam ? c1 / 2 - (bar.listed[side] - centres[nearest]) * outward(side) : Infinity,
  };
}

/** The ties and closed stirrups that enclose a hook, from its bend inward. `along` is measured from its outside. */
export function tiesRound(steel: Steel, bar: Bar, side: number) {
  const outside = bar.atTip[side] ? bar.listed[side] : bar.anchors[side];
  return [...steel.ties, ...steel.stirrups.flat()]
    .map(({ x, legs, Ab, closed }) => ({ along: (outside - x) * outward(side), area: legs * Ab, closed }))
    .filter(({ along, closed }) => closed && along > -HAIR)
    .sort((a, b) => a.along - b.along);
}

export type Ties = ReturnType<typeof tiesRound>;
