import {
  BLACK,
  boundsOfPoints,
  clamp,
  type ColorLike,
  extentOf,
  faded,
  grow,
  hexColor,
  POINT,
  pointsWithin,
  readColor,
  solid,
} from "@claryplot/core";
import {
  type ColormapLike,
  colormaps,
  defineKind,
  drawColorbar,
  isList,
  markerItems,
  type MarkerLike,
  type MarkerStyle,
  type PrimitiveBody,
  type Probe,
  readBoolean,
  type ReadersFor,
  readMarker,
  type Styling,
} from "@claryplot/figure";
import { colorScale } from "@claryplot/compute";
import { readMarkerArea } from "../marks/point.ts";
import { checkScaleEnds, COLOR_SCALE_READERS, type ColorScaleOptions } from "../raster/colors.ts";
import { colorbarStyle } from "../shared/colorbar-options.ts";
import { copyPoints } from "../shared/copy-points.ts";
import { readColumns, readValues } from "../shared/points.ts";
import { pointsProbe } from "../shared/probes.ts";
import { projectPoints } from "../shared/project.ts";
import {
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { counted } from "../shared/wording.ts";
import type { ValuesLike } from "./columns.ts";
import { refuseOptions } from "./conflicts.ts";
import { checkLength, spread } from "./series.ts";

/** The options of `scatterPlot`. */
export interface ScatterPlotOptions extends StyleOptions, Omit<ColorScaleOptions, "cmap"> {
  /** A number for each point, which gives it its colour. A point whose number is missing is left out. Defaults to none. */
  readonly values?: ValuesLike;
  /** The colours for `values`. Defaults to "viridis". */
  readonly cmap?: ColormapLike;
  /** The square of each marker's diameter, in points², or one for each point. Defaults to 50. */
  readonly markersize?: number | ValuesLike;
  /** The shape of each point. Defaults to "o". */
  readonly marker?: MarkerLike;
  /** The colour inside each marker. Defaults to "#fec7b8". */
  readonly facecolor?: ColorLike;
  /** The same as `facecolor`, over which it wins. */
  readonly color?: ColorLike;
  /** The colour of each marker's edge, which is 1 point wide. Defaults to black. */
  readonly edgecolor?: ColorLike;
  /** Whether markers are cut at the edge of the data area. Defaults to true. */
  readonly clip?: boolean;
  /** Higher layers are painted later. Defaults to 5, above all other plots. */
  readonly zorder?: number;
}

const READERS = {
  ...STYLE_READERS,
  ...COLOR_SCALE_READERS,
  values: (value, name) => readValues(value, name),
  markersize: (value, name) =>
    isList(value)
      ? readValues(value, name).map((size) =>
          Number.isNaN(size) ? NaN : readMarkerArea(size, `A size in ${name}`),
        )
      : readMarkerArea(value, name),
  marker: readMarker,
  facecolor: readColor,
  edgecolor: readColor,
  clip: readBoolean,
} satisfies ReadersFor<ScatterPlotOptions>;

const SALMON = 0xfec7b8;
/** Up to so many points of several looks are painted in their order. More are painted look by look. */
const MOST_IN_ORDER = 2000;
/** Among more points, so many colours are told apart, and diameters to this many pixels. */
const [SHADES, FINEST_SIZE] = [128, 0.25];

/** The indices of the points that are painted together. `keyOf` is NaN for one that is left out. */
function batchesOf(count: number, keyOf: (index: number) => number): number[][] {
  const batches = new Map<number, number[]>();
  for (let i = 0; i < count; i++) {
    const key = keyOf(i);
    if (Number.isNaN(key)) continue;
    const name = count <= MOST_IN_ORDER ? i : key;
    if (!batches.get(name)?.push(i)) batches.set(name, [i]);
  }
  return [...batches].sort(([a], [b]) => a - b).map(([, indices]) => indices);
}

export const scatterPlotKind = /* @__PURE__ */ defineKind({
  name: "scatterPlot",
  parameters: ["points | { x: xs, y: ys }"],
  copy: copyPoints,
  readers: READERS,
  defaults: { alpha: 1, markersize: 50, marker: "o", zorder: 5, clip: true },
  implied: {
    facecolor: "#fec7b8",
    edgecolor: "black",
    legendLabel: null,
    aspectRatio: "automatic",
  },
  build({ args, options }) {
    const columns = readColumns(args[0], "points");
    if (columns.xdata.length === 0) return [];
    const { alpha, marker, clip, zorder } = options;
    const own = ownColor(options) ?? options.facecolor;
    const { values, markersize, cmap = colormaps.viridis } = options;
    const count = columns.xdata.length;
    if (values) checkLength(values, "values", count, "the list of points");
    if (!values)
      refuseOptions(
        options,
        ["cmap", "vmin", "vmax", "colorbar"],
        "is for colours that come from values. Give values too, or leave it out.",
      );
    else
      refuseOptions(
        options,
        ["color", "rgbcolor", "hue", "facecolor"],
        "and values both colour the points. Give only one of them.",
      );
    checkScaleEnds(options);
    const sizes =
      typeof markersize === "number" ? undefined : spread(markersize, "markersize", count);
    const diameterOf = (size: number): number => Math.sqrt(size) * POINT;
    const diameter = diameterOf(sizes ? Math.max(0, extentOf(sizes)[1]) : (markersize as number));
    const [min, max] = colorScale(extentOf(values ?? []), options);
    const shareOf = (i: number): number =>
      values ? clamp((values[i] - min) / (max - min), 0, 1) : 0.5;
    const bar = colorbarStyle(options);
    const isOnlyStrokes = marker !== null && "isOpen" in marker;

    /** Of one point, or with no index of the sample in the legend. */
    function look(styling: Styling, index?: number): MarkerStyle {
      const tint = values ? cmap.rgbaAt(index === undefined ? 0.5 : shareOf(index)) : own;
      const face = tint ?? styling.automatic(hexColor(SALMON));
      // A marker such as "+" has no inside, so its strokes take the colour.
      const usualEdge = isOnlyStrokes ? (tint ?? styling.automatic(BLACK)) : styling.ink(BLACK);
      const edge = faded(options.edgecolor ?? usualEdge, alpha);
      // A black edge would swamp the colours of small markers.
      const hasEdge = !values || isOnlyStrokes || options.edgecolor !== undefined;
      const width = sizes && index !== undefined ? diameterOf(sizes[index]) : diameter;
      return {
        marker,
        diameter: width,
        fill: faded(face, alpha),
        stroke: hasEdge ? solid(edge, 1) : undefined,
      };
    }

    // Small markers go over large ones, and high values over low.
    const keyOf = (i: number): number =>
      Math.round(SHADES * shareOf(i)) -
      (SHADES + 1) * Math.round(diameterOf(sizes?.[i] ?? 0) / FINEST_SIZE);
    const batches =
      (values ?? sizes) &&
      batchesOf(count, keyOf).map((indices) => ({
        index: indices[0],
        xdata: Float64Array.from(indices, (i) => columns.xdata[i]),
        ydata: Float64Array.from(indices, (i) => columns.ydata[i]),
      }));
    const primitive: PrimitiveBody = {
      ...columns,
      paletteColors: own || values ? 0 : 1,
      aside:
        bar &&
        ((_, context, inner) =>
          drawColorbar(
            { min, max, colorAt: (share) => faded(cmap.rgbaAt(share), alpha) },
            bar,
            context,
            inner,
          )),
      describe: () => `Scatter plot of ${counted(columns.xdata.length, "point")}`,
      bounds: ({ mappings }) => boundsOfPoints(columns.xdata, columns.ydata, mappings),
      legend: (styling) => legendEntries(options, { marker: look(styling) }),
      draw(viewport) {
        const items = (batches ?? [{ ...columns, index: undefined }]).flatMap((batch) => {
          const all = projectPoints(batch, viewport);
          // Without a clip, a marker whose centre has left the window must go, or it would cover the labels.
          const shown = clip ? all : pointsWithin(all, grow(viewport.area, 0.5));
          return markerItems(look(viewport, batch.index), shown, viewport);
        });
        const points = pointsProbe(columns, { label: options.legendLabel, color: own }, viewport);
        const pick: Probe["pick"] = (point) => {
          const hit = points.pick(point);
          const value = values?.[hit?.index ?? 0];
          return hit && !Number.isNaN(value) ? { ...hit, value } : undefined;
        };
        return [{ zorder, items, isUnclipped: !clip, probe: { ...points, pick } }];
      },
      overflow: clip ? undefined : ({ area }) => grow(area, diameter / 2 + POINT),
    };
    return [primitive];
  },
});
