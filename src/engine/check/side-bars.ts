/** The side faces: skin steel, room for the bars, and the longitudinal steel of torsion all round the section. */
import { largestOf } from "../bars";
import { isEverInTension } from "../demand/demand";
import { supportAt } from "../geometry";
import { betweenCorners, closestSpacing, coverOn, fromFace, sideHeight, skinSpacing } from "../layout/member";
import type { Stack } from "../layout/stack";
import { crossingsOf, fullLength } from "../layout/zone-bars";
import { within } from "../numbers";
import { edgeOf, ENDS, FACES, middleOf, type Face } from "../places";
import { nameOf } from "./finding";
import { crossingsAlong, inspectorAt, type CheckedSpan } from "./span";
import { zonesOfFace } from "./zones";

/** Skin bars need no anchorage, so they may stop this many inches short of a face. */
const SKIN_SET_BACK = 3;

/** The fewest bars on one side, anywhere along the span but `setBack` from its ends. An odd bar is on one side only. */
function fewestPerSide({ steel }: CheckedSpan, setBack = 0): number {
  const { from, to } = fullLength(steel);
  const crossings = crossingsOf(steel, "Side", from + setBack, to - setBack, "Right");
  return Math.floor(Math.min(...crossings.map(({ count }) => count)) / 2);
}

/** Side bars are taken as spread evenly up the depth. Skin bars are needed only in the half that is in tension. */
function checkSkin(span: CheckedSpan): void {
  const { member, demand } = span;
  const widest = Math.max(0, skinSpacing(member));
  if (widest === Infinity) return;
  const perSide = fewestPerSide(span, SKIN_SET_BACK * member.standard.code.inch);
  const spacing = sideHeight(member) / (perSide + 1);
  if (within(spacing, widest)) return;
  const inTension = FACES.filter((face) => isEverInTension(demand, face));
  const skin = inspectorAt(span, "Bar spacing", middleOf(member.geometry.clear), "Side");
  if (inTension.length === 1 && within(sideHeight(member) / 2, perSide * widest)) {
    const note = `The side bars serve as skin steel only if they all lie in the ${nameOf(inTension[0])} half: see that they do, or add bars.`;
    skin.record("skin", "dimension", spacing, widest, "CHECK", note);
  } else if (inTension.length > 0) {
    skin.insist(
      "skin",
      "dimension",
      spacing,
      widest,
      "A beam this deep needs skin bars, closer together: add side bars.",
    );
  }
}

/** From the top or bottom of the concrete to the centre of the innermost layer of a face. */
function innermost({ member, zones }: CheckedSpan, face: Face): number {
  const insetOf = ({ layers }: Stack): number => layers.at(-1)?.inset ?? 0;
  return fromFace(member, face, Math.max(...zonesOfFace(zones, face).map(({ stack }) => insetOf(stack))));
}

function checkSideRoom(span: CheckedSpan): void {
  const { member, steel } = span;
  if (steel.marks.Side.length === 0) return;
  const height = member.geometry.span.h - innermost(span, "Top") - innermost(span, "Bottom");
  const remedy = "The side bars do not fit: use fewer and larger ones.";
  for (const { x, marks, count } of crossingsAlong(steel, "Side")) {
    if (count === 0) continue;
    const db = largestOf(marks.map(({ bars }) => bars)).diameter;
    const room = Math.min(height / (Math.ceil(count / 2) + 1), count > 1 ? betweenCorners(member, db) : Infinity);
    const spacing = inspectorAt(span, "Bar spacing", x, "Side");
    if (!spacing.insist("clearSpacing", "dimension", closestSpacing(member, db), Math.max(0, room), remedy)) return;
  }
}

/** It is reported at each supported end, since it runs through the whole span. */
function checkTorsionBars(span: CheckedSpan): void {
  const { member, steel, web, reserved } = span;
  const { standard, beam, geometry, stirrup } = member;
  const leastIn = (face: Face): number =>
    Math.min(...crossingsAlong(steel, face).map(({ area, count }) => (count > 1 ? area : 0)));
  const areas = { Top: leastIn("Top"), Bottom: leastIn("Bottom") };
  const sideSpacing = sideHeight(member) / (fewestPerSide(span) + 1);
  for (const end of ENDS) {
    if (supportAt(geometry, end).type === "Free") continue;
    const torsion = inspectorAt(span, "Torsion", edgeOf(web.critical, end));
    for (const face of FACES) {
      const remedy = `Torsion needs more ${nameOf(face)} steel, with a bar in each corner, along the whole span.`;
      torsion.insist("minTorsionSteel", "area", reserved, areas[face], remedy);
    }
    torsion.insist(
      "torsionBars",
      "dimension",
      sideSpacing,
      standard.torsion.maxBarSpacing,
      "Torsion needs more side bars.",
    );
    if (geometry.span.wall === 0) continue;
    const inside =
      geometry.span.wall - Math.max(beam.cover, coverOn(beam, "Top"), beam.sideCover) - stirrup.diameter / 2;
    const remedy = "The stirrups are too near the inside of the box: thicken the wall.";
    torsion.insist(
      "torsionSpacing",
      "dimension",
      standard.torsion.minWallInsideStirrup(web.section.core),
      inside,
      remedy,
    );
  }
}

export function checkSideBars(span: CheckedSpan): void {
  checkSkin(span);
  checkSideRoom(span);
  if (span.web.Al > 0) checkTorsionBars(span);
}
