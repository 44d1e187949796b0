// Pushes apart vertices that springs leave in one place, such as twins and the leaves of a hub.
import { hash, type Steps } from "@claryplot/core";
import type { Positions } from "../topology.ts";

/** Bounds the work where thousands of vertices share a cell. */
const MOST_PER_CELL = 8;

/** Vertices nearer than `gap` repel each other. Those marked in `fixed` stay where they are. */
export function* separate(
  positions: Positions,
  gap: number,
  rounds: number,
  fixed?: Uint8Array,
): Steps<void> {
  const order = positions.length / 2;
  // A hashed grid, with a linked list of vertices for each cell.
  const heads = new Int32Array(4 * order);
  const links = new Int32Array(order);

  function cellAt(column: number, row: number): number {
    return Math.floor(hash(column, row) * heads.length);
  }

  function repel(u: number, v: number): void {
    const dx = positions[2 * v] - positions[2 * u] || 1e-9 * gap * (hash(u, v) - 0.5);
    const dy = positions[2 * v + 1] - positions[2 * u + 1] || 1e-9 * gap * (hash(v, u) - 0.5);
    const distance = Math.sqrt(dx * dx + dy * dy);
    if (distance >= gap || distance === 0) return;
    const push = (gap / distance - 1) / 2;
    if (!fixed?.[v]) {
      positions[2 * v] += push * dx;
      positions[2 * v + 1] += push * dy;
    }
    if (!fixed?.[u]) {
      positions[2 * u] -= push * dx;
      positions[2 * u + 1] -= push * dy;
    }
  }

  function repelFromCell(v: number, cell: number): void {
    let u = heads[cell];
    for (let met = 0; u >= 0 && met < MOST_PER_CELL; met++) {
      repel(u, v);
      u = links[u];
    }
  }

  for (let round = 0; round < rounds; round++) {
    heads.fill(-1);
    for (let v = 0; v < order; v++) {
      const column = Math.floor(positions[2 * v] / gap);
      const row = Math.floor(positions[2 * v + 1] / gap);
      for (let dx = -1; dx <= 1; dx++) {
        for (let dy = -1; dy <= 1; dy++) repelFromCell(v, cellAt(column + dx, row + dy));
      }
      const cell = cellAt(column, row);
      links[v] = heads[cell];
      heads[cell] = v;
      if (v % 2048 === 0) yield;
    }
  }
}
