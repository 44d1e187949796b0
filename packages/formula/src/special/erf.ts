import { type Complex, complexes as C, gentleIf, type Interval, interval } from "@claryplot/core";
import { enclose, sampleOf, width } from "./enclosure.ts";
import { halfTurns } from "./half-turns.ts";

/** The trapezoidal rule's error is exp(−π² / STEP²), or 7e-18. */
const STEP = 0.5;
const NODES = 13;
const SERIES_RADIUS = 0.5;
const SERIES_TERMS = 13;
/** erfc underflows before this. */
const FLAT_FROM = 28;
/** erf rounds to 1 before this. */
const SATURATED_FROM = 6;
const ERF_ERROR = 1e-14;

/** DLMF 7.6.1. */
function erfSeries(z: Complex): Complex {
  const factor = C.negate(C.multiply(z, z));
  let sum = C.complex(0);
  for (let n = SERIES_TERMS; n >= 0; n--) {
    sum = C.add(C.scale(C.multiply(sum, factor), 1 / (n + 1)), C.complex(1 / (2 * n + 1)));
  }
  return C.scale(C.multiply(sum, z), 2 / Math.sqrt(Math.PI));
}

/**
 * For Re z ≥ 0: the trapezoidal rule on DLMF 7.7.1, with the residue at the integrand's poles ±iz
 * added (Matta and Reichel, 1971). The nodes move by half a step to keep clear of those poles.
 */
function erfcQuadrature(z: Complex): Complex {
  const phase = Math.abs(z.im / STEP) % 1;
  const isStaggered = phase < 0.25 || phase > 0.75;
  const square = C.complex((z.re - z.im) * (z.re + z.im), 2 * z.re * z.im);
  let sum = C.complex(0);
  for (let k = 0; k < NODES; k++) {
    const nodeSquare = (STEP * (isStaggered ? k + 0.5 : k)) ** 2;
    const weight = nodeSquare === 0 ? 0.5 : Math.exp(-nodeSquare);
    sum = C.add(sum, C.divide(C.complex(weight), C.complex(square.re + nodeSquare, square.im)));
  }
  const integral = C.scale(C.multiply(z, sum), (2 * STEP) / Math.PI);
  const value = C.multiply(integral, C.exp(C.negate(square)));
  if (z.re >= Math.PI / STEP) return value;
  const size = (isStaggered ? 1 : -1) * Math.exp((2 * Math.PI * z.re) / STEP);
  const denominator = C.add(C.ONE, C.scale(halfTurns((2 * z.im) / STEP), size));
  return C.add(value, C.divide(C.complex(2), denominator));
}

function isNearOrigin(z: Complex): boolean {
  return z.re ** 2 + z.im ** 2 < SERIES_RADIUS ** 2;
}

export function complexErfc(z: Complex): Complex {
  if (isNearOrigin(z)) return C.subtract(C.ONE, erfSeries(z));
  if (z.re < 0) return C.subtract(C.complex(2), complexErfc(C.negate(z)));
  return z.re > FLAT_FROM + Math.abs(z.im) ? C.complex(0) : erfcQuadrature(z);
}

export function complexErf(z: Complex): Complex {
  if (isNearOrigin(z)) return erfSeries(z);
  if (z.re < 0) return C.negate(complexErf(C.negate(z)));
  const value = C.subtract(C.ONE, complexErfc(z));
  return z.re === 0 ? C.complex(0, value.im) : value;
}

export function erf(x: number): number {
  return complexErf(C.complex(x)).re;
}

export function erfc(x: number): number {
  return complexErfc(C.complex(x)).re;
}

export function erfInterval(x: Interval): Interval {
  const isFlat = x.lo > SATURATED_FROM || x.hi < -SATURATED_FROM;
  const samples = [sampleOf(erf(x.lo), ERF_ERROR), sampleOf(erf(x.hi), ERF_ERROR)];
  const { lo, hi, grade } = enclose(samples, gentleIf(isFlat || width(x) <= 1, x));
  return interval(Math.max(lo, -1), Math.min(hi, 1), grade);
}

export function erfcInterval(x: Interval): Interval {
  const isFlat = x.lo > FLAT_FROM || x.hi < -SATURATED_FROM;
  const isGentle = isFlat || width(x) * Math.max(1, x.hi) <= 1;
  const samples = [x.lo, x.hi].map((at) => {
    // The rounding of x² is magnified by the exponential.
    const exponent = Math.min(Math.max(at, 0), FLAT_FROM) ** 2;
    return sampleOf(erfc(at), ERF_ERROR + 2 * Number.EPSILON * exponent);
  });
  const { lo, hi, grade } = enclose(samples, gentleIf(isGentle, x));
  return interval(lo, Math.min(hi, 2), grade);
}
