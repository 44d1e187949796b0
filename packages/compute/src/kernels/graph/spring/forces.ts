// Fruchterman and Reingold, "Graph drawing by force-directed placement" (1991), for small graphs.
// Unlike stress it lets edges stretch, as the spokes of a wheel must.
import type { Steps } from "@claryplot/core";
import type { Positions, Topology } from "../topology.ts";
import { spreadOf } from "./geometry.ts";

function forcesOn({ edges }: Topology, positions: Positions): Float64Array {
  const forces = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i += 2) {
    for (let j = 0; j < i; j += 2) {
      const dx = positions[i] - positions[j];
      const dy = positions[i + 1] - positions[j + 1];
      const push = 1 / (dx * dx + dy * dy + 1e-12);
      forces[i] += push * dx;
      forces[i + 1] += push * dy;
      forces[j] -= push * dx;
      forces[j + 1] -= push * dy;
    }
  }
  for (let end = 0; end < edges.length; end++) {
    const [i, j] = [2 * edges[end], 2 * edges[end ^ 1]];
    const dx = positions[j] - positions[i];
    const dy = positions[j + 1] - positions[i + 1];
    const pull = Math.sqrt(dx * dx + dy * dy);
    forces[i] += pull * dx;
    forces[i + 1] += pull * dy;
  }
  return forces;
}

export function* relaxForces(graph: Topology, positions: Positions, steps: number): Steps<void> {
  const firstStride = 0.4 * spreadOf(positions).radius;
  for (let step = 0; step < steps; step++) {
    const stride = firstStride * (1 - step / steps) ** 2;
    const forces = forcesOn(graph, positions);
    for (let i = 0; i < positions.length; i += 2) {
      const share = stride / (Math.sqrt(forces[i] ** 2 + forces[i + 1] ** 2) + 0.1);
      positions[i] += share * forces[i];
      positions[i + 1] += share * forces[i + 1];
    }
    if (step % 16 === 0) yield;
  }
}
