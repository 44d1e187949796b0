import {
  type ContourData,
  contourPlotKind,
  type ContourPlotOptions,
  type FieldLike,
  pointDensityKind,
  type PointDensityOptions,
  type PointsLike,
  type RangeLike,
} from "@claryplot/plots";
import { type Constructor, constructorOf, type WithShow } from "../figure/constructor.ts";
import type { Graphics } from "../figure/graphics.ts";

export type { ContourData, ContourPlotOptions, PointDensityOptions } from "@claryplot/plots";

/** The type of `contourPlot`, which takes a function with its ranges, or samples alone. */
export interface ContourPlotConstructor extends Constructor<
  [f: FieldLike | ContourData, xrange: RangeLike, yrange: RangeLike],
  ContourPlotOptions
> {
  (samples: ContourData, options?: WithShow<ContourPlotOptions>): Graphics;
}

/** The level lines of a function, a grid or scattered samples, and the bands between them. */
export const contourPlot: ContourPlotConstructor = /* @__PURE__ */ constructorOf(contourPlotKind);

/** The contours of how densely some points lie. */
export const pointDensity: Constructor<[points: PointsLike], PointDensityOptions> =
  /* @__PURE__ */ constructorOf(pointDensityKind);
