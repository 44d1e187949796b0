import {
  boundsOfPoints,
  clipPolyline,
  grow,
  type Mappings,
  NOWHERE,
  paintRings,
  pathItems,
  PlotError,
  type SceneItem,
} from "@claryplot/core";
import {
  checkCount,
  type ColormapLike,
  type Constant,
  type DataContext,
  defineKind,
  drawColorbar,
  filterKeys,
  pairOf,
  type ReadersFor,
  readPositive,
  type Viewport,
} from "@claryplot/figure";
import type { ContourSurvey } from "@claryplot/compute";
import { COLORBAR_DEFAULTS, colorbarStyle } from "../shared/colorbar-options.ts";
import { copyPoints } from "../shared/copy-points.ts";
import { type Columns, readColumns } from "../shared/points.ts";
import { pathOfLines } from "../shared/polylines.ts";
import { linesProbe } from "../shared/probes.ts";
import { checkProjected } from "../shared/project.ts";
import { legendEntries } from "../shared/style-options.ts";
import { brief, counted } from "../shared/wording.ts";
import { cloudDensity } from "./kernel-density.ts";
import { barColors, legendSample } from "./keys.ts";
import { labelLines } from "./labels.ts";
import { chooseLevels, type ContourLevels } from "./levels.ts";
import { lookOf } from "./look.ts";
import { type ContourPlotOptions, DEFAULTS, type Options, READERS } from "./options.ts";

/** The options of `pointDensity`. */
export interface PointDensityOptions extends Omit<
  ContourPlotOptions,
  "plotPoints" | "region" | "dataKind" | "extend" | "cmap"
> {
  /** The standard deviation of the bell that smooths each point, in the data's units, or `[across, up]`. By default it follows Scott's rule. */
  readonly bandwidth?: Constant | readonly Constant[];
  /** The colours from the first level to the last. Defaults to "viridis". */
  readonly cmap?: ColormapLike;
}

const FOR_FUNCTIONS = ["plotPoints", "region", "dataKind", "extend"] as const;

const DENSITY_READERS = {
  .../* @__PURE__ */ (filterKeys(
    READERS,
    (name) => !FOR_FUNCTIONS.some((other) => other === name),
  ) as Omit<typeof READERS, (typeof FOR_FUNCTIONS)[number]>),
  bandwidth: (value, name) =>
    pairOf(readPositive, "a number above 0, or one for each direction")(
      Array.isArray(value) ? value : [value, value],
      name,
    ),
} satisfies ReadersFor<PointDensityOptions>;

const MOST_LEVELS = 100;

interface Traced {
  readonly levels: ContourLevels;
  readonly survey: ContourSurvey;
  /** For each level, in the data's coordinates. */
  readonly rings: readonly number[][][];
  readonly warning?: string;
}

/** On a log axis the points are smoothed by their logarithms. */
function trace(
  { xdata, ydata }: Columns,
  options: Options & { bandwidth?: number[] },
  { x, y }: Mappings,
): Traced {
  const isShown = (_: number, i: number): boolean => xdata[i] > x.floor && ydata[i] > y.floor;
  const density = cloudDensity(
    { xdata: xdata.filter(isShown).map(x.forward), ydata: ydata.filter(isShown).map(y.forward) },
    options.bandwidth,
  );
  if (!density)
    throw new PlotError(
      "invalid-argument",
      "The points of pointDensity have no spread in one direction. Give more points, or a bandwidth.",
    );
  const extent = [0, density.peak] as const;
  const survey = { extent, body: extent };
  const all = chooseLevels(options.contours, () => survey)?.values ?? [];
  checkCount(all.length, "contours", MOST_LEVELS);
  // The band that starts at 0 would paint the whole plane.
  const values = all.filter((level) => level > 0);
  const rings = values.map((level) =>
    density
      .ringsAt(level)
      .map((ring) => ring.map((position, i) => (i % 2 === 0 ? x : y).inverse(position))),
  );
  const problem = density.isWidened
    ? "The points lie too far apart for the bandwidth, so a wider one is used. Leave out the outliers."
    : rings.every((level) => level.length === 0) &&
      `The density has no lines. Give contours between 0 and ${brief(density.peak)}.`;
  return {
    levels: { values, thresholds: values, turns: [...values.keys()] },
    survey,
    rings,
    warning: problem || undefined,
  };
}

function drawDensity(
  { levels, rings, warning }: Traced,
  options: Options,
  viewport: Viewport,
): SceneItem[] {
  const { x, y, area } = viewport;
  if (warning) viewport.warn(warning);
  if (rings.length === 0) return [];
  const { fills, strokes } = lookOf(levels, options, viewport);
  const pixels = rings.map((level) =>
    level.map((ring) => ring.map((value, i) => (i % 2 === 0 ? x : y).toPixel(value))),
  );
  const shown = pixels.map((level) => level.flatMap((ring) => clipPolyline(ring, grow(area, 5))));
  const { lines, items: labels } = options.labels
    ? labelLines(shown, { levels, fills, box: area }, options, viewport)
    : { lines: shown, items: [] };
  const items = [
    ...pixels.flatMap((level, i) => paintRings(level, { fill: fills[i + 1] }, area)),
    ...lines.flatMap((level, i) => pathItems(pathOfLines(level), { stroke: strokes[i] })),
  ];
  return options.alpha === 1
    ? [...items, ...labels]
    : [{ type: "group", opacity: options.alpha, items }, ...labels];
}

export const pointDensityKind = /* @__PURE__ */ defineKind({
  name: "pointDensity",
  parameters: ["points | { x: xs, y: ys }"],
  copy: copyPoints,
  readers: DENSITY_READERS,
  defaults: { ...DEFAULTS, ...COLORBAR_DEFAULTS, cmap: "viridis" },
  implied: { contours: null, legendLabel: null },
  show: { frame: true, axes: false },
  build({ args, options }) {
    const columns = readColumns(args[0], "points");
    checkProjected(columns.xdata);
    if (columns.xdata.length === 0) return [];
    const style = colorbarStyle(options);
    const tracedIn = ({ mappings, remember }: DataContext): Traced =>
      remember(columns, mappings, () => trace(columns, options, mappings));
    return [
      {
        ...columns,
        describe: () => `Density of ${counted(columns.xdata.length, "point")}`,
        bounds(context) {
          const outer = tracedIn(context).rings[0]?.flat() ?? [];
          if (outer.length === 0)
            return boundsOfPoints(columns.xdata, columns.ydata, context.mappings);
          const [xs, ys] = [0, 1].map((side) => outer.filter((_, i) => i % 2 === side));
          return boundsOfPoints(xs, ys, context.mappings);
        },
        legend: (styling) => legendEntries(options, legendSample(options, styling)),
        draw(viewport) {
          const items = drawDensity(tracedIn(viewport), options, viewport);
          return [
            {
              zorder: options.zorder ?? (options.fill ? 1 : 6),
              items,
              probe: linesProbe(items, { label: options.legendLabel }, viewport),
            },
          ];
        },
        aside:
          style &&
          ((viewport, context, inner) => {
            const { levels, survey } = tracedIn(viewport);
            const colors =
              levels.values.length > 0 &&
              barColors(survey, { ...options, contours: [...levels.values] }, viewport);
            return colors
              ? drawColorbar({ ...colors, under: undefined }, style, context, inner)
              : { items: [], extent: NOWHERE };
          }),
      },
    ];
  },
});
