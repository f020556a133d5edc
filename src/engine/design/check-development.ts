/** Judges how a span's bars are developed, anchored and kept continuous. */
import { peakMoment } from "../analysis/arrangement";
import { NOISE, within } from "../numbers";
import { countOf } from "../bars";
import { canLap } from "../standards/aci318/development";
import { lengthsOf, stacksOf, type Detailing } from "./bar-ends";
import { anchorageOf, ldhOf, ldOf, longestAtInflection, stopsAt, supportAt, type Direction } from "./bond";
import { changesOf, phiMnAt, type Capacity } from "./capacity";
import { senseOf, type SpanDemand } from "./demand";
import { describeDimension, Inspector, type Finding } from "./finding";
import type { ReinforcedSpan } from "./reinforce";
import type { FlexureResult } from "./result";
import type { BarRun, Face } from "./steel";
import { sectionOf, strengthOf } from "./strength";

/** Gives an inspector for a place in one span. */
type At = (x: number) => Inspector;

/** Between two changes strength is concave in x, so its chord is on the safe side, and the excess over that is exact. */
function checkAlong(
  at: At,
  capacity: Capacity,
  { arrangements, noise }: SpanDemand,
  face: Face,
  largest: number,
): void {
  const points = changesOf(capacity, face);
  const strengths = points.map((x) => phiMnAt(capacity, face, x));
  for (let i = 1; i < points.length; i++) {
    const range = { from: points[i - 1], to: points[i] };
    const length = range.to - range.from;
    if (length <= NOISE * range.to || Math.min(strengths[i - 1], strengths[i]) >= largest) continue;
    const slope = (strengths[i] - strengths[i - 1]) / length;
    const { x, value } = peakMoment(arrangements, range, senseOf(face), -slope);
    const Mu = value + slope * x;
    const phiMn = strengths[i - 1] + slope * (x - range.from);
    if (within(Mu, phiMn + 2 * noise)) continue;
    const remedy = `The ${face.toLowerCase()} bars are not developed far enough for the moment: use smaller bars, or increase h.`;
    at(x).judge("cutoff", "moment", Mu, phiMn, remedy);
  }
}

function checkInflections(
  at: At,
  { member, steel, continuing }: ReinforcedSpan,
  moments: SpanDemand,
  reserved: number,
): void {
  const { d } = sectionOf(member, "Bottom", continuing.bottom);
  const { Mn } = strengthOf(member, "Bottom", continuing.bottom.layers, reserved);
  const db = continuing.bottom.layers[0].bars[0].bar.diameter;
  const ld = ldOf(member, "Bottom", steel.bottom);
  const remedy =
    "The bottom bars are too large to develop from the point of inflection: use smaller bars, or increase b or h.";
  for (const { x, Vu } of moments.inflections) {
    at(x).judge("bottomBarDiameter", "dimension", ld, longestAtInflection(Mn, Vu, d, db), remedy);
  }
}

/** A free end has no support to hook into, so torsion bars need their hook's length before any torque. */
function checkTip(at: At, { member, web, steel }: ReinforcedSpan, direction: Direction): void {
  const tip = direction < 0 ? 0 : member.geometry.span.length;
  const stacks = [steel.top[direction + 1], steel.bottom].filter(({ area }) => area > 0);
  const ldh = Math.max(0, ...stacks.map((stack) => ldhOf(member, "Top", stack, direction)));
  if (!web.stretches.some(({ from, to, Tu }) => Tu > 0 && (direction < 0 ? from : tip - to) < ldh)) return;
  const note =
    "Torque acts too near the free end for hooks to develop the torsion bars: close them with U-bars or an end plate.";
  at(tip).state("torsionBars", "CHECK", note);
}

/** A support whose size is not given cannot fail: the hook that it must hold is stated instead. */
function checkHooks(at: At, detailing: Detailing, span: ReinforcedSpan, direction: Direction): void {
  const { member, steel } = span;
  const { code } = member.beam;
  const { index, clear } = member.geometry;
  const [support, x] = direction < 0 ? [index + 1, clear.from] : [index + 2, clear.to];
  let unchecked = 0;
  for (const face of ["Top", "Bottom", "Side"] as const) {
    if (!stopsAt(member, face, direction) || (face === "Side" && steel.Al === 0)) continue;
    const stack = stacksOf(span, face)[face === "Top" ? direction + 1 : 0];
    if (stack.area === 0) continue;
    const { hooked, length, verdict, room, ldh } = anchorageOf(
      member,
      face,
      stack,
      direction,
      lengthsOf(detailing, face, stack).ld,
    );
    if (room === undefined || ldh === undefined) {
      if (hooked) unchecked = Math.max(unchecked, length);
      continue;
    }
    const trouble =
      verdict === "NG"
        ? `do not fit support ${support}:`
        : `fit support ${support} only inside confining ties: detail those,`;
    const remedy = `use smaller bars, or make c1 ${describeDimension(ldh + code.hook.tailCover, code)}`;
    const note = verdict === "OK" ? "" : `The hooks of the ${face.toLowerCase()} bars ${trouble} ${remedy}.`;
    at(x).record("hook", "dimension", length, room, verdict, note);
  }
  if (unchecked > 0)
    at(x).state("hook", "OK", `Support ${support} must hold a hook of ${describeDimension(unchecked, code)}.`);
}

/** 9.7.7.1, 9.7.7.2 */
function checkIntegrity(midspan: Inspector, { member, steel }: ReinforcedSpan): void {
  midspan.insist("integrity", "number", 2, countOf(steel.bottom.bars), "Integrity needs two continuous bottom bars.");
  if (!member.beam.perimeter) return;
  const remedy = "A perimeter beam needs two top bars, and a sixth of its top steel, through the span.";
  const areas = steel.top.map(({ area }) => area);
  midspan.insist("integrity", "number", 2, Math.min(...steel.top.map(({ bars }) => countOf(bars))), remedy);
  midspan.insist("integrity", "area", Math.max(areas[0], areas[2]) / 6, Math.min(...areas), remedy);
}

/** What a checker should know of the lengths. */
function remark(start: Inspector, { member: { beam, geometry } }: ReinforcedSpan): void {
  if (beam.code.edition === 2019 && within(beam.code.grade80, 1.02 * beam.fy)) {
    start.state(
      "development",
      "OK",
      "Bars of this grade also need Ktr ≥ 0.5 db where they develop or lap (9.7.1.4), which is not checked.",
    );
  }
  const { topLeft, topMid, topRight, bottom } = geometry.span.given;
  if (topLeft || topMid || topRight || bottom)
    start.state("cutoff", "OK", "Given bars are taken to be as long as the bar list shows.");
}

export function checkDevelopment(
  detailing: Detailing,
  span: ReinforcedSpan,
  moments: SpanDemand,
  capacity: Capacity,
  flexure: readonly FlexureResult[],
): Finding[] {
  const { geometry } = span.member;
  const findings: Finding[] = [];
  const at: At = (x) => new Inspector(findings, "Development", geometry.index, x);
  for (const direction of [-1, 1] as const) {
    if (supportAt(span.member, direction).type === "Free") checkTip(at, span, direction);
    else checkHooks(at, detailing, span, direction);
  }
  if (!geometry.cantilever) checkIntegrity(at(geometry.span.length / 2), span);
  for (const face of ["Top", "Bottom"] as const) {
    const zones = flexure.filter((zone) => zone.face === face);
    const largest = zones.reduce((most, { Mu }) => Math.max(most, Mu), 0);
    // A face that is too weak at its peak fails in flexure, and lengths cannot mend that.
    if (largest === 0 || !zones.every(({ Mu, phiMn }) => within(Mu, phiMn))) continue;
    checkAlong(at, capacity, moments, face, largest);
    if (face === "Bottom") checkInflections(at, span, moments, capacity.reserved);
  }
  remark(at(0), span);
  return findings;
}

/** Bars above #11 may not be lapped (25.5.1.1). */
export function checkSplices({ spans }: Detailing, bars: readonly BarRun[]): Finding[] {
  const findings: Finding[] = [];
  for (const { bar, laps, start, end, hanger, firstSpan } of bars) {
    if (hanger || canLap(bar.diameter, spans[0].member.beam.code) || !(laps > 0 || start.lapped || end.lapped))
      continue;
    const note = `${bar.name} bars may not be lapped: detail mechanical splices.`;
    new Inspector(findings, "Development", firstSpan, 0).state("lap", "CHECK", note);
  }
  return findings;
}
