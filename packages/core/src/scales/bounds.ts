import type { Mappings } from "./mapping.ts";

/** A rectangle in data coordinates. */
export interface Bounds {
  /** The least x. */
  readonly xmin: number;
  /** The greatest x. */
  readonly xmax: number;
  /** The least y. */
  readonly ymin: number;
  /** The greatest y. */
  readonly ymax: number;
}

/** The least and the greatest value; Infinity and −Infinity when there is none. */
export type Extent = readonly [min: number, max: number];

/** The bounds of nothing, which leave a union as it is. */
export const NO_BOUNDS: Bounds = {
  xmin: Infinity,
  xmax: -Infinity,
  ymin: Infinity,
  ymax: -Infinity,
};

export function boundsOf([xmin, xmax]: Extent, [ymin, ymax]: Extent): Bounds {
  return { xmin, xmax, ymin, ymax };
}

export function unionOfBounds(all: Iterable<Bounds>): Bounds {
  let { xmin, xmax, ymin, ymax } = NO_BOUNDS;
  for (const bounds of all) {
    xmin = Math.min(xmin, bounds.xmin);
    xmax = Math.max(xmax, bounds.xmax);
    ymin = Math.min(ymin, bounds.ymin);
    ymax = Math.max(ymax, bounds.ymax);
  }
  return { xmin, xmax, ymin, ymax };
}

/** Of the finite values. */
export function extentOf(values: Iterable<number>): Extent {
  let min = Infinity;
  let max = -Infinity;
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return [min, max];
}

/** Of the points that the axes can show. */
export function boundsOfPoints(
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  mappings: Mappings,
): Bounds {
  let { xmin, xmax, ymin, ymax } = NO_BOUNDS;
  const [leastX, leastY] = [mappings.x.floor, mappings.y.floor];
  for (let i = 0; i < xs.length; i++) {
    const x = xs[i];
    const y = ys[i];
    if (!(x > leastX && x < Infinity && y > leastY && y < Infinity)) continue;
    if (x < xmin) xmin = x;
    if (x > xmax) xmax = x;
    if (y < ymin) ymin = y;
    if (y > ymax) ymax = y;
  }
  return { xmin, xmax, ymin, ymax };
}
