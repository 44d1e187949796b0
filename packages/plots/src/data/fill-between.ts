import {
  BLUE,
  boundsOfPoints,
  faded,
  type Paint,
  paintRings,
  PlotError,
  quote,
  unionOfBounds,
} from "@claryplot/core";
import { isFormula, type ParamValues } from "@claryplot/formula";
import {
  type Constant,
  defineKind,
  isList,
  isRecord,
  readCoordinate,
  type Styling,
  timeOf,
  type Viewport,
} from "@claryplot/figure";
import { functionOf } from "../shared/functions.ts";
import { readValues } from "../shared/points.ts";
import { checkProjected, pixelOrBeyond } from "../shared/project.ts";
import {
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { counted } from "../shared/wording.ts";
import type { ValuesLike } from "./columns.ts";
import { checkLength } from "./series.ts";

/** Each edge is a column, a number, or a formula of x. */
export interface BandData {
  /** In the order in which they are joined. */
  readonly x: ValuesLike;
  /** The lower edge. */
  readonly low: ValuesLike | Constant;
  /** The upper edge. */
  readonly high: ValuesLike | Constant;
}

/** The options of `fillBetween`. */
export interface FillBetweenOptions extends StyleOptions {
  /** Opacity, from 0 to 1. Defaults to 0.25. */
  readonly alpha?: number;
}

function readEdge(
  value: unknown,
  name: string,
  xs: Float64Array,
  params: ParamValues,
): Float64Array {
  if (isFormula(value) && timeOf(value) === undefined)
    return xs.map(functionOf(value, "x", params).bind().at);
  if (!isList(value)) return xs.map(() => readCoordinate(value, name, "y"));
  const column = readValues(value, name, "y");
  checkLength(column, name, xs.length, "x");
  return column;
}

export const fillBetweenKind = /* @__PURE__ */ defineKind({
  name: "fillBetween",
  parameters: ["data"],
  readers: STYLE_READERS,
  defaults: { alpha: 0.25, zorder: 1 },
  implied: { rgbcolor: [0, 0, 1], legendLabel: null },
  build({ args: [data], options, params }) {
    if (!isRecord(data) || !["x", "low", "high"].every((key) => key in data))
      throw new PlotError(
        "invalid-argument",
        `The data of fillBetween is ${quote(data)}. Give columns, as { x, low, high }.`,
      );
    const xdata = readValues(data.x, "x", "x");
    checkProjected(xdata);
    const [low, high] = (["low", "high"] as const).map((name) =>
      readEdge(data[name], name, xdata, params),
    );
    if (xdata.length === 0) return [];
    const own = ownColor(options);
    const look = (styling: Styling): Paint => ({
      fill: faded(own ?? styling.automatic(BLUE), options.alpha),
    });

    /** A missing value ends one ring and starts another. */
    function ringsIn({ x, y }: Viewport): number[][] {
      const rings: number[][] = [];
      for (let start = 0, end = 0; start < xdata.length; start = ++end) {
        while (end < xdata.length && !Number.isNaN(xdata[end] + low[end] + high[end])) end++;
        const ring: number[] = [];
        for (let i = start; i < end; i++)
          ring.push(pixelOrBeyond(x, xdata[i]), pixelOrBeyond(y, high[i]));
        for (let i = end - 1; i >= start; i--)
          ring.push(pixelOrBeyond(x, xdata[i]), pixelOrBeyond(y, low[i]));
        if (end - start > 1) rings.push(ring);
      }
      return rings;
    }

    return [
      {
        xdata,
        ydata: high,
        paletteColors: own ? 0 : 1,
        isMark: options.legendLabel === undefined,
        describe: () => `Band defined by ${counted(xdata.length, "point")}`,
        bounds: ({ mappings }) =>
          unionOfBounds([low, high].map((edge) => boundsOfPoints(xdata, edge, mappings))),
        legend: (styling) => legendEntries(options, { patch: look(styling) }),
        draw: (viewport) => [
          {
            zorder: options.zorder,
            items: paintRings(ringsIn(viewport), look(viewport), viewport.area),
          },
        ],
      },
    ];
  },
});
