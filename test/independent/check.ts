/** Judges a design from its bar and stirrup lists alone. Each rule has a file in `rules`. */
import { jobsOf, type Job } from "./job";
import { meets, modelOf, type Draft, type Model, type Row } from "./model";
import { reliefsOf } from "./redistribution";
import { checkAnchorage } from "./rules/anchorage";
import { checkBarEnds } from "./rules/bar-ends";
import { checkBottomBarSize } from "./rules/bottom-bar-size";
import { checkBottomIntoSupports } from "./rules/bottom-into-supports";
import { checkCover } from "./rules/cover";
import { checkCrackControl } from "./rules/crack-control";
import { checkCutOffs } from "./rules/cut-offs";
import { checkDeepBeam } from "./rules/deep-beam";
import { checkDuctility } from "./rules/ductility";
import { checkHookTies } from "./rules/hook-ties";
import { checkHungLoads } from "./rules/hung-loads";
import { checkIntegrity } from "./rules/integrity";
import { checkLaps } from "./rules/laps";
import { checkMinimumSteel } from "./rules/minimum-steel";
import { checkMoment } from "./rules/moment";
import { checkRoom } from "./rules/room";
import { checkShear } from "./rules/shear";
import { checkSkinBars } from "./rules/skin-bars";
import { checkStirrupRoom } from "./rules/stirrup-room";
import { checkTopPastInflection } from "./rules/top-past-inflection";
import { checkTorsionBars } from "./rules/torsion-bars";
import { checkTorsionStirrups } from "./rules/torsion-stirrups";
import { steelOf, type Steel } from "./steel";

const RULES = [
  checkMoment,
  checkAnchorage,
  checkLaps,
  checkDuctility,
  checkMinimumSteel,
  checkCrackControl,
  checkSkinBars,
  checkRoom,
  checkBarEnds,
  checkHookTies,
  checkCover,
  checkCutOffs,
  checkTopPastInflection,
  checkBottomIntoSupports,
  checkBottomBarSize,
  checkIntegrity,
  checkShear,
  checkHungLoads,
  checkTorsionStirrups,
  checkTorsionBars,
  checkStirrupRoom,
  checkDeepBeam,
];

/** The rows of RCBEAM.REBAR, RCBEAM.STIRRUPS and RCBEAM.REDISTRIBUTION, and the Hook ties of RCBEAM.PLACED. */
export interface Lists {
  rebar: Row[];
  stirrups: Row[];
  redistribution?: Row[];
  ties?: Row[];
}

/** `x` is in ft or m from support 1. Demand and capacity are in lb and in, or N and mm. */
export interface Breach {
  rule: string;
  span: number;
  x: number;
  demand: number;
  capacity: number;
}

function breachesUnder(beam: Model, steel: Steel, relief: number[][]): Breach[] {
  const shortfall = ({ demand, capacity }: Breach) => (demand - capacity) / demand;
  return jobsOf(beam, steel, relief).flatMap((parts) => {
    const worst = new Map<string, Breach>();
    const require: Job["require"] = (rule, x, demand, capacity) => {
      // A figure that is not a number fails, so that a fault in the checker cannot pass a beam.
      if (meets(demand, capacity)) return;
      const breach = { rule, span: parts.span.i + 1, x: x / beam.long, demand, capacity };
      if (!worst.has(rule) || shortfall(breach) > shortfall(worst.get(rule)!)) worst.set(rule, breach);
    };
    const job = { ...parts, require };
    for (const check of RULES) check(job);
    return [...worst.values()];
  });
}

/** The worst breach of each rule in each span. */
export function breaches(draft: Draft, { rebar, stirrups, redistribution = [], ties }: Lists): Breach[] {
  const beam = modelOf(draft);
  const steel = steelOf(beam, rebar, stirrups, ties);
  let fewest: Breach[] | undefined;
  for (const relief of reliefsOf(beam, steel, redistribution)) {
    const found = breachesUnder(beam, steel, relief);
    if (!fewest || found.length < fewest.length) fewest = found;
    if (fewest.length === 0) break;
  }
  return fewest!;
}
