import {
  barChartKind,
  type BarChartOptions,
  histogramKind,
  type HistogramOptions,
  type ListData,
  listPlotKind,
  listPlotLoglogKind,
  type ListPlotOptions,
  listPlotSemilogxKind,
  listPlotSemilogyKind,
  plotStepFunctionKind,
  type PointsLike,
  scatterPlotKind,
  type ScatterPlotOptions,
  type StepFunctionOptions,
  type ValuesLike,
} from "@claryplot/plots";
import { type Constructor, constructorOf } from "../figure/constructor.ts";

export { minmaxData, toFloatList, xydataFromPointList } from "@claryplot/plots";
export type {
  BarChartOptions,
  HistogramOptions,
  ListData,
  ListPlotOptions,
  ScatterPlotOptions,
  StepFunctionOptions,
  ValuesLike,
} from "@claryplot/plots";

type ListPlot = Constructor<[data: ListData], ListPlotOptions>;

/** A bar from 0 to each value, with bar i centred on x = i. A missing value leaves its place empty. */
export const barChart: Constructor<[data: ValuesLike], BarChartOptions> =
  /* @__PURE__ */ constructorOf(barChartKind);

/** How many values fall in each bin, for one list of numbers or several. Missing values are not counted. */
export const histogram: Constructor<[data: ValuesLike | Iterable<ValuesLike>], HistogramOptions> =
  /* @__PURE__ */ constructorOf(histogramKind);

/** Numbers against their index, complex numbers in the plane, or points. A missing value is a gap. */
export const listPlot: ListPlot = /* @__PURE__ */ constructorOf(listPlotKind);

/** `listPlot` with both axes logarithmic. */
export const listPlotLoglog: ListPlot = /* @__PURE__ */ constructorOf(listPlotLoglogKind);

/** `listPlot` with a logarithmic horizontal axis. */
export const listPlotSemilogx: ListPlot = /* @__PURE__ */ constructorOf(listPlotSemilogxKind);

/** `listPlot` with a logarithmic vertical axis. */
export const listPlotSemilogy: ListPlot = /* @__PURE__ */ constructorOf(listPlotSemilogyKind);

/** The function that takes the value b from each point (a, b) to the next. They may come in any order. */
export const plotStepFunction: Constructor<[points: PointsLike], StepFunctionOptions> =
  /* @__PURE__ */ constructorOf(plotStepFunctionKind);

/** A marker with an edge at each point. */
export const scatterPlot: Constructor<[points: PointsLike], ScatterPlotOptions> =
  /* @__PURE__ */ constructorOf(scatterPlotKind);
