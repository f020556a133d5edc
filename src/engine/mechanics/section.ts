/** The elastic properties of a section, whole and cracked. */
import { positiveRoot, sum } from "../numbers";

/** A web of width `b` with a flange `bf` × `hf` on its compression side. Without one, `bf` is `b` or `hf` is 0. */
export interface Outline {
  readonly b: number;
  readonly bf: number;
  readonly hf: number;
}

export interface GrossSection {
  readonly Ag: number;
  readonly Ig: number;
  /** From the centroid to the face away from the flange. */
  readonly yt: number;
}

/** The concrete alone. `bottomFlange` is the depth of a second flange of the same width, as in a box. */
export function grossSection({ b, bf, hf }: Outline, h: number, bottomFlange = 0): GrossSection {
  const parts = [
    { area: b * h, depth: h, y: h / 2 },
    { area: (bf - b) * hf, depth: hf, y: h - hf / 2 },
    { area: (bf - b) * bottomFlange, depth: bottomFlange, y: bottomFlange / 2 },
  ];
  const Ag = sum(parts, ({ area }) => area);
  const yt = sum(parts, ({ area, y }) => area * y) / Ag;
  return { Ag, yt, Ig: sum(parts, ({ area, depth, y }) => (area * depth ** 2) / 12 + area * (y - yt) ** 2) };
}

export interface CrackedInput extends Outline {
  readonly As: number;
  readonly d: number;
  readonly Asp: number;
  readonly dp: number;
  readonly n: number;
}

function crackedAxis({ b, bf, hf, As, d, dp, n }: CrackedInput, transformedAsp: number): number {
  const area = n * As + transformedAsp;
  const moment = n * As * d + transformedAsp * dp;
  const inFlange = positiveRoot(bf / 2, area, -moment);
  const overhangs = (bf - b) * hf;
  return inFlange <= hf ? inFlange : positiveRoot(b / 2, area + overhangs, -moment - (overhangs * hf) / 2);
}

/** kd and Icr, with tension steel as n As and compression steel as (n − 1) A's. */
export function crackedSection(input: CrackedInput): { kd: number; Icr: number } {
  const { b, bf, hf, As, d, Asp, dp, n } = input;
  const transformedAsp = (crackedAxis(input, 0) > dp ? n - 1 : n) * Asp;
  const kd = crackedAxis(input, transformedAsp);
  const concrete = (bf * kd ** 3 - (bf - b) * Math.max(0, kd - hf) ** 3) / 3;
  return { kd, Icr: concrete + n * As * (d - kd) ** 2 + transformedAsp * (kd - dp) ** 2 };
}
