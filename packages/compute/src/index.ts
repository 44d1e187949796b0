export type { ContourInput } from "./kernels/contour/contours.ts";
export { type ContourSource, type ContourSurface, formulaOf } from "./kernels/contour/source.ts";
export { type ContourSurvey, contourSurveyKernel } from "./kernels/contour/survey.ts";
export {
  complexKernel,
  contourKernel,
  densityKernel,
  exactDensityKernel,
  implicitKernel,
  matrixKernel,
  regionKernel,
  sparseKernel,
  streamlinesKernel,
} from "./kernels/drawing.ts";
export { type GraphvizInput, graphvizTask } from "./kernels/graph/graphviz/task.ts";
export { findCycle } from "./kernels/graph/layered/directed.ts";
export { graphLayoutKernel, type LayoutInput, type LayoutPlan } from "./kernels/graph/layout.ts";
export { boundsOfPositions } from "./kernels/graph/pack.ts";
export { isPlanar } from "./kernels/graph/planar/index.ts";
export type { Positions, Topology } from "./kernels/graph/topology.ts";
export type { ImplicitSampling } from "./kernels/implicit/lattice.ts";
export type { Region } from "./kernels/implicit/region.ts";
export type { Condition, Relation } from "./kernels/implicit/signed.ts";
export type { ImplicitStrokes } from "./kernels/implicit/strokes.ts";
export type { Polylines } from "./kernels/polylines.ts";
export type { ComplexSource } from "./kernels/raster/complex.ts";
export { densitySurveyKernel, type Survey } from "./kernels/raster/density-survey.ts";
export { domainColor, type DomainColoring } from "./kernels/raster/domain-colors.ts";
export { FILTERS, type Interpolation } from "./kernels/raster/filters.ts";
export type { GridSize, Sampling } from "./kernels/raster/lattice.ts";
export type { MatrixLayout } from "./kernels/raster/matrix.ts";
export { MOST_SPARSE_MARKERS, type Raster, rasterOver } from "./kernels/raster/raster.ts";
export { colorScale, type ScaleEnds, toShares } from "./kernels/raster/shades.ts";

export type { Stamp } from "./kernels/raster/stamp.ts";
export type { Body, LineBody } from "./kernels/space/bodies.ts";
export { levelSurfaceKernel, scalarOf, type SpaceSource } from "./kernels/space/level-surface.ts";
export { GAP, MeshBuilder, type Meshed } from "./kernels/space/mesh.ts";
export { type PictureInput, pictureKernel } from "./kernels/space/picture.ts";
export { type SurfaceForm, surfaceKernel } from "./kernels/space/surface.ts";
export { restingTaskOf, taskOf } from "./pool/tasks.ts";
