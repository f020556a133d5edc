/** Development, hooks and laps of bars in tension (25.4, 25.5). */
import type { Code } from "../code";
import { cappedRoot } from "./materials";
import type { Bond, HookedBar, StraightBar } from "../standard";

/** λ√f'c, with λ = 0.75 for any lightweight concrete (Table 25.4.2.4). */
function bondRoot({ fc, lambda }: Bond, code: Code): number {
  return (lambda < 1 ? 0.75 : 1) * cappedRoot(fc, code);
}

/** ψg, new in 318-19. The 2 % lets a grade's value in the other unit system count as that grade. */
function gradeFactor(fy: number, code: Code): number {
  if (code.edition === 2014 || fy <= 1.02 * code.grade60) return 1;
  return fy <= 1.02 * code.grade80 ? 1.15 : 1.3;
}

/** ψt, from the depth of concrete cast below the bar (Table 25.4.2.4). */
export function castingFactor(concreteBelow: number, code: Code): number {
  return concreteBelow > code.straight.freshConcrete ? 1.3 : 1;
}

/** ψe of a straight epoxy-coated bar (Table 25.4.2.4). */
export function epoxyFactor(db: number, clearCover: number, clearSpacing: number): number {
  return clearCover < 3 * db || clearSpacing < 6 * db ? 1.5 : 1.2;
}

/** ψe of an epoxy-coated hook (Table 25.4.3.2). */
export const EPOXY_HOOK = 1.2;

/** Equation 25.4.2.3a, before any minimum. */
function bondLength(bar: StraightBar, code: Code): number {
  const { db, fy, cb, psiT, psiE, Ktr } = bar;
  const psiS = db <= code.straight.smallBar ? 0.8 : 1;
  const factors = Math.min(psiT * psiE, 1.7) * psiS * gradeFactor(fy, code);
  return (code.straight.factor * fy * factors * db) / (bondRoot(bar, code) * Math.min(2.5, (cb + Ktr) / db));
}

/** ld (25.4.2). `excess` is As required over As provided (25.4.10.1). */
export function developmentLength(bar: StraightBar, excess: number, code: Code): number {
  return Math.max(bondLength(bar, code) * excess, code.straight.min);
}

/** Bars above #11 may not be lapped (25.5.1.1). */
export function canLap(db: number, code: Code): boolean {
  return db <= code.straight.largestLapped;
}

/** A tension lap (25.5.2.1). The 12 in minimum applies to the lap, not to the ld inside it. */
export function lapLength(bar: StraightBar, lapClass: "A" | "B", code: Code): number {
  return Math.max((lapClass === "A" ? 1 : 1.3) * bondLength(bar, code), code.straight.min);
}

/** ldh of a standard hook (25.4.3.1). The cover and tie factors stop at #11. */
export function hookLength(bar: HookedBar, code: Code): number {
  const { db, fc, fy, psiE } = bar;
  const { factor, divisor19, strength19, fullStrength19, min } = code.hook;
  const [covered, confined] = canLap(db, code) ? [bar.covered, bar.confined] : [false, false];
  const psiC19 = fc < fullStrength19 ? fc / strength19 + 0.6 : 1;
  const size =
    code.edition === 2014
      ? factor * (covered ? 0.7 : 1) * (confined ? 0.8 : 1) * db
      : ((confined ? 1 : 1.6) * (covered ? 1 : 1.25) * psiC19 * db ** 1.5) / divisor19;
  return Math.max((fy * psiE * size) / bondRoot(bar, code), 8 * db, min);
}

/** The steel that a standard 90° hook adds to a bar measured to the outside of its bend (Table 25.3.1). */
export function hookAllowance(db: number, code: Code): number {
  const bendDiameter = (db <= 1.01 * code.inch ? 6 : canLap(db, code) ? 8 : 10) * db;
  return (Math.PI / 4) * (bendDiameter + db) - (bendDiameter / 2 + db) + 12 * db;
}

/** The steel in one 135° stirrup hook, past the corner (Table 25.3.2). */
export function stirrupHookAllowance(db: number, code: Code): number {
  return (Math.PI / 4) * 5 * db + Math.max(6 * db, code.detail.stirrupHook);
}
