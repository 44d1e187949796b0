// Least squares by the method of Levenberg and Marquardt. Each step is solved by rotations, and not
// by the normal equations, which would lose twice the digits.
import { linearSolver } from "@claryplot/core";

export interface Residuals {
  readonly count: number;
  /** For some values of the unknowns: how far the model lies above each point, and the slopes of that. */
  at(values: readonly number[]): {
    residual(point: number): number;
    slopes(point: number): number[];
  };
}

export type FitOutcome =
  | { readonly values: number[] }
  | { readonly fault: "no-value" | "unsettled" }
  | { readonly fault: "undetermined"; readonly unknown: number };

const MOST_STEPS = 500;
/** In values of the model. */
const MOST_WORK = 1e8;
/** A column that the others explain but for this share of its length says nothing of its own. */
const DEPENDENT = 1e-10;

/** Rotates a row, whose last entry is its right side, into an upper triangle. */
function absorb(triangle: number[][], row: number[]): void {
  for (let j = 0; j < triangle.length; j++) {
    if (row[j] === 0) continue;
    const upper = triangle[j];
    const length = Math.hypot(upper[j], row[j]);
    const [cos, sin] = [upper[j] / length, row[j] / length];
    for (let k = j; k < row.length; k++) {
      const above = upper[k];
      upper[k] = cos * above + sin * row[k];
      row[k] = cos * row[k] - sin * above;
    }
  }
}

/** The step that goes downhill, held back by `damping` in each unknown's own scale. */
function stepFrom(
  triangle: readonly number[][],
  scales: readonly number[],
  damping: number,
): number[] {
  const size = triangle.length;
  const damped = triangle.map((row) => [...row]);
  scales.forEach((scale, j) =>
    absorb(
      damped,
      Array.from({ length: size + 1 }, (_, k) => (k === j ? Math.sqrt(damping) * (scale || 1) : 0)),
    ),
  );
  return linearSolver(damped.map((row) => row.slice(0, size)))(damped.map((row) => -row[size]));
}

export function leastSquares({ count, at }: Residuals, guess: readonly number[]): FitOutcome {
  let work = 0;
  function sumAt(values: readonly number[]): number {
    const { residual } = at(values);
    let sum = 0;
    for (let i = 0; i < count; i++) sum += residual(i) ** 2;
    work += count;
    return sum;
  }

  let values = [...guess];
  let [sum, damping] = [sumAt(values), 1e-3];
  const scales = guess.map(() => 0);
  for (let round = 0; round < MOST_STEPS && work < MOST_WORK; round++) {
    const { residual, slopes } = at(values);
    const triangle = values.map(() => new Array<number>(values.length + 1).fill(0));
    for (let i = 0; i < count; i++) absorb(triangle, [...slopes(i), residual(i)]);
    work += count * values.length;
    if (!Number.isFinite(sum) || !triangle.flat().every(Number.isFinite))
      return { fault: round === 0 ? "no-value" : "unsettled" };
    const lengths = values.map((_, j) => Math.hypot(...triangle.map((row) => row[j])));
    lengths.forEach((length, j) => (scales[j] = Math.max(scales[j], length)));

    // What a full step could still gain, beside what is left and beside the model's own rounding.
    const gain = Math.hypot(...triangle.map((row) => row[values.length]));
    const rounding = 1e-14 * Math.hypot(...values.map((value, j) => value * lengths[j]));
    let hasImproved = false;
    while (gain > 1e-10 * Math.sqrt(sum) + rounding && !hasImproved && damping < 1e20) {
      const tried = stepFrom(triangle, scales, damping).map((change, j) => values[j] + change);
      const triedSum = sumAt(tried);
      hasImproved = triedSum < sum;
      if (hasImproved) [values, sum] = [tried, triedSum];
      damping = hasImproved ? Math.max(damping / 8, 1e-30) : Math.max(damping * 6, 1e-24);
    }
    if (hasImproved) continue;
    const unknown = lengths.findIndex(
      (length, j) => !(Math.abs(triangle[j][j]) > DEPENDENT * Math.max(length, 1e-4 * scales[j])),
    );
    if (unknown >= 0) return { fault: "undetermined", unknown };
    return gain <= 1e-4 * Math.sqrt(sum) + 1e4 * rounding ? { values } : { fault: "unsettled" };
  }
  return { fault: "unsettled" };
}
