/* Trigonometry in units of π, exact at whole and half numbers however large they are. */

import { type Complex, complex, log } from "@claryplot/core";

/** (−1)ⁿ. */
export function parity(n: number): number {
  return n % 2 === 0 ? 1 : -1;
}

export function sinPi(x: number): number {
  const nearest = Math.round(x);
  return parity(nearest) * Math.sin(Math.PI * (x - nearest));
}

export function cosPi(x: number): number {
  const nearest = Math.round(x);
  return parity(nearest) * Math.sin(Math.PI * (0.5 - Math.abs(x - nearest)));
}

/** e^(iπx). */
export function halfTurns(x: number): Complex {
  return complex(cosPi(x), sinPi(x));
}

/**
 * The logarithm of sin πz that is real on (0, 1) and continuous above the real axis and below it,
 * from sin πz = (i/2) e^(−iπz) (1 − e^(2πiz)). It does not overflow far from the axis.
 */
export function logSinPi(z: Complex): Complex {
  const height = Math.PI * Math.abs(z.im);
  const decay = Math.exp(-2 * height);
  const rest = log(
    complex(2 * decay * sinPi(z.re) ** 2 - Math.expm1(-2 * height), -decay * sinPi(2 * z.re)),
  );
  const phase = rest.im + Math.PI * (0.5 - z.re);
  return complex(rest.re + height - Math.LN2, z.im < 0 ? -phase : phase);
}
