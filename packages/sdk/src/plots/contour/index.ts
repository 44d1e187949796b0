export { contourPlot, type ContourPlotConstructor } from "./contour-plot.ts";
export type { ContourPlotOptions } from "./options.ts";
export type { ContourData } from "./read-data.ts";
