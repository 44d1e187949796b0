// The density of a cloud of points, smoothed with a bell, and its level lines.
import { contourDensity } from "d3-contour";
import { clamp, extentOf, quantile } from "@claryplot/core";
import type { Columns } from "../shared/points.ts";

/** The bell's standard deviation in cells: at best, and at least. */
const CELLS = { best: 9, least: 1.5 };
const LONGEST_SIDE = 700;
/** The density is nothing beyond so many deviations from the last point. */
const REACH = 3;

export interface CloudDensity {
  /** For each unit of area. The whole has a mass of 1. */
  readonly peak: number;
  /** Whether the bell had to be wider than was asked. */
  readonly isWidened: boolean;
  /** The outlines of where the density is above a level, each as x, y, x, y, … Holes wind the other way. */
  ringsAt(level: number): number[][];
}

/** Scott's rule, on the smaller of the deviation and what the quartiles make of it, so that outliers do not blur the rest. */
function usualBandwidth(values: Float64Array): number {
  const mean = values.reduce((sum, value) => sum + value / values.length, 0);
  const deviation = Math.sqrt(
    values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1),
  );
  const sorted = values.toSorted();
  const robust = (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / 1.349;
  return Math.min(deviation, robust || Infinity) * values.length ** (-1 / 6);
}

/** Undefined if there is no point, or they have no spread to take a bandwidth from. */
export function cloudDensity(
  { xdata, ydata }: Columns,
  bandwidths?: readonly number[],
): CloudDensity | undefined {
  const extents = [xdata, ydata].map(extentOf);
  const wanted = bandwidths ?? [xdata, ydata].map(usualBandwidth);
  if (xdata.length === 0 || !wanted.every((width) => width > 0)) return undefined;
  const lengths = extents.map(([min, max], i) => (max - min) / wanted[i]);
  const cells = clamp(LONGEST_SIDE / (Math.max(...lengths) + 2 * REACH), CELLS.least, CELLS.best);
  // d3 has one bandwidth for both directions, so each is stretched until its own is that one.
  const units = extents.map(([min, max], i) =>
    Math.max(wanted[i] / cells, (max - min) / LONGEST_SIDE),
  );
  const margin = 2;
  const [across, up] = [xdata, ydata].map(
    (values, k) =>
      (i: number): number =>
        (values[i] - extents[k][0]) / units[k] + margin,
  );
  const [width, height] = extents.map(
    ([min, max], k) => Math.ceil((max - min) / units[k]) + 2 * margin,
  );
  const estimator = contourDensity<number>()
    .x(across)
    .y(up)
    .size([width, height])
    .cellSize(1)
    .bandwidth(cells);
  // The types of d3-contour lack this method.
  const contourAt = (
    estimator as unknown as {
      contours(
        data: Iterable<number>,
      ): ((level: number) => { coordinates: number[][][][] }) & { max: number };
    }
  ).contours(xdata.keys());
  const perCell = xdata.length * units[0] * units[1];
  return {
    peak: contourAt.max / perCell,
    isWidened: units.some((unit, k) => unit > 1.5 * (wanted[k] / cells)),
    ringsAt: (level) =>
      contourAt(level * perCell)
        .coordinates.flat()
        .map((ring) =>
          ring.flatMap((point) =>
            point.map((cell, k) => extents[k][0] + (cell - margin) * units[k]),
          ),
        ),
  };
}
