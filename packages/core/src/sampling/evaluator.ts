import type { Rect } from "../geometry/rect.ts";
import * as R from "../numbers/interval.ts";
import { clamp } from "../numbers/statistics.ts";
import type { Projection } from "../scales/axis-scale.ts";
import type { Mapping } from "../scales/mapping.ts";
import { type Curve, encloseAt, parameterMapping, type Sample } from "./curve.ts";

/** What a curve is traced for. */
export interface Screen {
  readonly x: Projection;
  readonly y: Projection;
  /** Outside this, the curve need not be exact. */
  readonly visible: Rect;
  /** Outside this, a pole or a jump need not be pinned down. */
  readonly near: Rect;
}

/** Pixels that hold a stretch of the curve, with the interval grade of that stretch. */
export interface Box extends Rect {
  readonly grade: number;
  /** Whether the curve may run to infinity here. */
  readonly isUnbounded: boolean;
}

/** A point whose rounding error may exceed this many pixels is not to be believed. */
const NOISE = 0.5;
/** A bound on the error is about ten times the error itself. */
const RUINED = { share: 0.1, pixels: 2 };
const SHIFTS = [-1, -0.3, 0.2, 0.7];
/** An enclosure takes about as long as this many points. */
const ENCLOSURE_WORK = 3;

/** Evaluates a curve in pixels, and counts the work. */
export class Evaluator {
  work = 0;
  readonly hasIntervals: boolean;
  private readonly spacing: Mapping;

  constructor(
    readonly curve: Curve,
    readonly screen: Screen,
  ) {
    this.hasIntervals = curve.x.over !== undefined && curve.y.over !== undefined;
    this.spacing = parameterMapping(curve, screen.x.mapping);
  }

  at(t: number): Sample {
    this.work++;
    const dataX = this.curve.x.at(t);
    const dataY = this.curve.y.at(t);
    const x = this.screen.x.toPixel(dataX);
    const y = this.screen.y.toPixel(dataY);
    return Number.isNaN(x + y) ? { t, x: NaN, y: NaN, dataX, dataY } : { t, x, y, dataX, dataY };
  }

  /** The parameter a share of the way from one to another, in the axis's own scale. */
  parameter(from: number, to: number, share: number): number {
    return this.spacing.between(from, to, share);
  }

  between(a: Sample, b: Sample, share = 0.5): Sample {
    return this.at(this.parameter(a.t, b.t, share));
  }

  /** Undefined if real arithmetic gives the curve no point between the two. */
  enclose(a: Sample, b: Sample): Box | undefined {
    this.work += ENCLOSURE_WORK;
    return this.toBox(this.curve.x.over?.(a.t, b.t), this.curve.y.over?.(a.t, b.t));
  }

  /** Whether rounding may have moved the sample visibly, as in (exp(x) − 1)/x very near 0. */
  isNoise({ t }: Sample): boolean {
    if (!this.hasIntervals) return false;
    this.work += ENCLOSURE_WORK;
    const box = this.toBox(encloseAt(this.curve.x, t), encloseAt(this.curve.y, t));
    if (!box) return false;
    const { left, top, right, bottom } = this.screen.near;
    const width = clamp(box.right, left, right) - clamp(box.left, left, right);
    const height = clamp(box.bottom, top, bottom) - clamp(box.top, top, bottom);
    return Math.max(width, height) > NOISE;
  }

  /** Whether a sample of a graph is so far cancelled that its rounding error is a large part of it, and would show. */
  isRuined({ t, dataY }: Sample): boolean {
    const f = this.curve.y;
    const range = this.curve.isGraph ? encloseAt(f, t) : undefined;
    if (!range) return false;
    // An argument has been rounded onto a pole, as in log(1 − erf(x)).
    if (range.grade === R.PARTIAL) return Math.abs(dataY) === Infinity && range.lo < range.hi;
    const error = range.hi - range.lo;
    if (range.grade < R.CONTINUOUS || !(error > RUINED.share * Math.abs(dataY))) return false;
    // In sin(exp(x)) the error only stands for a shift of x too small to see, and the band is true.
    // Such a shift moves the value, which one that has lost its digits does not follow.
    const reach = 1e-9 * Math.abs(t);
    const isMoved = (share: number): boolean =>
      Math.abs(f.at(t + share * reach) - dataY) > 1e-6 * Math.abs(dataY);
    if (f.over?.(t - reach, t + reach).grade !== R.GENTLE && SHIFTS.some(isMoved)) return false;
    const { y, near } = this.screen;
    // A value too small for doubles is not in doubt.
    if (Math.max(-range.lo, range.hi) < 1e-300 || range.hi <= y.mapping.floor) return false;
    const [low, high] = [Math.max(range.lo, y.mapping.floor), range.hi].map((end) =>
      clamp(y.toPixel(end), near.top, near.bottom),
    );
    return Math.abs(high - low) > RUINED.pixels;
  }

  private toBox(dataX = R.UNKNOWN, dataY = R.UNKNOWN): Box | undefined {
    const x = showable(dataX, this.screen.x);
    const y = showable(dataY, this.screen.y);
    if (R.isEmpty(x) || R.isEmpty(y)) return undefined;
    const x0 = this.screen.x.toPixel(x.lo);
    const x1 = this.screen.x.toPixel(x.hi);
    const y0 = this.screen.y.toPixel(y.lo);
    const y1 = this.screen.y.toPixel(y.hi);
    return {
      left: Math.min(x0, x1),
      top: Math.min(y0, y1),
      right: Math.max(x0, x1),
      bottom: Math.max(y0, y1),
      grade: Math.min(x.grade, y.grade),
      isUnbounded: isUnbounded(x, this.screen.x) || isUnbounded(y, this.screen.y),
    };
  }
}

function showable(values: R.Interval, { mapping: { floor } }: Projection): R.Interval {
  if (floor === -Infinity) return values;
  if (values.lo <= floor) return R.atMost(R.restrict(values, floor, Infinity), R.PARTIAL);
  return R.isFarFrom(values, floor) ? values : R.atMost(values, R.CONTINUOUS);
}

function isUnbounded({ lo, hi }: R.Interval, { mapping }: Projection): boolean {
  return hi === Infinity || lo === mapping.floor;
}
