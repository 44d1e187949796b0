import { type ColorLike, readColor, type Rgba } from "@claryplot/core";
import { isFormula } from "@claryplot/formula";
import {
  type ColormapLike,
  type Constant,
  type DashName,
  integerFrom,
  invalid,
  isList,
  listOf,
  oneOf,
  type Read,
  readBoolean,
  readColormap,
  readDash,
  type Reader,
  type ReadersFor,
  readFontPoints,
  readNumber,
  readPointSize,
} from "@claryplot/figure";
import { COLORBAR_READERS, type ColorbarOptions } from "../shared/colorbar-options.ts";
import { type NumberFormat, readNumberFormat } from "../shared/number-format.ts";
import {
  EXTEND_READERS,
  type ExtendOptions,
  type FieldLike,
  gridSizeUpTo,
} from "../shared/plane.ts";
import { SERIES_READERS, type SeriesOptions } from "../shared/style-options.ts";

/** The options of `contourPlot`. */
export interface ContourPlotOptions extends SeriesOptions, ColorbarOptions, ExtendOptions {
  /** How many points a function is sampled at, each way or as `[across, up]`. Defaults to 100, and for a formula to one every 3 pixels if that is more. */
  readonly plotPoints?: number | readonly [number, number];
  /** Whether the bands between the lines are painted. Defaults to true. */
  readonly fill?: boolean;
  /** The colours from the first level to the last. Defaults to "gray". */
  readonly cmap?: ColormapLike;
  /** The levels, or about how many round ones should lie among the values. Defaults to 7. */
  readonly contours?: number | Iterable<Constant>;
  /** The width of the lines, in points, or widths that the levels take in turn. Defaults to 1.5. */
  readonly linewidths?: number | Iterable<number>;
  /** The same as `linewidths`, over which it wins. */
  readonly thickness?: number | Iterable<number>;
  /** The dashes of the lines, or dashes that the levels take in turn. Defaults to "solid". */
  readonly linestyles?: DashName | Iterable<DashName>;
  /** Only where this function is above 0, or this condition holds, is anything drawn. Defaults to everywhere. */
  readonly region?: FieldLike;
  /** Whether lines are labelled with their levels. Defaults to false. */
  readonly labels?: boolean;
  /** The size of the labels, in points. Defaults to 9. */
  readonly labelFontsize?: number;
  /** The colour of the labels, or colours that the levels take in turn. Defaults to blue. */
  readonly labelColors?: ColorLike | Iterable<ColorLike>;
  /** Whether a line is cut away beneath its label. Defaults to true without `fill`, and to false with it. */
  readonly labelInline?: boolean;
  /** How much more of the line is cut away on each side of a label, in pixels. Defaults to 3. */
  readonly labelInlineSpacing?: number;
  /** How a level is written. Defaults to "%1.2f", or to more digits where that would misstate the levels. */
  readonly labelFmt?: NumberFormat;
  /** Whether the colour bar's bands are all of a length, or as long as their steps. Defaults to "uniform". */
  readonly colorbarSpacing?: "uniform" | "proportional";
  /** What rows of numbers are. By default, rows of three are samples, unless there are ranges and at most three rows. */
  readonly dataKind?: "grid" | "samples";
}

const MOST_LEVELS = 1000;
const MOST_PLOT_POINTS = 4_000_000;

/** Reads one value, or a list of one or more. */
function cycleOf<T>(read: Reader<T>): Reader<T[]> {
  return (value, name) => {
    if (!isList(value)) return [read(value, name)];
    const items = listOf(read, MOST_LEVELS)(value, name);
    if (items.length === 0) throw invalid(name, value, "one value, or a list of one or more");
    return items;
  };
}

function readContours(value: unknown, name: string): number | number[] {
  if (isList(value)) return cycleOf(readNumber)(value, name);
  if (Number.isInteger(value) || isFormula(value)) return integerFrom(1, MOST_LEVELS)(value, name);
  throw invalid(name, value, "a whole number of levels, or a list of them such as [0.5]");
}

function readLabelColors(value: unknown, name: string): Rgba[] {
  const isOneColor = Array.isArray(value) && typeof value[0] === "number";
  return isOneColor ? [readColor(value, name)] : cycleOf(readColor)(value, name);
}

export const READERS = {
  ...SERIES_READERS,
  ...COLORBAR_READERS,
  ...EXTEND_READERS,
  plotPoints: gridSizeUpTo(MOST_PLOT_POINTS),
  fill: readBoolean,
  cmap: readColormap,
  contours: readContours,
  linewidths: cycleOf(readPointSize),
  thickness: cycleOf(readPointSize),
  linestyles: cycleOf(readDash),
  // It is read later, when the names of the variables are known.
  region: (value: unknown): unknown => value,
  labels: readBoolean,
  labelFontsize: readFontPoints,
  labelColors: readLabelColors,
  labelInline: readBoolean,
  labelInlineSpacing: readPointSize,
  labelFmt: readNumberFormat,
  colorbarSpacing: oneOf("uniform", "proportional"),
  dataKind: oneOf("grid", "samples"),
} satisfies ReadersFor<ContourPlotOptions>;

export const DEFAULTS = {
  alpha: 1,
  fill: true,
  labels: false,
  labelFontsize: 9,
  labelInlineSpacing: 3,
  colorbarSpacing: "uniform",
};

export type Options = Read<typeof READERS> &
  Required<Pick<Read<typeof READERS>, keyof typeof DEFAULTS>>;
