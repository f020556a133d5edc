/** Development, hooks and laps of bars in tension (25.4, 25.5). */
import { within } from "../../numbers";
import type { Code } from "../code";
import type { AnchorageExplanations } from "../explanation";
import type { BarMaterials, Bond, HeadPlace, HookedBar, HookPlace, StraightBar, StraightPlace } from "../standard";
import { editionOf } from "./editions";
import type { EditionExplanations, EditionTerms, HookConditions } from "./editions/edition";
import { cappedRoot, LEAST_LAMBDA } from "./materials";
import { length } from "./wording";

/** ψt of a top bar, ψs of a small one, and the cap on ψt ψe (Table 25.4.2.4). */
const TOP_BAR = 1.3;
const SMALL_BAR = 0.8;
const MAX_CASTING_AND_COATING = 1.7;
/** The cap on (cb + Ktr)/db (25.4.2.3). */
const MAX_CONFINEMENT = 2.5;

/** λ√f'c, with λ = 0.75 for any lightweight concrete (Table 25.4.2.4). */
function bondRoot({ fc, lambda }: Bond, code: Code): number {
  return (lambda < 1 ? LEAST_LAMBDA : 1) * cappedRoot(fc, code);
}

/** ψt, from the depth of concrete cast below the bar (Table 25.4.2.4). */
export function castingFactor(concreteBelow: number, code: Code): number {
  return concreteBelow > code.straight.freshConcrete ? TOP_BAR : 1;
}

/** ψe of a straight epoxy-coated bar (Table 25.4.2.4). */
export function epoxyFactor(db: number, clearCover: number, clearSpacing: number): number {
  return clearCover < 3 * db || clearSpacing < 6 * db ? 1.5 : 1.2;
}

/** ψe of an epoxy-coated hook or head (Table 25.4.3.2, 25.4.4.2). */
export const EPOXY_HOOK = 1.2;

/** A straight bar with the factors of its place. Ktr is taken as 0, as 25.4.2.3 allows. */
export function straightBar({ fc, fy, lambda, epoxy }: BarMaterials, place: StraightPlace, code: Code): StraightBar {
  const { db, cover, spacing, concreteBelow } = place;
  const psiE = epoxy ? epoxyFactor(db, cover, spacing - db) : 1;
  const psiT = castingFactor(concreteBelow, code);
  return { db, fc, fy, lambda, psiE, psiT, cb: Math.min(cover + db / 2, spacing / 2), Ktr: 0 };
}

/** Equation 25.4.2.3a, before any minimum. */
function bondLength(bar: StraightBar, code: Code): number {
  const { db, fy, cb, psiT, psiE, Ktr } = bar;
  const psiS = db <= code.straight.smallBar ? SMALL_BAR : 1;
  const factors = Math.min(psiT * psiE, MAX_CASTING_AND_COATING) * psiS * editionOf(code).gradeFactor(fy, code);
  return (
    (code.straight.factor * fy * factors * db) / (bondRoot(bar, code) * Math.min(MAX_CONFINEMENT, (cb + Ktr) / db))
  );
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

/** Lapped bars that do not touch (25.5.1.3). */
export function widestLapGap(lap: number, code: Code): number {
  return Math.min(lap / 5, code.straight.lapGap);
}

/** The cover and tie factors stop at #11, as laps do (Table 25.4.3.2). */
function earned(conditions: HookConditions, db: number, code: Code): HookConditions {
  return canLap(db, code) ? conditions : { covered: false, confined: false };
}

/** A hooked bar with the factors of its place. */
export function hookedBar({ fc, fy, lambda, epoxy }: BarMaterials, place: HookPlace, code: Code): HookedBar {
  const { covered, confined } = earned(editionOf(code).hookConditions(place, code), place.db, code);
  return { db: place.db, fc, fy, lambda, psiE: epoxy ? EPOXY_HOOK : 1, covered, confined };
}

/** ldh of a standard hook (25.4.3.1). */
export function hookLength(bar: HookedBar, code: Code): number {
  const { db, fc, fy, psiE } = bar;
  const multiple = editionOf(code).hookMultiple(db, fc, earned(bar, db, code), code);
  return Math.max((fy * psiE * multiple) / bondRoot(bar, code), 8 * db, code.hook.min);
}

/** 25.4.3.3: with less than the side cover that a hook is credited for, both beside it and over it. */
export function endNeedsTies({ side, face }: Record<"side" | "face", number>, { hook }: Code): boolean {
  return !within(hook.sideCover, side) && !within(hook.sideCover, face);
}

/** ldt of a headed bar (25.4.4.2); undefined where 25.4.4.1 does not allow heads. */
export function headLength(materials: BarMaterials, place: HeadPlace, code: Code): number | undefined {
  const { fy, lambda, epoxy } = materials;
  const { db, cover } = place;
  const multiple = editionOf(code).headMultiple(materials, place, code);
  if (multiple === undefined || lambda < 1 || !canLap(db, code) || !within(2 * db, cover)) return undefined;
  return Math.max(fy * (epoxy ? EPOXY_HOOK : 1) * multiple, 8 * db, code.hook.min);
}

export function explainAnchorage(
  code: Code,
  terms: EditionTerms,
): Omit<AnchorageExplanations, keyof EditionExplanations["rules"]> {
  const { clause, straight, hook } = code;
  const [factor, small, large] = code.system === "US" ? ["3/40", "#6", "#11"] : ["1/1.1", "#19", "#36"];
  return {
    sizeFactor: { clause: clause.developmentFactors, equation: `ψs = ${SMALL_BAR} up to ${small}, otherwise 1` },
    castingFactor: {
      clause: clause.developmentFactors,
      equation: `${TOP_BAR} over more than ${length(straight.freshConcrete, code)} of fresh concrete`,
    },
    coatingFactor: { clause: clause.developmentFactors, equation: `1 if uncoated; ψt ψe ≤ ${MAX_CASTING_AND_COATING}` },
    developmentLength: {
      clause: clause.development,
      equation: `${factor} fy ${terms.bondFactors} db/(λ √f'c min(cb/db, ${MAX_CONFINEMENT}))`,
    },
    hookLength: { clause: clause.hook, equation: `${terms.hookLength} ≥ 8 db, ${hook.min}` },
    tiedHook: { clause: clause.hook, equation: `With ψr = ${terms.tiedHookFactor}, up to ${large}` },
    hookRoom: { clause: clause.hook, equation: `c1 − ${hook.tailCover} ≥ ldh; a deeper span beyond adds to it` },
  };
}
