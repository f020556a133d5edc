/** Judges a span in torsion: its section, its closed stirrups and its longitudinal bars. */
import { maxBy } from "../numbers";
import { countOf } from "../bars";
import { minStirrups, stirrupsForShear } from "../standards/aci318/shear";
import {
  combinedStress,
  maxCombinedStress,
  maxTorsionSpacing,
  minWallInsideStirrup,
} from "../standards/aci318/torsion";
import { endsOf, placeOf, runOver } from "./check-shear";
import { Inspector, verdictOf, type Finding } from "./finding";
import type { TorsionResult } from "./result";
import { sideSpacing } from "./side-bars";
import type { SpanSteel, StirrupRun } from "./steel";
import { torsionShare } from "./strength";
import { spacingForBars } from "./ties";
import { barsForTorque, designTorque, legForTorque, type SpanWeb } from "./web";
import { forcesOver, type Forces } from "./web-forces";

interface Twisting extends Forces {
  readonly TuDesign: number;
  readonly stress: number;
  readonly AtS: number;
  readonly AvS: number;
}

function twistingOf(web: SpanWeb, { Vu, Tu }: Forces): Twisting {
  const { beam, geometry } = web.member;
  const TuDesign = designTorque(web, Tu);
  const { b, d } = web.web;
  const stress = combinedStress({
    Vu,
    Tu: TuDesign,
    b,
    d,
    Aoh: web.core.Aoh,
    ph: web.core.ph,
    wall: geometry.span.wall,
  });
  return {
    Vu,
    Tu,
    TuDesign,
    stress,
    AtS: legForTorque(web, TuDesign),
    AvS: stirrupsForShear(Vu, web.web, beam.fyt, beam.code),
  };
}

/** The section's limit, and the outer legs: each takes At/s and its share of Av/s. Both as for two legs. */
function checkStrength(torsion: Inspector, web: SpanWeb, forces: readonly Forces[], run: StirrupRun | undefined): void {
  let [stress, needed] = [0, 0];
  for (const own of forces) {
    if (designTorque(web, own.Tu) === 0) continue;
    const acting = twistingOf(web, own);
    stress = Math.max(stress, acting.stress);
    needed = Math.max(needed, 2 * (acting.AtS + acting.AvS / (run?.legs ?? 2)));
  }
  if (stress === 0) return;
  const limit = maxCombinedStress(web.web, web.member.beam.code);
  torsion.judge(
    "torsionLimit",
    "stress",
    stress,
    limit,
    "The section is too small for its shear and torque together: increase b or h.",
  );
  const provided = run && run.legs > 1 ? (2 * run.bar.area) / run.spacing : 0;
  torsion.judge(
    "shearWithTorsion",
    "areaPerLength",
    needed,
    provided,
    "Use larger or closer closed stirrups, or increase b or h.",
  );
}

function checkStirrups(torsion: Inspector, web: SpanWeb, steel: SpanSteel, run: StirrupRun | undefined): void {
  const { fyt, code } = web.member.beam;
  const AvS = run && run.legs > 1 ? (run.legs * run.bar.area) / run.spacing : 0;
  const least = minStirrups(web.web, fyt, code);
  torsion.insist(
    "minTorsionStirrups",
    "areaPerLength",
    least,
    AvS,
    "Torsion needs at least minimum closed stirrups here.",
  );
  if (!run) return;
  const widest = maxTorsionSpacing(web.core.ph, code);
  torsion.insist(
    "torsionSpacing",
    "dimension",
    run.spacing,
    widest,
    "The stirrups are too far apart for torsion: close them up.",
  );
  const thin = "A longitudinal bar is too thin for torsion at this stirrup spacing: use larger bars.";
  torsion.insist("torsionBars", "dimension", run.spacing, spacingForBars(web.member, steel), thin);
}

function checkBars(torsion: Inspector, web: SpanWeb, steel: SpanSteel): void {
  const { member } = web;
  const { beam, geometry, stirrup } = member;
  for (const [face, stacks] of [["top", steel.top] as const, ["bottom", [steel.bottom]] as const]) {
    const area = Math.min(...stacks.map(({ area, bars }) => (countOf(bars) > 1 ? area : 0)));
    const remedy = `Torsion needs more ${face} steel, with a bar in each corner, along the whole span.`;
    torsion.insist("minTorsionSteel", "area", torsionShare(member, web.Al), area, remedy);
  }
  const apart = sideSpacing(member, steel.side);
  torsion.insist("torsionBars", "dimension", apart, beam.code.torsion.maxSpacing, "Torsion needs more side bars.");
  if (geometry.span.wall === 0) return;
  const inside = geometry.span.wall - Math.max(beam.cover, beam.sideCover) - stirrup.diameter / 2;
  const remedy = "The stirrups are too near the inside of the box: thicken the wall.";
  torsion.insist("torsionSpacing", "dimension", minWallInsideStirrup(web.core), inside, remedy);
}

export function checkTorsion(
  web: SpanWeb,
  steel: SpanSteel,
  runs: readonly StirrupRun[],
): { results: TorsionResult[]; findings: Finding[] } {
  const { code } = web.member.beam;
  const { index, outline } = web.member.geometry;
  const findings: Finding[] = [];
  for (const stretch of web.stretches) {
    if (!stretch.twisted) continue;
    const [torsion, run] = [new Inspector(findings, "Torsion", index, placeOf(web, stretch)), runOver(runs, stretch)];
    checkStrength(torsion, web, stretch.forces, run);
    checkStirrups(torsion, web, steel, run);
  }
  if (web.Al > 0)
    for (const { x } of endsOf(web, runs, [])) checkBars(new Inspector(findings, "Torsion", index, x), web, steel);
  const results = endsOf(web, runs, findings).map(({ end, x, before, run, own }): TorsionResult => {
    const forces = forcesOver(web.groups, { from: x, to: x }, before);
    const all = forces.map((acting) => twistingOf(web, acting)).sort((a, b) => b.Tu - a.Tu || b.Vu - a.Vu);
    const { Vu, Tu, TuDesign, stress, AtS, AvS } = maxBy(all, (one) => (one.TuDesign > 0 ? one.AvS + 2 * one.AtS : 0));
    const here: Finding[] = [];
    checkStrength(new Inspector(here, "Torsion", index, x), web, forces, run);
    const { Al, AlMin } = TuDesign > 0 ? barsForTorque(web, TuDesign) : { Al: 0, AlMin: 0 };
    const remark =
      TuDesign === 0
        ? "Below the threshold here."
        : TuDesign < Tu
          ? "Capped at φTcr: design the adjoining members for the rest."
          : "";
    const { verdict, note } = verdictOf(own, Tu === 0 ? "" : remark);
    return {
      end,
      x,
      Tu,
      Vu,
      Acp: outline.Acp,
      pcp: outline.pcp,
      Aoh: web.core.Aoh,
      ph: web.core.ph,
      phiTth: web.phiTth,
      phiTcr: web.phiTcr,
      TuDesign,
      stress,
      stressMax: maxCombinedStress(web.web, code),
      AtS,
      combined: AvS + 2 * AtS,
      sMax: TuDesign > 0 ? maxTorsionSpacing(web.core.ph, code) : 0,
      Al,
      AlMin,
      sideBars: steel.side,
      ratio: here.reduce((most, { ratio }) => Math.max(most, ratio), 0),
      verdict,
      note,
    };
  });
  return { results, findings };
}
