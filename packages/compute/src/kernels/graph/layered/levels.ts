import { adjacencyOf, type IndexedGraph, type Topology } from "../topology.ts";

/** A graph without loops or parallel edges, with its vertices on levels 0 to levelCount − 1. */
export interface LevelledGraph extends IndexedGraph {
  readonly heights: Float64Array;
  readonly levels: Int32Array;
  readonly levelCount: number;
}

/** The vertices of each level, from left to right. */
export type Rows = number[][];

export function levelled(graph: Topology, heights: Float64Array): LevelledGraph {
  const distinct = [...new Set(heights)].sort((a, b) => a - b);
  const levelOf = new Map(distinct.map((height, level) => [height, level]));
  const levels = Int32Array.from(heights, (height) => levelOf.get(height) ?? 0);
  const { order, edges } = graph;
  return { order, edges, ...adjacencyOf(graph), heights, levels, levelCount: distinct.length };
}

/** Writes the x of each vertex of a row that is centred on 0, in steps of 1. */
export function centreRow(row: readonly number[], xs: Float64Array): void {
  row.forEach((v, i) => (xs[v] = i - (row.length - 1) / 2));
}

export function centredRows(order: number, rows: Rows): Float64Array {
  const xs = new Float64Array(order);
  for (const row of rows) centreRow(row, xs);
  return xs;
}

/** The mean x of the neighbours of v above it (side 1), below it (−1) or both (0), or its own. */
export function barycentreOf(
  graph: LevelledGraph,
  xs: Float64Array,
  v: number,
  side: number,
): number {
  const { starts, targets, levels } = graph;
  let sum = 0;
  let total = 0;
  for (let i = starts[v]; i < starts[v + 1]; i++) {
    const rise = levels[targets[i]] - levels[v];
    if (rise === 0 || rise * side < 0) continue;
    // A long edge leans less for the same shift.
    sum += xs[targets[i]] / Math.abs(rise);
    total += 1 / Math.abs(rise);
  }
  return total > 0 ? sum / total : xs[v];
}
