// The functions that only derivatives call for.
import { type Complex, complexes as C, type Interval, intervals as R } from "@claryplot/core";
import { type Airy, airyInterval } from "./airy.ts";
import { BERNOULLI } from "./bernoulli.ts";
import { besselI, besselJ, besselK } from "./bessel.ts";
import { differencing, enclose, sampleOf, survey, width } from "./enclosure.ts";
import { gamma, isGammaPole } from "./gamma.ts";
import { complexZeta } from "./zeta.ts";

const HIGHEST_ORDER = 100;
const ERROR = 1e-12;

function isOrder(order: number): boolean {
  return Number.isInteger(order) && order >= 0 && order <= HIGHEST_ORDER;
}

/** The derivative of that order of Γ′/Γ, by its recurrence and asymptotic series (DLMF 5.15). */
export function polygamma(order: number, x: number): number {
  if (!isOrder(order) || isGammaPole(x) || !(x > -1e5)) return NaN;
  let [sum, far] = [0, x];
  for (; far < 15 + order; far++) sum += far ** -(order + 1);
  sum += (order === 0 ? -Math.log(far) : far ** -order / order) + far ** -(order + 1) / 2;
  let term = far ** -order;
  BERNOULLI.forEach((bernoulli, i) => {
    const k = 2 * i + 2;
    term *= (i === 0 ? order + 1 : (order + k - 2) * (order + k - 1)) / (k * (k - 1) * far * far);
    sum += bernoulli * term;
  });
  return (order % 2 === 0 ? -1 : 1) * gamma(order + 1) * sum;
}

/** Between neighbouring poles it turns at most once. */
export function polygammaInterval(order: Interval, x: Interval): Interval {
  const [left, right] = [Math.min(0, Math.floor(x.lo)), x.lo < 0 ? Math.floor(x.lo) + 1 : Infinity];
  if (order.lo < order.hi || x.lo === left || x.hi >= right) return R.UNKNOWN;
  const samples = survey(
    (at) => sampleOf(polygamma(order.lo, at), ERROR, polygamma(order.lo + 1, at)),
    x.lo,
    x.hi,
  );
  return enclose(samples, R.gentleIf(R.isFarFrom(x, left) && R.isFarFrom(x, right), x));
}

const CIRCLE_POINTS = 48;

/** By Cauchy's integral round a circle, with the pole taken out first. */
export function zetaDerivative(order: number, s: Complex): Complex {
  if (!isOrder(order) || order > CIRCLE_POINTS / 4) return C.NOT_A_NUMBER;
  const toPole = C.abs(C.subtract(s, C.ONE));
  // Far to the right, ζ is too near 1 to tell its derivative.
  if (s.re > 12) {
    const terms = Array.from({ length: 60 }, (_, i) => Math.log(i + 1));
    return terms.reduce(
      (sum, log) => C.add(sum, C.scale(C.exp(C.scale(s, -log)), (-log) ** order)),
      C.complex(0),
    );
  }
  const radius = Math.abs(toPole - 1) < 0.25 ? 1.5 : 1;
  let sum = C.complex(0);
  for (let i = 0; i < CIRCLE_POINTS; i++) {
    const angle = (2 * Math.PI * (i + 0.5)) / CIRCLE_POINTS;
    const z = C.add(s, C.scale(C.exp(C.complex(0, angle)), radius));
    const whole = C.subtract(complexZeta(z), C.divide(C.ONE, C.subtract(z, C.ONE)));
    sum = C.add(sum, C.multiply(whole, C.exp(C.complex(0, -order * angle))));
  }
  const pole = C.scale(C.power(C.subtract(C.ONE, s), C.complex(-order - 1)), -1);
  return C.scale(C.add(C.scale(sum, radius ** -order / CIRCLE_POINTS), pole), gamma(order + 1));
}

export function zetaDerivativeInterval(order: Interval, s: Interval): Interval {
  if (order.lo < order.hi || R.contains(s, 1)) return R.UNKNOWN;
  const estimate = differencing((x) => zetaDerivative(order.lo, C.complex(x)).re, 1e-10);
  const samples = survey(estimate, s.lo, s.hi, (x) => (x > 1 ? Infinity : 0.5), Infinity);
  return enclose(samples, R.gentleIf(R.isFarFrom(s, 1) && (s.lo > 1 || width(s) < 0.5), s));
}

/** DLMF 9.6.3 to 9.6.9. */
export function airyPrime(
  { slopeAtZero, atZero, weights: [a, b], decays }: Airy,
  x: number,
): number {
  if (Math.abs(x) < 1e-5) return slopeAtZero + (atZero * x * x) / 2;
  const zeta = (2 / 3) * Math.abs(x) ** 1.5;
  if (x < 0) return x * (b * besselJ(-2 / 3, zeta) - a * besselJ(2 / 3, zeta));
  const sum = decays
    ? -besselK(2 / 3, zeta) / Math.PI
    : besselI(-2 / 3, zeta) + besselI(2 / 3, zeta);
  return (x / Math.sqrt(3)) * sum;
}

/** Its slope is x times the function's value, which bounds how far it can go from its middle. */
export function airyPrimeInterval(kind: Airy, x: Interval): Interval {
  const middle = airyPrime(kind, x.lo / 2 + x.hi / 2);
  const reach = R.interval(-width(x) / 2, width(x) / 2);
  return R.add(
    R.between(middle, middle, R.GENTLE, ERROR),
    R.multiply(R.multiply(x, airyInterval(kind, x)), reach),
  );
}
