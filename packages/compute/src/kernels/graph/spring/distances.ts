// Distances in a connected graph, counted in edges.
import { hash, type Steps } from "@claryplot/core";
import type { Adjacency } from "../topology.ts";

/** Vertices spread over a graph, and the distance from each of them to every vertex. */
export interface Pivots {
  readonly vertices: readonly number[];
  readonly distances: readonly Int32Array[];
}

export interface Search {
  /** The vertices, nearest first. */
  readonly queue: Int32Array;
  readonly distances: Int32Array;
}

export function searchFrom({ starts, targets }: Adjacency, sources: readonly number[]): Search {
  const distances = new Int32Array(starts.length - 1).fill(-1);
  const queue = new Int32Array(distances.length);
  queue.set(sources);
  for (const source of sources) distances[source] = 0;
  let length = sources.length;
  for (let next = 0; next < length; next++) {
    const v = queue[next];
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      if (distances[targets[i]] >= 0) continue;
      distances[targets[i]] = distances[v] + 1;
      queue[length++] = targets[i];
    }
  }
  return { queue, distances };
}

/** Each pivot is as far as can be from those before it. */
export function* choosePivots(adjacency: Adjacency, count: number, seed: number): Steps<Pivots> {
  const order = adjacency.starts.length - 1;
  const vertices: number[] = [];
  const distances: Int32Array[] = [];
  const gaps = new Int32Array(order).fill(order);
  let pivot = Math.floor(hash(seed, 0) * order);
  while (vertices.length < Math.min(count, order)) {
    const row = searchFrom(adjacency, [pivot]).distances;
    vertices.push(pivot);
    distances.push(row);
    for (let v = 0; v < order; v++) gaps[v] = Math.min(gaps[v], row[v]);
    for (let v = 0; v < order; v++) if (gaps[v] > gaps[pivot]) pivot = v;
    yield;
  }
  return { vertices, distances };
}
