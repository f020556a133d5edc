/** What longitudinal bars ask of the stirrups round them. */
import type { Range } from "../geometry";
import { countOf, largestOf, type Bar } from "../bars";
import { maxTieSpacing, minTieDiameter, minTieLegs } from "../standards/aci318/ties";
import { spacingForTorsionBar } from "../standards/aci318/torsion";
import type { ZoneStrength } from "./check-flexure";
import { spacingIn, type Member } from "./member";
import type { SpanSteel } from "./steel";

/** Lateral support for compression bars over one zone (9.7.6.4). */
export interface Ties extends Range {
  /** The smallest tie diameter. */
  readonly diameter: number;
  readonly legs: number;
  /** The thinnest bar held, and the section's least dimension. */
  readonly db: number;
  readonly size: number;
}

export function tiesFor(member: Member, strengths: readonly ZoneStrength[]): Ties[] {
  const { zones, designed, width, span } = member.geometry;
  const { code } = member.beam;
  const ties: Ties[] = [];
  strengths.forEach(({ needsCompression, compression }, zone) => {
    if (!needsCompression) return;
    const outer = compression.layers[0];
    const { from, to } = zones[zone] ?? designed;
    const db = Math.min(...compression.bars.map(({ bar }) => bar.diameter));
    const diameter = minTieDiameter(largestOf(compression.bars).diameter, code);
    const legs = minTieLegs(countOf(outer.bars), spacingIn(member, outer) - db, code);
    ties.push({ from, to, diameter, legs, db, size: Math.min(width, span.h) });
  });
  return ties;
}

export function tieSpacing({ db, size }: Ties, { diameter }: Bar): number {
  return maxTieSpacing(db, diameter, size);
}

export function overlaps(a: Range, b: Range): boolean {
  const middle = (b.from + b.to) / 2;
  return middle >= a.from && middle <= a.to;
}

/** The widest stirrup spacing for which the thinnest longitudinal bar will do in torsion (9.7.5.2). */
export function spacingForBars({ beam }: Member, { top, bottom, side }: SpanSteel): number {
  const groups = [...top.flatMap(({ bars }) => bars), ...bottom.bars, ...side];
  return Math.min(...groups.map(({ bar }) => spacingForTorsionBar(bar.diameter, beam.code)));
}
