export { PlotError } from "@claryplot/core";
export type {
  AxisGridlines,
  AxisTickFormatter,
  AxisTicks,
  Bounds,
  ColorLike,
  Constant,
  DashName,
  GridlineStyle,
  LegendOptions,
  LineStyleName,
  MarkerLike,
  Param,
  PlotErrorCode,
  PrimitiveInfo,
  ShowOptions,
  Stylesheet,
  StylesheetName,
} from "@claryplot/core";
export type { Player, PointerInfo, View, ViewEvents, ViewSaveOptions } from "@claryplot/svg";

export { Graphics, graphics, isGraphics } from "./figure/graphics.ts";
export {
  GraphicsArray,
  graphicsArray,
  type GraphicsArrayOptions,
  multiGraphics,
} from "./figure/arrays.ts";
export { type InsetOptions, MultiGraphics, type PositionLike } from "./figure/multi-graphics.ts";
export type { StoredFigure } from "./stored/format.ts";
export { type AnyFigure, fromJSON } from "./stored/from-json.ts";
export { formulaToTex, type FunctionLike } from "./input/functions.ts";
export type { PointLike, PointsLike } from "./input/points.ts";
export type { RangeLike } from "./input/range.ts";

export type { CurveOptions, Fill, PerFunction, PlotOptions } from "./curves/options.ts";
export {
  adaptiveRefinement,
  type AdaptiveRefinementOptions,
  generatePlotPoints,
  type GeneratePlotPointsOptions,
} from "./curves/plot-points.ts";
export { parametricPlot } from "./plots/parametric-plot.ts";
export { plot, plotLoglog, plotSemilogx, plotSemilogy } from "./plots/plot.ts";
export { polarPlot } from "./plots/polar-plot.ts";

export { line, line as line2d, type LineOptions } from "./plots/line.ts";
export { point, point as point2d, point as points, type PointOptions } from "./plots/point.ts";
export { polygon, polygon as polygon2d, type PolygonOptions } from "./plots/polygon.ts";
export type { BoundingBox } from "./plots/text-box.ts";
export { text, type TextOptions } from "./plots/text.ts";
export * from "./plots/shapes/index.ts";
export * from "./plots/data/index.ts";
export * from "./color/index.ts";
export * from "./plots/fields/index.ts";
export * from "./plots/raster/index.ts";
export * from "./plots/contour/index.ts";
export * from "./plots/implicit/index.ts";
export * from "./plots/graph/index.ts";
export { handle, type HandleOptions } from "./live/handle.ts";
export { interact, Interaction } from "./live/interact.ts";
export { animate } from "./animation/animate.ts";
export { Animation } from "./animation/animation.ts";
export type { AnimationOptions, AnimationSaveOptions } from "./animation/options.ts";
export type { SaveOptions } from "./figure/export.ts";
export {
  APngAssembler,
  type APngAssemblerOptions,
  type FrameDelayOptions,
} from "./animation/apng-assembler.ts";
export * from "./utilities/index.ts";
