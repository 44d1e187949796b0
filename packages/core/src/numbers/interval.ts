/*
 * Interval arithmetic with grades, after Tupper, "Reliable two-dimensional graphing methods" (2001).
 * A grade says what is proven about a function on the whole of its input; a result never has a
 * higher grade than its arguments.
 */

/** It may have no value in places. */
export const PARTIAL = 0;
/** It has a value everywhere, and may jump. */
export const DEFINED = 1;
export const CONTINUOUS = 2;
/**
 * Continuous, and no step of the formula sees enough of its own shape to hide a feature: a sine
 * turns by at most a radian or so, a divisor changes by less than half. A few samples then tell all.
 */
export const GENTLE = 3;

export interface Interval {
  readonly lo: number;
  readonly hi: number;
  readonly grade: number;
}

/** No value anywhere. */
export const EMPTY: Interval = { lo: Infinity, hi: -Infinity, grade: PARTIAL };
/** Nothing is known. */
export const UNKNOWN: Interval = { lo: -Infinity, hi: Infinity, grade: PARTIAL };

export function interval(lo: number, hi: number, grade: number = GENTLE): Interval {
  return { lo, hi, grade };
}

export function exactly(value: number, grade: number = GENTLE): Interval {
  return Number.isNaN(value) ? EMPTY : interval(value, value, grade);
}

export function isEmpty(x: Interval): boolean {
  return x.lo > x.hi;
}

export function contains(x: Interval, value: number): boolean {
  return x.lo <= value && value <= x.hi;
}

/**
 * The interval between two computed values in either order, widened by their relative `error`.
 * Zero stays zero, so that sqrt(x^2) is not in doubt.
 */
export function between(a: number, b: number, grade: number, error = Number.EPSILON): Interval {
  if (Number.isNaN(a) || Number.isNaN(b)) return UNKNOWN;
  const lo = a < b ? a : b;
  const hi = a < b ? b : a;
  return interval(
    lo * (lo > 0 ? 1 - error : 1 + error),
    hi * (hi > 0 ? 1 + error : 1 - error),
    grade,
  );
}

export function atMost(x: Interval, grade: number): Interval {
  return x.grade <= grade ? x : interval(x.lo, x.hi, grade);
}

/** The grade of x, lowered to CONTINUOUS unless `isGentle`. */
export function gentleIf(isGentle: boolean, x: Interval): number {
  return isGentle ? x.grade : Math.min(x.grade, CONTINUOUS);
}

export function hull(x: Interval, y: Interval, grade: number): Interval {
  return interval(Math.min(x.lo, y.lo), Math.max(x.hi, y.hi), grade);
}

/** The part of x that lies in a function's domain. */
export function restrict(x: Interval, lo: number, hi: number): Interval {
  if (x.lo >= lo && x.hi <= hi) return x;
  if (x.hi < lo || x.lo > hi) return EMPTY;
  return interval(Math.max(x.lo, lo), Math.min(x.hi, hi), PARTIAL);
}

/** The image of x under an f that only rises or only falls on it. */
export function monotone(
  f: (value: number) => number,
  x: Interval,
  isGentle: boolean,
  error = 2 * Number.EPSILON,
): Interval {
  return isEmpty(x) ? EMPTY : between(f(x.lo), f(x.hi), gentleIf(isGentle, x), error);
}

/** Whether x is short beside its distance from a point at which a function is singular. */
export function isFarFrom(x: Interval, point: number): boolean {
  return 2 * (x.hi - x.lo) <= Math.max(x.lo - point, point - x.hi);
}

export function negate(x: Interval): Interval {
  return interval(-x.hi, -x.lo, x.grade);
}

export function add(x: Interval, y: Interval): Interval {
  return between(x.lo + y.lo, x.hi + y.hi, Math.min(x.grade, y.grade));
}

export function subtract(x: Interval, y: Interval): Interval {
  return between(x.lo - y.hi, x.hi - y.lo, Math.min(x.grade, y.grade));
}

export function multiply(x: Interval, y: Interval): Interval {
  // An infinite end is never reached, so its product with zero is zero.
  const a = x.lo * y.lo || 0;
  const b = x.lo * y.hi || 0;
  const c = x.hi * y.lo || 0;
  const d = x.hi * y.hi || 0;
  return between(Math.min(a, b, c, d), Math.max(a, b, c, d), Math.min(x.grade, y.grade));
}

export function reciprocal(x: Interval): Interval {
  if (x.lo > 0 || x.hi < 0) return between(1 / x.hi, 1 / x.lo, gentleIf(isFarFrom(x, 0), x));
  if (x.lo === 0 && x.hi > 0) return between(1 / x.hi, Infinity, PARTIAL);
  if (x.hi === 0 && x.lo < 0) return between(-Infinity, 1 / x.lo, PARTIAL);
  return UNKNOWN;
}

export function divide(x: Interval, y: Interval): Interval {
  if (contains(y, 0)) return multiply(x, reciprocal(y));
  const a = x.lo / y.lo;
  const b = x.lo / y.hi;
  const c = x.hi / y.lo;
  const d = x.hi / y.hi;
  const grade = Math.min(x.grade, gentleIf(isFarFrom(y, 0), y));
  if (Number.isNaN(a + b + c + d)) return multiply(x, reciprocal(y));
  return between(Math.min(a, b, c, d), Math.max(a, b, c, d), grade);
}

export function abs(x: Interval): Interval {
  if (x.lo >= 0) return x;
  if (x.hi <= 0) return negate(x);
  return interval(0, Math.max(-x.lo, x.hi), gentleIf(false, x));
}
