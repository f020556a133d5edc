/** The forces behind a zone's φMn, for a reader who checks it by hand. */
import { fromFace, memberOf } from "../../engine/design/member";
import type { Face } from "../../engine/design/steel";
import { sectionOf, strengthOf } from "../../engine/design/strength";
import { sum } from "../../engine/numbers";
import { minSteel } from "../../engine/standards/aci318/flexural-steel";
import { blockForce, blockMoment, netStress } from "../../engine/standards/aci318/flexure";
import type { SteelLayer } from "../../engine/standards/standard";
import { zoneOf, type Subject } from "./subject";

export interface Forces {
  /** Mean stresses with all the steel: `fs` in tension, and `fsp` in compression less the concrete displaced. */
  readonly fs: number;
  readonly fsp: number;
  /** The rest are without the steel set aside for torsion. Depths are from the compression face. */
  readonly T: number;
  readonly dT: number;
  readonly Cs: number;
  readonly dC: number;
  readonly a: number;
  /** To the block's centroid. */
  readonly y: number;
  /** The width that As,min is of. */
  readonly minWidth: number;
}

const over = (top: number, bottom: number): number => (bottom === 0 ? 0 : top / bottom);

export function forcesOf(subject: Subject, face: Face): Forces {
  const { beam, geometry, steel } = subject;
  const zone = zoneOf(subject, face);
  const member = memberOf(beam, geometry, steel.stirrup);
  const stack = face === "Top" ? steel.top[["Left", "Mid", "Right"].indexOf(zone.zone)] : steel.bottom;
  const above = geometry.zones.findIndex(({ to }, i) => i === 2 || zone.x <= to);
  const others = zone.Asp > 0 ? (face === "Top" ? steel.bottom : steel.top[above]).layers : [];
  const section = sectionOf(member, face, stack);
  const resultant = (layers: readonly SteelLayer[], c: number): { force: number; depth: number } => {
    const own = ({ area, depth }: SteelLayer): number => (c > 0 ? area * netStress(section, depth, c, beam.code) : 0);
    const force = sum(layers, own);
    const moment = sum(layers, (layer) => own(layer) * layer.depth);
    return { force, depth: over(moment, force) };
  };
  const inTension = (share: number): SteelLayer[] =>
    stack.layers.map(({ area, inset }) => ({ area: share * area, depth: geometry.span.h - fromFace(member, inset) }));
  const inCompression = others.map(({ area, inset }) => ({ area, depth: fromFace(member, inset) }));
  const share = 1 - over(zone.AsTorsion, zone.AsProv);
  const left = stack.layers.map(({ area, inset }) => ({ area: share * area, inset }));
  const { c, a } = strengthOf(member, face, left, 0, others);
  const [tension, compression] = [resultant(inTension(share), c), resultant(inCompression, c)];
  return {
    fs: over(resultant(inTension(1), zone.c).force, zone.AsProv),
    fsp: over(0 - resultant(inCompression, zone.c).force, zone.Asp),
    T: tension.force,
    dT: tension.depth,
    Cs: 0 - compression.force,
    dC: compression.depth,
    a,
    y: over(blockMoment(section, a), blockForce(section, a)),
    minWidth: section.b * over(zone.AsMin, minSteel(section, beam.code)),
  };
}
