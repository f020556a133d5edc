/** How a bar develops where it lies in a section, straight or hooked. */
import type { Bar } from "../bars";
import type { Support } from "../beam";
import { spanBeyond, supportAt } from "../geometry";
import type { BarFace, End } from "../places";
import type { HookedBar, StraightBar } from "../standards/standard";
import { fromFace, type Member, type Section } from "./member";
import { spacingIn, type Layer } from "./stack";

/** The layer in which a bar lies, and whether there is another beside it. */
export interface BarPlace {
  readonly face: BarFace;
  readonly layer: Layer;
  readonly layered: boolean;
}

function clearSideCover({ beam, stirrup }: Section): number {
  return beam.sideCover + stirrup.diameter;
}

/** Across a layer; side bars are spread up the depth, half of them on each side. */
export function spacingOf(section: Section, { face, layer }: BarPlace): number {
  return face === "Side" ? section.geometry.span.h / (layer.abreast / 2 + 2) : spacingIn(section, layer);
}

/** `raised` is how far a bottom bar from a shallower span stands above this one's own. */
export function straightBarIn(section: Section, place: BarPlace, { diameter: db }: Bar, raised = 0): StraightBar {
  const { standard, beam, geometry } = section;
  const cover = Math.min(fromFace(section, place.face, 0), clearSideCover(section));
  const across = Math.max(db, spacingOf(section, place));
  const spacing = place.layered ? Math.min(across, db + standard.spacing.clearBetweenLayers) : across;
  const concreteBelow =
    place.face === "Bottom" ? fromFace(section, "Bottom", raised) : geometry.span.h - fromFace(section, "Top", db);
  return standard.anchorage.straightBar(beam, { db, cover, spacing, concreteBelow });
}

/** A support wider than the beam adds half the difference to the side cover. */
function sideCoverIn(section: Section, support: Support | undefined): number {
  return clearSideCover(section) + Math.max(0, (support?.c2 ?? 0) - section.geometry.width) / 2;
}

/** The clear cover over top bars or under bottom ones. There is no lack of it where a wall or column goes on that way. */
function faceCoverIn(section: Section, face: BarFace, support: Support | undefined): number {
  const column = support?.type === "Column" && (face === "Top" ? support.above : support.below) > 0;
  return face === "Side" || column || support?.type === "Fixed" ? Infinity : fromFace(section, face, 0);
}

/** Whether hooks at an end of the beam have so little cover that they count only inside ties. */
export function endNeedsTies(member: Member, face: BarFace, end: End): boolean {
  const support = supportAt(member.geometry, end);
  const isUnsized = support.type !== "Free" && support.c1 === 0;
  if (isUnsized || spanBeyond(member.beam, member.geometry, end)) return false;
  const covers = { side: sideCoverIn(member, support), face: faceCoverIn(member, face, support) };
  return member.standard.anchorage.endNeedsTies(covers);
}

/** What surrounds a hook: the support that it lies in, if any, the concrete beyond its tail, and ties. */
export interface HookSetting {
  readonly support?: Support;
  readonly tailCover: number;
  readonly tied: boolean;
  readonly needsTies: boolean;
}

export function hookedBarIn(section: Section, place: BarPlace, bar: Bar, setting: HookSetting): HookedBar {
  const { support, tailCover, tied, needsTies } = setting;
  return section.standard.anchorage.hookedBar(section.beam, {
    db: bar.diameter,
    sideCover: sideCoverIn(section, support),
    tailCover,
    spacing: place.layered ? 0 : spacingOf(section, place),
    inColumn: support?.type === "Column",
    tied,
    needsTies,
  });
}

/** ldt of a headed bar; undefined where it may not have a head. */
export function headLengthIn(section: Section, place: BarPlace, bar: Bar, support?: Support): number | undefined {
  const { standard, beam } = section;
  const sideCover = sideCoverIn(section, support);
  const betweenLayers = place.layered ? bar.diameter + standard.spacing.clearBetweenLayers : Infinity;
  return standard.anchorage.headLength(beam, {
    db: bar.diameter,
    cover: Math.min(sideCover, faceCoverIn(section, place.face, support)),
    sideCover,
    spacing: Math.min(spacingOf(section, place), betweenLayers),
    inColumn: support?.type === "Column",
  });
}

/** Whether a span's bars stop at one of its ends: at the beam's end, or where the depth changes under them. */
export function stopsAt({ beam, geometry }: Member, face: BarFace, end: End): boolean {
  const next = spanBeyond(beam, geometry, end);
  return !next || (face !== "Top" && next.h !== geometry.span.h);
}
