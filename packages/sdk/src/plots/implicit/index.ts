export type { ConditionLike } from "./conditions.ts";
export { equify } from "./equify.ts";
export type { ImplicitPlotOptions } from "./implicit-options.ts";
export { implicitPlot } from "./implicit-plot.ts";
export { regionPlot, type RegionPlotOptions } from "./region-plot.ts";
export type { ImplicitSamplingOptions } from "./sampling.ts";
