// Enclosures of the elementary functions that other enclosures are built from.
import * as R from "./interval.ts";
import type { Interval } from "./interval.ts";

/** The most that an angle or an exponent may change across a gentle interval. */
const GENTLE_TURN = 1.6;

export function isShort(x: Interval): boolean {
  return x.hi - x.lo <= GENTLE_TURN;
}

/** x cut down to values that the function is known to keep to, whatever its rounding. */
export function clampInterval(x: Interval, lo: number, hi: number): Interval {
  return R.interval(Math.max(x.lo, lo), Math.min(x.hi, hi), x.grade);
}

/** Whether x may hold `phase` plus a multiple of `period`. */
function mayHold(x: Interval, phase: number, period: number): boolean {
  const first = (x.lo - phase) / period;
  const last = (x.hi - phase) / period;
  const slack = 4 * Number.EPSILON * Math.max(Math.abs(first), Math.abs(last));
  return !(Math.ceil(first - slack) > last + slack);
}

function wave(f: (angle: number) => number, x: Interval, crest: number): Interval {
  if (!Number.isFinite(x.lo) || !Number.isFinite(x.hi)) {
    return R.interval(-1, 1, R.gentleIf(false, x));
  }
  const ends = R.monotone(f, x, isShort(x));
  const lo = mayHold(x, crest + Math.PI, 2 * Math.PI) ? -1 : Math.max(ends.lo, -1);
  const hi = mayHold(x, crest, 2 * Math.PI) ? 1 : Math.min(ends.hi, 1);
  return R.interval(lo, hi, ends.grade);
}

export function sinInterval(x: Interval): Interval {
  return wave(Math.sin, x, Math.PI / 2);
}

export function cosInterval(x: Interval): Interval {
  return wave(Math.cos, x, 0);
}

/** For tan and cot, which are monotone between poles that lie π apart. */
export function branchInterval(f: (angle: number) => number, x: Interval, pole: number): Interval {
  if (mayHold(x, pole, Math.PI)) return R.UNKNOWN;
  const nearestPole = pole + Math.PI * Math.round((x.lo - pole) / Math.PI);
  return R.monotone(f, x, R.isFarFrom(x, nearestPole), 4 * Number.EPSILON);
}

export function expInterval(x: Interval): Interval {
  return R.monotone(Math.exp, x, isShort(x));
}

export function logInterval(x: Interval, log: (value: number) => number = Math.log): Interval {
  const inside = x.lo > 0 ? x : R.atMost(R.restrict(x, 0, Infinity), R.PARTIAL);
  return R.monotone(log, inside, R.isFarFrom(x, 0));
}

export function powerInterval(base: Interval, exponent: Interval): Interval {
  if (exponent.lo === exponent.hi) return R.atMost(fixedPower(base, exponent.lo), exponent.grade);
  // A negative base has a real power wherever the exponent passes an integer.
  if (base.lo < 0)
    return Math.ceil(exponent.lo) <= exponent.hi
      ? R.UNKNOWN
      : varyingPower(R.restrict(base, 0, Infinity), exponent);
  return varyingPower(base, exponent);
}

function varyingPower(base: Interval, exponent: Interval): Interval {
  if (R.isEmpty(base)) return R.EMPTY;
  const logarithm = R.monotone(Math.log, base, R.isFarFrom(base, 0));
  const result = expInterval(R.multiply(exponent, logarithm));
  return base.lo === 0 && exponent.lo <= 0 ? R.atMost(result, R.PARTIAL) : result;
}

function square({ lo, hi, grade }: Interval): Interval {
  const nearest = lo > 0 ? lo : Math.min(hi, 0);
  return R.between(nearest * nearest, Math.max(lo * lo, hi * hi), grade, 2 * Number.EPSILON);
}

function fixedPower(base: Interval, n: number): Interval {
  if (n === 0) return R.exactly(1, base.grade);
  // A square or a cube has no feature of its own, even at zero.
  if (n === 2) return square(base);
  if (!Number.isFinite(n)) return R.UNKNOWN;
  const isInteger = Number.isInteger(n);
  let x = base;
  if (!isInteger) x = R.restrict(base, 0, Infinity);
  else if (n % 2 === 0) x = R.abs(base);
  if (R.isEmpty(x)) return R.EMPTY;
  if (n < 0 && R.contains(x, 0)) {
    return x.lo < 0 ? R.UNKNOWN : R.between(x.hi ** n, Infinity, R.PARTIAL, 2 * Number.EPSILON);
  }
  if (n === 3) return R.between(x.lo ** n, x.hi ** n, base.grade, 2 * Number.EPSILON);
  const nearest = Math.max(x.lo, -x.hi);
  const isGentle = Math.max(2, Math.abs(n) / 2) * (x.hi - x.lo) <= nearest;
  return R.monotone((value) => value ** n, x, isGentle);
}

/** Whether x is short beside 1 + |x|, as arctan and its like need. */
export function isShortBesideOne(x: Interval): boolean {
  return 2 * (x.hi - x.lo) <= 1 + Math.max(0, x.lo, -x.hi);
}
