export type { Kernel } from "./kernel.ts";
export { taskOf } from "./pool/pool.ts";
export { type Streamlines, streamlinesKernel } from "./kernels/streamlines/kernel.ts";
export * from "./kernels/raster/index.ts";
export * from "./kernels/implicit/index.ts";
export { type ContourInput, contourKernel, type Contours } from "./kernels/contour/contours.ts";
export type { Polylines as ContourLines } from "./kernels/contour/contours.ts";
export type { ContourSource, Surface as ContourSurface } from "./kernels/contour/source.ts";
export { contourSurveyKernel, type Survey as ContourSurvey } from "./kernels/contour/survey.ts";
