// Every kernel, for the worker. No plot imports this, so a bundle keeps only the kernels that it uses.
export { streamlinesKernel } from "./streamlines/kernel.ts";
export { complexKernel } from "./raster/complex.ts";
export { densityKernel, densitySurveyKernel } from "./raster/density.ts";
export { exactDensityKernel } from "./raster/exact-density.ts";
export { implicitKernel } from "./implicit/curves.ts";
export { regionKernel } from "./implicit/region.ts";
export { matrixKernel } from "./raster/matrix.ts";
export { sparseKernel } from "./raster/sparse.ts";
export { contourKernel } from "./contour/contours.ts";
export { contourSurveyKernel } from "./contour/survey.ts";
export { graphLayoutKernel } from "./graph/layout.ts";

export { levelSurfaceKernel } from "./space/level-surface.ts";
export { pictureKernel } from "./space/picture.ts";
export { surfaceKernel } from "./space/surface.ts";
