/** The shear and torque to design for within d of a support's face (9.4.3.2, 9.4.4.3). */
import { factored, type Actions, type Forces } from "./forces";
import { leftOf, type Load } from "./loads";
import { abs, clamp, max, min, outward, sum, type Span } from "./model";

type Kind = "force" | "torque";

/**
 * For each loading, the force or torque between `x` and the critical section that may be left out. That is only load
 * which is spread as it is beyond the section. A line load that stops short of the section, or is no longer than h, is
 * as good as concentrated and stays in. A true concentrated load anywhere within d puts the section at the face.
 */
function spared(forces: Forces, span: Span, kind: Kind, face: number, x: number, section: number): number[] {
  const { loads, loadings } = forces.spans[span.i];
  const [from, to] = [min(x, section), max(x, section)];
  const isLong = (load: Load) => load.to - load.from > span.h;
  const between = (load: Load) => leftOf(load, load[kind], to).total - leftOf(load, load[kind], from).total;
  const continued = (load: Load) => {
    if (!isLong(load) || section < load.from || section > load.to) return 0;
    const [first, last] = load[kind];
    const carriedOn = (to - from) * (first + ((last - first) * ((from + to) / 2 - load.from)) / (load.to - load.from));
    // A load that fades out within d would turn negative if it were carried on, and is spread as far as it goes.
    return abs(between(load)) > abs(carriedOn) || between(load) * carriedOn < 0 ? between(load) : carriedOn;
  };
  // Case by case, so that two rows which meet within d count as the one load that they are.
  const sparedOfCase = loads.map((load) => {
    const ofCase = loads.filter(({ loadCase, from, to }) => loadCase === load.loadCase && to > from);
    if (load !== ofCase[0]) return 0;
    const [actual, beyond] = [sum(ofCase.map(between)), sum(ofCase.map(continued))];
    return clamp(actual, min(0, beyond), max(0, beyond));
  });
  const isConcentrated = (load: Load) =>
    load.to === load.from && load[kind][0] !== 0 && (load.from - face) * (section - load.from) > 0;
  return factored(loadings, sparedOfCase).map((amount, k) =>
    loads.some((load, n) => loadings[k][n] !== 0 && isConcentrated(load)) ? 0 : amount,
  );
}

/** Vu and Tu of each arrangement at `x`, without their signs. `depths` is d at the two faces. */
export function designActions(forces: Forces, span: Span, depths: number[], x: number, { V, T }: Actions) {
  const [Vu, Tu] = [V.map(abs), T.map(abs)];
  depths.forEach((d, side) => {
    const section = span.faces[side] - outward(side) * d;
    if (span.ends[side].type === "Free" || span.ln < 2 * d || (x - section) * outward(side) <= 0) return;
    const [force, torque] = (["force", "torque"] as const).map((kind) =>
      spared(forces, span, kind, span.faces[side] - span.start, x - span.start, section - span.start),
    );
    forces.spans[span.i].loadingOf.forEach((loading, k) => {
      // The reaction must press on the beam's end. That is judged for each arrangement by itself.
      const presses = forces.reactions[span.i + side][k] >= 0;
      if (presses) Vu[k] = min(Vu[k], abs(V[k] + outward(side) * force[loading]));
      Tu[k] = min(Tu[k], abs(T[k] + outward(side) * torque[loading]));
    });
  });
  return { Vu, Tu };
}
