/** What a check finds, and how findings add up to a verdict. */
import type { Mark } from "../layout/tips";
import type { Ties } from "../layout/web";
import { ratioOf, within } from "../numbers";
import type { BarFace, End } from "../places";
import type { Code, Provision } from "../standards/code";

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

/** Hooks that do not fit their support, and what the face asks of anchored bars: an area, and a moment. */
export interface Unanchored {
  readonly kind: "unanchored";
  readonly marks: readonly Mark[];
  readonly end: End;
  readonly area: number;
  readonly Mu: number;
  /** Whether closed stirrups along the span would do instead. */
  readonly mayEnclose: boolean;
}

/** What is wrong with the steel, in terms that whoever lays it out can act on. Positions are along the whole beam. */
export type Fault =
  /** Bars must reach `past` beyond `at`, or be developed there if that is not given; toward one end, or both. */
  | { readonly kind: "short"; readonly at: number; readonly end?: End; readonly past?: number }
  /** These bars do not fit side by side, or are too heavy together. */
  | { readonly kind: "crowded" | "heavy"; readonly marks: readonly Mark[] }
  | Unanchored
  /** These hooks are needed, but have too little cover to count without ties. */
  | { readonly kind: "unconfined"; readonly marks: readonly Mark[]; readonly end: End }
  | { readonly kind: "untied"; readonly ties: Ties };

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
  /** The face whose bars it is about. */
  readonly face?: BarFace;
  readonly fault?: Fault;
  /** It is found only under the redistribution that the bars allow, and not under that which the tables show. */
  readonly underLessRedistribution?: boolean;
}

/** Orders the verdicts, the worst highest. */
export const SEVERITY: Readonly<Record<Verdict, number>> = { OK: 0, CHECK: 1, NG: 2 };

/** Adds to `findings` what one check finds at one place. Anything that is not a number fails. */
export class Inspector {
  constructor(
    private readonly findings: Finding[],
    private readonly check: CheckName,
    private readonly span: number,
    private readonly x: number,
    private readonly face?: BarFace,
  ) {}

  record(
    provision: Provision,
    kind: Measure,
    demand: number,
    capacity: number,
    verdict: Verdict,
    note: string,
    fault?: Fault,
  ): Finding {
    const { check, span, x, face } = this;
    const ratio = ratioOf(demand, capacity);
    const found = { check, span, x, provision, kind, demand, capacity, ratio, verdict, note, face, fault };
    this.findings.push(found);
    return found;
  }

  /** `OK`, or `NG` with the `remedy`. */
  judge(provision: Provision, kind: Measure, demand: number, capacity: number, remedy: string): Finding {
    const passes = within(demand, capacity);
    return this.record(provision, kind, demand, capacity, passes ? "OK" : "NG", passes ? "" : remedy);
  }

  /** A side condition, which is recorded only where it fails. Says whether it holds. */
  insist(
    provision: Provision,
    kind: Measure,
    demand: number,
    capacity: number,
    remedy: string,
    fault?: Fault,
  ): boolean {
    if (within(demand, capacity)) return true;
    this.record(provision, kind, demand, capacity, "NG", remedy, fault);
    return false;
  }

  /** A verdict with no figures behind it. */
  state(provision: Provision, verdict: Verdict, note: string, fault?: Fault): Finding {
    return this.record(provision, "none", 0, 0, verdict, note, fault);
  }
}

export function isFailure({ verdict }: Pick<Finding, "verdict">): boolean {
  return verdict !== "OK";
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

/** A figure that is a hair over a round one, through rounding alone, is not rounded up. */
const HAIR = 1e-6;

/** A dimension for a note, rounded up. */
export function describeDimension(value: number, code: Code): string {
  return code.system === "US" ? `${Math.ceil(value * 10 - HAIR) / 10} in` : `${Math.ceil(value - HAIR)} mm`;
}

/** A force for a note, rounded up. */
export function describeForce(value: number, code: Code): string {
  return `${Math.ceil(value / 100 - HAIR) / 10} ${code.system === "US" ? "kip" : "kN"}`;
}

/** `top`, `bottom` or `side`. */
export function nameOf(face: BarFace): string {
  return face.toLowerCase();
}
