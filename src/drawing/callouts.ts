/** What an elevation says of its steel: bars drawn clear of the beam, laps, runs of stirrups and ties, and spans. */
import { describeBars, describeLegs } from "../engine/bars";
import type { BarRun, BeamDesign, HookTies, ListedEnd, SpanDesign } from "../engine/report/result";
import { lapsOf, piecesOf, type LaidPiece } from "./bar-pieces";
import { layerOf } from "./bar-shapes";
import { dimension, type LaneItem } from "./lanes";
import { bare, measured, type Look } from "./look";
import { line } from "./shapes";
import type { Point } from "./svg";

/** The part of a beam that one elevation shows. `at` runs from the centre of support 1. */
export interface Strip {
  readonly design: BeamDesign;
  readonly spans: readonly SpanDesign[];
  readonly look: Look;
  /** Its first and last places. */
  readonly low: number;
  readonly high: number;
  /** Whether it is for a drafter, who is also told where stirrups start and how wide supports are. */
  readonly setsOut: boolean;
  /** In pixels, and no further than its ends. */
  x(at: number): number;
  /** Whether some steel lies in it. */
  shows(from: number, to: number): boolean;
}

/** The pixels at which a hook, a head or an arrow is drawn, and those that keep two bars in one lane apart. */
const SYMBOL = 5;
const BETWEEN_BARS = 3;

function position(at: number, { look }: Strip): string {
  return (at / look.unit("length").size).toFixed(2).replace("-", "−");
}

/** The stirrup's or tie's own mark, then that of its cross ties. */
export function marksOfRun({ schedule }: BeamDesign, run: HookTies): string[] {
  const marks = schedule.marksOf(run);
  const isCrossTie = (name: string): boolean =>
    schedule.pieces.some(({ mark, use }) => mark === name && use === "Cross tie");
  return [...marks.filter((mark) => !isCrossTie(mark)), ...marks.filter(isCrossTie)];
}

function labelOf({ mark, run, start, end }: LaidPiece, strip: Strip): string {
  const [from, to] = [start, end].map((tip) =>
    tip === run.start || tip === run.end ? position(tip.at, strip) : `(${position(tip.at, strip)})`,
  );
  const remarks = [
    run.face === "Side" && "sides",
    run.layer > 1 && `layer ${run.layer}`,
    (start.angle === 180 || end.angle === 180) && "180° hook",
    (start.headed || end.headed) && "headed",
  ].filter(Boolean);
  return [`${mark} ${describeBars([run])}`, ...remarks, `${from} to ${to}`].join(", ");
}

/** From a bar's end: each point a distance back along it and one toward the beam's middle, in symbols. */
function symbolOf({ at, angle, headed }: ListedEnd, { low, high }: Strip): Point[] {
  if (at < low || at > high)
    return [
      [1, -0.6],
      [0, 0],
      [1, 0.6],
    ];
  if (headed)
    return [
      [0, -0.8],
      [0, 0.8],
      [0.3, 0.8],
      [0.3, -0.8],
      [0, -0.8],
    ];
  if (angle === 180)
    return [
      [0, 0],
      [0, 0.8],
      [1.5, 0.8],
    ];
  return angle
    ? [
        [0, 0],
        [0, 1],
      ]
    : [];
}

function pulledOut(piece: LaidPiece, strip: Strip): LaneItem {
  const { run, start, end } = piece;
  const [left, right, layer] = [strip.x(start.at), strip.x(end.at), layerOf(run)];
  const inward = run.face === "Top" ? SYMBOL : -SYMBOL;
  const draw: LaneItem["draw"] = (y) => {
    const symbols = [
      symbolOf(start, strip).map(([back, across]): Point => [left + SYMBOL * back, y + inward * across]),
      symbolOf(end, strip).map(([back, across]): Point => [right - SYMBOL * back, y + inward * across]),
    ];
    return [
      line(layer, [left, y], [right, y]),
      ...symbols.filter((points) => points.length > 0).map((points) => line(layer, ...points)),
    ];
  };
  return { left: left - BETWEEN_BARS, right: right + BETWEEN_BARS, label: labelOf(piece, strip), draw };
}

/** Each piece of some bars, with an arrow where it leaves the strip, and then each lap between them. */
export function barCallouts(runs: readonly BarRun[], strip: Strip): LaneItem[] {
  const { design, look, x, shows } = strip;
  const pieces = runs.flatMap((run) => piecesOf(design, run)).filter(({ start, end }) => shows(start.at, end.at));
  const laps = lapsOf(design, runs).filter(({ from, to }) => shows(from, to));
  return [
    ...pieces.map((piece) => pulledOut(piece, strip)),
    ...laps.map(({ before, after, from, to }) => {
      const marks = [piecesOf(design, before).at(-1)!, piecesOf(design, after)[0]].map(({ mark }) => mark);
      return dimension(x(from), x(to), `${marks.join("/")} lap ${bare(to - from, "dimension", look)}`, "faint");
    }),
  ];
}

/** Where a span's hung loads stand, from the centre of its left support. */
export function hungLoadsOn({ beam }: BeamDesign, { geometry }: SpanDesign): number[] {
  return [...new Set(beam.loads.filter(({ hung, span }) => hung && span === geometry.index).map(({ start }) => start))];
}

/** Stirrups stand from `offset`, their span's left support, and ties from support 1. */
function runCallout(run: HookTies, offset: number, remark: string, tint: LaneItem["tint"], strip: Strip): LaneItem {
  const { design, look, x, setsOut } = strip;
  const { count, bar, legs, spacing } = run;
  const [start, end] = [offset + run.start, offset + run.end];
  const label = [
    `${marksOfRun(design, run).join("+")} ${count}-${bar.name} @ ${bare(spacing, "dimension", look)}`,
    legs === 2 ? "" : `, ${describeLegs(legs)}`,
    remark,
    setsOut ? `, ${position(start, strip)} to ${position(end, strip)}` : "",
  ];
  return dimension(x(start), x(end), label.join(""), tint);
}

export function stirrupCallouts(strip: Strip): LaneItem[] {
  const { design, spans, shows } = strip;
  const stirrups = spans.flatMap((own) =>
    own.stirrups.map((run) => {
      const lifts = hungLoadsOn(design, own).some((at) => run.from <= at && at <= run.to);
      return runCallout(run, own.geometry.offset, (run.closed ? " □" : "") + (lifts ? " ▼" : ""), "shear", strip);
    }),
  );
  const ties = design.ties.filter(({ start, end }) => shows(start, end));
  return [...stirrups, ...ties.map((run) => runCallout(run, 0, " □", "deflection", strip))];
}

export function spanCallouts({ spans, look, x }: Strip): LaneItem[] {
  return spans.map(({ geometry: { index, offset, span } }) =>
    dimension(x(offset), x(offset + span.length), `Span ${index + 1}: ${measured(span.length, "length", look)}`),
  );
}

/** The clear spans and the supports between them. */
export function faceCallouts({ spans, look, x }: Strip): LaneItem[] {
  return spans.flatMap(({ geometry: { offset, clear, left, right, span } }, i) => {
    const [from, to] = [offset + clear.from, offset + clear.to];
    const support = (start: number, width: number): LaneItem[] =>
      width > 0 ? [dimension(x(start), x(start + width), bare(width, "dimension", look))] : [];
    return [
      ...(i === 0 && left.type !== "Free" ? support(offset - clear.from, left.c1) : []),
      dimension(x(from), x(to), `${measured(to - from, "length", look)} clear`),
      ...(right.type !== "Free" ? support(to, 2 * (span.length - clear.to)) : []),
    ];
  });
}
