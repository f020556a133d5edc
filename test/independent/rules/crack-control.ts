/** The widest spacing of the bars nearest a tension face (24.3.2). */
import { countOf, type Bar } from "../bars";
import { designStrength } from "../bending";
import type { Job } from "../job";
import { FACES, max, min, most, type Model } from "../model";
import { barsIn, type Placed } from "../steel";

/** Table 24.3.2, for a clear cover to the bar. fs may be taken as two thirds of fy (24.3.2.1). */
export function widestSpacing({ pick, fy }: Model, cover: number, fs = (2 / 3) * fy) {
  const ease = pick(40_000, 280) / fs;
  return min(pick(15, 380) * ease - 2.5 * cover, pick(12, 300) * ease);
}

/** The bars of the layer nearest the face. */
export function outerLayer(placed: Placed[]): Bar[] {
  const deepest = most(placed.map(({ d }) => d));
  return barsIn(placed.filter(({ bar, d }) => d > deepest - bar.db));
}

/** Evenly spaced, with the corner bars in the bends of the stirrups. A lone bar answers for the whole width (24.3.3). */
export function spacingAcross({ steel, span }: Job, layer: Bar[]) {
  const db = most(layer.map((bar) => bar.db));
  const inBend = max(0, (1 - Math.SQRT1_2) * (2 * steel.ds(span) - db / 2));
  return countOf(layer) < 2 ? span.width : (steel.clearWidth(span) - 2 * inBend - db) / (countOf(layer) - 1);
}

export function checkCrackControl(job: Job) {
  const { beam, steel, span, clear, require } = job;
  for (const { x, Mu } of clear) {
    for (const face of FACES) {
      const placed = steel.sectionAt(span, x)[face];
      if (Mu[face] === 0 || placed.length === 0) continue;
      const cover = beam.cover[face] + steel.ds(span);
      const spacing = spacingAcross(job, outerLayer(placed));
      if (spacing <= widestSpacing(beam, cover)) continue;
      // The code also lets fs be calculated. Bars that are not fully used are taken to be stressed in proportion.
      const used = min(1, Mu[face] / designStrength(job.bent(face, x), Mu[face], () => 1));
      require("crack control", x, spacing, widestSpacing(beam, cover, (2 / 3) * beam.fy * used));
    }
  }
}
