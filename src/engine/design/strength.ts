/** The flexural strength of one face of a span. */
import { rotationalStiffness } from "../analysis/solver";
import { within } from "../numbers";
import { areaOf } from "../bars";
import { minSteel, minSteelWidth } from "../standards/aci318/flexural-steel";
import type { DesignSection, FlexuralStrength, SteelLayer } from "../standards/standard";
import { flexuralStrength, minBeamStrain } from "../standards/aci318/flexure";
import { centroidInset, fromFace, sizesFor, type Member } from "./member";
import type { Face, Layer, Stack } from "./steel";

export type Steel = Pick<Layer, "area" | "inset">;

function sectionAt(member: Member, face: Face, centroid: number, outermost: number): DesignSection {
  const { geometry, beam } = member;
  const { b, bf, hf } = face === "Top" ? geometry.hogging : geometry.sagging;
  const d = geometry.span.h - fromFace(member, centroid);
  return { b, bf, hf, fc: beam.fc, fy: beam.fy, d, dt: d + centroid - outermost };
}

/** The section with `face` in tension. Without bars, its depths are those of the smallest size allowed. */
export function sectionOf(member: Member, face: Face, stack: Stack): DesignSection {
  if (stack.area > 0) return sectionAt(member, face, centroidInset(stack), stack.layers[0].inset);
  const inset = sizesFor(member.beam, face)[0].diameter / 2;
  return sectionAt(member, face, inset, inset);
}

/** φMn leaves out `reserved`, the area set aside for torsion. The strain and φ are those of all the steel. */
export function strengthOf(
  member: Member,
  face: Face,
  tension: readonly Steel[],
  reserved: number,
  compression: readonly Steel[] = [],
): FlexuralStrength {
  let area = 0;
  let outermost = Infinity;
  for (const steel of tension) {
    area += steel.area;
    outermost = Math.min(outermost, steel.inset);
  }
  const section = sectionAt(member, face, area > 0 ? outermost : 0, area > 0 ? outermost : 0);
  const withShare = (share: number): FlexuralStrength => {
    const layers: SteelLayer[] = [];
    if (share > 0) {
      const { h } = member.geometry.span;
      for (const steel of tension) layers.push({ area: share * steel.area, depth: h - fromFace(member, steel.inset) });
      for (const steel of compression) layers.push({ area: steel.area, depth: fromFace(member, steel.inset) });
    }
    return flexuralStrength(section, layers, member.beam.code);
  };
  const whole = withShare(area > 0 ? 1 : 0);
  if (reserved === 0 || area === 0) return whole;
  const { Mn } = withShare(1 - reserved / area);
  const { c, a, epsT, phi } = whole;
  return { c, a, epsT, phi, Mn, phiMn: phi * Mn };
}

export function isDuctile({ beam }: Member, { epsT }: FlexuralStrength): boolean {
  return within(minBeamStrain(beam.fy, beam.code), epsT);
}

/** Whether statics alone gives a moment in this zone: a cantilever's, on both sides of its root, or a simple beam's. */
function isDeterminate({ beam, geometry }: Member, zone: number): boolean {
  const { supports, Ec } = beam;
  const { index, cantilever } = geometry;
  if (cantilever || (zone !== 1 && supports[zone === 0 ? index - 1 : index + 2]?.type === "Free")) return true;
  const holding = supports.filter(({ type }) => type !== "Free");
  return holding.length === 2 && holding.every((support) => rotationalStiffness(support, Ec) === 0);
}

/** As,min for a face in zone 0, 1 or 2, wider where a determinate moment puts a flange in tension (9.6.1.2). */
export function leastSteel(member: Member, face: Face, zone: number, section: DesignSection): number {
  const { shape, b, bf } = member.geometry.span;
  const flanged = face === "Top" ? shape !== "Rect" : shape === "Box";
  const wide = flanged && isDeterminate(member, zone);
  return minSteel(wide ? { ...section, b: minSteelWidth(b, bf) } : section, member.beam.code);
}

/** The top and the bottom each take a third of Al, and share what given side bars lack of theirs. */
export function torsionShare({ geometry }: Member, Al: number): number {
  const { side } = geometry.span.given;
  return Math.max(Al / 3, side ? (Al - areaOf(side)) / 2 : 0);
}
