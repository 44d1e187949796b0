/*
 * Where x < |ν|, and for I and K everywhere, Bessel's equation reads (xy′)′ = y times something
 * positive, so y turns at most once. Beyond, J and Y turn more than π apart, and by the Sonine–Pólya
 * theorem each swing is smaller than the one before.
 */

import { EMPTY, gentleIf, type Interval, isFarFrom, PARTIAL, UNKNOWN } from "@claryplot/core";
import { GREATEST_ORDER } from "./bessel-kernel.ts";
import { type Bessel, besselI, besselK, besselY, hankelWithSlope } from "./bessel.ts";
import {
  enclose,
  type Estimator,
  type Estimate,
  magnitude,
  sampleOf,
  survey,
  width,
} from "./enclosure.ts";
import { parity } from "./half-turns.ts";

/** I and K of a large order are both of moderate size where x / |ν| is near this. */
const LAPLACE_LIMIT = 0.66;

/** Grows with the steps of the recurrence, and with the exponent of a very large or small value. */
function relativeError(order: number, value: number): number {
  const exponent = Math.min(750, Math.abs(Math.log(Math.abs(value))));
  return 1e-13 + 3e-15 * (Math.abs(order) + exponent);
}

/** The value and x times the derivative, which a neighbouring order gives (DLMF 10.6.2 and 10.29.2). */
function withSlope(f: Bessel, order: number, x: number): number[] {
  if (f !== besselI && order >= 0 && x >= order + 2 && x < Infinity)
    return hankelWithSlope(order, x).map(({ re, im }) => (f === besselY ? im : re));
  const value = f(order, x);
  if (order >= 1) return [value, x * f(order - 1, x) - order * value];
  return [value, order * value + (f === besselI ? x : -x) * f(order + 1, x)];
}

function probeOf(f: Bessel, order: number): Estimator {
  return (x) => {
    const [value, slope] = withSlope(f, order, x);
    const error = relativeError(order, value);
    if (!Number.isFinite(slope)) {
      // Near 0 it is falling from a pole; far out, I is rising to overflow.
      const isOverflowing = f === besselI && x > LAPLACE_LIMIT * Math.abs(order) + 1;
      return sampleOf(value, error, isOverflowing ? value : -value);
    }
    // Next to a zero the error is in proportion to the swing, which the slope measures.
    const swing = Math.max(Math.abs(value), Math.abs(slope) / Math.max(1, x, Math.abs(order)));
    // Far out, the doubles are too sparse to land on a crest, and a later one may be hit better.
    const missed = Math.min(3, (x * Number.EPSILON) ** 2);
    return { value, slope, error: (error + missed) * swing };
  };
}

/** Samples that span the range over 0 ≤ lo ≤ hi. */
function samplesOf(f: Bessel, order: number, lo: number, hi: number): Estimate[] {
  if (lo > hi) return [];
  if (f === besselK || (f === besselI && (order >= 0 || Number.isInteger(order)))) {
    const ends = [f(order, lo), f(order, hi)];
    return ends.map((value) => sampleOf(value, relativeError(order, value)));
  }
  const estimate = probeOf(f, order);
  if (f === besselI) return survey(estimate, lo, Math.min(hi, Number.MAX_VALUE));
  const onset = Math.abs(order);
  return [
    ...survey(estimate, lo, Math.min(hi, onset)),
    ...survey(estimate, Math.max(lo, onset), hi, () => 2),
  ];
}

/** Where they do not oscillate, all four are monotone in a positive order and in x, one rising as the other falls. */
function overOrders(f: Bessel, orders: Interval, x: Interval): Interval {
  const isMonotone = f === besselI || f === besselK || x.hi <= orders.lo;
  if (!(isMonotone && orders.lo >= 0 && x.lo > 0)) return UNKNOWN;
  const corners = [f(orders.lo, x.hi), f(orders.hi, x.lo)];
  const samples = corners.map((value) => sampleOf(value, relativeError(orders.hi, value)));
  return enclose(samples, Math.min(orders.grade, gentleIf(false, x)));
}

/** The interval reading of one of the four Bessel functions. */
export function besselInterval(f: Bessel, orders: Interval, x: Interval): Interval {
  const order = orders.lo;
  if (magnitude(orders) > GREATEST_ORDER) return UNKNOWN;
  if (order !== orders.hi) return overOrders(f, orders, x);
  const isEntire = Number.isInteger(order) && f !== besselY && f !== besselK;
  if (!isEntire && x.hi < 0) return EMPTY;
  const samples = samplesOf(f, order, Math.max(x.lo, 0), x.hi);
  if (isEntire) {
    for (const sample of samplesOf(f, order, Math.max(-x.hi, 0), -x.lo)) {
      samples.push({ ...sample, value: parity(order) * sample.value });
    }
  } else if (x.lo < 0 || (x.lo === 0 && !Number.isFinite(f(order, 0)))) {
    return enclose(samples, PARTIAL);
  }
  // Near 0 it behaves like a power x^(±ν).
  const distance = Math.max(x.lo, -x.hi, isEntire ? 1 : 0);
  // A large order slows J and Y, which turn or grow at the rate √|1 − ν²/x²|.
  const rate = Math.max(...[x.lo, x.hi].map((end) => Math.abs(1 - (order / end) ** 2)), 0.1);
  const longest = f === besselI || f === besselK || distance < 10 ? 1 : 1.6 / Math.sqrt(rate);
  const isShort = width(x) <= Math.max(1, longest) && width(x) * Math.abs(order) <= 3 * distance;
  const isGentle = isShort && (isEntire || isFarFrom(x, 0));
  return enclose(samples, Math.min(orders.grade, gentleIf(isGentle, x)));
}
