import {
  BLUE,
  boundsOfPoints,
  faded,
  grow,
  heightOf,
  PlotError,
  POINT,
  type SceneItem,
  solid,
  strokeLines,
  unionOfBounds,
  widthOf,
} from "@claryplot/core";
import { isFormula } from "@claryplot/formula";
import {
  type AxisName,
  checkCount,
  type Constant,
  defineKind,
  invalid,
  isRecord,
  markerItems,
  type MarkerLike,
  type ReadersFor,
  readMarker,
  readPointSize,
  type Styling,
  tableOf,
  type Viewport,
} from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import { readColumns } from "../shared/points.ts";
import { pointsProbe } from "../shared/probes.ts";
import { pixelOrBeyond, projectPoints } from "../shared/project.ts";
import {
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { counted } from "../shared/wording.ts";
import type { ValuesLike } from "./columns.ts";
import { readEach, spread } from "./series.ts";

/** How far a bar reaches each way: one number, one for each point, or those for each side. */
export type ErrorLike =
  | Constant
  | ValuesLike
  | { readonly minus: Constant | ValuesLike; readonly plus: Constant | ValuesLike };

/** The options of `errorBars`. */
export interface ErrorBarsOptions extends StyleOptions {
  /** The errors across. On a time axis they are in milliseconds. Defaults to none. */
  readonly xerr?: ErrorLike;
  /** The errors up and down. Defaults to none. */
  readonly yerr?: ErrorLike;
  /** The shape of each point; "none" leaves only the bars. Defaults to "o". */
  readonly marker?: MarkerLike;
  /** The markers' diameter, in points. Defaults to 4. */
  readonly markersize?: number;
  /** The length of the cap at each end of a bar, in points. Defaults to 4. */
  readonly capsize?: number;
  /** The bars' width, in points. Defaults to 1. */
  readonly thickness?: number;
}

type Sides = readonly [minus: number | Float64Array, plus: number | Float64Array];

function readError(value: unknown, name: string): Sides {
  const { minus, plus } =
    isRecord(value) && !isFormula(value)
      ? tableOf({ minus: readEach, plus: readEach })(value, name)
      : { minus: readEach(value, name), plus: undefined };
  if (isRecord(value) && (minus === undefined || plus === undefined))
    throw invalid(name, value, "a number, a list, or { minus, plus }");
  const sides = [minus ?? 0, plus ?? minus ?? 0] as const;
  if (sides.some((side) => (typeof side === "number" ? side < 0 : side.some((one) => one < 0))))
    throw invalid(name, value, "distances from the points, none of them negative");
  return sides;
}

const READERS = {
  ...STYLE_READERS,
  xerr: readError,
  yerr: readError,
  marker: readMarker,
  markersize: readPointSize,
  capsize: readPointSize,
  thickness: readPointSize,
} satisfies ReadersFor<ErrorBarsOptions>;

const MOST_BARS = 200_000;

/** The lines of one bar, from one pixel to another along an axis, with its caps. */
function barLines(
  axis: AxisName,
  ends: readonly number[],
  across: number,
  cap: number,
): number[][] {
  if (Number.isNaN(ends[0] + ends[1] + across) || ends[0] === ends[1]) return [];
  const line = (a: number, b: number, c: number, d: number): number[] =>
    axis === "x" ? [a, b, c, d] : [b, a, d, c];
  const caps = cap > 0 ? ends.map((end) => line(end, across - cap / 2, end, across + cap / 2)) : [];
  return [line(ends[0], across, ends[1], across), ...caps];
}

export const errorBarsKind = /* @__PURE__ */ defineKind({
  name: "errorBars",
  parameters: ["points | { x: xs, y: ys }"],
  copy: copyPoints,
  readers: READERS,
  isSeries: true,
  defaults: { alpha: 1, marker: "o", markersize: 4, capsize: 4, thickness: 1, zorder: 3 },
  implied: { rgbcolor: [0, 0, 1], legendLabel: null },
  build({ args, options }) {
    const columns = readColumns(args[0], "points");
    const { xdata, ydata } = columns;
    checkCount(xdata.length, "The list of points", MOST_BARS);
    const { alpha, marker, zorder } = options;
    const reaches = (["x", "y"] as const).flatMap((axis) => {
      const [values, others] = axis === "x" ? [xdata, ydata] : [ydata, xdata];
      const sides = options[`${axis}err`]?.map((side) => spread(side, `${axis}err`, values.length));
      return sides
        ? [
            {
              axis,
              others,
              ends: sides.map((side, i) => values.map((value, k) => value + (2 * i - 1) * side[k])),
            },
          ]
        : [];
    });
    if (reaches.length === 0)
      throw new PlotError(
        "invalid-argument",
        "errorBars has no errors to draw. Give yerr, xerr or both, as in { yerr: 0.5 }.",
      );
    if (xdata.length === 0) return [];
    const own = ownColor(options);

    function itemsOf(
      lines: readonly number[][],
      points: readonly number[],
      styling: Styling,
      viewport: Pick<Viewport, "area" | "typeset">,
    ): SceneItem[] {
      const color = faded(own ?? styling.automatic(BLUE), alpha);
      const dot = { marker, diameter: options.markersize * POINT, fill: color };
      return [
        ...strokeLines(lines, solid(color, options.thickness), viewport.area),
        ...markerItems(dot, points, viewport),
      ];
    }

    const cap = options.capsize * POINT;
    return [
      {
        ...columns,
        paletteColors: own ? 0 : 1,
        describe: () => `${counted(xdata.length, "point")} with error bars`,
        bounds: ({ mappings }) =>
          unionOfBounds([
            boundsOfPoints(xdata, ydata, mappings),
            ...reaches.flatMap(({ axis, others, ends }) =>
              ends.map((end) =>
                axis === "x"
                  ? boundsOfPoints(end, others, mappings)
                  : boundsOfPoints(others, end, mappings),
              ),
            ),
          ]),
        legend: (styling) =>
          legendEntries(options, {
            sample(box) {
              const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
              const reach = { x: 0.35 * widthOf(box), y: 0.72 * heightOf(box) };
              const lines = reaches.flatMap(({ axis }) => {
                const [along, across] = axis === "x" ? [x, y] : [y, x];
                return barLines(
                  axis,
                  [along - reach[axis], along + reach[axis]],
                  across,
                  Math.min(cap, heightOf(box)),
                );
              });
              return itemsOf(lines, [x, y], styling, {
                area: grow(box, heightOf(box)),
                typeset: () => undefined,
              });
            },
          }),
        draw(viewport) {
          const lines = reaches.flatMap(({ axis, others, ends }) => {
            const [along, across] =
              axis === "x" ? [viewport.x, viewport.y] : [viewport.y, viewport.x];
            return Array.from(others).flatMap((other, i) =>
              barLines(
                axis,
                ends.map((end) => pixelOrBeyond(along, end[i])),
                across.toPixel(other),
                cap,
              ),
            );
          });
          const items = itemsOf(lines, projectPoints(columns, viewport), viewport, viewport);
          const identity = { label: options.legendLabel, color: own ?? viewport.automatic(BLUE) };
          return [{ zorder, items, probe: pointsProbe(columns, identity, viewport) }];
        },
      },
    ];
  },
});
