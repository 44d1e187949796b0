import { BLACK, type Extent, PlotError } from "@claryplot/core";
import {
  defineKind,
  isCategorical,
  isList,
  itemsOf,
  type PrimitiveBody,
  type Styling,
} from "@claryplot/figure";
import { readValues } from "../shared/points.ts";
import { legendEntries } from "../shared/style-options.ts";
import { brief, counted } from "../shared/wording.ts";
import { type BarLook, barLook, barSample, checkBarColors } from "./bar-style.ts";
import { barItems, type Bars, barsProbe, boundsOfBars } from "./bars.ts";
import { binHeights, type DataSet, equalEdges } from "./binning.ts";
import { refuseOptions } from "./conflicts.ts";
import {
  HISTOGRAM_DEFAULTS,
  HISTOGRAM_READERS,
  type HistogramSettings,
  MOST_DATA_SETS,
} from "./histogram-options.ts";
import { cycleColor } from "./series.ts";

/** The share of a bin that data sets side by side cover, which leaves a gap between the groups. */
const GROUP_WIDTH = 0.8;
const MOST_BARS = 1_000_000;

function readSetValues(data: unknown): Float64Array[] {
  if (isCategorical(data))
    throw new PlotError(
      "invalid-argument",
      "A histogram counts numbers or dates, not names. Count each name, and draw a barChart.",
    );
  const items = isList(data) && !ArrayBuffer.isView(data) ? itemsOf(data, "data") : undefined;
  if (!items?.some(isList)) return [readValues(items ?? data, "data", "x")];
  if (items.length > MOST_DATA_SETS) {
    const problem = `data has ${items.length} lists, and a histogram takes at most ${MOST_DATA_SETS} data sets.`;
    throw new PlotError("limit", `${problem} For a single set, give one flat list of numbers.`);
  }
  return Array.from(items, (item, i) => readValues(item, `data[${i}]`, "x"));
}

function readDataSets(data: unknown, options: HistogramSettings): DataSet[] {
  const columns = readSetValues(data);
  const allWeights = options.weights?.(columns.length);
  return columns.map((values, i) => {
    const weights = allWeights?.[i];
    if (!weights || weights.length === values.length) return { values, weights };
    const index = columns.length > 1 ? `[${i}]` : "";
    const problem = `weights${index} has ${counted(weights.length, "value")} and data${index} has ${values.length}.`;
    throw new PlotError("invalid-option", `${problem} Give one weight for each value.`);
  });
}

function edgesOf(sets: readonly DataSet[], { bins, range }: HistogramSettings): number[] {
  if (typeof bins === "number") return equalEdges(bins, sets, range);
  if (!range || (bins[0] >= range[0] && bins[bins.length - 1] <= range[1])) return bins;
  const problem = `The edges in bins reach outside the range from ${range[0]} to ${range[1]}.`;
  throw new PlotError("invalid-option", `${problem} Leave the range out, or widen it.`);
}

function layOutBars(
  heights: readonly Float64Array[],
  edges: readonly number[],
  { stacked, align, rwidth }: HistogramSettings,
): Bars[] {
  const slots = stacked ? 1 : heights.length;
  const covered = rwidth ?? (slots > 1 ? GROUP_WIDTH : 1);
  const ground = new Float64Array(edges.length - 1);
  /** In every bin, the x where a slot starts. */
  function sides(slot: number): Float64Array {
    const share = align + covered * (slot / slots - 0.5);
    return ground.map((_, i) => edges[i] * (1 - share) + edges[i + 1] * share);
  }
  const series: Bars[] = [];
  for (const [index, own] of heights.entries()) {
    const slot = stacked ? 0 : index;
    const bases = stacked && index > 0 ? series[index - 1].tops : ground;
    const tops = own.map((height, i) => bases[i] + height);
    if (!tops.every(Number.isFinite)) {
      const cure = "Scale the weights down, or with density, the data up.";
      throw new PlotError("limit", `A bar of the histogram is too tall for doubles. ${cure}`);
    }
    series.push({ lefts: sides(slot), rights: sides(slot + 1), bases, tops });
  }
  return series;
}

function binName(label: string | undefined, from: number, to: number): string {
  return `${label ? `${label}, ` : ""}${brief(from)} to ${brief(to)}`;
}

function describe(sets: readonly DataSet[], edges: readonly number[]): string {
  const data =
    sets.length === 1 ? counted(sets[0].values.length, "value") : `${sets.length} data sets`;
  const span = `from ${brief(edges[0])} to ${brief(edges[edges.length - 1])}`;
  return `Histogram of ${data} in ${counted(edges.length - 1, "bin")} ${span}`;
}

function histogramPrimitives(
  sets: readonly DataSet[],
  options: HistogramSettings,
): PrimitiveBody[] {
  const { fill, legendColor, zorder } = options;
  const colors = (options.hue ?? options.color ?? options.rgbcolor)?.(sets.length);
  const hatches = options.hatch?.(sets.length);
  const labels = (options.label ?? options.legendLabel)?.(sets.length) ?? [];
  if (options.label)
    refuseOptions(options, ["legendLabel"], "is the same as label. Give only one.");
  checkBarColors(options, colors !== undefined);
  const edges = edgesOf(sets, options);
  if (sets.length * (edges.length - 1) > MOST_BARS) {
    const problem = `${sets.length} data sets in ${edges.length - 1} bins make more than ${MOST_BARS} bars.`;
    throw new PlotError("limit", `${problem} Give fewer bins.`);
  }
  if (sets.every(({ values }) => values.length === 0)) return [];
  const series = layOutBars(binHeights(sets, edges, options), edges, options);
  const span: Extent = options.range ?? [edges[0], edges[edges.length - 1]];

  const isCounted = (value: number): boolean =>
    value >= edges[0] && value <= edges[edges.length - 1];

  function look(index: number, styling: Styling): BarLook {
    const ink = styling.ink(BLACK);
    // One hollow data set is black, but several need colours to tell them apart.
    const classic = fill || sets.length > 1 ? cycleColor(index) : ink;
    const color = colors?.[index] ?? styling.automatic(classic, index);
    return barLook(options, { color, ink, hatch: hatches?.[index], hasOutline: true });
  }
  const primitive: PrimitiveBody = {
    paletteColors: colors ? 0 : sets.length,
    warnings: sets.some(({ values }) => values.some(isCounted))
      ? []
      : [
          `Nothing is drawn of the histogram: no value lies from ${brief(edges[0])} to ${brief(edges[edges.length - 1])}. Check the data, the range and the bins.`,
        ],
    describe: () => describe(sets, edges),
    bounds: ({ mappings }) => boundsOfBars(series, mappings, span),
    extent: ({ mappings }) => boundsOfBars(series, mappings),
    legend: (styling) =>
      labels.flatMap((legendLabel, i) =>
        legendEntries({ legendLabel, legendColor }, { ...barSample(look(i, styling)), series: i }),
      ),
    draw: (viewport) =>
      series.map((bars, i) => ({
        zorder,
        items: barItems(bars, look(i, viewport), viewport),
        series: i,
        probe: barsProbe(bars, (bin) => binName(labels[i], edges[bin], edges[bin + 1]), viewport),
      })),
  };
  return [primitive];
}

export const histogramKind = /* @__PURE__ */ defineKind({
  name: "histogram",
  parameters: ["data | [data, data, ...]"],
  readers: HISTOGRAM_READERS,
  defaults: HISTOGRAM_DEFAULTS,
  implied: { edgecolor: "black", range: null, weights: null, aspectRatio: "automatic" },
  build: ({ args, options }) => histogramPrimitives(readDataSets(args[0], options), options),
});
