// Every constructor by name, for stored figures and for <clary-plot>. No constructor may
import { odePlot, riemannSum, tangentLine } from "../constructors/calculus.ts";
import { contourPlot, pointDensity } from "../constructors/contour.ts";
import {
  parametricPlot,
  plot,
  plotLoglog,
  plotSemilogx,
  plotSemilogy,
  polarPlot,
} from "../constructors/curves.ts";
import {
  barChart,
  boxPlot,
  errorBars,
  fillBetween,
  histogram,
  listPlot,
  listPlotLoglog,
  listPlotSemilogx,
  listPlotSemilogy,
  plotStepFunction,
  scatterPlot,
} from "../constructors/data.ts";
import { plotSlopeField, plotVectorField, streamlinePlot } from "../constructors/fields.ts";
import { graphPlot } from "../constructors/graph.ts";
import { implicitPlot, regionPlot } from "../constructors/implicit.ts";
import {
  angleMark,
  brace,
  handle,
  hline,
  infiniteLine,
  line,
  point,
  polygon,
  rectangle,
  text,
  vline,
} from "../constructors/marks.ts";
import { complexPlot, densityPlot, matrixPlot } from "../constructors/raster.ts";
import {
  arc,
  arrow,
  bezierPath,
  circle,
  disk,
  ellipse,
  hyperbolicArc,
  hyperbolicPolygon,
  hyperbolicRegularPolygon,
  hyperbolicTriangle,
} from "../constructors/shapes.ts";
import type { AnyConstructor } from "../figure/constructor.ts";

/** Stored figures hold these names, so none may ever be dropped. */
export const KINDS: Readonly<Record<string, unknown>> = {
  angleMark,
  arc,
  arrow,
  arrow2d: arrow,
  barChart,
  bezierPath,
  boxPlot,
  brace,
  circle,
  complexPlot,
  contourPlot,
  densityPlot,
  disk,
  ellipse,
  errorBars,
  fillBetween,
  graphPlot,
  handle,
  histogram,
  hline,
  hyperbolicArc,
  hyperbolicPolygon,
  hyperbolicRegularPolygon,
  hyperbolicTriangle,
  implicitPlot,
  infiniteLine,
  line,
  line2d: line,
  listPlot,
  listPlotLoglog,
  listPlotSemilogx,
  listPlotSemilogy,
  matrixPlot,
  odePlot,
  parametricPlot,
  plot,
  plotLoglog,
  plotSemilogx,
  plotSemilogy,
  plotSlopeField,
  plotStepFunction,
  plotVectorField,
  point,
  point2d: point,
  pointDensity,
  points: point,
  polarPlot,
  polygon,
  polygon2d: polygon,
  rectangle,
  regionPlot,
  riemannSum,
  scatterPlot,
  streamlinePlot,
  tangentLine,
  text,
  vline,
};

export function constructorNamed(name: string): AnyConstructor | undefined {
  return Object.hasOwn(KINDS, name) ? (KINDS[name] as AnyConstructor) : undefined;
}
