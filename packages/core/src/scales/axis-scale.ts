/** Maps values to pixels, rising or falling all the way. */
export interface Projection {
  readonly isLog: boolean;
  toPixel(value: number): number;
}

/** Far beyond any picture, yet small enough to be squared. */
export const FAR = 1e100;

/** The value a given share of the way from a to b, along a linear or a logarithmic axis. */
export function interpolate(a: number, b: number, share: number, isLog: boolean): number {
  if (share === 1) return b;
  if (!isLog) return a + (b - a) * share;
  const exponent = logRatio(b, a) * share;
  if (Math.abs(exponent) < 1) return a + a * Math.expm1(exponent);
  return Math.exp(Math.log(a) + exponent);
}

/** log(a/b), accurate when they are close and finite when they are far apart. */
export function logRatio(a: number, b: number): number {
  return a > b / 2 && a < 2 * b ? Math.log1p((a - b) / b) : Math.log(a) - Math.log(b);
}

/** One axis of a window: `min` lies at the pixel `start`, and `max` at `end`. */
export class AxisScale implements Projection {
  readonly min: number;
  readonly max: number;
  readonly start: number;
  readonly end: number;
  readonly isLog: boolean;
  private readonly extent: number;

  constructor(min: number, max: number, start: number, end: number, isLog: boolean) {
    this.min = min;
    this.max = max;
    this.start = start;
    this.end = end;
    this.isLog = isLog;
    this.extent = isLog ? logRatio(max, min) : max - min;
  }

  get length(): number {
    return Math.abs(this.end - this.start);
  }

  /** NaN for a value that a log axis cannot show; never beyond ±FAR. */
  toPixel(value: number): number {
    const offset = this.isLog ? logRatio(value, this.min) : value - this.min;
    const pixel = this.start + (offset / this.extent) * (this.end - this.start);
    if (pixel > FAR) return FAR;
    return pixel < -FAR ? -FAR : pixel;
  }

  /** Pixels for each unit of the data, at a value. */
  slopeAt(value: number): number {
    return (this.end - this.start) / this.extent / (this.isLog ? value : 1);
  }

  toValue(pixel: number): number {
    const share = (pixel - this.start) / (this.end - this.start);
    return interpolate(this.min, this.max, share, this.isLog);
  }
}
