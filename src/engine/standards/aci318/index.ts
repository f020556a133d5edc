/** ACI 318 as a `Standard`. */
import { standardCombinations } from "./combinations";
import type { Code } from "../code";
import { sum, within } from "../../numbers";
import * as bond from "./development";
import * as steel from "./flexural-steel";
import * as bending from "./flexure";
import { modularRatio, ruptureModulus } from "./materials";
import { allowedRedistribution, iterateRedistribution } from "./redistribution";
import * as shear from "./shear";
import { effectiveFlangeWidth, minDepth } from "./sizing";
import { cornerDistance, maxBarSpacing, serviceStress } from "./spacing";
import { crackingMoment, effectiveInertia, longTermMultiplier } from "./stiffness";
import { maxTieSpacing, minTieDiameter, minTieLegs } from "./ties";
import * as torsion from "./torsion";
import type * as Rules from "../standard";
import { detailingRules } from "./detailing";

function withoutReserve({ tension, compression, reserved }: Rules.SectionSteel): Rules.SteelLayer[] {
  if (reserved >= 1) return [];
  return [...tension.map(({ area, depth }) => ({ area: (1 - reserved) * area, depth })), ...compression];
}

function strength(section: Rules.FlexureSection, bars: Rules.SectionSteel, code: Code): Rules.FlexuralStrength {
  const { tension, compression, reserved } = bars;
  const layers = compression.length > 0 && tension.length > 0 ? [...tension, ...compression] : tension;
  const whole = bending.flexuralStrength(section, layers, code);
  if (reserved === 0) return whole;
  const { Mn } = bending.flexuralStrength(section, withoutReserve(bars), code);
  return { ...whole, Mn, phiMn: whole.phi * Mn };
}

function forces(section: Rules.FlexureSection, bars: Rules.SectionSteel, code: Code): Rules.SectionForces {
  const over = (top: number, bottom: number): number => (bottom === 0 ? 0 : top / bottom);
  const resultant = (layers: readonly Rules.SteelLayer[], c: number): { force: number; depth: number } => {
    const forceIn = ({ area, depth }: Rules.SteelLayer): number =>
      c > 0 ? area * bending.netStress(section, depth, c, code) : 0;
    const force = sum(layers, forceIn);
    const moment = sum(layers, (layer) => forceIn(layer) * layer.depth);
    return { force, depth: over(moment, force) };
  };
  const areaOf = (layers: readonly Rules.SteelLayer[]): number => sum(layers, ({ area }) => area);
  const whole = strength(section, bars, code);
  const left = bars.tension.length > 0 ? withoutReserve(bars) : [];
  const { c, a } = bending.flexuralStrength(section, left, code);
  const [tension, compression] = [resultant(left.slice(0, bars.tension.length), c), resultant(bars.compression, c)];
  return {
    fs: over(resultant(bars.tension, whole.c).force, areaOf(bars.tension)),
    fsp: over(0 - resultant(bars.compression, whole.c).force, areaOf(bars.compression)),
    T: tension.force,
    dT: tension.depth,
    Cs: 0 - compression.force,
    dC: compression.depth,
    a,
    y: over(bending.blockMoment(section, a), bending.blockForce(section, a)),
  };
}

function anchorageRules(code: Code): Rules.AnchorageRules {
  return {
    straightBar: ({ fc, fy, lambda, epoxy }, { db, cover, spacing, concreteBelow }) => ({
      db,
      fc,
      fy,
      lambda,
      psiE: epoxy ? bond.epoxyFactor(db, cover, spacing - db) : 1,
      psiT: bond.castingFactor(concreteBelow, code),
      cb: Math.min(cover + db / 2, spacing / 2),
      Ktr: 0,
    }),
    hookedBar({ fc, fy, lambda, epoxy }, { db, sideCover, tailCover, spacing, inColumn, tied }) {
      const thick = within(code.hook.sideCover, sideCover);
      const covered =
        code.edition === 2014
          ? thick && within(code.hook.tailCover, tailCover)
          : (thick && inColumn) || within(6 * db, sideCover);
      const confined = tied || (code.edition === 2019 && within(6 * db, spacing));
      const earns = bond.canLap(db, code);
      const psiE = epoxy ? bond.EPOXY_HOOK : 1;
      return { db, fc, fy, lambda, psiE, covered: earns && covered, confined: earns && confined };
    },
    developmentLength: (bar) => bond.developmentLength(bar, 1, code),
    hookLength: (bar) => bond.hookLength(bar, code),
    lapLength: (bar) => bond.lapLength(bar, "B", code),
    canLap: (db) => bond.canLap(db, code),
    tailCover: code.hook.tailCover,
    hookAllowance: (db) => bond.hookAllowance(db, code),
    stirrupHookAllowance: (db) => bond.stirrupHookAllowance(db, code),
    uncheckedAt: (fy) =>
      code.edition === 2019 && within(code.grade80, 1.02 * fy)
        ? "Bars of this grade also need Ktr ≥ 0.5 db where they develop or lap (9.7.1.4), which is not checked."
        : "",
  };
}

export function aci318(code: Code): Rules.Standard {
  const theta = torsion.DEFAULT_THETA;
  return {
    code,
    loads: { combinations: standardCombinations },
    proportions: {
      momentOffset: (halfWidth, span) => Math.min(halfWidth, 0.175 * span),
      flangeWidth: effectiveFlangeWidth,
      deepBeam: (h) => ({ span: 4 * h, load: 2 * h }),
    },
    flexure: {
      strength: (section, bars) => strength(section, bars, code),
      forces: (section, bars) => forces(section, bars, code),
      requiredSteel: (Mu, section, dp) => steel.doublySteel(Mu, section, dp, code),
      maxSteel: (section) => steel.maxSteel(section, code),
      maxSinglyMoment: (section) => steel.maxSinglyMoment(section, code),
      balancingSteel: (As, section, dp) => steel.balancingSteel(As, section, dp, code),
      leastStrain: (fy) => bending.minBeamStrain(fy, code),
      minSteel: (section) => steel.minSteel(section, code),
      minSteelWidth: steel.minSteelWidth,
      steelToProvide: steel.steelToProvide,
      shareBelowMinimum: 3 / 4,
    },
    redistribution: {
      allowed: allowedRedistribution,
      iterate: (Mu, section) => iterateRedistribution(Mu, section, code),
      atStrain: (Mu, { b, d, fc }, epsT) => ({
        Mu,
        resistance: Mu / (bending.PHI_TENSION * b * d ** 2 * fc),
        epsT,
        allowed: allowedRedistribution(epsT),
      }),
    },
    shear: {
      criticalDistance: ({ d }) => d,
      concreteStrength: (web) => shear.PHI_SHEAR * shear.concreteShear(web, code),
      plainStrength: (web, As) => shear.PHI_SHEAR * shear.plainConcreteShear(web, As, code),
      stirrupStrength: (AvS, web, fyt) => shear.PHI_SHEAR * shear.steelShear(AvS, web, fyt, code),
      strength: (stirrups, web) => shear.shearStrength(stirrups, web, code),
      maxStrength: (web) => shear.maxShearStrength(web, code),
      withoutStirrups: (web, h, As) => shear.shearWithoutStirrups(web, h, As, code),
      stirrupsFor: (Vu, web, fyt) => shear.stirrupsForShear(Vu, web, fyt, code),
      minStirrups: (web, fyt) => shear.minStirrups(web, fyt, code),
      maxSpacing: (Vu, web) => shear.maxStirrupSpacing(Vu, web, code),
      maxLegSpacing: (Vu, web) => shear.maxLegSpacing(Vu, web, code),
    },
    torsion: {
      outline: torsion.torsionOutline,
      threshold: (outline, Ag, concrete) => torsion.thresholdTorque(outline, Ag, concrete, code),
      cracking: (outline, concrete) => torsion.crackingTorque(outline, concrete, code),
      combinedStress: torsion.combinedStress,
      maxCombinedStress: (concrete) => torsion.maxCombinedStress(concrete, code),
      stirrupsFor: (Tu, { Aoh }, fyt) => torsion.stirrupsForTorsion({ Tu, Aoh, fyt, theta }, code),
      barsFor: (Tu, { Aoh, ph }, fy) => torsion.barsForTorsion({ Tu, Aoh, ph, fy, theta }, code),
      minBars: (values) => torsion.minTorsionBars(values, code),
      reach: (width, d) => width + d,
      maxStirrupSpacing: ({ ph }) => torsion.maxTorsionSpacing(ph, code),
      spacingForBar: (diameter) => torsion.spacingForTorsionBar(diameter, code),
      maxBarSpacing: code.torsion.maxSpacing,
      minBarDiameter: code.torsion.minBar,
      minWallInsideStirrup: torsion.minWallInsideStirrup,
    },
    spacing: {
      clearBetweenBars: (db, aggregate) => Math.max(code.spacing.clear, db, (4 / 3) * aggregate),
      clearBetweenLayers: code.spacing.clear,
      cornerDistance,
      forCrackControl: (fy, cc) => maxBarSpacing(serviceStress(fy), cc, code),
      needsSkinBars: (h) => !within(h, code.spacing.skinDepth),
    },
    ties: {
      minDiameter: (db) => minTieDiameter(db, code),
      maxSpacing: maxTieSpacing,
      minLegs: (count, clearSpacing) => minTieLegs(count, clearSpacing, code),
    },
    anchorage: anchorageRules(code),
    detailing: detailingRules(code),
    service: {
      minDepth: (span, continuity, materials) => minDepth(span, continuity, materials, code),
      modularRatio: (Ec) => modularRatio(Ec, code),
      crackingMoment: (gross, { fc, lambda }) => crackingMoment(gross, ruptureModulus(fc, lambda, code)),
      effectiveInertia: (values) => effectiveInertia(values, code),
      endWeight: 0.15,
      longTermMultiplier,
    },
  };
}
