/** ACI 318 as a `Standard`. This file only names the equation that answers each rule. */
import type { Code } from "../code";
import type * as Rules from "../standard";
import * as bends from "./bends";
import { COEFFICIENTS } from "./coefficients";
import { standardCombinations } from "./combinations";
import * as detailing from "./detailing";
import * as bond from "./development";
import { editionOf } from "./editions";
import * as steel from "./flexural-steel";
import * as bending from "./flexure";
import { areCloseAlongHook } from "./hook-ties";
import * as materials from "./materials";
import { allowedRedistribution, iterateRedistribution, redistributionAt } from "./redistribution";
import * as shear from "./shear";
import * as sizing from "./sizing";
import * as spacing from "./spacing";
import * as stiffness from "./stiffness";
import { maxTieSpacing, minTieDiameter, minTieLegs } from "./ties";
import * as torsion from "./torsion";

function materialRules(code: Code): Rules.MaterialRules {
  return {
    modulus: (fc, wc) => materials.concreteModulus(fc, wc, code),
    rupture: (fc, lambda) => materials.ruptureModulus(fc, lambda, code),
    beta1: (fc) => materials.beta1(fc, code),
    lambda: (wc) => (materials.isLightweight(wc, code) ? editionOf(code).lightweightFactor(wc, code) : 1),
  };
}

function flexureRules(code: Code): Rules.FlexureRules {
  return {
    strength: (section, bars) => bending.sectionStrength(section, bars, code),
    forces: (section, bars) => bending.sectionForces(section, bars, code),
    reductionFactor: (epsT, fy) => bending.phiFlexure(epsT, fy, code),
    leastStrain: (fy) => bending.minBeamStrain(fy, code),
    singlySteel: (Mu, section) => steel.singlySteel(Mu, section, code),
    requiredSteel: (Mu, section, dp) => steel.doublySteel(Mu, section, dp, code),
    negligibleAxialStress: bending.negligibleAxialStress,
    steelForTension: steel.steelForTension,
    maxSteel: (section) => steel.maxSteel(section, code),
    maxSinglyMoment: (section) => steel.maxSinglyMoment(section, code),
    balancingSteel: (As, section, dp) => steel.balancingSteel(As, section, dp, code),
    minSteel: (section) => steel.minSteel(section, code),
    minSteelWidth: steel.minSteelWidth,
    steelToProvide: steel.steelToProvide,
    shareBelowMinimum: 1 / steel.WAIVER_EXCESS,
  };
}

function shearRules(code: Code): Rules.ShearRules {
  return {
    criticalDistance: shear.criticalDistance,
    concreteStrength: (web) => shear.concreteStrength(web, code),
    plainStrength: (web, As) => shear.plainStrength(web, As, code),
    countsTensionSteel: editionOf(code).shearCountsTensionSteel,
    stirrupStrength: (AvS, web, fyt) => shear.stirrupStrength(AvS, web, fyt, code),
    strength: (stirrups, web) => shear.shearStrength(stirrups, web, code),
    maxStrength: (web) => shear.maxShearStrength(web, code),
    withoutStirrups: (web, h, As) => shear.shearWithoutStirrups(web, h, As, code),
    stirrupsFor: (Vu, web, fyt) => shear.stirrupsForShear(Vu, web, fyt, code),
    minStirrups: (web, fyt) => shear.minStirrups(web, fyt, code),
    maxSpacing: (Vu, web) => shear.maxStirrupSpacing(Vu, web, code),
    maxLegSpacing: (Vu, web) => shear.maxLegSpacing(Vu, web, code),
    stirrupsToHang: (Pu, fyt) => shear.stirrupsToHang(Pu, fyt, code),
    hangingReach: shear.hangingReach,
  };
}

function torsionRules(code: Code): Rules.TorsionRules {
  const strutAngle = torsion.DEFAULT_THETA;
  return {
    outline: torsion.torsionOutline,
    threshold: (outline, Ag, concrete) => torsion.thresholdTorque(outline, Ag, concrete, code),
    cracking: (outline, concrete) => torsion.crackingTorque(outline, concrete, code),
    combinedStress: torsion.combinedStress,
    maxCombinedStress: (concrete) => torsion.maxCombinedStress(concrete, code),
    strutAngle,
    stirrupsFor: (Tu, { Aoh }, fyt, theta = strutAngle) => torsion.stirrupsForTorsion({ Tu, Aoh, fyt, theta }, code),
    barsFor: (Tu, { Aoh, ph }, fy, theta = strutAngle) => torsion.barsForTorsion({ Tu, Aoh, ph, fy, theta }, code),
    strength: (bars) => torsion.torsionStrength(bars, code),
    minBars: (values) => torsion.minTorsionBars(values, code),
    reach: torsion.torsionReach,
    maxStirrupSpacing: ({ ph }) => torsion.maxTorsionSpacing(ph, code),
    widestStirrupSpacing: code.torsion.maxSpacing,
    spacingForBar: (diameter) => torsion.spacingForTorsionBar(diameter, code),
    maxBarSpacing: code.torsion.maxSpacing,
    minBarDiameter: code.torsion.minBar,
    minWallInsideStirrup: torsion.minWallInsideStirrup,
  };
}

function spacingRules(code: Code): Rules.SpacingRules {
  return {
    clearBetweenBars: (db, aggregate) => spacing.minClearSpacing(db, aggregate, code),
    minCentres: (db, aggregate) => spacing.minBarSpacing(db, aggregate, code),
    clearBetweenLayers: code.spacing.clear,
    cornerDistance: spacing.cornerDistance,
    centres: spacing.barSpacing,
    mostInLayer: (db, cage, aggregate) => spacing.barsPerLayer(db, cage, aggregate, code),
    fewestInLayer: spacing.barsForSpacing,
    forCrackControl: (fy, cc) => spacing.maxBarSpacing(spacing.serviceStress(fy), cc, code),
    forSteelStress: (fs, cc) => spacing.maxBarSpacing(fs, cc, code),
    needsSkinBars: (h) => spacing.needsSkinBars(h, code),
    skinDepth: code.spacing.skinDepth,
    leastCover: (exposure, db) => spacing.leastCover(exposure, db, code),
  };
}

function anchorageRules(code: Code): Rules.AnchorageRules {
  return {
    straightBar: (bar, place) => bond.straightBar(bar, place, code),
    hookedBar: (bar, place) => bond.hookedBar(bar, place, code),
    epoxyHookFactor: bond.EPOXY_HOOK,
    developmentLength: (bar) => bond.developmentLength(bar, 1, code),
    shortestLength: (bar) => bond.developmentLength({ ...bar, Ktr: Infinity }, 1, code),
    reducedLength: (bar, excess) => bond.developmentLength(bar, excess, code),
    hookLength: (bar) => bond.hookLength(bar, code),
    tiesConfine: editionOf(code).tiesConfine,
    endNeedsTies: (covers) => bond.endNeedsTies(covers, code),
    tiesHoldEnd: areCloseAlongHook,
    headLength: (bar, place) => bond.headLength(bar, place, code),
    lapLength: (bar) => bond.lapLength(bar, "B", code),
    lapOfClass: (bar, lapClass) => bond.lapLength(bar, lapClass, code),
    canLap: (db) => bond.canLap(db, code),
    widestLapGap: (lap) => bond.widestLapGap(lap, code),
    tailCover: code.hook.tailCover,
    hookHeight: (db, angle) => bends.hookHeight(db, angle, code),
    hookAllowance: (db, angle) => bends.hookAllowance(db, angle, code),
    stirrupHookAllowance: (db) => bends.stirrupHookAllowance(db, code),
    uncheckedAt: (fy) => editionOf(code).uncheckedAt(fy, code),
  };
}

function detailingRules(code: Code): Rules.DetailingRules {
  return {
    pastNeed: detailing.pastNeed,
    pastInflection: detailing.pastInflection,
    mayStopInTension: (cut) => detailing.mayStopInTension(cut, code),
    sharePastInflection: detailing.SHARE_PAST_INFLECTION,
    shareIntoSupport: detailing.shareIntoSupport,
    intoSupport: code.detail.intoSupport,
    longestDevelopment: detailing.longestDevelopment,
    integrity: detailing.INTEGRITY,
    integrityLapReach: detailing.INTEGRITY_LAP_REACH,
  };
}

function serviceRules(code: Code): Rules.ServiceRules {
  return {
    minDepth: (span, continuity, beam) => sizing.minDepth(span, continuity, beam, code),
    modularRatio: (Ec) => materials.modularRatio(Ec, code),
    crackingMoment: (gross, { fc, lambda }) =>
      stiffness.crackingMoment(gross, materials.ruptureModulus(fc, lambda, code)),
    effectiveInertia: (values) => stiffness.effectiveInertia(values, code),
    endWeight: stiffness.END_WEIGHT,
    longTermMultiplier: stiffness.longTermMultiplier,
    deflectionLimits: stiffness.DEFLECTION_LIMITS,
  };
}

export function aci318(code: Code): Rules.Standard {
  return {
    code,
    materials: materialRules(code),
    loads: { combinations: standardCombinations, coefficients: COEFFICIENTS },
    proportions: {
      momentOffset: sizing.momentOffset,
      flangeWidth: sizing.effectiveFlangeWidth,
      deepBeam: sizing.deepBeam,
    },
    flexure: flexureRules(code),
    redistribution: {
      allowed: allowedRedistribution,
      iterate: (Mu, section) => iterateRedistribution(Mu, section, code),
      atStrain: redistributionAt,
    },
    shear: shearRules(code),
    torsion: torsionRules(code),
    spacing: spacingRules(code),
    ties: {
      minDiameter: (db) => minTieDiameter(db, code),
      maxSpacing: maxTieSpacing,
      minLegs: (count, clearSpacing) => minTieLegs(count, clearSpacing, code),
    },
    anchorage: anchorageRules(code),
    detailing: detailingRules(code),
    service: serviceRules(code),
  };
}
