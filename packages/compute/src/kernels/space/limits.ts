// Finds how far a surface or a curve reaches: its true summits, and a body that leaves out its poles.
import { AXES, type Box, clamp, isFiniteVector, type Vector, vectorOf } from "@claryplot/core";

/** A place in the square of the parameters, whose sides run from 0 to 1. */
export interface Sample {
  readonly u: number;
  readonly v: number;
  readonly point: Vector;
}

export type Chart = (u: number, v: number) => Vector;

export interface Limits {
  /** What lies outside this is left out. */
  readonly box: Box;
  /** The size against which errors count, along each axis. */
  readonly size: Vector;
  /** Peaks that the grid missed by far. */
  readonly summits: readonly Sample[];
}

/** A climb halves its step so often, twice over. What still rises in the second half is a pole. */
const HALVINGS = 10;
const MOST_STARTS = 12;
/** Beside a pole, the share of the samples that do not count as the body, and how far past the rest it is drawn. */
const [TAIL, BEYOND] = [0.1, 1];
const STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

function climb(
  chart: Chart,
  start: Sample,
  height: (point: Vector) => number,
  step: number,
): Sample {
  let best = start;
  for (let halvings = 0, moves = 0; halvings < HALVINGS;) {
    const from = best;
    for (const [du, dv] of STEPS) {
      const [u, v] = [from.u + du * step, from.v + dv * step].map((share) => clamp(share, 0, 1));
      const point = chart(u, v);
      if (isFiniteVector(point) && height(point) > height(best.point)) best = { u, v, point };
    }
    if (best !== from && ++moves < 3) continue;
    [step, moves] = [step / 2, 0];
    halvings++;
  }
  return best;
}

/** The samples that stand out most from their neighbours, and the highest. */
function startsFor(rows: readonly Sample[][], height: (point: Vector) => number): Sample[] {
  const peaks: { sample: Sample; rise: number }[] = [];
  let highest: Sample | undefined;
  rows.forEach((row, j) =>
    row.forEach((sample, i) => {
      const own = height(sample.point);
      if (!isFiniteVector(sample.point)) return;
      if (!highest || own > height(highest.point)) highest = sample;
      const heightAt = (other: Sample | undefined): number => (other ? height(other.point) : NaN);
      const across = 2 * own - heightAt(row[i - 1]) - heightAt(row[i + 1]);
      const along = 2 * own - heightAt(rows[j - 1]?.[i]) - heightAt(rows[j + 1]?.[i]);
      const rise = Math.max(across || 0, along || 0);
      if (rise > 0) peaks.push({ sample, rise });
    }),
  );
  const sharpest = peaks.sort((a, b) => b.rise - a.rise).slice(0, MOST_STARTS);
  return highest ? [highest, ...sharpest.map(({ sample }) => sample)] : [];
}

/** `wanted` has the ends of the window that were given, and NaN for the others. */
export function findLimits(chart: Chart, rows: readonly Sample[][], wanted: Box): Limits {
  const points = rows
    .flat()
    .map(({ point }) => point)
    .filter(isFiniteVector);
  const step = 1 / Math.max(rows.length, rows[0].length);
  const summits: Sample[] = [];

  const ends = AXES.map((axis) => {
    const values = Float64Array.from(points, (point) => point[axis]).sort();
    const quantile = (share: number): number => values[Math.round(share * (values.length - 1))];
    const spread = quantile(1 - TAIL) - quantile(TAIL);
    return [-1, 1].map((sign, side) => {
      const height = (point: Vector): number => sign * point[axis];
      let [top, hasPole] = [sign * quantile(side), false];
      for (const start of quantile(0) < quantile(1) ? startsFor(rows, height) : []) {
        const halfway = climb(chart, start, height, step);
        const end = climb(chart, halfway, height, step / 2 ** HALVINGS);
        const [first, second] = [
          height(halfway.point) - height(start.point),
          height(end.point) - height(halfway.point),
        ];
        // A sample may have fallen so near a pole that no step rises from it.
        const isOutlier =
          spread > 0 &&
          height(start.point) - sign * quantile(0.5) > 1e9 * spread &&
          isNeedle(chart, start, height);
        if (
          isOutlier ||
          (second > 0.3 * first && second > 0.2 * spread && second > 1e-9 * Math.abs(top))
        ) {
          hasPole = true;
          continue;
        }
        top = Math.max(top, height(end.point));
        if (first > 0.02 * spread) summits.push(end);
      }
      const body = sign * quantile(side ? 1 - TAIL : TAIL) + BEYOND * (spread || 1);
      const given = wanted[side][axis];
      const end = Number.isNaN(given) ? sign * (hasPole ? body : top) : given;
      return { end, isCut: hasPole || !Number.isNaN(given) };
    });
  });

  const spans = vectorOf((axis) => ends[axis][1].end - ends[axis][0].end);
  // A flat body's own thickness is only rounding.
  const size = vectorOf((axis) =>
    spans[axis] > 1e-11 * Math.abs(ends[axis][0].end) ? spans[axis] : Math.max(...spans) || 1,
  );
  const [min, max] = [0, 1].map((side) =>
    vectorOf(
      (axis) => ends[axis][side].end + (ends[axis][side].isCut ? 0 : (2 * side - 1) * size[axis]),
    ),
  );
  return { box: [min, max], size, summits };
}

function isNeedle(
  chart: Chart,
  { u, v, point }: Sample,
  height: (point: Vector) => number,
): boolean {
  const beside = chart(u + (u < 0.5 ? 1e-7 : -1e-7), v + (v < 0.5 ? 2e-7 : -2e-7));
  return height(beside) < height(point) / 100;
}
