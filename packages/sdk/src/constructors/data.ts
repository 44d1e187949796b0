import {
  type BandData,
  barChartKind,
  type BarChartOptions,
  type BarData,
  boxPlotKind,
  type BoxPlotOptions,
  errorBarsKind,
  type ErrorBarsOptions,
  fillBetweenKind,
  type FillBetweenOptions,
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
  withHeights,
} from "@claryplot/plots";
import { type Constructor, constructorOf } from "../figure/constructor.ts";

export type { Categorical, Coordinate } from "@claryplot/figure";
export {
  categorical,
  findFit,
  readTable,
  minmaxData,
  toFloatList,
  xydataFromPointList,
} from "@claryplot/plots";
export type {
  BandData,
  BarData,
  BoxPlotOptions,
  ErrorBarsOptions,
  ErrorLike,
  FillBetweenOptions,
  FindFitOptions,
  ReadTableOptions,
  SeriesLike,
  Table,
  TableColumn,
  BarChartOptions,
  HistogramOptions,
  ListData,
  ListPlotOptions,
  ScatterPlotOptions,
  StepFunctionOptions,
  ValuesLike,
} from "@claryplot/plots";

type ListPlot = Constructor<[data: ListData], ListPlotOptions>;

/** A bar from 0 to each value: at x = 0, 1, 2, …, or at the names, numbers or dates of `{ x, y }`. A missing value leaves its place empty. */
export const barChart: Constructor<[data: BarData], BarChartOptions> =
  /* @__PURE__ */ constructorOf(barChartKind);

/** How many values fall in each bin, for one list of numbers or several. Missing values are not counted. */
export const histogram: Constructor<[data: ValuesLike | Iterable<ValuesLike>], HistogramOptions> =
  /* @__PURE__ */ constructorOf(histogramKind);

/** Numbers against their index, complex numbers in the plane, or points. A missing value is a gap. */
export const listPlot: ListPlot = /* @__PURE__ */ constructorOf(
  /* @__PURE__ */ withHeights(listPlotKind),
);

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

/** Points with a bar for the error of each, across, up or both. */
export const errorBars: Constructor<[points: PointsLike], ErrorBarsOptions> =
  /* @__PURE__ */ constructorOf(errorBarsKind);

/** The band between two edges. A missing value leaves a gap. */
export const fillBetween: Constructor<[data: BandData], FillBetweenOptions> =
  /* @__PURE__ */ constructorOf(fillBetweenKind);

/** A box and whiskers for each of some columns, or for each name, number or date of `{ x, y }`. */
export const boxPlot: Constructor<[data: BarData], BoxPlotOptions> =
  /* @__PURE__ */ constructorOf(boxPlotKind);
