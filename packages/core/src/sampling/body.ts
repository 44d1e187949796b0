// The body of a curve with poles: what its default window should hold.
import { ascending, clamp, countWhile, quantile } from "../numbers/statistics.ts";
import type { Projection } from "../scales/axis-scale.ts";
import { type Extent, extentOf } from "../scales/bounds.ts";
import type { Mapping } from "../scales/mapping.ts";
import type { RealFunction, Sample, Span } from "./curve.ts";
import type { Pole } from "./poles.ts";
import type { Trace } from "./trace.ts";

/** The body of a curve with poles reaches this many interquartile ranges beyond its quartiles. */
const FENCE = 3;
/** It also reaches the size that a pole has at this share of the range from it. */
const POLE_CLEARANCE = 0.07;
/** A turning point nearer to a pole than this share of the range does not belong to the body. */
const NEAREST_TURN = 0.01;
/** Further from a pole than this share of the range, everything does. */
const LONGEST_BRANCH = 0.15;
/** The turning points are lost in a window this many times as tall as they need, and get this much room instead. */
const FLATTENING = 25;
const TURN_ROOM = 2;
/** A shorter share of the range says too little of the size of its features. */
const LEAST_CALM_SHARE = 0.35;

/** One coordinate of a curve, with a view of it that fits every value on a small screen. */
export interface Overview extends Projection {
  readonly f: RealFunction;
  /** Its values at evenly spread parameters, in the axis's scale and in order. */
  readonly sorted: readonly number[];
}

export function showableExtent(values: readonly number[], { floor }: Mapping): Extent {
  return extentOf(values.filter((value) => value > floor));
}

/** Leaves out the branches that run from Tukey's far fences to a pole, and keeps all else. */
export function bodyExtent(
  { f, sorted, mapping }: Overview,
  samples: readonly Sample[],
  values: readonly number[],
  { poles, denseSpans }: Pick<Trace, "poles" | "denseSpans">,
  range: { readonly span: Span; readonly spacing: Mapping },
  headroom: number,
): Extent {
  const [first, last] = range.span;
  /** The range's length, at the scale that its axis has here. */
  const lengthAt = (t: number): number =>
    range.spacing.rateAt(t) * range.spacing.distance(first, last);
  const [lower, middle, upper] = [0.25, 0.5, 0.75].map((share) => quantile(sorted, share) || 0);
  const reach = Math.max(0, ...poles.map((pole) => pole.sizeAt(POLE_CLEARANCE * lengthAt(pole.t))));
  const poleReach = Number.isFinite(reach) && mapping.isUniform ? reach : 0;
  // On a log axis, a fence may lie beyond doubles.
  const unscaled = (position: number): number =>
    Math.max(mapping.inverse(position), mapping.floor + 1e-307);
  const floor = unscaled(Math.min(lower - FENCE * (upper - lower), middle - poleReach));
  const ceiling = unscaled(Math.max(upper + FENCE * (upper - lower), middle + poleReach));

  const body = [...values];
  const isBeyond = (i: number): boolean => values[i] < floor || values[i] > ceiling;

  /** A branch ends where it comes within the fences, or turns back well away from its pole. */
  function dropBranch(pole: number, start: number, step: 1 | -1): void {
    for (let i = start; isBeyond(i); i += step) {
      const turnsBack =
        values[i] > ceiling ? values[i + step] > values[i] : values[i + step] < values[i];
      if (
        Math.abs(samples[i].t - pole) >
        (turnsBack ? NEAREST_TURN : LONGEST_BRANCH) * lengthAt(pole)
      )
        return;
      body[i] = NaN;
    }
  }
  const directions = new Set<number>();
  for (const { t, signs } of poles) {
    const after = countWhile(samples, (sample) => sample.t < t);
    dropBranch(t, after - 1, -1);
    dropBranch(t, after, 1);
    // A pole at an end of the range has one branch in it.
    if (t > first + 1e-7 * lengthAt(t)) directions.add(signs[0]);
    if (t < last - 1e-7 * lengthAt(t)) directions.add(signs[1]);
  }
  for (const [from, to] of denseSpans) {
    const margin = NEAREST_TURN * lengthAt(from);
    const start = countWhile(samples, ({ t }) => t < from - margin);
    for (let i = start; samples[i]?.t <= to + margin; i++) {
      if (isBeyond(i)) body[i] = clamp(values[i], floor, ceiling);
    }
  }
  // A branch beyond the fences still shows its nearer end, and a third of its length if that is near.
  for (const [start, end] of branchesOf(samples, poles)) {
    const [from, to] = [samples[start].t, samples[end].t];
    if (!(to - from > NEAREST_TURN * lengthAt(from))) continue;
    if (!body.slice(start, end + 1).some(Number.isFinite))
      body[start] = clamp(unscaled(middle), ...extentOf(values.slice(start, end + 1)));
    const thirds = extentOf([f.at((2 * from + to) / 3), f.at((from + 2 * to) / 3)]);
    const [third, height] = [clamp(middle, ...thirds), ceiling - floor];
    if (mapping.isUniform && Math.abs(third - middle) < FENCE * height) body.push(third);
  }
  const [lo, hi] = showableExtent(body, mapping);
  const room = mapping.isUniform ? headroom * (hi - lo) : 0;
  const [bottom, top] = extentOf([
    lo,
    hi,
    directions.has(-1) ? Math.min(floor, lo - room) : NaN,
    directions.has(1) ? Math.max(ceiling, hi + room) : NaN,
  ]);
  const turning =
    mapping.isUniform && denseSpans.length === 0
      ? turningExtent(samples, values, poles, range.span)
      : undefined;
  const isFlattened =
    turning && (top - bottom) / FLATTENING > (turning[1] - turning[0]) / (1 + 2 * TURN_ROOM);
  return isFlattened ? [Math.max(bottom, turning[0]), Math.min(top, turning[1])] : [bottom, top];
}

/** The indices of the samples in each stretch between poles. */
function branchesOf(
  samples: readonly Sample[],
  poles: readonly Pole[],
): [first: number, last: number][] {
  const cuts = [
    0,
    ...poles.map(({ t }) => countWhile(samples, (sample) => sample.t < t)),
    samples.length,
  ];
  return cuts.slice(1).flatMap((end, i) => (end - cuts[i] > 1 ? [[cuts[i], end - 1]] : []));
}

/**
 * What is left of a graph once each run from a pole to the next turning point is taken away, with
 * room for those runs. Undefined unless every branch turns.
 */
function turningExtent(
  samples: readonly Sample[],
  values: readonly number[],
  poles: readonly Pole[],
  [from, to]: Span,
): Extent | undefined {
  const isAtPole = (i: number): boolean =>
    poles.some(({ t }) => Math.abs(samples[i].t - t) < 1e-3 * (to - from));
  function turnFrom(start: number, end: number, step: number): number {
    let i = start;
    // Away from a pole, the values first fall in size.
    const sign = -Math.sign(values[start]);
    while (i !== end && sign * (values[i + step] - values[i]) >= 0) i += step;
    return i;
  }
  const calm: number[] = [];
  let calmLength = 0;
  for (const [first, last] of branchesOf(samples, poles)) {
    const ends = [
      [first, last, 1],
      [last, first, -1],
    ].map(([start, end, step]) => (isAtPole(start) ? turnFrom(start, end, step) : start));
    if (ends[0] === last || ends[1] === first) return undefined;
    const [left, right] = ascending(ends);
    calm.push(...extentOf(values.slice(left, right + 1)));
    calmLength += samples[right].t - samples[left].t;
  }
  const [lo, hi] = extentOf(calm);
  const size = calmLength > LEAST_CALM_SHARE * (to - from) ? hi - lo : Math.max(hi - lo, -lo, hi);
  return size > 0 ? [lo - TURN_ROOM * size, hi + TURN_ROOM * size] : undefined;
}
