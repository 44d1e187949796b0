// Turns a drawing so that lattices stand upright and the whole is wide rather than tall.
import { hash } from "@claryplot/core";
import { alignmentOf, edgeVectors, turnedFrom } from "../alignment.ts";
import { boundsOfPositions } from "../pack.ts";
import type { Positions, Topology } from "../topology.ts";
import { spreadOf } from "../geometry.ts";

function heightOf(positions: Positions): number {
  const { ymin, ymax } = boundsOfPositions(positions);
  return ymax - ymin;
}

function upright(graph: Topology, centred: Positions): Positions {
  const vectors = edgeVectors(graph, centred);
  for (const folds of [4, 6]) {
    const { angle, strength } = alignmentOf(vectors, folds);
    // The more edges there are, the less they line up by chance.
    if (strength < Math.min(0.6, 0.1 + 2.5 / Math.sqrt(graph.edges.length))) continue;
    const turns = Array.from({ length: folds / 2 }, (_, i) => angle + (2 * Math.PI * i) / folds);
    const drawings = turns.map((turn) => turnedFrom(centred, turn));
    return drawings.reduce((a, b) => (heightOf(b) < heightOf(a) ? b : a));
  }
  const longAxis = alignmentOf(centred, 2);
  if (longAxis.strength > 0.02) return turnedFrom(centred, longAxis.angle);

  // A round drawing is likely to be symmetric about the axis through its outermost vertex.
  let [x, y] = [0, 0];
  for (let i = 0; i < centred.length; i += 2) {
    if (Math.hypot(centred[i], centred[i + 1]) > Math.hypot(x, y))
      [x, y] = centred.subarray(i, i + 2);
  }
  return turnedFrom(centred, Math.atan2(y, x) - Math.PI / 2);
}

/** Centred on the origin. The seed decides whether it is mirrored. */
export function oriented(graph: Topology, positions: Positions, seed: number): Positions {
  const { x, y } = spreadOf(positions);
  const centred = positions.map((value, i) => value - (i % 2 === 0 ? x : y));
  const mirror = hash(seed, 1) < 0.5 ? -1 : 1;
  return upright(graph, centred).map((value, i) => (i % 2 === 0 ? mirror * value : value));
}
