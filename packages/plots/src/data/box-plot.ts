import {
  BLUE,
  boundsOfPoints,
  type ColorLike,
  faded,
  interpolate,
  type Paint,
  paintRings,
  type Rgba,
  type SceneItem,
  solid,
  strokeLines,
} from "@claryplot/core";
import {
  type AxisName,
  checkCount,
  contentOn,
  defineKind,
  isRecord,
  markerItems,
  numberFrom,
  type PrimitiveBody,
  type Probe,
  readBoolean,
  type ReadersFor,
  readPointSize,
  readPositive,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import { dotStyle } from "../shared/dots.ts";
import { categorical, placesOfNames } from "../shared/names.ts";
import { columnsOf, readValues } from "../shared/points.ts";
import { pointsProbe } from "../shared/probes.ts";
import { pixelOrBeyond, projectPoints } from "../shared/project.ts";
import { legendEntries, STYLE_READERS, type StyleOptions } from "../shared/style-options.ts";
import { transposed } from "../shared/transposed.ts";
import { brief, counted } from "../shared/wording.ts";
import { checkLength, leastGap, readColorList, readPlaces, readSeries } from "./series.ts";

/** The options of `boxPlot`. */
export interface BoxPlotOptions extends Omit<StyleOptions, "color"> {
  /** One colour, or a list with one for each box. Defaults to blue. */
  readonly color?: ColorLike | readonly ColorLike[];
  /** The share of the least distance between two boxes that one covers. Defaults to 0.5. */
  readonly width?: number;
  /** How far a whisker may reach from its box, in lengths of the box. Values beyond are dots. Defaults to 1.5. */
  readonly whiskers?: number;
  /** Whether the boxes lie across. Defaults to false. */
  readonly horizontal?: boolean;
  /** The lines' width, in points. Defaults to 1. */
  readonly thickness?: number;
}

const READERS = {
  ...STYLE_READERS,
  color: readColorList,
  width: readPositive,
  whiskers: numberFrom(0, 1e9),
  horizontal: readBoolean,
  thickness: readPointSize,
} satisfies ReadersFor<BoxPlotOptions>;

const MOST_BOXES = 10_000;
const TINT = 0.25;
const OUTLIER_SIZE = 12;
const PARTS = ["Lower whisker", "Lower quartile", "Median", "Upper quartile", "Upper whisker"];

interface Summary {
  readonly place: number;
  /** Its turn among the boxes. */
  readonly index: number;
  /** One for each of `PARTS`. */
  readonly levels: readonly number[];
  readonly outliers: Float64Array;
}

/** Quartiles are interpolated between the two nearest values, as in R, numpy and spreadsheets. */
function summaryOf(
  values: Float64Array,
  whiskers: number,
): Pick<Summary, "levels" | "outliers"> | undefined {
  const sorted = values.filter(Number.isFinite).sort();
  if (sorted.length === 0) return undefined;
  const [lower, median, upper] = [0.25, 0.5, 0.75].map((share) => {
    const rank = share * (sorted.length - 1);
    return interpolate(sorted[Math.floor(rank)], sorted[Math.ceil(rank)], rank % 1);
  });
  const isNear = (value: number): boolean =>
    value >= lower - whiskers * (upper - lower) && value <= upper + whiskers * (upper - lower);
  const levels = [
    Math.min(sorted.find(isNear) ?? lower, lower),
    lower,
    median,
    upper,
    Math.max(sorted.findLast(isNear) ?? upper, upper),
  ];
  return { levels, outliers: sorted.filter((value) => !isNear(value)) };
}

function readGroups(data: unknown, axis: AxisName): { place: number; values: Float64Array }[] {
  if (isRecord(data) && "x" in data && "y" in data) {
    const { places } = readPlaces(data.x, "x", axis);
    const values = readValues(data.y, "y");
    checkLength(values, "y", places.length, "x");
    const groups = new Map<number, number[]>();
    places.forEach(
      (place, i) =>
        Number.isNaN(place) || groups.get(place)?.push(values[i]) || groups.set(place, [values[i]]),
    );
    checkCount(groups.size, "The list of boxes", MOST_BOXES);
    return Array.from(groups, ([place, some]) => ({ place, values: Float64Array.from(some) }));
  }
  const series = readSeries(data, "data");
  const places =
    series[0]?.name === undefined
      ? undefined
      : placesOfNames(categorical(series.map(({ name }) => name)), axis);
  return series.map(({ values }, i) => ({ place: places?.[i] ?? i, values }));
}

export const boxPlotKind = /* @__PURE__ */ defineKind({
  name: "boxPlot",
  parameters: ["data"],
  readers: READERS,
  isSeries: true,
  defaults: { alpha: 1, width: 0.5, whiskers: 1.5, horizontal: false, thickness: 1, zorder: 2 },
  implied: { rgbcolor: [0, 0, 1], legendLabel: null },
  show: { frame: true, axes: false },
  build({ args, options }) {
    const { alpha, thickness, zorder, horizontal } = options;
    const groups = readGroups(args[0], horizontal ? "y" : "x");
    const own = options.hue ?? options.color ?? options.rgbcolor;
    if (Array.isArray(own)) checkLength(own, "color", groups.length, "the list of boxes");
    const boxes = groups.flatMap(({ place, values }, index): Summary[] => {
      const summary = summaryOf(values, options.whiskers);
      return summary ? [{ place, index, ...summary }] : [];
    });
    const gap = leastGap(Float64Array.from(groups, ({ place }) => place));
    const half = (options.width * (Array.isArray(contentOn(horizontal ? "y" : "x")) ? 1 : gap)) / 2;
    const marks = columnsOf(
      boxes.flatMap(({ place, levels, outliers }) =>
        [...levels, ...outliers].map((y) => ({ x: place, y })),
      ),
    );
    const names = boxes.flatMap(({ outliers }) => [
      ...PARTS,
      ...Array.from(outliers, () => "Outlier"),
    ]);
    const colorOf = (index: number, styling: Styling): Rgba =>
      faded((Array.isArray(own) ? own[index] : own) ?? styling.automatic(BLUE), alpha);
    const paintOf = (color: Rgba): Paint => ({
      fill: faded(color, TINT),
      stroke: solid(color, thickness),
    });

    function itemsOf({ place, index, levels, outliers }: Summary, viewport: Viewport): SceneItem[] {
      const { x, y, area } = viewport;
      const [left, capLeft, middle, capRight, right] = [-1, -0.5, 0, 0.5, 1].map((share) =>
        pixelOrBeyond(x, place + share * half),
      );
      const [least, lower, median, upper, most] = levels.map((level) => pixelOrBeyond(y, level));
      const color = colorOf(index, viewport);
      const whiskers = [
        [lower, least],
        [upper, most],
      ].flatMap(([from, to]) => [
        [middle, from, middle, to],
        [capLeft, to, capRight, to],
      ]);
      return [
        ...paintRings(
          [[left, lower, right, lower, right, upper, left, upper]],
          paintOf(color),
          area,
        ),
        ...strokeLines(whiskers, solid(color, thickness), area),
        ...strokeLines([[left, median, right, median]], solid(color, 2 * thickness), area),
        ...markerItems(
          dotStyle(color, true, viewport, OUTLIER_SIZE),
          projectPoints({ xdata: outliers.map(() => place), ydata: outliers }, viewport),
          viewport,
        ),
      ];
    }

    const upright: PrimitiveBody = {
      ...marks,
      paletteColors: own ? 0 : 1,
      isIndexed: groups.every(({ place }) => Number.isInteger(place)),
      describe: () =>
        `Box plot of ${counted(groups.length, "group")}${
          boxes.length > 0
            ? `, with medians ${boxes
                .slice(0, 20)
                .map(({ levels }) => brief(levels[2]))
                .join(", ")}`
            : ""
        }`,
      bounds({ mappings }) {
        const { xmin, xmax, ymin, ymax } = boundsOfPoints(marks.xdata, marks.ydata, mappings);
        const reach = Math.max(half, mappings.x.isUniform ? Math.min(2 * half, gap / 2) : 0);
        return {
          xmin: xmin - reach > mappings.x.floor ? xmin - reach : xmin,
          xmax: xmax + reach,
          ymin,
          ymax,
        };
      },
      legend: (styling) => legendEntries(options, { patch: paintOf(colorOf(0, styling)) }),
      draw(viewport) {
        const points = pointsProbe(marks, {}, viewport);
        const pick: Probe["pick"] = (point) => {
          const hit = points.pick(point);
          return hit && { ...hit, label: names[hit.index ?? 0] };
        };
        return [
          {
            zorder,
            items: boxes.flatMap((box) => itemsOf(box, viewport)),
            probe: { ...points, pick },
          },
        ];
      },
    };
    return [horizontal ? transposed(upright) : upright];
  },
});
