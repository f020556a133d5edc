/** Shear and torsion at the critical section of each supported end. */
import { Inspector, verdictOf, type CheckName, type Finding } from "../check/finding";
import type { CheckedSpan } from "../check/span";
import { checkTorsionStrength, twistingOf } from "../check/torsion";
import type { Forces } from "../demand/demand";
import { supportAt } from "../geometry";
import type { Cover } from "../layout/stirrup-cover";
import { areaPerLength, barsForTorque, worstShear } from "../layout/web";
import { maxBy, ratioOf, within } from "../numbers";
import { edgeOf, ENDS, middleOf, pointAt, toward, type End } from "../places";
import type { ShearResult, TorsionResult } from "./result";

interface CriticalSection {
  readonly end: End;
  readonly x: number;
  readonly forces: readonly Forces[];
  /** The stirrups next to the support. */
  readonly cover: Cover;
}

/** A ratio is shown to three decimals, so one that is higher by less than this is not worth a note. */
const SHOWN_RATIO = 0.0005;

function criticalSections({ member, web, demand, covers }: CheckedSpan): CriticalSection[] {
  return ENDS.filter((end) => supportAt(member.geometry, end).type !== "Free").map((end) => {
    const x = edgeOf(web.critical, end);
    return {
      end,
      x,
      forces: demand.forcesOver(pointAt(x), end === "Right"),
      cover: covers.at(end === "Left" ? 0 : -1)!,
    };
  });
}

/** The findings that an end speaks for: those of its half of the span, or all of a cantilever's. */
function findingsFrom({ findings, member: { geometry } }: CheckedSpan, check: CheckName, end: End): Finding[] {
  const middle = middleOf(geometry.clear);
  return findings.filter(
    (found) => found.check === check && (geometry.cantilever || toward(end) * (found.x - middle) >= 0),
  );
}

function shearResult(span: CheckedSpan, { end, x, forces, cover }: CriticalSection): ShearResult {
  const { member, demand } = span;
  const { section } = span.web;
  const { web, As, VuWithoutStirrups } = section;
  const { shear } = member.standard;
  const { fyt } = member.beam;
  const { value: Vu, arrangement } = demand.peakShear(x, end === "Right");
  const worst = worstShear(section, cover.stirrups, forces);
  const ratio = ratioOf(worst.Vu, worst.phiVn);
  const findings = findingsFrom(span, "Shear", end);
  const highestRatio = Math.max(
    ratio,
    ...findings.map((found) => (found.provision === "shearStrength" ? found.ratio : 0)),
  );
  const { verdict, note } = verdictOf(
    findings,
    x === edgeOf(member.geometry.clear, end) ? "Taken at the face of the support." : "",
    // Sheets saved with release 1.0.0 read the figure, to three decimals, that follows "the ratio reaches ".
    highestRatio > ratio + SHOWN_RATIO ? `Further along the span the ratio reaches ${highestRatio.toFixed(3)}.` : "",
  );
  const AvSMin = shear.minStirrups(web, fyt);
  return {
    end,
    x,
    Vu,
    highestRatio,
    governs: arrangement,
    d: web.d,
    As,
    phiVc: within(AvSMin, areaPerLength(cover.stirrups)) ? shear.concreteStrength(web) : shear.plainStrength(web, As),
    AvS: shear.stirrupsFor(Vu, web, fyt),
    AvSMin,
    sMax: shear.maxSpacing(Vu, web),
    VuWithoutStirrups,
    stirrups: cover.run,
    phiVn: worst.phiVn,
    ratio,
    verdict,
    note,
  };
}

function torsionResult(span: CheckedSpan, { end, x, forces, cover }: CriticalSection): TorsionResult {
  const { standard, geometry } = span.member;
  const { section } = span.web;
  const { core, phiTth, phiTcr } = section;
  const all = forces.map((acting) => twistingOf(section, acting)).sort((a, b) => b.Tu - a.Tu || b.Vu - a.Vu);
  const { Vu, Tu, TuDesign, stress, AtS, AvS } = maxBy(all, (one) => (one.TuDesign > 0 ? one.AvS + 2 * one.AtS : 0));
  const here: Finding[] = [];
  checkTorsionStrength(new Inspector(here, "Torsion", geometry.index, x), section, forces, cover.stirrups);
  const { Al, AlMin } = TuDesign > 0 ? barsForTorque(section, TuDesign) : { Al: 0, AlMin: 0 };
  const capped = TuDesign < Tu ? "Capped at φTcr: design the adjoining members for the rest." : "";
  const remark = TuDesign === 0 ? "Below the threshold here." : capped;
  const { verdict, note } = verdictOf(findingsFrom(span, "Torsion", end), Tu === 0 ? "" : remark);
  return {
    end,
    x,
    Tu,
    Vu,
    Acp: geometry.outline.Acp,
    pcp: geometry.outline.pcp,
    Aoh: core.Aoh,
    ph: core.ph,
    phiTth,
    phiTcr,
    TuDesign,
    stress,
    stressMax: standard.torsion.maxCombinedStress(section.web),
    AtS,
    combined: AvS + 2 * AtS,
    sMax: TuDesign > 0 ? standard.torsion.maxStirrupSpacing(core) : 0,
    Al,
    AlMin,
    sideBars: span.side,
    ratio: Math.max(0, ...here.map(({ ratio }) => ratio)),
    verdict,
    note,
  };
}

export function endResults(span: CheckedSpan): { shear: ShearResult[]; torsion: TorsionResult[] } {
  const sections = criticalSections(span);
  return {
    shear: sections.map((section) => shearResult(span, section)),
    torsion: sections.map((section) => torsionResult(span, section)),
  };
}
