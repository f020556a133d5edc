/** How far statics and the user let each support's hogging moment be redistributed. */
import type { Beam } from "../beam";
import { resistsTurning, supportAt, supportIndex, type SpanGeometry } from "../geometry";
import { byEnd, edgeOf, toward, type End } from "../places";
import { momentAt, type AtEnds, type Demand, type SpanDemand } from "./demand";

export function asksForRedistribution({ supports }: Beam): boolean {
  return supports.some(({ redistributeLeft, redistributeRight }) => redistributeLeft + redistributeRight > 0);
}

/** The user's limit at one end of a span. A span's left end is the right side of its support. */
export function limitAt({ left, right }: SpanGeometry, end: End): number {
  return end === "Left" ? left.redistributeRight : right.redistributeLeft;
}

/** A cantilever's moment cannot change, nor can the moment across a support from it that is free to turn. */
export function isFixedByStatics(beam: Beam, geometry: SpanGeometry, end: End): boolean {
  const nextSupport = beam.supports[supportIndex(geometry, end) + toward(end)];
  const nothingBeyond = !nextSupport || nextSupport.type === "Free";
  return geometry.cantilever || (nothingBeyond && !resistsTurning(beam, supportAt(geometry, end)));
}

/** The hogging moment where it is designed at one end of a span; 0 at a free end. */
export function hoggingAt(demand: SpanDemand, end: End): number {
  const { geometry } = demand;
  return supportAt(geometry, end).type === "Free" ? 0 : momentAt(demand, "Top", edgeOf(geometry.designed, end));
}

/** A support that is free to turn cannot take a difference of moment, so both its sides get the lesser share. */
export function sharesUpTo({ beam, spans }: Demand, allowed: AtEnds): AtEnds {
  const shares = spans.map((elastic, span) =>
    byEnd((end) => {
      const share = Math.min(allowed[span][end], limitAt(elastic.geometry, end));
      return share > 0 && !isFixedByStatics(beam, elastic.geometry, end) && hoggingAt(elastic, end) > 0 ? share : 0;
    }),
  );
  for (let span = 1; span < shares.length; span++) {
    if (resistsTurning(beam, beam.supports[span])) continue;
    shares[span - 1].Right = shares[span].Left = Math.min(shares[span - 1].Right, shares[span].Left);
  }
  return shares;
}
