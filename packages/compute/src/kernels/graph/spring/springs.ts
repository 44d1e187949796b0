// The springs that hold each vertex. A small graph has one between every two vertices. In a large
// one, a pivot stands in for the distant vertices around it: Ortmann, Klimenta and Brandes,
// "A sparse stress model" (2016).
import { hash, type Steps } from "@claryplot/core";
import type { Adjacency } from "../topology.ts";
import { choosePivots, type Pivots } from "./distances.ts";

/** The springs of v are those from `starts[v]` up to `starts[v + 1]`. They pull on v alone. */
export interface Springs extends Adjacency {
  readonly lengths: Float32Array;
  readonly weights: Float32Array;
  readonly pivots: Pivots;
}

const MOST_WITH_ALL_PAIRS = 300;
const PIVOT_COUNT = 40;
/** How many springs go to nearby vertices that are not neighbours. */
const NEARBY_COUNT = 20;

/** For each pivot and each radius, how many vertices within it have no nearer pivot. */
function regionSizes({ distances }: Pivots): Int32Array[] {
  const order = distances[0].length;
  const sizes = distances.map(() => new Int32Array(order));
  for (let v = 0; v < order; v++) {
    let nearest = v % distances.length;
    for (let p = 0; p < distances.length; p++) {
      if (distances[p][v] < distances[nearest][v]) nearest = p;
    }
    sizes[nearest][distances[nearest][v]]++;
  }
  for (const size of sizes) for (let r = 1; r < order; r++) size[r] += size[r - 1];
  return sizes;
}

/** For a connected graph without loops or parallel edges. An edge rests at length 1. */
export function* springsOf(adjacency: Adjacency, seed: number): Steps<Springs> {
  const order = adjacency.starts.length - 1;
  const pivots = yield* choosePivots(adjacency, PIVOT_COUNT, seed);
  const isSparse = order > MOST_WITH_ALL_PAIRS;
  const regions = isSparse ? regionSizes(pivots) : [];
  const nearbyCount = isSparse ? NEARBY_COUNT : order;
  const capacity = adjacency.targets.length + order * (nearbyCount + regions.length);
  const starts = new Int32Array(order + 1);
  const targets = new Int32Array(capacity);
  const lengths = new Float32Array(capacity);
  const weights = new Float32Array(capacity);
  const tiedTo = new Int32Array(order).fill(-1);
  let count = 0;

  function tie(v: number, target: number, length: number, multiplicity: number): void {
    if (tiedTo[target] === v) return;
    tiedTo[target] = v;
    targets[count] = target;
    lengths[count] = length;
    weights[count++] = multiplicity / (length * length);
  }

  function tieAround(v: number, centre: number, length: number, limit: number): void {
    const first = adjacency.starts[centre];
    const degree = adjacency.starts[centre + 1] - first;
    // Each vertex meets a different sample of a hub's neighbours.
    const offset = Math.floor(hash(seed, v) * degree);
    for (let i = 0; i < degree && count < limit; i++) {
      tie(v, adjacency.targets[first + ((i + offset) % degree)], length, 1);
    }
  }

  for (let v = 0; v < order; v++) {
    tiedTo[v] = v;
    tieAround(v, v, 1, capacity);
    const limit = count + nearbyCount;
    // The springs made so far are the queue of a breadth-first search.
    const lastToVisit = starts[v] + nearbyCount;
    for (let i = starts[v]; i < Math.min(count, lastToVisit) && count < limit; i++) {
      tieAround(v, targets[i], lengths[i] + 1, limit);
    }
    for (let p = 0; p < regions.length; p++) {
      const length = pivots.distances[p][v];
      tie(v, pivots.vertices[p], length, regions[p][length >> 1]);
    }
    starts[v + 1] = count;
    if (v % 512 === 511) yield;
  }
  return { starts, targets, lengths, weights, pivots };
}
