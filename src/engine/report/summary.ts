/** Each check at its worst place, and the verdict of the whole beam. */
import type { Beam } from "../beam";
import type { Checked } from "../check";
import { CHECKS, Inspector, worstOf, type CheckName, type Finding } from "../check/finding";
import { targetRatioOf } from "../practice";
import type { Provision } from "../standards/code";
import type { SummaryRow } from "./result";

/** What a check says where it found nothing to compare. */
const IDLE: Readonly<Partial<Record<CheckName, readonly [Provision, string]>>> = {
  Ductility: ["ductility", "No bars are in tension."],
  Torsion: ["thresholdTorsion", "Any torque is below the threshold, and may be neglected."],
  "Bar spacing": ["clearSpacing", "There are no bars."],
  Development: ["development", "Bars are developed wherever they are needed."],
};

const STRENGTH: readonly CheckName[] = ["Flexure", "Shear", "Torsion"];
/** Those whose ratio says how hard the beam works. The others only speak for it when they fail. */
const STRENGTH_AND_STIFFNESS: readonly CheckName[] = [...STRENGTH, "Live deflection", "Long-term deflection"];

function rowOf(check: CheckName, findings: readonly Finding[]): Finding {
  const [provision, idle] = IDLE[check] ?? ["strength", ""];
  const worst = worstOf(findings) ?? new Inspector([], check, 0, 0).state(provision, "OK", idle);
  const stated = findings.filter(({ verdict, note }) => verdict === "OK" && note).map(({ note }) => note);
  return stated.length > 0 ? { ...worst, note: [...new Set([worst.note, ...stated])].join(" ").trim() } : worst;
}

function figuresOf({ check, span, x, provision, kind, demand, capacity, ratio, verdict, note }: Finding): SummaryRow {
  return { check, span, x, provision, kind, demand, capacity, ratio, verdict, note };
}

/** A ratio is shown to three decimals, so one that is over by less than this has met its target. */
const SHOWN_RATIO = 0.0005;

function missedTarget(beam: Beam, rows: readonly Finding[]): string[] {
  const target = targetRatioOf(beam);
  const missed = rows.filter(({ check, ratio }) => STRENGTH.includes(check) && ratio > target + SHOWN_RATIO);
  if (target === 1 || missed.length === 0) return [];
  return [`The Target ratio is not met in ${missed.map(({ check }) => check.toLowerCase()).join(" or ")}.`];
}

export function summaryOf({ findings, doubts, remarks, spans }: Checked): SummaryRow[] {
  const byCheck = CHECKS.map((): Finding[] => []);
  for (const found of findings) byCheck[CHECKS.indexOf(found.check)].push(found);
  const rows = CHECKS.map((check, i) => rowOf(check, byCheck[i]));
  const governing =
    worstOf(rows.filter(({ check, verdict }) => verdict !== "OK" || STRENGTH_AND_STIFFNESS.includes(check))) ?? rows[0];
  const others = rows
    .filter((row) => row !== governing && row.verdict !== "OK")
    .map(({ check }) => check.toLowerCase());
  const notes = [
    governing.verdict === "OK" ? `${governing.check} governs.` : `${governing.check}: ${governing.note}`,
    ...(others.length > 0 ? [`See also ${others.join(", ")}.`] : []),
    ...doubts,
    ...remarks,
    ...missedTarget(spans[0].member.beam, rows),
  ];
  const verdict = doubts.length > 0 && governing.verdict === "OK" ? "CHECK" : governing.verdict;
  const overall: SummaryRow = {
    ...figuresOf(governing),
    check: "Overall",
    governs: governing.check,
    verdict,
    note: notes.join(" "),
  };
  return [overall, ...rows.map(figuresOf)];
}
