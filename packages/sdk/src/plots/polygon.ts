import {
  BLUE,
  boundsOfPoints,
  type Canvas,
  type ColorLike,
  type DashName,
  faded,
  type Paint,
  paintRings,
  readBoolean,
  readColor,
  readDash,
  type ReadersFor,
  readPoints,
  strokeOf,
  type Styling,
} from "@claryplot/core";
import { type Constructor, defineConstructor } from "../figure/constructor.ts";
import { type Columns, type PointsLike, readColumns } from "../input/points.ts";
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
import { checkProjected, counted, pixelOrBeyond } from "./project.ts";

/** The options of `polygon`. */
export interface PolygonOptions extends ColorOptions, LayerOptions, LegendLabelOptions {
  /** Whether the inside is painted. Defaults to true. */
  readonly fill?: boolean;
  /** The colour of the outline. Defaults to the polygon's. */
  readonly edgecolor?: ColorLike;
  /** The outline's width, in points. Defaults to 1, but a filled polygon has none unless one is asked for. */
  readonly thickness?: number;
  /** The outline's dashes. Defaults to "solid". */
  readonly linestyle?: DashName;
}

const READERS = {
  ...COLOR_READERS,
  ...LAYER_READERS,
  ...LEGEND_LABEL_READERS,
  fill: readBoolean,
  edgecolor: readColor,
  thickness: readPoints,
  linestyle: readDash,
} satisfies ReadersFor<PolygonOptions>;

/** A gap starts a new ring. */
function projectRings({ xdata, ydata }: Columns, { x, y }: Canvas): number[][] {
  checkProjected(xdata);
  const rings: number[][] = [[]];
  for (let i = 0; i < xdata.length; i++) {
    if (Number.isNaN(xdata[i]) || Number.isNaN(ydata[i])) rings.push([]);
    else rings[rings.length - 1].push(pixelOrBeyond(x, xdata[i]), pixelOrBeyond(y, ydata[i]));
  }
  return rings;
}

/** The polygon with these corners. */
export const polygon: Constructor<[points: PointsLike], PolygonOptions> = defineConstructor({
  name: "polygon",
  parameters: ["points"],
  readers: READERS,
  defaults: { alpha: 1, fill: true, zorder: 1 },
  implied: {
    rgbcolor: [0, 0, 1],
    edgecolor: null,
    thickness: null,
    legendLabel: null,
    legendColor: null,
  },
  show: { aspectRatio: 1 },
  build({ args, options }) {
    const columns = readColumns(args[0], "points");
    if (columns.xdata.length === 0) return [];
    const { alpha, fill, edgecolor, linestyle, zorder } = options;
    const own = ownColor(options);

    function look(styling: Styling): Paint {
      const color = own ?? styling.automatic(BLUE);
      const hasOutline = !fill || edgecolor !== undefined || linestyle !== undefined;
      const stroke = strokeOf(
        faded(edgecolor ?? color, alpha),
        options.thickness ?? (hasOutline ? 1 : 0),
        linestyle,
      );
      return {
        fill: fill ? faded(color, alpha) : undefined,
        stroke: stroke && { ...stroke, join: "miter" },
      };
    }
    return [
      {
        ...columns,
        paletteColors: own ? 0 : 1,
        describe: () => `Polygon defined by ${counted(columns.xdata.length, "point")}`,
        bounds: ({ log }) => boundsOfPoints(columns.xdata, columns.ydata, log),
        legend: (styling) => legendEntries(options, { patch: look(styling) }),
        draw: (canvas) => [
          { zorder, items: paintRings(projectRings(columns, canvas), look(canvas), canvas.area) },
        ],
      },
    ];
  },
});
