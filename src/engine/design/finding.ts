import type { Provision, Code } from "../standards/code";
import { within } from "../numbers";

export type Verdict = "OK" | "CHECK" | "NG";

export const CHECKS = [
  "Flexure",
  "Ductility",
  "Shear",
  "Torsion",
  "Bar spacing",
  "Development",
  "Live deflection",
  "Long-term deflection",
  "Deep beam",
] as const;
export type CheckName = (typeof CHECKS)[number];

/** What a demand and its capacity measure; `none` where there is nothing to compare. */
export type Measure = "moment" | "force" | "stress" | "dimension" | "area" | "areaPerLength" | "number" | "none";

/** One demand held against one capacity, at one place. */
export interface Finding {
  readonly check: CheckName;
  readonly span: number;
  readonly x: number;
  /** A key of the code's `clause`. */
  readonly provision: Provision;
  readonly kind: Measure;
  readonly demand: number;
  readonly capacity: number;
  readonly ratio: number;
  readonly verdict: Verdict;
  readonly note: string;
}

/** Stands for the ratio of a demand that meets no capacity at all. */
const MAX_RATIO = 999;

/** Orders the verdicts, the worst highest. */
export const SEVERITY: Readonly<Record<Verdict, number>> = { OK: 0, CHECK: 1, NG: 2 };

export function ratioOf(demand: number, capacity: number): number {
  if (demand <= 0) return 0;
  return capacity > 0 ? Math.min(demand / capacity, MAX_RATIO) : MAX_RATIO;
}

/** Adds to `findings` what one check finds at one place. Anything that is not a number fails. */
export class Inspector {
  constructor(
    private readonly findings: Finding[],
    private readonly check: CheckName,
    private readonly span: number,
    private readonly x: number,
  ) {}

  record(
    provision: Provision,
    kind: Measure,
    demand: number,
    capacity: number,
    verdict: Verdict,
    note: string,
  ): Finding {
    const { check, span, x } = this;
    const found = {
      check,
      span,
      x,
      provision,
      kind,
      demand,
      capacity,
      ratio: ratioOf(demand, capacity),
      verdict,
      note,
    };
    this.findings.push(found);
    return found;
  }

  /** `OK`, or `NG` with the `remedy`. */
  judge(provision: Provision, kind: Measure, demand: number, capacity: number, remedy: string): Finding {
    const passes = within(demand, capacity);
    return this.record(provision, kind, demand, capacity, passes ? "OK" : "NG", passes ? "" : remedy);
  }

  /** A side condition, which is recorded only where it fails. */
  insist(provision: Provision, kind: Measure, demand: number, capacity: number, remedy: string): void {
    if (!within(demand, capacity)) this.record(provision, kind, demand, capacity, "NG", remedy);
  }

  /** A verdict with no figures behind it. */
  state(provision: Provision, verdict: Verdict, note: string): Finding {
    return this.record(provision, "none", 0, 0, verdict, note);
  }
}

/** The first with the worst verdict and, within that, the highest ratio. */
export function worstOf(findings: readonly Finding[]): Finding | undefined {
  let worst: Finding | undefined;
  for (const next of findings) {
    const step = worst ? SEVERITY[next.verdict] - SEVERITY[worst.verdict] : 1;
    if (!worst || step > 0 || (step === 0 && !within(next.ratio, worst.ratio))) worst = next;
  }
  return worst;
}

/** The worst verdict, with every distinct note: those of failures first. */
export function verdictOf(findings: readonly Finding[], ...remarks: string[]): { verdict: Verdict; note: string } {
  const noted = findings.filter(({ note }) => note);
  if (noted.length === 0) return { verdict: "OK", note: remarks.filter(Boolean).join(" ") };
  noted.sort((a, b) => SEVERITY[b.verdict] - SEVERITY[a.verdict]);
  const notes = new Set([...noted.map(({ note }) => note), ...remarks.filter(Boolean)]);
  return { verdict: noted[0].verdict, note: [...notes].join(" ") };
}

/** A dimension for a note, rounded up. */
export function describeDimension(value: number, code: Code): string {
  return code.system === "US" ? `${Math.ceil(value * 10 - 1e-6) / 10} in` : `${Math.ceil(value - 1e-6)} mm`;
}
