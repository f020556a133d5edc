/** The room for one layer: the width, the clear cover to the stirrup, and the stirrup's diameter. */
export interface Cage {
  readonly b: number;
  readonly cover: number;
  readonly ds: number;
}

/** d for one layer of bars. */
export function effectiveDepth(h: number, cover: number, ds: number, db: number): number {
  return h - cover - ds - db / 2;
}
