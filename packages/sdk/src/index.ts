export { PlotError } from "@claryplot/core";
export type {
  AxisGridlines,
  AxisTickFormatter,
  AxisTicks,
  Constant,
  DashName,
  GridlineStyle,
  LegendOptions,
  LineStyleName,
  MarkerLike,
  Param,
  PrimitiveInfo,
  ShowOptions,
  Stylesheet,
  StylesheetName,
} from "@claryplot/figure";
export type { Bounds, Bounds3d, Camera, ColorLike, PlotErrorCode } from "@claryplot/core";
export type {
  Player,
  PointerInfo,
  UpdateOptions,
  View,
  ViewEvents,
  ViewSaveOptions,
} from "@claryplot/svg";

export { Graphics, Graphics3d, graphics, isGraphics } from "./figure/graphics.ts";
export {
  GraphicsArray,
  graphicsArray,
  type GraphicsArrayOptions,
  multiGraphics,
} from "./figure/arrays.ts";
export type { InsetOptions, PositionLike } from "./figure/composition.ts";
export { MultiGraphics } from "./figure/graphics.ts";
export type { StoredFigure } from "./stored/format.ts";
export { type AnyFigure, fromJSON } from "./stored/from-json.ts";
export { formulaToTex, type FunctionLike } from "@claryplot/plots";
export type { PointLike, PointsLike } from "@claryplot/plots";
export type { RangeLike } from "@claryplot/plots";

export * from "./constructors/curves.ts";
export * from "./constructors/marks.ts";
export * from "./constructors/shapes.ts";
export * from "./constructors/data.ts";
export * from "./color/index.ts";
export * from "./constructors/fields.ts";
export * from "./constructors/raster.ts";
export * from "./constructors/contour.ts";
export * from "./constructors/implicit.ts";
export * from "./constructors/graph.ts";
export * from "./constructors/space.ts";
export type { LiftOptions } from "./figure/motions.ts";
export { repeat } from "./figure/repeat.ts";
export type { GroupStyle } from "./figure/groups.ts";
export * from "./constructors/calculus.ts";
export { interact, Interaction } from "./figure/interact.ts";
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
