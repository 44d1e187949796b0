// Orders each level by the barycentres of its neighbours: Sugiyama, Tagawa and Toda, "Methods for
// visual understanding of hierarchical system structures" (1981). Edges stay straight, so a long
// one gets no dummy vertices.
import type { Steps } from "@claryplot/core";
import { neighboursOf } from "../topology.ts";
import { barycentreOf, centredRows, centreRow, type LevelledGraph, type Rows } from "./levels.ts";

const SWEEPS = 8;

/** In the order of a depth-first search that never goes against `direction` (1 is up). */
function searchedRows(graph: LevelledGraph, direction: number): Rows {
  const { levels } = graph;
  const rows: Rows = Array.from({ length: graph.levelCount }, () => []);
  // A path within a level is best entered at one of its ends.
  const flatDegrees = levels.map(
    (level, v) => neighboursOf(graph, v).filter((u) => levels[u] === level).length,
  );
  const stack = [...levels.keys()];
  stack.sort(
    (u, v) => direction * (levels[v] - levels[u]) || flatDegrees[v] - flatDegrees[u] || v - u,
  );
  const isSeen = new Uint8Array(graph.order);
  for (let v = stack.pop(); v !== undefined; v = stack.pop()) {
    if (isSeen[v]) continue;
    isSeen[v] = 1;
    rows[levels[v]].push(v);
    for (const u of neighboursOf(graph, v).toReversed()) {
      if (direction * (levels[u] - levels[v]) >= 0) stack.push(u);
    }
  }
  return rows;
}

/** The crossings among edges from `row` to the next level, counted with a Fenwick tree. */
function crossingsAbove(
  graph: LevelledGraph,
  row: number[],
  width: number,
  xs: Float64Array,
): number {
  const { starts, targets, levels } = graph;
  const counts = new Int32Array(width + 1);
  let crossings = 0;
  for (const v of row) {
    const placesFromRight: number[] = [];
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      if (levels[targets[i]] === levels[v] + 1)
        placesFromRight.push((width + 1) / 2 - xs[targets[i]]);
    }
    for (const place of placesFromRight) {
      for (let i = place - 1; i > 0; i -= i & -i) crossings += counts[i];
    }
    for (const place of placesFromRight) {
      for (let i = place; i <= width; i += i & -i) counts[i]++;
    }
  }
  return crossings;
}

/** Crossings between adjacent levels, and vertices that an edge within a level passes through. */
function tangleOf(graph: LevelledGraph, rows: Rows, xs: Float64Array): number {
  const { edges, levels } = graph;
  let tangle = 0;
  for (let level = 1; level < rows.length; level++) {
    tangle += crossingsAbove(graph, rows[level - 1], rows[level].length, xs);
  }
  for (let i = 0; i < edges.length; i += 2) {
    if (levels[edges[i]] !== levels[edges[i + 1]]) continue;
    tangle += 4 * (Math.abs(xs[edges[i]] - xs[edges[i + 1]]) - 1);
  }
  return tangle;
}

export function* orderedRows(graph: LevelledGraph): Steps<Rows> {
  const keys = new Float64Array(graph.order);
  let best: Rows = [];
  let least = Infinity;
  for (const direction of [1, -1]) {
    const rows = searchedRows(graph, direction);
    const xs = centredRows(graph.order, rows);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      yield;
      const tangle = tangleOf(graph, rows, xs);
      if (tangle === 0) return rows;
      if (tangle < least) [best, least] = [rows.map((row) => [...row]), tangle];
      const side = sweep % 2 === 0 ? direction : -direction;
      for (const row of side < 0 ? rows : rows.toReversed()) {
        for (const v of row) keys[v] = barycentreOf(graph, xs, v, side);
        row.sort((u, v) => keys[u] - keys[v]);
        centreRow(row, xs);
        if (row.length > 200) yield;
      }
    }
  }
  return best;
}
