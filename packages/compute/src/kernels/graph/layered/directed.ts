// Cycles and levels of a graph whose edges are read as directed.
import { adjacencyOf, type Topology } from "../topology.ts";

const [UNSEEN, ON_PATH, FINISHED] = [0, 1, 2];

/** The vertices of one cycle, in order. A loop is a cycle. */
export function findCycle(graph: Topology): number[] | undefined {
  const { starts, targets } = adjacencyOf(graph, true);
  const states = new Uint8Array(graph.order);
  const nextEdges = starts.slice();
  for (let first = 0; first < graph.order; first++) {
    const path = states[first] === UNSEEN ? [first] : [];
    while (path.length > 0) {
      const v = path[path.length - 1];
      if (nextEdges[v] === starts[v + 1]) {
        states[v] = FINISHED;
        path.pop();
        continue;
      }
      states[v] = ON_PATH;
      const head = targets[nextEdges[v]++];
      if (states[head] === ON_PATH) return path.slice(path.indexOf(head));
      if (states[head] === UNSEEN) path.push(head);
    }
  }
  return undefined;
}

/** The fewest whole-number levels from 0 on which every edge of an acyclic graph points up. */
export function acyclicHeights(graph: Topology): Float64Array {
  const { starts, targets } = adjacencyOf(graph, true);
  const inDegrees = new Int32Array(graph.order);
  for (const head of targets) inDegrees[head]++;
  const waiting = inDegrees.slice();
  const heights = new Float64Array(graph.order);
  const sorted = [...heights.keys()].filter((v) => inDegrees[v] === 0);
  for (const v of sorted) {
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      heights[targets[i]] = Math.max(heights[targets[i]], heights[v] + 1);
      if (--waiting[targets[i]] === 0) sorted.push(targets[i]);
    }
  }

  // A vertex rises where that does not lengthen the edges in all. Trees that point to their roots
  // rise as a whole, and so are ranked by depth.
  const pointsToRoots = sorted.every((v) => starts[v + 1] - starts[v] <= 1);
  for (const v of sorted.reverse()) {
    const heads = targets.subarray(starts[v], starts[v + 1]);
    if (heads.length === 0 || (heads.length < inDegrees[v] && !pointsToRoots)) continue;
    heights[v] = heads.reduce((lowest, head) => Math.min(lowest, heights[head]), Infinity) - 1;
  }
  return heights;
}
