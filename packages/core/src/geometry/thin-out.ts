const COLUMNS_PER_PIXEL = 2;

/**
 * Keeps the first, lowest, highest and last point of each run that stays within one narrow column.
 * The line looks the same, and its size is bounded by the pixels (Jugel and others, "M4", 2014).
 */
export function thinOut(points: readonly number[]): number[] {
  const kept: number[] = [];
  let first = 0;
  while (first < points.length) {
    const column = Math.floor(points[first] * COLUMNS_PER_PIXEL);
    let last = first;
    let lowest = first;
    let highest = first;
    while (
      last + 2 < points.length &&
      Math.floor(points[last + 2] * COLUMNS_PER_PIXEL) === column
    ) {
      last += 2;
      if (points[last + 1] < points[lowest + 1]) lowest = last;
      if (points[last + 1] > points[highest + 1]) highest = last;
    }
    kept.push(points[first], points[first + 1]);
    if (last > first) {
      let previous = first;
      for (const index of [Math.min(lowest, highest), Math.max(lowest, highest), last]) {
        if (index > previous) kept.push(points[index], points[index + 1]);
        previous = index;
      }
    }
    first = last + 2;
  }
  return kept;
}
