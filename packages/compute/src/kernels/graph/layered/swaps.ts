// Improves the rows of a small graph by the true crossings of its straight edges.
import type { Steps } from "@claryplot/core";
import { crossingsOf } from "../geometry.ts";
import { neighboursOf } from "../topology.ts";
import { centredRows, type LevelledGraph, type Rows } from "./levels.ts";

const ROUNDS = 6;
/** How many places apart two vertices may be to be swapped. */
const REACH = 4;
/** An edge within a level that passes through a vertex is as bad as this many crossings. */
const PASSING_COST = 6;

export function* improveBySwaps(graph: LevelledGraph, rows: Rows): Steps<void> {
  const { order, edges, levels, heights } = graph;
  const xs = centredRows(order, rows);
  const positions = new Float64Array(2 * order).map((_, i) => (i % 2 === 0 ? xs : heights)[i >> 1]);

  function costAt(v: number): number {
    let cost = 0;
    for (const u of neighboursOf(graph, v)) {
      cost += crossingsOf(edges, positions, u, v);
      if (levels[u] === levels[v])
        cost += PASSING_COST * Math.abs(positions[2 * u] - positions[2 * v]);
    }
    return cost;
  }

  function swap(row: number[], i: number, j: number): void {
    const [u, v] = [row[i], row[j]];
    [row[i], row[j]] = [v, u];
    [positions[2 * u], positions[2 * v]] = [positions[2 * v], positions[2 * u]];
  }

  function improveRow(row: number[]): void {
    for (let i = 0; i < row.length; i++) {
      for (let j = i + 1; j < row.length && j <= i + REACH; j++) {
        const before = costAt(row[i]) + costAt(row[j]);
        swap(row, i, j);
        if (costAt(row[i]) + costAt(row[j]) >= before) swap(row, i, j);
      }
    }
  }

  for (let round = 0; round < ROUNDS; round++) {
    for (const row of rows) {
      improveRow(row);
      yield;
    }
  }
}
