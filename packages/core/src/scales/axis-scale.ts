import type { Mapping } from "./mapping.ts";

/** Maps values to pixels, rising or falling all the way. */
export interface Projection {
  readonly mapping: Mapping;
  toPixel(value: number): number;
}

/** Far beyond any picture, yet small enough to be squared. */
export const FAR = 1e100;

/** One axis of a window: `min` lies at the pixel `start`, and `max` at `end`. */
export class AxisScale implements Projection {
  private readonly extent: number;

  constructor(
    readonly min: number,
    readonly max: number,
    readonly start: number,
    readonly end: number,
    readonly mapping: Mapping,
  ) {
    this.extent = mapping.distance(min, max);
  }

  get length(): number {
    return Math.abs(this.end - this.start);
  }

  /** NaN for a value below the mapping's floor; never beyond ±FAR. */
  toPixel(value: number): number {
    const offset = this.mapping.distance(this.min, value);
    const pixel = this.start + (offset / this.extent) * (this.end - this.start);
    if (pixel > FAR) return FAR;
    return pixel < -FAR ? -FAR : pixel;
  }

  /** Pixels for each unit of the data, at a value. */
  slopeAt(value: number): number {
    return (this.end - this.start) / this.extent / this.mapping.rateAt(value);
  }

  toValue(pixel: number): number {
    const share = (pixel - this.start) / (this.end - this.start);
    return this.mapping.between(this.min, this.max, share);
  }
}
