// How an axis spaces its values on the page.

export type MappingName = "linear" | "log";

export interface Mapping {
  /** Stands for the mapping in plain data. */
  readonly name: MappingName;
  /** Only values above this have a place. */
  readonly floor: number;
  /** Whether equal steps of the data are equal on the page. */
  readonly isUniform: boolean;
  /** A value's position, on a scale that is uniform on the page. */
  readonly forward: (value: number) => number;
  readonly inverse: (position: number) => number;
  /** The difference of two values' positions, accurate however close they are. */
  distance(from: number, to: number): number;
  /** The value that lies a share of the way from one to another on the page. */
  between(from: number, to: number, share: number): number;
  /** How fast the value grows with its position. */
  rateAt(value: number): number;
}

export type Mappings = Readonly<Record<"x" | "y", Mapping>>;

export function interpolate(from: number, to: number, share: number): number {
  return share === 1 ? to : from + (to - from) * share;
}

/** log(a/b), accurate when they are close and finite when they are far apart. */
export function logRatio(a: number, b: number): number {
  return a > b / 2 && a < 2 * b ? Math.log1p((a - b) / b) : Math.log(a) - Math.log(b);
}

export const LINEAR: Mapping = {
  name: "linear",
  floor: -Infinity,
  isUniform: true,
  forward: Number,
  inverse: Number,
  distance: (from, to) => to - from,
  between: interpolate,
  rateAt: () => 1,
};

export const LOG: Mapping = {
  name: "log",
  floor: 0,
  isUniform: false,
  forward: Math.log,
  inverse: Math.exp,
  distance: (from, to) => logRatio(to, from),
  between(from, to, share) {
    if (share === 1) return to;
    const exponent = logRatio(to, from) * share;
    if (Math.abs(exponent) < 1) return from + from * Math.expm1(exponent);
    return Math.exp(Math.log(from) + exponent);
  },
  rateAt: (value) => value,
};

export const MAPPINGS: Readonly<Record<MappingName, Mapping>> = { linear: LINEAR, log: LOG };

export const LINEAR_AXES: Mappings = { x: LINEAR, y: LINEAR };

/** Whether a straight line of the data is straight on the page. */
export function keepsLines({ x, y }: Mappings): boolean {
  return x.isUniform && y.isUniform;
}
