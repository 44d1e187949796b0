import {
  BLUE,
  boundsOfPoints,
  type ColorLike,
  faded,
  type Paint,
  paintRings,
  readColor,
} from "@claryplot/core";
import {
  type DashName,
  defineKind,
  readBoolean,
  readDash,
  type ReadersFor,
  readPointSize,
  strokeOf,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { type Columns, readColumns } from "../shared/points.ts";
import { checkProjected, pixelOrBeyond } from "../shared/project.ts";
import {
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { counted } from "../shared/wording.ts";

/** The options of `polygon`. */
export interface PolygonOptions extends StyleOptions {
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
  ...STYLE_READERS,
  fill: readBoolean,
  edgecolor: readColor,
  thickness: readPointSize,
  linestyle: readDash,
} satisfies ReadersFor<PolygonOptions>;

/** A gap starts a new ring. */
function projectRings({ xdata, ydata }: Columns, { x, y }: Viewport): number[][] {
  checkProjected(xdata);
  const rings: number[][] = [[]];
  for (let i = 0; i < xdata.length; i++) {
    if (Number.isNaN(xdata[i]) || Number.isNaN(ydata[i])) rings.push([]);
    else rings[rings.length - 1].push(pixelOrBeyond(x, xdata[i]), pixelOrBeyond(y, ydata[i]));
  }
  return rings;
}

export const polygonKind = /* @__PURE__ */ defineKind({
  name: "polygon",
  parameters: ["points"],
  copy: copyPoints,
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
        isMark: options.legendLabel === undefined,
        describe: () => `Polygon defined by ${counted(columns.xdata.length, "point")}`,
        bounds: ({ mappings }) => boundsOfPoints(columns.xdata, columns.ydata, mappings),
        legend: (styling) => legendEntries(options, { patch: look(styling) }),
        draw: (viewport) => [
          {
            zorder,
            items: paintRings(projectRings(columns, viewport), look(viewport), viewport.area),
          },
        ],
      },
    ];
  },
});
