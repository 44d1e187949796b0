import {
  BLUE,
  boundsOfPoints,
  type ColorLike,
  faded,
  markerItems,
  type MarkerLike,
  type MarkerStyle,
  mixed,
  numberFrom,
  POINT,
  pointsProbe,
  type Read,
  readBoolean,
  readColor,
  type ReadersFor,
  readMarker,
  solid,
  type Styling,
} from "@claryplot/core";
import { type Constructor, defineConstructor, type Drawn } from "../figure/constructor.ts";
import { type Columns, type PointLike, type PointsLike, readColumns } from "../input/points.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LAYER_READERS,
  type LayerOptions,
  LEGEND_LABEL_READERS,
  legendEntries,
  type LegendLabelOptions,
  ownColor,
} from "../input/style-options.ts";
import { withCloudsAsImages } from "./clouds.ts";
import { counted, projectPoints } from "./project.ts";

/** The options of `point`. */
export interface PointOptions extends ColorOptions, LayerOptions, LegendLabelOptions {
  /** The square of each point's diameter, in points². Defaults to 10. */
  readonly size?: number;
  /** The same as `size`, over which it wins. */
  readonly pointsize?: number;
  /** The shape of each point. Defaults to "o". */
  readonly marker?: MarkerLike;
  /** Gives each point an edge of this colour. Defaults to none. */
  readonly markeredgecolor?: ColorLike;
  /** Whether each point has a darker edge. Defaults to false. */
  readonly faceted?: boolean;
}

export const readMarkerArea = numberFrom(0, 1e8);

export const POINT_READERS = {
  ...COLOR_READERS,
  ...LAYER_READERS,
  ...LEGEND_LABEL_READERS,
  size: readMarkerArea,
  pointsize: readMarkerArea,
  marker: readMarker,
  markeredgecolor: readColor,
  faceted: readBoolean,
} satisfies ReadersFor<PointOptions>;

export const POINT_DEFAULTS = { alpha: 1, size: 10, marker: "o", faceted: false, zorder: 3 };

type PointSettings = Read<typeof POINT_READERS> &
  Required<Pick<Read<typeof POINT_READERS>, keyof typeof POINT_DEFAULTS>>;

/** No primitive at all if there are no points. */
export function pointPrimitives(columns: Columns, options: PointSettings): Drawn[] {
  if (columns.xdata.length === 0) return [];
  const { alpha, marker, faceted, zorder } = options;
  const own = ownColor(options);

  function look(styling: Styling): MarkerStyle {
    const color = own ?? styling.automatic(BLUE);
    const edge =
      options.markeredgecolor ??
      (faceted ? mixed(color, styling.theme.foreground, 0.6) : undefined);
    const diameter = Math.sqrt(options.pointsize ?? options.size) * POINT;
    return {
      marker,
      diameter,
      fill: faded(color, alpha),
      stroke: edge && solid(faded(edge, alpha), 1),
    };
  }
  const primitive: Drawn = {
    ...columns,
    paletteColors: own ? 0 : 1,
    forPage: withCloudsAsImages,
    describe: () => `Point set defined by ${counted(columns.xdata.length, "point")}`,
    bounds: ({ log }) => boundsOfPoints(columns.xdata, columns.ydata, log),
    legend: (styling) => legendEntries(options, { marker: look(styling) }),
    draw: (canvas) => [
      {
        zorder,
        items: markerItems(look(canvas), projectPoints(columns, canvas), canvas),
        probe: pointsProbe(
          columns,
          { label: options.legendLabel, color: look(canvas).fill },
          canvas,
        ),
      },
    ],
  };
  return [primitive];
}

/** One point, or many. */
export const point: Constructor<[points: PointLike | PointsLike], PointOptions> = defineConstructor(
  {
    name: "point",
    parameters: ["points"],
    readers: POINT_READERS,
    defaults: POINT_DEFAULTS,
    implied: { rgbcolor: [0, 0, 1], markeredgecolor: null, legendLabel: null, legendColor: null },
    build: ({ args, options }) => pointPrimitives(readColumns(args[0], "points"), options),
  },
);
