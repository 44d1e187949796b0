// Chooses a layout, and checks that it applies to the graph.
import {
  findCycle,
  type GraphvizInput,
  isPlanar,
  type LayoutInput,
  type LayoutPlan,
  type Positions,
} from "@claryplot/compute";
import { PlotError, quote } from "@claryplot/core";
import { type RawOptions, readNumber, readRecord } from "@claryplot/figure";
import { readPoint } from "../shared/points.ts";
import { bundlesOf, type Graph, indexOfVertex } from "./graph.ts";
import {
  LAYOUT_DEFAULTS,
  type LayoutName,
  type LayoutSettings,
  readVertexList,
} from "./layout-options.ts";

export interface Plan extends LayoutInput {
  /** If it is set, its result stands for the given positions. */
  readonly graphviz?: GraphvizInput;
  /** Of options that this layout has no use for. */
  readonly warnings: readonly string[];
}

type Choice = LayoutName | "given";

/** The layouts that each option serves. */
const USES: Readonly<Record<string, readonly Choice[]>> = {
  pos: ["spring", "given"],
  iterations: ["spring"],
  byComponent: ["spring"],
  seed: ["spring", "graphviz"],
  heights: ["ranked"],
  treeRoot: ["tree"],
  forestRoots: ["forest"],
  treeOrientation: ["tree", "forest"],
  prog: ["graphviz"],
};
/** Beyond this many vertices and edges together, a program can take minutes. */
const MOST_FOR_GRAPHVIZ = { circo: 500, fdp: 1200, dot: 1500, neato: 3000, twopi: 10_000 };

function misfit(layout: string, need: string, fault: string, cure: string): PlotError {
  return new PlotError(
    "invalid-layout",
    `layout: "${layout}" needs ${need}, but ${fault}. ${cure}`,
  );
}

function readPositions(graph: Graph, value: unknown): Positions {
  const positions = new Float64Array(2 * graph.vertices.length).fill(NaN);
  for (const [vertex, point] of Object.entries(readRecord(value, "pos"))) {
    const { x, y } = readPoint(point, `pos[${quote(vertex)}]`);
    positions.set([x, y], 2 * indexOfVertex(graph, vertex, "pos"));
  }
  return positions;
}

function readHeights(graph: Graph, given: RawOptions): Float64Array {
  const heights = new Float64Array(graph.vertices.length).fill(NaN);
  for (const [key, row] of Object.entries(given)) {
    const height = readNumber(key, "A key of heights");
    for (const vertex of readVertexList(row, `heights[${key}]`)) {
      const index = indexOfVertex(graph, vertex, "heights");
      if (!Number.isNaN(heights[index]) && heights[index] !== height) {
        const problem = `heights puts the vertex ${quote(vertex)} at both ${heights[index]} and ${height}.`;
        throw new PlotError("invalid-option", `${problem} List each vertex once.`);
      }
      heights[index] = height;
    }
  }
  return heights;
}

function rankedPlan(graph: Graph, heights: Float64Array): LayoutPlan {
  const missing = heights.findIndex(Number.isNaN);
  if (missing < 0) return { name: "ranked", heights };
  const fault = `the vertex ${quote(graph.vertices[missing])} has none`;
  const cure = "List it in heights, as in { 0: [0], 1: [1, 2] }.";
  throw misfit("ranked", "a height for each vertex", fault, cure);
}

/** Two arrows that run opposite ways count as one edge. */
function forestPlan(
  graph: Graph,
  layout: "tree" | "forest",
  roots: number[],
  orientation: NonNullable<LayoutSettings["treeOrientation"]>,
): LayoutPlan {
  const { topology, vertices, isDirected } = graph;
  const { order, edges } = topology;
  const leaders = Int32Array.from({ length: order }, (_, vertex) => vertex);
  const treeOf = (start: number): number => {
    let vertex = start;
    while (leaders[vertex] !== vertex) {
      leaders[vertex] = leaders[leaders[vertex]];
      vertex = leaders[vertex];
    }
    return vertex;
  };
  const bundles = bundlesOf(topology);
  for (const [first, ...others] of bundles.values()) {
    const [u, v] = [edges[2 * first], edges[2 * first + 1]];
    const isTwoWay = isDirected && others.length === 1 && edges[2 * others[0]] === v;
    if (treeOf(u) === treeOf(v) || (others.length > 0 && !isTwoWay)) {
      const fault = `this graph is not a ${layout}: the edge ${quote([vertices[u], vertices[v]])} closes a cycle`;
      throw misfit(layout, `a ${layout}`, fault, 'Remove it, or use layout: "spring".');
    }
    leaders[treeOf(u)] = treeOf(v);
  }
  if (layout === "tree" && order - bundles.size > 1) {
    const fault = `this graph is not a tree: it has ${order - bundles.size} components`;
    throw misfit(layout, "a tree", fault, 'Use layout: "forest".');
  }
  const rootOfTree = new Map<number, number>();
  for (const root of roots) {
    const rival = rootOfTree.get(treeOf(root)) ?? root;
    if (rival !== root) {
      const problem = `forestRoots has ${quote(vertices[rival])} and ${quote(vertices[root])}, which are in one tree.`;
      throw new PlotError("invalid-option", `${problem} Give at most one root for each tree.`);
    }
    rootOfTree.set(treeOf(root), root);
  }
  return { name: "forest", roots, orientation: orientation === "top" ? "up" : orientation };
}

function checkAcyclic({ topology, vertices, isDirected }: Graph): void {
  const need = "a directed graph with no cycle";
  if (!isDirected && topology.edges.length > 0)
    throw misfit("acyclic", need, "this one is not directed", "Give directed: true.");
  const cycle = findCycle(topology);
  if (!cycle) return;
  const fault = `this one has a cycle through ${quote(cycle.map((vertex) => vertices[vertex]))}`;
  throw misfit("acyclic", need, fault, 'Remove one of its edges, or use layout: "graphviz".');
}

function checkPlanar({ topology }: Graph): void {
  if (isPlanar(topology)) return;
  const fault = "this graph is not planar: any drawing of it has a crossing";
  throw misfit("planar", "a planar graph", fault, 'Use layout: "spring" or "circular".');
}

function checkGraphviz(
  { topology: { order, edges } }: Graph,
  program: GraphvizInput["program"],
): void {
  const most = MOST_FOR_GRAPHVIZ[program];
  if (order + edges.length / 2 <= most) return;
  const problem = `Graphviz's ${program} takes at most ${most} vertices and edges together.`;
  throw new PlotError("limit", `${problem} Use another layout for a graph this large.`);
}

function idleOptions(given: LayoutSettings, used: readonly Choice[]): string[] {
  const defaults: RawOptions = LAYOUT_DEFAULTS;
  return Object.entries(given).flatMap(([name, value]) => {
    const isIdle = USES[name]?.every((layout) => !used.includes(layout));
    if (!isIdle || value === defaults[name]) return [];
    return [`${name} has no effect here: it is for layout: "${USES[name][0]}".`];
  });
}

export function planLayout(graph: Graph, given: LayoutSettings): Plan {
  const options = { ...LAYOUT_DEFAULTS, ...given };
  const { iterations, seed, byComponent, treeRoot, treeOrientation } = options;
  const pos = options.pos ?? graph.pos;
  const positions = pos === undefined || pos === null ? undefined : readPositions(graph, pos);
  const heights = readHeights(graph, options.heights ?? {});
  const roots = {
    tree: treeRoot === undefined ? [] : [indexOfVertex(graph, treeRoot, "treeRoot")],
    forest: (options.forestRoots ?? []).map((root) => indexOfVertex(graph, root, "forestRoots")),
  };
  const isRanked = options.heights && !options.pos;
  const layout = options.layout ?? (isRanked ? "ranked" : positions ? "given" : "spring");

  let plan: LayoutPlan = { name: "given", positions };
  if (layout === "tree" || layout === "forest")
    plan = forestPlan(graph, layout, roots[layout], treeOrientation);
  if (layout === "ranked") plan = rankedPlan(graph, heights);
  if (layout === "acyclic") checkAcyclic(graph);
  if (layout === "planar") checkPlanar(graph);
  if (layout === "graphviz") checkGraphviz(graph, options.prog);
  if (layout === "circular" || layout === "acyclic" || layout === "planar") plan = { name: layout };

  const movesAll = layout === "spring" || options.spring;
  const hasSprings = movesAll || (layout === "given" && positions?.some(Number.isNaN));
  const { topology, isDirected } = graph;
  return {
    graph: topology,
    plan,
    springs: hasSprings ? { iterations, seed, byComponent, isPinned: !movesAll } : undefined,
    graphviz:
      layout === "graphviz"
        ? { graph: topology, isDirected, program: options.prog, seed }
        : undefined,
    warnings: idleOptions(given, hasSprings ? [layout, "spring"] : [layout]),
  };
}
