// Fruchterman and Reingold, "Graph drawing by force-directed placement" (1991). Unlike stress, it
// lets edges stretch, as the spokes of a wheel and the trunk of a large tree must.
import type { Steps } from "@claryplot/core";
import type { Positions, Topology } from "../topology.ts";
import { distanceBetween, spreadOf } from "../geometry.ts";
import { repulsionOn } from "./repulsion.ts";

function addAttraction({ edges }: Topology, positions: Positions, forces: Float64Array): void {
  for (let end = 0; end < edges.length; end++) {
    const u = edges[end];
    const v = edges[end ^ 1];
    const pull = distanceBetween(positions, u, v);
    forces[2 * u] += pull * (positions[2 * v] - positions[2 * u]);
    forces[2 * u + 1] += pull * (positions[2 * v + 1] - positions[2 * u + 1]);
  }
}

/** At rest, the cubes of the edge lengths add up to the number of pairs of vertices. */
function scaleToBalance({ order, edges }: Topology, positions: Positions): void {
  let cubes = 0;
  for (let i = 0; i < edges.length; i += 2)
    cubes += distanceBetween(positions, edges[i], edges[i + 1]) ** 3;
  const scale = Math.cbrt((order * (order - 1)) / 2 / cubes);
  for (let i = 0; i < positions.length; i++) positions[i] *= scale;
}

export function* relaxForces(graph: Topology, positions: Positions, steps: number): Steps<void> {
  scaleToBalance(graph, positions);
  const firstStride = (1.5 * spreadOf(positions).radius) / Math.sqrt(graph.order);
  for (let step = 0; step < steps; step++) {
    const stride = firstStride * (1 - step / steps) ** 1.5;
    const forces = yield* repulsionOn(positions);
    addAttraction(graph, positions, forces);
    for (let i = 0; i < positions.length; i += 2) {
      const share = stride / (Math.sqrt(forces[i] ** 2 + forces[i + 1] ** 2) + 0.1);
      positions[i] += share * forces[i];
      positions[i + 1] += share * forces[i + 1];
    }
  }
}
