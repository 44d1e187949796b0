import { type ColorLike, MOST_PLOT_POINTS, readColor, type Rgba } from "@claryplot/core";
import { isFormula } from "@claryplot/formula";
import {
  type Constant,
  integerFrom,
  invalid,
  isList,
  isRecord,
  type LineStyleName,
  listOf,
  oneOf,
  type Read,
  readBoolean,
  type Reader,
  type ReadersFor,
  readLineStyle,
  readNumber,
  readPointSize,
  readPositive,
  readShare,
  readText,
  readWholeText,
} from "@claryplot/figure";
import { type FunctionInput, type FunctionLike, readFunction } from "../shared/functions.ts";
import {
  ARROWS_READERS,
  type ArrowsOptions,
  LINE_STYLE_READERS,
  type LineStyleOptions,
} from "../shared/line-options.ts";
import { readHue } from "../shared/style-options.ts";

/** One value for all the functions, or a list of values, or values keyed by a function's index. */
export type PerFunction<T> =
  T | readonly (T | null)[] | Readonly<Record<number, T | null>> | ReadonlyMap<number, T | null>;

/**
 * What a fill reaches to: the axis (also `true`), the curve's least or greatest value, a height, a
 * function, or, as `[j]`, function j of the same plot.
 */
export type Fill = boolean | "axis" | "min" | "max" | FunctionLike | readonly [index: number];

export interface SamplingOptions {
  /** The number of points to start from. By default the curve is sampled to the pixel. */
  readonly plotPoints?: number;
  /**
   * Refines only as far as this many halvings of the starting grid (200 points unless `plotPoints`
   * is set); 0 keeps exactly that grid. By default it refines to the pixel, but with `adaptiveTolerance` it is 5.
   */
  readonly adaptiveRecursion?: number;
  /** Refines only where the curve strays from a chord by this share of the grid's step. By default it refines to the pixel, but with `adaptiveRecursion` it is 0.01. */
  readonly adaptiveTolerance?: number;
  /** Whether the inner points of the starting grid are moved by up to half a step. Defaults to false. */
  readonly randomize?: boolean;
  /** Chooses how `randomize` moves them. Defaults to 0. */
  readonly seed?: number;
}

/** The options of `parametricPlot` and `polarPlot`, which `plot` takes too. */
export interface CurveOptions
  extends SamplingOptions, ArrowsOptions, Omit<LineStyleOptions, "linestyle" | "thickness"> {
  /** The curve's colour. Defaults to "automatic": blue, and for a list a different hue for each. */
  readonly color?: PerFunction<ColorLike>;
  /** The same as `color`, which wins if both are given. */
  readonly rgbcolor?: PerFunction<ColorLike>;
  /** A pure colour, in turns round the colour wheel from red. It wins over `color`. Defaults to none. */
  readonly hue?: number;
  /** The curve's width, in points. Defaults to 1. */
  readonly thickness?: PerFunction<number>;
  /** Its dashes, after an optional way of stepping. Defaults to "-". */
  readonly linestyle?: PerFunction<LineStyleName>;
  /** Text beside the curve, clear of other ink; "automatic" sets the formula. Defaults to none. */
  readonly label?: PerFunction<string>;
  /** Its entry in the legend; "automatic" sets the formula. Defaults to none. */
  readonly legendLabel?: PerFunction<string>;
  /** The colour of that entry's text; "automatic" is each curve's own. Defaults to black. */
  readonly legendColor?: PerFunction<ColorLike>;
  /** What to fill to. Defaults to false. */
  readonly fill?: PerFunction<Fill>;
  /** The fill's colour. Defaults to "automatic": grey, and for a list a tint of each curve. */
  readonly fillcolor?: PerFunction<ColorLike>;
  /** The fill's opacity, from 0 to 1. Defaults to 0.5. */
  readonly fillalpha?: PerFunction<number>;
  /** Whether the curve breaks at poles and jumps; "show" also draws a graph's vertical asymptotes. Defaults to true. */
  readonly detectPoles?: boolean | "show";
  /** Values of the variable to leave a small gap at: a list, or an equation that they solve. Defaults to none. */
  readonly exclude?: Iterable<Constant> | string;
}

/** The options of `plot`. */
export interface PlotOptions extends CurveOptions {
  /** Whether the graph follows the window beyond its range. Defaults to false. */
  readonly extend?: boolean;
  /** Whether open and closed dots mark the jumps and holes of a formula. Defaults to false. */
  readonly endpoints?: boolean;
}

/** An option's value for each function, by index. */
export interface Each<T> {
  readonly at: (index: number) => T | undefined;
  /** Whether one value was given for all. */
  readonly isShared: boolean;
}

function each<T>(
  read: Reader<T>,
  isOneValue: (list: readonly unknown[]) => boolean = () => false,
): Reader<Each<T>> {
  return (value, name) => {
    const isMany = Array.isArray(value)
      ? !isOneValue(value)
      : isRecord(value) && !("rgb" in value) && !isFormula(value);
    if (!isMany) {
      const shared = read(value, name);
      return { at: () => shared, isShared: true };
    }
    const values = new Map<number, T>();
    for (const [key, item] of Object.entries(value as object)) {
      if (!/^\d+$/.test(key))
        throw invalid(name, value, "a value, a list, or an object keyed by the functions' indices");
      if (item !== null && item !== undefined)
        values.set(Number(key), read(item, `${name}[${key}]`));
    }
    return { at: (index) => values.get(index), isShared: false };
  };
}

const readColors: Reader<Each<Rgba | "automatic">> = each(
  (value, name) => (value === "automatic" ? value : readColor(value, name)),
  (list) => typeof list[0] === "number",
);

export type FillTarget =
  "axis" | "min" | "max" | { readonly to: FunctionInput } | { readonly index: number };

function readFill(value: unknown, name: string): FillTarget | undefined {
  if (typeof value === "boolean") return value ? "axis" : undefined;
  if (value === "axis" || value === "min" || value === "max") return value;
  if (!Array.isArray(value)) return { to: readFunction(value, name) };
  if (value.length !== 1) throw invalid(name, value, "[j], to fill to function j");
  return { index: integerFrom(0, 1e6)(value[0], `${name}[0]`) };
}

export const SAMPLING_READERS = {
  plotPoints: integerFrom(2, MOST_PLOT_POINTS),
  adaptiveRecursion: integerFrom(0, 60),
  adaptiveTolerance: readPositive,
  randomize: readBoolean,
  seed: integerFrom(0, 2 ** 32),
} satisfies ReadersFor<SamplingOptions>;

export const CURVE_READERS = {
  ...LINE_STYLE_READERS,
  ...SAMPLING_READERS,
  color: readColors,
  rgbcolor: readColors,
  hue: readHue,
  thickness: each(readPointSize),
  linestyle: each(readLineStyle),
  legendLabel: each(readText),
  label: each(readWholeText),
  ...ARROWS_READERS,
  legendColor: readColors,
  fill: each(readFill),
  fillcolor: readColors,
  fillalpha: each(readShare),
  detectPoles: oneOf(true, false, "show"),
  exclude(value, name): string | number[] {
    if (typeof value === "string") return value;
    if (!isList(value))
      throw invalid(name, value, 'a list of numbers, or an equation such as "x^2 == 2"');
    return listOf(readNumber)(value, name);
  },
} satisfies ReadersFor<CurveOptions>;

export const PLOT_READERS = {
  ...CURVE_READERS,
  extend: readBoolean,
  endpoints: readBoolean,
} satisfies ReadersFor<PlotOptions>;

export type CurveSettings = Read<typeof PLOT_READERS>;

export const CURVE_DEFAULTS = {
  alpha: 1,
  fill: false,
  fillcolor: "automatic",
  fillalpha: 0.5,
  detectPoles: true,
};

export const CURVE_IMPLIED = {
  thickness: 1,
  plotPoints: 200,
  adaptiveTolerance: 0.01,
  adaptiveRecursion: 5,
  exclude: null,
  legendLabel: null,
};
