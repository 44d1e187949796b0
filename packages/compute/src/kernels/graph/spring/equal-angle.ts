import { hash } from "@claryplot/core";
import type { Adjacency, Positions } from "../topology.ts";
import { searchFrom } from "./distances.ts";

interface RootedTree {
  /** Parents come before their children. */
  readonly queue: Int32Array;
  readonly parents: Int32Array;
  readonly sizes: Int32Array;
}

function rootedAt(tree: Adjacency, root: number): RootedTree {
  const { queue, distances } = searchFrom(tree, [root]);
  const parents = new Int32Array(queue.length);
  const sizes = new Int32Array(queue.length).fill(1);
  for (const v of queue.toReversed()) {
    for (let i = tree.starts[v]; i < tree.starts[v + 1]; i++) {
      if (distances[tree.targets[i]] > distances[v]) continue;
      parents[v] = tree.targets[i];
      sizes[parents[v]] += sizes[v];
    }
  }
  return { queue, parents, sizes };
}

/**
 * A tree with no crossing: each subtree keeps to a wedge as wide as its share of the vertices.
 * With the root at the centroid, no wedge is much more than a half plane.
 */
export function equalAngleTree(tree: Adjacency, seed: number): Positions {
  const order = tree.starts.length - 1;
  const trial = rootedAt(tree, 0);
  const centroid = trial.queue.findLast((v) => 2 * trial.sizes[v] > order) ?? 0;
  const { queue, parents, sizes } = rootedAt(tree, centroid);
  const anglePerVertex = (2 * Math.PI) / (order - 1);
  const freeAngles = new Float64Array(order).fill(2 * Math.PI * hash(seed, 0));
  const positions = new Float64Array(2 * order);
  for (const v of queue.subarray(1)) {
    const parent = parents[v];
    const wedge = anglePerVertex * sizes[v];
    const direction = freeAngles[parent] + wedge / 2;
    positions[2 * v] = positions[2 * parent] + Math.cos(direction);
    positions[2 * v + 1] = positions[2 * parent + 1] + Math.sin(direction);
    freeAngles[v] = freeAngles[parent] + anglePerVertex / 2;
    freeAngles[parent] += wedge;
  }
  return positions;
}
