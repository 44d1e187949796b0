export { barChart, type BarChartOptions } from "./bar-chart.ts";
export { minmaxData, toFloatList, type ValuesLike, xydataFromPointList } from "./columns.ts";
export type { HistogramOptions } from "./histogram-options.ts";
export { histogram } from "./histogram.ts";
export type { ListData } from "./list-data.ts";
export {
  listPlot,
  listPlotLoglog,
  type ListPlotOptions,
  listPlotSemilogx,
  listPlotSemilogy,
} from "./list-plot.ts";
export { plotStepFunction, type StepFunctionOptions } from "./plot-step-function.ts";
export { scatterPlot, type ScatterPlotOptions } from "./scatter-plot.ts";
