// Chooses x within one component, keeping the vertices of a level at least 1 apart.
import type { Steps } from "@claryplot/core";
import { neighboursOf } from "../topology.ts";
import { barycentreOf, centredRows, type LevelledGraph, type Rows } from "./levels.ts";

const SWEEPS = 12;

/** The places nearest to `wishes` that are in order and 1 apart, by pooling adjacent violators. */
function placeRow(row: readonly number[], wishes: readonly number[], xs: Float64Array): void {
  const blocks: { sum: number; size: number }[] = [];
  wishes.forEach((wish, i) => {
    const block = { sum: wish - i, size: 1 };
    let last = blocks.at(-1);
    while (last && last.sum / last.size > block.sum / block.size) {
      block.sum += last.sum;
      block.size += last.size;
      blocks.pop();
      last = blocks.at(-1);
    }
    blocks.push(block);
  });
  let i = 0;
  for (const { sum, size } of blocks) {
    for (const end = i + size; i < end; i++) xs[row[i]] = sum / size + i;
  }
}

/** Each vertex as near to the middle of its neighbours as its row allows. */
export function* placeRows(graph: LevelledGraph, rows: Rows): Steps<Float64Array> {
  const xs = centredRows(graph.order, rows);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const row of sweep % 2 === 0 ? rows : rows.toReversed()) {
      const wishes = row.map((v) => barycentreOf(graph, xs, v, 0));
      placeRow(row, wishes, xs);
    }
    yield;
  }
  return xs;
}

/**
 * For a tree that grows from its root in `direction` (1 is up) one level at a time: leaves in turn,
 * and each parent midway between its outer children. Undefined for any other graph.
 */
export function placeTree(graph: LevelledGraph, direction: number): Float64Array | undefined {
  const { order, edges, levels, levelCount } = graph;
  if (edges.length !== 2 * (order - 1)) return undefined;
  const stack = [levels.indexOf(direction > 0 ? 0 : levelCount - 1)];
  const visits: { vertex: number; children: Int32Array }[] = [];
  const xs = new Float64Array(order);
  let leafCount = 0;
  for (let vertex = stack.pop(); vertex !== undefined; vertex = stack.pop()) {
    const nextLevel = levels[vertex] + direction;
    const children = neighboursOf(graph, vertex).filter((u) => levels[u] === nextLevel);
    if (children.length === 0) xs[vertex] = leafCount++;
    visits.push({ vertex, children });
    for (const child of children.toReversed()) stack.push(child);
  }
  if (visits.length < order) return undefined;
  for (const { vertex, children } of visits.reverse()) {
    if (children.length > 0) xs[vertex] = (xs[children[0]] + xs[children[children.length - 1]]) / 2;
  }
  return xs;
}

/**
 * For a dense graph with one vertex on each level: left and right in turn on a circle, where no
 * edge can pass through a vertex. Undefined for any other graph.
 */
export function placeOnCircle(graph: LevelledGraph): Float64Array | undefined {
  const { order, edges, levels, levelCount, heights } = graph;
  const isDense = edges.length / 2 > (order * (order - 1)) / 3;
  if (levelCount < order || !isDense) return undefined;
  const bottom = heights[levels.indexOf(0)];
  const span = heights[levels.indexOf(order - 1)] - bottom;
  return heights.map((height, v) => {
    const share = (height - bottom) / span;
    const side = levels[v] % 2 === 0 ? 1 : -1;
    return side * (order - 1) * Math.sqrt(share * (1 - share));
  });
}
