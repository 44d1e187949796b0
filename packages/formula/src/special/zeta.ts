import {
  type Complex,
  complexes as C,
  EMPTY,
  gentleIf,
  type Interval,
  interval,
  isFarFrom,
  PARTIAL,
  UNKNOWN,
} from "@claryplot/core";
import { BERNOULLI } from "./bernoulli.ts";
import { differencing, enclose, sampleOf, survey, width } from "./enclosure.ts";
import { complexLogGamma, gamma, logGamma } from "./gamma.ts";
import { logSinPi, sinPi } from "./half-turns.ts";

/** The work grows in proportion to |Im s|; above this the value is NaN. */
const GREATEST_HEIGHT = 1e5;
/** Not 0, because rounding 1 − s next to the pole would cost digits. */
const REFLECT_BELOW = -0.5;
/** ζ rounds to 1 from here on. */
const FLAT_FROM = 64;
/** To the left of this the swings of ζ overflow. */
const OVERFLOW_BELOW = -259;
/** To the left of this Γ(1 − s) overflows. */
const LOGARITHMS_BELOW = -169;
const LOG_TWO_PI = Math.log(2 * Math.PI);

/** Working space for `powerSum`: the real and imaginary parts of n^(−s) at 2n and 2n + 1. */
let powers: Float64Array | undefined;

function smallFactor(n: number): number {
  if (n % 2 === 0) return 2;
  if (n % 3 === 0) return 3;
  return n % 5 === 0 ? 5 : n;
}

function inversePower(n: number, s: Complex): Complex {
  return C.exp(C.scale(s, -Math.log(n)));
}

/** The sum of n^(−s) for n < end. Most terms are products of earlier ones, which is much faster. */
function powerSum(s: Complex, end: number): Complex {
  if (!powers || powers.length < 2 * end) powers = new Float64Array(4 * end);
  let re = 1;
  let im = 0;
  for (let n = 2; n < end; n++) {
    const factor = smallFactor(n);
    if (factor === n) {
      const power = inversePower(n, s);
      powers[2 * n] = power.re;
      powers[2 * n + 1] = power.im;
    } else {
      const a = 2 * factor;
      const b = 2 * (n / factor);
      powers[2 * n] = powers[a] * powers[b] - powers[a + 1] * powers[b + 1];
      powers[2 * n + 1] = powers[a] * powers[b + 1] + powers[a + 1] * powers[b];
    }
    re += powers[2 * n];
    im += powers[2 * n + 1];
  }
  return C.complex(re, im);
}

/** DLMF 25.2.9, with enough terms that each correction is under a sixteenth of the one before. */
function eulerMaclaurin(s: Complex): Complex {
  if (s.re > FLAT_FROM) return C.ONE;
  if (!(Math.abs(s.im) <= GREATEST_HEIGHT)) return C.NOT_A_NUMBER;
  const end = 8 + Math.ceil(0.64 * Math.abs(s.im));
  let tail = C.add(C.divide(C.complex(end), C.subtract(s, C.ONE)), C.complex(0.5));
  let term = C.scale(s, 0.5 / end);
  for (let k = 1; k <= BERNOULLI.length; k++) {
    tail = C.add(tail, C.scale(term, BERNOULLI[k - 1]));
    const rising = C.multiply(C.complex(s.re + 2 * k - 1, s.im), C.complex(s.re + 2 * k, s.im));
    term = C.scale(C.multiply(term, rising), 1 / ((2 * k + 1) * (2 * k + 2) * end * end));
  }
  return C.add(powerSum(s, end), C.multiply(tail, inversePower(end, s)));
}

/** On the left by the functional equation, DLMF 25.4.2. */
export function zeta(s: number): number {
  if (s === 0) return -0.5;
  if (!(s < REFLECT_BELOW)) return eulerMaclaurin(C.complex(s)).re;
  const sine = sinPi(s / 2);
  if (sine === 0) return 0;
  if (s > LOGARITHMS_BELOW) {
    return (sine / Math.PI) * (2 * Math.PI) ** s * -s * gamma(-s) * zeta(1 - s);
  }
  const root = Math.exp((s * LOG_TWO_PI + logGamma(1 - s)) / 2);
  return (sine / Math.PI) * root * root;
}

export function complexZeta(s: Complex): Complex {
  if (!(s.re < REFLECT_BELOW)) return eulerMaclaurin(s);
  const mirror = C.subtract(C.ONE, s);
  const logSine = logSinPi(C.scale(s, 0.5));
  const logFactor = C.add(C.add(C.scale(s, LOG_TWO_PI), logSine), complexLogGamma(mirror));
  return C.multiply(C.scale(C.exp(logFactor), 1 / Math.PI), eulerMaclaurin(mirror));
}

/**
 * ζ falls on either side of its pole, back to −2. Further left it turns once between neighbouring
 * even numbers, and its swings shrink from the left as far as −4.
 */
export function zetaInterval(s: Interval): Interval {
  if (s.lo === 1 && s.hi === 1) return EMPTY;
  if (s.lo < 1 && s.hi > 1) return UNKNOWN;
  const growth = width(s) * Math.log(Math.max(3, -s.lo));
  const isGentle = isFarFrom(s, 1) && (s.lo > 1 || growth <= 0.75);
  const grade = s.lo === 1 || s.hi === 1 ? PARTIAL : gentleIf(isGentle, s);
  if (s.lo < OVERFLOW_BELOW) return interval(-Infinity, Infinity, grade);
  const error = s.lo > LOGARITHMS_BELOW ? 1e-13 : 1e-12;
  const estimate = differencing(zeta, error);
  const samples = [
    sampleOf(s.lo === 1 ? Infinity : zeta(s.lo), error),
    sampleOf(s.hi === 1 ? -Infinity : zeta(s.hi), error),
    ...survey(estimate, s.lo, Math.min(s.hi, -4), () => 1),
    ...survey(estimate, Math.max(s.lo, -4), Math.min(s.hi, -2)),
  ];
  return enclose(samples, grade);
}
