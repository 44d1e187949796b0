// Keeps rounding errors from being drawn as solutions.
//
// A value is undecided where its rounding error may exceed it. An area of such values is one of two
// things. If the values round it leap clear of the error, the two sides are equal there, as in
// |x| + |y| = |x + y|. If they sink into the error gradually, as in tanh(x) = tanh(y), nothing is known.
import { hash, interpolate, type Interval, intervals, type Patch, scaleOf } from "@claryplot/core";
import type { Field } from "@claryplot/formula";

const LOOKS = 400;
/** The rounding error is bounded at one in so many of the looks. */
const BOUND_EVERY = 16;
/** A value within this factor of its error is sinking into it. */
const MARGINAL = 1e4;

export interface Rounding {
  /** A value as it is, 0 where the sides are equal, or NaN where rounding hides its sign. */
  settle(value: number, x: number, y: number): number;
  /** Whether rounding errors have filled some area. */
  hasMattered(): boolean;
}

function around(value: number): Interval {
  const step = Math.abs(value) * Number.EPSILON;
  return intervals.interval(value - step, value + step);
}

/** For the values of a formula less a level, over a patch. */
export function roundingOf(field: Field, level: number, patch: Patch): Rounding {
  const [across, up] = [scaleOf(patch.x), scaleOf(patch.y)];
  const valueAt = (x: number, y: number): number => field.at(x, y) - level;

  /** NaN where there is no bound, as on a jump. */
  function errorAt(x: number, y: number): number {
    const range = field.over?.(around(x), around(y));
    return range && range.grade >= intervals.CONTINUOUS ? range.hi - range.lo : NaN;
  }

  const looks = Array.from({ length: field.over ? LOOKS : 0 }, (_, i) => {
    const x = across.toValue(interpolate(across.start, across.end, hash(1, i)));
    const y = up.toValue(interpolate(up.start, up.end, hash(2, i)));
    return { x, y, size: Math.abs(valueAt(x, y)) };
  });
  const errors = looks.filter((_, i) => i % BOUND_EVERY === 0).map(({ x, y }) => errorAt(x, y));
  // Larger values are believed without a bound of their own, so ordinary plots pay for none.
  const doubted = MARGINAL * Math.max(0, ...errors.filter(Number.isFinite));
  const shares = looks
    .filter(({ size }) => size > 0 && size <= doubted)
    .map(({ x, y, size }) => size / errorAt(x, y));
  const isSinking = shares.some((share) => share > 1 && share < MARGINAL);
  let hasMattered = !isSinking && shares.some((share) => share <= 1);

  /** Whether a value is clear of its error on both sides of a point, so that a zero there is a thin one. */
  function isThin(x: number, y: number): boolean {
    const [column, row] = [across.toPixel(x), up.toPixel(y)];
    const isDecided = (right: number, down: number): boolean => {
      const [nearX, nearY] = [across.toValue(column + right), up.toValue(row + down)];
      return !(Math.abs(valueAt(nearX, nearY)) <= errorAt(nearX, nearY));
    };
    return (isDecided(-1, 0) && isDecided(1, 0)) || (isDecided(0, -1) && isDecided(0, 1));
  }

  return {
    settle(value, x, y) {
      if (!(Math.abs(value) <= doubted)) return value;
      const error = errorAt(x, y);
      if (!(Math.abs(value) <= error) || error === 0) return value;
      if (!isSinking) return 0;
      if (isThin(x, y)) return value;
      hasMattered = true;
      return NaN;
    },
    hasMattered: () => hasMattered,
  };
}
