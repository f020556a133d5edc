/** Rounding noise, as a share: far below any engineering difference. */
export const NOISE = 1e-9;

/** `value ≤ limit`, forgiving rounding noise only. */
export function within(value: number, limit: number): boolean {
  return value <= limit + NOISE * Math.abs(limit);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function roundDown(value: number, step: number): number {
  return Math.floor(value / step + NOISE) * step;
}

export function roundUp(value: number, step: number): number {
  return Math.ceil(value / step - NOISE) * step;
}

/** The positive root of a x² + b x + c = 0, for a ≥ 0 and c ≤ 0, without cancellation. */
export function positiveRoot(a: number, b: number, c: number): number {
  const root = Math.sqrt(b * b - 4 * a * c);
  return b > 0 ? (-2 * c) / (b + root) : (root - b) / (2 * a);
}

export function sum<T>(items: readonly T[], value: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/** The first item with the largest score, in a list that is not empty. */
export function maxBy<T>(items: readonly T[], score: (item: T) => number): T {
  let best = items[0];
  let highest = score(best);
  for (let i = 1; i < items.length; i++) {
    const value = score(items[i]);
    if (!within(value, highest)) [best, highest] = [items[i], value];
  }
  return best;
}

/** A value that is worked out when it is first asked for, and then kept. */
export function once<T>(compute: () => T): () => T {
  let known: { readonly value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** Stands for the ratio of a demand that meets no capacity at all. */
const MAX_RATIO = 999;

export function ratioOf(demand: number, capacity: number): number {
  if (demand <= 0) return 0;
  return capacity > 0 ? Math.min(demand / capacity, MAX_RATIO) : MAX_RATIO;
}
