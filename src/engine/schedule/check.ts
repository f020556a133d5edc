/** Puts a scheduled section's steel through the checks that a beam has at each place along it. */
import { Inspector, isFailure, type CheckName, type Finding } from "../check/finding";
import { checkFlexure, type AssessedBars } from "../check/flexure";
import { checkShear, checkStirrupRoom, checkTies } from "../check/shear";
import { checkTorsionStirrups, checkTorsionStrength, twistingOf } from "../check/torsion";
import type { Stirrups } from "../layout/layout";
import type { WebSection } from "../layout/web";
import type { StirrupNeed } from "../select/stirrups";
import type { Provision } from "../standards/code";

export interface SectionSteel {
  readonly bars: AssessedBars;
  readonly web: WebSection;
  readonly need: StirrupNeed;
  readonly stirrups: Stirrups | undefined;
}

/** Those whose ratio says how hard the section works. The others only speak for it when they fail. */
const STRENGTHS: readonly Provision[] = ["strength", "shearStrength", "torsionLimit"];

function findingsOf({ bars, web, need, stirrups }: SectionSteel): Finding[] {
  const findings: Finding[] = [];
  const inspector = (check: CheckName): Inspector => new Inspector(findings, check, 0, 0);
  checkFlexure(inspector, web.member, bars);
  checkShear(inspector("Shear"), web, need.forces, stirrups);
  for (const ties of need.ties) checkTies(inspector("Shear"), web.member, ties, stirrups);
  if (stirrups) checkStirrupRoom(inspector("Bar spacing"), web, stirrups);
  if (need.twisted) {
    checkTorsionStrength(inspector("Torsion"), web, need.forces, stirrups);
    checkTorsionStirrups(inspector("Torsion"), web, bars.stack.bars, stirrups);
  }
  return findings;
}

/** At/s over what the shear leaves of an outer leg. */
function torsionRatio({ web, need, stirrups }: SectionSteel): number {
  if (!need.twisted || !stirrups) return 0;
  const { AtS, AvS } = twistingOf(web, need.forces[0]);
  return AtS / (stirrups.bar.area / stirrups.spacing - AvS / stirrups.legs);
}

/** The largest ratio, and the remedy for each check that fails. */
export function checkSection(steel: SectionSteel): { ratio: number; failures: string[] } {
  let ratio = torsionRatio(steel);
  const failures: string[] = [];
  for (const found of findingsOf(steel)) {
    if (isFailure(found)) failures.push(found.note);
    if (isFailure(found) || STRENGTHS.includes(found.provision)) ratio = Math.max(ratio, found.ratio);
  }
  return { ratio, failures };
}
