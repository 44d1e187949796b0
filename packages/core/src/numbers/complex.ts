/** A complex number. */
export interface Complex {
  /** The real part. */
  readonly re: number;
  /** The imaginary part. */
  readonly im: number;
}

export function complex(re: number, im = 0): Complex {
  return { re, im };
}

export const ONE: Complex = complex(1);
export const I: Complex = complex(0, 1);
export const NOT_A_NUMBER: Complex = complex(NaN, NaN);

export function add(a: Complex, b: Complex): Complex {
  return complex(a.re + b.re, a.im + b.im);
}

export function subtract(a: Complex, b: Complex): Complex {
  return complex(a.re - b.re, a.im - b.im);
}

export function negate(z: Complex): Complex {
  return complex(-z.re, -z.im);
}

export function scale(z: Complex, factor: number): Complex {
  return complex(z.re * factor, z.im * factor);
}

export function multiply(a: Complex, b: Complex): Complex {
  return complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

/** Smith's method, which does not overflow where the quotient does not. */
export function divide(a: Complex, b: Complex): Complex {
  if (Math.abs(b.re) >= Math.abs(b.im)) {
    const ratio = b.im / b.re;
    const denominator = b.re + b.im * ratio;
    return complex((a.re + a.im * ratio) / denominator, (a.im - a.re * ratio) / denominator);
  }
  const ratio = b.re / b.im;
  const denominator = b.re * ratio + b.im;
  return complex((a.re * ratio + a.im) / denominator, (a.im * ratio - a.re) / denominator);
}

export function abs(z: Complex): number {
  return Math.hypot(z.re, z.im);
}

/** In (−π, π]. Adding 0 turns −0 into 0, so that every negative real has the argument π. */
export function arg(z: Complex): number {
  return Math.atan2(z.im + 0, z.re + 0);
}

export function exp(z: Complex): Complex {
  const modulus = Math.exp(z.re);
  return z.im === 0
    ? complex(modulus)
    : complex(modulus * Math.cos(z.im), modulus * Math.sin(z.im));
}

export function log(z: Complex): Complex {
  return complex(Math.log(abs(z)), arg(z));
}

export function sqrt(z: Complex): Complex {
  if (z.re === 0 && z.im === 0) return complex(0);
  const larger = Math.sqrt((abs(z) + Math.abs(z.re)) / 2);
  const smaller = Math.abs(z.im) / (2 * larger);
  const sign = z.im < 0 ? -1 : 1;
  return z.re >= 0 ? complex(larger, sign * smaller) : complex(smaller, sign * larger);
}

const LARGEST_EXACT_POWER = 1024;

export function power(base: Complex, exponent: Complex): Complex {
  if (exponent.im === 0 && Number.isInteger(exponent.re)) {
    if (Math.abs(exponent.re) <= LARGEST_EXACT_POWER) return integerPower(base, exponent.re);
  }
  if (base.re === 0 && base.im === 0) return exponent.re > 0 ? complex(0) : NOT_A_NUMBER;
  return exp(multiply(exponent, log(base)));
}

/** By repeated squaring, so that I^2 is exactly −1. */
function integerPower(base: Complex, exponent: number): Complex {
  if (exponent < 0) return divide(ONE, integerPower(base, -exponent));
  let result = ONE;
  let square = base;
  for (let rest = exponent; rest > 0; rest >>= 1) {
    if (rest & 1) result = multiply(result, square);
    square = multiply(square, square);
  }
  return result;
}

export function sin(z: Complex): Complex {
  return complex(Math.sin(z.re) * Math.cosh(z.im), Math.cos(z.re) * Math.sinh(z.im));
}

export function cos(z: Complex): Complex {
  return complex(Math.cos(z.re) * Math.cosh(z.im), -Math.sin(z.re) * Math.sinh(z.im));
}
