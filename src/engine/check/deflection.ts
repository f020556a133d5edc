/** Immediate and long-term deflection against their limits, upward as well as downward. */
import type { Level, Movement, Part, ServiceDemand, SpanMovements } from "../demand/service";
import type { CheckName } from "./finding";
import { inspectorAt, type CheckedSpan } from "./span";
import { compressionRatio, stiffnessOf, type SpanStiffness } from "./stiffness";

export interface SpanDeflection {
  readonly stiffness: Readonly<Record<Level, SpanStiffness>>;
  readonly rhoPrime: number;
  readonly multiplier: number;
  readonly movements: SpanMovements;
  readonly liveLimit: number;
  readonly longTermLimit: number;
  /** The downward movement that comes nearest its limit. */
  readonly nearest: Movement;
}

/** Gives the downward movement. */
function checkPart(span: CheckedSpan, check: CheckName, movements: SpanMovements, part: Part, limit: number): Movement {
  const [down, up] = [movements(part, "down"), movements(part, "up")];
  const lifts = up.value > down.value;
  const { x, value } = lifts ? up : down;
  const remedy = lifts
    ? "The span lifts too far: increase h in the spans beside it."
    : "The span deflects too far: increase h.";
  inspectorAt(span, check, x).judge("deflectionLimit", "dimension", Math.max(0, value), limit, remedy);
  return down;
}

/** Without service loads deflection cannot be worked out, and is never `OK`. */
export function checkDeflection(spans: readonly CheckedSpan[], service: ServiceDemand | undefined): SpanDeflection[] {
  const { beam, standard } = spans[0].member;
  if (!service) {
    for (const check of ["Live deflection", "Long-term deflection"] as const) {
      inspectorAt(spans[0], check, 0).state("deflectionLimit", "CHECK", "The service loads are not known.");
    }
    return [];
  }
  const stiffnesses = spans.map((span) => stiffnessOf(span, service));
  const ratios = spans.map(compressionRatio);
  const multipliers = ratios.map((rhoPrime) => standard.service.longTermMultiplier(beam.duration, rhoPrime));
  const inertiasAt = (level: Level): number[] => stiffnesses.map((stiffness) => stiffness[level].Ie);
  const inertias = { Dead: inertiasAt("Dead"), Sustained: inertiasAt("Sustained"), Total: inertiasAt("Total") };
  return service.movements(inertias, multipliers).map((movements, index) => {
    const { length } = beam.spans[index];
    const [liveLimit, longTermLimit] = [length / beam.liveLimit, length / beam.longTermLimit];
    const live = checkPart(spans[index], "Live deflection", movements, "Live", liveLimit);
    const later = checkPart(spans[index], "Long-term deflection", movements, "Creep + live", longTermLimit);
    const nearest = live.value / liveLimit > later.value / longTermLimit ? live : later;
    const [stiffness, rhoPrime, multiplier] = [stiffnesses[index], ratios[index], multipliers[index]];
    return { stiffness, rhoPrime, multiplier, movements, liveLimit, longTermLimit, nearest };
  });
}
