/** The longitudinal bars of RCBEAM.REBAR, as they lie. */
import { abs, HAIR, LEFT, max, min, outward, RIGHT, SIDES, sum, type Model, type Row, type Span } from "./model";

/** ASTM A615 and A615M: diameter and area. */
// prettier-ignore
const US: Record<string, number[]> = {
  3: [0.375, 0.11], 4: [0.5, 0.2], 5: [0.625, 0.31], 6: [0.75, 0.44], 7: [0.875, 0.6], 8: [1, 0.79],
  9: [1.128, 1], 10: [1.27, 1.27], 11: [1.41, 1.56], 14: [1.693, 2.25], 18: [2.257, 4],
};
// prettier-ignore
const SI: Record<string, number[]> = {
  10: [9.5, 71], 13: [12.7, 129], 16: [15.9, 199], 19: [19.1, 284], 22: [22.2, 387], 25: [25.4, 510],
  29: [28.7, 645], 32: [32.3, 819], 36: [35.8, 1006], 43: [43, 1452], 57: [57.3, 2581],
};

/** The diameter and area of the size that ends `text`: `#8`, or `Ø25` for a plain metric size. */
export function sizeOf({ si }: Model, text: string) {
  const [, sign, number] = /([#Ø])(\d+)$/.exec(text.trim())!;
  const [db, Ab] = sign === "Ø" ? [+number, (Math.PI * (+number) ** 2) / 4] : (si ? SI : US)[number];
  return { db, Ab };
}

/** Like bars that lie side by side, with the same ends. */
export interface Bar {
  face: string;
  layer: number;
  count: number;
  db: number;
  /** Of all `count` bars. */
  area: number;
  /** A hanger takes up room and carries stirrups. It counts for nothing else. */
  hanger: boolean;
  /** Where the list puts its ends, from support 1. */
  listed: number[];
  /** The same, but a bar that reaches a free end's cover is taken to the tip. */
  ends: number[];
  atTip: boolean[];
  hooked: boolean[];
  headed: boolean[];
  /** Whether a hook or a head meets the conditions for its use. If not, the end counts as straight. */
  held: boolean[];
  /** The depth of the shallowest span that a bottom or side bar lies in. */
  depth: number;
  /** For a bottom bar, the depth of the soffit that it lies on. The tops of all spans are flush. */
  soffit: number;
  /** Where its strength starts to grow: its end, or less far for a hook that stands inside another. */
  anchors: number[];
  /** ld at each end, before the least length of 25.4.2.1 is applied. */
  ld: number[];
  /** The length over which its strength grows from each anchor: ld, or ldh or ldt if that is less. */
  needs: number[];
}

export const areaOf = (bars: Bar[]) => sum(bars.map(({ area }) => area));
export const countOf = (bars: Bar[]) => sum(bars.map(({ count }) => count));

/** The clear distance between layers (25.2.2). */
export const layerGap = ({ pick }: Model) => pick(1, 25);

/** How far a bar lies inside the outer layer, if the layers outside it are of its own size. */
export const layersOutside = (beam: Model, { layer, db }: Bar) => (layer - 1) * (db + layerGap(beam));

/**
 * A straight bottom or side bar must lie within the shallowest span that it enters. A support with no c1 has no known width,
 * so a stub that passes such a support, to a hook or a head, is taken to be anchored in it.
 */
function soffitOf({ spans }: Model, ends: number[], anchored: boolean[]) {
  const within = ({ faces }: Span) => min(ends[RIGHT], faces[RIGHT]) - max(ends[LEFT], faces[LEFT]);
  const isStub = (span: Span) =>
    within(span) < min(span.ln, ends[RIGHT] - ends[LEFT]) / 2 &&
    SIDES.some(
      (side) => anchored[1 - side] && span.ends[side].c1 === 0 && (ends[side] - span.faces[side]) * outward(side) > 0,
    );
  const home = spans.reduce((best, span) => (within(span) > within(best) ? span : best));
  return min(home.h, ...spans.filter((span) => within(span) > HAIR && !isStub(span)).map(({ h }) => h));
}

function barOf(beam: Model, row: Row, text: string): Bar {
  const { db, Ab } = sizeOf(beam, text);
  const [count, layer] = [parseInt(text), row.Layer || 1];
  const listed = [row.Start * beam.long, row.End * beam.long];
  const tips = [0, beam.spans[beam.spans.length - 1].end];
  // The end cover and a stirrup, or 3 in if that is more, and the hooks of the layers outside this one.
  const endCover = max(beam.cover.Bottom + beam.pick(0.625, 16), beam.pick(3, 76.2));
  const reach = endCover + (layer - 1) * (db + layerGap(beam)) + HAIR;
  const atTip = SIDES.map(
    (side) => beam.supports[side * beam.spans.length].type === "Free" && abs(tips[side] - listed[side]) <= reach,
  );
  const ends = SIDES.map((side) => (atTip[side] ? tips[side] : listed[side]));
  const endsNamed = (cell: string) => ["Left", "Right"].map((side) => cell === side || cell === "Both");
  const [hooked, headed] = [row.Hooks, row.Heads].map(endsNamed);
  const anchored = SIDES.map((side) => hooked[side] || headed[side]);
  const depth = row.Face === "Top" ? 0 : soffitOf(beam, listed, anchored);
  return {
    face: row.Face,
    layer,
    count,
    db,
    area: count * Ab,
    hanger: String(row.Mark).startsWith("H"),
    listed,
    ends,
    atTip,
    hooked,
    headed,
    held: [false, false],
    depth,
    soffit: row.Face === "Bottom" ? depth : 0,
    anchors: [...ends],
    ld: [],
    needs: [],
  };
}

/** The hook of an inner layer stands inside that of the layer outside it, a layer's gap clear, whatever the list says. */
function nestHooks(beam: Model, bars: Bar[], side: number) {
  const out = outward(side);
  const hooks = bars.filter((bar) => bar.hooked[side] && !bar.atTip[side]).sort((a, b) => a.layer - b.layer);
  for (const bar of hooks) {
    for (const outer of hooks) {
      if (outer.face !== bar.face || outer.soffit !== bar.soffit || outer.layer >= bar.layer) continue;
      const pitch = outer.db + layerGap(beam);
      const passesClear = (bar.ends[side] - outer.ends[side]) * out > pitch;
      if (!passesClear) bar.anchors[side] = out * min(out * bar.anchors[side], out * outer.anchors[side] - pitch);
    }
  }
}

/** Their development lengths are still to be filled in. */
export function barsOf(beam: Model, rebar: Row[]): Bar[] {
  const bars = rebar
    .filter((row) => /[#Ø]/.test(row.Bars))
    .flatMap((row) => row.Bars.split("+").map((text: string) => barOf(beam, row, text)));
  for (const side of SIDES) nestHooks(beam, bars, side);
  return bars;
}

/** `first` comes from the left and stops, while `second` starts beside it and goes on to the right. */
export const staggered = (first: Bar, second: Bar) =>
  first.ends[LEFT] < second.ends[LEFT] - HAIR &&
  second.ends[LEFT] < first.ends[RIGHT] &&
  first.ends[RIGHT] < second.ends[RIGHT] - HAIR;

/**
 * How many places across a layer these bars take, if staggered bars touch in pairs. A bar that lies wholly beside a
 * longer one laps nothing, and needs a place of its own.
 */
export function placesOf(bars: Bar[]): number {
  if (bars.length === 1) return bars[0].count;
  const lengthOf = ({ ends }: Bar) => ends[RIGHT] - ends[LEFT];
  const longestFirst = [...bars].sort((a, b) => lengthOf(b) - lengthOf(a));
  const unpaired: number[] = [];
  for (const bar of longestFirst) {
    const beside = unpaired.filter((_, k) => !staggered(bar, longestFirst[k]) && !staggered(longestFirst[k], bar));
    unpaired.push(bar.count + max(0, ...beside));
  }
  return max(Math.ceil(countOf(bars) / 2), ...unpaired);
}
