import { cosInterval, sinInterval } from "../numbers/interval-functions.ts";
import * as R from "../numbers/interval.ts";
import type { Interval } from "../numbers/interval.ts";
import { LINEAR, type Mapping } from "../scales/mapping.ts";

/** A real function of one variable, ready to be sampled. */
export interface RealFunction {
  /** NaN where it has no real value. */
  readonly at: (t: number) => number;
  /**
   * Encloses its values between two points. Only a formula has this, and it speaks of real
   * arithmetic alone: where it is empty, a way through the complex numbers may still give a value.
   */
  readonly over?: (lo: number, hi: number) => Interval;
  /** The time of the value at t, in multiples of a sine's. */
  readonly costAt: (t: number) => number;
}

/** A plane curve in data coordinates. */
export interface Curve {
  readonly x: RealFunction;
  readonly y: RealFunction;
  /** Whether x is the parameter itself. */
  readonly isGraph: boolean;
}

/** A stretch of a curve's parameter. */
export type Span = readonly [from: number, to: number];

/** A point of a curve: its parameter, its pixel and its data coordinates. */
export interface Sample {
  readonly t: number;
  /** Both are NaN where the curve has no point. */
  readonly x: number;
  readonly y: number;
  readonly dataX: number;
  readonly dataY: number;
  /** Whether the point was left out because rounding had ruined it. */
  readonly isNoise?: boolean;
}

/** An unbroken part of a curve, in order of the parameter. */
export type Piece = readonly Sample[];

export function exists(sample: Sample): boolean {
  return !Number.isNaN(sample.y);
}

const IDENTITY: RealFunction = { at: (t) => t, over: R.interval, costAt: () => 0 };

export function constantFunction(value: number): RealFunction {
  return { at: () => value, over: () => R.exactly(value), costAt: () => 1 };
}

export function graphOf(f: RealFunction): Curve {
  return { x: IDENTITY, y: f, isGraph: true };
}

export function parametricCurve(x: RealFunction, y: RealFunction): Curve {
  return { x, y, isGraph: false };
}

export function polarCurve(radius: RealFunction): Curve {
  // Both coordinates ask for the radius at the same angle.
  let lastAngle = NaN;
  let lastRadius = NaN;
  const { over } = radius;

  function coordinate(wave: (angle: number) => number, enclose: typeof sinInterval): RealFunction {
    return {
      at(angle) {
        if (angle !== lastAngle) lastRadius = radius.at(angle);
        lastAngle = angle;
        return lastRadius * wave(angle);
      },
      over:
        over &&
        ((lo, hi) => {
          const radii = over(lo, hi);
          return R.isEmpty(radii) ? R.EMPTY : R.multiply(radii, enclose(R.interval(lo, hi)));
        }),
      costAt: (angle) => radius.costAt(angle) + 1,
    };
  }
  return parametricCurve(coordinate(Math.cos, cosInterval), coordinate(Math.sin, sinInterval));
}

/** Encloses f within rounding of t. The width of the result bounds the rounding error of f(t). */
export function encloseAt(f: RealFunction, t: number): R.Interval | undefined {
  const step = Math.abs(t) * Number.EPSILON;
  return f.over?.(t - step, t + step);
}

/** How a curve's parameter is spaced: that of a graph follows the x axis. */
export function parameterMapping({ isGraph }: Curve, x: Mapping): Mapping {
  return isGraph ? x : LINEAR;
}
