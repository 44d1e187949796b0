import { scaleBand } from "d3-scale";
import { BLACK, BLUE, bytesOf, type ColorLike, type Rgba } from "@claryplot/core";
import {
  contentOn,
  defineKind,
  isRecord,
  type KindCall,
  listOf,
  orNull,
  type PrimitiveBody,
  readBoolean,
  type Reader,
  type ReadersFor,
  readHatch,
  readPositive,
  readText,
  type Styling,
} from "@claryplot/figure";
import { inTurn } from "../contour/look.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LEGEND_LABEL_READERS,
  legendEntries,
  type LegendLabelOptions,
} from "../shared/style-options.ts";
import { transposed } from "../shared/transposed.ts";
import { counted } from "../shared/wording.ts";
import {
  BAR_STYLE_DEFAULTS,
  BAR_STYLE_READERS,
  type BarLook,
  barLook,
  barSample,
  type BarStyleOptions,
  checkBarColors,
} from "./bar-style.ts";
import { barItems, type Bars, barsProbe, boundsOfBars } from "./bars.ts";
import type { ValuesLike } from "./columns.ts";
import {
  checkLength,
  cycleColor,
  type DataSeries,
  leastGap,
  readColorList,
  readPlaces,
  readSeries,
  type SeriesLike,
} from "./series.ts";

/** Heights at 0, 1, 2, …; or at the names, numbers or dates in `x`. */
export type BarData = SeriesLike | { readonly x: ValuesLike; readonly y: SeriesLike };

/** The options of `barChart`. */
export interface BarChartOptions
  extends Omit<ColorOptions, "color">, BarStyleOptions, Omit<LegendLabelOptions, "legendLabel"> {
  /** One colour, or a list: one for each series, or with a single series one for each bar. Defaults to blue, and for several series to a colour each. */
  readonly color?: ColorLike | readonly ColorLike[];
  /** Its entry in the legend, or a list with one for each series. Defaults to the names of the series, if they have any. */
  readonly legendLabel?: string | readonly (string | null)[];
  /** The share of the least distance between two places that the bars at one cover. Defaults to 0.5, but to 0.8 with `x` or several series. */
  readonly width?: number;
  /** Whether series stand on each other, and not side by side. Negative values hang from 0. Defaults to false. */
  readonly stacked?: boolean;
  /** Whether the bars run across, with `x` up the vertical axis. Defaults to false. */
  readonly horizontal?: boolean;
  /** A pattern of the symbols / \ | - + x o O . and *, or a list with one for each series. Repeat one for a denser pattern. Defaults to none. */
  readonly hatch?: string | readonly string[];
  /** The outline's width, in points. Defaults to 1, but plain filled bars have none unless one is asked for. */
  readonly linewidth?: number;
}

function oneOrEach<T>(read: Reader<T>): Reader<T[]> {
  return (value, name) => (Array.isArray(value) ? listOf(read)(value, name) : [read(value, name)]);
}

const READERS = {
  ...COLOR_READERS,
  ...BAR_STYLE_READERS,
  ...LEGEND_LABEL_READERS,
  color: readColorList,
  legendLabel: oneOrEach(orNull(readText)),
  width: readPositive,
  stacked: readBoolean,
  horizontal: readBoolean,
  hatch: oneOrEach(readHatch),
} satisfies ReadersFor<BarChartOptions>;

const DEFAULTS = { ...BAR_STYLE_DEFAULTS, stacked: false, horizontal: false };
const WIDTHS = { plain: 0.5, placed: 0.8 };
/** The share of its slot that a bar in a group leaves free. */
const GROUP_GAP = 0.08;
const DAY = 86_400_000;

type Options = KindCall<typeof READERS, keyof typeof DEFAULTS>["options"];

function layOutBars(
  places: Float64Array,
  series: readonly DataSeries[],
  width: number,
  isStacked: boolean,
): Bars[] {
  const slots = scaleBand<number>(isStacked ? [0] : series.keys(), [
    -width / 2,
    width / 2,
  ]).paddingInner(isStacked || series.length === 1 ? 0 : GROUP_GAP);
  const [rising, falling] = [0, 1].map(() => new Float64Array(places.length));
  return series.map(({ values }, index) => {
    const offset = slots(isStacked ? 0 : index) ?? 0;
    const bases = values.map((value, i) => (value < 0 ? falling : rising)[i]);
    const tops = values.map((value, i) => (Number.isNaN(places[i]) ? NaN : bases[i] + value));
    if (isStacked)
      tops.forEach((top, i) => Number.isNaN(top) || ((values[i] < 0 ? falling : rising)[i] = top));
    return {
      lefts: places.map((place) => place + offset),
      rights: places.map((place) => place + offset + slots.bandwidth()),
      bases,
      tops,
    };
  });
}

/** The bars that have each colour. */
function byColor(bars: Bars, colors: readonly Rgba[]): [Rgba, Bars][] {
  const groups = new Map<string, number[]>();
  colors.forEach((color, i) => {
    const key = String(bytesOf(color));
    if (!groups.get(key)?.push(i)) groups.set(key, [i]);
  });
  return Array.from(groups.values(), (indices) => {
    const [lefts, rights, bases, tops] = [bars.lefts, bars.rights, bars.bases, bars.tops].map(
      (column) => Float64Array.from(indices, (i) => column[i]),
    );
    return [colors[indices[0]], { lefts, rights, bases, tops }];
  });
}

function barPrimitive(data: unknown, options: Options): PrimitiveBody | undefined {
  const { fill, edgecolor, linestyle, zorder, stacked, legendColor } = options;
  const own = options.hue ?? options.color ?? options.rgbcolor;
  checkBarColors(options, own !== undefined);
  const hasPlaces = isRecord(data) && "x" in data && "y" in data;
  const series = readSeries(hasPlaces ? data.y : data, hasPlaces ? "y" : "data");
  const axis = options.horizontal ? "y" : "x";
  const { places, areNames } = hasPlaces
    ? readPlaces(data.x, "x", axis)
    : { places: series[0]?.values.map((_, i) => i), areNames: false };
  for (const { values } of series)
    checkLength(values, hasPlaces ? "y" : "A series", places.length, hasPlaces ? "x" : "the first");
  if (series.length === 0 || places.length === 0) return undefined;

  const isPlain = !hasPlaces && series.length === 1;
  const isLoneDate = places.length === 1 && contentOn(axis) === "time";
  const width =
    (options.width ?? (isPlain ? WIDTHS.plain : WIDTHS.placed)) *
    (areNames || !hasPlaces ? 1 : isLoneDate ? DAY : leastGap(places));
  const all = layOutBars(places, series, width, stacked);
  const labels = options.legendLabel ?? series.map(({ name }) => name);
  if (Array.isArray(own))
    checkLength(
      own,
      "color",
      series.length > 1 ? series.length : places.length,
      series.length > 1 ? "the list of series" : "the list of bars",
    );
  if (options.legendLabel) checkLength(labels, "legendLabel", series.length, "the list of series");
  const hasRepeats =
    hasPlaces &&
    new Set(places.filter(Number.isFinite)).size < places.filter(Number.isFinite).length;

  function look(
    index: number,
    styling: Styling,
    given = Array.isArray(own) ? own[index] : own,
  ): BarLook {
    const hatch = inTurn(options.hatch, index);
    const hasOutline = !fill || Boolean(hatch?.size) || (edgecolor ?? linestyle) !== undefined;
    const color = given ?? styling.automatic(isPlain ? BLUE : cycleColor(index), index);
    return barLook(options, { color, ink: styling.ink(BLACK), hatch, hasOutline });
  }

  return {
    xdata: places,
    ydata: series[0].values,
    paletteColors: own ? 0 : series.length,
    warnings: hasRepeats
      ? [
          "Some bars have the same x, and hide each other. Add their values up, or give y as a list of series.",
        ]
      : undefined,
    describe: () =>
      `Bar chart of ${counted(places.length, "value")}${series.length > 1 ? ` in each of ${series.length} series` : ""}`,
    bounds: ({ mappings }) => boundsOfBars(all, mappings, isPlain ? [0, places.length] : undefined),
    isIndexed: places.every((place) => !(place % 1)),
    extent: ({ mappings }) => boundsOfBars(all, mappings),
    legend: (styling) =>
      labels.flatMap((legendLabel, i) =>
        legendEntries({ legendLabel, legendColor }, { ...barSample(look(i, styling)), series: i }),
      ),
    draw: (viewport) =>
      all.map((bars, i) => ({
        zorder,
        series: i,
        items:
          Array.isArray(own) && series.length === 1
            ? byColor(bars, own).flatMap(([color, some]) =>
                barItems(some, look(i, viewport, color), viewport),
              )
            : barItems(bars, look(i, viewport), viewport),
        probe: barsProbe(bars, () => labels[i], viewport, places),
      })),
  };
}

export const barChartKind = /* @__PURE__ */ defineKind({
  name: "barChart",
  parameters: ["data"],
  readers: READERS,
  defaults: DEFAULTS,
  implied: {
    width: WIDTHS.plain,
    rgbcolor: [0, 0, 1],
    legendLabel: null,
    aspectRatio: "automatic",
  },
  build({ args, options }) {
    const upright = barPrimitive(args[0], options);
    return upright ? [options.horizontal ? transposed(upright) : upright] : [];
  },
});
