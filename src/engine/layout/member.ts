/** A cross-section with the stirrup that places its bars, and the room that it has for them. */
import type { Bar } from "../bars";
import type { Beam } from "../beam";
import type { CrossSection, SpanGeometry } from "../geometry";
import type { Cage } from "../mechanics/cage";
import { NOISE } from "../numbers";
import type { BarFace, Face } from "../places";
import type { Standard } from "../standards/standard";
import { SAME_PLACE } from "./layout";

/** What a section needs to know of its beam. */
export type Materials = Pick<
  Beam,
  "fc" | "fy" | "fyt" | "lambda" | "aggregate" | "epoxy" | "cover" | "topCover" | "sideCover" | "topBars" | "bottomBars"
>;

export interface Section {
  readonly standard: Standard;
  readonly beam: Materials;
  readonly geometry: CrossSection;
  readonly stirrup: Bar;
  readonly cage: Cage;
  /** Whether a layer lies in its half of the depth as soon as its centre does. Otherwise all of it must. */
  readonly layersByCentre?: boolean;
  /** Whether the steel set aside from flexure is the outermost. Otherwise each layer gives its share. */
  readonly reservesOutermost?: boolean;
}

/** The section of one span of a beam. */
export interface Member extends Section {
  readonly beam: Beam;
  readonly geometry: SpanGeometry;
}

/** Design puts bars in no more layers than this. */
const MOST_LAYERS = 3;

export function memberOf(standard: Standard, beam: Beam, geometry: SpanGeometry, stirrup: Bar): Member {
  const cage = { b: geometry.width, cover: beam.sideCover, ds: stirrup.diameter };
  return { standard, beam, geometry, stirrup, cage };
}

export function sizesFor({ beam }: Section, face: Face): readonly Bar[] {
  return face === "Top" ? beam.topBars : beam.bottomBars;
}

/** The distance within which two places are one. */
export function toleranceOf({ code }: Standard): number {
  return SAME_PLACE * code.inch;
}

/** Clear to the stirrup. Side bars take that of the bottom, from which their height is measured. */
export function coverOn({ cover, topCover }: Pick<Materials, "cover" | "topCover">, face: BarFace): number {
  return face === "Top" ? (topCover ?? cover) : cover;
}

/** From the top or bottom of the concrete to a point `inset` inside the stirrup. */
export function fromFace({ beam, stirrup }: Section, face: BarFace, inset: number): number {
  return coverOn(beam, face) + stirrup.diameter + inset;
}

/** The cover that the beam's exposure asks for round the largest bars; 0 where no exposure is given. */
function exposureCover({ standard, beam }: Member): number {
  return beam.exposure ? standard.spacing.leastCover(beam.exposure, Infinity) : 0;
}

/** The concrete that design leaves beyond the end of a bar: at a free end, and in a support. */
export function coverAtTip(member: Member): number {
  return Math.max(member.beam.cover, exposureCover(member));
}

export function coverInSupport(member: Member): number {
  return Math.max(member.standard.anchorage.tailCover, exposureCover(member));
}

/** Between the centres of two corner bars. Not positive if they cannot fit. */
export function betweenCorners({ standard, cage }: Section, db: number): number {
  return cage.b - 2 * standard.spacing.cornerDistance(cage, db);
}

/** The least spacing between the centres of bars side by side. */
export function closestSpacing({ standard, beam }: Section, db: number): number {
  return db + standard.spacing.clearBetweenBars(db, beam.aggregate);
}

/** The most bars that one layer holds; under 2 if the corners cannot both be filled. */
export function perLayer(section: Section, { diameter }: Bar): number {
  return Math.floor(betweenCorners(section, diameter) / closestSpacing(section, diameter) + NOISE) + 1;
}

/** How far from a face its layers may reach: they stay in their own half of the depth, and in a box within its slab. */
export function depthForLayers({ beam, geometry: { span } }: Section): number {
  return span.shape === "Box" ? span.hf - beam.cover : span.h / 2;
}

export function layersAllowed(section: Section, { diameter }: Bar): number {
  const reach = section.layersByCentre ? diameter / 2 + NOISE : diameter;
  const room = depthForLayers(section) - Math.max(fromFace(section, "Top", reach), fromFace(section, "Bottom", reach));
  const pitch = diameter + section.standard.spacing.clearBetweenLayers;
  return Math.max(1, Math.min(MOST_LAYERS, 1 + Math.floor(room / pitch)));
}

/** The widest spacing that crack control allows in a face in tension. */
function crackSpacing({ standard, beam, stirrup }: Section, cover: number): number {
  return standard.spacing.forCrackControl(beam.fy, cover + stirrup.diameter);
}

/** The widest spacing in a face: for crack control where it is in tension, and round a section in torsion. */
export function widestSpacing(section: Section, face: Face, inTension: boolean, twisted: boolean): number {
  return Math.min(
    inTension ? crackSpacing(section, coverOn(section.beam, face)) : Infinity,
    twisted ? section.standard.torsion.maxBarSpacing : Infinity,
  );
}

/** The fewest bars, two at least, that are no further apart than `widest`; infinite if that is not positive. */
export function fewestBars(section: Section, { diameter }: Bar, widest: number): number {
  return widest > 0 ? Math.max(2, Math.ceil(betweenCorners(section, diameter) / widest - NOISE) + 1) : Infinity;
}

/** Up a side face, between the corner bars, taking those as the thinnest that torsion allows. */
export function sideHeight(section: Section): number {
  const radius = section.standard.torsion.minBarDiameter / 2;
  return section.geometry.span.h - fromFace(section, "Top", radius) - fromFace(section, "Bottom", radius);
}

/** The widest spacing of skin bars; infinite in a beam too shallow to need them. */
export function skinSpacing(section: Section): number {
  const { standard, beam, geometry } = section;
  return standard.spacing.needsSkinBars(geometry.span.h) ? crackSpacing(section, beam.sideCover) : Infinity;
}
