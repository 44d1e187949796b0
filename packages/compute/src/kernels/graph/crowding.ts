// How much too near a vertex and its edges lie to the rest of a drawing.
import { distanceBetween, distanceToEdge } from "./geometry.ts";
import type { IndexedGraph, Positions } from "./topology.ts";

export interface Comfort {
  /** How far a vertex should be from another, and from an edge. */
  readonly vertexRoom: number;
  readonly edgeRoom: number;
  /** The cost of a direct hit on each. */
  readonly vertexHit: number;
  readonly edgeHit: number;
}

/** Falls from 1 at no distance to 0 at `room` and beyond. */
function intrusion(distance: number, room: number): number {
  return distance < room ? (1 - distance / room) ** 2 : 0;
}

export function crowdingAt(
  { order, edges, starts, targets }: IndexedGraph,
  positions: Positions,
  v: number,
  { vertexRoom, edgeRoom, vertexHit, edgeHit }: Comfort,
): number {
  let cost = 0;
  for (let u = 0; u < order; u++) {
    if (u === v) continue;
    cost += vertexHit * intrusion(distanceBetween(positions, u, v), vertexRoom);
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      if (targets[i] === u) continue;
      cost += edgeHit * intrusion(distanceToEdge(positions, u, v, targets[i]), edgeRoom);
    }
  }
  for (let i = 0; i < edges.length; i += 2) {
    if (edges[i] === v || edges[i + 1] === v) continue;
    cost += edgeHit * intrusion(distanceToEdge(positions, v, edges[i], edges[i + 1]), edgeRoom);
  }
  return cost;
}
