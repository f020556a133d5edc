/**
 * A beam deeper than 36 in (900 mm) has bars down both sides, for h/2 from a tension face (9.7.2.3). The list does not
 * say how high side bars lie, so they are taken to lie where they do most good, the last within a spacing of mid-depth.
 * They may stop 3 in (76 mm) short of a face.
 */
import { countOf } from "../bars";
import type { Job } from "../job";
import { clamp, FACES, HAIR, LEFT, min, RIGHT, sum } from "../model";
import { widestSpacing } from "./crack-control";

export function checkSkinBars({ beam, steel, span, clear, require }: Job) {
  if (span.h <= beam.pick(36, 900)) return;
  const widest = widestSpacing(beam, beam.sideCover + steel.ds(span));
  const short = beam.pick(3, 76.2) + HAIR;
  for (const { x, Mu } of clear) {
    const section = steel.sectionAt(span, x);
    const pulled = FACES.filter((face) => Mu[face] > 0 && section[face].length > 0);
    if (pulled.length === 0) continue;
    const onSoffit = ({ bar }: (typeof section.Top)[number]) => bar.soffit === 0 || bar.soffit === span.h;
    const innermost = pulled.map((face) => min(span.h, ...section[face].filter(onSoffit).map(({ d }) => d)));
    const height = sum(innermost.map((d) => d - span.h / 2));
    const inside = steel.sectionAt(span, clamp(x, span.faces[LEFT] + short, span.faces[RIGHT] - short));
    const eachSide = Math.floor(countOf(inside.Side) / 2);
    require("skin bars", x, height / (eachSide + 1), eachSide > 0 ? widest : 0);
  }
}
