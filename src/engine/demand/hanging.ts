/** The stirrups that must stand beside each hung load. Design and check both start here. */
import { designTorque, legForTorque } from "../layout/web";
import { clamp, sum } from "../numbers";
import type { Range } from "../places";
import type { HungLoad } from "./demand";
import type { SpanWeb } from "./stretches";

/** A length of the clear span, and the area of all the stirrup legs that must stand in it. */
export interface Hanging extends Range {
  readonly x: number;
  readonly area: number;
}

/** The most that shear and torsion ask of the stirrups in a range, as area per length. */
function forStrength({ section, stretches }: SpanWeb, { from, to }: Range): number {
  const { standard, beam } = section.member;
  const forces = stretches.filter((stretch) => stretch.to > from && stretch.from < to).flatMap((each) => each.forces);
  const needs = forces.map(
    ({ Vu, Tu }) =>
      standard.shear.stirrupsFor(Vu, section.web, beam.fyt) + 2 * legForTorque(section, designTorque(section, Tu)),
  );
  return Math.max(0, ...needs);
}

/**
 * One for each load, and one for each row of loads that stand so close that they could share stirrups. The stirrups
 * that lift a load come on top of those for shear and torsion.
 */
export function hangingsOf(web: SpanWeb): Hanging[] {
  const loads = web.demand.hungLoads();
  const { standard, beam, geometry } = web.section.member;
  const { clear } = web.demand.geometry;
  const reach = standard.shear.hangingReach(geometry.span.h);
  const hangingOf = (some: readonly HungLoad[]): Hanging => {
    const [first, last] = [some[0].x, some[some.length - 1].x];
    const [from, to] = [first - reach, last + reach].map((x) => clamp(x, clear.from, clear.to));
    const lifting = sum(some, ({ Pu }) => standard.shear.stirrupsToHang(Pu, beam.fyt));
    return { from, to, x: (first + last) / 2, area: lifting + forStrength(web, { from, to }) * (to - from) };
  };
  const hangings: Hanging[] = [];
  loads.forEach((_, first) => {
    for (let last = first; last < loads.length; last++) {
      if (last > first && loads[last].x - loads[last - 1].x >= 2 * reach) break;
      hangings.push(hangingOf(loads.slice(first, last + 1)));
    }
  });
  return hangings;
}
