// The filters that spread a grid of samples over pixels.

export interface Filter {
  /** How far it reaches, in steps of the grid. */
  readonly radius: number;
  /** At a distance from 0 to the radius. Only the ratios of weights count. */
  weight(distance: number): number;
}

const KAISER_SHAPE = 6.33;
/** The third zero of J₁(πx). */
const BESSEL_RADIUS = 3.2383;

function sinc(x: number): number {
  return x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
}

/** The sum of qᵏ / (k! (k + order)!). With q = x²/4 it gives I₀(x), and with q = −x²/4, 2J₁(x)/x. */
function besselSeries(order: 0 | 1, q: number): number {
  let term = 1;
  let sum = 1;
  for (let k = 1; k < 24; k++) {
    term *= q / (k * (k + order));
    sum += term;
  }
  return sum;
}

/** The family of Mitchell and Netravali, "Reconstruction filters in computer graphics" (1988). */
function cubicWeight(b: number, c: number, x: number): number {
  if (x < 1) return ((12 - 9 * b - 6 * c) * x + (12 * b + 6 * c - 18)) * x * x + (6 - 2 * b);
  return (2 - x) ** 2 * (b * (2 - x) + 6 * c * (1 - x));
}

/** A piece of a spline through the samples: `start` at t = 0, and 0 at t = 1. */
function splinePiece(t: number, cubic: number, linear: number, start = 0): number {
  return ((cubic * t - (cubic + linear + start)) * t + linear) * t + start;
}

function spline16(x: number): number {
  return x < 1 ? splinePiece(x, 1, -1 / 5, 1) : splinePiece(x - 1, -1 / 3, -7 / 15);
}

function spline36(x: number): number {
  if (x < 1) return splinePiece(x, 13 / 11, -3 / 209, 1);
  return x < 2 ? splinePiece(x - 1, -6 / 11, -156 / 209) : splinePiece(x - 2, 1 / 11, 26 / 209);
}

export const FILTERS = {
  nearest: { radius: 0.5, weight: () => 1 },
  bilinear: { radius: 1, weight: (x) => 1 - x },
  hanning: { radius: 1, weight: (x) => 0.5 + 0.5 * Math.cos(Math.PI * x) },
  hamming: { radius: 1, weight: (x) => 0.54 + 0.46 * Math.cos(Math.PI * x) },
  hermite: { radius: 1, weight: (x) => (2 * x - 3) * x * x + 1 },
  kaiser: { radius: 1, weight: (x) => besselSeries(0, (KAISER_SHAPE ** 2 * (1 - x * x)) / 4) },
  quadric: { radius: 1.5, weight: (x) => (x < 0.5 ? 0.75 - x * x : 0.5 * (x - 1.5) ** 2) },
  bicubic: { radius: 2, weight: (x) => cubicWeight(1, 0, x) },
  catrom: { radius: 2, weight: (x) => cubicWeight(0, 0.5, x) },
  mitchell: { radius: 2, weight: (x) => cubicWeight(1 / 3, 1 / 3, x) },
  gaussian: { radius: 2, weight: (x) => Math.exp(-2 * x * x) },
  spline16: { radius: 2, weight: spline16 },
  spline36: { radius: 3, weight: spline36 },
  bessel: { radius: BESSEL_RADIUS, weight: (x) => besselSeries(1, -((Math.PI * x) ** 2) / 4) },
  sinc: { radius: 4, weight: sinc },
  lanczos: { radius: 4, weight: (x) => sinc(x) * sinc(x / 4) },
} satisfies Record<string, Filter>;

/** The name of one of matplotlib's filters. */
export type Interpolation = keyof typeof FILTERS;
