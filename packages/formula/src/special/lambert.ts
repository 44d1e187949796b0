/* After Corless, Gonnet, Hare, Jeffrey and Knuth, "On the Lambert W function" (1996). */

import {
  type Complex,
  complexes as C,
  EMPTY,
  gentleIf,
  type Interval,
  isEmpty,
  isFarFrom,
  PARTIAL,
  restrict,
  UNKNOWN,
} from "@claryplot/core";
import { enclose, sampleOf } from "./enclosure.ts";

const BRANCH_POINT = -1 / Math.E;
/** What rounding took from −1/e, which matters where W has a vertical tangent. */
const BRANCH_POINT_REST = 1.2428753672788363e-17;
/** W in powers of p = ±√(2(ez + 1)), highest first (DLMF 4.13.6). */
const BRANCH_SERIES = [-221 / 8505, 769 / 17280, -43 / 540, 11 / 72, -1 / 3, 1, -1];
/** Within this |p| the series is exact, and iteration would only add noise. */
const SERIES_RADIUS = 0.01;
const MOST_ITERATIONS = 20;
/** Halley's method triples the digits, so a step this small leaves no error. */
const LAST_STEP = 1e-7;
const LAMBERT_ERROR = 2e-13;

export function lambertW(branch: number, x: number): number {
  const isReal = x >= BRANCH_POINT && (branch === 0 || (branch === -1 && x <= 0));
  if (!isReal) return NaN;
  if (x === BRANCH_POINT) return -1;
  return complexLambertW(branch, C.complex(x)).re;
}

export function complexLambertW(branch: number, z: Complex): Complex {
  if (!Number.isInteger(branch)) return C.NOT_A_NUMBER;
  if (z.re === 0 && z.im === 0) return C.complex(branch === 0 ? 0 : -Infinity);
  if (z.re === Infinity) return C.complex(Infinity, 2 * Math.PI * branch);
  const offset = C.complex(z.re - BRANCH_POINT - BRANCH_POINT_REST, z.im);
  const p = C.scale(C.sqrt(offset), (branch === 0 ? 1 : -1) * Math.sqrt(2 * Math.E));
  const distance = C.abs(p);
  const meetsBranchPoint = branch === 0 || branch === (z.im < 0 ? 1 : -1);
  if (meetsBranchPoint && distance < 1) {
    let sum = C.complex(0);
    for (const coefficient of BRANCH_SERIES) {
      sum = C.add(C.multiply(sum, p), C.complex(coefficient));
    }
    return distance < SERIES_RADIUS ? sum : halley(z, sum);
  }
  if (branch === 0 && distance < 8) {
    // This has the slope of W at the branch point and grows like log z.
    const guess = C.subtract(C.scale(C.log(C.add(C.ONE, C.scale(p, 0.5))), 2), C.ONE);
    return halley(z, C.abs(z) < 0.1 ? z : guess);
  }
  const logarithm = C.add(C.log(z), C.complex(0, 2 * Math.PI * branch));
  const logLog = C.log(logarithm);
  return halley(z, C.add(C.subtract(logarithm, logLog), C.divide(logLog, logarithm)));
}

/** Solves w = z e^(−w), with the exponential in two halves so that it cannot overflow. */
function halley(z: Complex, guess: Complex): Complex {
  let w = guess;
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    const half = C.exp(C.scale(w, -0.5));
    const residual = C.subtract(w, C.multiply(C.multiply(z, half), half));
    const slope = C.add(w, C.ONE);
    const bend = C.divide(C.add(slope, C.ONE), C.scale(slope, 2));
    const step = C.divide(residual, C.subtract(slope, C.multiply(bend, residual)));
    w = C.subtract(w, step);
    if (C.abs(step) <= LAST_STEP * C.abs(w)) return w;
  }
  return C.NOT_A_NUMBER;
}

export function lambertWInterval(branches: Interval, x: Interval): Interval {
  if (branches.lo !== branches.hi) return UNKNOWN;
  const branch = branches.lo;
  if (branch !== 0 && branch !== -1) return EMPTY;
  const inside = restrict(x, BRANCH_POINT, branch === 0 ? Infinity : 0);
  if (isEmpty(inside)) return EMPTY;
  const samples = [inside.lo, inside.hi].map((at) => sampleOf(lambertW(branch, at), LAMBERT_ERROR));
  if (branch === -1 && inside.hi === 0) return enclose(samples, PARTIAL);
  const isGentle = isFarFrom(x, BRANCH_POINT) && (branch === 0 || isFarFrom(x, 0));
  return enclose(samples, Math.min(branches.grade, gentleIf(isGentle, inside)));
}
