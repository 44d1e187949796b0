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
  type KindCall,
  readBoolean,
  readDash,
  type ReadersFor,
  readPointSize,
  strokeOf,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { type Columns, columnsOf, mapColumns, readColumns, readPoint } from "../shared/points.ts";
import { checkProjected, pixelOrBeyond } from "../shared/project.ts";
import {
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { briefPoint, counted } from "../shared/wording.ts";
import type { SpaceBody } from "../space/solid.ts";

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

const DEFAULTS = { alpha: 1, fill: true, zorder: 1 };
const IMPLIED = {
  rgbcolor: [0, 0, 1],
  edgecolor: null,
  thickness: null,
  legendLabel: null,
  legendColor: null,
};

function polygonPrimitive(
  columns: Columns,
  options: KindCall<typeof READERS, keyof typeof DEFAULTS>["options"],
): SpaceBody {
  const { alpha, fill, edgecolor, linestyle, zorder } = options;
  const own = ownColor(options);

  function look(styling: Styling): Paint {
    const color = own ?? styling.automatic(BLUE);
    const face = own ?? styling.wash(color, alpha);
    // A light fill needs an edge.
    const hasOutline =
      !fill ||
      edgecolor !== undefined ||
      linestyle !== undefined ||
      (styling.theme.isTextbook && !own);
    const stroke = strokeOf(
      faded(edgecolor ?? color, alpha),
      options.thickness ?? (hasOutline ? 1 : 0),
      linestyle,
    );
    return {
      fill: fill ? faded(face, alpha) : undefined,
      stroke: stroke && { ...stroke, join: "miter" },
    };
  }

  return {
    ...columns,
    look: (styling) => ({ patch: look(styling) }),
    paletteColors: own ? 0 : 1,
    isMark: options.legendLabel === undefined,
    describe: () => `Polygon defined by ${counted(columns.xdata.length, "point")}`,
    bounds: ({ mappings }) => boundsOfPoints(columns.xdata, columns.ydata, mappings),
    under: (map) => polygonPrimitive(mapColumns(columns, map), options),
    legend: (styling) => legendEntries(options, { patch: look(styling) }),
    draw: (viewport) => [
      { zorder, items: paintRings(projectRings(columns, viewport), look(viewport), viewport.area) },
    ],
  };
}

export const polygonKind = /* @__PURE__ */ defineKind({
  name: "polygon",
  parameters: ["points"],
  copy: copyPoints,
  readers: READERS,
  defaults: DEFAULTS,
  implied: IMPLIED,
  show: { aspectRatio: 1 },
  build({ args, options }) {
    const columns = readColumns(args[0], "points");
    return columns.xdata.length === 0 ? [] : [polygonPrimitive(columns, options)];
  },
});

/** The options of `rectangle`. */
export interface RectangleOptions extends PolygonOptions {
  /** Whether the inside is painted. Defaults to false. */
  readonly fill?: boolean;
}

export const rectangleKind = /* @__PURE__ */ defineKind({
  name: "rectangle",
  parameters: ["p", "q"],
  copy: copyPoints,
  readers: READERS,
  defaults: { ...DEFAULTS, fill: false },
  implied: IMPLIED,
  build({ args, options }) {
    const [p, q] = [
      readPoint(args[0], "The rectangle's first corner"),
      readPoint(args[1], "The rectangle's second corner"),
    ];
    const corners = columnsOf([p, { x: q.x, y: p.y }, q, { x: p.x, y: q.y }]);
    return [
      {
        ...polygonPrimitive(corners, options),
        describe: () => `Rectangle from ${briefPoint(p)} to ${briefPoint(q)}`,
      },
    ];
  },
});
