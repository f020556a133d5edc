/** A span's effective inertia at one level of service load (24.2.3). */
import { peakMoment, type Arrangement } from "../analysis/arrangement";
import { rotationalStiffness } from "../analysis/solver";
import type { Beam } from "../beam";
import { isContinuous, type SpanGeometry } from "../geometry";
import { maxBy, sum } from "../numbers";
import { modularRatio, ruptureModulus } from "../standards/aci318/materials";
import { crackedSection, grossSection } from "../mechanics/section";
import { crackingMoment, effectiveInertia } from "../standards/aci318/stiffness";
import type { FlexureResult, SpanStiffness, ZoneStiffness } from "./result";

/** A zone's properties that do not depend on the load. `steel` is the flexure row that holds its bars. */
export interface CrackedZone extends Omit<ZoneStiffness, "Ma" | "Ie"> {
  readonly steel: FlexureResult;
}

function crackedZone(
  beam: Beam,
  geometry: SpanGeometry,
  zone: CrackedZone["zone"],
  weight: number,
  steel: FlexureResult,
): CrackedZone {
  const { fc, lambda, Ec, code } = beam;
  const { span } = geometry;
  const whole = steel.face === "Bottom" || span.shape === "Box";
  const gross = whole ? geometry.gross : grossSection(geometry.hogging, span.h);
  const { bf, hf, AsProv: As, d, Asp, dp } = steel;
  const { Icr } = crackedSection({ b: span.b, bf, hf, As, d, Asp: As && Asp, dp, n: modularRatio(Ec, code) });
  return { zone, weight, Ig: gross.Ig, Icr, Mcr: crackingMoment(gross, ruptureModulus(fc, lambda, code)), steel };
}

/**
 * The zones that count, and their weights (24.2.3.6, 24.2.3.7); the first has most. A span with no continuous end
 * counts the ends that columns restrain. A cantilever that sags more than it hogs counts its bottom bars.
 */
export function crackedZones(beam: Beam, geometry: SpanGeometry, flexure: readonly FlexureResult[]): CrackedZone[] {
  const { index, left, right, continuity } = geometry;
  const [topLeft, , topRight, bottom] = flexure;
  if (geometry.cantilever) {
    const [zone, root] = left.type === "Free" ? (["Right", topRight] as const) : (["Left", topLeft] as const);
    return [
      crackedZone(
        beam,
        geometry,
        zone,
        1,
        maxBy([root, bottom], ({ Mu }) => Mu),
      ),
    ];
  }
  const counts = [left, right].map((support, end) =>
    continuity === "simple" ? rotationalStiffness(support, beam.Ec) > 0 : isContinuous(beam, index + end),
  );
  return [
    crackedZone(beam, geometry, "Mid", [1, 0.85, 0.7][Number(counts[0]) + Number(counts[1])], bottom),
    ...(counts[0] ? [crackedZone(beam, geometry, "Left", 0.15, topLeft)] : []),
    ...(counts[1] ? [crackedZone(beam, geometry, "Right", 0.15, topRight)] : []),
  ];
}

const ORDER = { Left: 0, Mid: 1, Right: 2 } as const;

/** Cracks do not heal, so no zone is stiffer than under the `lighter` level. */
export function stiffnessUnder(
  { code }: Beam,
  geometry: SpanGeometry,
  cracked: readonly CrackedZone[],
  arrangements: readonly Arrangement[],
  lighter?: SpanStiffness,
): SpanStiffness {
  const zones = cracked
    .toSorted((a, b) => ORDER[a.zone] - ORDER[b.zone])
    .map(({ zone, weight, Ig, Icr, Mcr, steel }, i): ZoneStiffness => {
      const peak =
        steel.face === "Bottom"
          ? peakMoment(arrangements, geometry.designed, 1)
          : peakMoment(arrangements, geometry.zones[ORDER[zone]], -1);
      const Ma = Math.max(peak.value, lighter?.zones[i].Ma ?? 0);
      return { zone, weight, Ma, Ig, Icr, Mcr, Ie: effectiveInertia({ Ma, Mcr, Ig, Icr }, code) };
    });
  return { zones, Ie: sum(zones, ({ weight, Ie }) => weight * Ie) };
}
