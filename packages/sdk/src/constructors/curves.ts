import {
  type CurveOptions,
  type FunctionLike,
  parametricPlotKind,
  plotLoglogKind,
  plotSemilogxKind,
  plotSemilogyKind,
  polarPlotKind,
  type RangeLike,
} from "@claryplot/plots";
import {
  type Constructor,
  constructorOf,
  type ConstructorWithOptional,
} from "../figure/constructor.ts";
import type { Plot } from "./plot.ts";

export { adaptiveRefinement, generatePlotPoints } from "@claryplot/plots";
export type {
  AdaptiveRefinementOptions,
  CurveOptions,
  Fill,
  GeneratePlotPointsOptions,
  PerFunction,
  PlotOptions,
} from "@claryplot/plots";

export { plot } from "./plot.ts";

/** The curve (x(t), y(t)). `fill: true` paints its inside. */
export const parametricPlot: Constructor<
  [functions: readonly FunctionLike[], range: RangeLike],
  CurveOptions
> = /* @__PURE__ */ constructorOf(parametricPlotKind);

/** `plot` with both axes logarithmic. */
export const plotLoglog: Plot = /* @__PURE__ */ constructorOf(plotLoglogKind);

/** `plot` with a logarithmic horizontal axis. */
export const plotSemilogx: Plot = /* @__PURE__ */ constructorOf(plotSemilogxKind);

/** `plot` with a logarithmic vertical axis. */
export const plotSemilogy: Plot = /* @__PURE__ */ constructorOf(plotSemilogyKind);

/**
 * The curve whose radius at each angle is a function, or one curve for each in a list. The range
 * defaults to a full turn, and `fill: true` fills to the origin.
 */
export const polarPlot: ConstructorWithOptional<
  [radius: FunctionLike | readonly FunctionLike[]],
  RangeLike,
  CurveOptions
> = /* @__PURE__ */ constructorOf(polarPlotKind);
