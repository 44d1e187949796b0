// The kernels that only draw: no figure's bounds or layout need them. claryplot.min.js fetches them when one is first used.
export { contourKernel } from "./contour/contours.ts";

export { implicitKernel } from "./implicit/curves.ts";
export { regionKernel } from "./implicit/region.ts";
export { complexKernel } from "./raster/complex.ts";
export { densityKernel } from "./raster/density.ts";
export { exactDensityKernel } from "./raster/exact-density.ts";
export { matrixKernel } from "./raster/matrix.ts";
export { sparseKernel } from "./raster/sparse.ts";
export { streamlinesKernel } from "./streamlines/kernel.ts";
