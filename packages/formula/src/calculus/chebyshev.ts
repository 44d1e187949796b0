// The integral of a smooth function over any part of a span, from one polynomial.
import type { Span } from "@claryplot/core";

const POINTS = 18;
/** The angles of the points, none of which is an end. */
const ANGLES = /* @__PURE__ */ Array.from(
  { length: POINTS },
  (_, i) => (Math.PI * (i + 0.5)) / POINTS,
);
const WAVES = /* @__PURE__ */ ANGLES.map((_, k) => ANGLES.map((angle) => Math.cos(k * angle)));

export interface Fit {
  readonly values: readonly number[];
  /** About how far the polynomial strays from the function. */
  readonly error: number;
  integral(from: number, to: number): number;
}

export function fitOver(f: (t: number) => number, [lo, hi]: Span): Fit {
  const [middle, radius] = [lo / 2 + hi / 2, hi / 2 - lo / 2];
  const values = WAVES[1].map((cosine) => f(middle + radius * cosine));
  const weights = WAVES.map(
    (wave) => (2 * wave.reduce((sum, one, i) => sum + one * values[i], 0)) / POINTS,
  );

  /** Sums the differences of the polynomials by their recurrence, so that close ends lose no digits. */
  function integral(from: number, to: number): number {
    const [a, b] = [(from - middle) / radius, (to - middle) / radius];
    let [before, atA, lastSlope, slope, sum] = [1, a, 0, 1, 0];
    for (let k = 1; k <= POINTS; k++) {
      sum += (slope * (weights[k - 1] - (weights[k + 1] ?? 0))) / (2 * k);
      [lastSlope, slope] = [slope, 2 * b * slope + 2 * atA - lastSlope];
      [before, atA] = [atA, 2 * a * atA - before];
    }
    return (to - from) * sum;
  }

  return { values, error: Math.max(...weights.slice(-3).map(Math.abs)), integral };
}
