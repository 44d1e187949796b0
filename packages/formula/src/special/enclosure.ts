/* The range of a smooth function is spanned by its values at the ends and at its turning points. */

import { type Interval, interval, UNKNOWN } from "@claryplot/core";

export interface Estimate {
  readonly value: number;
  /** Any number with the sign of the derivative. */
  readonly slope: number;
  /** A bound on the absolute error of the values computed hereabouts. */
  readonly error: number;
}

export type Estimator = (x: number) => Estimate;

const FAILED: Estimate = { value: NaN, slope: NaN, error: NaN };
const MOST_STEPS = 400;
/** A turning point misplaced by this much has its value wrong by about the square. */
const TURN_TOLERANCE = 1e-8;
/** Below this, underflow on the way may have cost a value any number of its digits. */
const UNDERFLOW = 1e-305;
const DIFFERENCE_STEP = 1e-5;

export function width(x: Interval): number {
  return x.hi - x.lo;
}

/** The greatest absolute value in x. */
export function magnitude(x: Interval): number {
  return Math.max(-x.lo, x.hi);
}

/** A sample with a relative error. */
export function sampleOf(value: number, error: number, slope = 0): Estimate {
  return { value, slope, error: error * Math.abs(value) };
}

/** A probe for a function whose features are about a unit wide, and whose derivative is not to hand. */
export function differencing(f: (x: number) => number, error: number): Estimator {
  return (x) => sampleOf(f(x), error, f(x + DIFFERENCE_STEP) - f(x - DIFFERENCE_STEP));
}

/**
 * Samples at lo, at hi and at the first few `turns` after lo, of which no `step` may hold two. Two
 * turns span the range of an oscillation that dies away. Without a step, there must be at most one.
 */
export function survey(
  estimate: Estimator,
  lo: number,
  hi: number,
  step: (x: number) => number = () => Infinity,
  turns = 2,
): Estimate[] {
  if (lo > hi) return [];
  let left = lo;
  let atLeft = estimate(lo);
  let found = 0;
  const samples = [atLeft];
  for (let steps = 0; left < hi && found < turns; steps++) {
    if (steps === MOST_STEPS) return [FAILED];
    const right = Math.min(hi, left + step(left));
    const atRight = estimate(right);
    if (Math.sign(atLeft.slope) * Math.sign(atRight.slope) < 0) {
      samples.push(...aroundTurn(estimate, left, right, atLeft, atRight));
      found++;
    }
    samples.push(atRight);
    left = right;
    atLeft = atRight;
  }
  if (left < hi) samples.push(estimate(hi));
  return samples;
}

/** By false position, which a few halvings keep from stalling where the slope has only its sign. */
function aroundTurn(
  estimate: Estimator,
  lo: number,
  hi: number,
  atLo: Estimate,
  atHi: Estimate,
): Estimate[] {
  let [left, right, atLeft, atRight] = [lo, hi, atLo, atHi];
  for (let step = 1; ; step++) {
    const tolerance = TURN_TOLERANCE * Math.min(1, Math.abs(left));
    if (!(right - left > tolerance)) break;
    const share = step % 4 === 0 ? 0.5 : atLeft.slope / (atLeft.slope - atRight.slope) || 0.5;
    // A little past the guess, so that the far end comes in too.
    const past =
      (share < 0.5 ? 1 : -1) *
      Math.max(0.4 * tolerance, Math.min(share, 1 - share) ** 2 * (right - left));
    let middle = left + share * (right - left) + past;
    if (!(middle > left && middle < right)) middle = left / 2 + right / 2;
    if (!(middle > left && middle < right)) break;
    const atMiddle = estimate(middle);
    if (atMiddle.slope > 0 === atLo.slope > 0) [left, atLeft] = [middle, atMiddle];
    else [right, atRight] = [middle, atMiddle];
  }
  return [atLeft, atRight];
}

/** The least interval that holds the samples with their errors. */
export function enclose(samples: readonly Estimate[], grade: number): Interval {
  let lo = Infinity;
  let hi = -Infinity;
  for (const { value, error } of samples) {
    const size = Math.abs(value);
    // An overflow stands for some finite number, and its error means nothing.
    const slack = size === Infinity ? 0 : Math.max(error, Math.min(size, UNDERFLOW));
    lo = Math.min(lo, value - slack, Number.MAX_VALUE);
    hi = Math.max(hi, value + slack, -Number.MAX_VALUE);
  }
  return lo <= hi ? interval(lo, hi, grade) : UNKNOWN;
}
