import {
  BLUE,
  boundsOfPoints,
  type Canvas,
  concatenated,
  readMarker,
  type SceneItem,
  type Stroke,
  markerItems,
  pointsProbe,
  type Read,
  type ReadersFor,
  strokeLines,
  type Styling,
  toSteps,
} from "@claryplot/core";
import { type Constructor, defineConstructor, type Drawn } from "../figure/constructor.ts";
import {
  LINE_STYLE_READERS,
  LINE_ZORDER,
  lineLook,
  type LineStyleOptions,
} from "../input/line-options.ts";
import { type Columns, type PointLike, type PointsLike, readColumns } from "../input/points.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LEGEND_LABEL_READERS,
  legendEntries,
  type LegendLabelOptions,
  ownColor,
} from "../input/style-options.ts";
import { LineBlocks, LONG_LINE } from "./line-blocks.ts";
import { counted, projectRuns } from "./project.ts";

/** The options of `line`. */
export interface LineOptions extends ColorOptions, LineStyleOptions, LegendLabelOptions {}

export const LINE_READERS = {
  ...COLOR_READERS,
  ...LINE_STYLE_READERS,
  ...LEGEND_LABEL_READERS,
} satisfies ReadersFor<LineOptions>;

/** A point between two gaps has no segment to show it, so it gets a dot. */
function lonePoints(
  runs: readonly number[][],
  stroke: Stroke | undefined,
  canvas: Canvas,
): SceneItem[] {
  if (!stroke) return [];
  const dot = { marker: readMarker("o", "marker"), diameter: 2 * stroke.width, fill: stroke.color };
  return markerItems(dot, concatenated(runs.filter((run) => run.length === 2)), canvas);
}

/** No primitive at all if there are no points. */
export function linePrimitives(columns: Columns, options: Read<typeof LINE_READERS>): Drawn[] {
  if (columns.xdata.length === 0) return [];
  const color = ownColor(options);
  const look = (styling: Styling): ReturnType<typeof lineLook> =>
    lineLook(options, color ?? styling.automatic(BLUE), styling);
  let blocks: LineBlocks | undefined;
  const blocksOf = (): LineBlocks => (blocks ??= new LineBlocks(columns));
  const isLong = columns.xdata.length > LONG_LINE;
  const primitive: Drawn = {
    ...columns,
    paletteColors: color ? 0 : 1,
    describe: () => `Line defined by ${counted(columns.xdata.length, "point")}`,
    bounds: ({ log }) =>
      isLong && !log.x && !log.y
        ? blocksOf().bounds()
        : boundsOfPoints(columns.xdata, columns.ydata, log),
    legend: (styling) => legendEntries(options, look(styling)),
    draw(canvas) {
      const { line: stroke, marker } = look(canvas);
      const canThin = isLong && stroke && !marker;
      const runs = projectRuns(
        canThin ? blocksOf().thinned(canvas, 2 + 2 * stroke.width) : columns,
        canvas,
      );
      const lines = strokeLines(
        runs.map((run) => toSteps(run, options.linestyle?.riser)),
        stroke,
        canvas.area,
      );
      const markers = marker
        ? markerItems(marker, concatenated(runs), canvas)
        : lonePoints(columns.xdata.length > 1 ? runs : [], stroke, canvas);
      const identity = { label: options.legendLabel, color: stroke?.color ?? marker?.fill };
      const probe = pointsProbe(columns, { ...identity, isJoined: stroke !== undefined }, canvas);
      return [{ zorder: options.zorder ?? LINE_ZORDER, items: [...lines, ...markers], probe }];
    },
  };
  return [primitive];
}

/** The line through some points. A missing point breaks it. */
export const line: Constructor<[points: PointsLike | PointLike], LineOptions> = defineConstructor({
  name: "line",
  parameters: ["points"],
  readers: LINE_READERS,
  defaults: { alpha: 1 },
  implied: { rgbcolor: [0, 0, 1], thickness: 1, legendLabel: null, legendColor: null },
  build: ({ args, options }) => linePrimitives(readColumns(args[0], "points"), options),
});
