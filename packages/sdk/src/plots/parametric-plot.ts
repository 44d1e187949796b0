import { PlotError, quote } from "@claryplot/core";
import { curvePrimitives } from "../curves/build.ts";
import { PARAMETRIC } from "../curves/form.ts";
import {
  CURVE_DEFAULTS,
  CURVE_IMPLIED,
  CURVE_READERS,
  type CurveOptions,
} from "../curves/options.ts";
import { type Constructor, defineConstructor } from "../figure/constructor.ts";
import { unsupported3d } from "../figure/figure.ts";
import { type FunctionLike, readFunction } from "../input/functions.ts";
import { type RangeLike, readRange } from "../input/range.ts";

function readCoordinates(value: unknown): FunctionLike[] {
  if (Array.isArray(value) && value.length === 3)
    throw unsupported3d("parametricPlot was given three functions");
  if (!Array.isArray(value) || value.length !== 2) {
    const cure = 'Give one for each coordinate, as in ["cos(t)", "sin(t)"].';
    throw new PlotError(
      "invalid-argument",
      `The functions of parametricPlot are ${quote(value)}. ${cure}`,
    );
  }
  return [
    readFunction(value[0], "The function for x"),
    readFunction(value[1], "The function for y"),
  ];
}

/** The curve (x(t), y(t)). `fill: true` paints its inside. */
export const parametricPlot: Constructor<
  [functions: readonly FunctionLike[], range: RangeLike],
  CurveOptions
> = defineConstructor({
  name: "parametricPlot",
  parameters: ["[fx, fy]", "range"],
  readers: CURVE_READERS,
  defaults: CURVE_DEFAULTS,
  implied: CURVE_IMPLIED,
  show: { aspectRatio: 1 },
  build: ({ args, options, show }) =>
    curvePrimitives(
      PARAMETRIC,
      [readCoordinates(args[0])],
      readRange(args[1], "The range"),
      options,
      show,
    ),
});
