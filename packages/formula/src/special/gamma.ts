/* Stirling's series (DLMF 5.11.1), reached by the recurrence and the reflection formula. */

import {
  type Complex,
  complexes as C,
  EMPTY,
  gentleIf,
  type Interval,
  interval,
  isFarFrom,
  PARTIAL,
  restrict,
  UNKNOWN,
} from "@claryplot/core";
import { BERNOULLI } from "./bernoulli.ts";
import { enclose, type Estimate, sampleOf, survey, width } from "./enclosure.ts";
import { cosPi, logSinPi, parity, sinPi } from "./half-turns.ts";

/** From here on, `STIRLING_TERMS` terms of the series reach full precision. */
const STIRLING_START = 10;
const STIRLING_TERMS = 7;
const LARGEST_FACTORIAL = 170;
const OVERFLOW_AT = 172;
const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
const LOG_ROOT_TWO_PI = Math.log(ROOT_TWO_PI);
/** Γ has its only turning point on the positive axis here. */
const MINIMUM_AT = 1.4616321449683622;
const GAMMA_ERROR = 3e-14;

let factorials: number[] | undefined;

/** Correctly rounded, which a running product of doubles is not. */
function wholeFactorial(n: number): number {
  if (!factorials) {
    factorials = [1];
    let product = 1n;
    for (let factor = 1; factor <= LARGEST_FACTORIAL; factor++) {
      product *= BigInt(factor);
      factorials.push(Number(product));
    }
  }
  return factorials[n];
}

export function isGammaPole(x: number): boolean {
  return x <= 0 && Number.isInteger(x);
}

function stirlingCoefficient(k: number): number {
  return BERNOULLI[k - 1] / (2 * k * (2 * k - 1));
}

/** log Γ(x) − (x − ½) log x + x − log √(2π), for x ≥ 10. */
export function stirlingTail(x: number): number {
  const inverseSquare = 1 / (x * x);
  let sum = 0;
  for (let k = STIRLING_TERMS; k > 0; k--) sum = sum * inverseSquare + stirlingCoefficient(k);
  return sum / x;
}

export function gamma(x: number): number {
  if (x >= OVERFLOW_AT) return Infinity;
  if (Number.isInteger(x)) return x > 0 ? wholeFactorial(x - 1) : NaN;
  if (x < -LARGEST_FACTORIAL) {
    // Γ(−x) may overflow while Γ(x) has not yet underflowed.
    const root = Math.exp(-logGamma(1 - x) / 2);
    return (Math.PI / sinPi(x)) * root * root;
  }
  if (x < -1) return -Math.PI / (x * sinPi(x)) / gamma(-x);
  let product = 1;
  let shifted = x;
  for (let shift = 1; shifted < STIRLING_START; shift++) {
    product *= shifted;
    shifted = x + shift;
  }
  const root = shifted ** (shifted / 2 - 0.25);
  const rest = ROOT_TWO_PI * Math.exp(stirlingTail(shifted)) * Math.exp(-shifted);
  return (root * rest * root) / product;
}

/** NaN for negative x, where the principal branch is not real. */
export function logGamma(x: number): number {
  if (isGammaPole(x) || x === Infinity) return Infinity;
  if (x < 0) return NaN;
  if (x < 0.5) return Math.log(gamma(x + 1)) - Math.log(x);
  if (x < STIRLING_START) return Math.log(gamma(x));
  return (x - 0.5) * (Math.log(x) - 1) - 0.5 + LOG_ROOT_TWO_PI + stirlingTail(x);
}

/** Γ′/Γ (DLMF 5.11.2), to the ten digits or so that finding a turning point needs. */
function digamma(x: number): number {
  if (x < 0) return digamma(1 - x) - (Math.PI * cosPi(x)) / sinPi(x);
  if (x < STIRLING_START) return digamma(x + 1) - 1 / x;
  const inverseSquare = 1 / (x * x);
  let sum = 0;
  for (let k = 4; k > 0; k--) sum = (sum + BERNOULLI[k - 1] / (2 * k)) * inverseSquare;
  return Math.log(x) - 0.5 / x - sum;
}

/** The principal branch: continuous off the negative axis, and on it the limit from above. */
export function complexLogGamma(z: Complex): Complex {
  if (z.re < 0) {
    const reflected = C.add(logSinPi(z), complexLogGamma(C.subtract(C.ONE, z)));
    return C.subtract(C.complex(Math.log(Math.PI)), reflected);
  }
  let shifted = z;
  let product = C.ONE;
  // The product's argument only grows away from zero; count its passes over the logarithm's cut.
  let windings = 0;
  while (shifted.re ** 2 + shifted.im ** 2 < STIRLING_START ** 2) {
    const next = C.multiply(product, shifted);
    if (next.im < 0 !== product.im < 0 && next.re < 0) windings += Math.sign(z.im);
    product = next;
    shifted = C.complex(shifted.re + 1, shifted.im);
  }
  const logProduct = C.add(C.log(product), C.complex(0, 2 * Math.PI * windings));
  return C.subtract(complexStirling(shifted), logProduct);
}

function complexStirling(z: Complex): Complex {
  const inverse = C.divide(C.ONE, z);
  const inverseSquare = C.multiply(inverse, inverse);
  let sum = C.complex(0);
  for (let k = STIRLING_TERMS; k > 0; k--) {
    sum = C.add(C.multiply(sum, inverseSquare), C.complex(stirlingCoefficient(k)));
  }
  const leading = C.multiply(C.complex(z.re - 0.5, z.im), C.log(z));
  const rest = C.complex(LOG_ROOT_TWO_PI - z.re, -z.im);
  return C.add(C.add(leading, rest), C.multiply(sum, inverse));
}

export function complexGamma(z: Complex): Complex {
  return C.exp(complexLogGamma(z));
}

/** |Γ| is convex between neighbouring poles, so it turns once there. */
export function gammaInterval(x: Interval): Interval {
  const leftPole = Math.min(0, Math.floor(x.lo));
  const rightPole = x.lo < 0 ? leftPole + 1 : Infinity;
  if (x.lo === x.hi && isGammaPole(x.lo)) return EMPTY;
  if (x.hi > rightPole) return UNKNOWN;
  const sign = parity(leftPole);

  function estimate(at: number): Estimate {
    if (at === leftPole) return sampleOf(sign * Infinity, 0, -sign);
    if (at === rightPole) return sampleOf(sign * Infinity, 0, sign);
    const error = at < -LARGEST_FACTORIAL ? 30 * GAMMA_ERROR : GAMMA_ERROR;
    return sampleOf(gamma(at), error, sign * digamma(at));
  }

  const growth = width(x) * Math.log(2 + Math.abs(x.hi));
  const isGentle = growth <= 2 && isFarFrom(x, leftPole) && isFarFrom(x, rightPole);
  const hasPole = x.lo === leftPole || isGammaPole(x.hi);
  const samples = survey(estimate, x.lo, Math.min(x.hi, Math.max(x.lo, OVERFLOW_AT)));
  return enclose(samples, hasPole ? PARTIAL : gentleIf(isGentle, x));
}

export function factorialInterval(x: Interval): Interval {
  // Rounded as the point values are, so no widening is needed.
  return gammaInterval(interval(x.lo + 1, x.hi + 1, x.grade));
}

export function logGammaInterval(x: Interval): Interval {
  if (x.hi <= 0) return EMPTY;
  const { lo, hi } = restrict(x, 0, Infinity);
  const points = lo < MINIMUM_AT && MINIMUM_AT < hi ? [lo, MINIMUM_AT, hi] : [lo, hi];
  const samples = points.map((at) => {
    const value = logGamma(at);
    return { value, slope: 0, error: GAMMA_ERROR * Math.max(0.5, Math.abs(value)) };
  });
  return enclose(samples, lo === 0 ? PARTIAL : gentleIf(isFarFrom(x, 0), x));
}
