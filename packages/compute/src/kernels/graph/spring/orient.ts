// Turns a drawing so that lattices stand upright and the whole is wide rather than tall.
import { scatter } from "@claryplot/core";
import { boundsOfPositions } from "../pack.ts";
import type { Positions, Topology } from "../topology.ts";
import { spreadOf } from "./geometry.ts";

interface Alignment {
  readonly angle: number;
  /** From 0 to 1, where every vector points along the angle, up to the symmetry. */
  readonly strength: number;
}

/** The mean direction of vectors, when turns by 1 / `folds` of a circle count as none. */
function alignmentOf(vectors: Float64Array, folds: number): Alignment {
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
function levelled(positions: Positions, angle: number): Positions {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i += 2) {
    turned[i] = cos * positions[i] + sin * positions[i + 1];
    turned[i + 1] = cos * positions[i + 1] - sin * positions[i];
  }
  return turned;
}

function heightOf(positions: Positions): number {
  const { ymin, ymax } = boundsOfPositions(positions);
  return ymax - ymin;
}

function upright({ edges }: Topology, centred: Positions): Positions {
  const edgeVectors = new Float64Array(edges.length);
  for (let i = 0; i < edges.length; i += 2) {
    edgeVectors[i] = centred[2 * edges[i]] - centred[2 * edges[i + 1]];
    edgeVectors[i + 1] = centred[2 * edges[i] + 1] - centred[2 * edges[i + 1] + 1];
  }
  for (const folds of [4, 6]) {
    const { angle, strength } = alignmentOf(edgeVectors, folds);
    // The more edges there are, the less they line up by chance.
    if (strength < Math.min(0.6, 0.1 + 2.5 / Math.sqrt(edges.length))) continue;
    const turns = Array.from({ length: folds / 2 }, (_, i) => angle + (2 * Math.PI * i) / folds);
    const drawings = turns.map((turn) => levelled(centred, turn));
    return drawings.reduce((a, b) => (heightOf(b) < heightOf(a) ? b : a));
  }
  const longAxis = alignmentOf(centred, 2);
  if (longAxis.strength > 0.02) return levelled(centred, longAxis.angle);

  // A round drawing is likely to be symmetric about the axis through its outermost vertex.
  let [x, y] = [0, 0];
  for (let i = 0; i < centred.length; i += 2) {
    if (Math.hypot(centred[i], centred[i + 1]) > Math.hypot(x, y))
      [x, y] = centred.subarray(i, i + 2);
  }
  return levelled(centred, Math.atan2(y, x) - Math.PI / 2);
}

/** Centred on the origin. The seed decides whether it is mirrored. */
export function oriented(graph: Topology, positions: Positions, seed: number): Positions {
  const { x, y } = spreadOf(positions);
  const centred = positions.map((value, i) => value - (i % 2 === 0 ? x : y));
  const mirror = scatter(seed, 1) < 0.5 ? -1 : 1;
  return upright(graph, centred).map((value, i) => (i % 2 === 0 ? mirror * value : value));
}
