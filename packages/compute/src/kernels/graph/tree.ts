// Trees in levels, by d3-hierarchy's linear-time form of Walker's algorithm.
import { hierarchy, type HierarchyNode, tree } from "d3-hierarchy";
import { boundsOfPositions } from "./pack.ts";
import { type Adjacency, adjacencyOf, type Positions, type Topology } from "./topology.ts";

/** The way in which the branches grow. */
export type Orientation = "up" | "down" | "left" | "right";

/** The gap between cousins, where that between siblings is 1. */
const COUSIN_GAP = 1.3;
/** A broad tree is squeezed until it is only so many times as broad as it is deep. */
const BROADEST = { upright: 2, sideways: 1 };

interface Search {
  /** By their distance from the start. */
  readonly visited: number[];
  /** For each of those, the index of its parent among them. */
  readonly parents: number[];
}

function searchFrom(start: number, { starts, targets }: Adjacency): Search {
  const visited = [start];
  const parents = [-1];
  const seen = new Set(visited);
  for (let index = 0; index < visited.length; index++) {
    const vertex = visited[index];
    for (const next of targets.slice(starts[vertex], starts[vertex + 1]).sort()) {
      if (seen.has(next)) continue;
      seen.add(next);
      visited.push(next);
      parents.push(index);
    }
  }
  return { visited, parents };
}

/** The middle of a longest path. */
function centreOf({ visited: reached }: Search, adjacency: Adjacency): number {
  const { visited, parents } = searchFrom(reached[reached.length - 1], adjacency);
  const path: number[] = [];
  for (let index = visited.length - 1; index >= 0; index = parents[index])
    path.push(visited[index]);
  return Math.min(path[(path.length - 1) >> 1], path[path.length >> 1]);
}

function searchesOf(graph: Topology, roots: readonly number[]): Search[] {
  const adjacency = adjacencyOf(graph);
  const chosen = new Set(roots);
  const isDone = new Uint8Array(graph.order);
  const searches: Search[] = [];
  for (let vertex = 0; vertex < graph.order; vertex++) {
    if (isDone[vertex]) continue;
    const part = searchFrom(vertex, adjacency);
    for (const member of part.visited) isDone[member] = 1;
    const root = part.visited.find((member) => chosen.has(member)) ?? centreOf(part, adjacency);
    searches.push(searchFrom(root, adjacency));
  }
  return searches;
}

/** Linked by hand, since hierarchy() takes quadratic time over a deep tree. */
function hierarchyOf(searches: readonly Search[]): HierarchyNode<number> {
  const top = hierarchy(-1);
  for (const { visited, parents } of searches) {
    const nodes = visited.map((vertex) => hierarchy(vertex));
    nodes.forEach((node, index) => {
      const parent = nodes[parents[index]] ?? top;
      Object.assign(node, { parent, depth: parent.depth + 1 });
      (parent.children ??= []).push(node);
    });
  }
  return top;
}

/** Lays out a forest with levels 1 apart. A tree with none of the roots hangs from its centre. */
export function forestLayout(
  graph: Topology,
  roots: readonly number[],
  orientation: Orientation,
): Positions {
  const placed = tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.parent === b.parent ? 1 : COUSIN_GAP));
  const positions = new Float64Array(2 * graph.order);
  placed(hierarchyOf(searchesOf(graph, roots))).eachBefore(({ data, x, depth }) => {
    if (depth > 0) positions.set([x, depth - 1], 2 * data);
  });

  const isUpright = orientation === "up" || orientation === "down";
  const { xmin, xmax, ymax } = boundsOfPositions(positions);
  const broadest = BROADEST[isUpright ? "upright" : "sideways"] * Math.max(1, ymax);
  const squeeze = Math.min(1, broadest / (xmax - xmin));
  for (let i = 0; i < positions.length; i += 2) {
    const across = positions[i] * squeeze;
    const depth = positions[i + 1];
    const along = orientation === "up" || orientation === "right" ? depth : 0 - depth;
    positions.set(isUpright ? [across, along] : [along, 0 - across], i);
  }
  return positions;
}
