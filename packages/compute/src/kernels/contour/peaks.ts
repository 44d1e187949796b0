// Finds peaks that are too narrow for a grid to see, by branch and bound on intervals.
import { intervals, type Patch, scaleOf, type Steps } from "@claryplot/core";
import type { Field } from "@claryplot/formula";

interface Box {
  readonly column: number;
  readonly row: number;
  /** Its share of the patch's width and height. */
  readonly size: number;
  /** No height in it exceeds this. */
  readonly bound: number;
}

/** The most boxes that are cut, and the most work for that in sines. */
const [MOST_CUTS, MOST_WORK] = [600, 300_000];
const SMALLEST_BOX = 2 ** -24;

/**
 * The place of the greatest value times `sign`, in the patch's pixels, if that exceeds `known` by more
 * than `slack`. `at` is the field with any part left out that does not count.
 */
export function* findPeak(
  { over, cost }: Field,
  at: Field["at"],
  patch: Patch,
  { sign, known, slack }: { sign: number; known: number; slack: number },
): Steps<{ column: number; row: number } | undefined> {
  if (!over) return undefined;
  const [x, y] = [scaleOf(patch.x), scaleOf(patch.y)];
  const open: Box[] = [{ column: 0, row: 0, size: 1, bound: Infinity }];
  let height = sign * known + slack;
  let best: { column: number; row: number } | undefined;
  for (let cuts = 0; cuts < Math.min(MOST_CUTS, MOST_WORK / (20 * cost)); cuts++) {
    // Every other turn goes to the largest box, so that a pole or a loose bound cannot take them all.
    const key = cuts % 2 === 0 ? "bound" : "size";
    const hopeful = open.filter(
      ({ bound, size }) => bound > height + (best ? slack : 0) && size > SMALLEST_BOX,
    );
    if (hopeful.length === 0) break;
    const box = hopeful.reduce((first, other) => (other[key] > first[key] ? other : first));
    open.splice(0, open.length, ...hopeful.filter((other) => other !== box));
    const size = box.size / 2;
    for (let quarter = 0; quarter < 4; quarter++) {
      const [column, row] = [
        box.column + (quarter & 1) * size * x.end,
        box.row + (quarter >> 1) * size * y.end,
      ];
      const range = over(
        intervals.interval(x.toValue(column), x.toValue(column + size * x.end)),
        intervals.interval(y.toValue(row), y.toValue(row + size * y.end)),
      );
      const middle = { column: column + 0.49 * size * x.end, row: row + 0.48 * size * y.end };
      const value = sign * at(x.toValue(middle.column), y.toValue(middle.row));
      if (value > height) [height, best] = [value, middle];
      open.push({ column, row, size, bound: sign > 0 ? range.hi : -range.lo });
    }
    yield;
  }
  return best;
}
