/* The Airy functions as Bessel functions of order ±⅓ in ζ = ⅔ z^(3/2) (DLMF 9.6). */

import { type Complex, complexes as C, gentleIf, type Interval, PARTIAL } from "@claryplot/core";
import {
  besselI,
  besselJ,
  besselK,
  complexBesselI,
  complexBesselJ,
  complexBesselK,
} from "./bessel.ts";
import { enclose, magnitude, type Estimate, sampleOf, survey, width } from "./enclosure.ts";

/** Further left, rounding ζ leaves the phase fewer than six digits, and the value is NaN. */
export const LEAST_ARGUMENT = -1e6;
/** Ai has underflowed and Bi has overflowed by here. */
const FLAT_FROM = 110;
/** Within this distance of 0, where the Bessel forms are 0 · ∞, the tangent is exact. */
const TANGENT_RADIUS = 1e-6;
/** From here, the terms of the asymptotic series fall below rounding before they grow. */
const ASYMPTOTIC_FROM = 11;
const ROOT_THREE = Math.sqrt(3);

/** What tells Ai from Bi. */
export interface Airy {
  readonly atZero: number;
  readonly slopeAtZero: number;
  /** Its value at −t is √t (a J_(−⅓)(ζ) + b J_(⅓)(ζ)) for these a and b. */
  readonly weights: readonly [number, number];
  readonly decays: boolean;
}

export const AI: Airy = {
  atZero: 0.3550280538878172,
  slopeAtZero: -0.2588194037928068,
  weights: [1 / 3, 1 / 3],
  decays: true,
};

export const BI: Airy = {
  atZero: 0.6149266274460007,
  slopeAtZero: 0.4482883573538264,
  weights: [1 / ROOT_THREE, -1 / ROOT_THREE],
  decays: false,
};

function phaseOf(x: number): number {
  return (2 / 3) * Math.abs(x) * Math.sqrt(Math.abs(x));
}

/** The value at −t and the slope along t, for t beyond `ASYMPTOTIC_FROM` (DLMF 9.7.9 to 9.7.12). */
function farLeft({ decays }: Airy, t: number): { value: number; slope: number } {
  const zeta = phaseOf(t);
  // Bi is Ai a quarter of a wave on. Each term is a quarter of a wave behind the last.
  const phase = zeta + (decays ? -Math.PI / 4 : Math.PI / 4);
  let cos = Math.cos(phase);
  let sin = Math.sin(phase);
  let [value, slope, term] = [cos, -sin, 1];
  for (let k = 1; term > 1e-17; k++) {
    term *= ((6 * k - 5) * (6 * k - 1)) / (72 * k * zeta);
    const last = cos;
    cos = sin;
    sin = -last;
    value += term * cos;
    slope += ((term * (6 * k + 1)) / (6 * k - 1)) * sin;
  }
  return { value: value / Math.sqrt(Math.PI * Math.sqrt(t)), slope };
}

export function airy(kind: Airy, x: number): number {
  if (x < LEAST_ARGUMENT) return NaN;
  if (x < -ASYMPTOTIC_FROM) return farLeft(kind, -x).value;
  if (x > FLAT_FROM) return kind.decays ? 0 : Infinity;
  if (Math.abs(x) < TANGENT_RADIUS) return kind.atZero + kind.slopeAtZero * x;
  const zeta = phaseOf(x);
  if (x < 0) {
    const [a, b] = kind.weights;
    return Math.sqrt(-x) * (a * besselJ(-1 / 3, zeta) + b * besselJ(1 / 3, zeta));
  }
  const root = Math.sqrt(x / 3);
  if (kind.decays) return (root / Math.PI) * besselK(1 / 3, zeta);
  return root * (besselI(-1 / 3, zeta) + besselI(1 / 3, zeta));
}

export function complexAiry(kind: Airy, z: Complex): Complex {
  if (C.abs(z) < TANGENT_RADIUS) return C.add(C.complex(kind.atZero), C.scale(z, kind.slopeAtZero));
  const t = z.re < 0 ? C.negate(z) : z;
  const root = C.sqrt(t);
  const zeta = C.scale(C.multiply(t, root), 2 / 3);
  if (z.re < 0) {
    const [a, b] = kind.weights;
    const first = C.scale(complexBesselJ(-1 / 3, zeta), a);
    return C.multiply(root, C.add(first, C.scale(complexBesselJ(1 / 3, zeta), b)));
  }
  const sum = kind.decays
    ? C.scale(complexBesselK(1 / 3, zeta), 1 / Math.PI)
    : C.add(complexBesselI(-1 / 3, zeta), complexBesselI(1 / 3, zeta));
  return C.scale(C.multiply(root, sum), 1 / ROOT_THREE);
}

/** Relative to the value on the right, and to the height of the swings on the left. */
function airyError(x: number): number {
  return 1e-13 + 1e-15 * phaseOf(Math.min(x, FLAT_FROM));
}

/** The function at −t, for t ≥ 0. */
function sampleLeft(kind: Airy, t: number): Estimate {
  const error = (0.6 * airyError(-t)) / Math.sqrt(Math.sqrt(Math.max(1, t)));
  if (t > ASYMPTOTIC_FROM) {
    const { value, slope } = farLeft(kind, t);
    return { value, slope, error };
  }
  const [a, b] = kind.weights;
  const zeta = phaseOf(Math.max(t, TANGENT_RADIUS));
  return {
    value: airy(kind, -t),
    slope: b * besselJ(-2 / 3, zeta) - a * besselJ(2 / 3, zeta),
    error,
  };
}

/** Both are monotone on the right. Leftwards from 0 they swing ever faster and less widely. */
export function airyInterval(kind: Airy, x: Interval): Interval {
  const samples = survey(
    (t) => sampleLeft(kind, t),
    Math.max(-x.hi, 0),
    Math.min(-x.lo, -LEAST_ARGUMENT),
    (t) => 2 / Math.sqrt(1 + t),
  );
  for (const end of [x.lo, x.hi]) {
    if (end > 0) samples.push(sampleOf(airy(kind, end), airyError(end)));
  }
  const isGentle = x.lo > FLAT_FROM || width(x) * Math.sqrt(1 + magnitude(x)) <= 1;
  return enclose(samples, x.lo < LEAST_ARGUMENT ? PARTIAL : gentleIf(isGentle, x));
}
