import type { Beam } from "../beam";
import type { Provision } from "../standards/code";
import { CHECKS, Inspector, worstOf, type CheckName, type Finding } from "./finding";
import type { SummaryRow } from "./result";

/** What a check says where it found nothing to compare. */
const IDLE: Readonly<Partial<Record<CheckName, readonly [Provision, string]>>> = {
  Ductility: ["ductility", "No bars are in tension."],
  Torsion: ["thresholdTorsion", "Any torque is below the threshold, and may be neglected."],
  "Bar spacing": ["clearSpacing", "There are no bars."],
  Development: ["development", "Bars are developed wherever they are needed."],
};

/** Those whose ratio says how hard the beam works. The others only speak for it when they fail. */
const STRENGTH_AND_STIFFNESS: readonly CheckName[] = [
  "Flexure",
  "Shear",
  "Torsion",
  "Live deflection",
  "Long-term deflection",
];

function rowOf(check: CheckName, findings: readonly Finding[]): Finding {
  const [provision, idle] = IDLE[check] ?? ["strength", ""];
  const worst = worstOf(findings) ?? new Inspector([], check, 0, 0).state(provision, "OK", idle);
  const stated = findings.filter(({ verdict, note }) => verdict === "OK" && note).map(({ note }) => note);
  return stated.length > 0 ? { ...worst, note: [...new Set([worst.note, ...stated])].join(" ").trim() } : worst;
}

function aboutLoadRows(rows: readonly number[], remark: string): string {
  if (rows.length === 0) return "";
  return `Loads row ${rows.slice(0, 5).join(", ")}${rows.length > 5 ? " and others" : ""}: ${remark}`;
}

/** A point load or torque at 0 goes straight into the support, and is more often a position that was left out. */
function forgottenPositions({ loads, supports }: Beam): string {
  const suspects = loads.filter(
    ({ type, start, span }) => (type === "Point" || type === "Torque") && start === 0 && supports[span].type !== "Free",
  );
  const rows = [...new Set(suspects.map(({ row }) => row))];
  return aboutLoadRows(rows, "a point load at 0 stands on the support; is its Start missing?");
}

export function summaryOf(beam: Beam, findings: readonly Finding[]): SummaryRow[] {
  const byCheck = CHECKS.map((): Finding[] => []);
  for (const own of findings) byCheck[CHECKS.indexOf(own.check)].push(own);
  const rows = CHECKS.map((check, i) => rowOf(check, byCheck[i]));
  const governing =
    worstOf(rows.filter(({ check, verdict }) => verdict !== "OK" || STRENGTH_AND_STIFFNESS.includes(check))) ?? rows[0];
  const others = rows
    .filter((row) => row !== governing && row.verdict !== "OK")
    .map(({ check }) => check.toLowerCase());
  const doubt =
    beam.loads.length > 0 ? forgottenPositions(beam) : "No loads are given; does the range take in a Loads block?";
  const notes = [
    governing.verdict === "OK" ? `${governing.check} governs.` : `${governing.check}: ${governing.note}`,
    others.length > 0 ? `See also ${others.join(", ")}.` : "",
    doubt,
    aboutLoadRows(beam.idleLoadRows, "the Value is empty or 0, so it carries nothing."),
  ];
  const verdict = doubt && governing.verdict === "OK" ? "CHECK" : governing.verdict;
  const { check: governs, span, x, provision, kind, demand, capacity, ratio } = governing;
  const note = notes.filter(Boolean).join(" ");
  return [{ check: "Overall", governs, span, x, provision, kind, demand, capacity, ratio, verdict, note }, ...rows];
}
