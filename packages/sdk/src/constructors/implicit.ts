import {
  type ConditionLike,
  type FieldLike,
  implicitPlotKind,
  type ImplicitPlotOptions,
  type RangeLike,
  regionPlotKind,
  type RegionPlotOptions,
} from "@claryplot/plots";
import { type Constructor, constructorOf } from "../figure/constructor.ts";

export { equify } from "@claryplot/plots";
export type {
  ConditionLike,
  ImplicitPlotOptions,
  ImplicitSamplingOptions,
  RegionPlotOptions,
} from "@claryplot/plots";

/** The curve on which an equation holds, or on which a function is zero. */
export const implicitPlot: Constructor<
  [f: FieldLike, xrange: RangeLike, yrange: RangeLike],
  ImplicitPlotOptions
> = /* @__PURE__ */ constructorOf(implicitPlotKind);

/** The region in which a condition holds, or in which all of a list do. */
export const regionPlot: Constructor<
  [f: ConditionLike | readonly ConditionLike[], xrange: RangeLike, yrange: RangeLike],
  RegionPlotOptions
> = /* @__PURE__ */ constructorOf(regionPlotKind);
