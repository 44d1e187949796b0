export function ascending(values: readonly number[]): number[] {
  return values.toSorted((a, b) => a - b);
}

/** The nearest-rank quantile of sorted values; NaN if there are none. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  return sorted[Math.round(share * (sorted.length - 1))] ?? NaN;
}

export function clamp(value: number, lo: number, hi: number): number {
  return Math.min(Math.max(value, lo), hi);
}

/** The number of leading items that pass a test which, once it fails, fails for all later items. */
export function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let lo = 0;
  let hi = items.length;
  while (lo < hi) {
    const middle = (lo + hi) >> 1;
    if (test(items[middle])) lo = middle + 1;
    else hi = middle;
  }
  return lo;
}
