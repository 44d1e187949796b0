import {
  BLUE,
  boundsOfPoints,
  concatenated,
  keepsLines,
  type SceneItem,
  type Stroke,
  strokeLines,
} from "@claryplot/core";
import {
  defineKind,
  markerItems,
  type PrimitiveBody,
  type Read,
  type ReadersFor,
  readMarker,
  type Styling,
  toSteps,
  type Viewport,
} from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { headItems } from "../shared/line-heads.ts";
import {
  ARROWS_READERS,
  type ArrowsOptions,
  LINE_STYLE_READERS,
  LINE_ZORDER,
  lineLook,
  type LineStyleOptions,
} from "../shared/line-options.ts";
import { type Columns, mapColumns, readColumns } from "../shared/points.ts";
import { pointsProbe } from "../shared/probes.ts";
import { projectRuns } from "../shared/project.ts";
import {
  COLOR_READERS,
  type ColorOptions,
  LABEL_READERS,
  type LabelOptions,
  labelsOf,
  LEGEND_LABEL_READERS,
  legendEntries,
  type LegendLabelOptions,
  ownColor,
} from "../shared/style-options.ts";
import { counted } from "../shared/wording.ts";
import { headsAlong, type SpaceBody } from "../space/solid.ts";
import { LineBlocks, LONG_LINE } from "./line-blocks.ts";

/** The options of `line`. */
export interface LineOptions
  extends ColorOptions, LineStyleOptions, LegendLabelOptions, LabelOptions, ArrowsOptions {}

export const LINE_READERS = {
  ...COLOR_READERS,
  ...LINE_STYLE_READERS,
  ...LEGEND_LABEL_READERS,
  ...LABEL_READERS,
  ...ARROWS_READERS,
} satisfies ReadersFor<LineOptions>;

/** A point between two gaps has no segment to show it, so it gets a dot. */
function lonePoints(
  runs: readonly number[][],
  stroke: Stroke | undefined,
  viewport: Viewport,
): SceneItem[] {
  if (!stroke) return [];
  const dot = { marker: readMarker("o", "marker"), diameter: 2 * stroke.width, fill: stroke.color };
  return markerItems(dot, concatenated(runs.filter((run) => run.length === 2)), viewport);
}

/** No primitive at all if there are no points. */
export function linePrimitives(
  columns: Columns,
  options: Read<typeof LINE_READERS>,
): PrimitiveBody[] {
  if (columns.xdata.length === 0) return [];
  const color = ownColor(options);
  const look = (styling: Styling): ReturnType<typeof lineLook> =>
    lineLook(options, color ?? styling.automatic(BLUE), styling);
  let blocks: LineBlocks | undefined;
  const blocksOf = (): LineBlocks => (blocks ??= new LineBlocks(columns));
  const isLong = columns.xdata.length > LONG_LINE;
  const primitive: SpaceBody = {
    ...columns,
    look(styling) {
      const own = look(styling);
      return { ...own, heads: headsAlong(options.arrows, own.line), labels: [options.label] };
    },
    paletteColors: color ? 0 : 1,
    isMark: options.legendLabel === undefined,
    describe: () => `Line defined by ${counted(columns.xdata.length, "point")}`,
    bounds: ({ mappings }) =>
      isLong && keepsLines(mappings)
        ? blocksOf().bounds()
        : boundsOfPoints(columns.xdata, columns.ydata, mappings),
    hasLabels: Boolean(options.label),
    under: (map) => linePrimitives(mapColumns(columns, map), options)[0],
    legend: (styling) => legendEntries(options, look(styling)),
    draw(viewport) {
      const { line: stroke, marker } = look(viewport);
      const canThin = isLong && stroke && !marker;
      const runs = projectRuns(
        canThin ? blocksOf().thinned(viewport, 2 + 2 * stroke.width) : columns,
        viewport,
      );
      const lines = strokeLines(
        runs.map((run) => toSteps(run, options.linestyle?.riser)),
        stroke,
        viewport.area,
      );
      const markers = marker
        ? markerItems(marker, concatenated(runs), viewport)
        : lonePoints(columns.xdata.length > 1 ? runs : [], stroke, viewport);
      const identity = { label: options.legendLabel, color: stroke?.color ?? marker?.fill };
      const probe = pointsProbe(columns, { ...identity, isJoined: stroke !== undefined }, viewport);
      return [
        {
          zorder: options.zorder ?? LINE_ZORDER,
          items: [...lines, ...headItems(runs, options.arrows, stroke, viewport.area), ...markers],
          probe,
          labels: labelsOf(options.label, { at: "middle", color: stroke?.color }),
        },
      ];
    },
  };
  return [primitive];
}

export const lineKind = /* @__PURE__ */ defineKind({
  name: "line",
  parameters: ["points"],
  copy: copyPoints,
  readers: LINE_READERS,
  defaults: { alpha: 1 },
  implied: { rgbcolor: [0, 0, 1], thickness: 1, legendLabel: null, legendColor: null },
  build: ({ args, options }) => linePrimitives(readColumns(args[0], "points"), options),
});
