import {
  BLACK,
  boundsOfPoints,
  type ColorLike,
  faded,
  grow,
  hexColor,
  markerItems,
  type MarkerLike,
  type MarkerStyle,
  POINT,
  pointsProbe,
  pointsWithin,
  readBoolean,
  readColor,
  type ReadersFor,
  readMarker,
  solid,
  type Styling,
} from "@claryplot/core";
import { type Constructor, defineConstructor, type Drawn } from "../../figure/constructor.ts";
import { type PointsLike, readColumns } from "../../input/points.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LAYER_READERS,
  type LayerOptions,
  LEGEND_LABEL_READERS,
  legendEntries,
  type LegendLabelOptions,
  ownColor,
} from "../../input/style-options.ts";
import { readMarkerArea } from "../point.ts";
import { withCloudsAsImages } from "../clouds.ts";
import { counted, projectPoints } from "../project.ts";

/** The options of `scatterPlot`. */
export interface ScatterPlotOptions extends ColorOptions, LayerOptions, LegendLabelOptions {
  /** The square of each marker's diameter, in points². Defaults to 50. */
  readonly markersize?: number;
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
  ...COLOR_READERS,
  ...LAYER_READERS,
  ...LEGEND_LABEL_READERS,
  markersize: readMarkerArea,
  marker: readMarker,
  facecolor: readColor,
  edgecolor: readColor,
  clip: readBoolean,
} satisfies ReadersFor<ScatterPlotOptions>;

const SALMON = 0xfec7b8;

/** A marker with an edge at each point. */
export const scatterPlot: Constructor<[points: PointsLike], ScatterPlotOptions> =
  /* @__PURE__ */ defineConstructor({
    name: "scatterPlot",
    parameters: ["points | { x: xs, y: ys }"],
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
      const diameter = Math.sqrt(options.markersize) * POINT;
      const isOnlyStrokes = marker !== null && "isOpen" in marker;

      function look(styling: Styling): MarkerStyle {
        const face = own ?? styling.automatic(hexColor(SALMON));
        // A marker such as "+" has no inside, so its strokes take the colour.
        const usualEdge = isOnlyStrokes ? (own ?? styling.automatic(BLACK)) : styling.ink(BLACK);
        const edge = faded(options.edgecolor ?? usualEdge, alpha);
        return { marker, diameter, fill: faded(face, alpha), stroke: solid(edge, 1) };
      }
      const primitive: Drawn = {
        ...columns,
        paletteColors: own ? 0 : 1,
        forPage: withCloudsAsImages,
        describe: () => `Scatter plot of ${counted(columns.xdata.length, "point")}`,
        bounds: ({ log }) => boundsOfPoints(columns.xdata, columns.ydata, log),
        legend: (styling) => legendEntries(options, { marker: look(styling) }),
        draw(canvas) {
          const all = projectPoints(columns, canvas);
          // Without a clip, a marker whose centre has left the window must go, or it would cover the labels.
          const shown = clip ? all : pointsWithin(all, grow(canvas.area, 0.5));
          const items = markerItems(look(canvas), shown, canvas);
          const probe = pointsProbe(columns, { label: options.legendLabel, color: own }, canvas);
          return [{ zorder, items, isUnclipped: !clip, probe }];
        },
        overflow: clip ? undefined : ({ area }) => grow(area, diameter / 2 + POINT),
      };
      return [primitive];
    },
  });
