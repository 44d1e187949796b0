import {
  BLUE,
  boundsOfPoints,
  type ColorLike,
  faded,
  mixed,
  POINT,
  readColor,
  solid,
} from "@claryplot/core";
import {
  defineKind,
  markerItems,
  type MarkerLike,
  type MarkerStyle,
  numberFrom,
  type PrimitiveBody,
  type Read,
  readBoolean,
  type ReadersFor,
  readMarker,
  type Styling,
} from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { type Columns, readColumns } from "../shared/points.ts";
import { pointsProbe } from "../shared/probes.ts";
import { projectPoints } from "../shared/project.ts";
import {
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { counted } from "../shared/wording.ts";

/** The options of `point`. */
export interface PointOptions extends StyleOptions {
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
  ...STYLE_READERS,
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
export function pointPrimitives(columns: Columns, options: PointSettings): PrimitiveBody[] {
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
  const primitive: PrimitiveBody = {
    ...columns,
    paletteColors: own ? 0 : 1,
    isMark: options.legendLabel === undefined,
    describe: () => `Point set defined by ${counted(columns.xdata.length, "point")}`,
    bounds: ({ mappings }) => boundsOfPoints(columns.xdata, columns.ydata, mappings),
    legend: (styling) => legendEntries(options, { marker: look(styling) }),
    draw: (viewport) => [
      {
        zorder,
        items: markerItems(look(viewport), projectPoints(columns, viewport), viewport),
        probe: pointsProbe(
          columns,
          { label: options.legendLabel, color: look(viewport).fill },
          viewport,
        ),
      },
    ],
  };
  return [primitive];
}

export const pointKind = /* @__PURE__ */ defineKind({
  name: "point",
  parameters: ["points"],
  copy: copyPoints,
  readers: POINT_READERS,
  defaults: POINT_DEFAULTS,
  implied: { rgbcolor: [0, 0, 1], markeredgecolor: null, legendLabel: null, legendColor: null },
  build: ({ args, options }) => pointPrimitives(readColumns(args[0], "points"), options),
});
