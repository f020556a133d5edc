/** Turns the spacings that a span allows into a few rows of stirrups. */
import type { StirrupSet } from "../beam";
import type { SpanGeometry } from "../geometry";
import { maxBy, NOISE, sum } from "../numbers";
import { ZONES } from "../places";
import type { Band } from "../select/stirrups";

export interface Row extends Band {
  readonly start: number;
  readonly end: number;
  readonly count: number;
}

/** More changes of spacing than this are not worth a placer's trouble. */
const SPACINGS_PER_END = 3;

function joined(bands: readonly Band[]): Band[] {
  const result: Band[] = [];
  for (const band of bands) {
    const last = result.at(-1);
    if (last?.spacing === band.spacing)
      result[result.length - 1] = { from: last.from, to: band.to, spacing: band.spacing };
    else result.push(band);
  }
  return result;
}

function mirrored({ from, to, spacing }: Band): Band {
  return { from: -to, to: -from, spacing };
}

/** From an end inward: spacings that only widen, no more than `most` of them, each worth a stirrup at least. */
function simplified(bands: readonly Band[], most: number): Band[] {
  let tightest = Infinity;
  const widening = bands
    .toReversed()
    .map(({ from, to, spacing }) => ({ from, to, spacing: (tightest = Math.min(tightest, spacing)) }));
  const steps = joined(widening.reverse());
  while (steps.length > 1) {
    const cost = (i: number): number =>
      (steps[i].to - steps[i].from) * (1 / steps[i - 1].spacing - 1 / steps[i].spacing);
    let cheapest = 1;
    for (let i = 2; i < steps.length; i++) if (cost(i) < cost(cheapest) - NOISE) cheapest = i;
    if (steps.length <= most && cost(cheapest) >= 1 - NOISE) break;
    steps.splice(cheapest - 1, 2, { ...steps[cheapest - 1], to: steps[cheapest].to });
  }
  return steps;
}

function spaces(length: number, spacing: number): number {
  return Math.max(0, Math.ceil(length / spacing - NOISE));
}

/** Each row runs to the end of its band or just past it. */
function setOut(bands: readonly Band[], first: number): Row[] {
  const rows: Row[] = [];
  for (const { from, to, spacing } of bands) {
    const last = rows.at(-1);
    if (last && last.end >= to) {
      rows[rows.length - 1] = { ...last, to };
      continue;
    }
    const start = last ? last.end + spacing : from + Math.min(first, spacing / 2);
    const count = spaces(to - start, spacing) + 1;
    rows.push({ from, to, spacing, start, end: start + (count - 1) * spacing, count });
  }
  return rows;
}

/** Rows from both ends, closing evenly in the band where stirrups may be widest apart or left out. */
export function placeFromEnds(allowed: readonly Band[], first: number, perEnd = SPACINGS_PER_END): Row[] {
  const bands = joined(allowed);
  const widest = bands.reduce((largest, { spacing }) => Math.max(largest, spacing), 0);
  const widestBand = maxBy(bands, ({ from, to, spacing }) => (spacing === widest ? to - from : 0));
  const at = bands.indexOf(widestBand);
  const most = widest === Infinity ? perEnd : perEnd - 1;
  const left = setOut(simplified(bands.slice(0, at), most), first);
  const right = setOut(
    simplified(
      bands
        .slice(at + 1)
        .map(mirrored)
        .reverse(),
      most,
    ),
    first,
  )
    .map((row): Row => ({
      from: -row.to,
      to: -row.from,
      spacing: row.spacing,
      start: -row.end,
      end: -row.start,
      count: row.count,
    }))
    .reverse();

  const [before, after] = [left.at(-1), right.at(0)];
  const edge = Math.min(first, widest / 2, (widestBand.to - widestBand.from) / 2);
  const [low, high] = [before?.end ?? widestBand.from + edge, after?.start ?? widestBand.to - edge];
  const beside = Math.max(before?.spacing ?? 0, after?.spacing ?? 0);
  // A middle band with room for no more than one stirrup is not worth a spacing of its own.
  if (beside > 0 && high - low <= 2 * (widest === Infinity ? beside : widest)) {
    const neighbours = Math.max(bands[at - 1]?.spacing ?? 0, bands[at + 1]?.spacing ?? 0);
    return placeFromEnds(bands.with(at, { ...widestBand, spacing: neighbours }), first, perEnd);
  }
  if (widest === Infinity) return [...left, ...right];
  const between = spaces(high - low, widest);
  const gap = between && (high - low) / between;
  const count = between + 1 - (before ? 1 : 0) - (after ? 1 : 0);
  return [
    ...left,
    {
      from: widestBand.from,
      to: widestBand.to,
      spacing: widest,
      start: before ? low + gap : low,
      end: after ? high - gap : high,
      count,
    },
    ...right,
  ];
}

/** A drawing has one spacing at each end and one between, and another spacing must save this many stirrups. */
const PRACTICAL = { perEnd: 2, worthSaving: 3 };

/** The fewest stirrups, of all the ways to give the middle one spacing and each end one, or both ends the same. */
export function placePractically(allowed: readonly Band[], first: number): Row[] {
  const spacings = [...new Set(allowed.map(({ spacing }) => spacing))].sort((a, b) => a - b);
  const respaced = (spacingOf: (spacing: number) => number): Row[] =>
    placeFromEnds(
      allowed.map(({ from, to, spacing }) => ({ from, to, spacing: spacingOf(spacing) })),
      first,
      PRACTICAL.perEnd,
    );
  const options = spacings.flatMap((middle) => [
    respaced((spacing) => (spacing < middle ? spacings[0] : middle)),
    respaced((spacing) => Math.min(spacing, middle)),
  ]);
  const changesIn = (rows: readonly Row[]): number =>
    Math.max(new Set(rows.map(({ spacing }) => spacing)).size - 1, Number(rows.length > 1));
  // Of two options that cost the same, the one with more spacings has just saved enough.
  const costOf = (rows: readonly Row[]): number =>
    sum(rows, ({ count }) => count) + (PRACTICAL.worthSaving - 1 / 4) * changesIn(rows);
  return maxBy(options, (rows) => -costOf(rows));
}

/** One set in each of a span's three zones, or none. */
export function placeByThirds(
  { zones, clear }: SpanGeometry,
  sets: readonly (StirrupSet | null)[],
  first: number,
): (Row & StirrupSet)[] {
  const same = (a: StirrupSet | null, b?: StirrupSet | null): boolean =>
    a?.bar === b?.bar && a?.legs === b?.legs && a?.spacing === b?.spacing;
  return sets.flatMap((set, i) => {
    if (!set || same(set, sets[i - 1])) return [];
    let last = i;
    while (same(set, sets[last + 1])) last++;
    const [from, to] = [Math.max(zones[ZONES[i]].from, clear.from), Math.min(zones[ZONES[last]].to, clear.to)];
    const inset = (atFace: boolean): number => Math.min(atFace ? first : Infinity, set.spacing / 2, (to - from) / 2);
    const [start, end] = [from + inset(ZONES[i] === "Left"), to - inset(ZONES[last] === "Right")];
    return [{ ...set, from, to, start, end, count: spaces(end - start, set.spacing) + 1 }];
  });
}
