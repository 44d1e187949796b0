// Finds the levels whose lines a grid may get wrong: at a jump, round a narrow peak, or along a thin valley.
import {
  countWhile,
  interpolate,
  type Interval,
  intervals,
  type Patch,
  type Steps,
  valuesAlong,
} from "@claryplot/core";
import type { Field } from "@claryplot/formula";
import { BATCH } from "./sample.ts";

/** The least and greatest index of a block of cells, across and up. */
type Block = readonly [left: number, bottom: number, right: number, top: number];

export interface Doubt {
  /** By their indices. */
  readonly levels: ReadonlySet<number>;
  /** The share of the cells in which the function changes too fast for the grid. */
  readonly roughShare: number;
}

/** A level is in doubt once so many of its dips have been missed. A line that breaks into beads has many. */
const MOST_DIPS = 2;
/** Places in a cell, and the share of its corners' spread by which a value there may stray from theirs. */
const CHECKS = [
  [0.47, 0.53],
  [0.2, 0.3],
  [0.75, 0.2],
  [0.3, 0.8],
];
const STRAY = 0.1;
/** An enclosure up to so many times that spread is merely loose. */
const LOOSEST = 4;

/** `values` are those of the field on a grid of `width` columns over the patch. */
export function* findDoubt(
  field: Field,
  patch: Patch,
  values: Float64Array,
  width: number,
  levels: readonly number[],
): Steps<Doubt> {
  const height = values.length / width;
  const [xs, ys] = [valuesAlong(patch.x, width), valuesAlong(patch.y, height)];
  const bandOf = (value: number): number => countWhile(levels, (level) => level <= value);
  const doubted = new Set<number>();
  let roughCells = 0;

  /** Whether a cell is in doubt only for the edge of the domain, which the grid follows well. */
  const isAtEdge = ({ lo, hi }: Interval, corner: number): boolean =>
    hi - lo < Infinity &&
    [0, 1, width, width + 1].some((offset) => Number.isNaN(values[corner + offset]));

  /** Whether further samples bear the grid out, as on a cut across which the formula happens to be smooth. */
  function isBorneOut({ lo, hi, grade }: Interval, column: number, row: number): boolean {
    const [a, b, c, d] = [0, 1, width, width + 1].map(
      (offset) => values[row * width + column + offset],
    );
    const spread = Math.max(a, b, c, d) - Math.min(a, b, c, d);
    const mayHidePeak =
      grade === intervals.CONTINUOUS ? hi - lo > LOOSEST * spread : hi - lo === Infinity;
    const isInOneBand =
      grade < intervals.CONTINUOUS && [b, c, d].every((corner) => bandOf(corner) === bandOf(a));
    return (
      !mayHidePeak &&
      CHECKS.every(([across, up]) => {
        const value = field.at(
          interpolate(xs[column], xs[column + 1], across),
          interpolate(ys[row], ys[row + 1], up),
        );
        const foretold = interpolate(interpolate(a, b, across), interpolate(c, d, across), up);
        return (
          Math.abs(value - foretold) <= STRAY * spread ||
          (isInOneBand && bandOf(value) === bandOf(a))
        );
      })
    );
  }

  // Where intervals show that a formula is gentle, it has no feature of its own between the samples.
  const blocks: Block[] = [[0, 0, width - 1, height - 1]];
  for (let block = blocks.pop(), turn = 0; block; block = blocks.pop()) {
    const [left, bottom, right, top] = block;
    const range = field.over?.(
      intervals.interval(xs[left], xs[right]),
      intervals.interval(ys[bottom], ys[top]),
    );
    if (!range || range.grade === intervals.GENTLE || bandOf(range.lo) >= bandOf(range.hi))
      continue;
    const [column, row] = [(left + right) >> 1, (bottom + top) >> 1];
    if (right - left > Math.max(1, top - bottom))
      blocks.push([left, bottom, column, top], [column, bottom, right, top]);
    else if (top - bottom > 1) blocks.push([left, bottom, right, row], [left, row, right, top]);
    else if (!isAtEdge(range, bottom * width + left) && !isBorneOut(range, left, bottom)) {
      roughCells++;
      for (let level = bandOf(range.lo); level < bandOf(range.hi); level++) doubted.add(level);
    }
    if (++turn % BATCH === 0) yield;
  }

  // Even a gentle one may dip through a level and back between two samples.
  const dips = new Uint32Array(levels.length);
  function checkDip(at: number, stride: number, side: number): void {
    const [before, value, after] = [values[at - stride], values[at], values[at + stride]];
    const extreme = value - (after - before) ** 2 / (8 * (before - 2 * value + after));
    const [own, reached] = [bandOf(value), bandOf(extreme)];
    if (own === reached) return;
    // The tip of a contour that goes on in the next row is no fault.
    const isSeen = (offset: number): boolean =>
      (bandOf(values[at + offset]) - own) * (reached - own) > 0;
    const isTip = isSeen(side) !== isSeen(-side);
    const level = reached < own ? own - 1 : own;
    if (!isTip && ++dips[level] >= MOST_DIPS) doubted.add(level);
    for (let other = Math.min(own, reached); other < Math.max(own, reached); other++)
      if (other !== level) doubted.add(other);
  }
  for (let row = 1; row < height - 1; row++) {
    for (let at = row * width + 1; at < (row + 1) * width - 1; at++) {
      const value = values[at];
      if ((value - values[at - 1]) * (values[at + 1] - value) < 0) checkDip(at, 1, width);
      if ((value - values[at - width]) * (values[at + width] - value) < 0) checkDip(at, width, 1);
    }
    yield;
  }
  return { levels: doubted, roughShare: roughCells / values.length };
}
