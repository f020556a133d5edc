/** Judges a span's stirrups in shear, stretch by stretch. */
import { extremeAt, shearAt } from "../analysis/arrangement";
import { maxBy, within } from "../numbers";
import { PHI_SHEAR } from "../standards/aci318/reduction";
import {
  concreteShear,
  maxLegSpacing,
  maxShearStrength,
  maxStirrupSpacing,
  minStirrups,
  shearStrength,
  steelShear,
  stirrupsForShear,
} from "../standards/aci318/shear";
import type { SpanDemand } from "./demand";
import { Inspector, ratioOf, verdictOf, type Finding } from "./finding";
import type { End, ShearResult } from "./result";
import type { StirrupRun } from "./steel";
import { overlaps, tieSpacing, type Ties } from "./ties";
import { designTorque, legForTorque, type SpanWeb, type Stretch } from "./web";
import { forcesOver, type Forces } from "./web-forces";

export function runOver(runs: readonly StirrupRun[], stretch: Stretch): StirrupRun | undefined {
  return runs.find((run) => overlaps(run, stretch));
}

export function stretchAt({ stretches }: SpanWeb, x: number): Stretch {
  return stretches.find(({ to }) => x <= to) ?? stretches[stretches.length - 1];
}

/** φVn with what torsion leaves of each leg. Shear is shared evenly by the legs, though only the outer two twist. */
function strengthUnder(web: SpanWeb, run: StirrupRun | undefined, Tu: number): number {
  const { fyt, code } = web.member.beam;
  const AvS = run ? (run.legs * run.bar.area) / run.spacing : 0;
  const whole = shearStrength({ AvS, fyt, As: web.As }, web.web, code);
  const AtS = legForTorque(web, designTorque(web, Tu));
  if (!run || AtS === 0) return whole;
  const left = Math.max(0, AvS - run.legs * AtS);
  return whole - PHI_SHEAR * (steelShear(AvS, web.web, fyt, code) - steelShear(left, web.web, fyt, code));
}

/** Of forces that act together, those nearest the strength left to them. */
export function worstShear(
  web: SpanWeb,
  run: StirrupRun | undefined,
  forces: readonly Forces[],
): { Vu: number; phiVn: number } {
  const under = ({ Vu, Tu }: Forces): { Vu: number; phiVn: number } => ({ Vu, phiVn: strengthUnder(web, run, Tu) });
  return forces.length === 1 ? under(forces[0]) : maxBy(forces.map(under), ({ Vu, phiVn }) => ratioOf(Vu, phiVn));
}

/** Where in a stretch a finding is reported: its end nearer the support, but not outside the critical sections. */
export function placeOf({ critical, member }: SpanWeb, { from, to }: Stretch): number {
  const { clear, left, right } = member.geometry;
  const nearLeft = right.type === "Free" || (left.type !== "Free" && from + to < clear.from + clear.to);
  return Math.min(Math.max(nearLeft ? from : to, critical.from), critical.to);
}

function checkLimits(shear: Inspector, web: SpanWeb, Vu: number, run: StirrupRun): void {
  const { beam, geometry } = web.member;
  const { fyt, code } = beam;
  const AvS = (run.legs * run.bar.area) / run.spacing;
  const least = minStirrups(web.web, fyt, code);
  shear.insist(
    "minStirrups",
    "areaPerLength",
    least,
    AvS,
    "The stirrups are below the minimum: use larger or closer ones.",
  );
  const along = maxStirrupSpacing(Vu, web.web, code);
  shear.insist("stirrupSpacing", "dimension", run.spacing, along, "The stirrups are too far apart: close them up.");
  const apart = geometry.span.shape === "Box" ? 0 : web.x1 / Math.max(1, run.legs - 1);
  const across = maxLegSpacing(Vu, web.web, code);
  shear.insist(
    "stirrupSpacing",
    "dimension",
    apart,
    across,
    "The stirrup legs are too far apart across the web: add legs.",
  );
}

function checkTies(shear: Inspector, ties: Ties, run: StirrupRun | undefined): void {
  const remedy = (how: string): string => `The compression bars need ${how}.`;
  shear.insist("compressionTies", "number", ties.legs, run?.legs ?? 0, remedy(`ties of ${ties.legs} legs`));
  if (!run) return;
  shear.insist("compressionTies", "dimension", ties.diameter, run.bar.diameter, remedy("larger ties"));
  shear.insist("compressionTies", "dimension", run.spacing, tieSpacing(ties, run.bar), remedy("closer ties"));
}

function checkStretch(
  shear: Inspector,
  web: SpanWeb,
  stretch: Stretch,
  run: StirrupRun | undefined,
  ties: readonly Ties[],
): void {
  const { perimeter, code } = web.member.beam;
  const { Vu, phiVn } = worstShear(web, run, stretch.forces);
  const remedy = within(Vu, maxShearStrength(web.web, code))
    ? "Use larger or closer stirrups, or increase b or h."
    : "The section is too small for its shear: increase b or h.";
  shear.judge("shearStrength", "force", Vu, phiVn, remedy);
  if (!run)
    shear.insist(
      "stirrupsRequired",
      "force",
      stretch.Vu,
      web.VuWithoutStirrups,
      "This shear needs stirrups: add them.",
    );
  else if (!within(stretch.Vu, web.VuWithoutStirrups)) checkLimits(shear, web, stretch.Vu, run);
  for (const own of ties) if (overlaps(own, stretch)) checkTies(shear, own, run);
  if (perimeter && (!run || run.legs < 2)) {
    shear.state("integrity", "NG", "A perimeter beam needs closed stirrups along its clear span.");
  }
}

/** Without torque or ties every check rises with Vu, so a stretch cannot govern beside a worse one with the same stirrups. */
function mayGovern({ stretches, member }: SpanWeb, i: number, run: StirrupRun | undefined): boolean {
  const own = stretches[i];
  const { clear } = member.geometry;
  const before = stretches[i - 1];
  const after = stretches[i + 1];
  const nearMiddle = Math.abs(own.from + own.to - clear.from - clear.to) < 3.1 * (own.to - own.from);
  if (!run || nearMiddle || own.forces.length > 1) return true;
  if (before && overlaps(run, before) && before.Vu >= own.Vu) return false;
  return !(after && overlaps(run, after) && !within(after.Vu, own.Vu));
}

export interface SupportedEnd {
  readonly end: End;
  /** The critical section, and which side of a jump there counts. */
  readonly x: number;
  readonly before: boolean;
  readonly run: StirrupRun | undefined;
  /** The findings that this end speaks for: those of its half of the span, or all of a cantilever's. */
  readonly own: readonly Finding[];
}

export function endsOf(web: SpanWeb, runs: readonly StirrupRun[], findings: readonly Finding[]): SupportedEnd[] {
  const { critical, stretches } = web;
  const { left, right, clear, cantilever } = web.member.geometry;
  const middle = (clear.from + clear.to) / 2;
  const ends: SupportedEnd[] = [];
  if (left.type !== "Free") {
    const own = findings.filter(({ x }) => cantilever || x <= middle);
    ends.push({ end: "Left", x: critical.from, before: false, run: runOver(runs, stretches[0]), own });
  }
  if (right.type !== "Free") {
    const own = findings.filter(({ x }) => cantilever || x >= middle);
    ends.push({ end: "Right", x: critical.to, before: true, run: runOver(runs, stretches[stretches.length - 1]), own });
  }
  return ends;
}

export function checkShear(
  web: SpanWeb,
  { arrangements }: SpanDemand,
  runs: readonly StirrupRun[],
  ties: readonly Ties[],
): { results: ShearResult[]; findings: Finding[] } {
  const { fyt, code } = web.member.beam;
  const findings: Finding[] = [];
  web.stretches.forEach((stretch, i) => {
    const run = runOver(runs, stretch);
    if (ties.length === 0 && !mayGovern(web, i, run)) return;
    checkStretch(
      new Inspector(findings, "Shear", web.member.geometry.index, placeOf(web, stretch)),
      web,
      stretch,
      run,
      ties,
    );
  });
  const results = endsOf(web, runs, findings).map(({ end, x, before, run, own }): ShearResult => {
    const peaks = [extremeAt(arrangements, shearAt, 1, x, before), extremeAt(arrangements, shearAt, -1, x, before)];
    const { value: Vu, arrangement } = maxBy(peaks, ({ value }) => value);
    const worst = worstShear(web, run, forcesOver(web.groups, { from: x, to: x }, before));
    const atFace = x === (before ? web.member.geometry.clear.to : web.member.geometry.clear.from);
    const ratio = ratioOf(worst.Vu, worst.phiVn);
    const highest = own.reduce(
      (most, one) => (one.provision === "shearStrength" ? Math.max(most, one.ratio) : most),
      0,
    );
    const { verdict, note } = verdictOf(
      own,
      atFace ? "Taken at the face of the support." : "",
      // Sheets saved with release 1.0.0 read the figure, to three decimals, that follows "the ratio reaches ".
      highest > ratio + 0.0005 ? `Further along the span the ratio reaches ${highest.toFixed(3)}.` : "",
    );
    return {
      end,
      x,
      Vu,
      highestRatio: Math.max(highest, ratio),
      governs: arrangement,
      d: web.web.d,
      As: web.As,
      phiVc: PHI_SHEAR * concreteShear(web.web, code),
      AvS: stirrupsForShear(Vu, web.web, fyt, code),
      AvSMin: minStirrups(web.web, fyt, code),
      sMax: maxStirrupSpacing(Vu, web.web, code),
      VuWithoutStirrups: web.VuWithoutStirrups,
      stirrups: run,
      phiVn: worst.phiVn,
      ratio,
      verdict,
      note,
    };
  });
  return { results, findings };
}
