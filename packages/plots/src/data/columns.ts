// Data as columns of numbers.
import { type Bounds, boundsOf, type Extent, extentOf } from "@claryplot/core";
import { type Coordinate, readBoolean, snapshotOptions, tidyOptions } from "@claryplot/figure";
import {
  type Columns,
  type PointLike,
  type PointsLike,
  readColumns,
  readValues,
} from "../shared/points.ts";

/** Numbers, in an array, a typed array or any iterable. Null, NaN and ±Infinity are missing values. */
export type ValuesLike =
  | Iterable<Coordinate | bigint | null | undefined>
  | ArrayLike<Coordinate | bigint | null | undefined>;

/** In order of x, and without the points that have none. Points with the same x keep their order. */
export function sortedByX({ xdata, ydata }: Columns): Columns {
  const order = Array.from(xdata.keys()).filter((i) => !Number.isNaN(xdata[i]));
  order.sort((i, j) => xdata[i] - xdata[j]);
  return {
    xdata: Float64Array.from(order, (i) => xdata[i]),
    ydata: Float64Array.from(order, (i) => ydata[i]),
  };
}

/** The values as a plain array of numbers, with NaN for those that are missing. */
export function toFloatList(values: ValuesLike): number[] {
  return Array.from(readValues(values, "values"));
}

/** The points' x coordinates and their y coordinates, with NaN for those that are missing. */
export function xydataFromPointList(
  points: PointsLike | PointLike,
): [xdata: number[], ydata: number[]] {
  const { xdata, ydata } = readColumns(points, "points");
  return [Array.from(xdata), Array.from(ydata)];
}

function readExtent(values: unknown, name: string): Extent {
  const [min, max] = extentOf(readValues(values, name));
  return min <= max ? [min, max] : [-1, 1];
}

/** The extent of some data. */
type MinMax = [xmin: number, xmax: number, ymin: number, ymax: number];

/** The least and greatest of each list. A list with no values spans −1 to 1. */
export function minmaxData(
  xdata: ValuesLike,
  ydata: ValuesLike,
  options?: {
    /** Whether the result is an object, and not a list. Defaults to false. */
    readonly dict?: false;
  },
): MinMax;
/** With `dict: true`, the same as an object. */
export function minmaxData(
  xdata: ValuesLike,
  ydata: ValuesLike,
  options: { readonly dict: true },
): Bounds;
export function minmaxData(xdata: unknown, ydata: unknown, options?: unknown): MinMax | Bounds {
  const given = snapshotOptions(options, "The options of minmaxData");
  const { dict } = tidyOptions({ dict: readBoolean }, given, "minmaxData");
  const x = readExtent(xdata, "xdata");
  const y = readExtent(ydata, "ydata");
  return dict ? boundsOf(x, y) : [...x, ...y];
}
