/*
 * K and I of an order ν ≥ 0 in the closed right half-plane, from which all the Bessel and Airy
 * functions follow. K comes from Temme, "On the numerical evaluation of the modified Bessel function
 * of the third kind" (1975), and I from K by their Wronskian.
 */

import { type Complex, complexes as C } from "@claryplot/core";
import { gamma } from "./gamma.ts";
import { sinPi } from "./half-turns.ts";

/** The work grows in proportion to the order; above this the value is NaN. */
export const GREATEST_ORDER = 1e4;
/** The work for I grows with |z|, up to this. */
export const GREATEST_MODULUS = 1e5;
/** The series loses a factor of exp(|z| + Re z) to cancellation, and is used up to this exponent. */
const SERIES_REACH = 4;
const MOST_SERIES_TERMS = 30;
/** The coefficients of μ, μ³, μ⁵, … in 1/Γ(1 + μ), highest first (DLMF 5.7.1). */
const ODD_RECIPROCAL_GAMMA = [
  1.1330272319817e-6, -2.013485478078824e-5, -2.1524167411495098e-4, 0.0072189432466631,
  -0.04219773455554433, -0.04200263503409524, 0.5772156649015329,
];
const ODD_SERIES_RADIUS = 0.2;
/** A recurrence is scaled down by this before it can overflow. */
const LARGE = 2 ** 600;

/** K_ν(z) as `value` · exp(`exponent`), which keeps it in range, and z K_(ν+1)(z) / K_ν(z). */
interface ScaledK {
  readonly value: Complex;
  readonly exponent: number;
  readonly ratio: Complex;
}

/** (1/Γ(1 + μ) − 1/Γ(1 − μ)) / 2μ, given those two reciprocals. */
function oddPart(mu: number, plus: number, minus: number): number {
  if (Math.abs(mu) > ODD_SERIES_RADIUS) return (plus - minus) / (2 * mu);
  return ODD_RECIPROCAL_GAMMA.reduce((sum, coefficient) => sum * mu * mu + coefficient, 0);
}

/** sinh(μw) / μ, without cancellation for small μ. */
function sinhOver(mu: number, w: Complex): Complex {
  if (Math.abs(mu) < 1e-20) return w;
  const sine = C.sin(C.complex(-mu * w.im, mu * w.re));
  return C.complex(sine.im / mu, -sine.re / mu);
}

/** For |μ| ≤ ½ and small z. The letters f, p and q are the paper's; here they include its c. */
function temmeSeries(mu: number, z: Complex): ScaledK {
  const plus = 1 / gamma(1 + mu);
  const minus = (Math.abs(mu) < 1e-20 ? 1 : sinPi(mu) / (Math.PI * mu)) / plus;
  const logarithm = C.subtract(C.complex(Math.LN2), C.log(z));
  const power = C.exp(C.scale(logarithm, mu));
  const inversePower = C.divide(C.ONE, power);
  const even = C.scale(sinhOver(mu, logarithm), plus + minus);
  const odd = C.scale(C.add(power, inversePower), oddPart(mu, plus, minus));
  const quarterSquare = C.scale(C.multiply(z, z), 0.25);
  let f = C.scale(C.subtract(even, odd), 0.5 / (plus * minus));
  let p = C.scale(power, 0.5 / plus);
  let q = C.scale(inversePower, 0.5 / minus);
  let value = f;
  let next = p;
  let size = 1;
  const modulus = C.abs(quarterSquare);
  for (let k = 1; k < MOST_SERIES_TERMS && size > 1e-18; k++) {
    const step = C.scale(quarterSquare, 1 / k);
    f = C.scale(C.multiply(step, C.add(C.scale(f, k), C.add(p, q))), 1 / (k * k - mu * mu));
    p = C.scale(C.multiply(step, p), 1 / (k - mu));
    q = C.scale(C.multiply(step, q), 1 / (k + mu));
    value = C.add(value, f);
    next = C.add(next, C.subtract(p, C.scale(f, k)));
    size *= modulus / (k * k);
  }
  return { value, exponent: 0, ratio: C.divide(C.scale(next, 2), value) };
}

/** For |μ| ≤ ½ and other z: Miller's backward recurrence on U(μ + ½ + n, 2μ + 1, 2z). */
function temmeRecurrence(mu: number, z: Complex, reach: number): ScaledK {
  // The quotient of neighbouring U, times (n − ½)² − μ².
  let [re, im, sumRe, sumIm] = [0, 0, 1, 0];
  for (let n = 8 + Math.ceil(330 / reach); n > 0; n--) {
    const belowRe = n + z.re - re / 2;
    const belowIm = z.im - im / 2;
    const factor = ((n - 0.5) ** 2 - mu * mu) / 2 / (belowRe * belowRe + belowIm * belowIm);
    re = factor * belowRe;
    im = -factor * belowIm;
    const nextRe = 1 + (re * sumRe - im * sumIm) / n;
    sumIm = (re * sumIm + im * sumRe) / n;
    sumRe = nextRe;
  }
  const [quotient, sum] = [C.complex(re, im), C.complex(sumRe, sumIm)];
  const leading = C.scale(C.exp(C.complex(0, -z.im)), Math.sqrt(Math.PI / 2));
  return {
    value: C.divide(leading, C.multiply(C.scale(C.sqrt(C.scale(z, 0.25)), 2), sum)),
    exponent: -z.re,
    ratio: C.subtract(C.complex(mu + 0.5 + z.re, z.im), quotient),
  };
}

function roughSize(z: Complex): number {
  return Math.abs(z.re) + Math.abs(z.im);
}

/** Recurs upwards in the order (DLMF 10.29.1), the direction in which K is stable. */
function scaledK(order: number, z: Complex): ScaledK {
  const steps = Math.round(order);
  const mu = order - steps;
  const reach = C.abs(z) + z.re;
  let { value, exponent, ratio } =
    reach > SERIES_REACH ? temmeRecurrence(mu, z, reach) : temmeSeries(mu, z);
  // Plain numbers, and no division in the loop, make this many times as quick.
  let n = 1;
  if (steps > 0 && C.abs(z) > 1e-20) {
    const inverse = C.divide(C.complex(2), z);
    let { re, im } = value;
    let { re: nextRe, im: nextIm } = C.divide(C.multiply(value, ratio), z);
    for (; n <= steps; n++) {
      const lastRe = re;
      const lastIm = im;
      re = nextRe;
      im = nextIm;
      const factorRe = (mu + n) * inverse.re;
      const factorIm = (mu + n) * inverse.im;
      nextRe = lastRe + factorRe * re - factorIm * im;
      nextIm = lastIm + factorRe * im + factorIm * re;
      if (Math.abs(re) + Math.abs(im) < LARGE) continue;
      exponent += Math.log(LARGE);
      re /= LARGE;
      im /= LARGE;
      nextRe /= LARGE;
      nextIm /= LARGE;
    }
    value = C.complex(re, im);
    ratio = C.multiply(C.divide(C.complex(nextRe, nextIm), value), z);
  }
  for (; n <= steps; n++) {
    // Beside so small a z, the ratio is 2ν but for rounding.
    const size = roughSize(value);
    exponent += Math.log(size) - Math.log(roughSize(z));
    value = C.divide(
      C.multiply(C.scale(value, 1 / size), ratio),
      C.complex(z.re / roughSize(z), z.im / roughSize(z)),
    );
    ratio = C.complex(2 * (mu + n));
  }
  return { value, exponent, ratio };
}

/** z · exp(exponent), in which a zero part stays zero and only the result can overflow. */
function unscale(z: Complex, exponent: number): Complex {
  const root = Math.exp(exponent / 2);
  return C.complex(z.re === 0 ? 0 : z.re * root * root, z.im === 0 ? 0 : z.im * root * root);
}

/** K_ν(z) times a factor, which is applied before anything can overflow. */
export function kernelK(order: number, z: Complex, factor = C.ONE): Complex {
  if (!(order <= GREATEST_ORDER)) return C.NOT_A_NUMBER;
  const { value, exponent } = scaledK(order, z);
  return unscale(C.multiply(value, factor), exponent);
}

/** K_ν(z) and z K′_ν(z) times a factor, for the work of one (DLMF 10.29.2). */
export function kernelKWithSlope(order: number, z: Complex, factor: Complex): Complex[] {
  const { value, exponent, ratio } = scaledK(order, z);
  const product = unscale(C.multiply(value, factor), exponent);
  return [product, C.multiply(product, C.subtract(C.complex(order), ratio))];
}

/** I_ν(z) times a factor, by DLMF 10.28.2 and the continued fraction 10.33.1. */
export function kernelI(order: number, z: Complex, factor = C.ONE): Complex {
  const modulus = C.abs(z);
  if (!(order <= GREATEST_ORDER && modulus <= GREATEST_MODULUS)) return C.NOT_A_NUMBER;
  const square = C.multiply(z, z);
  // z I_(ν+1)(z) / I_ν(z).
  let [re, im] = [0, 0];
  for (let n = 6 + Math.ceil(Math.abs(z.im) + 7 * Math.sqrt(modulus)); n > 0; n--) {
    const below = 2 * (order + n) + re;
    const size = below * below + im * im;
    re = (square.re * below + square.im * im) / size;
    im = (square.im * below - square.re * im) / size;
  }
  const ratioOfI = C.complex(re, im);
  const { value, exponent, ratio } = scaledK(order, z);
  return unscale(C.divide(factor, C.multiply(value, C.add(ratio, ratioOfI))), -exponent);
}
