/** Whether each bar and stirrup has the cover that the beam's exposure asks for. */
import type { Bar } from "../bars";
import { supportAt } from "../geometry";
import { coverOn, fromFace, toleranceOf } from "../layout/member";
import { BAR_FACES, edgeOf, ENDS, FACES, middleOf, toward } from "../places";
import { nameOf } from "./finding";
import { inspectorAt, type CheckedSpan } from "./span";

const SETTINGS = { Top: "Top cover", Bottom: "Cover" };

export function checkCover(span: CheckedSpan): void {
  const { member, steel } = span;
  const { standard, beam, geometry, stirrup } = member;
  const { exposure } = beam;
  if (!exposure) return;
  const insist = (bar: Bar, cover: number, what: string, remedy: string, x = middleOf(geometry.clear)): void => {
    const least = standard.spacing.leastCover(exposure, bar.diameter);
    const note = `${what} have too little cover for an Exposure of ${exposure}: ${remedy}.`;
    if (cover + toleranceOf(standard) < least)
      inspectorAt(span, "Bar spacing", x).insist("cover", "dimension", least, Math.max(0, cover), note);
  };

  for (const { bar, start, end: last } of steel.stirrups) {
    for (const face of FACES) insist(bar, coverOn(beam, face), "The stirrups", `increase ${SETTINGS[face]}`);
    insist(bar, beam.sideCover, "The stirrups", "increase Side cover");
    for (const end of ENDS.filter((each) => supportAt(geometry, each).type === "Free")) {
      const tip = edgeOf(geometry.clear, end);
      const cover = toward(end) * (tip - (end === "Left" ? start : last)) - bar.diameter / 2;
      insist(bar, cover, "The stirrups", "start them further from the free end", tip);
    }
  }
  for (const face of BAR_FACES) {
    for (const mark of new Set(steel.segments[face].flatMap(({ marks }) => marks))) {
      const { bar } = mark.bars;
      const bars = `The ${nameOf(face)} bars`;
      insist(bar, beam.sideCover + stirrup.diameter, bars, "increase Side cover");
      if (face !== "Side")
        insist(bar, fromFace(member, face, mark.inset - bar.diameter / 2), bars, `increase ${SETTINGS[face]}`);
      for (const end of ENDS) {
        if (geometry.index !== (end === "Left" ? mark.firstSpan : mark.lastSpan)) continue;
        const cover = toward(end) * (mark.limit[end] - mark.bars[end].at);
        insist(bar, cover, bars, "stop them further from the end of the concrete", edgeOf(geometry.clear, end));
      }
    }
  }
}
