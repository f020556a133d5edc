/** How much of each support's hogging moment is redistributed (6.6.5). */
import { peakMoment } from "../analysis/arrangement";
import { rotationalStiffness } from "../analysis/solver";
import { doublySteel } from "../standards/aci318/flexural-steel";
import { PHI_TENSION } from "../standards/aci318/reduction";
import { allowedRedistribution, iterateRedistribution } from "../standards/aci318/redistribution";
import type { RedistributionStep } from "../standards/standard";
import type { SpanBrief } from "./choose-bars";
import type { SpanDemand } from "./demand";
import { fromFace, type Member } from "./member";
import type { RedistributionResult } from "./result";
import type { SpanSteel, Stack } from "./steel";
import { sectionOf, strengthOf } from "./strength";

/** Ends are numbered along the beam: 2 × span for a span's left end, and 1 more for its right. */
interface HoggingEnd {
  readonly member: Member;
  readonly stack: Stack;
  readonly Mu: number;
  readonly steps: readonly RedistributionStep[];
  readonly allowed: number;
  readonly limit: number;
}

export interface Redistribution {
  readonly ends: readonly (HoggingEnd | undefined)[];
  readonly shares: readonly number[];
}

function hoggingAt({ geometry: { designed } }: Member, { arrangements, noise }: SpanDemand, right: boolean): number {
  const x = right ? designed.to : designed.from;
  const { value } = peakMoment(arrangements, { from: x, to: x }, -1);
  return value > noise ? value : 0;
}

function strainOf(member: Member, stack: Stack): number {
  return stack.area > 0 ? strengthOf(member, "Top", stack.layers, 0).epsT : 0;
}

function hoggingEnd({ member, demand }: SpanBrief, steel: SpanSteel, right: boolean): HoggingEnd | undefined {
  const { geometry, beam } = member;
  const support = right ? geometry.right : geometry.left;
  const Mu = support.type === "Free" ? 0 : hoggingAt(member, demand, right);
  if (Mu === 0) return undefined;
  const stack = steel.top[right ? 2 : 0];
  const section = sectionOf(member, "Top", stack);
  let steps: RedistributionStep[];
  if (right ? geometry.span.given.topRight : geometry.span.given.topLeft) {
    const epsT = strainOf(member, stack);
    const resistance = Mu / (PHI_TENSION * section.b * section.d ** 2 * section.fc);
    steps = [{ Mu, resistance, epsT, allowed: allowedRedistribution(epsT) }];
  } else steps = iterateRedistribution(Mu, section, beam.code);
  const beyond = beam.supports[geometry.index + (right ? 2 : -1)];
  const turns = rotationalStiffness(support, beam.Ec) === 0;
  const fixedByStatics = geometry.cantilever || (turns && (!beyond || beyond.type === "Free"));
  const allowed = fixedByStatics ? 0 : steps[steps.length - 1].allowed;
  return { member, stack, Mu, steps, allowed, limit: right ? support.redistributeLeft : support.redistributeRight };
}

/** A support that is free to turn cannot take a difference of moment, so both its sides get the lesser share. */
function balanced(briefs: readonly SpanBrief[], shares: number[]): number[] {
  const { supports, Ec } = briefs[0].member.beam;
  for (let support = 1; support < briefs.length; support++) {
    if (rotationalStiffness(supports[support], Ec) > 0) continue;
    shares[2 * support - 1] = shares[2 * support] = Math.min(shares[2 * support - 1], shares[2 * support]);
  }
  return shares;
}

/** From the elastic moments, at the depths of the bars that they need. */
export function redistributionOf(briefs: readonly SpanBrief[], steel: readonly SpanSteel[]): Redistribution {
  const ends: (HoggingEnd | undefined)[] = [];
  briefs.forEach((brief, span) =>
    ends.push(hoggingEnd(brief, steel[span], false), hoggingEnd(brief, steel[span], true)),
  );
  const shares = ends.map((end) => (end ? Math.min(end.allowed, end.limit) : 0));
  return { ends, shares: balanced(briefs, shares) };
}

/** `shares`, cut to what the bars provided allow: more steel than the need strains less. */
export function sharesAllowedBy(
  briefs: readonly SpanBrief[],
  steel: readonly SpanSteel[],
  shares: readonly number[],
): number[] {
  const allowed = shares.map((share, end) => {
    const span = end >> 1;
    return (
      share && Math.min(share, allowedRedistribution(strainOf(briefs[span].member, steel[span].top[2 * (end % 2)])))
    );
  });
  return balanced(briefs, allowed);
}

export function redistributionResults(
  { ends, shares }: Redistribution,
  after: readonly SpanDemand[],
): RedistributionResult[] {
  const results: RedistributionResult[] = [];
  ends.forEach((end, index) => {
    if (!end) return;
    const { member, stack, Mu, steps, allowed, limit } = end;
    const right = index % 2 === 1;
    const section = sectionOf(member, "Top", stack);
    const dp = fromFace(member, member.beam.bottomBars[0].diameter / 2);
    const steelFor = (moment: number): number | undefined => doublySteel(moment, section, dp, member.beam.code)?.As;
    results.push({
      support: (index + 1) >> 1,
      side: right ? "Left" : "Right",
      Mu,
      epsT: steps[steps.length - 1].epsT,
      allowed,
      limit,
      applied: shares[index],
      steps,
      AsBefore: steelFor(Mu),
      AsAfter: steelFor(hoggingAt(member, after[index >> 1], right)),
    });
  });
  return results;
}
