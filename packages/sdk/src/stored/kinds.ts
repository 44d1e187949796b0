// Every constructor by name, for stored figures and for <clary-plot>. No constructor may import this.
import type { AnyConstructor } from "../figure/constructor.ts";
import { handle } from "../live/handle.ts";
import { contourPlot } from "../plots/contour/index.ts";
import {
  barChart,
  histogram,
  listPlot,
  listPlotLoglog,
  listPlotSemilogx,
  listPlotSemilogy,
  plotStepFunction,
  scatterPlot,
} from "../plots/data/index.ts";
import { plotSlopeField, plotVectorField, streamlinePlot } from "../plots/fields/index.ts";
import { graphPlot } from "../plots/graph/index.ts";
import { implicitPlot, regionPlot } from "../plots/implicit/index.ts";
import { line } from "../plots/line.ts";
import { parametricPlot } from "../plots/parametric-plot.ts";
import { plot, plotLoglog, plotSemilogx, plotSemilogy } from "../plots/plot.ts";
import { point } from "../plots/point.ts";
import { polarPlot } from "../plots/polar-plot.ts";
import { polygon } from "../plots/polygon.ts";
import { complexPlot, densityPlot, matrixPlot } from "../plots/raster/index.ts";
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
} from "../plots/shapes/index.ts";
import { text } from "../plots/text.ts";

/** Stored figures hold these names, so none may ever be dropped. */
export const KINDS: Readonly<Record<string, unknown>> = {
  arc,
  arrow,
  arrow2d: arrow,
  barChart,
  bezierPath,
  circle,
  complexPlot,
  contourPlot,
  densityPlot,
  disk,
  ellipse,
  graphPlot,
  handle,
  histogram,
  hyperbolicArc,
  hyperbolicPolygon,
  hyperbolicRegularPolygon,
  hyperbolicTriangle,
  implicitPlot,
  line,
  line2d: line,
  listPlot,
  listPlotLoglog,
  listPlotSemilogx,
  listPlotSemilogy,
  matrixPlot,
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
  points: point,
  polarPlot,
  polygon,
  polygon2d: polygon,
  regionPlot,
  scatterPlot,
  streamlinePlot,
  text,
};

export function constructorNamed(name: string): AnyConstructor | undefined {
  return Object.hasOwn(KINDS, name) ? (KINDS[name] as AnyConstructor) : undefined;
}
