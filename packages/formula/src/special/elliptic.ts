/* The complete elliptic integrals of the parameter m = k², by Gauss's mean (DLMF 19.8.5, 19.8.6). */

import {
  atMost,
  EMPTY,
  type Interval,
  isFarFrom,
  monotone,
  PARTIAL,
  restrict,
} from "@claryplot/core";

/** The means converge quadratically, so a gap this small closes in the step that follows. */
const LAST_GAP = 1e-9;
const ELLIPTIC_ERROR = 4e-13;

function completeIntegrals(m: number): { first: number; second: number } {
  let arithmetic = 1;
  let geometric = Math.sqrt(1 - m);
  let ratio = 1 - m / 2;
  let gap = Infinity;
  for (let weight = 1; Math.abs(gap) > LAST_GAP * arithmetic; weight *= 2) {
    gap = (arithmetic - geometric) / 2;
    const mean = (arithmetic + geometric) / 2;
    geometric = Math.sqrt(arithmetic * geometric);
    arithmetic = mean;
    ratio -= weight * gap * gap;
  }
  const first = Math.PI / (2 * arithmetic);
  return { first, second: first * ratio };
}

export function ellipticK(m: number): number {
  if (m === -Infinity) return 0;
  return m === 1 ? Infinity : completeIntegrals(m).first;
}

export function ellipticE(m: number): number {
  if (m === -Infinity) return Infinity;
  return m === 1 ? 1 : completeIntegrals(m).second;
}

export function ellipticKInterval(m: Interval): Interval {
  if (m.lo >= 1) return EMPTY;
  const range = monotone(ellipticK, restrict(m, -Infinity, 1), isFarFrom(m, 1), ELLIPTIC_ERROR);
  return m.hi >= 1 ? atMost(range, PARTIAL) : range;
}

export function ellipticEInterval(m: Interval): Interval {
  return monotone(ellipticE, restrict(m, -Infinity, 1), isFarFrom(m, 1), ELLIPTIC_ERROR);
}
