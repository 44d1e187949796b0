import {
  BLUE,
  boundsOfPoints,
  type ColorLike,
  faded,
  mixed,
  readColor,
  solid,
} from "@claryplot/core";
import {
  defineKind,
  invalid,
  listOf,
  markerItems,
  type MarkerLike,
  type MarkerStyle,
  numberFrom,
  orNull,
  type PrimitiveBody,
  type Read,
  readBoolean,
  type ReadersFor,
  readMarker,
  readTruth,
  readWholeText,
  type Styling,
} from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { DOT, dotStyle } from "../shared/dots.ts";
import { type Columns, mapColumns, readColumns } from "../shared/points.ts";
import { pointsProbe } from "../shared/probes.ts";
import { projectPoints, toPixel } from "../shared/project.ts";
import {
  labelsOf,
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { counted } from "../shared/wording.ts";
import type { SpaceBody } from "../space/solid.ts";

/** The options of `point`. */
export interface PointOptions extends StyleOptions {
  /** The square of each point's diameter, in points². Defaults to 10, but is more for a few that are open, labelled or in the "textbook" stylesheet. */
  readonly size?: number;
  /** The same as `size`, over which it wins. */
  readonly pointsize?: number;
  /** The shape of each point. Defaults to "o". */
  readonly marker?: MarkerLike;
  /** Gives each point an edge of this colour. Defaults to none. */
  readonly markeredgecolor?: ColorLike;
  /** Whether each point has a darker edge. Defaults to false. */
  readonly faceted?: boolean;
  /** Whether each point is hollow, or a condition for that. Defaults to false. */
  readonly open?: boolean | string;
  /** Text beside the first point, or a list with one for each, clear of other ink. Defaults to none. */
  readonly label?: string | readonly (string | null)[];
}

export const readMarkerArea = numberFrom(0, 1e8);

const MOST_LABELS = 1000;
const USUAL_SIZE = 10;

export const POINT_READERS = {
  ...STYLE_READERS,
  size: readMarkerArea,
  pointsize: readMarkerArea,
  marker: readMarker,
  markeredgecolor: readColor,
  faceted: readBoolean,
  open: readTruth,
  label: (value, name) =>
    listOf(orNull(readWholeText), MOST_LABELS)(Array.isArray(value) ? value : [value], name),
} satisfies ReadersFor<PointOptions>;

export const POINT_DEFAULTS = { alpha: 1, marker: "o", faceted: false, zorder: 3 };

type PointSettings = Read<typeof POINT_READERS> &
  Required<Pick<Read<typeof POINT_READERS>, keyof typeof POINT_DEFAULTS>>;

/** No primitive at all if there are no points. */
export function pointPrimitives(columns: Columns, options: PointSettings): PrimitiveBody[] {
  if (columns.xdata.length === 0) return [];
  const { alpha, marker, faceted, zorder, open = false, label: labels = [] } = options;
  if (labels.length > columns.xdata.length)
    throw invalid(
      "label",
      labels,
      `at most one for each point, of which there are ${columns.xdata.length}`,
    );
  const own = ownColor(options);

  function look(styling: Styling, isInSpace = false): MarkerStyle {
    const color = own ?? styling.automatic(BLUE);
    const edge =
      options.markeredgecolor ??
      (faceted ? mixed(color, styling.theme.foreground, 0.6) : undefined);
    const isDot =
      (open || isInSpace || labels.length > 0 || styling.theme.isTextbook) &&
      columns.xdata.length <= DOT.most;
    const size = options.pointsize ?? options.size ?? (isDot ? DOT.size : USUAL_SIZE);
    const dot = dotStyle(faded(color, alpha), open, styling, size);
    return { ...dot, marker, stroke: edge ? solid(faded(edge, alpha), 1) : dot.stroke };
  }
  const primitive: SpaceBody = {
    ...columns,
    look: (styling) => ({ marker: look(styling, true), labels }),
    paletteColors: own ? 0 : 1,
    isMark: options.legendLabel === undefined,
    describe: () => `Point set defined by ${counted(columns.xdata.length, "point")}`,
    hasLabels: labels.length > 0,
    under: (map) => pointPrimitives(mapColumns(columns, map), options)[0],
    bounds: ({ mappings }) => boundsOfPoints(columns.xdata, columns.ydata, mappings),
    legend: (styling) => legendEntries(options, { marker: look(styling) }),
    draw: (viewport) => [
      {
        zorder,
        items: markerItems(look(viewport), projectPoints(columns, viewport), viewport),
        labels: labels.flatMap((text, i) =>
          labelsOf(text, {
            at: toPixel({ x: columns.xdata[i], y: columns.ydata[i] }, viewport),
            radius: look(viewport).diameter / 2,
          }),
        ),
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
  implied: {
    size: USUAL_SIZE,
    rgbcolor: [0, 0, 1],
    markeredgecolor: null,
    legendLabel: null,
    legendColor: null,
  },
  build: ({ args, options }) => pointPrimitives(readColumns(args[0], "points"), options),
});
