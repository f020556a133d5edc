/** The centreline of the closed stirrup. */
export interface Core {
  readonly Aoh: number;
  readonly ph: number;
}

/** A stirrup's size between leg centres, across an outside `size` with clear `cover` each side. */
export function coreSize(size: number, cover: number, stirrupDiameter: number): number {
  return size - 2 * cover - stirrupDiameter;
}

/** Aoh and ph of a stirrup `x1` × `y1`. */
export function stirrupCore(x1: number, y1: number): Core {
  return { Aoh: x1 * y1, ph: 2 * (x1 + y1) };
}
