import { type ColorLike, type Extent, PlotError, readColor } from "@claryplot/core";
import {
  type Constant,
  invalid,
  isList,
  keyOf,
  type KindCall,
  listOf,
  numberWhere,
  readBoolean,
  type Reader,
  type ReadersFor,
  readHatch,
  readNumber,
  readShare,
  readText,
} from "@claryplot/figure";
import { readValues } from "../shared/points.ts";
import { readRange } from "../shared/range.ts";
import { readHue } from "../shared/style-options.ts";
import { counted } from "../shared/wording.ts";
import { BAR_STYLE_DEFAULTS, BAR_STYLE_READERS, type BarStyleOptions } from "./bar-style.ts";
import { isRising } from "./binning.ts";
import type { ValuesLike } from "./columns.ts";

const MOST_BINS = 100_000;
export const MOST_DATA_SETS = 100;

/** The options of `histogram`. */
export interface HistogramOptions extends BarStyleOptions {
  /** The number of equal bins, at most 100 000, or the rising list of their edges. Defaults to 10. */
  readonly bins?: number | Iterable<Constant>;
  /** The `[min, max]` that the bins cover; values outside it are not counted. Defaults to that of the data. */
  readonly range?: readonly Constant[];
  /** What each value counts for; with several data sets, a list for each. Defaults to 1 for every value. */
  readonly weights?: ValuesLike | Iterable<ValuesLike>;
  /** Whether the bars are scaled to a total area of 1. Defaults to false. */
  readonly density?: boolean;
  /** Whether each bin counts those to its left too; if negative, those to its right. Defaults to false. */
  readonly cumulative?: boolean | number;
  /** Whether several data sets stand on each other, and not side by side. Defaults to false. */
  readonly stacked?: boolean;
  /** Whether a bar is centred on its bin's left edge, middle or right edge. Defaults to "mid". */
  readonly align?: "left" | "mid" | "right";
  /** The share of each bin that its bars cover. Defaults to 1, or to 0.8 for data sets side by side. */
  readonly rwidth?: number;
  /** The bars' colour, or one for each data set. Defaults to "#1f77b4", then orange, green and so on. */
  readonly color?: ColorLike | readonly ColorLike[];
  /** The same as `color`, which wins if both are given. */
  readonly rgbcolor?: ColorLike | readonly ColorLike[];
  /** A pure colour in turns from red, or one for each data set. It wins over `color`. Defaults to none. */
  readonly hue?: number | readonly number[];
  /**
   * A pattern of the symbols / \ | - + x o O . and *, or one for each data set. Repeat a symbol for
   * a denser pattern. Defaults to none.
   */
  readonly hatch?: string | readonly string[];
  /** The entry in the legend, or one for each data set, with TeX between $ signs. Defaults to none. */
  readonly label?: string | readonly string[];
  /** The same as `label`. Give only one of them. */
  readonly legendLabel?: string | readonly string[];
  /** The colour of the entries' text. Defaults to black. */
  readonly legendColor?: ColorLike;
}

/** An option's value for each of so many data sets. It throws if it has another number of them. */
type PerSet<T> = (count: number) => readonly T[];

function oneForEach<T>(read: Reader<T>, isSingle: (value: unknown) => boolean): Reader<PerSet<T>> {
  return (value, name) => {
    const items = isSingle(value) ? [read(value, name)] : listOf(read, MOST_DATA_SETS)(value, name);
    return (count) => {
      if (items.length === count) return items;
      const problem = `${name} is given for ${counted(items.length, "data set")}, but the histogram has ${count}.`;
      throw new PlotError("invalid-option", `${problem} Give a list with one item for each.`);
    };
  };
}

/** A single value serves all the data sets. */
function oneOrEach<T>(read: Reader<T>, isSingle: (value: unknown) => boolean): Reader<PerSet<T>> {
  return (value, name) => {
    if (!isSingle(value)) return oneForEach(read, isSingle)(value, name);
    const shared = read(value, name);
    return (count) => Array.from({ length: count }, () => shared);
  };
}

function isNotList(value: unknown): boolean {
  return !isList(value);
}

/** Options have been copied by now, so that every list in them is an array. */
function isOneColor(value: unknown): boolean {
  return !Array.isArray(value) || typeof value[0] === "number";
}

function isOneColumn(value: unknown): boolean {
  return !Array.isArray(value) || !value.some(isList);
}

function readBins(value: unknown, name: string): number | number[] {
  const readCount = numberWhere(
    (count) => Number.isInteger(count) && count >= 1 && count <= MOST_BINS,
    `a whole number from 1 to ${MOST_BINS}, or a list of edges`,
  );
  if (!isList(value)) return readCount(value, name);
  const edges = listOf(readNumber, MOST_BINS + 1)(value, name);
  if (edges.length >= 2 && isRising(edges)) return edges;
  throw invalid(name, value, "two or more edges, each greater than the last, or a number of bins");
}

function readBinRange(value: unknown, name: string): Extent {
  const { variable, span } = readRange(value, name, "x");
  if (variable !== undefined) throw invalid(name, value, "[min, max], with no variable");
  return span;
}

function readDirection(value: unknown, name: string): number {
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "number" && Number.isFinite(value)) return Math.sign(value);
  throw invalid(name, value, "true, false, or -1 to count from the right");
}

export const HISTOGRAM_READERS = {
  ...BAR_STYLE_READERS,
  bins: readBins,
  range: readBinRange,
  weights: oneForEach(readValues, isOneColumn),
  density: readBoolean,
  cumulative: readDirection,
  stacked: readBoolean,
  align: keyOf({ left: 0, mid: 0.5, right: 1 }),
  rwidth: readShare,
  color: oneOrEach(readColor, isOneColor),
  rgbcolor: oneOrEach(readColor, isOneColor),
  hue: oneOrEach(readHue, isNotList),
  hatch: oneOrEach(readHatch, isNotList),
  label: oneForEach(readText, isNotList),
  legendLabel: oneForEach(readText, isNotList),
  legendColor: readColor,
} satisfies ReadersFor<HistogramOptions>;

export const HISTOGRAM_DEFAULTS = {
  ...BAR_STYLE_DEFAULTS,
  bins: 10,
  density: false,
  cumulative: false,
  stacked: false,
  align: "mid",
};

export type HistogramSettings = KindCall<
  typeof HISTOGRAM_READERS,
  keyof typeof HISTOGRAM_DEFAULTS
>["options"];
