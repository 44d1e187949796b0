import type { Positions } from "@claryplot/compute";
import {
  type Bounds,
  boundsOf,
  boundsOfPoints,
  keepsLines,
  LINEAR_AXES,
  type Mappings,
  NO_BOUNDS,
  NOWHERE,
} from "@claryplot/core";
import {
  type DataContext,
  defineKind,
  type PrimitiveBody,
  spanningAtLeast,
  type Viewport,
  withInherited,
} from "@claryplot/figure";
import { counted } from "../shared/wording.ts";
import { drawGraph, type DrawnGraph } from "./drawing/draw.ts";
import { extentOfPicture, pictureOf } from "./drawing/picture.ts";
import { borderRound, graphBounds, spacingOf, USUAL_SPACING } from "./drawing/spacing.ts";
import { USUAL_SIZE } from "./drawing/spots.ts";
import type { Graph } from "./graph.ts";
import { readGraph } from "./input/read-graph.ts";
import { LAYOUT_DEFAULTS, LAYOUT_READERS, type LayoutOptions } from "./layout-options.ts";
import { LOOK_READERS, type LookOptions } from "./look-options.ts";
import { type Look, lookOf } from "./look.ts";
import { GraphPositions } from "./placement.ts";
import { type Plan, planLayout } from "./plan.ts";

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

function graphPrimitive(graph: Graph, look: Look, plan: Plan, zorder: number): PrimitiveBody {
  const placement = new GraphPositions(plan);
  const { graphBorder, loopSize, dist } = look.options;
  const hasBorder = graphBorder && graph.vertices.length > 0;

  function boundsAt(positions: Positions, mappings: Mappings): Bounds {
    const bounds = graphBounds(graph, look, positions, mappings);
    return hasBorder && keepsLines(mappings) ? borderRound(bounds) : bounds;
  }

  /** Loops and bows of the usual size are measured in pixels, so the margins make room for them. */
  function extent({ mappings, compute }: DataContext): Bounds {
    const positions = placement.find(compute);
    if (!positions?.length) return NO_BOUNDS;
    if (hasBorder || loopSize || dist || !keepsLines(mappings))
      return boundsAt(positions, mappings);
    const [xs, ys] = [0, 1].map((axis) => positions.filter((_, i) => i % 2 === axis));
    const { xmin, xmax, ymin, ymax } = boundsOfPoints(xs, ys, mappings);
    const least = LEAST_DEPTH * Math.max(xmax - xmin, ymax - ymin);
    return boundsOf(spanningAtLeast([xmin, xmax], least), spanningAtLeast([ymin, ymax], least));
  }

  function drawnOn({ compute, remember, moved }: Viewport): DrawnGraph | undefined {
    const positions = placement.find(compute);
    if (!positions) return undefined;
    const drawn = remember(placement, null, () => ({
      graph,
      look,
      positions,
      zorder,
      border: hasBorder ? boundsAt(positions, LINEAR_AXES) : undefined,
      spacing: spacingOf(look, positions),
      isHandPlaced: plan.plan.name === "given" && !plan.springs && !plan.graphviz,
      isPlane: plan.plan.name === "planar" || plan.plan.name === "forest",
    }));
    if (!moved) return drawn;
    const dragged = positions.slice();
    for (const [vertex, { x, y }] of Object.entries(moved)) dragged.set([x, y], 2 * Number(vertex));
    return { ...drawn, positions: dragged };
  }

  return {
    describe: () => describe(graph),
    bounds({ mappings, compute }) {
      const positions = plan.graphviz ? undefined : placement.find(compute);
      return positions ? boundsAt(positions, mappings) : UNIT_SQUARE;
    },
    extent,
    warnings: plan.warnings,
    overflow(viewport) {
      const drawn = drawnOn(viewport);
      const picture = drawn && pictureOf(drawn, viewport);
      return picture?.isWhole ? extentOfPicture(picture) : NOWHERE;
    },
    draw(viewport) {
      const drawn = drawnOn(viewport);
      return drawn ? drawGraph(drawn, viewport) : [];
    },
  };
}

export const graphPlotKind = /* @__PURE__ */ defineKind({
  name: "graphPlot",
  parameters: ["graph"],
  copy: /* @__PURE__ */ withInherited([
    "vertices",
    "edges",
    "directed",
    "pos",
    "x",
    "y",
    "re",
    "im",
  ]),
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
