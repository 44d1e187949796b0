// Every kernel, for the worker. No plot imports this, so a bundle keeps only the kernels that it uses.
export * from "./drawing.ts";
export { contourSurveyKernel } from "./contour/survey.ts";
export { densitySurveyKernel } from "./raster/density-survey.ts";
export { graphLayoutKernel } from "./graph/layout.ts";
export { levelSurfaceKernel } from "./space/level-surface.ts";
export { pictureKernel } from "./space/picture.ts";
export { surfaceKernel } from "./space/surface.ts";
