/** One span as the working shows it: the sections that govern, and its loads summed. */
import { selfWeight } from "../../engine/analysis/model";
import type { Beam, Combination, Load, LoadCase } from "../../engine/beam";
import type { AnchoredHook } from "../../engine/check/anchorage";
import { SEVERITY, type Verdict } from "../../engine/check/finding";
import { sum, within } from "../../engine/numbers";
import type { Face, Range } from "../../engine/places";
import type {
  BarRun,
  BeamDesign,
  FlexureResult,
  ShearResult,
  SpanDesign,
  TorsionResult,
} from "../../engine/report/result";

export interface Subject extends SpanDesign {
  readonly beam: Beam;
  readonly design: BeamDesign;
}

/** The first with the worst verdict and, within that, the most `size`. */
export function worst<T extends { verdict: Verdict }>(results: readonly T[], size: (result: T) => number): T {
  return results.reduce((held, next) => {
    const step = SEVERITY[next.verdict] - SEVERITY[held.verdict];
    return step > 0 || (step === 0 && !within(size(next), size(held))) ? next : held;
  });
}

/** A cantilever is shown at its root, unless it fails elsewhere. */
export function zoneOf({ flexure, geometry }: Subject, face: Face): FlexureResult {
  const zones = flexure.filter((zone) => zone.face === face);
  return worst(zones, ({ Mu, ratio }) => (geometry.cantilever ? Mu : ratio));
}

export const shearOf = ({ shear }: Subject): ShearResult => worst(shear, ({ ratio }) => ratio);
export const torsionOf = ({ torsion }: Subject): TorsionResult => worst(torsion, ({ Tu }) => Tu);

function isUniform({ type, start, end }: Load, length: number): boolean {
  return type === "Uniform" && start === 0 && within(length, end);
}

/** One case's uniform load over the whole span, with self-weight, and the sum of its other transverse loads. */
export function loadsOf({ beam, geometry }: Subject, loadCase: LoadCase): { uniform: number; other: number } {
  const own = beam.loads.filter((load) => load.span === geometry.index && load.loadCase === loadCase);
  const weight = loadCase === "D" && beam.selfWeight ? selfWeight(beam, geometry) : 0;
  const resultant = (load: Load): number => {
    if (load.type === "Point") return load.value;
    const isSpread = (load.type === "Uniform" || load.type === "Linear") && !isUniform(load, geometry.span.length);
    return isSpread ? ((load.value + load.endValue) / 2) * (load.end - load.start) : 0;
  };
  const uniform = sum(own, (load) => (isUniform(load, geometry.span.length) ? load.value : 0));
  return { uniform: weight + uniform, other: sum(own, resultant) };
}

/** The combination that gives the span its largest moment. */
export function combinationOf({ flexure }: Subject): Combination | undefined {
  return flexure.reduce((held, next) => (within(next.Mu, held.Mu) ? held : next)).governs?.combination;
}

export function factored(subject: Subject, part: "uniform" | "other"): number {
  const factors = Object.entries(combinationOf(subject)?.factors ?? {}) as [LoadCase, number][];
  return sum(factors, ([loadCase, factor]) => factor * loadsOf(subject, loadCase)[part]);
}

/** The longest stretch of the clear span that has no stirrups. */
export function bareStretch({ bare }: Subject): Range | undefined {
  return bare.toSorted((a, b) => b.to - b.from - (a.to - a.from))[0];
}

/** Of the bars that count at a face's section, those with the longest development length. */
export function runOf(subject: Subject, face: Face): BarRun | undefined {
  const { index, offset, span } = subject.geometry;
  const at = offset + zoneOf(subject, face).x;
  const inSpan = subject.design.bars.filter(
    (run) => run.face === face && !run.hanger && run.firstSpan <= index && index <= run.lastSpan,
  );
  const there = inSpan.filter(({ start, end }) => start.at <= at && at <= end.at);
  const near = inSpan.filter(({ start, end }) => start.at < offset + span.length && offset < end.at);
  return (there.length > 0 ? there : near).sort((a, b) => b.ld - a.ld)[0];
}

/** The beam's hook that comes nearest to not fitting its support. Without a support of known size, the longest. */
export function hookOf({ design: { hooks } }: Subject): AnchoredHook | undefined {
  const sized = hooks.filter(({ room }) => room !== undefined);
  if (hooks.length === 0) return undefined;
  return worst(
    sized.length > 0 ? sized : hooks,
    ({ ldh, tied, room = 1, verdict }) => (verdict === "CHECK" ? tied : ldh) / room,
  );
}
