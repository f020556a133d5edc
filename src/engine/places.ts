/** The names of places in a beam. */

export interface Range {
  readonly from: number;
  readonly to: number;
}

export const FACES = ["Top", "Bottom"] as const;
export type Face = (typeof FACES)[number];

export const BAR_FACES = ["Top", "Bottom", "Side"] as const;
export type BarFace = (typeof BAR_FACES)[number];

export const ENDS = ["Left", "Right"] as const;
export type End = (typeof ENDS)[number];

export const ZONES = ["Left", "Mid", "Right"] as const;
export type Zone = (typeof ZONES)[number];

/** Toward the beam's left end, or its right. */
export type Direction = -1 | 1;

export function opposite(face: Face): Face {
  return face === "Top" ? "Bottom" : "Top";
}

export function otherEnd(end: End): End {
  return end === "Left" ? "Right" : "Left";
}

export function toward(end: End): Direction {
  return end === "Left" ? -1 : 1;
}

export function edgeOf({ from, to }: Range, end: End): number {
  return end === "Left" ? from : to;
}

export function middleOf({ from, to }: Range): number {
  return (from + to) / 2;
}

export function between(a: number, b: number): Range {
  return a < b ? { from: a, to: b } : { from: b, to: a };
}

export function pointAt(x: number): Range {
  return { from: x, to: x };
}

/** Whether the middle of `part` lies in `range`. */
export function holdsMiddle(range: Range, part: Range): boolean {
  const middle = middleOf(part);
  return middle >= range.from && middle <= range.to;
}

export function byEnd<T>(value: (end: End) => T): Record<End, T> {
  return { Left: value("Left"), Right: value("Right") };
}

export function byZone<T>(value: (zone: Zone) => T): Record<Zone, T> {
  return { Left: value("Left"), Mid: value("Mid"), Right: value("Right") };
}
