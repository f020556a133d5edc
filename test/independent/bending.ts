/** The bending strength of a section, by strain compatibility (22.2, 21.2.2). */
import type { Bar } from "./bars";
import { developed, developedInCompression, lapsOnce } from "./development";
import { clamp, intoClearSpan, max, meets, min, opposite, sum, type Face, type Model, type Span } from "./model";
import { barsIn, type Steel } from "./steel";

/** The share of each bar that counts. */
export type Share = (bar: Bar) => number;

/** A face of a section, in tension. */
export interface Bent {
  beam: Model;
  steel: Steel;
  span: Span;
  face: Face;
  x: number;
}

const CRUSHING = 0.003;

function beta1({ fc, pick }: Model) {
  return fc >= pick(8000, 55) ? 0.65 : min(0.85, 0.85 - (0.05 * (fc - pick(4000, 28))) / pick(1000, 7));
}

/** The other face's bars that may count in compression: those that are tied (9.7.6.4), or all if the beam says so. */
function compressionBars({ beam, steel, span, face, x }: Bent) {
  const stirrup = steel.stirrupAt(span, intoClearSpan(span, x));
  const tied = ({ db }: Bar) =>
    stirrup !== undefined &&
    (db < beam.pick(1.3, 33) || stirrup.ds >= beam.pick(0.5, 12.7)) &&
    meets(stirrup.s, min(16 * db, 48 * stirrup.ds, span.width, span.h));
  const bars = steel.sectionAt(span, x)[opposite(face)];
  return bars
    .filter(({ bar, d }) => d < span.h && (beam.countsCompression || tied(bar)))
    .map(({ bar, d }) => ({ area: bar.area, y: span.h - d, limit: beam.fy * developedInCompression(beam, bar, x) }));
}

/** `setAside` is an area of the tension steel that torsion has taken. */
export function strength(bent: Bent, share: Share, { setAside = 0, doubly = false } = {}) {
  const { beam, steel, span, face, x } = bent;
  const { fc, fy, Es } = beam;
  const bars = steel.sectionAt(span, x)[face];
  const tension = bars
    .map(({ bar, d }) => ({ area: bar.area * share(bar), y: d, limit: fy }))
    .filter(({ area }) => area > 0);
  const As = sum(tension.map(({ area }) => area));
  if (As <= setAside) return { Mn: 0, phiMn: 0, strain: Infinity };
  for (const layer of tension) layer.area *= 1 - setAside / As;
  const layers = doubly ? [...tension, ...compressionBars(bent)] : tension;
  const concrete = span.parts.map(([width, top, bottom]) =>
    face === "Bottom" ? { width, top, bottom } : { width, top: span.h - bottom, bottom: span.h - top },
  );
  const beta = beta1(beam);

  // Halve the range of the neutral axis until the forces balance. Tension is positive.
  let [c, Mn] = [span.h / 2, 0];
  for (let step = c / 2; step > 1e-6 * c; step /= 2) {
    let [pull, moment] = [0, 0];
    for (const { width, top, bottom } of concrete) {
      const thickness = max(0, min(bottom, beta * c) - top);
      pull -= 0.85 * fc * width * thickness;
      moment -= 0.85 * fc * width * thickness * (top + thickness / 2);
    }
    for (const { area, y, limit } of layers) {
      const displaced = y < beta * c ? min(limit, 0.85 * fc) : 0;
      const force = area * (clamp((Es * CRUSHING * (y - c)) / c, -limit, limit) + displaced);
      pull += force;
      moment += force * y;
    }
    Mn = moment;
    c += pull > 0 ? step : -step;
  }
  const dt = max(...tension.map(({ y }) => y));
  const [strain, yielded] = [(CRUSHING * (dt - c)) / c, fy / Es];
  const phi = 0.65 + 0.25 * clamp((strain - yielded) / (beam.is19 ? 0.003 : 0.005 - yielded), 0, 1);
  return { Mn, phiMn: phi * Mn, strain };
}

/** φMn. Short of `Mu`, it tries compression steel, and laps counted once in case the doubled steel has lowered φ. */
export function designStrength(bent: Bent, Mu: number, share: Share = (bar) => developed(bar, bent.x), setAside = 0) {
  const singly = strength(bent, share, { setAside }).phiMn;
  if (singly >= Mu) return singly;
  const once = lapsOnce(barsIn(bent.steel.sectionAt(bent.span, bent.x)[bent.face]), bent.x);
  const shareOnce: Share = (bar) => (once(bar) > 0 ? share(bar) : 0);
  return max(
    singly,
    strength(bent, share, { setAside, doubly: true }).phiMn,
    strength(bent, shareOnce, { setAside }).phiMn,
    strength(bent, shareOnce, { setAside, doubly: true }).phiMn,
  );
}

/** εt with every bar of the face, needed or not, as far as it is developed. A lap counts once. */
export function netTensileStrain(bent: Bent, doubly: boolean, leftOut: Bar[] = []) {
  const bars = barsIn(bent.steel.sectionAt(bent.span, bent.x)[bent.face]).filter((bar) => !leftOut.includes(bar));
  const once = lapsOnce(bars, bent.x);
  return strength(bent, (bar) => (bars.includes(bar) ? once(bar) : 0), { doubly }).strain;
}

/** The area of the face's bars, as far as they are developed. A lap counts once. */
export function workingArea({ steel, span, face, x }: Bent) {
  const bars = barsIn(steel.sectionAt(span, x)[face]);
  const once = lapsOnce(bars, x);
  return sum(bars.map((bar) => bar.area * once(bar)));
}

/** d. Bars that are only beginning to work may be counted or not, whichever gives more. */
export function effectiveDepth({ beam, steel, span, face, x }: Bent) {
  let [area, moment, working, workingMoment] = [0, 0, 0, 0];
  const all = steel.sectionAt(span, x)[face];
  const onSoffit = all.filter(({ bar }) => bar.soffit === span.h);
  for (const { bar, d } of onSoffit.length > 0 ? onSoffit : all) {
    const counted = bar.area * developed(bar, x);
    [area, moment] = [area + bar.area, moment + bar.area * d];
    [working, workingMoment] = [working + counted, workingMoment + counted * d];
  }
  if (area === 0) return span.h - beam.cover[face] - steel.ds(span) - beam.pick(0.25, 6);
  return max(moment / area, working > 0 ? workingMoment / working : 0);
}
