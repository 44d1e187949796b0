// Finds the direction that a drawing follows, and turns it level.
import type { Positions, Topology } from "./topology.ts";

interface Alignment {
  readonly angle: number;
  /** From 0 to 1, where every vector points along the angle, up to the symmetry. */
  readonly strength: number;
}

/** The mean direction of vectors, when turns by 1 / `folds` of a circle count as none. */
export function alignmentOf(vectors: Float64Array, folds: number): Alignment {
  let [cosines, sines, total] = [0, 0, 0];
  for (let i = 0; i < vectors.length; i += 2) {
    const weight = vectors[i] ** 2 + vectors[i + 1] ** 2;
    const angle = folds * Math.atan2(vectors[i + 1], vectors[i]);
    cosines += weight * Math.cos(angle);
    sines += weight * Math.sin(angle);
    total += weight;
  }
  const strength = Math.hypot(cosines, sines) / total;
  return { angle: Math.atan2(sines, cosines) / folds, strength };
}

/** Turned so that the direction `angle` points right. */
export function turnedFrom(positions: Positions, angle: number): Positions {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i += 2) {
    turned[i] = cos * positions[i] + sin * positions[i + 1];
    turned[i + 1] = cos * positions[i + 1] - sin * positions[i];
  }
  return turned;
}

/** From the head of each edge to its tail, as x, y, x, y, … */
export function edgeVectors({ edges }: Topology, positions: Positions): Float64Array {
  const vectors = new Float64Array(edges.length);
  for (let i = 0; i < edges.length; i += 2) {
    vectors[i] = positions[2 * edges[i]] - positions[2 * edges[i + 1]];
    vectors[i + 1] = positions[2 * edges[i] + 1] - positions[2 * edges[i + 1] + 1];
  }
  return vectors;
}
