// The code that an element may need. The small element fetches each part when a page first uses it.
import { LazyPart } from "@claryplot/core";
import { Waiting } from "./waiting.ts";

type Family = LazyPart<Readonly<Record<string, unknown>>>;

function family(
  names: string,
  load: () => Promise<Readonly<Record<string, unknown>>>,
): [string, Family][] {
  const part = new LazyPart("a kind of plot", load);
  return names.split(" ").map((name) => [name, part]);
}

/** By the names of their constructors. */
export const FAMILIES: ReadonlyMap<string, Family> = new Map([
  ...family("odePlot riemannSum tangentLine", () => import("../constructors/calculus.ts")),
  ...family("contourPlot pointDensity", () => import("../constructors/contour.ts")),
  ...family("plot", () => import("../constructors/plot.ts")),
  ...family(
    "parametricPlot plotLoglog plotSemilogx plotSemilogy polarPlot",
    () => import("../constructors/curves.ts"),
  ),
  ...family(
    "barChart boxPlot errorBars fillBetween histogram listPlot listPlotLoglog listPlotSemilogx listPlotSemilogy plotStepFunction scatterPlot",
    () => import("../constructors/data.ts"),
  ),
  ...family(
    "plotSlopeField plotVectorField streamlinePlot",
    () => import("../constructors/fields.ts"),
  ),
  ...family("graphPlot", () => import("../constructors/graph.ts")),
  ...family("implicitPlot regionPlot", () => import("../constructors/implicit.ts")),
  ...family(
    "angleMark brace handle hline infiniteLine line line2d point point2d points polygon polygon2d rectangle text vline",
    () => import("../constructors/marks.ts"),
  ),
  ...family("complexPlot densityPlot matrixPlot", () => import("../constructors/raster.ts")),
  ...family(
    "arc arrow arrow2d bezierPath circle disk ellipse hyperbolicArc hyperbolicPolygon hyperbolicRegularPolygon hyperbolicTriangle",
    () => import("../constructors/shapes.ts"),
  ),
  ...family(
    "arrow3d bezier3d cylindricalPlot3d implicitPlot3d line3d parametricPlot3d plot3d plotVectorField3d point3d polygon3d sphere sphericalPlot3d text3d",
    () => import("../constructors/space.ts"),
  ),
]);

export const storedPart = new LazyPart(
  "the reader of stored figures",
  () => import("../stored/from-json.ts"),
);
export const groupsPart = new LazyPart("arrays and repeats", () => import("./groups.ts"));

export type RunSage = (
  source: string,
  options: { signal: AbortSignal },
) => Promise<{ figures: readonly unknown[]; output: string }>;

/** The Sage runner is built on this package, so an entry of the product supplies it. */
export const sage: { run?: RunSage } = {};

export function need<Module>(part: LazyPart<Module>): Module {
  if (part.module) return part.module;
  throw new Waiting(part.get());
}
