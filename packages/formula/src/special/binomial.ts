import {
  add,
  contains,
  divide,
  exactly,
  gentleIf,
  type Interval,
  isFarFrom,
  multiply,
  subtract,
} from "@claryplot/core";
import { beta, betaError, combineGammas, DIRECT_LIMIT } from "./beta.ts";
import { differencing, enclose, magnitude, sampleOf, survey, width } from "./enclosure.ts";
import { gamma, isGammaPole } from "./gamma.ts";
import { parity, sinPi } from "./half-turns.ts";

/** Differences still tell the slope at arguments of this size. */
const SURVEY_LIMIT = 1e6;

/** As in Sage: a polynomial in n for whole k ≥ 0, and zero for whole k < 0. */
export function binomial(n: number, k: number): number {
  if (Number.isNaN(n + k)) return NaN;
  if (Number.isInteger(k)) {
    if (k < 0) return 0;
    if (Number.isInteger(n)) return wholeBinomial(n, k);
    if (k <= DIRECT_LIMIT) return fallingProduct(n, k);
  }
  if (isGammaPole(n + 1)) return NaN;
  // Far out in the ripples, n − k would round n away; these are the reflected forms.
  if (k > Math.max(DIRECT_LIMIT, n + 1)) {
    return (beta(n + 1, k - n) * sinPi((k % 2) - (n % 2))) / Math.PI;
  }
  if (k < Math.min(-DIRECT_LIMIT, n)) return (beta(n + 1, -k) * sinPi(-k)) / Math.PI;
  const rest = n - k + 1;
  if (isGammaPole(rest)) return 0;
  if (Math.max(Math.abs(n), Math.abs(k)) > DIRECT_LIMIT) return 1 / ((n + 1) * beta(k + 1, rest));
  return gamma(n + 1) / gamma(k + 1) / gamma(rest);
}

function fallingProduct(n: number, k: number): number {
  let product = 1;
  for (let i = 0; i < k; i++) product *= (n - i) / (i + 1);
  return product;
}

/** Correctly rounded. The product at least doubles at each step, so it soon ends or overflows. */
function wholeBinomial(n: number, k: number): number {
  if (n < 0) return parity(k) * exactProduct(BigInt(k) - BigInt(n) - 1n, Math.min(k, -n - 1));
  return k > n ? 0 : exactProduct(BigInt(n), Math.min(k, n - k));
}

function exactProduct(n: bigint, k: number): number {
  let product = 1n;
  for (let i = 0n; i < k && product <= Number.MAX_VALUE; i++) {
    product = (product * (n - i)) / (i + 1n);
  }
  return Number(product);
}

export function binomialInterval(n: Interval, k: Interval): Interval {
  const grade = Math.min(n.grade, k.grade);
  if (k.lo === k.hi) {
    if (Number.isInteger(k.lo) && k.lo <= 0) return exactly(k.lo === 0 ? 1 : 0, grade);
    const isPolynomial = Number.isInteger(k.lo) && k.lo <= DIRECT_LIMIT;
    if (isPolynomial || (k.lo > 0 && n.lo > k.lo - 1)) return alongTop(n, k.lo, grade);
  }
  if (n.lo === n.hi && n.lo > -1 && Math.max(n.lo, magnitude(k)) < SURVEY_LIMIT) {
    return alongBottom(n.lo, k, grade);
  }
  const args = [n, k, subtract(n, k)].map((x) => add(x, exactly(1)));
  return combineGammas(args, (p, q, r) => divide(p, multiply(q, r)));
}

/** It turns only between its zeros 0, 1, …, k − 1, and there at least a unit apart. */
function alongTop(n: Interval, k: number, grade: number): Interval {
  const error = betaError(k, n.hi);
  const estimate = differencing((x) => binomial(x, k), error);
  const samples = [
    sampleOf(binomial(n.lo, k), error),
    sampleOf(binomial(n.hi, k), error),
    ...survey(estimate, Math.max(n.lo, 0), Math.min(n.hi, k - 1), () => 0.5, Infinity),
  ];
  const isSteady = width(n) * k <= 2 * Math.max(n.lo - k + 1, -n.hi) && isFarFrom(n, k - 1);
  const isShort = Number.isInteger(k) && width(n) <= 1 / 3;
  return enclose(samples, Math.min(grade, gentleIf(k === 1 || isSteady || isShort, n)));
}

/** A bell on (−1, n + 1), with ripples that die away on either side. */
function alongBottom(n: number, k: Interval, grade: number): Interval {
  const error = betaError(n, magnitude(k));
  const rightwards = differencing((x) => binomial(n, x), error);
  const leftwards = differencing((x) => binomial(n, -x), error);
  const points = contains(k, n / 2) ? [k.lo, n / 2, k.hi] : [k.lo, k.hi];
  const samples = [
    ...points.map((x) => sampleOf(binomial(n, x), error)),
    ...survey(rightwards, Math.max(k.lo, n + 1), k.hi, () => 0.5),
    ...survey(leftwards, Math.max(-k.hi, 1), -k.lo, () => 0.5),
  ];
  return enclose(samples, Math.min(grade, gentleIf(width(k) <= 1 / 3, k)));
}
