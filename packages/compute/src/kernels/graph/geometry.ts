// Measures of a drawing, which all the layouts share.
import { hash } from "@claryplot/core";
import { boundsOfPositions } from "./pack.ts";
import type { Positions } from "./topology.ts";

export interface Spread {
  readonly x: number;
  readonly y: number;
  /** The root mean square of the distances from the centroid (x, y). */
  readonly radius: number;
}

export function distanceBetween(positions: Positions, u: number, v: number): number {
  const dx = positions[2 * u] - positions[2 * v];
  const dy = positions[2 * u + 1] - positions[2 * v + 1];
  return Math.sqrt(dx * dx + dy * dy);
}

/** The distance from vertex v to the segment between vertices a and b. */
export function distanceToEdge(positions: Positions, v: number, a: number, b: number): number {
  const edgeX = positions[2 * b] - positions[2 * a];
  const edgeY = positions[2 * b + 1] - positions[2 * a + 1];
  const x = positions[2 * v] - positions[2 * a];
  const y = positions[2 * v + 1] - positions[2 * a + 1];
  const along = (x * edgeX + y * edgeY) / (edgeX * edgeX + edgeY * edgeY || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.sqrt((x - share * edgeX) ** 2 + (y - share * edgeY) ** 2);
}

function turn(positions: Positions, a: number, b: number, c: number): number {
  const x = positions[2 * a];
  const y = positions[2 * a + 1];
  const forward = (positions[2 * b] - x) * (positions[2 * c + 1] - y);
  return forward - (positions[2 * b + 1] - y) * (positions[2 * c] - x);
}

/** How many of `edges` cross the segment between vertices a and b. */
export function crossingsOf(edges: Int32Array, positions: Positions, a: number, b: number): number {
  let count = 0;
  for (let i = 0; i < edges.length; i += 2) {
    const c = edges[i];
    const d = edges[i + 1];
    if (turn(positions, a, b, c) * turn(positions, a, b, d) >= 0) continue;
    if (turn(positions, c, d, a) * turn(positions, c, d, b) < 0) count++;
  }
  return count;
}

export function spreadOf(positions: Positions): Spread {
  const order = positions.length / 2;
  let [x, y, squares] = [0, 0, 0];
  for (let i = 0; i < positions.length; i += 2) {
    x += positions[i] / order;
    y += positions[i + 1] / order;
  }
  for (let i = 0; i < positions.length; i += 2) {
    squares += (positions[i] - x) ** 2 + (positions[i + 1] - y) ** 2;
  }
  return { x, y, radius: Math.sqrt(squares / order) };
}

export function longerSideOf(positions: Positions): number {
  const { xmin, xmax, ymin, ymax } = boundsOfPositions(positions);
  return Math.max(xmax - xmin, ymax - ymin);
}

/** Moves each vertex within a square of this side, which breaks ties and symmetries. */
export function shake(positions: Positions, side: number, seed: number): void {
  for (let i = 0; i < positions.length; i++) positions[i] += side * (hash(seed, i) - 0.5);
}
