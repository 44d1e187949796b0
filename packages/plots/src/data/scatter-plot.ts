import {
  BLACK,
  boundsOfPoints,
  type ColorLike,
  faded,
  grow,
  hexColor,
  POINT,
  pointsWithin,
  readColor,
  solid,
} from "@claryplot/core";
import {
  defineKind,
  markerItems,
  type MarkerLike,
  type MarkerStyle,
  type PrimitiveBody,
  readBoolean,
  type ReadersFor,
  readMarker,
  type Styling,
} from "@claryplot/figure";
import { readMarkerArea } from "../marks/point.ts";
import { copyPoints } from "../shared/copy-points.ts";
import { readColumns } from "../shared/points.ts";
import { pointsProbe } from "../shared/probes.ts";
import { projectPoints } from "../shared/project.ts";
import {
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { counted } from "../shared/wording.ts";

/** The options of `scatterPlot`. */
export interface ScatterPlotOptions extends StyleOptions {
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
  ...STYLE_READERS,
  markersize: readMarkerArea,
  marker: readMarker,
  facecolor: readColor,
  edgecolor: readColor,
  clip: readBoolean,
} satisfies ReadersFor<ScatterPlotOptions>;

const SALMON = 0xfec7b8;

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
    const diameter = Math.sqrt(options.markersize) * POINT;
    const isOnlyStrokes = marker !== null && "isOpen" in marker;

    function look(styling: Styling): MarkerStyle {
      const face = own ?? styling.automatic(hexColor(SALMON));
      // A marker such as "+" has no inside, so its strokes take the colour.
      const usualEdge = isOnlyStrokes ? (own ?? styling.automatic(BLACK)) : styling.ink(BLACK);
      const edge = faded(options.edgecolor ?? usualEdge, alpha);
      return { marker, diameter, fill: faded(face, alpha), stroke: solid(edge, 1) };
    }
    const primitive: PrimitiveBody = {
      ...columns,
      paletteColors: own ? 0 : 1,
      describe: () => `Scatter plot of ${counted(columns.xdata.length, "point")}`,
      bounds: ({ mappings }) => boundsOfPoints(columns.xdata, columns.ydata, mappings),
      legend: (styling) => legendEntries(options, { marker: look(styling) }),
      draw(viewport) {
        const all = projectPoints(columns, viewport);
        // Without a clip, a marker whose centre has left the window must go, or it would cover the labels.
        const shown = clip ? all : pointsWithin(all, grow(viewport.area, 0.5));
        const items = markerItems(look(viewport), shown, viewport);
        const probe = pointsProbe(columns, { label: options.legendLabel, color: own }, viewport);
        return [{ zorder, items, isUnclipped: !clip, probe }];
      },
      overflow: clip ? undefined : ({ area }) => grow(area, diameter / 2 + POINT),
    };
    return [primitive];
  },
});
