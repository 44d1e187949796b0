export { odePlotKind, type OdePlotOptions } from "./calculus/ode-plot.ts";
export { solveOde } from "./calculus/radau.ts";
export { riemannSumKind, type RiemannSumOptions } from "./calculus/riemann-sum.ts";
export { tangentLineKind } from "./calculus/tangent-line.ts";
export { contourPlotKind } from "./contour/contour-plot.ts";
export type { ContourPlotOptions } from "./contour/options.ts";
export { pointDensityKind, type PointDensityOptions } from "./contour/point-density.ts";
export type { ContourData } from "./contour/read-data.ts";
export type { CurveOptions, Fill, PerFunction, PlotOptions } from "./curves/options.ts";
export { parametricPlotKind } from "./curves/parametric-plot.ts";
export {
  adaptiveRefinement,
  type AdaptiveRefinementOptions,
  generatePlotPoints,
  type GeneratePlotPointsOptions,
} from "./curves/plot-points.ts";
export { plotKind, plotLoglogKind, plotSemilogxKind, plotSemilogyKind } from "./curves/plot.ts";
export { polarPlotKind } from "./curves/polar-plot.ts";
export { barChartKind, type BarChartOptions, type BarData } from "./data/bar-chart.ts";
export { boxPlotKind, type BoxPlotOptions } from "./data/box-plot.ts";
export { minmaxData, toFloatList, type ValuesLike, xydataFromPointList } from "./data/columns.ts";
export { errorBarsKind, type ErrorBarsOptions, type ErrorLike } from "./data/error-bars.ts";
export { type BandData, fillBetweenKind, type FillBetweenOptions } from "./data/fill-between.ts";
export { findFit, type FindFitOptions } from "./data/find-fit.ts";
export type { HistogramOptions } from "./data/histogram-options.ts";
export { histogramKind } from "./data/histogram.ts";
export type { ListData } from "./data/list-data.ts";
export {
  listPlotKind,
  listPlotLoglogKind,
  type ListPlotOptions,
  listPlotSemilogxKind,
  listPlotSemilogyKind,
} from "./data/list-plot.ts";
export { plotStepFunctionKind, type StepFunctionOptions } from "./data/plot-step-function.ts";
export { scatterPlotKind, type ScatterPlotOptions } from "./data/scatter-plot.ts";
export type { SeriesLike } from "./data/series.ts";
export {
  type ArrowFieldOptions,
  plotSlopeFieldKind,
  plotVectorFieldKind,
} from "./fields/arrow-fields.ts";
export { type StreamlineOptions, streamlinePlotKind } from "./fields/streamline-plot.ts";
export { graphLayout } from "./graph/graph-layout.ts";
export { graphPlotKind, type GraphPlotOptions } from "./graph/graph-plot.ts";
export type {
  AdjacencyLike,
  EdgeLabel,
  EdgeLike,
  GraphData,
  GraphLike,
  Vertex,
} from "./graph/graph.ts";
export type { NamedGraph } from "./graph/input/named-graphs.ts";
export { readGraph } from "./graph/input/read-graph.ts";
export type { LayoutName, LayoutOptions } from "./graph/layout-options.ts";
export type { ConditionLike } from "./implicit/conditions.ts";
export { equify } from "./implicit/equify.ts";
export type { ImplicitPlotOptions } from "./implicit/implicit-options.ts";
export { implicitPlotKind } from "./implicit/implicit-plot.ts";
export { regionPlotKind, type RegionPlotOptions } from "./implicit/region-plot.ts";
export type { ImplicitSamplingOptions } from "./implicit/sampling.ts";
export { angleMarkKind, type AngleMarkOptions } from "./marks/angle-mark.ts";
export { braceKind, type BraceOptions } from "./marks/brace.ts";
export { handleKind, type HandleOptions } from "./marks/handle.ts";
export {
  hlineKind,
  infiniteLineKind,
  type InfiniteLineOptions,
  vlineKind,
} from "./marks/infinite-line.ts";
export { lineKind, type LineOptions } from "./marks/line.ts";
export { pointKind, type PointOptions } from "./marks/point.ts";
export {
  polygonKind,
  type PolygonOptions,
  rectangleKind,
  type RectangleOptions,
} from "./marks/polygon.ts";
export type { BoundingBox } from "./marks/text-box.ts";
export { textKind, type TextOptions } from "./marks/text.ts";
export {
  type ComplexColorOptions,
  type ComplexLike,
  complexToRgb,
} from "./raster/complex-colors.ts";
export type { ComplexFunctionLike } from "./raster/complex-function.ts";
export { complexPlotKind, type ComplexPlotOptions } from "./raster/complex-plot.ts";
export { densityPlotKind, type DensityPlotOptions } from "./raster/density-plot.ts";
export type { MatrixPlotOptions } from "./raster/matrix-options.ts";
export { matrixPlotKind } from "./raster/matrix-plot.ts";
export type { MatrixLike } from "./raster/read-matrix.ts";
export { arcBezierPath, arcKind, type ArcOptions, type ArcShapeOptions } from "./shapes/arc.ts";
export { arrowKind, type ArrowOptions } from "./shapes/arrow.ts";
export type { BezierPathLike } from "./shapes/bezier-curves.ts";
export { bezierPathKind, type BezierPathOptions } from "./shapes/bezier-path.ts";
export { circleKind, type CircleOptions } from "./shapes/circle.ts";
export { diskKind, type DiskOptions } from "./shapes/disk.ts";
export { ellipseKind, type EllipseOptions } from "./shapes/ellipse.ts";
export { hyperbolicArcKind } from "./shapes/hyperbolic/arc.ts";
export { geodesics, regularVertices } from "./shapes/hyperbolic/geodesics.ts";
export type { HyperbolicPointLike } from "./shapes/hyperbolic/points.ts";
export { hyperbolicPolygonKind, hyperbolicTriangleKind } from "./shapes/hyperbolic/polygon.ts";
export {
  hyperbolicRegularPolygonKind,
  type HyperbolicRegularPolygonOptions,
} from "./shapes/hyperbolic/regular-polygon.ts";
export type { HyperbolicOptions } from "./shapes/hyperbolic/shape.ts";
export { formulaToTex, type FunctionLike, guard, readFunction } from "./shared/functions.ts";
export { categorical } from "./shared/names.ts";
export { readNumberFormat } from "./shared/number-format.ts";
export type { FieldLike } from "./shared/plane.ts";
export { type PointLike, type PointsLike, readPoint } from "./shared/points.ts";
export { type RangeLike, readRange } from "./shared/range.ts";
export {
  implicitPlot3dKind,
  type ImplicitPlot3dOptions,
  type SpaceFunctionLike,
} from "./space/implicit-plot-3d.ts";
export {
  arrow3dKind,
  bezier3dKind,
  line3dKind,
  point3dKind,
  polygon3dKind,
  text3dKind,
  withHeight,
  withHeights,
} from "./space/marks.ts";
export { SPACE_PANEL, spacePart } from "./space/open.ts";
export { isInSpace, orInSpace, type Point3dLike, type Points3dLike } from "./space/raise.ts";
export { lifted, moved, spaceBounds } from "./space/solid.ts";
export { sphereKind } from "./space/sphere.ts";
export type { OpacityOptions, SurfaceStyleOptions } from "./space/style.ts";
export {
  cylindricalPlot3dKind,
  parametricPlot3dKind,
  type ParametricPlot3dOptions,
  plot3dKind,
  sphericalPlot3dKind,
  type SurfaceOptions,
} from "./space/surfaces.ts";
export { plotVectorField3dKind, type VectorField3dOptions } from "./space/vector-field.ts";
export type { TableColumn } from "./tables/column.ts";
export { readTable, type ReadTableOptions, type Table } from "./tables/read-table.ts";
/** Named graphs, with their usual positions: `graphPlot(graphs.petersenGraph())`. */
export * as graphs from "./graph/input/named-graphs.ts";
