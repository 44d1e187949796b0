import {
  add,
  between,
  type Complex,
  complexes as C,
  divide,
  gentleIf,
  type Interval,
  isFarFrom,
  multiply,
  PARTIAL,
  UNKNOWN,
} from "@claryplot/core";
import { enclose, magnitude, sampleOf, width } from "./enclosure.ts";
import { complexLogGamma, gamma, gammaInterval, logGamma, stirlingTail } from "./gamma.ts";
import { cosPi, parity, sinPi } from "./half-turns.ts";

/** Up to this size of argument, a product of two gammas neither overflows nor underflows. */
export const DIRECT_LIMIT = 80;
/** B(a, b) is about 4^(−a) or less for a ≤ b. */
const UNDERFLOW_AT = 600;

export function beta(first: number, second: number): number {
  const a = Math.min(first, second);
  const b = Math.max(first, second);
  if (a >= 0) return positiveBeta(a, b);
  // The reflection formula trades each negative argument of a gamma for a positive one.
  const c = 1 - b - a;
  if (b > 0 && c > 0 && Number.isInteger(b)) return parity(b) * positiveBeta(c, b);
  if (Number.isInteger(a)) return NaN;
  const sinSum = sinPi(a) * cosPi(b) + cosPi(a) * sinPi(b);
  if (b <= 0) return (Math.PI * sinSum) / (sinPi(a) * sinPi(b) * c * positiveBeta(1 - a, 1 - b));
  if (c > 0.5) return (sinSum / sinPi(a)) * positiveBeta(c, b);
  return Math.PI / (sinPi(a) * b * positiveBeta(1 - a, a + b));
}

function positiveBeta(first: number, second: number): number {
  const a = Math.min(first, second);
  const b = Math.max(first, second);
  if (a * Number.MAX_VALUE < 1) return Infinity;
  if (b <= DIRECT_LIMIT) return gamma(a) * (gamma(b) / gamma(a + b));
  if (a > UNDERFLOW_AT || b === Infinity) return 0;
  // Stirling's series for Γ(b) / Γ(a + b), with the large terms cancelled by hand.
  const leading = a - (b - 0.5) * Math.log1p(a / b) - a * Math.log(a + b);
  return Math.exp(logGamma(a) + leading + stirlingTail(b) - stirlingTail(a + b));
}

/** A bound on the relative error of a beta function or binomial coefficient of these sizes. */
export function betaError(a: number, b: number): number {
  const smaller = Math.min(Math.abs(a), Math.abs(b), UNDERFLOW_AT);
  return 4e-13 + 2e-14 * smaller;
}

export function complexBeta(a: Complex, b: Complex): Complex {
  const numerator = C.add(complexLogGamma(a), complexLogGamma(b));
  // The logarithms cancel, and past this size too few of their digits would be left.
  if (Math.max(C.abs(a), C.abs(b)) > 1e7) return C.NOT_A_NUMBER;
  return C.exp(C.subtract(numerator, complexLogGamma(C.add(a, b))));
}

export function betaInterval(a: Interval, b: Interval): Interval {
  if (a.lo < 0 || b.lo < 0) {
    return combineGammas([a, b, add(a, b)], (p, q, r) => divide(multiply(p, q), r));
  }
  // By Euler's integral it falls as either argument rises.
  const samples = [
    sampleOf(beta(a.lo, b.lo), betaError(a.lo, b.lo)),
    sampleOf(beta(a.hi, b.hi), betaError(a.hi, b.hi)),
  ];
  if (a.lo === 0 || b.lo === 0) return enclose(samples, PARTIAL);
  const growth = width(a) * Math.log1p(b.hi / a.lo) + width(b) * Math.log1p(a.hi / b.lo);
  const isGentle = growth <= 2 && isFarFrom(a, 0) && isFarFrom(b, 0);
  return enclose(samples, Math.min(gentleIf(isGentle, a), b.grade));
}

/** A loose enclosure of a quotient of three gammas, where none of them has a pole or overflows. */
export function combineGammas(
  args: readonly Interval[],
  combine: (...gammas: Interval[]) => Interval,
): Interval {
  if (args.some((x) => magnitude(x) > DIRECT_LIMIT)) return UNKNOWN;
  const gammas = args.map(gammaInterval);
  if (gammas.some((x) => x.grade === PARTIAL)) return UNKNOWN;
  const range = combine(...gammas);
  if (magnitude(range) === Infinity) return UNKNOWN;
  return between(range.lo, range.hi, range.grade, betaError(0, 0));
}
