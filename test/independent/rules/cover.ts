/** Where the exposure is given, every stirrup and bar has its cover, to each face and past its end (Table 20.6.1.3.1). */
import type { Job } from "../job";
import { FACES, LEFT, min, RIGHT, SIDES, type Model } from "../model";
import { faceCover } from "../surroundings";
import { concreteBeyond } from "./bar-ends";

function coverFor({ exposure, pick }: Model, db: number) {
  if (exposure === "Earth") return pick(3, 75);
  return exposure === "Weather" && db > pick(0.625, 16) ? pick(2, 50) : pick(1.5, 40);
}

export function checkCover({ beam, steel, span, require }: Job) {
  if (!beam.exposure) return;
  const toStirrup = min(beam.sideCover, ...FACES.map((face) => beam.cover[face]));
  for (const { x, ds } of steel.stirrups[span.i]) require("cover", x, coverFor(beam, ds), toStirrup);
  for (const bar of steel.bars) {
    const needed = coverFor(beam, bar.db);
    for (const side of SIDES) {
      require("cover past a bar", bar.listed[side], needed, concreteBeyond(span, side, bar.listed[side]));
    }
    if (bar.ends[RIGHT] <= span.faces[LEFT] || bar.ends[LEFT] >= span.faces[RIGHT] || bar.depth > span.h) continue;
    const aboveSoffit = bar.soffit && span.h - bar.soffit;
    const toFace = faceCover(beam, steel, span, bar) + aboveSoffit;
    require("cover", span.start, needed, min(toFace, beam.sideCover + steel.ds(span)));
  }
}
