import type { Positions } from "@claryplot/compute";
import {
  type Bounds,
  boundsOf,
  boundsOfPoints,
  type Canvas,
  type DataContext,
  LINEAR_AXES,
  type LogAxes,
  NO_BOUNDS,
  NOWHERE,
  spanningAtLeast,
} from "@claryplot/core";
import { type Constructor, defineConstructor, type Drawn } from "../../figure/constructor.ts";
import { counted } from "../project.ts";
import { drawingOf, type GraphDrawing } from "./drawing/draw.ts";
import type { Graph, GraphLike } from "./graph.ts";
import { LAYOUT_DEFAULTS, LAYOUT_READERS, type LayoutOptions } from "./layout-options.ts";
import { type Look, lookOf } from "./look.ts";
import { LOOK_READERS, type LookOptions } from "./look-options.ts";
import { Placement } from "./placement.ts";
import { type Plan, planLayout } from "./plan.ts";
import { readGraph } from "./input/read-graph.ts";
import { borderRound, graphBounds, spacingOf, USUAL_SPACING } from "./drawing/spacing.ts";
import { USUAL_SIZE } from "./drawing/spots.ts";

/** The options of `graphPlot`. */
export interface GraphPlotOptions extends LayoutOptions, LookOptions {}

/** Graphviz's drawings are scaled to fit this. */
const UNIT_SQUARE = boundsOf([-1, 1], [-1, 1]);
/** The window of a graph that lies on a line has at least this share of its length as its depth. */
const LEAST_DEPTH = 1 / 8;

function describe({ vertices: { length }, labels, isDirected }: Graph): string {
  const vertices = length === 1 ? "1 vertex" : `${length} vertices`;
  return `${isDirected ? "Directed graph" : "Graph"} with ${vertices} and ${counted(labels.length, "edge")}`;
}

function graphPrimitive(graph: Graph, look: Look, plan: Plan, zorder: number): Drawn {
  const placement = new Placement(plan);
  const { graphBorder, loopSize, dist } = look.options;
  const hasBorder = graphBorder && graph.vertices.length > 0;

  function boundsAt(positions: Positions, log: LogAxes): Bounds {
    const bounds = graphBounds(graph, look, positions, log);
    return hasBorder && !log.x && !log.y ? borderRound(bounds) : bounds;
  }

  /** Loops and bows of the usual size are measured in pixels, so the margins make room for them. */
  function extent({ log, compute }: DataContext): Bounds {
    const positions = placement.find(compute);
    if (!positions?.length) return NO_BOUNDS;
    if (hasBorder || loopSize || dist || log.x || log.y) return boundsAt(positions, log);
    const [xs, ys] = [0, 1].map((axis) => positions.filter((_, i) => i % 2 === axis));
    const { xmin, xmax, ymin, ymax } = boundsOfPoints(xs, ys, log);
    const least = LEAST_DEPTH * Math.max(xmax - xmin, ymax - ymin);
    return boundsOf(spanningAtLeast([xmin, xmax], least), spanningAtLeast([ymin, ymax], least));
  }

  let drawing: GraphDrawing | undefined;
  function drawingOn({ compute }: Canvas): GraphDrawing | undefined {
    const positions = placement.find(compute);
    if (drawing || !positions) return drawing;
    const border = hasBorder ? boundsAt(positions, LINEAR_AXES) : undefined;
    const spacing = spacingOf(look, positions);
    const isHandPlaced = plan.plan.name === "given" && !plan.springs && !plan.graphviz;
    const isPlane = plan.plan.name === "planar" || plan.plan.name === "forest";
    drawing = drawingOf({ graph, look, positions, spacing, isHandPlaced, isPlane, border, zorder });
    return drawing;
  }

  return {
    describe: () => describe(graph),
    bounds({ log }) {
      const positions = placement.find();
      return positions ? boundsAt(positions, log) : UNIT_SQUARE;
    },
    extent,
    overflow: (canvas) => drawingOn(canvas)?.overflow(canvas) ?? NOWHERE,
    draw(canvas) {
      plan.warnings.forEach((warning) => canvas.warn(warning));
      return drawingOn(canvas)?.draw(canvas) ?? [];
    },
  };
}

/** A graph of vertices and edges, laid out as its options say. */
export const graphPlot: Constructor<[graph: GraphLike], GraphPlotOptions> = defineConstructor({
  name: "graphPlot",
  parameters: ["graph"],
  readers: { ...LAYOUT_READERS, ...LOOK_READERS },
  defaults: {
    ...LAYOUT_DEFAULTS,
    edgeLabels: false,
    edgeStyle: "solid",
    colorByLabel: false,
    talk: false,
    graphBorder: false,
    zorder: 6,
  },
  implied: {
    ...USUAL_SPACING,
    layout: null,
    vertexLabels: true,
    vertexSize: USUAL_SIZE.plain,
    vertexShape: "o",
    edgeColor: "black",
  },
  show: { axes: false, aspectRatio: 1 },
  build({ args, options }) {
    const graph = readGraph(args[0], options.directed);
    const plan = planLayout(graph, options);
    return [graphPrimitive(graph, lookOf(graph, options), plan, options.zorder)];
  },
});
