// Layouts in which each vertex has a given height.
import type { Steps } from "@claryplot/core";
import { componentsOf, type Positions, simplified, type Topology } from "../topology.ts";
import { clearEdges } from "./clearance.ts";
import { acyclicHeights } from "./directed.ts";
import { type LevelledGraph, levelled } from "./levels.ts";
import { orderedRows } from "./ordering.ts";
import { placeOnCircle, placeRows, placeTree } from "./placement.ts";
import { improveBySwaps } from "./swaps.ts";

export { findCycle } from "./directed.ts";

/** The greatest width, and the least spacing within a level that fits in it, over the height. */
const MOST_WIDTH = 2;
const LEAST_SPACING = 0.12;
const MOST_EDGES_FOR_SWAPS = 400;

function rangeOf(values: Float64Array): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return [least, most];
}

function* placeConnected(graph: LevelledGraph, isSmall: boolean): Steps<Float64Array> {
  const direct = placeTree(graph, 1) ?? placeTree(graph, -1) ?? placeOnCircle(graph);
  if (direct) return direct;
  const rows = yield* orderedRows(graph);
  if (isSmall) yield* improveBySwaps(graph, rows);
  return yield* placeRows(graph, rows);
}

/** The x of each vertex, from 0 on, with the components side by side and 1 apart. */
function* placeComponents(graph: Topology, heights: Float64Array): Steps<Float64Array> {
  const isSmall = graph.edges.length <= 2 * MOST_EDGES_FOR_SWAPS;
  const xs = new Float64Array(graph.order);
  let left = 0;
  for (const component of componentsOf(graph)) {
    const ownHeights = Float64Array.from(component.members, (v) => heights[v]);
    const ownXs = yield* placeConnected(levelled(component, ownHeights), isSmall);
    const [least, most] = rangeOf(ownXs);
    component.members.forEach((v, i) => (xs[v] = left + ownXs[i] - least));
    left += most - least + 1;
    yield;
  }
  return xs;
}

/** The y of vertex v is `heights[v]`, and x is centred on 0. */
export function* rankedLayout(topology: Topology, heights: Float64Array): Steps<Positions> {
  // The work is done on heights from 0 to 1, where nothing overflows.
  const [bottom, top] = rangeOf(heights);
  const span = Math.min(top - bottom, Number.MAX_VALUE);
  const shares = heights.map((height) => (span > 0 ? height / span - bottom / span : 0));
  const graph = levelled(simplified(topology), shares);
  const xs = yield* placeComponents(graph, shares);

  const width = rangeOf(xs)[1];
  const wanted = Math.max(1 / (graph.levelCount - 1), LEAST_SPACING);
  const spacing = span > 0 ? Math.min(wanted, MOST_WIDTH / width) : 1;
  const positions = new Float64Array(2 * graph.order);
  xs.forEach((x, v) => {
    positions[2 * v] = spacing * (x - width / 2);
    positions[2 * v + 1] = shares[v];
  });
  yield* clearEdges(graph, positions, spacing);

  const scale = Math.min(span || 1, Number.MAX_VALUE / 2);
  return positions.map((value, i) => (i % 2 === 0 ? scale * value : heights[i >> 1]));
}

/** For a graph with no directed cycle. Every edge points up, and y is a whole number from 0. */
export function* acyclicLayout(graph: Topology): Steps<Positions> {
  return yield* rankedLayout(graph, acyclicHeights(graph));
}
