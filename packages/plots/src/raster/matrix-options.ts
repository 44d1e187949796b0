import { type ColorLike, readColor, type Span } from "@claryplot/core";
import {
  invalid,
  listOf,
  type MarkerLike,
  numberFrom,
  numberWhere,
  oneOf,
  orNull,
  pairOf,
  type Read,
  readBoolean,
  type ReadersFor,
  readMarker,
  tableOf,
} from "@claryplot/figure";
import { LINE_READERS, type LineOptions } from "../marks/line.ts";
import { type RangeLike, readRange } from "../shared/range.ts";
import { SERIES_READERS, type SeriesOptions } from "../shared/style-options.ts";
import { COLOR_SCALE_READERS, type ColorScaleOptions } from "./colors.ts";

/** The indices of the rows or columns that have a line before them. */
type Boundaries = Iterable<number> | null;

/** The options of `matrixPlot`. */
export interface MatrixPlotOptions extends ColorScaleOptions, SeriesOptions {
  /** The span that the columns share. By default column j is centred on j. */
  readonly xrange?: RangeLike;
  /** The span that the rows share, with the first at its low end. By default row i is centred on i. */
  readonly yrange?: RangeLike;
  /**
   * How a value finds its colour. "value" takes 0 to 1 as the scale, "log" goes by its logarithm, and
   * a function returns its place in the map, from 0 to 1. By default the scale is linear.
   */
  readonly norm?: "value" | "log" | ((value: number) => number);
  /** Where the first row is: an older way to set `flipY`. Defaults to "upper". */
  readonly origin?: "upper" | "lower";
  /** Whether lines divide the matrix. Defaults to whether there are `subdivisionBoundaries`. */
  readonly subdivisions?: boolean;
  /** The rows, and the columns, that a line comes before. Defaults to none. */
  readonly subdivisionBoundaries?: readonly [rows: Boundaries, columns: Boundaries];
  /** Options of `line` for those lines, or one set for the rows' and one for the columns'. Defaults to a blue line. */
  readonly subdivisionStyle?: LineOptions | readonly [rows: LineOptions, columns: LineOptions];
  /** Marks each entry of a sparse matrix. Defaults to ".". */
  readonly marker?: MarkerLike;
  /** The diameter of those markers, in points, up to 100. Defaults to 10. */
  readonly markersize?: number;
  /** The colour of those markers. Defaults to "#1f77b4". */
  readonly color?: ColorLike;
}

type LineSettings = Read<typeof LINE_READERS>;

function readSpan(value: unknown, name: string): Span {
  return readRange(value, name).span;
}

function readNorm(value: unknown, name: string): "value" | "log" | ((value: number) => unknown) {
  if (typeof value === "function") return value as (value: number) => unknown;
  if (typeof value === "string") return oneOf("value", "log")(value, name);
  throw invalid(name, value, '"value", "log", or a function from a value to a share from 0 to 1');
}

function readStyles(value: unknown, name: string): [LineSettings, LineSettings] {
  const read = tableOf(LINE_READERS);
  if (Array.isArray(value))
    return pairOf(read, "options of line, or a list of two: for rows and for columns")(value, name);
  return [read(value, name), read(value, name)];
}

const readBoundary = numberWhere(
  (value) => Number.isInteger(value) && value >= 0,
  "a whole number from 0 up",
);

export const MATRIX_READERS = {
  ...COLOR_SCALE_READERS,
  ...SERIES_READERS,
  xrange: readSpan,
  yrange: readSpan,
  norm: readNorm,
  origin: oneOf("upper", "lower"),
  subdivisions: readBoolean,
  subdivisionBoundaries: pairOf(orNull(listOf(readBoundary)), "two lists: of rows and of columns"),
  subdivisionStyle: readStyles,
  marker: readMarker,
  markersize: numberFrom(0, 100),
  color: readColor,
} satisfies ReadersFor<MatrixPlotOptions>;

export type MatrixSettings = Read<typeof MATRIX_READERS> & {
  readonly alpha: number;
};
