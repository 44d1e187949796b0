export type { Interpolation } from "@claryplot/compute";
export { type ComplexColorOptions, type ComplexLike, complexToRgb } from "./complex-colors.ts";
export type { ComplexFunctionLike } from "./complex-function.ts";
export { complexPlot, type ComplexPlotOptions } from "./complex-plot.ts";
export { densityPlot, type DensityPlotOptions } from "./density-plot.ts";
export type { MatrixPlotOptions } from "./matrix-options.ts";
export { matrixPlot } from "./matrix-plot.ts";
export type { MatrixLike } from "./read-matrix.ts";
