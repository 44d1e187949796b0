/* The Bessel functions of any real order, by the connection formulas of DLMF 10.4, 10.27 and 10.34. */

import { type Complex, complexes as C } from "@claryplot/core";
import {
  GREATEST_MODULUS,
  GREATEST_ORDER,
  kernelI,
  kernelK,
  kernelKWithSlope,
} from "./bessel-kernel.ts";
import { cosPi, halfTurns, parity, sinPi } from "./half-turns.ts";

export type Bessel = (order: number, x: number) => number;

function isOutOfReach(order: number, x: number): boolean {
  return !(Math.abs(order) <= GREATEST_ORDER) || Number.isNaN(x);
}

/** weight · f(order, x), which is zero for a zero weight even where f is infinite. */
function weighted(weight: number, f: Bessel, order: number, x: number): number {
  return weight === 0 ? 0 : weight * f(order, x);
}

function hankelFactor(order: number): Complex {
  return C.multiply(halfTurns(-order / 2), C.complex(0, -2 / Math.PI));
}

/** J + iY, for ν ≥ 0 and x > 0. */
function hankel(order: number, x: number): Complex {
  return x === Infinity ? C.complex(0) : kernelK(order, C.complex(0, -x), hankelFactor(order));
}

/** J + iY and x times its derivative, for ν ≥ 0 and finite x > 0. */
export function hankelWithSlope(order: number, x: number): Complex[] {
  return kernelKWithSlope(order, C.complex(0, -x), hankelFactor(order));
}

export function besselJ(order: number, x: number): number {
  if (isOutOfReach(order, x)) return NaN;
  if (x < 0) return Number.isInteger(order) ? parity(order) * besselJ(order, -x) : NaN;
  if (order < 0) {
    return weighted(cosPi(order), besselJ, -order, x) + weighted(sinPi(order), besselY, -order, x);
  }
  if (x === 0) return order === 0 ? 1 : 0;
  // Before it starts to oscillate, J would be lost in the rounding of the far larger Y.
  if (x < order + 2) return kernelI(order, C.complex(0, -x), halfTurns(order / 2)).re;
  return hankel(order, x).re;
}

export function besselY(order: number, x: number): number {
  if (isOutOfReach(order, x) || x < 0) return NaN;
  if (order < 0) {
    return weighted(cosPi(order), besselY, -order, x) - weighted(sinPi(order), besselJ, -order, x);
  }
  return x === 0 ? -Infinity : hankel(order, x).im;
}

export function besselI(order: number, x: number): number {
  if (isOutOfReach(order, x)) return NaN;
  if (x < 0) return Number.isInteger(order) ? parity(order) * besselI(order, -x) : NaN;
  if (order < 0) {
    return besselI(-order, x) - weighted((2 / Math.PI) * sinPi(order), besselK, order, x);
  }
  if (x === 0) return order === 0 ? 1 : 0;
  // This saves a long continued fraction: by here I is above exp(0.85x).
  return x > Math.max(850, 2 * order) ? Infinity : kernelI(order, C.complex(x)).re;
}

export function besselK(order: number, x: number): number {
  if (isOutOfReach(order, x) || x < 0) return NaN;
  if (x === 0) return Infinity;
  return x > GREATEST_MODULUS ? 0 : kernelK(Math.abs(order), C.complex(x)).re;
}

/** The direction of the turn from the positive axis to z. The negative axis counts as above. */
function side(z: Complex): number {
  return z.im < 0 ? -1 : 1;
}

/** z turned by a right angle into the right half-plane. */
function turnRight(z: Complex): Complex {
  return C.complex(Math.abs(z.im), -side(z) * z.re);
}

export function complexBesselI(order: number, z: Complex): Complex {
  if (z.re < 0) return C.multiply(halfTurns(side(z) * order), complexBesselI(order, C.negate(z)));
  const value = kernelI(Math.abs(order), z);
  if (order >= 0 || Number.isInteger(order)) return value;
  return C.subtract(value, kernelK(-order, z, C.complex((2 / Math.PI) * sinPi(order))));
}

export function complexBesselK(order: number, z: Complex): Complex {
  const size = Math.abs(order);
  if (!(z.re < 0)) return kernelK(size, z);
  return C.add(
    kernelK(size, C.negate(z), halfTurns(-side(z) * size)),
    kernelI(size, C.negate(z), C.complex(0, -side(z) * Math.PI)),
  );
}

export function complexBesselJ(order: number, z: Complex): Complex {
  return C.multiply(halfTurns((side(z) * order) / 2), complexBesselI(order, turnRight(z)));
}

export function complexBesselY(order: number, z: Complex): Complex {
  if (order < 0) {
    const fromJ = C.scale(complexBesselJ(-order, z), sinPi(order));
    return C.subtract(C.scale(complexBesselY(-order, z), cosPi(order)), fromJ);
  }
  const factor = C.scale(halfTurns((-side(z) * order) / 2), -2 / Math.PI);
  const fromJ = C.multiply(C.complex(0, side(z)), complexBesselJ(order, z));
  return C.add(fromJ, kernelK(order, turnRight(z), factor));
}
