import { type ColorLike, readColor } from "@claryplot/core";
import {
  type ColormapLike,
  type Constant,
  type DashName,
  invalid,
  isList,
  listOf,
  readBoolean,
  readColormap,
  readDash,
  type Reader,
  type ReadersFor,
  readNumber,
  readPointSize,
} from "@claryplot/figure";
import {
  LABEL_READERS,
  type LabelOptions,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { type ImplicitSamplingOptions, SAMPLING_READERS } from "./sampling.ts";

/** The options of `implicitPlot`. */
export interface ImplicitPlotOptions extends ImplicitSamplingOptions, StyleOptions, LabelOptions {
  /** Whether the region where f, or the left side less the right, is negative is filled. Defaults to false. */
  readonly fill?: boolean;
  /** The colour of that region. Defaults to blue. */
  readonly fillcolor?: ColorLike;
  /** The curve's width, in points, or a list that the levels take in turn. Defaults to 1.5. */
  readonly linewidth?: number | readonly number[];
  /** The same as `linewidth`, over which it wins. */
  readonly thickness?: number | readonly number[];
  /** The curve's dashes, or a list that the levels take in turn. Defaults to "solid". */
  readonly linestyle?: DashName | readonly DashName[];
  /** The values of f whose curves are drawn, up to 100. Defaults to 0, which stands for `[0]`. */
  readonly contours?: 0 | readonly Constant[];
  /** Colours the curves from the lowest level to the highest, in place of `color`. Defaults to none. */
  readonly cmap?: ColormapLike;
}

const MOST_LEVELS = 100;

function oneOrSeveral<T>(read: Reader<T>): Reader<T[]> {
  return (value, name) => {
    const items = isList(value) ? listOf(read, MOST_LEVELS)(value, name) : [read(value, name)];
    if (items.length > 0) return items;
    throw invalid(name, value, "at least one value");
  };
}

function readLevels(value: unknown, name: string): number[] {
  if (value !== 0 && !isList(value)) {
    const wanted = "a list of levels, such as [-1, 0, 1]. For a number of levels, use contourPlot";
    throw invalid(name, value, wanted);
  }
  return [...new Set(oneOrSeveral(readNumber)(value, name))].sort((a, b) => a - b);
}

export const IMPLICIT_READERS = {
  ...SAMPLING_READERS,
  ...STYLE_READERS,
  ...LABEL_READERS,
  fill: readBoolean,
  fillcolor: readColor,
  linewidth: oneOrSeveral(readPointSize),
  thickness: oneOrSeveral(readPointSize),
  linestyle: oneOrSeveral(readDash),
  contours: readLevels,
  cmap: readColormap,
} satisfies ReadersFor<ImplicitPlotOptions>;
