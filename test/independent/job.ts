/** What every rule works from: the beam, its steel, and the forces at stations along each span. */
import { effectiveDepth, type Bent } from "./bending";
import { designActions } from "./critical-section";
import { analyse, type Actions, type Forces } from "./forces";
import { abs, clamp, FACES, HAIR, inClearSpan, LEFT, max, min, outward, RIGHT, SIDES } from "./model";
import type { Face, Model, Span } from "./model";
import type { Steel } from "./steel";
import type { Stirrup } from "./stirrups";

/** Even steps along a span. A parabola's peak is then missed by under 0.05 %. */
const STEPS = 48;
/** A moment under this share of the span's largest puts no face in tension. */
const NEGLIGIBLE = 1e-3;

export interface Station extends Actions {
  x: number;
  /** The largest moment that puts each face in tension. */
  Mu: Record<Face, number>;
  /** The shear and torque to design for, in each arrangement. */
  Vu: number[];
  Tu: number[];
  stirrup?: Stirrup;
}

/** One span, ready to be checked. */
export interface Job {
  beam: Model;
  steel: Steel;
  forces: Forces;
  span: Span;
  /** From left to right, between the centres of the supports. */
  stations: Station[];
  /** Those between the faces. */
  clear: Station[];
  stationAt(x: number): Station;
  /** The jobs of all the spans, for a bar that runs on into another. */
  all: Omit<Job, "require">[];
  bent(face: Face, x: number): Bent;
  /** Records a breach of `rule` if the demand exceeds the capacity. */
  require(rule: string, x: number, demand: number, capacity: number): void;
}

/** Where a support's moment is designed: at the face of one that is built in (9.4.2.1), else at its centre. */
function momentLimit(span: Span, face: Face, side: number) {
  const { builtIn, c1 } = span.ends[side];
  const centre = side === LEFT ? span.start : span.end;
  if (face === "Top") return centre - outward(side) * (builtIn ? min(c1 / 2, 0.175 * span.L) : 0);
  // Sagging is followed over an inner pin. At an end support it dies out in the bearing.
  return builtIn || span.outer[side] ? span.faces[side] : centre;
}

/** The moment that a face must carry at a station. */
export const momentOn = (span: Span, face: Face, { x, Mu }: Station) =>
  x >= momentLimit(span, face, LEFT) && x <= momentLimit(span, face, RIGHT) ? Mu[face] : 0;

/** Every place where a force or a strength jumps or turns a corner. */
function placesOf(steel: Steel, forces: Forces, span: Span, depths: number[]) {
  const { loads } = forces.spans[span.i];
  const bars = steel.bars.filter(({ hanger }) => !hanger);
  const stirrups = steel.stirrups[span.i];
  const runEnds = stirrups.flatMap(({ x, s }, k) =>
    SIDES.filter((side) => abs(abs((stirrups[k + outward(side)]?.x ?? Infinity) - x) - s) > HAIR).map(
      (side) => x + outward(side) * (s / 2 + 3 * HAIR),
    ),
  );
  const jumps = [
    ...loads.filter(({ from, to }) => from === to).map(({ from }) => span.start + from),
    ...bars.flatMap(({ ends }) => ends),
  ];
  const places = [
    ...Array.from({ length: STEPS + 1 }, (_, k) => span.start + (span.L * k) / STEPS),
    ...jumps.flatMap((x) => [x - HAIR, x + HAIR]),
    ...loads.flatMap(({ from, to }) => (to > from ? [span.start + from, span.start + to] : [])),
    ...runEnds,
    ...SIDES.flatMap((side) => [
      span.faces[side] - outward(side) * HAIR,
      span.faces[side] - outward(side) * depths[side],
      momentLimit(span, "Top", side) - outward(side) * HAIR,
      ...bars.map(({ anchors, needs }) => anchors[side] - outward(side) * needs[side]),
    ]),
  ];
  const inside = places.filter((x) => x >= span.start - HAIR / 2 && x <= span.end + HAIR / 2);
  return [...new Set(inside.map((x) => clamp(x, span.start + HAIR, span.end - HAIR)))].sort((a, b) => a - b);
}

function envelope(M: number[]) {
  let [Top, Bottom] = [0, 0];
  for (const moment of M) {
    if (moment > Bottom) Bottom = moment;
    if (-moment > Top) Top = -moment;
  }
  return { Top, Bottom };
}

export function jobsOf(beam: Model, steel: Steel, relief: number[][]): Omit<Job, "require">[] {
  const forces = analyse(beam, relief);
  const all: Job["all"] = [];
  for (const span of beam.spans) {
    const { at } = forces.spans[span.i];
    const bent = (face: Face, x: number) => ({ beam, steel, span, face, x });
    const samples = [0, 0.25, 0.5, 0.75, 1].map((part) => envelope(at(span.start + part * span.L).M));
    const negligible = NEGLIGIBLE * max(...samples.flatMap(Object.values), 1);
    const depths = SIDES.map((side) => {
      const x = span.faces[side] - outward(side) * HAIR;
      const moments = envelope(at(x).M);
      const pulled = FACES.filter((face) => moments[face] > 0);
      return max(...(pulled.length > 0 ? pulled : FACES).map((face) => effectiveDepth(bent(face, x))));
    });

    function stationAt(x: number): Station {
      const actions = at(x);
      const Mu = envelope(actions.M);
      for (const face of FACES) if (Mu[face] < negligible) Mu[face] = 0;
      const { Vu, Tu } = designActions(forces, span, depths, x, actions);
      return { x, M: actions.M, V: actions.V, T: actions.T, Mu, Vu, Tu, stirrup: steel.stirrupAt(span, x) };
    }
    const stations = placesOf(steel, forces, span, depths).map(stationAt);
    const clear = stations.filter(({ x }) => inClearSpan(span, x));
    all.push({ beam, steel, forces, span, stations, clear, stationAt, all, bent });
  }
  return all;
}

/** The station just inside a face. */
export const atFace = ({ clear }: Job, side: number) => clear[side === LEFT ? 0 : clear.length - 1];
