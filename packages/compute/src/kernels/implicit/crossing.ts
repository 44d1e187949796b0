// Places a change of side on an edge, and tells a zero from a pole, a jump or the end of the domain.
import { intervals } from "@claryplot/core";
import type { Edge, Sample } from "./edge.ts";
import { VANISHING } from "./lattice.ts";

export interface Crossing {
  readonly t: number;
  readonly isZero: boolean;
}

/** At a zero, the values fall to this share of what they were. */
const SHRUNK = 1e-3;
/** A secant's value is close enough at this share of the lesser end's. */
const CLOSE = 0.01;
const SECANT_STEPS = 4;
/** Halvings that place a crossing, and halvings that may go to telling what it is. */
const PLACING_STEPS = 10;
const TELLING_STEPS = 40;
/** A root as steep as a tenth root still halves the values in this many halvings. A jump does not. */
const LAST_STEPS = 12;

/** The quick way, for smooth functions: false position as improved by Anderson and Björck (1973). */
function bySecants(edge: Edge, from: Sample, to: Sample): number | undefined {
  let { t: older, value: olderValue } = from;
  let { t: newer, value: newerValue } = to;
  const enough = CLOSE * Math.min(Math.abs(olderValue), Math.abs(newerValue));
  if (!(enough > VANISHING) || !Number.isFinite(olderValue - newerValue)) return undefined;
  for (let step = 0; step < SECANT_STEPS; step++) {
    const t = newer + ((older - newer) * newerValue) / (newerValue - olderValue);
    const value = edge.at(t);
    if (!Number.isFinite(value) || Math.abs(value) < VANISHING) break;
    if (Math.abs(value) < enough) return t;
    if (value < 0 === newerValue < 0) {
      const damping = 1 - value / newerValue;
      olderValue *= damping > 0 ? damping : 0.5;
    } else {
      older = newer;
      olderValue = newerValue;
    }
    newer = t;
    newerValue = value;
  }
  return undefined;
}

/** One sample is negative and the other is not. Unless `mustTell`, the crossing is only placed. */
export function findCrossing(edge: Edge, from: Sample, to: Sample, mustTell: boolean): Crossing {
  const quick = bySecants(edge, from, to);
  if (quick !== undefined) return { t: quick, isZero: true };

  let { t: inner, value: innerValue } = from.value < 0 ? from : to;
  let { t: outer, value: outerValue } = from.value < 0 ? to : from;
  const gap = (): number => (outerValue || 0) - innerValue;
  const firstGap = gap();
  // A function that merely fades until it is rounded to zero has no zero there.
  const isFading = outerValue === 0 && firstGap < VANISHING;
  let earlierGap = firstGap;
  for (let step = 1; step <= TELLING_STEPS; step++) {
    const t = (inner + outer) / 2;
    const value = edge.at(t);
    if (value < 0) {
      inner = t;
      innerValue = value;
    } else {
      outer = t;
      outerValue = value;
    }
    if (step < PLACING_STEPS) continue;
    const hasShrunk = gap() < SHRUNK * firstGap && Number.isFinite(firstGap);
    if (!mustTell || isFading || hasShrunk) return { t: (inner + outer) / 2, isZero: !isFading };
    if (step === TELLING_STEPS - LAST_STEPS) earlierGap = gap();
  }
  if (gap() < earlierGap / 2) return { t: inner, isZero: true };
  if (Number.isNaN(outerValue)) return { t: inner, isZero: false };
  const range = edge.over(from.t, to.t);
  return { t: inner, isZero: range !== undefined && range.grade >= intervals.CONTINUOUS };
}
